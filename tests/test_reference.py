"""The committed runs still open, are right, and can be reproduced."""
import csv
import re
import shutil

import pytest
from conftest import (ROOT, assert_same_but_for_the_marks, manifest, read_csv, run, setbench, summary,
                      write_tables)

from plots.pages import report
from plots.results.reading import load
from plots.tables.formats import as_csv
from plots.tables.measurements import setup_table

REFERENCE, FIELD = ROOT / "results/reference", ROOT / "results/field"
DRAWN = [REFERENCE, FIELD, ROOT / "results/field-avx2"]
PUBLISHED = [*DRAWN, ROOT / "results/other-concise"]


@pytest.mark.parametrize("folder", PUBLISHED, ids=lambda folder: folder.name)
def test_it_is_a_whole_paper_run_from_a_clean_commit(folder):
    found = manifest(folder)
    assert (found["profile"], found["complete"], found["build"]["dirty"]) == ("paper", True, False)
    assert set(found["cells"]) <= {"ok", "unsupported", "out-of-memory"}
    too_large = {(row["workload"].partition(":")[0], row["competitor"]) for row in summary(folder)
                 if row["status"] == "out-of-memory"}
    assert too_large <= {("kronecker", "bitset"), ("kronecker", "bitmagic-plain")}
    assert not any(entry["warning"] or entry["skipped"] for entry in found["competitors"])


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="only git knows which files are published")
def test_together_they_stay_small():
    names = run("git", "ls-files", "results", cwd=ROOT).text.splitlines()
    assert 0 < sum((ROOT / name).stat().st_size for name in names) < 16_000_000


def test_no_structure_of_the_avx2_run_used_more():
    kernels = {entry["kernel"] for entry in manifest(ROOT / "results/field-avx2")["competitors"]}
    assert kernels == {"avx2", "scalar"}


def test_the_evaluation_has_the_files_that_it_includes():
    section = (FIELD / "evaluation.tex").read_text() + (FIELD / "appendix.tex").read_text()
    included = re.findall(r"\\evaluationdir/((?:tables|figures)/[\w.-]+)", section)
    assert included and all((FIELD / name).with_suffix(".pdf" if "figures" in name else ".tex").exists()
                            for name in included)


@pytest.mark.parametrize("folder, names", [(REFERENCE, ["concise", "wah", "concise-paper", "wah-paper"]),
                                           (FIELD, ["concise", "wah"])], ids=["reference", "field"])
def test_its_collections_have_the_published_counts(folder, names):
    rows = {(row["workload"], row["competitor"], row["operation"]): row for row in summary(folder)}
    published = list(csv.DictReader((ROOT / "experiments/datasets.tsv").open(), delimiter="\t"))
    measured = {w["name"]: w["sha256"] for w in manifest(folder)["workloads"] if w["kind"] == "files"}
    assert measured.items() == {(p["dataset"], p["sets_sha256"]) for p in published}
    for expected in published:
        workload = f"files:{expected['dataset']}.zip"
        for name in names:
            words = expected[name.split("-")[0] + "_words"]
            assert int(rows[workload, name, "payload"]["bytes"]) == 4 * int(words)
        for operation, column in (("payload", "values"), ("and", "successive_and_values"),
                                  ("or", "successive_or_values"), ("union-many", "union_values")):
            assert rows[workload, "concise", operation]["result_values"] == expected[column]


def test_this_build_makes_the_same_sets_and_sizes(tmp_path):
    specs = ("uniform:n=100000,density=0.02", "zipf:n=100000,ratio=100",
             "markov:n=100000,density=0.01,cluster=8")
    setbench("run", "--rounds=1", "--survey-ms=0", "--wait-seconds=0",
             *(f"--workload={spec}" for spec in specs), "--out", tmp_path,
             "--competitors=concise,wah,bitset", "--operations=payload,heap,and,contains")
    assert_same_but_for_the_marks(REFERENCE, tmp_path, 33)


@pytest.mark.parametrize("folder", DRAWN, ids=lambda folder: folder.name)
def test_it_redraws_to_the_same_tables(tmp_path, monkeypatch, folder):
    if folder == REFERENCE:
        for name in "manifest.json", "summary.csv.gz", "samples.csv.gz":
            shutil.copy(folder / name, tmp_path)
        setbench("plot", tmp_path)
    else:
        monkeypatch.setattr(report, "WRITERS", {"csv": as_csv})
        results = write_tables(load(folder).about(None), tmp_path)
        report.Publisher(results)(setup_table(results))
    stored = list(folder.glob("tables/*.csv"))
    assert stored and all(read_csv(tmp_path / "tables" / path.name) == read_csv(path) for path in stored)
