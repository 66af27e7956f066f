"""`make overview`: runs side by side."""
import json
import os
import shutil
import statistics
import sys

import pytest
from conftest import BUILD, ROOT, make, setbench, summary

from plots.figures.overview import ticks_within

NAMES = ["concise", "roaring", "roaring-plain"]
DEFINITION = {"baseline": "concise", "sweeps": [
    {"name": "runs", "workload": "markov:n=900,density=0.1,cluster={x}", "x": [2, 5, 50],
     "measure": [{"competitors": NAMES, "operations": ["heap", "and", "xor"]}]},
    {"name": "queries", "workload": ["ssb:scale=0.01,query=1.1", "ssb:scale=0.01,query=2.1"],
     "measure": [{"competitors": NAMES, "operations": ["job"]}]}]}


def measure(folder, *flags):
    (folder / "d.json").write_text(json.dumps(DEFINITION))
    setbench("run", "--profile=quick", "--definition", folder / "d.json", "--out", folder / "out", *flags)
    return folder / "out"


@pytest.fixture(scope="module")
def portable(tmp_path_factory):
    return measure(tmp_path_factory.mktemp("portable"), "--isa=portable")


def test_each_run_is_a_column_of_means_against_the_rivals_best_set_up(portable, tmp_path):
    text = setbench("overview", "--out", tmp_path, portable, measure(tmp_path)).text
    header, _, *rows = [[cell.strip(" *▲") for cell in line.split("|")[1:-1]]
                        for line in text.splitlines()[2:]]
    assert header[:3] == ["", "Workloads", "portable"] and len(header) == 4
    assert [row[:2] for row in rows] == [["Job: Star schema", "2"], ["Heap size", "3"], ["AND", "3"]]
    heap = {name: [int(row["bytes"]) for row in summary(portable)
                   if (row["competitor"], row["operation"]) == (name, "heap")] for name in NAMES}
    expected = statistics.geometric_mean(ours / min(theirs) for ours, *theirs in zip(*heap.values()))
    assert float(rows[1][2]) == pytest.approx(expected, rel=0.006)
    assert (tmp_path / "overview.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("flag", ["--seed=2", "--parts=runs", "--who=roaring"])
def test_runs_that_differ_in_more_than_the_machine_are_refused(portable, tmp_path, flag):
    errors = setbench("overview", "--out", tmp_path, portable, measure(tmp_path, flag), status=1).errors
    assert "cannot stand beside" in errors and not (tmp_path / "overview.png").exists()


def test_a_first_python_without_matplotlib_is_named_and_make_does_not_use_it(portable, tmp_path):
    bare = tmp_path / "python3"
    bare.write_text(f'#!/bin/sh\nexec {sys.executable} -S "$@"\n')
    bare.chmod(0o755)
    errors = setbench("overview", "--out", tmp_path, portable, env={"PYTHON": str(bare)}, status=1).errors
    assert "has no matplotlib" in errors and "Traceback" not in errors

    odd = shutil.copytree(portable, tmp_path / "it's$(error)`false`*")
    text = make(ROOT, "overview", f"RUNS={portable} {odd}", f"OUT={tmp_path}/a b", f"BUILD={BUILD}",
                f"PYTHON={sys.executable}", env={"PATH": f"{tmp_path}:{os.environ['PATH']}"}).text
    assert "| Job: Star schema | 2 |" in text and (tmp_path / "a b/overview.png").exists()


def test_a_long_axis_is_labelled_only_at_its_decades():
    assert ticks_within(12) == pytest.approx([0.1, 0.2, 0.5, 1, 2, 5, 10])
    assert ticks_within(1500) == pytest.approx([0.001, 0.01, 0.1, 1, 10, 100, 1000])


def test_make_asks_for_the_runs():
    assert "usage: make overview RUNS=" in make(ROOT, "overview", status=2).errors
