"""What a reader meets in the report, in a real browser."""
import csv
import dataclasses
import io
import json
import re
import shutil

import pytest
from browsing import UNFOLD, find, resize, visit
from conftest import ROOT, manifest, read_csv, run, setbench, write_collection, write_tables
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

from plots.results.cautions import cautions_for
from plots.results.claims import judge
from plots.results.estimates import significant
from plots.results.reading import load
from plots.tables import standings

pytest_plugins = ["browsing"]

BEST = "best of roaring"
HOSTILE = r"=1+1 \input{x} 100% & _é"


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawn")
    write_collection(folder / HOSTILE, "1-50", "20-89, 200-209", "0-19, 999")
    setbench("run", "--profile=quick", "--wait-seconds=0", "--competitors=concise,bitset,sorted-array",
             "--operations=heap,and,contains", f"--workload=files:{HOSTILE}", "--out=out",
             *(f"--workload=uniform:n=999,density=0.000{digit}" for digit in range(1, 6)), cwd=folder)
    (folder / "out/see-also.txt").write_text("other#run <b>the other</b>\n")
    setbench("plot", folder / "out", "--against=bitset")
    return load(folder / "out").about(None, ["bitset"])


def bottom_of(page, selector):
    return page.execute_script("return arguments[0].getBoundingClientRect().bottom", find(page, selector))


def chosen(page, name):
    return Select(find(page, f"[name={name}]")).first_selected_option.get_attribute("value")


def taken(page, within, label):
    """What the link would save."""
    link = within.find_element(By.LINK_TEXT, label)
    return page.execute_async_script("""
        const [link, done] = arguments;
        link.addEventListener("click", event => event.preventDefault());
        link.click();
        fetch(link.href).then(response => response.text()).then(done);""", link)


def rows_in(text):
    return list(csv.DictReader(io.StringIO(text)))


def mean_of(results, operation):
    return standings.summary_cell(results, BEST, results.workloads, operation).estimate


@pytest.mark.parametrize("width", [1280, 400])
def test_the_first_screen_has_the_machine_the_date_the_answer_and_a_picture(page, drawn, width):
    resize(page, width)
    visit(page, drawn)
    facts = manifest(drawn.folder)
    assert re.fullmatch(r"20\d\d-\d\d-\d\d", facts["conditions"]["date"])
    assert facts["machine"]["cpu"] in (line := find(page,
                                                    ".occasion").text) and facts["conditions"]["date"] in line
    assert "It is smaller in heap size (0.0" in find(page, ".first").text
    assert bottom_of(page, ".first img") <= 800 < 800 + bottom_of(page, ".cautions") - bottom_of(page,
                                                                                                 ".first")
    link = find(page, ".occasion a")
    assert (link.text, link.get_attribute("href").split("/")[-2]) == ("<b>the other</b>", "other%23run")


def test_the_gravest_caution_comes_first(drawn):
    failed = {"conformance": {"bitset": "it lost a value"},
              "conformance_statuses": {"bitset": "wrong-result"}}
    first, second, *_ = cautions_for(dataclasses.replace(drawn, manifest={**drawn.manifest, **failed}))
    assert "failed conformance" in first and second.startswith("Quick profile")


def test_the_sentences_and_the_headline_have_the_largest_win_and_loss(page, field):
    visit(page, field)
    means = {name: mean_of(field, name) for name in field.operations if name != "job"}
    text, headline = find(page, ".first").text, find(page, "h2 ~ figure")
    for pick, words in (min, "faster"), (max, "slower"):
        name = pick(means, key=lambda name: means[name].value)
        label = field.operations[name].label
        assert f"{words} at {label} ({significant(means[name].value, 2)}".lower() in text.lower()
        assert label in [cell.text for cell in headline.find_elements(By.CSS_SELECTOR, "td:first-child")]
    assert not re.search(r"\[[\d.]+, [\d.]+\]", headline.text) and "Blue is below 1" in headline.text
    assert re.search("with AVX-?(2|512):", page.title) and "was not run" in find(page, "#ranking").text


def test_the_papers_report_tallies_its_verdicts_and_has_the_failures_together(page, tmp_path):
    results = load(ROOT / "results/reference")
    results.definition["source"] = "A <paper>"
    visit(page, write_tables(results, tmp_path))
    own = [each for each in judge(results) if each.subject == "the paper's algorithm"]
    failed = [each for each in own if each.verdict == "not reproduced"]
    assert f"tests {len(own)} claims of A <paper>" in (text := find(page, ".first").text)
    assert f"{len(failed)} not reproduced" in text and bottom_of(page, ".first") < 800
    reasons = [item.text for item in page.find_elements(By.CSS_SELECTOR, "h3:first-of-type + ul li")]
    assert [reason.split(". ")[0] for reason in reasons] == [each.claim for each in failed]
    assert "over that of Bitset (setbench) is 1.03 at density 0.5. The threshold is at most" in reasons[0]
    assert not re.search("concise-paper|rbtree|and-in-place", " ".join(reasons))


def test_a_best_set_up_that_lost_a_member_is_renamed_and_marks_its_gaps(page, field):
    visit(page, field, ("no-competitor", "roaring"), ("no-competitor", "roaring-heap"))
    text = find(page, "#summary").text
    assert "best set-up" not in text and "the best of CRoaring" in text
    assert "†" in page.find_element(By.XPATH, "//*[@id='summary']//tr[th='AND']//button").text


def test_the_rival_comes_back_with_the_subject(page, field):
    visit(page, field)
    for subject, rival in ("roaring", "concise"), ("roaring-cow", "concise"), ("concise", BEST):
        Select(find(page, "[name=subject]")).select_by_value(subject)
        assert chosen(page, "rival") == rival


def test_back_undoes_a_choice_and_a_reset(page, drawn):
    def go(step, subject):
        page.execute_script(f"history.go({step})")
        WebDriverWait(page, 10).until(lambda _: chosen(page, "subject") == subject)

    visit(page, drawn)
    Select(find(page, "[name=subject]")).select_by_value("bitset")
    find(page, ".controls > button").click()
    assert chosen(page, "subject") == "concise"
    go(-1, "bitset")
    go(-1, "concise")
    go(1, "bitset")


def test_a_reload_keeps_the_readers_place(page, field):
    visit(page, field, ("rival", "bitset"))
    page.execute_script("scrollTo(0, 9000)")
    WebDriverWait(page, 10).until(lambda _: page.execute_script("return history.state.top") == 9000)
    page.refresh()
    WebDriverWait(page, 60).until(lambda _: page.find_elements(By.ID, "summary"))
    assert (page.execute_script("return scrollY"), chosen(page, "rival")) == (9000, "bitset")


def test_a_cells_detail_has_its_mean_and_on_a_phone_every_digit(page, field):
    resize(page, 400)
    visit(page, field)
    assert "cannot be worked out from summary.csv" in find(page, "#summary").text
    page.execute_script("arguments[0].click()",
                        page.find_element(By.XPATH, "//*[@id='summary']//tr[th='AND']//button"))
    value, low, high = (mean := mean_of(field, "and")).printed
    assert f"is {value}{mean.mark}, with a 95% interval of {low} to {high}." in find(page, "dialog > p").text
    assert page.execute_script("""
        const grid = document.querySelector("dialog .grid");
        const boxes = [grid, ...grid.querySelectorAll("td")];
        return boxes.filter(box => box.scrollWidth > box.clientWidth).length
        """) == 0


def test_without_the_jobs_another_operation_is_shown(page, field):
    visit(page, field, ("no-family", "Jobs"))
    assert "Nothing to show" not in find(page, "#measurements").text and chosen(page, "show") != "job"


def test_one_tick_leaves_the_sparse_workloads(page, field):
    visit(page, field)
    page.execute_script(UNFOLD)
    find(page, "input[value='Density from 1/16']").click()
    dense = sum(16 * w.values >= w.sets * (w.highest + 1) for w in field.workloads)
    assert f"switched off {dense} of {len(field.workloads)} workloads" in find(page, "#summary").text


def test_the_collections_say_which_family_they_count_in(field):
    families = [row["family"] for row in read_csv(field.folder / "tables/real-data-stored.csv")]
    summary = next(row for row in read_csv(field.folder / "tables/summary-roaring.csv")
                   if row["operation"] == "stored")
    assert families.count("Real data") == int(summary["Real data points"]) < len(families)
    assert (summary["subject"], summary["rival"], summary["unit"]) == ("concise", "best of roaring", "ratio")


def test_a_table_is_taken_as_it_was_chosen(page, field):
    visit(page, field, ("rival", "bitset"), ("no-operation", "or"))
    rows = {row["Operation"]: row for row in rows_in(taken(page, find(page, "#summary"), "CSV"))}
    mean = standings.summary_cell(field, "bitset", field.workloads, "and")
    assert "OR" not in rows and (rows["AND"]["rival"], rows["AND"]["unit"]) == ("Bitset (setbench)", "ratio")
    assert [rows["AND"][f"All{key}"] for key in ("", " low", " high", " wins")] == [*mean.estimate.printed,
                                                                                    mean.fields["wins"]]


def test_every_table_can_be_taken_with_its_citation_and_users_text_stays_text(page, drawn, tmp_path):
    visit(page, drawn)
    page.execute_script(UNFOLD)
    figures = page.find_elements(By.XPATH, "//figure[.//table]")
    sheets, floats = ([taken(page, figure, label) for figure in figures] for label in ("CSV", "LaTeX"))
    assert len(figures) > 8 and all("libconcise and setbench, version" in rows_in(each)[0]["cite"]
                                    for each in sheets)
    measured = rows_in(taken(page, find(page, "#measurements"), "CSV"))
    assert (measured[0]["Workload"], measured[0]["unit"]) == (f"'{HOSTILE}", "bytes per value")
    (tmp_path / "paper.tex").write_text("\\documentclass[twocolumn]{article}\\usepackage{booktabs,graphicx}"
                                        "\\begin{document}Text.\n" + "\\clearpage\n".join(floats)
                                        + "\\end{document}")
    assert "Overfull" not in run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper",
                                 cwd=tmp_path).text
    assert "@misc{software" in find(page, "pre").text


def test_drawing_again_changes_no_byte(tmp_path):
    out, contents = shutil.copytree(ROOT / "tests/released/0.1.0/run", tmp_path / "run"), []
    figures = [{"name": "plain", "sweep": "zipf"}, {"name": "old", "kind": "paper", "panels": [
        {"name": "panel", "sweep": "zipf", "operation": "payload"}]}]
    (tmp_path / "d.json").write_text(json.dumps({**manifest(out)["definition"], "figures": figures}))
    for seed in "12":
        setbench("plot", out, "--definition", tmp_path / "d.json", env={"PYTHONHASHSEED": seed})
        contents.append({path: path.read_bytes() for path in out.rglob("*") if path.is_file()})
    assert {"panel.pdf", "plain.pdf", "report.html"} <= {path.name for path in contents[0]}
    assert [path.name for path in contents[0] if contents[0][path] != contents[1][path]] == []
    assert not any(b"CreationDate" in data for data in contents[0].values())
