"""`make field`, and the report about one structure."""
import html
import json
import re
import shutil
import statistics

import pytest
from conftest import ROOT, make, manifest, read_csv, run, setbench, summary, write_collection

from plots.figures.sheets import sheets_of
from plots.results.cautions import cautions_for
from plots.results.estimates import Estimate
from plots.results.reading import load
from plots.tables.formats import as_markdown
from plots.tables.latex import as_latex
from plots.tables.latex_text import latex_text
from plots.tables.standings import ranking, summary_table
from plots.tables.table import Table

ODD_NAME = "a_b & 50% <i>"
MEASURE = [{"competitors": ["concise", "roaring", "sorted-array", "*"],
            "operations": ["payload", "heap", "and", "or", "contains"]}]
DEFINITION = {
    "baseline": "concise", "collections": MEASURE, "settings": {"count_results": True},
    "groups": {"unused": setbench("list").text.split()},
    "sweeps": [{"name": "even", "title": ODD_NAME, "workload": "uniform:universe={universe},density={x}",
                "x": [0.001, 0.01, 0.05], "x_label": "Density", "x_scale": "logit", "measure": MEASURE},
               {"name": "grid", "workload": "markov:n=900,density={x},cluster={y}", "family": "Clustered",
                "x": [0.01, 0.2], "y": [2, 50], "x_label": "Density", "y_label": "Mean run",
                "measure": MEASURE}],
    "figures": [{"name": "main", "title": ODD_NAME, "sweep": "even", "per_value": True}],
    "evaluation": {"figures": ["main", "sweep-grid"]}}


def measure(folder, *flags, definition=DEFINITION, **options):
    (folder / "d.json").write_text(json.dumps(definition))
    return setbench("run", "--profile=quick", "--definition", folder / "d.json", "--out", folder / "out",
                    *flags, **options)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """About the hash table, which the definition leaves out."""
    folder = tmp_path_factory.mktemp("field")
    write_collection(folder / "data" / ODD_NAME, "1-50", "20-89, 200-209", "0-19, 999")
    measure(folder, "--who=hashtable", "--data", folder / "data")
    setbench("plot", folder / "out")
    return folder / "out"


def typeset(folder, body):
    """The text of a two-column article, which must fit its pages and have no type under 7 points."""
    (folder / "paper.tex").write_text("\\documentclass[twocolumn]{article}\\usepackage{booktabs,graphicx}"
                                      f"\\begin{{document}}{body}\\end{{document}}")
    latex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper"]
    for command in [latex, *[["bibtex", "paper"], latex] * ("bibliography" in body), latex]:
        log = run(*command, cwd=folder).text
    assert not re.search("Overfull|undefined|too large|multiply", log)
    page = run("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", "paper.pdf", cwd=folder).text
    # A bitmap font has no size, and is reported as Times.
    assert min(map(int, re.findall(r'<fontspec [^>]*size="(\d+)" family="(?!Times)', page))) >= 3 * 7
    return run("pdftotext", "paper.pdf", "-", cwd=folder).text


def medians(out, operation, competitor):
    return {row["workload"]: float(row["median"]) for row in summary(out)
            if (row["operation"], row["competitor"]) == (operation, competitor)}


def row_of(out, table, operation):
    return next(row for row in read_csv(out / f"tables/{table}.csv") if row["operation"] == operation)


def test_the_summary_has_each_familys_mean_range_and_wins(out):
    ours, theirs = medians(out, "heap", "hashtable"), medians(out, "heap", "roaring")
    ratios = [ours[name] / theirs[name] for name in ours if name.startswith("markov")]
    row = row_of(out, "summary-roaring", "heap")
    assert float(row["Clustered"]) == pytest.approx(statistics.geometric_mean(ratios), rel=0.01)
    assert [float(row["Clustered least"]), float(row["Clustered most"])] == pytest.approx(
        [min(ratios), max(ratios)], rel=0.05)
    assert (row["Clustered wins"], row["Clustered points"], row["Real data points"]) == ("0", "4", "1")
    assert "Hash table over that of CRoaring" in (out / "tables/summary-roaring.md").read_text()


def test_the_page_opens_with_the_answer(out):
    titles = re.findall(r"<h2[^>]*>(.*?)</h2>", (out / "report.html").read_text())
    assert titles[:5] == ["In short", "Explore", "Worst losses", "Advice", "Maps"]


def test_the_ranking_is_by_the_mean_ratio_to_the_best(out):
    sizes = {name: medians(out, "heap", name) for name in ("concise", "roaring", "sorted-array", "hashtable")}
    means = {name: statistics.geometric_mean(own[w] / min(each[w] for each in sizes.values()) for w in own)
             for name, own in sizes.items()}
    row = row_of(out, "ranking", "heap")
    assert {name: float(row[name]) for name in means} == pytest.approx(means, rel=0.01)
    assert [row[f"{name} place"] for name in sorted(means, key=means.get)] == ["1", "2", "3", "4"]


def test_a_structure_that_failed_somewhere_is_marked_and_gets_no_place(out):
    results = load(out).about(None)
    results.cell(results.workloads[0], "hashtable", "and").estimate = None
    assert not ranking(results, "and")["hashtable"].fields["place"]
    assert ranking(results, "and")["concise"].fields["place"]
    table = summary_table(results, "roaring", "s")
    assert "/2†" in table.rows[2][1].beside and "†Leaves out" in table.caption


def test_the_worst_losses_are_each_operations_largest_ratio(out):
    results = load(out)
    worst = {op: max((results.ratio(w, "hashtable", min(
        ("concise", "roaring", "sorted-array"), key=lambda name: results.estimate(w, name, op).value), op)
        for w in results.workloads), key=lambda ratio: ratio.value) for op in MEASURE[0]["operations"]}
    assert [(row["operation"], row["ratio"]) for row in read_csv(out / "tables/losses.csv")] == [
        (op, worst[op].printed[0]) for op in sorted(worst, key=lambda op: -worst[op].value)
        if worst[op].value > 1]


def test_the_map_shows_the_smallest_at_each_point_of_the_grid(out):
    sheet = next(sheet for sheet in sheets_of(load(out).about(None)) if sheet.kind == "map")
    points = {(tile.x, tile.y) for tile in sheet.panels[0].tiles}
    assert points == {(0.01, 2), (0.01, 50), (0.2, 2), (0.2, 50)}
    for tile in sheet.panels[0].tiles:
        rows = [row for row in summary(out) if row["operation"] == "payload"
                and row["workload"].endswith(f"density={tile.x},cluster={tile.y}")]
        assert tile.winner == min(rows, key=lambda row: int(row["bytes"]))["competitor"]


def test_real_data_is_in_the_fields_units(out):
    size, time = (read_csv(out / f"tables/real-data-{operation}.csv")[0] for operation in ("payload", "and"))
    assert (size["sorted-array"], size["density"], size["mean run"]) == ("32.0", "0.0503", "30.2")
    per_pair = medians(out, "and", "concise")[f"files:{ODD_NAME}"]
    assert float(time["concise low"]) <= per_pair * 2 / (50 + 80 + 80 + 21) <= float(time["concise high"])
    assert time["result"] == read_csv(out / "tables/collections-and.csv")[0]["values in a result"] == "15.5"


def test_tables_for_people_have_labels_and_one_caption_each(out):
    for path in out.glob("tables/*.tex"):
        text = path.read_text()
        assert text.count("\\caption{") == text.count(f"\\label{{tab:{path.stem}}}") == 1
        assert not re.search("uniform:|markov:|files:", text + path.with_suffix(".md").read_text())
    assert not re.search("uniform:|markov:", (out / "report.html").read_text())
    assert all(label in (out / "tables/even-heap.tex").read_text() for label in ("density 0.05", "Hash"))


def test_the_best_figure_is_bold():
    row = ["w", Estimate.exact(3), Estimate.exact(2), Estimate.exact(0.5)]
    text = as_latex(Table("t", "", ["", "a", "b", "result"], [row], contest=range(1, 3)))
    assert re.findall(r"\\textbf\{(.*?)\}", text) == ["2.00"]


def test_a_wide_and_long_table_goes_on_without_shrinking(tmp_path):
    rows = [[f"Row {number} with a name of many words", *[Estimate(1234, 1200, 1300)] * 30]
            for number in range(60)]
    (tmp_path / "t.tex").write_text(as_latex(Table("t", "", ["", *(f"Column{n}" for n in range(30))], rows)))
    text = typeset(tmp_path, r"\input{t}")
    assert text.count("1230") == 30 * 60 and "continued" in text


def test_a_table_too_long_for_a_float_says_what_it_leaves_out():
    assert "first 90 of 500 rows; t.csv" in as_latex(Table("t", "", ["a"], [["x"]] * 500))


@pytest.mark.parametrize("as_released", [False, True])
def test_an_outdated_library_is_marked_in_every_caption_and_legend(out, tmp_path, as_released):
    copy, found = shutil.copytree(out, tmp_path / "out"), manifest(out)
    entry = next(entry for entry in found["competitors"] if entry["name"] == "roaring")
    assert entry["outdated"] == (int(entry["version"].split(".")[0]) < 4)
    entry.update(version="0.1.2", outdated=True, warning="This CRoaring is old, and slow.")
    if as_released:
        del entry["outdated"], entry["label"]
        found["schema_version"] = 2
    (copy / "manifest.json").write_text(json.dumps(found))
    setbench("plot", copy)
    assert all("0.1.2 is outdated" in path.read_text() for path in copy.glob("tables/*.tex"))
    assert all("0.1.2, outdated" in (copy / f"figures/{name}.svg").read_text()
               for name in ("main", "space-time"))
    assert [(copy / name).read_text().count("0.1.2 is outdated")
            for name in ("evaluation.tex", "appendix.tex")] == [1, 2]


def test_a_definitions_caveat_goes_with_every_comparison_of_that_rival(out, tmp_path):
    copy, found = shutil.copytree(out, tmp_path / "out"), manifest(out)
    found["definition"]["caveats"] = {"roaring": "Unfair <here>."}
    (copy / "manifest.json").write_text(json.dumps(found))
    setbench("plot", copy)
    assert {path.stem for path in copy.glob("tables/*.md") if "Unfair" in path.read_text()} == {
        "headline", "summary-roaring", "ratios-roaring"}
    assert "<li>Unfair &lt;here&gt;.</li>" in (copy / "report.html").read_text()
    found["definition"]["caveats"] = ["Unfair"]
    (copy / "manifest.json").write_text(json.dumps(found))
    assert "caveats: must be an object" in setbench("plot", copy, status=1).errors


def test_markdown_marks_the_ratios_that_are_surely_losses():
    ratios = [Estimate(0.5, 0.4, 0.6), Estimate(1.1, 0.9, 1.3), Estimate(2, 1.8, 2.2)]
    row = as_markdown(Table("t", "", list("abc"), [ratios], True)).splitlines()[-1]
    assert re.findall(r"\| (\S+) ", row) == ["**0.5**", "1.1", "▲2.0"]


def test_a_profile_with_no_points_leaves_its_sweep_out(tmp_path):
    absent, present = ({"name": name, "workload": "uniform:n=50,density={x}", "measure": MEASURE,
                        "x": {"quick": x, "default": [0.3]}} for name, x in (("a", []), ("b", [0.1])))
    assert "setbench:" in measure(tmp_path, definition={"sweeps": [absent]}, status=2).errors
    measure(tmp_path, "--competitors=concise", definition={"sweeps": [absent, present]})
    setbench("plot", tmp_path / "out")
    assert {row["workload"] for row in summary(tmp_path / "out")} == {"uniform:n=50,density=0.1"}


def test_a_second_sweep_of_one_name_measures_what_the_first_does(tmp_path):
    def sweep(name, x, *operations):
        own = {"measure": [{"competitors": ["wah"], "operations": operations}]} if operations else {}
        return {"name": name, "workload": "zipf:n=50,ratio={x}", "x": [x], **own}

    sweeps = [sweep("a", 2, "and"), sweep("b", 3, "or"), sweep("a", 4), sweep("a", 5, "xor")]
    errors = measure(tmp_path, definition={"sweeps": sweeps + [sweep("c", 6)]}, status=1).errors
    assert 'the first sweep named "c" needs a "measure"' in errors
    measure(tmp_path, definition={"sweeps": sweeps})
    assert {(row["workload"][-1], row["operation"]) for row in summary(tmp_path / "out")} == {
        ("2", "and"), ("3", "or"), ("4", "and"), ("5", "xor")}


def test_a_redraw_takes_another_subject_and_fewer_rivals(out, tmp_path):
    copy = shutil.copytree(out, tmp_path / "out")
    run("make", "plots", f"OUT={copy}", "WHO=sorted-array", "AGAINST=concise", cwd=ROOT)
    assert "Sorted array (setbench) over that of CONCISE (setbench)" in (
        copy / "tables/summary-concise.md").read_text()
    assert not re.search("CRoaring|Hash table", (copy / "report.html").read_text())
    assert [path.name for path in copy.glob("tables/summary-*.csv")] == ["summary-concise.csv"]
    assert "own only rival" in setbench("plot", "--who=concise", "--against=concise", copy, status=1).errors


@pytest.mark.parametrize("flags, message", [
    (["--who=nobody"], 'no competitor is named "nobody"'), (["--against=wah,"], 'is named ""'),
    (["--against=concise"], "own only rival"), (["--who=wah"], "nothing of wah would be measured")])
def test_a_race_that_cannot_be_run_is_refused(tmp_path, flags, message):
    sweep = {"name": "s", "workload": "zipf:n=9,ratio=2",
             "measure": [{**MEASURE[0], "competitors": ["concise"]}]}
    definition = {"baseline": "concise", "sweeps": [sweep]}
    assert message in measure(tmp_path, *flags, definition=definition, status=2).errors
    assert not (tmp_path / "out").exists()


def test_operations_narrow_a_run(checkout, tmp_path):
    make(checkout, "field", "AGAINST=bitset", "PARTS=zipf", "OPERATIONS=heap,or", "PROFILE=quick",
         "INSTALL_DEPS=no", f"OUT={tmp_path}")
    assert {row["operation"] for row in summary(tmp_path)} == {"heap", "or"}
    assert (tmp_path / "report.html").exists()


@pytest.fixture(scope="module")
def guided(checkout):
    """The guide's adapter in C++, through the real definition."""
    source = checkout / "competitors/tree.cpp"
    setbench("init", source)
    try:
        make(checkout, "field", "WHO=tree", "AGAINST=roaring", "PROFILE=quick", "INSTALL_DEPS=no",
             "OPERATIONS=job,stored,heap,and,contains", "PARTS=jobs,uniform,clustered,overlap")
    finally:
        source.unlink()
    return checkout / "results/latest-field"


def test_the_guides_file_reaches_a_report_about_itself(guided):
    assert {row["competitor"] for row in summary(guided)} == {"tree", "roaring"}
    assert manifest(guided)["settings"]["count_results"]
    assert "tree over that of CRoaring" in html.unescape((guided / "report.html").read_text())
    assert row_of(guided, "summary-roaring", "and")["Overlap points"] == "2"


@pytest.mark.parametrize("which", ["out", "guided"])
def test_the_evaluation_fits_two_columns(which, request, tmp_path):
    folder = request.getfixturevalue(which)
    shutil.copytree(folder, tmp_path / "results")
    text = typeset(tmp_path, r"\newcommand{\evaluationdir}{results}\input{results/evaluation}"
                             r"\bibliographystyle{plain}\bibliography{results/evaluation}")
    assert "Kurz" in text and "Shoshani" in text
    run("pdflatex", "-halt-on-error", "evaluation.tex", cwd=tmp_path / "results")
    run("bibtex", "evaluation", cwd=tmp_path / "results")
    section, cautions = (folder / "evaluation.tex").read_text(), cautions_for(load(folder).about(None))
    assert manifest(folder)["machine"]["cpu"] in section
    assert cautions and all(latex_text(caution) in section for caution in cautions)
    assert re.findall(r"evaluationdir/(?:tables|figures)/(\w+)", section) == ["headline"]
