"""The report's explorer, in a real browser, against the tables that Python writes."""
import json
import re
from dataclasses import replace

import pytest
from browsing import UNFOLD, address_of, find, press, resize, visit
from conftest import ROOT, setbench, write_collection, write_tables
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from plots.results.estimates import median_of, significant
from plots.results.labels import family_label, workload_label
from plots.results.reading import estimate_from, load
from plots.tables import measurements, standings
from plots.tables.formats import figure_and_remark
from plots.tables.table import estimate_in

pytest_plugins = ["browsing"]

HOSTILE = '<!--<img src=x onerror="window.ran=1"> a&b=%zz #+ café'
READ_TABLE = """
const [head, ...rows] = document.querySelector(arguments[0] + " table").rows;
const text = (cell, selector) => (cell.querySelector(selector) || {textContent: ""}).textContent;
return rows.flatMap(row => [...row.cells].filter(cell => cell.querySelector("b, span")).map(cell => [
  row.cells[0].textContent, head.cells[cell.cellIndex].textContent,
  text(cell, "b, span"), text(cell, "small"), Boolean(cell.querySelector("b"))]));"""


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    """A run with a job, hostile names, a cell that failed, page faults, and a process that is missing."""
    folder = tmp_path_factory.mktemp("odd")
    write_collection(folder / "data" / HOSTILE, "1-50", "20-89, 200-209", "0-19, 999")
    measure = [{"competitors": ["concise", "wah", "bitset"], "operations": ["payload", "and"]}]
    (folder / "d.json").write_text(json.dumps({
        "baseline": "concise", "collections": measure, "caveats": {"bitset": f"</script>{HOSTILE}"},
        "sweeps": [{"name": "z", "title": f"</script>{HOSTILE}", "workload": "zipf:n=99,ratio={x}",
                    "x": [2, 9, 50], "x_label": "Ratio", "measure": measure},
                   {"name": "s", "workload": "ssb:scale=0.001,query=1.1",
                    "measure": [{**measure[0], "operations": ["job"]}]}]}))
    setbench("run", "--profile=quick", "--rounds=7", "--wait-seconds=0", "--processes=7",
             "--definition", folder / "d.json", "--data", folder / "data", "--out", folder / "out")
    results = load(folder / "out")
    failed, faulty, short = (results.cell(w, "bitset", "and") for w in results.in_sweeps("z"))
    failed.status, failed.estimate = "timeout", None
    faulty.estimate = replace(faulty.estimate, warnings=frozenset(["page faults"]))
    del short.samples[min(short.samples)]
    short.cycles = short.cycles and estimate_from(short.samples)
    return write_tables(results, folder / "out")


def shown(page, where):
    return {(row, column): tuple(cell) for row, column, *cell in page.execute_script(READ_TABLE, where)}


def written(table):
    return {(str(row[0]), str(table.header[at])): (*figure_and_remark(value), at in table.best_in(row))
            for row in table.rows for at, value in enumerate(row) if estimate_in(value)}


def overall(results, rival):
    cells = {row.label: standings.summary_cell(results, rival, results.workloads, name)
             for name, row in results.operations.items()}
    return {(label, "All"): (*figure_and_remark(cell), cell.estimate.outcome == "win")
            for label, cell in cells.items() if cell}


def assert_shows(page, results, rival):
    summary = written(standings.summary_table(results, rival, ""))
    assert summary and shown(page, "#summary") == {**summary, **overall(results, rival)}
    assert shown(page, "#ranking") == written(standings.ranking_table(results))
    assert len(page.find_elements(By.CSS_SELECTOR, "#chart circle")) == standings.tally(
        results, rival, list(results.operations))[1]


def without(results, workloads=(), competitors=(), operations=()):
    return replace(results, workloads=[w for w in results.workloads if w not in workloads],
                   against=tuple(name for name in results.measured if name not in competitors),
                   cells={key: cell for key, cell in results.cells.items() if key[2] not in operations})


def test_it_opens_with_the_main_rival_at_its_best(page, field):
    visit(page, field)
    assert_shows(page, field, "best of roaring")


@pytest.mark.parametrize("folder", ["results/reference", "tests/released/0.1.0/run",
                                    "tests/released/0.2.0/run"])
def test_it_has_the_figures_of_each_kind_of_folder(page, tmp_path, folder):
    results = write_tables(load(ROOT / folder), tmp_path)
    visit(page, results)
    assert_shows(page, results, results.at_its_best(standings.main_rival(results)))


def test_the_best_rival_is_no_variant_of_the_subject(page, field):
    visit(page, field, ("rival", "best rival"))
    means = {key: cell for key, cell in shown(page, "#summary").items() if key[1] == "All"}
    assert means == overall(field, None)


def test_every_switch_acts_at_once_and_the_url_keeps_it(page, field):
    visit(page, field)
    page.execute_script(UNFOLD)
    Select(find(page, "[name=subject]")).select_by_value("ewah64")
    Select(find(page, "[name=rival]")).select_by_value("sorted-array")
    real = [w for w in field.workloads if family_label(field, w) == "Real data"]
    one = next(w for w in field.workloads if family_label(field, w) == "Uniform")
    for value in "bitset", "Real data", one.name, "or":
        find(page, f"input[value='{value}']").click()
    chosen = without(field.about("ewah64"), [*real, one], ["bitset"], ["or"])
    assert_shows(page, chosen, "sorted-array")
    assert f"switched off {len(real) + 1} of {len(field.workloads)} workloads" in find(page, "#summary").text

    page.find_element(By.LINK_TEXT, "Provenance").click()
    WebDriverWait(page, 10).until(lambda _: "subject=" in page.current_url)
    visit(page, field, fragment=page.current_url.partition("#")[2])
    assert_shows(page, chosen, "sorted-array")
    find(page, ".controls > button").click()
    assert_shows(page, field, "best of roaring")
    assert "#" not in page.current_url


def test_the_best_set_up_is_of_those_that_are_on(page, field):
    others = [name for name in field.setups["best of roaring"] if name != "roaring"]
    visit(page, field, *(("no-competitor", name) for name in others))
    assert_shows(page, without(field, competitors=others), "roaring")


def test_choosing_the_rival_as_the_subject_turns_the_comparison_round(page, field):
    visit(page, field)
    Select(find(page, "[name=subject]")).select_by_value("roaring")
    assert_shows(page, field.about("roaring"), "concise")


def test_the_keyboard_opens_the_points_behind_a_cell(page, field):
    visit(page, field, ("rival", "roaring"))
    find(page, "[name=rival]").send_keys(Keys.TAB * 5)
    press(page, Keys.DOWN * 6, Keys.RIGHT * 2)
    cell = page.switch_to.active_element
    press(page, Keys.ENTER)
    label, family = find(page, "dialog h3").text.split(": ")
    operation = next(name for name, row in field.operations.items() if row.label == label)
    assert label == str(standings.summary_table(field, "roaring", "").rows[6][0])
    unit, expected = re.search(r", in (\w+) per", find(page, "dialog figcaption").text)[1], {}
    for w in (w for w in field.workloads if family_label(field, w) == family):
        if ratio := field.ratio(w, "concise", "roaring", operation):
            time = field.estimate(w, "roaring", operation).scaled(1 / dict(measurements.TIME_UNITS)[unit])
            for column, figure in ("Ratio", ratio), ("CRoaring", time):
                expected[workload_label(field, w), column] = figure_and_remark(figure)
    assert expected and expected == {key: cell[:2] for key, cell in shown(page, "dialog").items()
                                     if key[1] in ("Ratio", "CRoaring")}
    press(page, Keys.ESCAPE)
    assert page.switch_to.active_element == cell
    press(page, Keys.TAB * 3)
    assert page.switch_to.active_element == find(page, "#ranking button")


def test_the_measurements_are_those_of_the_tables(page, field):
    visit(page, field)
    Select(find(page, "[name=show]")).select_by_value("heap")
    table = written(measurements.measurement_table(field, "collections", "heap"))
    assert table and table.items() <= shown(page, "#measurements").items()


def test_gaps_faults_and_jobs_are_marked_as_in_the_tables(page, odd):
    visit(page, odd, ("rival", "bitset"))
    assert_shows(page, odd, "bitset")
    text = find(page, "#summary").text
    assert all(words in text for words in ("†Leaves out", "‡Page faults", "Jobs", "Quick profile"))
    page.find_element(By.XPATH, "//*[@id='summary']//tr[th='AND']//button").click()
    assert "timeout" in find(page, "dialog").text


def test_users_text_stays_text(page, odd):
    visit(page, odd, ("rival", "bitset"), ("no-workload", "<img src=y>"))
    assert "not here: <img src=y>" in find(page, "[role=status]").text
    assert find(page, "#summary").text.count(f"</script>{HOSTILE}") == 2
    page.execute_script(UNFOLD)
    find(page, "input[value^='</script>']").click()
    visit(page, odd, fragment=page.current_url.partition("#")[2])
    assert_shows(page, without(odd, odd.in_sweeps("z")), "bitset")
    assert HOSTILE in find(page, ".controls").get_attribute("textContent")
    assert page.execute_script("return [window.ran, document.images.length]") == [None, 0]


def test_an_empty_choice_says_so(page, odd):
    visit(page, odd, *(("no-workload", w.name) for w in odd.workloads))
    assert "share no figure" in find(page, "[role=status]").text
    assert find(page, "#explorer").text.count("Nothing to show") == 4


def test_nothing_is_wider_than_a_phone(page, field):
    resize(page, 400)
    visit(page, field)
    page.execute_script(UNFOLD)
    assert page.execute_script("return document.documentElement.scrollWidth") <= 400


def test_without_scripts_it_has_its_main_tables(page, field):
    page.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        page.get(address_of(field))
        text = find(page, "body").text
    finally:
        page.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
    assert all(words in text for words in ("With scripts on", "a family of workloads", standings.RANKING,
                                           "The worst loss"))


def test_it_rounds_and_takes_intervals_as_python_does(page):
    numbers, counts = [0.125, 0.375, 1.125, 2.675, 999.6, 1250, 12345678, 0.00004, 0], [*range(1, 70), 2000]
    source = (ROOT / "plots/pages/scripts/estimates.js").read_text().replace("export ", "")
    assert page.execute_script(
        source + """return [arguments[0].map(x => [significant(x, 2), significant(x, 3)]),
                            arguments[1].map(count => medianOf(Array(count).keys()).low)]""", numbers, counts
    ) == [[[significant(x, 2), significant(x, 3)] for x in numbers],
          [median_of(range(count)).low for count in counts]]
