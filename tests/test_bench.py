"""The parts of `make bench` run, and say what they measured. Speed is not judged here."""
import json
import re

import pytest
from conftest import BUILD, ROOT, run, setbench, targets_of


@pytest.mark.parametrize("name", ["kernels", "roaring"])
def test_every_target_of_a_bench_definition_gets_a_figure(tmp_path, name):
    definition = json.loads((ROOT / f"experiments/bench/{name}.json").read_text())
    for sweep in definition["sweeps"]:
        sweep.update(workload=re.sub(r"n=\d+", "n=500", sweep["workload"]), x=sweep["x"][:2])
        sweep.update({"y": sweep["y"][:1]} if "y" in sweep else {})
    (tmp_path / "d.json").write_text(json.dumps(definition))
    (tmp_path / "data").mkdir()
    (tmp_path / "data/t.csv").write_text("a,b\nx,y\nx,z\nw,z\n")
    (tmp_path / "data/e.txt").write_text("1 2\n2 3\n1 3\n")
    (tmp_path / "data/jobs.specs").write_text("triangles:e.txt\nitemsets,support=1,layout=rows:e.txt\n")
    setbench("run", "--profile=quick", "--rounds=1", "--definition", tmp_path / "d.json", "--data",
             tmp_path / "data", "--out", tmp_path / "out")
    printed = targets_of(tmp_path / "out")
    assert all(claim["text"] in printed for claim in definition["claims"])
    unmeasured = [line for line in printed.splitlines() if line.startswith("  no data")]
    assert [line for line in unmeasured if not re.search("lemire|-avx2", line)] == []


def test_a_target_is_met_or_missed_by_its_figure(tmp_path):
    (tmp_path / "d.json").write_text(json.dumps({
        "sweeps": [{"name": "s", "workload": "uniform:n=99,density={x}", "x": [0.1, 0.2],
                    "measure": [{"competitors": ["sorted-array"], "operations": ["payload", "heap"]}]}],
        "claims": [{"text": "Bytes", "tests": [
            {"measure": "value", "of": ["sorted-array"], "operations": [operation], "sweeps": ["s"],
             "at_most": most} for operation, most in (("payload", 4), ("payload", 3.9), ("heap", 9))]}]}))
    setbench("run", "--definition", tmp_path / "d.json", "--operations=payload", "--out", tmp_path / "out")
    printed = targets_of(tmp_path / "out")
    assert re.findall("^  (met|MISSED|no data)", printed, re.M) == ["met", "MISSED", "no data"]
    assert "4.00 4.00" in printed


def findings_in(text):
    return re.findall(r"^  (met|MISSED|) +([a-z-]+) +(-?[\d.]+) +(\d+) +(\d+) +(\d+)  (\S+)$", text, re.M)


def test_the_search_judges_each_shape_by_its_own_times():
    text = run(BUILD / "shapes", 1, 1).text
    assert "portable against the paper's kernel: the worst of" in text and findings_in(text)
    assert any(verdict for verdict, *_ in findings_in(text))
    for verdict, _, ratio, ours, theirs, _, _ in findings_in(text):
        assert float(ratio) == pytest.approx((int(ours) - 100) / int(theirs), abs=0.01 + 2 * (
            1 + abs(float(ratio))) / int(theirs))
        assert not verdict or abs(float(ratio) - 1.2) < 0.01 or (verdict == "met") == (float(ratio) < 1.2)


def test_a_shape_gives_the_operands_that_it_names():
    shape = "words=20,cluster=31,gap=310,run=2,alike=1,sharing=1,aligned=1,wah=1"
    found = findings_in(run(BUILD / "shapes", 1, shape).text)
    assert {row[1] for row in found} == {"and", "or", "xor", "andnot", "and-count"}
    assert {row[6] for row in found} == {shape} and all(36 <= int(row[5]) <= 44 for row in found)


@pytest.mark.parametrize("words, cause", [
    ([], "usage"), (["x", "1"], "seed"), (["1", "0"], "seconds"), (["1", "nan"], "seconds"),
    (["1", "width=3"], "a shape must be"), (["1", "gap=0"], "a shape must be"),
    (["1", "gap"], "a shape must be")])
def test_the_search_refuses_bad_arguments(words, cause):
    assert cause in run(BUILD / "shapes", *words, status=1).errors
