"""Rivals that are absent or broken, libraries in odd places, and file systems that lack things."""
import json
import platform
import shutil

import pytest
from conftest import BUILD, ROOT, make, manifest, run, setbench, setbench_with, summary

TEMPLATE = (ROOT / "competitors/template.c.txt").read_text()
QUICK = ("run", "--profile=quick", "--workload=zipf:n=99,ratio=3", "--operations=heap,and")


def missing(source, **env):
    return run("sh", "mk/competitor.sh", "missing", source, cwd=ROOT, env=env).text


def test_a_compiler_may_be_several_words():
    assert missing("competitors/bitmagic.cpp", CXX="env c++") == ""
    assert "no C++ compiler" in missing("competitors/bitmagic.cpp", CXX="env no-such-compiler")
    run("sh", "mk/dependencies.sh", "harness", "bitmagic", cwd=ROOT,
        env={"CC": "env cc", "CXX": "env c++", "INSTALL_DEPS": "no"})


@pytest.fixture(scope="module")
def unfit(checkout, tmp_path_factory):
    """A checkout whose BitMagic and CRoaring do not compile, and whose Judy does not link."""
    folder = shutil.copytree(checkout, tmp_path_factory.mktemp("unfit") / "checkout")
    for name, line in (("bitmagic.cpp", "int gone = bm::no_such_name;"), ("roaring.c", "#error too new"),
                       ("judy1.c", "int Judy9(void);\nint call(void) { return Judy9(); }")):
        with open(folder / "competitors" / name, "a") as file:
            file.write(line + "\n")
    return folder


def test_a_rival_that_does_not_build_is_skipped_with_its_reason(unfit):
    make(unfit, "build/setbench")
    run(unfit / "build/setbench", "run", "--dry-run", "--definition", "experiments/field.json", cwd=unfit)
    run(unfit / "build/setbench", *QUICK, "--competitors=concise,wah,bitmagic,judy1,roaring,roaring-cow",
        "--out", unfit / "out")
    reasons = {entry["name"]: entry["skipped"] for entry in manifest(unfit / "out")["competitors"]}
    assert "does not compile" in reasons["bitmagic"] and "no_such_name" in reasons["bitmagic"]
    assert "does not link" in reasons["judy1"] and "too new" in reasons["roaring-cow"]
    setbench("plot", unfit / "out")
    assert "bitmagic was skipped" in (unfit / "out/report.html").read_text()


@pytest.mark.parametrize("setting", ["WHO=bitmagic", "AGAINST=wah,bitmagic"])
def test_unless_it_is_asked_for(unfit, setting):
    errors = make(unfit, "field", setting, "PROFILE=quick", "INSTALL_DEPS=no", status=2).errors
    assert "bitmagic was asked for, but is skipped: it does not compile" in errors


def shared_library(path, source, *flags):
    path.parent.mkdir(parents=True, exist_ok=True)
    run("cc", "-shared", "-fPIC", "-x", "c", "-", "-o", path, *flags, stdin=source.encode())
    return path


@pytest.mark.parametrize("variables", [
    {"CPPFLAGS": "-I{0}/include", "LDFLAGS": "-L{0}/lib"}, {"PKG_CONFIG_PATH": "{0}"},
    {"CPATH": "{0}/include", "LIBRARY_PATH": "{0}/lib"}], ids=lambda variables: "+".join(variables))
def test_libraries_under_a_users_prefix_are_found(tmp_path, variables):
    """As Jansson for the harness's set-up, and as a rival's own library."""
    shared_library(tmp_path / "lib/libown.so", "int own_width(void) { return 7; }")
    (tmp_path / "include").mkdir()
    (tmp_path / "include/own.h").write_text("int own_width(void);\n")
    (tmp_path / "include/jansson.h").write_text(f'#include "{tmp_path}/seen"\n')
    for package in "own", "jansson":
        (tmp_path / f"{package}.pc").write_text(f"Name: n\nDescription: d\nVersion: 7.7\n"
                                                f"Cflags: -I{tmp_path}/include\nLibs: -L{tmp_path}/lib\n")
    (tmp_path / "mine.c").write_text(
        "#include <own.h>\n" + TEMPLATE.replace("headers:", "headers: own.h").replace("libs:", "libs: -lown")
        .replace("package:", "package: own").replace("c->is_sorted = true", "c->is_sorted = own_width()"))
    settings = [f"{name}={value.format(tmp_path)}" for name, value in variables.items()]
    settings += [f"BUILD={tmp_path}/build", "CFLAGS=-O0", f"EXTRA_COMPETITORS={tmp_path}/mine.c"]
    assert "Jansson" in make(ROOT, "bench", "INSTALL_DEPS=no", *settings, status=2).errors
    worker = tmp_path / "build/workers" / str(tmp_path / "mine-c").replace("/", "+").replace(".", "-")
    (tmp_path / "build/obj").mkdir(exist_ok=True)
    built = [f"--old-file={shutil.copy(BUILD / name, tmp_path / 'build' / name)}"
             for name in ("libconcise.a", "obj/worker.o")]
    make(ROOT, worker, *built, *settings, f"COMPETITOR_SOURCES={tmp_path}/mine.c")
    assert f"libown.so => {tmp_path}/lib/libown.so" in run("ldd", worker).text


def lacking(folder, functions):
    """The environment in which these calls fail, as on a system that does not have them."""
    source = "#include <errno.h>\n" + "".join(
        f"long {name}() {{ errno = ENOSYS; return {0 if name == 'sem_open' else -1}; }}\n"
        for name in functions)
    return {"LD_PRELOAD": str(shared_library(folder / "lacking.so", source, "-w"))}


def test_a_run_needs_no_flock_no_fsync_and_no_semaphores(tmp_path):
    env = lacking(tmp_path, ["flock", "fsync", "sem_open"])
    setbench(*QUICK, "--competitors=concise,wah", "--out", tmp_path / "out", env=env)
    setbench("plot", tmp_path / "out", env=env)
    assert len(summary(tmp_path / "out")) == 4 and (tmp_path / "out/figures/space-time.pdf").exists()


def test_an_adapters_own_flags_are_recorded_without_paths(checkout, tmp_path):
    (tmp_path / "mine.c").write_text(TEMPLATE.replace("cflags:", f"cflags: -O0 -DA_B=1 -I{tmp_path}"))
    out, program = tmp_path / "out", setbench_with(checkout, tmp_path, tmp_path / "mine.c")
    run(program, *QUICK, "--competitors=mine,wah", "--out", out)
    assert [entry["flags"] for entry in manifest(out)["competitors"]] == [
        "-g -march=native -O0 -DA_B=1 -IPATH", ""]
    found = manifest(out)
    assert found["build"]["commit"] is None
    found["machine"]["virtual"] = True
    (out / "manifest.json").write_text(json.dumps(found))
    setbench("plot", out)
    section, page = (out / "evaluation.tex").read_text(), (out / "report.html").read_text()
    version = run(checkout / "build/setbench", "list", "--details").text.split("\nwah ")[1].split()[0]
    assert r"native \mbox{-}O0 \mbox{-}DA\_B=1" in section and "PATH" not in section
    assert "-O0 -DA_B=1 -IPATH" in page
    assert f"setbench {version}," in section and f"<td>version</td><td>{version}</td>" in page
    assert [entry["slowed_by"] for entry in found["competitors"]] == ["-O0", None]
    assert all("-O0, and so is not fully optimised" in text.replace(r"\mbox{-}", "-")
               for text in (section, page))
    assert "Not fully optimised: mine." in (out / "tables/headline.md").read_text()
    assert "in a virtual machine" in section and "<td>virtual</td><td>yes</td>" in page


@pytest.mark.parametrize("given, flags", [("-I/x -fPIC", "-O3 -I/x -fPIC"), ("-O2 -g", "-O2 -g")])
def test_exported_flags_take_away_the_optimisation_only_if_they_name_a_level(tmp_path, given, flags):
    commands = run("make", "--dry-run", f"BUILD={tmp_path}", f"{tmp_path}/obj/lib/set.o", cwd=ROOT,
                   env={"CFLAGS": given}).text
    assert f" {flags} -MMD" in commands.splitlines()[-1] and commands.splitlines()[-1].count(" -O") == 1


def test_a_limit_on_shared_memory_is_named(tmp_path):
    source = "#include <errno.h>\nint shmget() { errno = EINVAL; return -1; }"
    env = {"LD_PRELOAD": str(shared_library(tmp_path / "limit.so", source, "-w"))}
    assert "kernel.shmmax" in setbench(*QUICK, "--out", tmp_path / "out", env=env, status=1).errors


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the feature is one of x86")
def test_a_program_for_another_cpu_is_skipped_before_its_initialisers_run(tmp_path):
    """The compiler is told that this CPU has XOP, which none has had since 2015."""
    (tmp_path / "mine.c").write_text("// competitor-cpu-features: xop\n" + TEMPLATE + "__attribute__(("
                                     "constructor)) static void early(void) { __builtin_trap(); }\n")
    runtime = BUILD / "obj/worker.o", "-Wl,--wrap=main,--wrap=mmap,--wrap=mmap64,--wrap=munmap"
    (tmp_path / "workers").mkdir()
    (tmp_path / "workers/list").write_text("mine\n")
    for action, *more in ["compile"], ["link", tmp_path / "workers/mine", *runtime]:
        run("sh", "mk/competitor.sh", action, tmp_path / "mine.c", tmp_path / "objects", *more,
            cwd=ROOT, env={"CC": "cc -D__XOP__", "CFLAGS": "-O3 -w"})
    listed = run(shutil.copy(BUILD / "setbench", tmp_path), "list")
    assert "mine is skipped: it was built for xop, which this CPU lacks" in listed.errors


def test_another_users_checkout_has_its_commit(tmp_path):
    run("git", "init", "-q", tmp_path)
    run("git", "-c", "user.name=n", "-c", "user.email=e", "commit", "--allow-empty", "-qm", "m", cwd=tmp_path)
    commit = run("git", "rev-parse", "HEAD", cwd=tmp_path).text.strip()
    assert f'build_commit[] = "{commit}"' in run("sh", ROOT / "mk/build-info.sh", "-O3", cwd=tmp_path,
                                                 env={"GIT_TEST_ASSUME_DIFFERENT_OWNER": "1"}).text


def test_a_full_disk_while_drawing_is_a_plain_error(tmp_path):
    setbench(*QUICK, "--competitors=concise,wah", "--out", tmp_path)
    for name in "figures/space-time.pdf", "figures/space-time.png", "tables/run.csv", ".report.partial":
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).unlink(missing_ok=True)
        (tmp_path / name).symlink_to("/dev/full")
        errors = setbench("plot", tmp_path, status=1).errors
        assert "No space left" in errors and "Traceback" not in errors
        (tmp_path / name).unlink()
