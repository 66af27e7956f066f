"""Users' text stays text, and figures show what was measured."""
import html
import json
import math
import re
import shutil
import xml.etree.ElementTree as ElementTree

import pytest
from conftest import ROOT, read_csv, run, setbench, summary, write_collection

from plots.figures import gnuplot
from plots.figures.compact_svg import compact_svg
from plots.figures.sheets import Panel, Sheet, pareto_front
from plots.figures.styles import Style
from plots.results.cautions import cautions_for
from plots.results.estimates import Estimate
from plots.results.reading import load

NAMES = ['a_b & <i>"50%"', "=1+1", "$x^{$ \\input{x} | *y* [z] #~", "caf\u00e9 \u756a"]
TITLE = "'`touch x` @m \"; a_b'1 $x$ \\7"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    for name in NAMES:
        write_collection(folder / "data" / name, "1-50", "20-90")
    measure = [{"competitors": ["concise", "wah"], "operations": ["payload", "heap", "and"]}]
    panel = {"name": "../p", "title": TITLE, "sweep": TITLE, "operation": "payload"}
    (folder / "d.json").write_text(json.dumps({
        "title": NAMES[0], "collections": measure,
        "sweeps": [{"name": TITLE, "workload": "zipf:n=99,ratio={x}", "x": [2, 9], "x_label": TITLE,
                    "measure": measure}],
        "figures": [{"name": "g", "kind": "paper", "title": TITLE, "panels": [panel]},
                    {"name": "m", "title": TITLE, "sweep": TITLE}]}))
    setbench("run", "--profile=quick", "--definition", folder / "d.json", "--data", folder / "data",
             "--out", folder / "out")
    setbench("plot", folder / "out")
    return folder / "out"


def svg_text(path):
    return "".join(ElementTree.parse(path).getroot().itertext())


def test_names_stay_text_in_csv(out):
    assert {f"files:{name}" for name in NAMES} <= {row["workload"] for row in summary(out)}
    shown = {row["workload"] for row in read_csv(out / "tables/collections-and.csv")}
    assert shown == {name.replace("=", "'=") for name in NAMES}


def test_names_stay_text_in_the_page_and_markdown(out):
    page = (out / "report.html").read_text()
    assert all(f"<td>{html.escape(name)}</td>" in page for name in NAMES) and "<i>" not in page
    assert not re.search(r"(src|href)=[\"'](?!data:|#|%23)|<script [^>]*src|url\((?!%23)", page)
    markdown = (out / "tables/collections-and.md").read_text()
    assert 'a\\_b &amp; &lt;i&gt;"50%"' in markdown and "\\| \\*y\\* \\[z\\]" in markdown


def test_names_stay_text_in_figures(out):
    assert all(name in svg_text(out / "figures/space-time.svg") for name in NAMES)
    assert all(TITLE in svg_text(out / f"figures/{name}.svg") for name in "gmp")
    assert not (out / "figures/x").exists()


def test_any_competitor_can_be_the_subject_of_the_ratios(out, tmp_path):
    copy = shutil.copytree(out, tmp_path / "out")
    run("make", "plots", f"OUT={copy}", "WHO=wah", cwd=ROOT)
    before, after = (float(read_csv(path)[1]["payload"])
                     for path in (out / "tables/ratios-wah.csv", copy / "tables/ratios-concise.csv"))
    assert before < 1 and after == pytest.approx(1 / before, rel=0.01)
    assert not list(copy.glob("tables/ratios-wah.*"))
    assert "of WAH (setbench) over" in (copy / "report.html").read_text()
    assert "it has concise, wah" in setbench("plot", "--who=nobody", copy, status=1).errors


def test_every_latex_table_compiles(out, tmp_path):
    tables = [*out.glob("tables/*.tex"), *ROOT.glob("results/reference/tables/*.tex")]
    body = "\\clearpage\n".join(path.read_text() for path in tables)
    assert r"a\_b \& \textless{}i" in body
    (tmp_path / "all.tex").write_text(
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}" + body + "\\end{document}")
    run("pdflatex", "-halt-on-error", "-interaction=batchmode", "all.tex", cwd=tmp_path)


def test_gnuplot_puts_a_point_level_with_its_tic(tmp_path):
    points = [(1, Estimate(103, 103, 103)), (10, Estimate(1e4, 1e4, 1e4)), (100, Estimate(2e7, 2e7, 2e7))]
    sheet = Sheet("sheet", "", "paper", [Panel("one", "", "", "", {"a": points})])
    gnuplot.draw(sheet, {"a": Style("#000000", "circle")}, tmp_path, False)
    assert "'-'" not in (tmp_path / "sheet.gp").read_text()  # gnuplot 6 deprecates it in a multiplot
    svg = (tmp_path / "one.svg").read_text()
    marker = re.findall(r"#gpPt\d+' transform='translate\([\d.]+,([\d.]+)\)", svg)[1]
    tic = re.search(r"translate\([\d.]+,([\d.]+)\)[^>]*>\s*<text><tspan[^>]*>10</tspan><tspan[^>]*>4<", svg)
    assert math.isclose(float(marker), float(tic[1]), abs_tol=6)


def test_the_pareto_front_keeps_only_unbeaten_points():
    series = {str(x): [(x, Estimate(y, y, y))] for x, y in ((1, 9), (2, 10), (3, 4), (5, 4), (8, 1))}
    assert pareto_front(Panel("", "", "", "", series)) == [(1, 9), (3, 4), (8, 1)]


@pytest.mark.parametrize("high, expected", [(1.01, False), (1.5, True)])
def test_unsteady_timings_are_warned_of(out, high, expected):
    results = load(out)
    for cell in results.cells.values():
        cell.estimate = Estimate(1, 1, high)
    assert any("Unsteady" in caution for caution in cautions_for(results)) == expected


def test_a_compact_svg_keeps_its_text_styles_and_shapes(tmp_path):
    path = tmp_path / "f.svg"
    path.write_text('''<svg xmlns="http://www.w3.org/2000/svg" width="10.5pt"><g id="axes">
        <g clip-path="url(#c)"><path d="M 1.23456 2
        L 3 4.005001" style="stroke: red"/></g>
        <text x="1.99999" style="fill: blue">0.00005 &lt;b&gt;</text></g></svg>''')
    group, text, sheet = ElementTree.fromstring(compact_svg(path.read_bytes()))
    assert (group.get("clip-path"), group[0].get("d")) == ("url(#c)", "M 1.23 2 L 3 4.01")
    assert (text.text, text.get("x")) == ("0.00005 <b>", "2.00")
    assert sheet.text == f".{group[0].get('class')}{{stroke: red}}.{text.get('class')}{{fill: blue}}"
