"""Work that a structure puts off is charged to the call that caused it. The core is simulated."""
import shutil

import pytest
from conftest import BUILD, ROOT, read_csv, run, setbench_with, summary

SETS = "uniform:n=80,density=0.1,sets=4"
COMBINING, EDITING, LOOKUP, INDEXING = 30000, 3000, 300, 60000
INDEX_BYTES, POOL_BYTES = 4096, 1 << 20
BRISK = "--rounds=6", "--processes=6", "--slow-ms=60000", "--survey-ms=0", "--inputs=0.01"


@pytest.fixture(scope="module")
def program(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    for name in "home", "python":
        shutil.copy(BUILD / name, folder)
    return setbench_with(checkout, folder, ROOT / "tests/adapters/simulated.c")


def measure(program, out, names, operation, *flags, column="cycles", workload=SETS):
    run(program, "run", f"--workload={workload}", f"--competitors={names}", f"--operations={operation}",
        *BRISK, *flags, "--out", out)
    return {row["competitor"]: float(row[column]) for row in summary(out)}


@pytest.mark.parametrize("flags", [[], ["--count-results"]])
@pytest.mark.parametrize("operation, names, cycles", [
    ("or", "eager,lazy,indexed,uncounted,lazy-uncounted", COMBINING),
    ("or-in-place", "eager,buffered,uncounted", COMBINING),
    ("add", "eager,buffered,unsorted", EDITING)])
def test_the_same_work_takes_the_same_time_whenever_it_is_done(program, tmp_path, operation, names, cycles,
                                                               flags):
    found = measure(program, tmp_path, names, operation, *flags)
    assert found == pytest.approx(dict.fromkeys(names.split(","), cycles), rel=0.01)


def test_an_index_that_the_first_lookup_builds_is_charged_to_building_and_not_to_lookups(program, tmp_path):
    assert measure(program, tmp_path / "build", "eager,indexed", "build") == pytest.approx(
        {"eager": COMBINING / 80, "indexed": (COMBINING + INDEXING) / 80}, rel=0.01)
    assert measure(program, tmp_path / "contains", "eager,indexed", "contains") == pytest.approx(
        {"eager": LOOKUP, "indexed": LOOKUP}, rel=0.01)


def test_the_heap_has_a_lazy_index_and_a_pool(program, tmp_path):
    heap = measure(program, tmp_path, "eager,indexed,pooled", "heap", column="bytes")
    assert (heap["indexed"] - heap["eager"], heap["pooled"] - heap["eager"]) == (4 * INDEX_BYTES, POOL_BYTES)


def test_a_lazy_result_is_weighed_once_it_is_worked_out(program, tmp_path):
    sizes = measure(program, tmp_path, "eager,lazy", "or-result", column="bytes")
    assert sizes["lazy"] == sizes["eager"] > 3 * 2048


def test_a_job_takes_the_same_time_without_cardinality(program, tmp_path):
    (tmp_path / "t.csv").write_text("a\n" + "".join(f"v{row % 5}\n" for row in range(200)))
    (tmp_path / "q").write_text("a=v0,v1\na=v2,v3\n")
    names = "eager,uncounted,lazy-uncounted"
    found = measure(program, tmp_path / "out", names, "job",
                    workload=f"table,queries={tmp_path}/q:{tmp_path}/t.csv")
    assert found == pytest.approx(dict.fromkeys(names.split(","), 2 * COMBINING), rel=0.01)


def choose(program, out, names, mix):
    run(program, "choose", "uniform:n=200,density=0.01,sets=4", f"--mix={mix}", f"--competitors={names}",
        "--operations=heap", *BRISK[:-1], "--out", out)
    return {row["competitor"]: row for row in read_csv(out / "tables/choice.csv")}


@pytest.mark.parametrize("mix, names, cycles", [
    ("add=100", "eager,buffered,unsorted", EDITING),
    ("or=50,add=50", "eager,lazy,buffered,uncounted", (COMBINING + EDITING) / 2)])
def test_a_trace_is_charged_for_all_that_its_calls_put_off(program, tmp_path, mix, names, cycles):
    found = {name: 3 * float(row["ns"]) for name, row in choose(program, tmp_path, names, mix).items()}
    assert found == pytest.approx(dict.fromkeys(names.split(","), cycles), rel=0.01)


def test_a_trace_pays_for_an_index_that_its_edits_keep_discarding(program, tmp_path):
    """Half of the lookups follow an edit of their set, and each of those builds the index again."""
    rows = choose(program, tmp_path, "eager,indexed", "contains=50,add=50")
    plain = (LOOKUP + EDITING) / 2
    assert 3 * float(rows["eager"]["ns"]) == pytest.approx(plain, rel=0.01)
    assert 3 * float(rows["indexed"]["ns"]) == pytest.approx(plain + INDEXING / 4, rel=0.2)
