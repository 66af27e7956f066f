"""The parts depend on each other in one direction, and on nothing that an old cluster lacks."""
import graphlib
import re
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, run

DRIVER, PROTOCOL = "experiments/driver", "experiments/protocol"
FOR_THE_DRIVER = [PROTOCOL, "generators", "formats", "jansson.h", "sha2.h", "zlib.h", "concise.h",
                  f"{DRIVER}/system.h"]
DRIVER_JOBS = [f"{DRIVER}/{job}" for job in ("answers", "processes", "planning", "recording", "debugging",
                                             "measuring", "repeating")]
MAY_INCLUDE = {
    "lib": [], "formats": [], "cli": ["formats", "concise.h"],
    "competitors": ["concise.h", "roaring", "Judy.h", "uthash.h", "bsd"],
    "generators": ["formats", "concise.h", "archive.h", "archive_entry.h", "zlib.h", "bzlib.h", "lzma.h",
                   "zstd.h", "zstd_errors.h", "lz4frame.h"],
    PROTOCOL: ["generators/jobs/step.h", "competitors/instructions.h"],
    "experiments/worker": [PROTOCOL, "competitors/competitor.h", "formats/value_order.h", "jemalloc"],
    "experiments/bench": [PROTOCOL, "experiments/worker/timing", "competitors", "competitor.h", "concise.h",
                          "tuning.h"],
    DRIVER: FOR_THE_DRIVER,
    **{job: FOR_THE_DRIVER + DRIVER_JOBS[:number] for number, job in enumerate(DRIVER_JOBS)}}
LIBC = (r"(argp|assert|ctype|dirent|endian|errno|fcntl|float|ftw|getopt|glob|iconv|inttypes|limits|link"
        r"|locale|malloc|math|poll|sched|pthread|signal|std\w+|strings?|time|unistd|sys/\w+"
        r"|\w+intrin|cpuid|arm_neon)\.h")
OLDEST_GLIBC = (2, 28)

# Older releases have these as inline functions, or under the name that the source uses.
RENAMED = r"(f|l)?stat(at)?(64)?|__isoc23_\w+"


def sources_in(folder):
    return sorted((ROOT / folder).rglob("*.[ch]"))


def included_by(path):
    """Our files by their path from the top, and others by their name, however they are included."""
    for name in re.findall(r'^\s*#\s*include\s*["<](.*)[">]', path.read_text(), re.M):
        ours = [place for place in (path.parent / name, ROOT / name) if place.exists()]
        if ours or not re.fullmatch(LIBC, name):
            yield ours[0].resolve().relative_to(ROOT) if ours else Path(name)


@pytest.mark.parametrize("folder", MAY_INCLUDE)
def test_a_folder_includes_only_what_it_may(folder):
    included = [name for path in sources_in(folder) for name in included_by(path)]
    allowed = [folder, *MAY_INCLUDE[folder]]
    assert included and [name for name in included if not any(map(name.is_relative_to, allowed))] == []


def test_the_plots_use_each_other_in_one_direction():
    jobs = ["children", "results", "tables", "figures", "pages"]
    uses = {(path.parent.name, used) for path in ROOT.glob("plots/*/*.py")
            for used in re.findall(r"^\s*from \.\.(\w*)", path.read_text(), re.M)}
    assert uses and [pair for pair in uses if pair[1] not in jobs[:jobs.index(pair[0])]] == []


@pytest.mark.parametrize("folder",
                         sorted(set(MAY_INCLUDE) - {"competitors", "experiments/bench", *DRIVER_JOBS}))
def test_no_files_call_each_other_in_a_circle(folder):
    symbols = {path: re.findall(r" (\w) (\S+)$", run("nm", "-g", BUILD / "obj" / path.relative_to(
        ROOT).with_suffix(".o")).text, re.M) for path in sources_in(folder) if path.suffix == ".c"}
    home = {name: file for file, found in symbols.items() for kind, name in found if kind != "U"}
    calls = {file: {home[name] for kind, name in found if kind == "U" and name in home}
             for file, found in symbols.items()}
    assert len(list(graphlib.TopologicalSorter(calls).static_order())) == len(symbols)


def test_the_driver_holds_no_competitor():
    assert not re.search("roaring_bitmap|Judy|competitor_register", run("nm", BUILD / "setbench").text)


def versions_in(text):
    return [(name, tuple(map(int, version.split("."))))
            for name, version in re.findall(r"(\w+)@+GLIBC_([\d.]+)", text)]


def test_every_call_into_libc_is_as_old_as_the_oldest_glibc():
    libraries = re.findall(r"=> (\S+/lib[cm]\.so\S*)", run("ldd", BUILD / "workers/concise-c").text)
    old = {name for name, version in versions_in(run("nm", "-D", "--defined-only", *libraries).text)
           if version <= OLDEST_GLIBC}
    programs = [BUILD / "setbench", BUILD / "concise", *(BUILD / "workers").glob("*-c")]
    used = {name for name, _ in versions_in(run("nm", "-D", "-u", *programs).text)}
    assert "shmat" in used and [name for name in used - old if not re.fullmatch(RENAMED, name)] == []
