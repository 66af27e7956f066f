"""`make compare`, on a run and on copies of it that are changed in one way."""
import csv
import json
import re
import shutil

import pytest
from conftest import ROOT, manifest, read_csv, run, setbench, summary

MEASURE = [{"competitors": ["concise", "roaring"], "operations": ["payload", "and"]}]
DEFINITION = {"sweeps": [{"name": "s", "workload": "zipf:n=500,ratio={x}", "x": [2, 9], "measure": MEASURE}],
              "claims": [{"text": "Within reach", "tests": [
                  {"of": ["roaring"], "over": ["concise"], "operations": ["and"], "sweeps": ["s"],
                   "at_most": 1e4}]}]}


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    (folder / "d.json").write_text(json.dumps(DEFINITION))
    setbench("run", "--profile=quick", "--cell-seconds=60", "--definition", folder / "d.json", "--out",
             folder / "out")
    return folder / "out"


def write_csv(path, rows):
    with open(path, "w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture
def changed(plain, tmp_path):
    """A copy whose rows of one operation and these competitors have new fields, or slower times."""
    def change(operation, names=("roaring",), factor=1, **fields):
        out = shutil.copytree(plain, tmp_path / "other")
        rows, samples = summary(out), read_csv(out / "samples.csv")
        for row in (row for row in rows if row["operation"] == operation and row["competitor"] in names):
            row.update({key: float(row[key]) * factor for key in ("median", "ci_low", "ci_high", "cycles")
                        if row[key]})
            row.update(fields)
            for sample in (sample for sample in samples if sample["cell"] == row["cell"]):
                sample.update({key: float(sample[key]) * factor
                               for key in ("value", "cycles") if sample[key]})
        write_csv(out / "summary.csv", rows)
        write_csv(out / "samples.csv", samples)
        return out
    return change


def test_a_run_passes_against_itself(plain):
    verdict = run("make", "compare", f"A={plain}", f"B={plain}", "TOLERANCE=1%", cwd=ROOT).text
    assert "Ratios: 0 of 2 pairs" in verdict and "Times: 0 of 4 pairs" in verdict and "PASS" in verdict
    assert "(+0%)" in verdict and "Verdicts" not in verdict and "moved by +0% on average.\n" in verdict


@pytest.mark.parametrize("fields, cause", [({"bytes": "1"}, "bytes against"),
                                           ({"checksum": "x"}, "checksum")])
def test_any_other_size_or_checksum_fails(plain, changed, fields, cause):
    verdict = setbench("compare", plain, changed("payload", **fields), status=1).text
    assert "FAIL: 2 cells" in verdict and cause in verdict


@pytest.mark.parametrize("status", ["crashed", "timeout", "out-of-memory"])
def test_a_cell_that_broke_down_fails_and_one_that_recovered_does_not(plain, changed, status):
    broken = changed("and", status=status)
    assert f"ok, then {status}" in setbench("compare", plain, broken, status=1).text
    assert f"{status}, then ok" in setbench("compare", broken, plain).text


def test_timings_are_reported_and_fail_only_past_a_tolerance(plain, changed):
    slower = changed("and", factor=1e9)
    verdict = setbench("compare", plain, slower).text
    assert "Ratios: 2 of 2 pairs" in verdict and "Within reach: reproduced, then not reproduced" in verdict
    assert "s, concise / roaring, and: " in verdict and "(-100%, beyond their intervals)" in verdict
    assert "5 timings moved" in setbench("compare", "--tolerance=0.5", plain, slower, status=1).text
    assert "PASS" in setbench("compare", "--tolerance=1e13%", plain, slower).text


@pytest.mark.parametrize("names", [("concise",), ("roaring",), ("concise", "roaring")])
def test_a_gain_never_fails(plain, changed, names):
    verdict = setbench("compare", "--tolerance=25%", plain, changed("and", names, 1e-6)).text
    assert verdict.startswith("PASS") and "Gains, which fail nothing" in verdict


def test_a_size_may_shrink_with_other_code_but_not_grow(plain, changed):
    smaller, found = changed("payload", bytes="1"), manifest(plain)
    found["competitors"][1]["fingerprint"] = "other"
    (smaller / "manifest.json").write_text(json.dumps(found))
    assert " bytes, then 1" in setbench("compare", plain, smaller).text
    assert "1 bytes against" in setbench("compare", smaller, plain, status=1).text


def test_a_slowdown_of_all_fails_only_on_the_same_cpu(plain, changed):
    slower = changed("and", ("concise", "roaring"), 1e9)
    assert "4 timings moved" in setbench("compare", "--tolerance=50%", plain, slower, status=1).text
    (slower / "manifest.json").write_text(json.dumps({**manifest(slower), "machine": {"cpu": "another"}}))
    verdict = setbench("compare", "--tolerance=50%", plain, slower).text
    assert "CPUs differ" in verdict and "The times moved" not in verdict


@pytest.mark.parametrize("factor, shift", [
    (4, "+100% on average, from +0% for concise to +300% for roaring."),
    (0.25, "-50% on average, from -75% for roaring to +0% for concise.")])
def test_an_uneven_shift_of_the_times_is_named(plain, changed, factor, shift):
    assert f"  The times moved by {shift}\n" in setbench("compare", plain, changed("and", factor=factor)).text


def test_the_verdict_comes_first_and_then_what_changed(plain, changed):
    other, found = changed("and", factor=7), manifest(plain)
    found["competitors"][1].update(version="9.9", kernel="sve", flags="-O0")
    found["build"]["compiler"], found["machine"]["cpu"] = "newcc 1", "another"
    (other / "manifest.json").write_text(json.dumps(found))
    verdict, heading, rival, cpu, compiler, *rest = setbench("compare", plain, other).text.splitlines()
    assert verdict.startswith("PASS") and heading == "Between the runs:"
    assert re.fullmatch("  roaring: version .*, then 9.9; instruction set .*, then sve; own flags none, "
                        "then -O0", rival)
    assert cpu.endswith("then another") and compiler.endswith("then newcc 1")
    assert "concise / roaring" not in "".join(rest[:rest.index("Competitors that changed:")])


def with_manifest(plain, folder, change):
    other, found = shutil.copytree(plain, folder / "other"), manifest(plain)
    change(found)
    (other / "manifest.json").write_text(json.dumps(found))
    return other


@pytest.mark.parametrize("change, line", [
    (lambda m: m["settings"].update(count_results=True, rounds=7),
     "settings: rounds 6, then 7; count_results no, then yes"),
    (lambda m: m["definition"].update(counted=["and"]), "settings: counted none, then and"),
    (lambda m: m["build"].update(allocator="jemalloc 9.9"), ", then jemalloc 9.9"),
    (lambda m: m["machine"].update(cpu="another"), ", then another"),
    (lambda m: m["competitors"][1].update(fingerprint="abcdef012"), ", then abcdef0\n"),
    (lambda m: [entry.update(fingerprint="a") for entry in m["competitors"]],
     "every competitor's fingerprint"),
    (lambda m: m["build"].update(fingerprint="a"), "the build's fingerprint "),
    (lambda m: m.update(conformance={"roaring": "crashed: why"}, conformance_statuses={"roaring": "crashed"}),
     "other: roaring failed conformance")])
def test_each_difference_is_named(plain, tmp_path, change, line):
    verdict = setbench("compare", plain, with_manifest(plain, tmp_path, change)).text
    assert line in verdict and "The set-up is the same" not in verdict


def test_a_floor_that_is_too_high_is_named(plain, tmp_path):
    low, high = (with_manifest(plain, tmp_path / name, lambda m: m["conditions"].update(probe_floor=floor))
                 for name, floor in (("a", 0.9), ("b", 1.2)))
    assert f"{high} never met a quiet core: its probe's floor is 1.2" in setbench("compare", high, low).text


def test_another_heap_size_names_the_allocators(tmp_path):
    setbench("run", "--workload=zipf:n=9,ratio=2", "--competitors=wah", "--operations=heap", "--out",
             tmp_path / "a")
    other = with_manifest(tmp_path / "a", tmp_path, lambda m: m["build"].update(allocator="jemalloc 9, x"))
    write_csv(other / "summary.csv", [{**row, "bytes": "1"} for row in summary(other)])
    assert " and jemalloc 9)" in setbench("compare", tmp_path / "a", other, status=1).text


def test_a_run_that_was_slow_as_a_whole_is_named_whichever_it_is(plain, changed):
    slower = changed("and", ("concise", "roaring"), 1.4)
    for pair in (plain, slower), (slower, plain):
        assert f"{slower} was slow as a whole: 4 of 4 times are higher, the median one by 40%" in setbench(
            "compare", *pair).text


def test_one_slower_competitor_makes_no_slow_run(plain, changed):
    assert "slow as a whole" not in setbench("compare", plain, changed("and", factor=3)).text


def test_it_fits_on_a_screen_unless_asked_for_more(tmp_path):
    reference = ROOT / "results/reference"
    other, found = shutil.copytree(reference, tmp_path / "other"), manifest(reference)
    next(entry for entry in found["competitors"] if entry["name"] == "roaring")["version"] = "0.2.66"
    (other / "manifest.json").write_text(json.dumps(found))
    brief, whole = (run("make", "-s", "compare", f"A={reference}", f"B={other}", *more, cwd=ROOT).text
                    for more in ([], ["DETAILS=yes"]))
    assert "roaring: version 5.1.0, then 0.2.66" in brief
    assert brief.count("\n") <= 24 and whole.count("\n") > 200


@pytest.mark.parametrize("text", ["25", "much", "-1%", "nan"])
def test_an_unclear_tolerance_is_refused(plain, text):
    assert "such as 25%" in setbench("compare", f"--tolerance={text}", plain, plain, status=1).errors


def test_samples_may_be_packed_but_not_damaged(plain, changed):
    folder = changed("and")
    run("gzip", folder / "samples.csv")
    assert "identical" in setbench("compare", plain, folder).text
    packed = folder / "samples.csv.gz"
    whole = packed.read_bytes()
    for damaged in whole[:-20], whole[:-8] + bytes(4) + whole[-4:], whole[:40] + bytes(30) + whole[70:], b"x":
        packed.write_bytes(damaged)
        assert "not as setbench wrote it" in setbench("compare", plain, folder, status=1).errors


def test_lost_rows_are_refused(plain, changed):
    path = changed("and") / "samples.csv"
    path.write_text(path.read_text().rsplit("\n", 3)[0])
    assert "lost rows" in setbench("compare", plain, path.parent, status=1).errors


@pytest.mark.parametrize("figure", ["0", "-1", "nan", "inf"])
@pytest.mark.parametrize("file, column", [("summary.csv", "median"), ("summary.csv", "ci_low"),
                                          ("summary.csv", "ci_high"), ("samples.csv", "value")])
def test_an_impossible_time_is_refused(plain, changed, file, column, figure):
    folder = changed("and")
    cell = next(row["cell"] for row in summary(folder) if row["operation"] == "and")
    rows = read_csv(folder / file)
    next(row for row in rows if row["cell"] == cell)[column] = figure
    write_csv(folder / file, rows)
    errors = setbench("compare", plain, folder, status=1).errors
    assert f"the `{column}` of cell {cell} is {figure}, which cannot be a time" in errors


@pytest.mark.parametrize("column, text", [("status", "OK"), ("status", " ok"), ("competitor", "Roaring")])
def test_a_misspelt_name_is_refused_rather_than_left_out(plain, changed, column, text):
    errors = setbench("compare", plain, changed("and", **{column: text}), status=1).errors
    assert f'has the unknown {column} "{text}"' in errors
