"""The parts depend on each other in one direction, and on nothing that an old cluster lacks."""
import graphlib
import re

import pytest
from conftest import BUILD, ROOT, run

MAY_INCLUDE = {
    "lib": [], "formats": [], "cli": ["formats"], "competitors": [], "generators": ["formats"],
    "experiments/protocol": [], "experiments/worker": ["experiments/protocol", "competitors"],
    "experiments/growth": ["experiments/protocol"],
    "experiments/driver": ["experiments/protocol", "generators", "formats"]}
OLDEST_GLIBC = (2, 28)

# Older releases have these as inline functions, or under the name that the source uses.
RENAMED = r"(f|l)?stat(at)?(64)?|__isoc23_\w+"


def sources_in(folder):
    return sorted((ROOT / folder).rglob("*.[ch]"))


@pytest.mark.parametrize("folder", MAY_INCLUDE)
def test_a_folder_includes_only_what_it_may(folder):
    allowed = [ROOT / name for name in (folder, *MAY_INCLUDE[folder])]
    included = [(path.parent / name).resolve() for path in sources_in(folder)
                for name in re.findall(r'^#include "(.*)"', path.read_text(), re.M)]
    assert included and [path for path in included if not any(map(path.is_relative_to, allowed))] == []


@pytest.mark.parametrize("folder", [name for name in MAY_INCLUDE if name != "competitors"])
def test_no_files_call_each_other_in_a_circle(folder):
    symbols = {path.name: re.findall(r" (\w) (\S+)$", run("nm", "-g", BUILD / "obj" / path.relative_to(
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
