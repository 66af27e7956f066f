"""One table of operations, and one of forms, from which everything else follows."""
import json
import re
import shutil

import pytest
from conftest import ROOT, SOURCES, make, read_csv, run, setbench, summary

PLAN = json.loads(setbench("run", "--dry-run", "--workload=zipf:ratio=1e1,n=0x10").text)
TABLE = "experiments/protocol/operations.def"
COLUMNS = "experiments/driver/recording/columns.def"
ROW = 'OPERATION(COUNT_{0}, "count-{0}", "Count {0}", NS_PER_QUERY, {1}, {2}, {3}, {4})\n'
PIECES = ["PAIRS", "or_count", "union", "count_of_pair"]


@pytest.mark.parametrize("table", ["operations", "forms"])
def test_each_row_is_in_the_help_and_the_manual(table):
    words, manual = re.split(r"[\s:\[]+", setbench("--help").text), (ROOT / "docs/harness.md").read_text()
    assert len(PLAN[table]) > 8
    assert [name for name in PLAN[table] if name not in words or not re.search(f"`{name}[`:]", manual)] == []


def test_each_result_column_is_in_the_manual():
    names = re.findall(r'^S\w+_COLUMN\(\w*,? *"(\w+)"', (ROOT / COLUMNS).read_text(), re.M)
    manual = (ROOT / "docs/results.md").read_text()
    assert len(names) > 30 and [name for name in names if f"`{name}`" not in manual] == []


def test_the_manifest_has_each_workloads_parameters():
    assert list(PLAN["workloads"][0]["parameters"].items()) == [("ratio", 10), ("n", 16)]


@pytest.fixture
def with_rows(checkout, tmp_path):
    """A checkout of its own, with one competitor, whose table has these rows too."""
    def add(rows):
        for name in [*SOURCES, "build"]:
            copy = shutil.copytree if (checkout / name).is_dir() else shutil.copy2
            copy(checkout / name, tmp_path / name)
        for path in tmp_path.glob("competitors/*.c*"):
            if path.name != "concise.c":
                path.unlink()
        (tmp_path / TABLE).write_text((ROOT / TABLE).read_text().replace("#undef", rows + "#undef"))
        return tmp_path
    return add


def test_a_row_alone_makes_an_operation_or_a_column_and_there_is_room_for_many(with_rows):
    folder = with_rows("".join(ROW.format(number, *PIECES) for number in range(70)))
    (folder / COLUMNS).write_text((ROOT / COLUMNS).read_text().replace(
        "#undef SUMMARY",
        'SUMMARY_COLUMN("work", IF_TIME, real(sum_of_samples(c, TWICE), 12))\n#undef SUMMARY'
    ).replace("#undef SAMPLE", 'SAMPLE_COLUMN(TWICE, "twice", "twice", 2 * round(m.units))\n#undef SAMPLE'))
    make(folder, "build/setbench")
    run(folder / "build/setbench", "run", "--profile=quick", "--workload=zipf:n=99,ratio=3", "--out",
        folder / "out", "--competitors=concise,wah", "--operations=or-count,count-69")
    assert len({(row["status"], row["checksum"]) for row in summary(folder / "out")}) == 1
    assert sum(int(row["work"]) for row in summary(folder / "out")) == 2 * sum(
        int(row["batch"]) for row in read_csv(folder / "out/samples.csv"))
    setbench("plot", folder / "out")
    assert "Count 69, in ns per query" in (folder / "out/tables/workloads-count-69.md").read_text()
    assert "count-69" in read_csv(folder / "out/tables/ratios-wah.csv")[0]


@pytest.mark.parametrize("column, piece, source", [
    (0, "NO_INPUT", "protocol/operations"), (1, "no_field", "worker/runners/runners"),
    (1, "set_or", "worker/runners/runners"), (2, "no_oracle", "driver/answers/oracle"),
    (3, "no_runner", "worker/runners/runners")])
def test_a_row_with_a_missing_or_unfit_piece_fails_the_build(with_rows, column, piece, source):
    folder = with_rows(ROW.format(0, *PIECES[:column], piece, *PIECES[column + 1:]))
    assert piece in make(folder, f"build/obj/experiments/{source}.o", status=2).errors
