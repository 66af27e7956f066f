"""The installed harness, with its sources gone, as a user who cannot write to it."""
import json
import os
import re
import shutil
import tarfile
import tempfile
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, make, manifest, run, summary

NOBODY = {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
GIT = "git", "-c", "user.name=a", "-c", "user.email=a@example.org"
SMALL = "--workload=zipf:n=50,ratio=4", "--operations=payload", "--profile=quick"


@pytest.fixture(scope="module")
def place():
    folder = Path(tempfile.mkdtemp())
    folder.chmod(0o755)
    yield folder
    shutil.rmtree(folder)


@pytest.fixture(scope="module")
def installed(place):
    """The command, and what was left of a staged install after `make uninstall`."""
    run("make", "dist", f"BUILD={place}", cwd=ROOT)
    with tarfile.open(next(place.glob("*.tar.gz"))) as archive:
        archive.extractall(place)
    source = next(place.glob("concise-*/Makefile")).parent
    prefix, stage = place / "with blank", place / "stage"
    shutil.copytree(BUILD / "obj", source / "build/obj")
    shutil.copy2(BUILD / "settings", source / "build")
    make(source, "install", "install-setbench", f"PREFIX={prefix}", f"DESTDIR={stage}")
    shutil.copytree(stage / prefix.relative_to("/"), prefix, symlinks=True)
    make(source, "uninstall", f"PREFIX={prefix}", f"DESTDIR={stage}")
    shutil.rmtree(source)
    return prefix / "bin/setbench", [path for path in stage.rglob("*") if not path.is_dir()]


@pytest.fixture
def user(installed, place):
    """Runs a command in an empty folder of the user's own."""
    home = Path(tempfile.mkdtemp(dir=place))
    if NOBODY:
        os.chown(home, NOBODY["user"], NOBODY["group"])

    def call(*words, env=(), **options):
        return run(*(installed[0] if word == "setbench" else word for word in words), cwd=home, **NOBODY,
                   env={"HOME": str(home), "XDG_CACHE_HOME": "", **dict(env)}, **options)

    def write(name, text):
        call("sh", "-c", 'mkdir -p "$(dirname "$0")" && cat > "$0"', name, stdin=text.encode())
    call.home, call.write = home, write
    return call


def test_a_researcher_measures_repeats_and_compares(user):
    user.write("plots/__init__.py", "raise SystemExit('a folder of the same name')")
    user("setbench", "experiments", "--profile", "quick", "--competitors=concise,wah", "--operations=payload",
         "--parts=zipf")
    assert (user.home / "results/latest/report.html").exists()
    user.write("mine.c", (ROOT / "competitors/template.c.txt").read_text())
    user(*GIT, "init", "-q")
    user(*GIT, "add", "mine.c")
    user(*GIT, "commit", "-qm", "first")
    user("setbench", "field", "--adapter", "mine.c", "--who", "mine", "--profile", "quick", "--parts=zipf",
         "--against=sorted-array", "--operations=payload")
    first = user.home / "results/latest-field"
    mine = next(each for each in manifest(first)["competitors"] if each["name"] == "mine")
    assert (first / "evaluation.tex").exists() and mine["flags"].startswith("-g")
    assert (mine["adapter"]["commit"], mine["adapter"]["dirty"]) == (
        user(*GIT, "rev-parse", "HEAD").text.strip(), False)
    errors = user("setbench", "rerun", first, "--out", "again").errors
    assert "\n  nothing\n" in errors
    assert summary(user.home / "again") == summary(first)
    assert "PASS" in user("setbench", "compare", first, "again").text


def test_a_missing_dependency_is_named_before_anything_is_measured(user):
    user.write("mine.c", "")
    user("sh", "-c", "mkdir bin && for x in sh mkdir rm grep tr cat id; do ln -s $(command -v $x) bin; done")
    assert "python3" in user("setbench", "field", env={"PYTHON": "absent"}, status=1).errors
    assert "gnuplot" in user("setbench", "field", env={"PATH": str(user.home / "bin")}, status=1).errors
    assert "a C compiler" in user("setbench", "list", "--adapter=mine.c", env={"CC": "absent"},
                                  status=1).errors
    assert not (user.home / "results").exists()


def test_uninstall_leaves_nothing(installed):
    assert installed[1] == []


def test_the_man_page_and_the_completion_know_every_verb(installed, user):
    verbs = re.findall(r"^  ([a-z]+) ", user("setbench", "--help").text, re.M)
    share = installed[0].parents[1] / "share"
    assert re.findall(r"^\.TP\n\.BI? ([a-z]+)\b", (share / "man/man1/setbench.1").read_text(), re.M) == verbs

    def completed(*words):
        return user("bash", "-c", '. "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); '
                    '_setbench "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"',
                    share / "bash-completion/completions/setbench", "setbench", *words).text.split()
    assert completed("") == verbs and completed("compare", "--tol") == ["--tolerance"]
    assert completed("field", "--who", "sorted") == ["sorted-array"]


def test_rerun_says_which_adapter_it_lacks_or_has_changed(user):
    user.write("mine.c", (ROOT / "competitors/template.c.txt").read_text())
    user("setbench", "run", *SMALL, "--adapter=mine.c", "--against=mine,wah", "--out=first")
    user("sh", "-c", "echo >> mine.c")
    without = user("setbench", "rerun", "first", "--dry-run")
    assert "mine is left out: its adapter mine.c" in without.errors
    assert json.loads(without.text)["against"] == ["wah"]
    changed = user("setbench", "rerun", "first", "--adapter=mine.c", "--dry-run")
    assert "mine: its file's SHA-256" in changed.errors and len(json.loads(changed.text)["competitors"]) == 2
