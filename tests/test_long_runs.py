"""Resuming, locking, shards, and comparing runs."""
import contextlib
import os
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, plots, run, setbench, summary, write_collection

PLAN = ["run", "--profile", "quick", "--batch-ms", "2", "--competitors", "concise,roaring,bitset",
        "--operations", "payload,heap,and,or",
        *(f"--workload=zipf:n=1000,ratio={ratio}" for ratio in (2, 5, 10, 50, 100))]
TIMELESS = ("workload", "competitor", "operation", "status", "bytes", "checksum", "cell")


def cells_and_sizes(folder):
    return [[row[column] for column in TIMELESS] for row in summary(folder)]


def snapshot(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def processes_writing(folder):
    found = []
    for path in Path("/proc").glob("[0-9]*/cmdline"):
        with contextlib.suppress(OSError):
            found += [path] if os.fsencode(folder) in path.read_bytes() else []
    return found


@contextlib.contextmanager
def paused_midway(out):
    process = subprocess.Popen([BUILD / "setbench", *PLAN, "--out", out], stderr=subprocess.DEVNULL,
                               start_new_session=True)
    journal = out / "journal.jsonl"
    try:
        wait_until(lambda: journal.exists() and journal.read_text().count("\n") >= 3)
        process.send_signal(signal.SIGSTOP)
        yield process
    finally:
        process.kill()
        process.wait()


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    out = tmp_path_factory.mktemp("plain")
    assert "\r" not in setbench(*PLAN, "--out", out).errors
    return out


@pytest.mark.parametrize("how", ["kill -9", "Ctrl-C"])
def test_a_stopped_run_goes_on_from_its_finished_cells(plain, tmp_path, how):
    with paused_midway(tmp_path) as process:
        if how == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
            process.send_signal(signal.SIGCONT)
            assert process.wait() == -signal.SIGINT
    wait_until(lambda: not processes_writing(tmp_path))
    assert "unfinished" in plots("draw", tmp_path, status=1).errors
    first_time = (tmp_path / "journal.jsonl").read_text().splitlines()[2].split('"samples":[')[1]
    assert "resuming" in setbench(*PLAN, "--out", tmp_path).errors
    assert cells_and_sizes(tmp_path) == cells_and_sizes(plain)
    assert f"{float(first_time.split(',')[0]):.12g}" in (tmp_path / "samples.csv").read_text()


def test_a_run_goes_on_after_a_full_disk(plain, tmp_path):
    errors = setbench(*PLAN, "--out", tmp_path, status=1,
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))).errors
    assert "cannot write" in errors and (tmp_path / "journal.jsonl").stat().st_size == 5000
    assert "resuming" in setbench(*PLAN, "--out", tmp_path).errors
    assert cells_and_sizes(tmp_path) == cells_and_sizes(plain)


def test_two_runs_cannot_share_a_folder(tmp_path):
    with paused_midway(tmp_path):
        assert "another run" in setbench(*PLAN, "--out", tmp_path, status=1).errors


def test_a_finished_run_is_never_overwritten(plain, tmp_path):
    out = shutil.copytree(plain, tmp_path / "out")
    assert "nothing was measured" in setbench(*PLAN, "--out", out).errors
    for flags, cause in (("--seed=2", "seed"), ("--rounds=7", "settings"),
                         ("--competitors=wah", "competitors"), ("--operations=xor", "operations")):
        assert cause in setbench(*PLAN, flags, "--out", out, status=1).errors
    assert snapshot(out) == snapshot(plain)
    assert "moved" in setbench(*PLAN, "--seed=2", "--set-aside", "--out", out).errors
    assert snapshot(tmp_path / "out.1") == snapshot(plain) != snapshot(out)


def test_a_changed_input_file_is_another_run(tmp_path):
    folder = write_collection(tmp_path / "sets", "1", "2")
    command = ["run", "--workload", f"files:{folder}", "--operations=heap", "--out", tmp_path / "out"]
    setbench(*command)
    (folder / "set1.txt").write_text("3")
    assert "input files" in setbench(*command, status=1).errors


def test_shards_under_gnu_parallel_merge_into_the_plain_run(plain, tmp_path):
    command = shlex.join([str(BUILD / "setbench"), *PLAN])
    run("parallel", "--will-cite", f"{command} --shard {{}}/3 --out shard{{}}", ":::", 1, 2, 3,
        cwd=tmp_path, env={"PARALLEL_HOME": str(tmp_path)})
    setbench(*PLAN, "--seed=2", "--shard=2/3", "--out=odd", cwd=tmp_path)
    errors = setbench("merge", "shard1", "odd", "shard1", "--out=all", cwd=tmp_path, status=1).errors
    for fault in "odd differs from shard1 in: seed", "shard 3/3 is missing", "and so is shard1":
        assert fault in errors
    assert not (tmp_path / "all").exists()
    setbench("merge", "shard3", "shard1", "shard2", "--out=all", cwd=tmp_path)
    assert cells_and_sizes(tmp_path / "all") == cells_and_sizes(plain)
    assert "PASS" in run("make", "compare", f"A={plain}", f"B={tmp_path / 'all'}", cwd=ROOT).text


@pytest.mark.parametrize("column, cause", [("bytes", "bytes against"), ("checksum", "checksum")])
def test_compare_fails_on_any_other_size_or_checksum(plain, tmp_path, column, cause):
    path = shutil.copytree(plain, tmp_path / "other") / "summary.csv"
    value = summary(plain)[0][column]
    path.write_text(path.read_text().replace(f",{value},", f",{value}1,", 1))
    verdict = plots("compare", plain, path.parent, status=1).text
    assert "FAIL: 1 cells" in verdict and cause in verdict


def test_compare_reports_a_ratio_that_moved(plain, tmp_path):
    assert plots("compare", plain, plain).text.startswith("0 of ")
    path = shutil.copytree(plain, tmp_path / "other") / "samples.csv"
    cell = next(row["cell"] for row in summary(plain) if row["competitor"] == "roaring" and row["ci_low"])
    path.write_text("".join(line + ("e9\n" if line.startswith(f"{cell},") else "\n")
                            for line in path.read_text().splitlines()))
    verdict = plots("compare", plain, path.parent).text
    assert verdict.startswith("1 of ") and "roaring, " in verdict and "PASS" in verdict
    path.write_text(path.read_text().rsplit("\n", 3)[0])
    assert "lost rows" in plots("compare", plain, path.parent, status=1).errors
