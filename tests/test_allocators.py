"""Sizes and times under other versions and settings of jemalloc."""
import os

import pytest
from conftest import BUILD, manifest, run, setbench, summary

WORKLOADS = ("uniform:n=100000,density=0.005,sets=4", "uniform:n=12,density=0.01,sets=100000")

# Folders that each hold a libjemalloc.so.2, with colons between them.
OTHER_VERSIONS = list(filter(None, os.environ.get("TEST_JEMALLOCS", "").split(":")))


def measured(out, operations, specs=WORKLOADS, **env):
    setbench("run", "--profile=quick", "--rounds=1", *(f"--workload={spec}" for spec in specs),
             "--competitors=concise,roaring,bitset", "--operations", operations, "--out", out, env=env)
    assert set(manifest(out)["cells"]) == {"ok"}
    return [row["bytes"] for row in summary(out) if row["bytes"]]


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    return measured(tmp_path_factory.mktemp("usual"), "heap")


def test_many_small_sets_are_weighed(usual):
    assert len(usual) == 6 and all(int(size) > 100000 * 16 for size in usual[3:])


def test_huge_pages_change_no_size(usual, tmp_path):
    assert measured(tmp_path, "heap,contains", WORKLOADS[:1], MALLOC_CONF="thp:always") == usual[:3]


@pytest.mark.parametrize("folder", OTHER_VERSIONS)
def test_another_version_gives_the_same_sizes_and_can_be_timed(usual, tmp_path, folder):
    libraries = run("ldd", BUILD / "workers/bitset-c", env={"LD_LIBRARY_PATH": folder})
    assert f"{folder}/libjemalloc" in libraries.text
    assert measured(tmp_path, "heap,or", WORKLOADS[:1], LD_LIBRARY_PATH=folder) == usual[:3]
    assert not any("faults" in row["warning"] for row in summary(tmp_path))
