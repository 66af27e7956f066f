"""What every verb of setbench does alike, and `rerun`."""
import json
import os
import re
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import BUILD, ENVIRONMENT, ROOT, manifest, run, setbench, summary

from plots.children import ending_with_us

RELEASED = ROOT / "tests/released"


def cells_in(folder):
    """Only a size has its checksum, since later releases time more inputs."""
    return sorted([row["workload"], row["competitor"], row["operation"],
                   row["checksum"] if row["operation"] in ("payload", "heap") else ""]
                  for row in summary(folder))


def test_help_version_and_show_need_no_worker_and_no_python(tmp_path):
    alone = shutil.copy(BUILD / "setbench", tmp_path)
    assert "rerun DIR" in run(alone, "--help").text and run(alone, "--version").text.startswith("setbench 0.")
    assert "2 sets" in run(alone, "show", "zipf:n=9,ratio=2,sets=2").text
    assert "make install-setbench" in run(alone, "plot", ".", status=1).errors


@pytest.mark.parametrize("name, differences", [
    ("0.1.0/run", ["version 0.1.0, then", "concise"]),
    ("0.2.0/shard1", ["is a shard"]), ("0.3.0/shard2", ["version 0.3.0, then"])])
def test_a_released_folder_is_measured_again(tmp_path, name, differences):
    errors = setbench("rerun", RELEASED / name, "--rounds=1", "--out", tmp_path).errors
    assert all(words in errors.partition("[pass")[0] for words in differences)
    assert cells_in(tmp_path) == cells_in(RELEASED / name)


def test_a_gzipped_summary_is_measured_again(tmp_path):
    packed = shutil.copytree(RELEASED / "0.3.0/shard2", tmp_path / "packed")
    run("gzip", packed / "summary.csv")
    setbench("rerun", packed, "--rounds=1", "--out", tmp_path / "again", env={"PYTHON": "absent"})
    assert cells_in(tmp_path / "again") == cells_in(RELEASED / "0.3.0/shard2")


def test_data_is_found_by_its_sets_wherever_it_has_moved(tmp_path):
    for folder in "old", "new/below":
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "old/t.csv").write_text("a,b\nx,y\nx,z\n")
    (tmp_path / "old/q").write_text("a=x")
    setbench("run", "--profile=quick", "--workload=table,queries=old/q:old/t.csv", "--competitors=wah",
             "--operations=job", "--seed=7", "--out=runs/first", cwd=tmp_path)
    (tmp_path / "old/t.csv").rename(tmp_path / "new/below/renamed")
    again = "rerun", "runs/first", "--out=again"
    assert "give its folder as --data" in setbench(*again, cwd=tmp_path, status=1).errors
    (tmp_path / "old/t.csv").write_text("a,b\nx,y\nw,z\n")
    assert "does not give the sets" in setbench(*again, cwd=tmp_path, status=1).errors
    (tmp_path / "old/q").rename(tmp_path / "new/q")
    setbench(*again, "--data=new", cwd=tmp_path)
    assert cells_in(tmp_path / "again") == cells_in(tmp_path / "runs/first")
    assert manifest(tmp_path / "again")["seed"] == 7
    assert "--seed" in setbench(*again, "--seed=2", cwd=tmp_path, status=2).errors


def test_a_rerun_finds_the_reading_that_an_earlier_release_took_without_an_option(tmp_path):
    (tmp_path / "b").write_text("2 10 11\n1 11\n3 10 12 13\n")
    setbench("run", "--profile=quick", "--workload=lines,skip=0:b", "--competitors=wah",
             "--operations=payload", "--out=first", cwd=tmp_path)
    for name in "manifest.json", "summary.csv":
        path = tmp_path / "first" / name
        path.write_text(path.read_text().replace("lines,skip=0:", "lines:"))
    setbench("rerun", "first", "--out=again", cwd=tmp_path)
    assert manifest(tmp_path / "again")["workloads"][0]["values"] == 9


def test_a_refused_merge_leaves_no_lock(tmp_path):
    for status in 0, 1:
        setbench("merge", *RELEASED.glob("0.3.0/shard*"), "--out", tmp_path, status=status)
    assert not (tmp_path / ".lock").exists()


def test_a_process_does_no_work_if_its_starter_is_no_longer_its_parent():
    begin = ending_with_us()

    def begin_under_another_parent():
        if child := os.fork():
            os._exit(os.WEXITSTATUS(os.waitpid(child, 0)[1]))
        begin()

    assert subprocess.run(["true"], preexec_fn=begin).returncode == 0
    assert subprocess.run(["true"], preexec_fn=begin_under_another_parent).returncode == 1


def processes_of(session):
    found = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            name, _, fields = path.read_text().rpartition(")")
        except OSError:
            continue
        if int(fields.split()[3]) == session and fields.split()[0] != "Z":
            found[path.parent.name] = name.partition("(")[2]
    return found


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.mark.parametrize("command, number, is_to_group", [
    ("make experiments OUT={out}/new", signal.SIGTERM, False),
    ("make plots OUT={out}", signal.SIGTERM, False), ("make plots OUT={out}", signal.SIGINT, True),
    ("build/setbench plot {out}", signal.SIGINT, True), ("build/setbench plot {out}", signal.SIGKILL, False)])
def test_a_signal_stops_all_that_was_started(checkout, tmp_path, command, number, is_to_group):
    out = shutil.copytree(RELEASED / "0.1.0/run", tmp_path / "out")
    words = command.replace("build/", f"{BUILD}/").format(out=out).split()
    with subprocess.Popen(words, cwd=checkout, env=ENVIRONMENT, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, start_new_session=True,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as started:
        wait_until(lambda: started.poll() is not None or (out / "new/manifest.json").exists()
                   or (out / "figures").exists() and sum(
                       "python" in name for name in processes_of(started.pid).values()) > 1)
        assert started.poll() is None
        (os.killpg if is_to_group else os.kill)(started.pid, number)
        assert started.wait() != 0
        wait_until(lambda: not processes_of(started.pid))
        assert b"Traceback" not in started.stdout.read()
    assert not list(out.rglob("report.html")) and not (out / "new/summary.csv").exists()


VERBS = re.findall(r"^  ([a-z]+) ", setbench("--help").text, re.M)


def flags_of(verb):
    return set(re.findall(r"--([a-z][a-z-]*)", setbench(verb, "--help").text))


@pytest.mark.parametrize("verb", VERBS)
def test_a_verb_refuses_the_flags_that_its_help_lacks(verb):
    for flag in {"shard", "rounds", "tolerance", "universe", "datasets-url"} - flags_of(verb):
        assert f"--{flag}" in setbench(verb, f"--{flag}=1", status=2).errors


def test_the_man_page_has_every_verb_and_only_flags_that_exist():
    page = (ROOT / "experiments/driver/setbench.1").read_text().replace("\\-", "-")
    described = re.findall(r"^\.TP\n\.BI? ([a-z]+)", page.partition(".SH FLAGS")[0], re.M)
    assert len(VERBS) > 15 and sorted(described) == sorted(VERBS)
    assert set(re.findall(r"--([a-z][a-z-]*)", page)) <= set().union(*map(flags_of, VERBS))


def test_no_plot_prints_the_answer_and_draws_nothing(tmp_path):
    without_gnuplot = {"env": {"PATH": str(tmp_path)}}
    printed = setbench("field", "--profile=quick", "--parts=zipf", "--operations=payload", "--no-plot",
                       "--against=sorted-array", "--out", tmp_path / "a b", **without_gnuplot).text
    assert "encoded size" in printed and f"setbench plot '{tmp_path}/a b'" in printed
    chosen = setbench("choose", "uniform:n=500,density=0.1", "--profile=quick", "--competitors=wah,bitset",
                      "--no-plot", "--out", tmp_path / "choice", **without_gnuplot).text
    ranked_again = setbench("choose", tmp_path / "choice", "--no-plot").text
    assert "bitset" in ranked_again and chosen.endswith(ranked_again)
    for folder in "a b", "choice":
        assert {path.name for path in (tmp_path / folder).iterdir()} == {
            "manifest.json", "summary.csv", "samples.csv"}


def test_a_run_with_an_edited_adapter_says_how_to_use_its_folder_again(tmp_path):
    command = ("run", "--adapter=mine.c", "--competitors=mine", "--workload=zipf:n=9,ratio=2",
               "--operations=payload", "--out=out")
    setbench("init", "mine.c", cwd=tmp_path)
    setbench(*command, cwd=tmp_path)
    with open(tmp_path / "mine.c", "a") as adapter:
        adapter.write("int edited = 1;\n")
    refusal = setbench(*command, cwd=tmp_path, status=1).errors
    assert "mine.c" in refusal.partition("holds a run")[2] and "--set-aside" in refusal
    setbench(*command, "--set-aside", cwd=tmp_path)
    assert manifest(tmp_path / "out")["build"] != manifest(tmp_path / "out.1")["build"]


def test_every_input_is_checked_though_no_process_has_time_for_them_all(tmp_path):
    setbench("run", "--profile=quick", "--workload=uniform:n=300,density=0.1", "--competitors=wah,bitset",
             "--operations=and,and-small,and-in-place,contains,decode,add", "--out", tmp_path)
    assert {row["inputs_checked"] == row["inputs"] for row in summary(tmp_path)} == {True}


@pytest.mark.parametrize("flags, rounds", [(["--processes=20"], 20), (["--processes=20", "--rounds=3"], 3)])
def test_more_processes_bring_their_rounds_unless_those_are_given(flags, rounds):
    plan = json.loads(setbench("run", "--dry-run", "--workload=zipf:n=9,ratio=2", *flags).text)
    assert plan["settings"]["rounds"] == rounds
