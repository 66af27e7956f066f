"""The parts of `make bench` run, and say what they measured. Speed is not judged here."""
import json
import re

import pytest
from conftest import BUILD, ROOT, plots, run, setbench


@pytest.mark.parametrize("name", ["bench", "bench-roaring"])
def test_every_target_of_a_bench_definition_gets_a_figure(tmp_path, name):
    definition = json.loads((ROOT / f"experiments/{name}.json").read_text())
    for sweep in definition["sweeps"]:
        sweep.update(workload=re.sub(r"n=\d+", "n=500", sweep["workload"]), x=sweep["x"][:2])
        sweep.update({"y": sweep["y"][:1]} if "y" in sweep else {})
    (tmp_path / "d.json").write_text(json.dumps(definition))
    (tmp_path / "data").mkdir()
    (tmp_path / "data/t.csv").write_text("a,b\nx,y\nx,z\nw,z\n")
    (tmp_path / "data/e.txt").write_text("1 2\n2 3\n1 3\n")
    (tmp_path / "data/jobs.specs").write_text("triangles:e.txt\nitemsets,support=1:e.txt\n")
    setbench("run", "--profile=quick", "--rounds=1", "--definition", tmp_path / "d.json", "--data",
             tmp_path / "data", "--out", tmp_path / "out")
    printed = plots("targets", tmp_path / "out").text
    assert all(claim["text"] in printed for claim in definition["claims"])
    unmeasured = [line for line in printed.splitlines() if line.startswith("  no data")]
    assert [line for line in unmeasured if not re.search("lemire|-avx2", line)] == []


def test_a_target_is_met_or_missed_by_its_figure(tmp_path):
    (tmp_path / "d.json").write_text(json.dumps({
        "sweeps": [{"name": "s", "workload": "uniform:n=99,density={x}", "x": [0.1, 0.2],
                    "measure": [{"competitors": ["sorted-array"], "operations": ["payload"]}]}],
        "claims": [{"text": "Bytes", "tests": [
            {"measure": "value", "of": ["sorted-array"], "operations": [operation], "sweeps": ["s"],
             "at_most": most} for operation, most in (("payload", 4), ("payload", 3.9), ("heap", 9))]}]}))
    setbench("run", "--definition", tmp_path / "d.json", "--out", tmp_path / "out")
    printed = plots("targets", tmp_path / "out").text
    assert re.findall("^  (met|MISSED|no data)", printed, re.M) == ["met", "MISSED", "no data"]
    assert "4.00 4.00" in printed


def test_growth_judges_each_call_by_its_own_times():
    rows = re.findall(r"^  (met|MISSED) .* ([\d.]+) +[\d.]+ +([\d.]+) +([\d.]+)  \(.+: at most ([\d.]+)\)",
                      run(BUILD / "growth").text, re.M)
    assert len(rows) >= 14
    for verdict, *numbers in rows:
        first, last, factor, most = map(float, numbers)
        assert factor == pytest.approx(last / first, rel=0.15, abs=0.1)
        assert abs(factor - most) < 0.1 or (verdict == "met") == (factor < most)
