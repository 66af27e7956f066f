"""Mistakes in a definition are caught before a run, and can be mended after one."""
import copy
import json
import shutil

import pytest
from conftest import ROOT, make, manifest, read_csv, run, setbench


MEASURE = [{"competitors": ["@both"], "operations": ["payload", "and"]}]
DEFINITION = {
    "baseline": "concise", "groups": {"both": ["concise", "wah", "?later"]},
    "sweeps": [{"name": "a b", "workload": "uniform:n=400,density={x}", "x": [0.5, 0.001, 0.01],
                "measure": MEASURE},
               {"name": "a-b", "workload": "zipf:n=400,ratio={x}", "x": [2, 9], "measure": MEASURE},
               {"name": "grid", "workload": "markov:n=99,density={x},cluster={y}", "x": [0.1], "y": [2],
                "measure": MEASURE}],
    "styles": {"wah": {"colour": "#d55e00", "marker": "square"}},
    "figures": [{"name": "main", "kind": "paper", "competitors": ["@both"], "panels": [
        {"sweep": "a b", "operation": "and"}, {"sweep": "a-b", "operation": "and"}]}],
    "evaluation": {"figures": ["main"]},
    "subjects": {"one": {"IT": "concise"}, "other": {"IT": "wah"}},
    "claims": [{"text": "Sparse sets cost more", "tests": [
        {"measure": "value", "of": ["IT"], "operations": ["payload"], "sweeps": ["a b"],
         "combine": "last over first", "at_most": 0.1}]}]}
TEST = "claims.0.tests.0"


def changed(path, value):
    """A value of None takes the key out."""
    definition = copy.deepcopy(DEFINITION)
    *parents, last = [int(key) if key.isdigit() else key for key in path.split(".")]
    place = definition
    for key in parents:
        place = place[key]
    if value is None:
        del place[last]
    else:
        place[last] = value
    return definition


def saved(folder, definition):
    (folder / "d.json").write_text(json.dumps(definition))
    return folder / "d.json"


def check(path, **options):
    return setbench("run", "--dry-run", "--definition", path, **options)


def without_python(*arguments):
    return setbench(*arguments, env={"PYTHON": "absent"})


@pytest.mark.parametrize("path, value, message", [
    ("figures.0.kind", "line", 'figures[0].kind: no kind of figure is named "line"; there are sweep, map'),
    ("figures.0.titel", "x", 'figures[0]: no key is named "titel"; did you mean "title"?'),
    ("figures.0.name", None, 'figures[0]: needs the key "name"'),
    ("figures.0.panels", None, 'needs the key "panels" or "sweep"'),
    ("figures.0.competitors", ["@bath"], 'competitors[0]: no competitor or group is named "@bath"'),
    ("figures.0.panels.1.sweep", "ab", 'figures[0].panels[1].sweep: no sweep is named "ab"'),
    ("figures.0.panels.1.sweep", "grid", 'figures[0].kind: must be "map"'),
    ("figures.0.kind", "map", 'cannot show a b, which has no "y"'),
    ("figures.0.panels.0.operation", "nand", 'no operation is named "nand"'),
    ("figures.0.panels.0.x", [1], "panels[0].x: must be two numbers"),
    ("figures.0.panels.0.scale", 0, "scale: must be a number above 0"),
    ("figures", {}, "figures: must be a list"), ("figures", ["main"], "figures[0]: must be an object"),
    ("styles.wah", "red", 'styles.wah: must be an object, not "red"'),
    ("styles.wah.colour", "red'", "styles.wah.colour: must be a colour"),
    ("styles.wah.marker", "blob", "styles.wah.marker: no marker"), ("styles", [], "styles: must be an"),
    ("sweeps.1.x_scale", "logit", "sweeps[1].x_scale: can be"), ("sweeps.0.x_scale", "lin", "no scale"),
    ("baseline", "concis", 'baseline: no competitor is named "concis"; did you mean "concise"?'),
    ("heat_map", 3, "heat_map: must be a text"), ("caveats", ["x"], "caveats: must be an object"),
    ("evaluation.figures", ["mian"], "evaluation.figures[0]: no figure"),
    ("evaluation.real_data", ["size"], "evaluation.real_data[0]: no operation"),
    ("table1", {"caption": ""}, 'table1: needs the key "sweeps"'),
    ("subjects.one.IT", "wha", "subjects.one.IT: no competitor"), ("subjects.one", {}, "every subject"),
    (f"{TEST}.of", ["roarnig"], 'claims[0].tests[0].of[0]: no competitor, group or role'),
    (f"{TEST}.measure", "ratio", 'needs the key "over"'), (f"{TEST}.combine", "mean", "no way to combine"),
    (f"{TEST}.at_most", None, '"at_least" or "at_most"'), (f"{TEST}.at_most", "1", "must be a number"),
    (f"{TEST}.operations", ["or"], 'tests[0]: no "measure" of a b has or'),
    (f"{TEST}.of", ["bitset"], "has payload for bitset"), ("figures.0.kind", "pareto", "has heap"),
    ("figures.0.panels.1.operation", "xor", 'panels[1]: no "measure" of a-b has xor'),
    (f"{TEST}.sweeps", "a b", "sweeps: must be a list"), ("claims.0.differs", {"two": ""}, "no subject")])
def test_a_mistake_is_named_by_its_key(tmp_path, path, value, message):
    errors = check(saved(tmp_path, changed(path, value)), status=1).errors
    assert message in errors and "d.json" in errors and "Traceback" not in errors


@pytest.mark.parametrize("path, value, message", [
    ("figurs", [], 'the definition: no key is named "figurs"; did you mean "figures"?'),
    ("sweeps.0.worklaod", "", 'did you mean "workload"?'), ("settings", {"round": 3}, '"round" is not a'),
    ("sweeps.0.measure", [{**MEASURE[0], "zzz": 1}], "zzz"),
    ("figures.0.kind", "line", "figures[0].kind")])
def test_run_checks_the_whole_definition_first(tmp_path, path, value, message):
    assert message in setbench("run", "--definition", saved(tmp_path, changed(path, value)), "--out",
                               tmp_path / "out", status=1).errors
    assert not (tmp_path / "out").exists()


def test_a_competitor_that_may_be_absent_is_no_mistake(tmp_path):
    assert not check(saved(tmp_path, changed(f"{TEST}.of", ["later"]))).errors
    assert "note: styles" in check(saved(tmp_path, changed("styles.x", DEFINITION["styles"]["wah"]))).errors


@pytest.mark.parametrize("path", ROOT.glob("experiments/*.json"), ids=lambda path: path.name)
def test_our_own_definitions_have_no_mistake(path):
    assert all(": note: " in line for line in check(path).errors.splitlines())


@pytest.mark.parametrize("path, value, message", [("figures.0.kind", "line", "figures[0].kind"),
                                                  ("sweeps.0.x", {"quik": [0.1]}, '"quik" is neither')])
def test_make_stops_before_it_measures(checkout, tmp_path, path, value, message):
    stopped = make(checkout, "experiments", f"DEFINITION={saved(tmp_path, changed(path, value))}",
                   f"OUT={tmp_path / 'out'}", status=2)
    assert message in stopped.errors and "conformance" not in stopped.text and not (tmp_path / "out").exists()


@pytest.fixture(scope="module")
def measured(tmp_path_factory):
    """With a mistake that only the plots can see."""
    folder = tmp_path_factory.mktemp("measured")
    assert "are not checked" in without_python(
        "run", "--profile=quick", "--definition", saved(folder, changed("figures.0.kind", "line")), "--out",
        folder / "out").errors
    return folder / "out"


@pytest.fixture(scope="module")
def redrawn(measured, tmp_path_factory):
    folder = tmp_path_factory.mktemp("redrawn")
    out = shutil.copytree(measured, folder / "out")
    run("make", "plots", f"OUT={out}", f"DEFINITION={saved(folder, DEFINITION)}", cwd=ROOT)
    return out


def test_a_finished_folder_is_drawn_from_a_corrected_file(measured, redrawn):
    assert "--definition FILE" in setbench("plot", measured, status=1).errors
    assert (redrawn / "figures/main.pdf").exists() and manifest(redrawn) == manifest(measured)
    assert "frozen" not in (redrawn / "report.html").read_text()


def test_names_that_make_one_file_name_each_keep_their_files(redrawn):
    assert [read_csv(redrawn / f"tables/{name}.csv")[0]["workload"].split(":")[0]
            for name in ("a-b-and", "a-b-and-2")] == ["uniform", "zipf"]
    assert (redrawn / "figures/and.svg").read_text() != (redrawn / "figures/and-2.svg").read_text()


def test_last_over_first_goes_by_x(redrawn):
    assert read_csv(redrawn / "tables/verdicts.csv")[0]["one"] == "reproduced"


@pytest.mark.parametrize("path, value", [(f"{TEST}.at_most", 0.01), ("subjects.one.IT", "wah")])
def test_claims_that_were_changed_afterwards_say_so(measured, tmp_path, path, value):
    out = shutil.copytree(measured, tmp_path / "out")
    setbench("plot", "--definition", saved(tmp_path, changed(path, value)), out)
    for name in "report.html", "tables/verdicts.tex", "tables/evidence.md":
        assert "differ from those frozen in the manifest" in (out / name).read_text()


def test_another_runs_definition_is_refused(measured):
    assert 'lacks "a b"' in setbench("plot", "--definition", ROOT / "experiments/field.json", measured,
                                     status=1).errors


def test_a_stored_mistake_that_never_stopped_the_plots_is_only_noted(tmp_path):
    without_python("run", "--profile=quick", "--definition", saved(tmp_path, changed(f"{TEST}.of", ["wha"])),
                   "--out", tmp_path / "out")
    assert "note: claims[0].tests[0].of[0]" in setbench("plot", tmp_path / "out").errors
