"""The harness draws so many inputs that a CPU cannot learn them, and leaves a SPEC's own sets alone."""
import collections
import random

import pytest
from conftest import ROOT, manifest, setbench, summary, write_collection

ONCE = "--rounds=1", "--survey-ms=0", "--wait-seconds=0"
SMALL = "uniform:universe=524288,density=0.02,sets=4"


def measure(out, workload, operations, *flags):
    setbench("run", f"--workload={workload}", "--competitors=sorted-array", f"--operations={operations}",
             *ONCE, *flags, "--out", out)
    return {row["operation"]: row for row in summary(out)}


def lookups_in(folder, workload, *flags, operation="contains"):
    """Returns the set and the value of each lookup in one pass over the inputs."""
    setbench("cell", "--adapter", ROOT / "tests/adapters/lookup_log.c", "--competitor=lookup-log",
             f"--operation={operation}", f"--workload={workload}", "--seconds=0", *flags,
             env={"RECORD": str(folder / "log")})
    lines = (line.split() for line in (folder / "log").read_text().splitlines())
    return [((int(size), int(first)), int(value)) for size, first, value in lines]


@pytest.fixture
def unequal(tmp_path):
    return write_collection(tmp_path / "sets", "0-899", "5000-5089", "1000000-1000009")


def shares_of_sizes(lookups):
    counts = collections.Counter(size for (size, _), _ in lookups)
    return {size: count / len(lookups) for size, count in counts.items()}


def test_a_million_lookups_pick_their_sets_in_a_random_order(tmp_path, unequal):
    lookups = lookups_in(tmp_path, f"files:{unequal}")
    assert len(lookups) == pytest.approx(2 ** 20, rel=0.001) and len(set(lookups)) > 400000
    assert shares_of_sizes(lookups) == pytest.approx(dict.fromkeys([900, 90, 10], 1 / 3), abs=0.005)
    repeats = sum(before[0] == after[0] for before, after in zip(lookups, lookups[1:]))
    assert repeats / len(lookups) == pytest.approx(1 / 3, abs=0.005)


def test_the_lookups_of_a_table_pick_their_sets_by_size(tmp_path):
    (tmp_path / "t.csv").write_text("kind\n" + "usual\n" * 450 + "rare\n" * 50)
    lookups = lookups_in(tmp_path, f"table:{tmp_path}/t.csv", "--inputs=0.1")
    assert shares_of_sizes(lookups) == pytest.approx({450: 0.9, 50: 0.1}, abs=0.01)


@pytest.mark.parametrize("pick, shares", [("size", [0.9, 0.09, 0.01]), ("even", [1 / 3] * 3)])
def test_a_trace_picks_its_sets_as_it_is_told(tmp_path, unequal, pick, shares):
    lookups = lookups_in(tmp_path, f"files:{unequal}", "--mix=contains=100", f"--pick={pick}",
                         "--inputs=0.05", operation="mix")
    assert shares_of_sizes(lookups) == pytest.approx(dict(zip([900, 90, 10], shares)), abs=0.01)


def test_small_generated_sets_are_timed_with_further_ones_and_weighed_alone(tmp_path):
    rows = measure(tmp_path / "timed", SMALL, "heap,or-result,and,iterate,union-many")
    alone = measure(tmp_path / "weighed", SMALL, "heap,or-result")
    timed, weighed = (manifest(tmp_path / name)["workloads"][0] for name in ("timed", "weighed"))
    assert (timed["sets"], timed["sha256"]) == (4, weighed["sha256"]) and timed["timed_sets"] == 100
    assert {name: int(row["inputs"]) for name, row in rows.items()} == {
        "heap": 4, "or-result": 3, "and": 99, "iterate": 100, "union-many": 25}
    assert all(rows[name]["bytes"] == alone[name]["bytes"] for name in alone)


def test_the_further_sets_are_those_that_a_greater_count_gives(tmp_path):
    few, many = (measure(tmp_path / count, SMALL.replace("=4", f"={count}"), "and")["and"]
                 for count in ("4", "100"))
    assert few["checksum"] == many["checksum"]


def test_where_further_sets_would_cost_a_bitset_too_much_there_are_further_pairs(tmp_path):
    rows = measure(tmp_path, "uniform:n=1000,density=0.000004", "and,iterate")
    assert int(rows["iterate"]["inputs"]) == 17 and int(rows["and"]["inputs"]) > 64


def test_a_collection_keeps_its_successive_pairs(tmp_path, unequal):
    assert measure(tmp_path / "out", f"files:{unequal}", "or", "--inputs=8")["or"]["inputs"] == "2"


def test_a_table_of_many_sets_has_a_pair_for_each_and_the_factor_multiplies_them(tmp_path):
    draw = random.Random(1)
    (tmp_path / "t.csv").write_text("a,b\n" + "".join(f"{draw.randrange(700)},{draw.randrange(300)}\n"
                                                      for _ in range(20000)))
    usual, half = (measure(tmp_path / factor, f"table:{tmp_path}/t.csv", "and", f"--inputs={factor}")["and"]
                   for factor in ("1", "0.5"))
    assert int(usual["inputs"]) == 2 * int(half["inputs"]) == 32768
    assert int(usual["result_values"]) >= 32768


def test_inputs_do_not_depend_on_the_other_operations(tmp_path):
    (tmp_path / "t.csv").write_text("a,b,c\n" + "".join(f"{row % 7},{row % 11},{row % 3}\n"
                                                        for row in range(500)))
    operations = "and,and-small,intersect-many,rank,select,add,add-range"
    together = measure(tmp_path / "all", f"table:{tmp_path}/t.csv", operations, "--inputs=0.01")
    for name, row in together.items():
        alone = measure(tmp_path / name, f"table:{tmp_path}/t.csv", name, "--inputs=0.01")[name]
        assert (alone["checksum"], alone["status"]) == (row["checksum"], row["status"])


def test_compare_names_the_cells_whose_inputs_differ_and_leaves_them_out(tmp_path):
    for factor in "0.01", "0.02":
        measure(tmp_path / factor, "uniform:n=50000,density=0.1", "payload,or,contains", f"--inputs={factor}")
    told = setbench("compare", tmp_path / "0.01", tmp_path / "0.02").text
    assert told.startswith("PASS") and " 2 cells " in told and "Not compared: 1 cell of `contains`" in told
