"""The trace of calls that `setbench choose` replays."""
import random
import shutil

import pytest
from conftest import ROOT, bare_manifest, manifest, read_csv, setbench, summary

ONCE = "--profile=quick", "--rounds=1", "--operations=heap"
DRAW = random.Random(7)
CALLABLE = [name for name, row in bare_manifest()["operations"].items()
            if not row["is_size"] and row["operands"] != "trace"]


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("trace") / "t.csv"
    path.write_text("city,size,year\n" + "".join(
        f"c{DRAW.randrange(30)},{DRAW.choice('SML')},{DRAW.randrange(1990, 2000)}\n" for _ in range(3000)))
    return f"table:{path}"


def replay(out, spec, mix, names, *flags):
    setbench("choose", spec, f"--mix={mix}", f"--competitors={names}", *ONCE, *flags, "--out", out)
    return {(row["competitor"], row["operation"]): row for row in summary(out)}


def test_a_mix_may_have_every_timed_operation_and_the_queries_see_the_edits(table, tmp_path):
    shares = dict.fromkeys([*CALLABLE, "queries"], 2)
    shares["contains"] += 100 - sum(shares.values())
    rows = replay(tmp_path, table, ",".join(f"{name}={share}" for name, share in shares.items()),
                  "concise,wah,roaring,sorted-array")
    statuses = {name: {rows[name, operation]["status"] for operation in ("mix", "mix-heap")}
                for name in ("concise", "wah", "roaring", "sorted-array")}
    assert statuses == {"concise": {"ok"}, "wah": {"ok"}, "roaring": {"ok"}, "sorted-array": {"unsupported"}}


@pytest.mark.parametrize("spec, mix", [
    ("kronecker:scale=8,degree=4", "job=100"), ("uniform:n=50,density=1,sets=1", "add=50,and=50"),
    ("uniform:n=3,density=0.5,sets=2", "remove=90,select=5,rank=5"),
    ("uniform:n=500,density=0.1,overlap=0.9", "intersect-many=50,append=50")])
def test_awkward_workloads_have_a_trace(tmp_path, spec, mix):
    assert replay(tmp_path, spec, mix, "concise")["concise", "mix"]["status"] == "ok"


def test_memory_is_weighed_after_the_edits(tmp_path):
    """A sorted array that was built to fit has to grow, and one that is only read does not."""
    for mix, has_grown in ("add=50,contains=50", True), ("and=50,contains=50", False):
        rows = replay(tmp_path / mix, "uniform:n=4000,density=0.01", mix, "sorted-array")
        before, after = (int(rows["sorted-array", name]["bytes"]) for name in ("heap", "mix-heap"))
        assert (after > before, after >= before) == (has_grown, True)
        assert int(read_csv(tmp_path / mix / "tables/choice.csv")[0]["bytes"]) == after


def test_a_seed_gives_the_same_trace_and_another_seed_another(table, tmp_path):
    first, again, other = (replay(tmp_path / name, table, "rank=40,or=40,add=20", "concise", f"--seed={seed}")
                           ["concise", "mix"]["checksum"] for name, seed in (("a", 1), ("b", 1), ("c", 2)))
    assert first == again != other


@pytest.mark.parametrize("old, new, mix", [
    ("set->values[i] == value)", "set->values[i] == value && (i < 100 || set->size < 201))",
     "add=50,contains=50"),
    ("c->append = c->add = insert;", "c->append = insert;\n    c->add = add_late_ones_wrongly;", "add=100")])
def test_a_fault_that_shows_only_after_edits_is_a_wrong_result(tmp_path, old, new, mix):
    text = (ROOT / "tests/adapters/lookup_log.c").read_text().replace("../../", f"{ROOT}/").replace(old, new)
    (tmp_path / "log.c").write_text(text.replace("COMPETITOR(", """
        bool add_late_ones_wrongly(void *set, uint32_t value) {
            return insert(set, value + (((value_array *)set)->size == 210 ? 1000000 : 0));
        }
        COMPETITOR("""))
    for operation in "mix", "mix-heap":
        told = setbench("cell", "--adapter", tmp_path / "log.c", "--competitor=lookup-log", f"--mix={mix}",
                        f"--operation={operation}", "--workload=uniform:n=200,density=0.1", "--seconds=0",
                        status=3).errors
        assert "wrong-result" in told and "the trace" in told


def test_a_share_too_small_for_any_trace_is_refused(tmp_path):
    refusal = setbench("choose", "uniform:n=100000,density=0.1", "--mix=or=99.9999,add=0.0001", *ONCE,
                       "--competitors=concise", "--out", tmp_path, status=1).errors
    assert "raise the smallest" in refusal


def test_a_choice_of_the_last_release_opens_and_is_measured_again_as_a_trace(tmp_path):
    released = ROOT / "tests/released/0.4.0"
    old = shutil.copytree(released / "choice", tmp_path / "old")
    assert "needs a measurement" in setbench("plot", old).text
    assert (old / "tables/collections-add.csv").exists()
    setbench("choose", old, "--mix=contains=50,and=50")
    assert all(row["ns"] for row in read_csv(old / "tables/choice.csv"))
    setbench("rerun", old, "--data", released, "--out", tmp_path / "new")
    assert manifest(tmp_path / "new")["workloads"][0]["sha256"] == manifest(old)["workloads"][0]["sha256"]
    medians = {row["competitor"]: row["median"] for row in summary(tmp_path / "new")
               if row["operation"] == "mix"}
    assert {row["competitor"]: float(row["ns"]) for row in read_csv(tmp_path / "new/tables/choice.csv")} == {
        name: pytest.approx(float(median), rel=1e-5) for name, median in medians.items()}
