"""A researcher's own sweep, its figure and table in print, and what a referee can check."""
import csv
import json
import math
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT, manifest, read_csv, run, setbench, summary, write_tables

from plots.figures import charts
from plots.figures.frames import axis_for, ticks_between
from plots.figures.sheets import sheets_of
from plots.figures.styles import styles_of
from plots.figures.styles import even_ticks
from plots.results.claims import judge
from plots.results.mathematics import is_harmless, unfit_formulas, with_mathematics
from plots.results.reading import load
from plots.tables.latex_text import latex_text

MANUAL = (ROOT / "docs/definitions.md").read_text().partition("`crowding.json`")[2]
DEFINITION, INPUTS = re.findall(r"```\w+\n(.*?)```", MANUAL, re.S)[:2]
BRIEF = "--profile=quick", "--rounds=1", "--wait-seconds=0"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "crowding.json").write_text(DEFINITION)
    setbench("experiments", "--definition=crowding.json", "--out=crowding", "--profile=quick", cwd=folder)
    return folder / "crowding"


@pytest.fixture
def copy(out, tmp_path):
    for name in "manifest.json", "summary.csv", "samples.csv":
        shutil.copy(out / name, tmp_path)
    return tmp_path


def checksum(spec, *flags):
    return setbench("show", spec, *flags).text.rpartition("SHA-256 of the sets: ")[2].strip()


def test_the_defaults_give_the_sets_of_the_published_run():
    published = {w["name"]: w["sha256"] for w in manifest(ROOT / "results/reference")["workloads"]}
    spec = "zipf:n=100000,ratio=100"
    assert checksum(spec + ",exponent=4") == published[spec] != checksum(spec + ",exponent=3.5")


@pytest.mark.parametrize("spec", [
    "uniform:n=50,density=0.1", "zipf:n=50,ratio=9", "markov:n=50,density=0.1,cluster=4",
    "clusterdata:n=50,density=0.1", "ssb:scale=0.001,query=1.1", "kronecker:scale=6,degree=4"])
def test_a_workloads_seed_stands_in_for_the_runs(spec):
    assert checksum(spec + ",seed=0", "--seed=5") == checksum(spec, "--seed=0") != checksum(spec, "--seed=5")


@pytest.mark.parametrize("exponent", [0.5, 1, 1.5, 2.7])
def test_the_exponent_crowds_the_values_as_its_formula_says(tmp_path, exponent):
    """A bitset ends at its highest value, and these have one each."""
    setbench("run", *BRIEF, f"--workload=zipf:n=1,ratio=1000000,exponent={exponent},sets=4000",
             "--competitors=bitset", "--operations=payload", "--out", tmp_path)
    assert 8 * float(summary(tmp_path)[0]["median"]) == pytest.approx(1e6 / (exponent + 1), rel=0.06)


def test_a_parameter_that_is_unknown_or_misread_is_explained():
    assert "it has n, ratio, sets, skew, overlap, exponent, seed" in setbench(
        "show", "zipf:n=9,ratio=2,alpha=1", status=2).errors
    assert "exponent= is what crowds" in setbench("show", "zipf:n=90,ratio=2,skew=1.2").errors
    assert "never draws" in setbench("show", "zipf:n=900,ratio=1.01,exponent=0.1", status=2).errors


def test_a_sweep_may_begin_at_zero_on_a_linear_axis(tmp_path):
    sweep = {"name": "shared", "workload": "uniform:n=200,density=0.01,overlap={x}", "x": [0, 0.5, 1],
             "measure": [{"competitors": ["concise", "wah"], "operations": ["and"]}]}
    for name, more in ("log", {}), ("linear", {"x_scale": "linear"}):
        (tmp_path / name).write_text(json.dumps({"sweeps": [{**sweep, **more}]}))
    assert '"linear"' in setbench("run", "--definition=log", "--out=out", cwd=tmp_path, status=1).errors
    setbench("run", *BRIEF, "--definition=linear", "--out=out", cwd=tmp_path)
    panel = sheets_of(load(tmp_path / "out"))[0].panels[0]
    assert [x for x, _ in panel.series["concise"]] == [0, 0.5, 1]


@pytest.mark.parametrize("document, needs", [("[twocolumn]{article}", "booktabs.sty"),
                                             ("[conference]{IEEEtran}", "IEEEtran.cls ptmr7t.tfm"),
                                             ("[sigconf]{acmart}", "acmart.cls xstring.sty")])
def test_the_manuals_figure_and_table_fit_one_column(out, tmp_path, document, needs):
    if subprocess.run(["kpsewhich", *needs.split()], capture_output=True).returncode:
        pytest.skip(f"it needs {needs}")
    shutil.copytree(out, tmp_path / "crowding")
    (tmp_path / "paper.tex").write_text(
        f"\\documentclass{document}\\usepackage{{graphicx,booktabs}}\\begin{{document}}\\title{{T}}"
        f"\\author{{A}}\\maketitle Text.\n{INPUTS}\\input{{crowding/tables/verdicts}}\\end{{document}}\n")
    log = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper", cwd=tmp_path).text
    assert "Overfull" not in log and len(DEFINITION.splitlines()) < 30
    for part in "figures/crowding", "tables/crowding-and", "tables/verdicts":
        assert not re.search(r"(figure|table)\*", (out / f"{part}.tex").read_text())


def test_a_figure_for_print_has_its_width_legible_text_and_no_title(out):
    results = load(out)
    sheet = sheets_of(results)[0]
    with charts.matplotlib.rc_context({**charts.SETTINGS, **charts.PRINT_SETTINGS}):
        figure = charts.build_figure(sheet, styles_of(results))
        figure.savefig(Path(out.parent / "drawn.png"))
    texts = [text for text in figure.findobj(charts.matplotlib.text.Text) if text.get_text()]
    assert figure.get_figwidth() == 3.3 and min(text.get_fontsize() for text in texts) >= 7
    assert {"CONCISE", "WAH", r"Exponent $\alpha$"} <= {text.get_text() for text in texts}
    assert not any("against" in text.get_text() for text in texts)
    frame = charts.frame_for(figure, sheet.panels[0], sheet)
    assert not frame.title
    for axis in frame.x, frame.y:
        assert sum(map(bool, axis.labels.values())) >= 2
    for text in texts:
        box = text.get_window_extent()
        assert figure.bbox.contains(box.x0, box.y0) and figure.bbox.contains(box.x1, box.y1)


@pytest.mark.parametrize("low, high", [(3.61, 3.98), (0.999, 1.001), (-0.05, 1.05), (21000, 49000), (1, 1e9)])
def test_any_range_has_two_ticks(low, high):
    ticks = even_ticks(low, high)
    assert 2 <= len(ticks) <= 6 and low <= ticks[0] and ticks[-1] <= high


@pytest.mark.parametrize("low, high, ticks", [(1.3, 99, [2, 5, 10, 20, 50]), (1.3, 131, [10, 100])])
def test_a_logarithmic_axis_keeps_round_ticks_where_it_holds_one_power_of_ten(low, high, ticks):
    assert ticks_between(low, high, "log") == ticks


@pytest.mark.parametrize("scale, values, middle", [
    ("linear", [2, 10], 6), ("log", [0, 1, 100], 10), ("logit", [0.1, 0.9], 0.5), ("log", [7], 7)])
def test_an_axis_places_values_by_its_scale(scale, values, middle):
    axis = axis_for(values, scale, 0.1)
    assert axis.shares([axis.low, middle, axis.high]) == pytest.approx([0, 0.5, 1])
    assert 0 < axis.shares(values)[-1] < 1


def test_the_section_has_the_claim_and_cites_the_software_and_claims_none_of_its_code(out):
    section, build = (out / "evaluation.tex").read_text(), manifest(out)["build"]
    assert "CONCISE is at least a tenth smaller than WAH: reproduced." in section and "software}" in section
    assert f"version {build['version']}" in (out / "evaluation.bib").read_text()
    assert (build["commit"] or "") in (out / "evaluation.bib").read_text()
    assert not [path for path in out.rglob("*.tex") if re.search(r"\b(ours|our)\b", path.read_text())]


@pytest.mark.parametrize("formula", [r"\input{/etc/passwd}", "x^", "x_1_2", "{", "%", r"\frac{a}", r"\alphax",
                                     "^^5cinput", r"\\", "a&b", "#1"])
def test_only_harmless_mathematics_reaches_latex(formula):
    assert not is_harmless(formula) and unfit_formulas({"math": True, "title": f"${formula}$"})
    assert not re.search(r"(?<!\\)\$", latex_text(f"⟦{formula}⟧"))


def test_dollars_are_text_unless_the_definition_asks():
    title = r"$n_1 \leq \frac{a}{2}$ & more"
    assert latex_text(with_mathematics({"math": True, "title": title})["title"]) == (
        r"$n_1\leq\frac{a}{2}$ \& more")
    assert not re.search(r"(?<!\\)\$", latex_text(with_mathematics({"title": title})["title"]))


def test_a_verdict_turns_where_it_says(out):
    row = read_csv(out / "tables/verdicts.csv")[0]
    sizes = [[float(row["median"]) for row in summary(out)
              if (row["competitor"], row["operation"]) == (name, "stored")] for name in ("concise", "wah")]
    worst = max(concise / wah for concise, wah in zip(*sizes))
    assert [float(row[key]) for key in ("value", "turns at", "at most", "points")] == pytest.approx(
        [worst, worst, 0.9, 6])
    assert row["tested at"].endswith(" 1, 2, 3, 4, 6, 8")
    for factor, verdict in (1.0001, "reproduced"), (0.9999, "not reproduced"):
        results = load(out)
        results.definition["claims"][0]["tests"][0]["at_most"] = worst * factor
        judgement, = judge(results)
        assert judgement.verdict == verdict
    shown = float(re.search(r": ([\d.]+) at", judgement.evidence)[1])
    assert shown > worst * 0.9999 and math.isclose(shown, worst, rel_tol=1e-3)


def change(path, is_wanted, column):
    rows = read_csv(path)
    row = next(row for row in rows if is_wanted(row))
    row[column] = repr(float(row[column]) * 1.001)
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(row))
        writer.writeheader()
        writer.writerows(rows)


@pytest.mark.parametrize("name, column", [("summary.csv", "median"), ("summary.csv", "ci_high"),
                                          ("samples.csv", "value"), ("samples.csv", "round")])
def test_a_figure_changed_by_hand_fails_verification_and_is_drawn_with_a_caution(copy, name, column):
    assert setbench("verify", copy).text.startswith("PASS: all 36 cells")
    cell = [row for row in summary(copy) if (row["competitor"], row["operation"]) == ("wah", "and")][2]
    change(copy / name, lambda row: row["cell"] == cell["cell"] and row.get("round") != "0", column)
    told = setbench("verify", copy, status=1).text
    assert "in 1 of 36 cells" in told and f"cell {cell['cell']} ({cell['workload']}, wah, and)" in told
    if column == "round":
        return
    write_tables(load(copy), copy)
    page = (copy / "report.html").read_text()
    assert page.index("<ul class=cautions><li>Do not trust") < page.index("<div class=first>")
    assert all("Do not trust" in path.read_text() for path in (copy / "tables").iterdir())


@pytest.mark.parametrize("name", ["reference", "field", "field-avx2", "other-concise"])
def test_the_published_runs_pass_verification(name):
    assert setbench("verify", ROOT / "results" / name).text.startswith("PASS")
