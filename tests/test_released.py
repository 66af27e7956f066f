"""What each release wrote. tests/released/ is never regenerated."""
import itertools
import shutil

import pytest
from conftest import ROOT, manifest, read_csv, setbench, summary

RELEASED, SECOND = ROOT / "tests/released/0.1.0", ROOT / "tests/released/0.2.0"
THIRD, FOURTH = ROOT / "tests/released/0.3.0", ROOT / "tests/released/0.4.0"


def test_a_folder_of_version_1_draws_with_its_intervals_labelled(tmp_path):
    out = shutil.copytree(RELEASED / "run", tmp_path / "run")
    setbench("plot", out)
    assert "schema version 1" in (out / "report.html").read_text()
    for table in "uniform-and", "ratios-wah", "verdicts":
        assert "within one process" in (out / f"tables/{table}.md").read_text()
    assert (out / "figures/field-zipf.pdf").stat().st_size
    shown = read_csv(out / "tables/uniform-and.csv")[0]
    stored = next(row for row in summary(out) if (row["competitor"], row["operation"]) == ("concise", "and"))
    low, high = (1000 * float(shown[f"concise (µs) {end}"]) for end in ("low", "high"))
    assert low <= float(stored["ci_low"]) < float(stored["ci_high"]) <= high < 2 * float(stored["ci_high"])


def test_a_folder_of_version_1_compares_with_its_rerun(tmp_path):
    setbench("rerun", RELEASED / "run", "--out", tmp_path)
    verdict = setbench("compare", RELEASED / "run", tmp_path).text
    assert "identical in the 60 cells" in verdict and "within one process" in verdict


@pytest.mark.parametrize("folder, lacks", [(RELEASED / "run", "processes"), (SECOND / "run", "page faults"),
                                           (THIRD / "shard1", "cycles")])
def test_its_folder_passes_verification_and_is_told_what_it_lacks(folder, lacks):
    told = setbench("verify", folder).text
    assert told.startswith("PASS") and f"did not record {lacks}" in told


def name_of(table):
    """That release also wrote the summary against the main rival under a plain name."""
    return "summary-sorted-array.csv" if table.name == "summary.csv" else table.name


def test_a_folder_of_version_2_draws_the_same_tables(tmp_path):
    out = shutil.copytree(SECOND / "run", tmp_path / "run", ignore=shutil.ignore_patterns("tables"))
    setbench("plot", out)
    stored = list(SECOND.glob("run/tables/*.csv"))
    changed = {(old[key], new[key]) for path in stored
               for old, new in itertools.zip_longest(read_csv(path), read_csv(out / "tables" / name_of(path)))
               for key in old if old[key] != new[key] and not new[key].startswith(old[key] + " It ")}
    # That release rounded these means out of their own ranges. A verdict now goes on to say where it turns.
    assert stored and changed == {("2", "1.6"), ("0.6", "0.64"), ("6", "6.1"), ("6", "5.9")}
    assert "Zipfian, 256 values, max/cardinality 10, size ratio 2" in (out / "tables/mixed-or.md").read_text()


@pytest.mark.parametrize("release, version", [(RELEASED, 1), (SECOND, 2), (THIRD, 3), (FOURTH, 4)])
def test_shards_merge_and_keep_their_version(tmp_path, release, version):
    setbench("merge", release / "shard2", release / "shard1", "--out", tmp_path)
    stored = summary(release / "shard1") + summary(release / "shard2")
    columns = [column for column in stored[0] if column not in ("cell", "samples_checksum")]
    assert [[row[c] for c in columns] for row in summary(tmp_path)] == [[row[c] for c in columns]
                                                                        for row in stored]
    assert manifest(tmp_path)["schema_version"] == version
    setbench("plot", tmp_path)
