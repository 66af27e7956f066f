import getpass
import json
import platform
import re
import socket
import statistics
import zipfile
from pathlib import Path

import pytest
from conftest import ROOT, manifest, merged_with, read_csv, setbench, summary, write_collection

QUICK = ("--profile", "quick")
NAMES = {"concise", "wah", "concise-paper", "wah-paper", "array", "list", "hashtable", "rbtree",
         "bitset", "sorted-array", "roaring"}


def test_every_competitor_conforms():
    rivals = {"judy1", "roaring-cow", "ewah32", "ewah64", "bitmagic"}
    assert NAMES | rivals <= set(setbench("list").text.split())
    assert " 0 failed" in setbench("check").text


def test_every_cell_is_measured_and_rests_on_its_samples(tmp_path):
    spec = "markov:n=300,density=0.05,cluster=4"
    setbench("run", *QUICK, "--cell-seconds=60", "--slow-ms=60000", "--workload", spec,
             "--competitors", ",".join(NAMES), "--out", tmp_path)
    rows, samples = summary(tmp_path), read_csv(tmp_path / "samples.csv")
    lacking = {(row["competitor"], row["operation"]) for row in rows if row["status"] == "unsupported"}
    assert len(rows) == len(set(manifest(tmp_path)["operations"]) - {"job", "mix", "mix-heap"}) * len(NAMES)
    assert {operation for _, operation in lacking} <= {
        "not", "add-range", "store",
        "intersect-many", "decode", "next-geq", "rank", "select", "stored", "load", "view", "next",
        "cardinality"}
    assert not {name for name, _ in lacking} & {"concise", "wah", "concise-paper", "roaring"}
    assert {operation for name, operation in lacking if name == "sorted-array"} == {
        "next", "not", "add-range"}
    for row in (row for row in rows if (row["competitor"], row["operation"]) not in lacking):
        values = [float(sample["value"]) for sample in samples if sample["cell"] == row["cell"]]
        assert (row["workload"], row["status"], int(row["samples"])) == (spec, "ok", len(values))
        assert float(row["median"]) == pytest.approx(statistics.median(values))
        if row["operation"] in ("payload", "stored", "heap", "and-result", "or-result"):
            assert (row["unit"], row["ci_low"], len(values)) == ("bytes/value", "", 1)
        else:
            assert (row["unit"], float(row["ci_low"]), len(values)) == ("ns/op", min(values), 6)
    sizes = {(row["competitor"], row["operation"]): row["bytes"] for row in rows}
    assert all(int(sizes[name, "heap"]) >= int(sizes[name, "payload"]) for name in NAMES - {"roaring"})


def test_each_process_counts_once_however_many_samples_it_took(tmp_path):
    samples = [[1.0, 2.0, 9.0], [3.0], [50.0] * 9]
    row = merged_with(tmp_path, [{"samples": own, "batches": [1] * len(own), "page_faults": [0] * len(own)}
                                 for own in samples])
    assert (float(row["median"]), row["samples"]) == (3, "13")


@pytest.mark.parametrize("spec, concise_words, wah_words", [
    ("uniform:n=100000,density=0.005", 0.987, 1.723), ("uniform:n=100000,density=0.05", 0.575, 0.618),
    ("zipf:n=100000,ratio=100", 0.721, 1.098), ("zipf:n=100000,ratio=10000", 0.949, 1.818)])
def test_sizes_match_the_independent_figures(tmp_path, spec, concise_words, wah_words):
    setbench("run", "--workload", spec, "--competitors", "concise,wah", "--operations", "payload",
             "--out", tmp_path)
    measured = [float(row["median"]) / 4 for row in summary(tmp_path)]
    assert measured == pytest.approx([concise_words, wah_words], rel=0.01)


@pytest.mark.parametrize("text, words32, words64", [
    ("0, 2, 64, 1000", 6, 5), ("0-63", 1, 1), ("0-62", 2, 2), ("64-127, 192-255", 4, 4),
    ("2097120", 2, 2), ("2097152", 3, 2), ("0-2097151", 2, 1)])
def test_ewah_has_the_words_that_its_format_gives(tmp_path, text, words32, words64):
    folder = write_collection(tmp_path / "sets", text, "")
    setbench("run", f"--workload=files:{folder}", "--competitors=ewah32,ewah64", "--operations=payload",
             "--out", tmp_path / "out")
    assert [int(row["bytes"]) for row in summary(tmp_path / "out")] == [4 * words32 + 4, 8 * words64 + 8]


def test_the_rivals_are_right_on_long_sets_and_with_results_counted(tmp_path):
    specs = ("uniform:universe=2500000,density=0.2,sets=2", "uniform:universe=2500000,density=0.999,sets=2",
             "zipf:n=20000,ratio=20000,sets=4,skew=100", "markov:n=20000,density=0.3,cluster=300,sets=4")
    setbench("run", *QUICK, "--rounds=1", "--count-results", *(f"--workload={spec}" for spec in specs),
             "--out", tmp_path, "--competitors=ewah32,ewah64,sorted-array,bitmagic,roaring-cow",
             "--operations=and,or,xor,andnot,append,and-count,or-count,union-many,intersect-many,decode")
    assert manifest(tmp_path)["cells"] == {"ok": 200} and manifest(tmp_path)["settings"]["count_results"]
    assert all(entry["choices"] for entry in manifest(tmp_path)["competitors"])


def test_a_folder_and_a_zip_are_read_in_natural_order(tmp_path):
    files = {"s1.txt": "1-10", "s2.txt": "id\n6-20", "s10.txt": "", ".hidden": "junk 1",
             "__MACOSX/s1.txt": "junk 1"}
    with zipfile.ZipFile(tmp_path / "sets.zip", "w") as archive:
        for name in sorted(files):
            archive.writestr(f"sets/{name}", files[name])
        archive.extractall(tmp_path)
    for number, source in enumerate(("sets.zip", "sets/")):
        out = tmp_path / str(number)
        errors = setbench("run", *QUICK, "--workload", f"files:{tmp_path}/{source}", "--competitors",
                          "concise", "--out", out).errors
        found = {row["operation"]: row["result_values"] for row in summary(out)}
        assert (found["and"], found["or"], found["union-many"]) == ("5", "35", "20")
        assert errors.count("s2.txt:1: note") == 1


def test_what_a_competitor_cannot_do_is_unsupported(tmp_path):
    wide = write_collection(tmp_path / "wide", "1, 4294967295", "1")
    alone = write_collection(tmp_path / "alone", "7")
    setbench("run", *QUICK, "--workload", f"files:{wide}", "--workload", f"files:{alone}",
             "--competitors", "concise,judy1", "--operations", "and,or", "--out", tmp_path / "out")
    rows = summary(tmp_path / "out")
    assert [row["status"] == "ok" for row in rows] == [False, True] + [False] * 6
    assert "above its maximum" in rows[0]["reason"] and "lacks" in rows[3]["reason"]
    assert "no pair" in rows[4]["reason"] and rows[0]["median"] == ""


@pytest.mark.parametrize("text, cause", [("1\nx", 'set1.txt:2: "x"'), ("0-4294967295", "limit of 2^27"),
                                         ("4294967296", "above the maximum")])
def test_a_bad_collection_stops_the_run_before_it_starts(tmp_path, text, cause):
    folder = write_collection(tmp_path / "bad", "1", text)
    assert cause in setbench("run", "--workload", f"files:{folder}", "--out", tmp_path / "out",
                             status=1).errors
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("arguments", [
    "", "run", "run --out x", "run --workload uniform:n=1,density=2 --out x", "merge --out x",
    "run --workload zipf:n=9,ratio=2 --out x --competitors nobody", "list --operations divide",
    "run --workload zipf:n=9,ratio=2 --out x --shard 4/3", "check --seed -1", "check --rounds 1.5"])
def test_bad_usage_exits_with_2(tmp_path, arguments):
    assert "--help" in setbench(*arguments.split(), status=2, cwd=tmp_path).errors
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("change, cause", [
    ({"workload": "uniform:n=10,density={x}"}, "above 1"), ({"x": []}, '"x" must be a list'),
    ({"timed_at": 2}, "lists of numbers"), ({"timed_at": ["2"]}, "lists of numbers"),
    ({"colour": 1}, "colour"), ({"measure": [{"competitors": ["x"], "operations": ["and"]}]}, '"x"'),
    ({"measure": [{"competitors": ["wah"], "operations": ["nand"]}]}, "nand")])
def test_a_bad_definition_names_its_fault(tmp_path, change, cause):
    sweep = {"name": "s", "workload": "zipf:n=10,ratio={x}", "x": [2],
             "measure": [{"competitors": ["wah"], "operations": ["and"]}], **change}
    path = tmp_path / "mine.json"
    path.write_text(json.dumps({"sweeps": [sweep]}), encoding="utf-8-sig")
    errors = setbench("run", "--definition", path, "--out", tmp_path / "out", status=1).errors
    assert str(path) in errors and cause in errors


@pytest.mark.skipif(platform.machine() != "x86_64", reason="only x86 has these numbers")
def test_the_manifest_tells_generations_of_one_name_apart():
    facts = dict(re.findall(r"^(.*?)\t+: (.*)", Path("/proc/cpuinfo").read_text(), re.M))
    found = json.loads(setbench("run", "--dry-run", "--workload=zipf:n=9,ratio=2").text)["machine"]["cpu"]
    assert found == f"{facts['model name']}, family {facts['cpu family']}, model {facts['model']}"


def test_the_manifest_says_what_ran_and_nothing_of_where(tmp_path):
    folder = write_collection(tmp_path / "sets", "1", "2")
    setbench("run", *QUICK, "--seed", "7", "--workload", f"files:{folder}", "--operations", "heap",
             "--out", tmp_path / "out")
    found = manifest(tmp_path / "out")
    assert (found["schema_version"], found["seed"], found["profile"]) == (5, 7, "quick")
    assert {"commit", "dirty", "compiler", "flags"} <= set(found["build"]) and found["machine"]["cpu"]
    assert len(found["workloads"][0]["sha256"]) == 64
    assert all(entry["version"] or entry["skipped"] for entry in found["competitors"])
    assert next(e["kernel"] for e in found["competitors"] if e["name"] == "concise-paper") == "paper"
    text = json.dumps(found)
    for private in str(tmp_path), str(ROOT), '"/', f'"{getpass.getuser()}"', f'"{socket.gethostname()}"':
        assert private not in text
