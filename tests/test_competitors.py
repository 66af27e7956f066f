"""Competitors that users add: good ones, absent ones and faulty ones."""
import json
import os
import re
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT, make, manifest, read_csv, run, setbench, setbench_with, summary

TEMPLATE = (ROOT / "competitors/template.c.txt").read_text()
FAULTS = {"wrong_member": "wrong-result", "wrong_later": "wrong-result", "crashes": "crashed",
          "changes_operand": "wrong-result", "exits": "crashed", "hangs": "timeout",
          "eats_memory": "out-of-memory", "reports_no_memory": "out-of-memory"}
LIMITS = ("--timeout-seconds", "2", "--memory-mb", "50")


@pytest.fixture(scope="module")
def faulty_setbench(checkout, tmp_path_factory):
    return setbench_with(checkout, tmp_path_factory.mktemp("faulty"), ROOT / "tests/faulty/faulty.c")


def test_each_fault_gets_its_status_while_the_others_finish(faulty_setbench, tmp_path):
    run(faulty_setbench, "run", "--profile=quick", "--cell-seconds=60", "--batch-ms=10", *LIMITS,
        "--out", tmp_path,
        "--workload=uniform:n=200,density=0.5", "--operations=heap,and,iterate",
        "--competitors", ",".join(["concise", *FAULTS]), status=3)
    for row in summary(tmp_path):
        expected = FAULTS.get(row["competitor"], "ok") if row["operation"] == "and" else "ok"
        assert row["status"] == expected, row
        assert bool(row["median"]) == (expected == "ok") != bool(row["reason"])
    setbench("plot", tmp_path)
    assert "This run failed" in (tmp_path / "report.html").read_text()
    assert "wrong_member" not in (tmp_path / "figures/space-time.svg").read_text()
    assert len(read_csv(tmp_path / "tables/not-ok.csv")) == len(FAULTS)


def test_the_conformance_suite_catches_each_fault(faulty_setbench, tmp_path):
    names = ["leaks", "retains_all", "spoils_other", "adds_nothing", "adds_sizes", "miscounts", "ranks_all",
             "takes_first", "takes_lowest", "selects_lowest", "decodes_backwards", "loads_nothing",
             "sums_sizes", "keeps_members", "drops_last", "writes_zeros", *FAULTS]
    report = run(faulty_setbench, "check", "--timeout-seconds=2", "--competitors", ",".join(names),
                 "--memory-mb=50", "--out", tmp_path, status=3).text
    assert f"0 passed, {len(names)} failed" in report and "wrong-result: leaks" in report
    for name, words in {"keeps_members": "not on set 0: too few members: 0 is missing",
                        "drops_last": "add-range on set 0: too few members: 61 is missing",
                        "writes_zeros": "store on set 2: .*: 0 is extra",
                        "takes_lowest": "a wrong answer for 0: .*|a wrong answer for 1: 0, and not none",
                        "miscounts": r"cardinality\(\) gives \d+, and not \d+",
                        "adds_sizes": "a wrong answer: 2, and not 1"}.items():
        assert re.search(f"^{name} +wrong-result: .*({words})$", report, re.M), name


@pytest.mark.parametrize("flags, status", [([], 0), (["--count-results"], 3)])
def test_results_are_counted_only_on_request(faulty_setbench, tmp_path, flags, status):
    run(faulty_setbench, "run", "--profile=quick", "--workload=uniform:n=50,density=0.5", *flags,
        "--competitors=miscounts", "--operations=and", "--out", tmp_path, status=status)
    assert summary(tmp_path)[0]["status"] == ("wrong-result" if flags else "ok")


def test_a_failed_check_goes_wherever_the_competitor_does(faulty_setbench, tmp_path):
    errors = run(faulty_setbench, "run", "--check", "--profile=quick", "--workload=uniform:n=50,density=0.5",
                 "--who=leaks", "--against=wah", "--operations=and", "--out", tmp_path, status=3).errors
    verdicts = manifest(tmp_path)["conformance"]
    assert verdicts["wah"] == "ok" and verdicts["leaks"].startswith("wrong-result: leaks ")
    assert "leaks failed conformance" in errors and manifest(tmp_path)["cells"] == {"ok": 2}
    setbench("plot", tmp_path)
    for name in "report.html", "evaluation.tex":
        assert "leaks failed conformance (wrong-result" in (tmp_path / name).read_text()
    for name in "ranking", "headline":
        assert "Failed conformance: leaks." in (tmp_path / f"tables/{name}.md").read_text()
    assert "leaks, failed conformance" in (tmp_path / "tables/ranking.md").read_text()


@pytest.mark.skipif(not Path("/proc/self/schedstat").exists(), reason="this kernel does not count the wait")
def test_time_in_which_others_have_its_core_is_not_held_against_a_competitor(faulty_setbench):
    on_one_core = {"preexec_fn": lambda: os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})}
    spinners = [subprocess.Popen(["sh", "-c", "while :; do :; done"], **on_one_core) for _ in range(5)]
    try:
        assert "1 passed" in run(faulty_setbench, "check", "--competitors=toils", "--timeout-seconds=0.7",
                                 **on_one_core).text
    finally:
        for spinner in spinners:
            spinner.kill()
            spinner.wait()


def test_a_check_against_a_rival_has_the_subject_too():
    assert setbench("check", "--against=wah").text.split()[:4] == ["concise", "ok", "wah", "ok"]


def test_a_run_in_which_nothing_was_timed_fails_and_says_why(faulty_setbench, tmp_path):
    for _ in "measuring", "finding it measured":
        errors = run(faulty_setbench, "run", "--profile=quick", "--workload=uniform:n=50,density=0.5",
                     "--competitors=crashes", "--operations=heap,and", "--out", tmp_path, status=4).errors
        assert "no timed cell succeeded. The first was crashes and: crashed: signal" in errors


def test_one_new_file_reaches_the_report(checkout, tmp_path):
    (checkout / "competitors/mine.c").write_text(TEMPLATE)
    (checkout / "competitors/My_Class.cpp").write_text(
        TEMPLATE.replace("competitor-cflags:", "competitor-cflags: -DNEEDED=1") + "int x = NEEDED;\n")
    (checkout / "competitors/absent.c").write_text(
        TEMPLATE.replace("competitor-headers:", "competitor-headers: not/here.h"))
    (tmp_path / "unlinked.c").write_text(TEMPLATE.replace("competitor-libs:", "competitor-libs: -lnone"))
    settings = ["PROFILE=quick", f"EXTRA_COMPETITORS={tmp_path / 'unlinked.c'}"]
    output = make(checkout, "experiments", *settings).text
    assert "2 skipped" in output or "3 skipped" in output  # a CPU may lack AVX2

    out = checkout / "results/latest"
    for name in "mine", "my_class":
        for path in "report.html", "tables/uniform-and.tex", "figures/field-zipf.svg":
            assert name in (out / path).read_text().replace("\\_", "_")
    statuses = {(row["competitor"], row["operation"], row["status"]) for row in summary(out)}
    assert {("mine", "and", "ok"), ("mine", "or", "unsupported"), ("list", "and-in-place", "ok")} <= statuses
    page = (out / "report.html").read_text()
    for caution in "Quick profile", "not/here.h was not found", "cannot link -lnone":
        assert caution in page
    assert "over that of CRoaring (best set-up)" in page and ("roaring-plain", "and", "ok") in statuses
    for panel in "abcdef":
        assert all((out / f"figures/fig4{panel}.{kind}").stat().st_size for kind in ("pdf", "svg", "png"))
    legend = (out / "figures/fig4c.svg").read_text()
    assert all(name in legend for name in ("CONCISE", "BitSet", "TreeSet")) and "rbtree" not in legend
    assert manifest(out)["conformance"]["mine"] == "ok"
    assert "not measured" not in (out / "tables/evidence.csv").read_text()

    # A changed competitor must never be shown with these rows.
    (checkout / "competitors/mine.c").write_text(TEMPLATE.replace("< a->values[i]", "+ 1 <= a->values[i]"))
    assert "in: build" in make(checkout, "experiments", *settings, f"OUT={out}", status=2).errors
    for name in "mine.c", "My_Class.cpp", "absent.c":
        (checkout / "competitors" / name).unlink()
    make(checkout, "build/setbench")
    assert "mine" not in run(checkout / "build/setbench", "list").text


def test_a_users_competitor_replaces_a_built_in_one_of_its_name(checkout, tmp_path):
    (tmp_path / "bitset.c").write_text(TEMPLATE)
    listed = run(setbench_with(checkout, tmp_path, tmp_path / "bitset.c"), "list", "--details")
    (line,) = [line for line in listed.text.splitlines() if line.startswith("bitset")]
    assert "a few words for the report" in line and "your bitset replaces" in listed.errors


def test_a_sweep_of_ones_own_needs_no_c(checkout, tmp_path):
    example = re.search(r"```json(.*?)```", (ROOT / "docs/definitions.md").read_text(), re.S)[1]
    (tmp_path / "mine.json").write_text(example)
    out = tmp_path / "it's $(shell touch x) `touch x`"
    make(checkout, "experiments", "PROFILE=quick", f"DEFINITION={tmp_path / 'mine.json'}", f"OUT={out}")
    assert (out / f"figures/{json.loads(example)['figures'][0]['name']}.pdf").exists()
    assert not (checkout / "x").exists()
    measured = (out / "summary.csv").read_bytes()
    (out / "report.html").unlink()
    make(checkout, "plots", f"OUT={out}")
    assert (out / "report.html").exists() and (out / "summary.csv").read_bytes() == measured
