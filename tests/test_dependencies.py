"""Finding dependencies, and downloading the collections."""
import functools
import hashlib
import shutil
import socket
import sys
import zipfile

import conftest
import pytest
from conftest import ROOT, run, sha256_of


@pytest.fixture
def without_gnuplot(tmp_path):
    """A PATH whose only apt-get is a mock that installs a mock gnuplot."""
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in "mkdir", "rm", "grep", "env", "ln", "cat", "tr":
        (tools / name).symlink_to(run("sh", "-c", f"command -v {name}").text.strip())
    scripts = {"id": "echo $USER_ID",
               "sudo": f'echo sudo >> {tmp_path}/log; [ $1 = -n ] && exit 1; exec "$@"',
               "apt-get": f'echo "$*" >> {tmp_path}/log; [ $1 = update ] || ln -s id {tools}/gnuplot'}
    for name, script in scripts.items():
        (tools / name).write_text(f"#!/bin/sh\n{script}\n")
        (tools / name).chmod(0o755)

    def find(system, status, groups=("plots",), **settings):
        (tmp_path / "os").write_text(system)
        env = {"PATH": str(tools), "BUILD": str(tmp_path), "OS_RELEASE": str(tmp_path / "os"),
               "PYTHON": sys.executable, "USER_ID": "0", "INSTALL_DEPS": "", **settings}
        errors = run("/bin/sh", ROOT / "mk/dependencies.sh", *groups, env=env, status=status).errors
        return errors, (tmp_path / "log").read_text() if (tmp_path / "log").exists() else ""
    find.tools = tools
    return find


@pytest.mark.parametrize("user, uses_sudo", [("0", False), ("1000", True)])
def test_debian_installs_what_is_missing(without_gnuplot, user, uses_sudo):
    printed, ran = without_gnuplot("ID=ubuntu\nID_LIKE=debian", 0, USER_ID=user)
    command = "install -y --no-install-recommends gnuplot-nox\n"
    assert command in printed and command in ran and ("sudo" in ran) == uses_sudo


def test_without_sudo_it_says_what_is_needed(without_gnuplot):
    (without_gnuplot.tools / "sudo").unlink()
    printed, ran = without_gnuplot("ID=debian", 1, USER_ID="1000")
    assert "gnuplot-nox" in printed and "PKG_CONFIG_PATH" in printed and not ran
    assert "sudo" not in printed and "not found" not in printed


@pytest.mark.parametrize("named, status", [(",", 0), ("mine,roaring-mine", 0), (",wah,bitmagic", 1)])
def test_an_absent_rival_stops_only_the_run_that_names_it(without_gnuplot, named, status):
    (without_gnuplot.tools / "sudo").unlink()
    printed, _ = without_gnuplot("ID=debian", status, ["bitmagic?"], USER_ID="1000", NAMED=named)
    assert "bmagic" in printed and ("are skipped" in printed) == (status == 0)


def test_a_user_who_is_no_administrator_is_not_asked_for_a_password_for_a_rival(without_gnuplot):
    assert without_gnuplot("ID=debian", 0, ["judy1?"], USER_ID="1000")[1] == "sudo\n"


def test_field_sets_up_only_the_rivals_that_it_measures():
    def set_up(*settings):
        return run("make", "--dry-run", "field", "SUBMAKE=true", *settings, cwd=ROOT).text.split("\ntrue")[0]
    assert "bitmagic" in set_up() and "judy" not in set_up() and "bitmagic" not in set_up("AGAINST=roaring")


@pytest.mark.parametrize("release, has_package", [("jammy", False), ("bookworm", True)])
def test_libfuzzer_is_asked_for_by_a_name_that_the_release_has(without_gnuplot, release, has_package):
    printed, _ = without_gnuplot(f"ID=debian\nVERSION_CODENAME={release}", 1, ["fuzz"], INSTALL_DEPS="no")
    assert ("libclang-rt-dev" in printed) == has_package and " clang" in printed


def test_install_deps_no_only_prints(without_gnuplot):
    printed, ran = without_gnuplot("ID=debian", 1, INSTALL_DEPS="no")
    assert "apt-get install" in printed and not ran


def test_other_systems_are_told_what_to_install(without_gnuplot):
    printed, ran = without_gnuplot("ID=fedora", 1)
    assert "gnuplot" in printed and "apt-get" not in printed and not ran


@pytest.mark.parametrize("version, is_preferred", [("5.1.0", True), ("0.9.0", False)])
def test_a_current_croaring_that_pkg_config_finds_is_preferred(tmp_path, version, is_preferred):
    (tmp_path / "roaring.pc").write_text(
        f"includedir={tmp_path}/include\nName: roaring\nDescription: d\nVersion: {version}\n")
    commands = run("make", "--dry-run", "plots", f"PKG_CONFIG_PATH={tmp_path}", cwd=ROOT,
                   env={"CROARING_PREFIX": ""}).text
    assert (f"CROARING_PREFIX='{tmp_path}'" in commands) == is_preferred


@pytest.fixture
def set_up_croaring(tmp_path):
    """Runs the set-up with a mock of a conda tool, and returns the arguments that the mock was given."""
    def set_up(tool, *groups, status=0, **settings):
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin" / tool).write_text(f"""#!/bin/sh
            echo "$*" > {tmp_path}/log
            while [ "$1" != --prefix ]; do shift; done
            mkdir -p "$2/include/roaring" "$2/lib"
            cp -R /usr/include/roaring "$2/include"
            cp "$(cc -print-file-name=libroaring.so)" "$2/lib"
            exit {status}""")
        (tmp_path / "bin" / tool).chmod(0o755)
        for name in ("micromamba", "mamba", "conda")[:("micromamba", "mamba", "conda").index(tool)]:
            if shutil.which(name, path="/usr/bin:/bin"):
                pytest.skip(f"the system has a real {name}")
        run("sh", "mk/dependencies.sh", *groups, cwd=ROOT, env={
            "PATH": f"{tmp_path}/bin:/usr/bin:/bin", "BUILD": str(tmp_path / "build"), "CROARING_PREFIX": "",
            "INSTALL_DEPS": "", **settings})
        return (tmp_path / "log").read_text() if (tmp_path / "log").exists() else ""
    return set_up


@pytest.mark.parametrize("tool", ["micromamba", "mamba", "conda"])
def test_a_run_takes_croaring_from_conda_forge_alone_and_then_builds_with_it(set_up_croaring, tmp_path, tool):
    assert "--override-channels --channel conda-forge" in set_up_croaring(tool, "roaring?")
    assert [path.name for path in (tmp_path / "build/workers").iterdir()] == ["croaring"]
    commands = run("make", "--dry-run", "plots", f"BUILD={tmp_path}/build", cwd=ROOT,
                   env={"CROARING_PREFIX": ""}).text
    assert f"CROARING_PREFIX='{tmp_path}/build/workers/croaring'" in commands


@pytest.mark.parametrize("group, settings", [("roaring?", {"CROARING_PREFIX": "/usr"}), ("bitmagic?", {}),
                                             ("roaring?", {"INSTALL_DEPS": "no"})])
def test_croaring_is_not_fetched_unless_it_is_wanted(set_up_croaring, group, settings):
    assert not set_up_croaring("micromamba", group, **settings)


def test_a_failed_fetch_leaves_the_systems_croaring(set_up_croaring, tmp_path):
    assert set_up_croaring("micromamba", "roaring", status=1)
    assert not list((tmp_path / "build/workers").iterdir())


@pytest.fixture
def download(tmp_path):
    (tmp_path / "a.zip").write_bytes(b"an archive")
    (tmp_path / "list").write_text(f"dataset\tzip_sha256\na\t{hashlib.sha256(b'an archive').hexdigest()}\n")
    return functools.partial(conftest.download, tmp_path / "got", tmp_path / "list")


def test_collections_are_downloaded_once_and_verified(download, tmp_path):
    assert "downloaded" in download(tmp_path).text
    assert "already here" in download(tmp_path).text
    (tmp_path / "got/a.zip").write_bytes(b"damaged")
    assert "wrong checksum" in download(tmp_path, status=1).errors


def test_a_wrong_download_is_not_kept(download, tmp_path):
    (tmp_path / "a.zip").write_bytes(b"another archive")
    assert "wrong checksum" in download(tmp_path, status=1).errors
    assert not list((tmp_path / "got").iterdir())


def test_an_archive_with_no_checksum_of_its_own_is_verified_by_its_sets(download, tmp_path):
    (tmp_path / "list").write_text(f"dataset\tzip_sha256\tsets_sha256\na\t\t{sha256_of([[1, 5], [7]])}\n")
    for last, status in ("8\n", 1), ("x", 1), ("7\n", 0):
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            archive.writestr("a/a.csv10.txt", last)
            archive.writestr("a/a.csv2.txt", "1,5\n")
        download(tmp_path, status=status)
        assert (tmp_path / "got/a.zip").exists() == (status == 0)


def test_being_offline_is_a_clear_error(download):
    with socket.socket() as bound_but_deaf:
        bound_but_deaf.bind(("127.0.0.1", 0))
        errors = download(f"http://127.0.0.1:{bound_but_deaf.getsockname()[1]}", status=1).errors
    assert "offline" in errors and "Traceback" not in errors
