import os
import re
import shlex
import tarfile

import pytest
from conftest import ROOT, run


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run("make", "dist", f"BUILD={folder}", cwd=ROOT)
    with tarfile.open(next(folder.glob("*.tar.gz"))) as archive:
        archive.extractall(folder)
    return next(folder.glob("concise-*/Makefile")).parent


def make(folder, *arguments):
    return run("make", "-j2", "CFLAGS=-O0", "LDCONFIG=", *arguments, cwd=folder)


@pytest.fixture(scope="module")
def prefix(unpacked, tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix") / "with space"
    make(unpacked, "install", f"PREFIX={folder}")
    return folder


@pytest.mark.parametrize("compiler", [["cc", "-x", "c", "-std=c11"], ["c++", "-x", "c++"]])
def test_the_manuals_example_builds_through_pkg_config(prefix, tmp_path, compiler):
    source, expected = re.search(r"```c\n(.*?// prints (.*?)\n.*?)```",
                                 (ROOT / "docs/library.md").read_text(), re.S).groups()
    flags = run("pkg-config", "--cflags", "--libs", "concise",
                env={"PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")}).text
    run(*compiler, "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-", *shlex.split(flags), "-o",
        tmp_path / "example", stdin=source.encode())
    assert run(tmp_path / "example", env={"LD_LIBRARY_PATH": ""}).text.strip() == expected
    assert "[libconcise.so.0]" in run("readelf", "-d", tmp_path / "example").text


def test_the_shared_library_exports_the_header_and_nothing_else(prefix):
    library = prefix / "lib/libconcise.so"
    exported = set(run("nm", "-D", "--defined-only", "-j", library).text.split())
    header = (prefix / "include/concise.h").read_text()
    assert exported == set(re.findall(r"^CONCISE_API [^(]*?(concise_\w+)\(", header, re.M))
    assert "[libconcise.so.0]" in run("readelf", "-d", library).text


def test_the_static_library_keeps_to_its_prefix_and_has_no_variables(prefix):
    symbols = re.findall(r"^\w+ (\w) (\S+)$", run("nm", prefix / "lib/libconcise.a").text, re.M)
    assert all(name.startswith("concise_") for kind, name in symbols if kind.isupper())
    sections = re.findall(r"^\.(?:data|bss) +(\d+)", run("size", "-A", prefix / "lib/libconcise.a").text,
                          re.M)
    assert set(sections) == {"0"}


def test_destdir_and_uninstall(unpacked, tmp_path):
    make(unpacked, "install", f"DESTDIR={tmp_path}", "PREFIX=/usr")
    assert (tmp_path / "usr/share/man/man1/concise.1").exists()
    description = (tmp_path / "usr/lib/pkgconfig/concise.pc").read_text()
    assert "prefix=/usr\n" in description and "rpath" not in description
    assert "portable" in run(tmp_path / "usr/bin/concise", "kernels").text
    make(unpacked, "uninstall", f"DESTDIR={tmp_path}", "PREFIX=/usr")
    assert [path for path in tmp_path.rglob("*") if not path.is_dir()] == []


def test_root_refreshes_the_loaders_cache_unless_it_is_staging(unpacked, tmp_path):
    for number, staging in enumerate(([], [f"DESTDIR={tmp_path}"])):
        mark = tmp_path / f"refreshed{number}"
        make(unpacked, "install", f"PREFIX={tmp_path}/prefix", f"LDCONFIG=touch {mark}", *staging)
        assert mark.exists() == (os.geteuid() == 0 and not staging)


def test_darwin_gets_its_own_names_and_flags(unpacked):
    commands = make(unpacked, "--dry-run", "install", "SYSTEM=Darwin").text
    assert "-dynamiclib -install_name @rpath/libconcise.0.dylib" in commands
    assert "-soname" not in commands and ".so" not in commands
