"""The method's rules, on competitors of known cost and a simulated core. No real time plays a part."""
import itertools
import json

import pytest
from conftest import (BUILD, ROOT, manifest, merged_with, read_csv, run, setbench, setbench_with, summary,
                      targets_of, write_collection)

from plots.results.reading import load

ALIKE = "uniform:n=300,density=0.1"
TRUE_CYCLES = {"steady": 3000, "twice": 6000, "lazy-table": 3000, "lazy-index": 3000, "slow-to-warm": 3000,
               "pausing": 3000}
NUMBERS = itertools.count()


@pytest.fixture(scope="module")
def measure(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    program = setbench_with(checkout, folder, ROOT / "tests/adapters/simulated.c")

    def rows_on(core, names, *flags, workload=ALIKE, operation="cardinality", out=None, **env):
        rows_on.out = out or folder / str(next(NUMBERS))
        rows_on.errors = run(
            program, "run", "--workload", workload, "--operations", operation,
            "--competitors", ",".join(names),
            "--rounds=12", "--processes=6", "--slow-ms=60000", "--wait-seconds=1000", *flags,
            "--out", rows_on.out, env={"CORE": core, **env}).errors
        return {row["competitor"]: row for row in summary(rows_on.out)}
    return rows_on


def figures(rows, column):
    return {name: float(row[column]) for name, row in rows.items()}


@pytest.mark.parametrize("core", ["quiet", "shared", "drifting", "preempted", "shared,drifting,preempted"])
def test_each_competitor_gives_its_true_figure_and_only_the_pausing_one_warns(measure, core):
    rows = measure(core, TRUE_CYCLES)
    assert figures(rows, "cycles") == pytest.approx(TRUE_CYCLES, rel=0.02)
    assert {name: row["warning"].split()[0] for name, row in rows.items() if row["warning"]} == {
        "pausing": "pauses"}
    if "drifting" not in core:
        assert figures(rows, "median") == pytest.approx({n: c / 3 for n, c in TRUE_CYCLES.items()}, rel=0.02)


@pytest.mark.parametrize("core", ["quiet", "preempted"])
def test_the_mean_has_the_competitors_own_pauses_and_no_others(measure, core):
    assert figures(measure(core, TRUE_CYCLES), "mean") == pytest.approx(
        {**{name: cycles / 3 for name, cycles in TRUE_CYCLES.items()}, "pausing": 2000}, rel=0.1)


def test_work_is_thrown_away_for_the_probes_and_never_for_being_slow(measure, tmp_path):
    assert figures(measure("quiet", ["pausing"], SETBENCH_SLICES=str(tmp_path / "s")), "disturbed") == {
        "pausing": 0}
    slices = read_csv(tmp_path / "s")
    assert {row["kept"] for row in slices} == {"1"} and max(float(row["ns"]) for row in slices) > 20e6
    assert 0.3 < float(measure("shared", ["steady"], "--inputs=0.001")["steady"]["disturbed"]) < 0.6


def test_the_trace_tells_kept_from_dropped_and_is_drawn(measure, tmp_path):
    measure("shared", ["steady"], SETBENCH_SLICES=str(tmp_path / "s"))
    most = {kept: max(float(row["cycles"]) / float(row["units"])
                      for row in read_csv(tmp_path / "s") if row["kept"] == kept) for kept in "01"}
    assert most == pytest.approx({"1": 3000, "0": 4350}, rel=0.03)
    setbench("slices", tmp_path / "s", tmp_path / "s.png")
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")
    refusal = setbench("slices", measure.out / "summary.csv", tmp_path / "t.png", status=1).errors
    assert "not as setbench wrote it" in refusal


def test_a_cell_that_never_met_quiet_keeps_its_figure_and_says_so_everywhere(measure):
    rows = measure("busy", ["steady", "twice"], "--wait-seconds=2")
    assert figures(rows, "median") == pytest.approx({"steady": 1450, "twice": 2900}, rel=0.01)
    assert {(row["status"], row["disturbed"], row["warning"]) for row in rows.values()} == {
        ("ok", "1", "busy core: only 0 of its 6 processes met a quiet moment")}
    assert manifest(measure.out)["warnings"] == {"busy core": 2}
    setbench("plot", measure.out)
    for name in "report.html", "evaluation.tex":
        assert "In 2 timed cells, a busy core may have" in (measure.out / name).read_text()
    assert "0.500‡" in (measure.out / "tables/ratios-twice.md").read_text()
    assert len(read_csv(measure.out / "tables/warnings.csv")) == 2


def processes_before_the_first_pass(measure, tmp_path):
    """These describe the competitors, and calibrate the probes."""
    measure("quiet", ["steady"], "--rounds=1", STARTS=str(tmp_path / "counted"))
    return len((tmp_path / "counted").read_text()) - 1


def test_cells_that_met_a_busy_spell_are_measured_again_in_paired_rounds(measure, tmp_path):
    spell = {"STARTS": str(tmp_path / "starts"),
             "BUSY_FROM": str(processes_before_the_first_pass(measure, tmp_path) + 3)}
    rows = measure("quiet", ["steady", "twice"], "--rounds=6", "--shard=1/1", **spell)
    assert {(row["processes"], row["warning"]) for row in rows.values()} == {("6", "")}
    assert figures(rows, "ci_high") == pytest.approx({"steady": 1000, "twice": 2000}, rel=0.01)
    records = list(map(json.loads, (measure.out / "journal.jsonl").read_text().splitlines()))
    assert [(record["pass"], len(record["cells"])) for record in records[6:]] == [
        (1, 2), (2, 2), (3, 2), (4, 2)]
    setbench("verify", measure.out)


def test_without_a_wait_budget_nothing_is_measured_again(measure, tmp_path):
    rows = measure("quiet", ["steady", "twice"], "--rounds=6", "--wait-seconds=0", STARTS=str(tmp_path / "s"),
                   BUSY_FROM=str(processes_before_the_first_pass(measure, tmp_path) + 3))
    assert {row["warning_codes"] for row in rows.values()} == {"busy-core"}


@pytest.mark.parametrize("name", ["slow-at-first", "cold-later", "long-at-first"])
def test_an_adapter_that_is_slow_for_its_first_200_ms_gets_its_true_figure(measure, tmp_path, name):
    row = measure("quiet", [name], "--inputs=0.001", STARTS=str(tmp_path / "starts"),
                  LATE_FROM=str(processes_before_the_first_pass(measure, tmp_path) + 2))[name]
    assert (float(row["ci_high"]), row["warning"]) == (pytest.approx(1000, rel=0.01), "")


def test_a_call_too_long_for_an_interval_within_its_budget_is_timed_once(measure):
    rows = measure("quiet", ["long-call"], "--inputs=0.001", "--cell-seconds=0.2", "--rounds=6")
    assert rows["long-call"]["processes"] == "1"


@pytest.mark.parametrize("seconds", [0, 2])
def test_the_wait_keeps_to_its_budget(measure, seconds):
    measure("busy", ["steady"], f"--wait-seconds={seconds}")
    known = manifest(measure.out)["conditions"]
    assert seconds / 2 <= known["waited_seconds"] <= seconds + 0.1 * known["seconds"] * bool(seconds)


@pytest.mark.parametrize("core, name, warning", [
    ("quiet", "never-warm", "still warming"), ("quiet", "long-call", ""),
    ("shared", "long-call", "busy core: its calls are too long"),
    ("preempted", "long-call", "busy core: only 0")])
def test_a_figure_that_cannot_be_vouched_for_says_why(measure, core, name, warning):
    row = measure(core, [name], "--inputs=0.001")[name]
    assert row["warning"].startswith(warning) and bool(row["warning"]) == bool(warning)
    if name == "long-call" and core != "shared":
        assert float(row["median"]) == pytest.approx(36e6, rel=0.01)


@pytest.mark.parametrize("core, cause", [("emulated", "a multiplication took 1.0"), ("coarse", "too coarse")])
def test_without_trusted_probes_every_moment_is_timed_and_the_run_says_so(measure, core, cause):
    rows = measure(f"{core},shared", ["steady", "twice"])
    assert {(row["cycles"], row["disturbed"], row["samples"]) for row in rows.values()} == {("", "", "12")}
    assert cause in measure.errors and cause in manifest(measure.out)["conditions"]["no_probes"]
    assert not load(measure.out).in_cycles
    setbench("plot", measure.out)
    assert all(cause in (measure.out / name).read_text() for name in ("report.html", "evaluation.tex"))


def test_a_run_that_began_on_a_busy_core_finds_the_true_floor(measure):
    rows = measure("tardy", ["steady", "twice"], "--rounds=24", "--processes=12")
    assert figures(rows, "cycles") == pytest.approx({"steady": 3000, "twice": 6000}, rel=0.01)
    assert manifest(measure.out)["conditions"]["probe_floor"] == pytest.approx(8000 / 9600, rel=0.01)


@pytest.mark.parametrize("first", [14, 50])
def test_a_spell_below_the_floor_does_not_spoil_the_rest_of_the_run(measure, tmp_path, first):
    rows = measure("shared", ["steady", "twice"], "--rounds=120", "--processes=60", "--survey-ms=0",
                   STARTS=str(tmp_path / "starts"), STALLS_FROM=str(first))
    assert len((tmp_path / "starts").read_text()) > 120
    assert figures(rows, "cycles") == pytest.approx({"steady": 3000, "twice": 6000}, rel=0.01)
    assert all(int(row["processes"]) >= 45 and not row["warning"] for row in rows.values())
    assert manifest(measure.out)["conditions"]["probe_floor"] == pytest.approx(8000 / 9600, rel=0.01)


def test_a_run_that_was_stopped_in_such_a_spell_goes_on_from_the_true_floor(measure):
    plan = "shared", ["steady", "twice"], "--rounds=40", "--processes=20", "--shard=1/1"
    measure(*plan)
    records = list(map(json.loads, (measure.out / "journal.jsonl").read_text().splitlines()))[:4]
    records[-1]["floor"] /= 1.3
    (measure.out / "journal.jsonl").write_text("".join(json.dumps(record) + "\n" for record in records))
    (measure.out / "manifest.json").write_text(json.dumps({**manifest(measure.out), "complete": False}))
    rows = measure(*plan, out=measure.out)
    assert "resuming" in measure.errors
    assert {(row["processes"], row["warning"]) for row in rows.values()} == {("20", "")}
    assert manifest(measure.out)["conditions"]["probe_floor"] == pytest.approx(8000 / 9600, rel=0.01)


def test_ratios_are_of_cycles(measure):
    measure("drifting", ["steady", "twice"])
    results = load(measure.out)
    ratio = results.ratio(results.workloads[0], "twice", "steady", "cardinality")
    assert (ratio.low, ratio.high) == pytest.approx((2, 2), rel=0.01)
    assert all(row["cycles"] for row in read_csv(measure.out / "samples.csv"))


@pytest.mark.parametrize("core", ["quiet", "shared,preempted"])
def test_every_set_of_a_collection_has_its_due_weight(measure, tmp_path, core):
    sizes = [1 + number ** 3 % 149 for number in range(100)]
    folder = write_collection(tmp_path / "sets", *(f"1-{size}" for size in sizes))
    row = measure(core, ["by-size"], workload=f"files:{folder}")["by-size"]
    assert (float(row["cycles"]), row["warning"]) == (pytest.approx(30 * sum(sizes), rel=0.02), "")


def test_a_job_is_probed_between_its_steps(measure, tmp_path):
    (tmp_path / "g.txt").write_text("".join(f"{a} {b}\n" for a, b in itertools.combinations(range(120), 2)))
    quiet, busy = (measure(core, ["steady"], "--rounds=6", workload=f"triangles:{tmp_path}/g.txt",
                           operation="job")["steady"] for core in ("quiet", "shared,preempted"))
    assert float(quiet["median"]) > 6e6
    assert (float(busy["cycles"]), busy["warning"]) == (pytest.approx(float(quiet["cycles"]), rel=0.02), "")


@pytest.mark.parametrize("flags, processes, samples", [
    ([], list(range(11)), 33), (["--slow-ms=0.001"], [0, 2, 4, 6, 8, 10], 6),
    (["--cell-seconds=1e-6"], [0], 2)])
def test_slow_cells_take_fewer_samples_spread_over_the_run(measure, flags, processes, samples):
    row = measure("quiet", ["steady"], "--rounds=33", "--processes=11", "--batch-ms=0.001", "--survey-ms=0",
                  *flags)["steady"]
    assert sorted({int(each["process"]) for each in read_csv(measure.out / "samples.csv")}) == processes
    assert (int(row["samples"]), bool(row["ci_low"])) == (samples, len(processes) >= 6)


@pytest.mark.parametrize("quiet, floors, median, processes, warns", [
    (6, [1] * 9, 10, 6, False), (5, [1] * 9, 10, 9, False), (4, [1] * 9, 25, 9, True),
    (9, [1.3] * 3 + [1] * 6, 10, 6, False)])
def test_disturbed_processes_count_only_where_the_quiet_ones_are_too_few(tmp_path, quiet, floors, median,
                                                                         processes, warns):
    row = merged_with(tmp_path, [
        {"samples": [10 if number < quiet else 20, 30], "quiet": [number < quiet, False], "floor": floor,
         "batches": [1, 1], "page_faults": [0, 0]} for number, floor in enumerate(floors)])
    assert (float(row["median"]), int(row["processes"]), bool(row["warning"])) == (median, processes, warns)


def test_make_bench_has_a_figure_for_each_known_cost(tmp_path):
    definition = ROOT / "experiments/bench/costs.json"
    run(BUILD / "costs/setbench", "run", "--profile=quick", "--rounds=1", "--definition", definition,
        "--out", tmp_path)
    printed = targets_of(tmp_path)
    assert {row["competitor"] for row in summary(tmp_path)} == set(TRUE_CYCLES)
    assert all(claim["text"] in printed for claim in json.loads(definition.read_text())["claims"])
    assert printed.count("no data") == (not summary(tmp_path)[0]["cycles"])
