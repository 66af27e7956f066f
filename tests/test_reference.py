"""The committed run still opens, is right, and can be reproduced."""
import csv
import shutil

from conftest import ROOT, manifest, plots, read_csv, setbench, summary

REFERENCE = ROOT / "results/reference"


def test_it_is_a_whole_paper_run_from_a_clean_commit():
    found = manifest(REFERENCE)
    assert (found["profile"], found["complete"], found["build"]["dirty"]) == ("paper", True, False)
    assert set(found["cells"]) <= {"ok", "unsupported"}
    assert not any(entry["warning"] or entry["skipped"] for entry in found["competitors"])
    assert sum(path.stat().st_size for path in REFERENCE.rglob("*")) < 10_000_000


def test_its_collections_have_the_published_counts():
    rows = {(row["workload"], row["competitor"], row["operation"]): row for row in summary(REFERENCE)}
    published = list(csv.DictReader((ROOT / "experiments/datasets.tsv").open(), delimiter="\t"))
    measured = {w["name"]: w["sha256"] for w in manifest(REFERENCE)["workloads"] if w["kind"] == "files"}
    assert len(measured) >= 5 and measured.items() <= {(p["dataset"], p["sets_sha256"]) for p in published}
    for expected in (each for each in published if each["dataset"] in measured):
        workload = f"files:{expected['dataset']}.zip"
        for name in "concise", "wah", "concise-paper", "wah-paper":
            words = expected[name.split("-")[0] + "_words"]
            assert int(rows[workload, name, "payload"]["bytes"]) == 4 * int(words)
        for operation, column in (("payload", "values"), ("and", "successive_and_values"),
                                  ("or", "successive_or_values"), ("union-many", "union_values")):
            assert rows[workload, "concise", operation]["result_values"] == expected[column]


def test_this_build_makes_the_same_sets_and_sizes(tmp_path):
    specs = ("uniform:n=100000,density=0.02", "zipf:n=100000,ratio=100",
             "markov:n=100000,density=0.01,cluster=8")
    setbench("run", "--rounds=1", *(f"--workload={spec}" for spec in specs), "--out", tmp_path,
             "--competitors=concise,wah,bitset", "--operations=payload,and,contains")
    assert "identical in the 24 cells" in plots("compare", REFERENCE, tmp_path).text


def test_it_redraws_to_the_same_tables(tmp_path):
    for name in "manifest.json", "summary.csv", "samples.csv":
        shutil.copy(REFERENCE / name, tmp_path)
    plots("draw", tmp_path)
    assert read_csv(tmp_path / "tables/table1.csv") == read_csv(REFERENCE / "tables/table1.csv")
    drawn, stored = (read_csv(folder / "tables/verdicts.csv") for folder in (tmp_path, REFERENCE))
    assert [{column: row[column] for column in stored[0]} for row in drawn] == stored
