"""Resuming, locking and shards."""
import contextlib
import json
import os
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, limited, manifest, run, setbench, summary, write_collection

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


def living_in_session(leader):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            state, _, _, session = path.read_text().rpartition(")")[2].split()[:4]
            found += [state] if session == str(leader) and state != "Z" else []
    return found


def paused_with_workers(process):
    process.send_signal(signal.SIGSTOP)
    wait_until(lambda: set(living_in_session(process.pid)) <= set("TS"))
    if living_in_session(process.pid).count("T") > 2:  # those that wait their turn are suspended
        return True
    process.send_signal(signal.SIGCONT)
    return False


@contextlib.contextmanager
def paused_midway(out):
    process = subprocess.Popen([BUILD / "setbench", *PLAN, "--out", out], stderr=subprocess.DEVNULL,
                               start_new_session=True)
    journal = out / "journal.jsonl"
    try:
        wait_until(lambda: journal.exists() and journal.read_text().count("\n") >= 3)
        wait_until(lambda: paused_with_workers(process))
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
    wait_until(lambda: not living_in_session(process.pid))
    assert "unfinished" in setbench("plot", tmp_path, status=1).errors
    first_time = (tmp_path / "journal.jsonl").read_text().splitlines()[2].split('"samples":[')[1]
    assert "resuming" in setbench(*PLAN, "--out", tmp_path).errors
    assert cells_and_sizes(tmp_path) == cells_and_sizes(plain)
    assert f"{float(first_time.split(']')[0]):.12g}" in (tmp_path / "samples.csv").read_text()


def test_a_run_goes_on_after_a_full_disk(plain, tmp_path):
    room = (plain / "manifest.json").stat().st_size + 1000
    errors = setbench(*PLAN, "--out", tmp_path, status=1, **limited(resource.RLIMIT_FSIZE, room)).errors
    assert "cannot write" in errors and (tmp_path / "journal.jsonl").stat().st_size == room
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


def test_the_same_cells_take_the_subject_that_is_asked_for(plain, tmp_path):
    out = shutil.copytree(plain, tmp_path / "out")
    assert "nothing was measured" in setbench(*PLAN, "--who=bitset", "--out", out).errors
    assert manifest(out)["who"] == "bitset"
    setbench(*PLAN, "--out", out)
    assert manifest(out) == manifest(plain)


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


def test_shards_from_different_cpus_merge_with_a_warning(tmp_path):
    for number in 1, 2:
        setbench(*PLAN, f"--shard={number}/2", f"--out=shard{number}", cwd=tmp_path)
    other = manifest(tmp_path / "shard2")
    other["machine"]["cpu"] = "An older CPU"
    next(entry for entry in other["competitors"] if entry["name"] == "concise")["kernel"] = "older"
    (tmp_path / "shard2/manifest.json").write_text(json.dumps(other))
    setbench("merge", "shard1", "shard2", "--out=all", cwd=tmp_path)
    machine = manifest(tmp_path / "all")["shard_machines"][1]
    assert (machine["cpu"], machine["kernels"]["concise"]) == ("An older CPU", "older")
    setbench("plot", tmp_path / "all")
    page = (tmp_path / "all/report.html").read_text()
    assert "do not compare absolute times" in page and "<td>An older CPU</td>" in page


def test_a_competitor_that_fails_conformance_in_one_shard_fails_in_the_merged_run(tmp_path):
    for number in 1, 2:
        setbench(*PLAN, "--check", f"--shard={number}/2", f"--out=shard{number}", cwd=tmp_path)
    other = manifest(tmp_path / "shard2")
    other["conformance"]["concise"] = other["conformance_statuses"]["concise"] = "crashed"
    (tmp_path / "shard2/manifest.json").write_text(json.dumps(other))
    setbench("merge", "shard1", "shard2", "--out=all", cwd=tmp_path, status=3)
    assert manifest(tmp_path / "all")["conformance_statuses"]["concise"] == "crashed"
