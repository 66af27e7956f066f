"""No figure holds the cost of fresh pages, or else it says so."""
import csv
import json

import pytest
from conftest import (ROOT, merged_with, read_csv, run, setbench, setbench_with, summary, targets_of,
                      without_probes)

from plots.results.cautions import timing_cautions
from plots.results.reading import load

EQUAL_SETS = "uniform:n=10,density=1,sets=2"


@pytest.fixture(scope="module")
def program(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("allocating")
    return setbench_with(checkout, folder, ROOT / "tests/adapters/allocating.c")


def intersect(program, folder, name, *flags):
    """The samples, and the worker's peak memory after each call."""
    run(program, "run", "--workload", EQUAL_SETS, "--operations=and", "--competitors", name, "--processes=1",
        "--slow-ms=60000", "--cell-seconds=60", "--survey-ms=0", "--wait-seconds=0", *flags,
        "--out", folder / "out", env={"RECORD": str(folder / "peaks")})
    return read_csv(folder / "out/samples.csv"), list(map(int, (folder / "peaks").read_text().split()))


@pytest.mark.parametrize("name", ["zeroing", "zeroing_on_a_thread", "scattering", "shrinking"])
def test_a_repeated_operation_meets_no_new_pages_and_takes_no_more_memory(program, tmp_path, name):
    samples, peaks = intersect(program, tmp_path, name, "--rounds=150")
    assert sum(int(sample["page_faults"]) > 0 for sample in samples) <= 19
    assert peaks[-1] - peaks[-100] < 1024 and "faults" not in summary(tmp_path / "out")[0]["warning"]


def test_no_sample_is_taken_while_the_heap_still_grows(program, tmp_path):
    (sample,), peaks = intersect(program, tmp_path, "settling", "--rounds=1", "--batch-ms=50")
    assert len(peaks) - int(sample["batch"]) >= 40


def test_large_results_of_the_real_libraries_meet_no_new_pages(tmp_path):
    setbench("run", "--workload=uniform:universe=134217728,density=0.02,sets=3", "--operations=and,or",
             "--competitors=concise,roaring,bitset", "--rounds=6", "--processes=1", "--slow-ms=60000",
             "--wait-seconds=0", "--out", tmp_path)
    assert [("faults" in row["warning"], float(row["page_faults"]) < 50) for row in summary(tmp_path)] == [
        (False, True)] * 6


def test_a_caution_names_the_structures_that_are_shown_by_their_labels(tmp_path):
    setbench("run", "--profile=quick", "--workload=zipf:n=9,ratio=2", "--competitors=wah,bitset,sorted-array",
             "--operations=and", "--out", tmp_path / "out", env=without_probes(tmp_path))
    rows = [{**row, "warning_codes": "" if row["competitor"] == "bitset" else "page-faults"}
            for row in summary(tmp_path / "out")]
    with (tmp_path / "out/summary.csv").open("w", newline="") as file:
        csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
    cautions = timing_cautions(load(tmp_path / "out").about("sorted-array", ["bitset"]))
    [text] = [text for text in cautions if "page faults" in text]
    assert text.startswith("In 1 timed cell, ") and "Sorted array" in text and "WAH" not in text


def test_faults_that_never_stop_are_marked_wherever_the_figure_is_printed(program, tmp_path):
    measure = [{"competitors": ["remapping", "concise", "wah"], "operations": ["heap", "and"]}]
    panels = [{"sweep": "s", "operation": "and"}]
    (tmp_path / "d.json").write_text(json.dumps({
        "sweeps": [{"name": "s", "workload": "uniform:n={x},density=1,sets=2", "x": [10, 20],
                    "measure": measure}],
        "figures": [{"name": kind, "kind": kind, "panels": panels} for kind in ("sweep", "paper")],
        "claims": [{"text": "c", "tests": [{"of": ["remapping"], "over": ["wah"], "operations": ["and"],
                                            "sweeps": ["s"], "at_most": 1}]}]}))
    out = tmp_path / "out"
    run(program, "run", "--profile=quick", "--definition", tmp_path / "d.json", "--who=concise",
        "--against=remapping,wah", "--out", out, env=without_probes(tmp_path))
    warned = [row for row in summary(out) if row["warning"]]
    assert [(row["competitor"], row["operation"]) for row in warned] == [("remapping", "and")] * 2
    assert all(row["status"] == "ok" and float(row["page_faults"]) >= 1 for row in warned)
    setbench("plot", out)
    marked = {"s-and", "summary-remapping", "ratios-remapping", "ranking", "verdicts", "evidence",
              "headline"}
    for extension, mark in ("md", "‡"), ("tex", r"\ddagger"):
        texts = {path.stem: path.read_text() for path in out.glob(f"tables/*.{extension}")}
        assert {name for name, text in texts.items() if text.count(mark) > 1} == marked
        assert {name for name, text in texts.items() if "Page faults could explain" in text} == marked
    assert read_csv(out / "tables/s-and.csv")[0][next(
        key for key in read_csv(out / "tables/s-and.csv")[0] if key.endswith("warning"))] == "page faults"
    assert all((out / f"figures/{name}.svg").read_text().count("‡") >= 3
               for name in ("sweep", "paper", "space-time"))
    assert "In 2 timed cells, page faults" in (out / "report.html").read_text()
    assert "‡" in targets_of(out)
    run("pdflatex", "-halt-on-error", "evaluation.tex", cwd=out)


@pytest.mark.parametrize("faults, warning", [
    ([4] * 3, ""), ([6] * 3, "page faults could explain 12% of this time"), ([0, 0, 900], ""),
    ([900] * 3, "page faults could explain 100% of this time")])
def test_a_row_warns_when_faults_could_explain_over_a_tenth_of_its_median(tmp_path, faults, warning):
    row = merged_with(tmp_path, [{"samples": [1000.0], "batches": [1000], "page_faults": [count]}
                                 for count in faults])
    assert row["warning"] == warning and float(row["page_faults"]) == pytest.approx(sum(faults) / 3000)
