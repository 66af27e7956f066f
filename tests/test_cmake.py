"""The CMake package works from wherever the installed tree lies."""
import re

import pytest
from conftest import ROOT, make, run

VERSION = re.search(r'define CONCISE_VERSION "(.*)"', (ROOT / "lib/concise.h").read_text())[1]


@pytest.fixture(scope="module")
def moved(checkout, tmp_path_factory):
    """A tree that was staged for a prefix which does not exist, and then moved."""
    folder = tmp_path_factory.mktemp("cmake")
    make(checkout, "install", f"DESTDIR={folder}/staged", "PREFIX=/no/such/prefix")
    return (folder / "staged/no/such/prefix").rename(folder / "moved tree")


def configure(prefix, folder, request, **options):
    example = re.search(r"```c\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.S)[1]
    (folder / "app.c").write_text(example)
    (folder / "CMakeLists.txt").write_text(
        f"cmake_minimum_required(VERSION 3.19)\nproject(app C)\nfind_package(concise {request} REQUIRED)\n"
        "add_executable(app app.c)\ntarget_link_libraries(app concise::concise)\n")
    return run("cmake", "-B", "out", f"-DCMAKE_PREFIX_PATH={prefix}", cwd=folder, **options)


@pytest.mark.parametrize("wanted, is_shared", [
    ("0.3", True), (f"0.1...{VERSION}", True), ("COMPONENTS static", False)])
def test_a_program_builds_against_a_moved_tree(moved, tmp_path, wanted, is_shared):
    configure(moved, tmp_path, wanted)
    run("cmake", "--build", "out", cwd=tmp_path)
    assert run(tmp_path / "out/app").text
    assert (f"{moved}/lib/libconcise.so" in run("ldd", tmp_path / "out/app").text) == is_shared


@pytest.mark.parametrize("wanted", [f"0.1...<{VERSION}", "0.1...0.3", "99", "COMPONENTS java"])
def test_a_request_that_the_package_does_not_meet_is_refused(moved, tmp_path, wanted):
    assert "concise-config.cmake" in configure(moved, tmp_path, wanted, status=1).errors
