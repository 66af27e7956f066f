"""The code that is measured is the code that the user's files hold now, however they are arranged."""
import hashlib
import json
import os
import shutil

import pytest
from conftest import ROOT, manifest, run, setbench, setbench_with, summary

from plots.pages.evaluation import flags_text
from plots.results.reading import load

TEMPLATE = (ROOT / "competitors/template.c.txt").read_text()
SMALL = "--profile=quick", "--workload=uniform:n=300,density=0.3", "--operations=payload"
COMPILERS = [pytest.param({"CC": c, "CXX": cxx}, id=c,
                          marks=pytest.mark.skipif(not shutil.which(cxx), reason=f"no {cxx}"))
             for c, cxx in [("gcc", "g++"), ("clang", "clang++")]]
needs_cargo = pytest.mark.skipif(not shutil.which(os.environ.get("CARGO", "cargo")), reason="no cargo")


def adapter(before, width="WIDTH"):
    """An adapter whose payload is `width` bytes for each value, which shows the code that was built."""
    return f"{before}\n" + TEMPLATE.replace("->count * sizeof(uint32_t);", f"->count * (size_t){width};")


class Project:
    """A user's folder, with a space in its path."""

    def __init__(self, tmp_path):
        self.folder = tmp_path / "my project"
        self.temporary = tmp_path / "temporary"
        self.temporary.mkdir()
        self.env = {"XDG_CACHE_HOME": str(tmp_path / "cache"), "TMPDIR": str(self.temporary)}

    def write(self, name, text, mode=0o644):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(mode)
        return path

    def setbench(self, *words, **options):
        return setbench(*words, cwd=self.folder, env=self.env, **options)

    def width(self, name="mine.c", *more):
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        self.setbench("run", *SMALL, "--adapter", name, "--competitors=mine", "--out=out", *more)
        return float(summary(self.folder / "out")[0]["median"])


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.mark.parametrize("compilers", COMPILERS)
def test_an_edit_to_the_header_of_a_linked_source_is_raced_against_the_kept_build(project, compilers):
    project.env.update(compilers)
    project.write("mine.c", adapter("// competitor-libs: src/look.c\nint width(void);", "width()"))
    project.write("src/look.c", '#include "tune.h"\nint width(void) { return WIDTH; }\n')
    project.write("src/tune.h", "#define WIDTH 1\n")
    project.setbench("keep", "mine", "before", "--adapter", "mine.c")
    project.write("src/tune.h", "#define WIDTH 12\n")
    project.setbench("run", *SMALL, "--adapter=mine.c", "--who=mine", "--against=mine-before", "--out=out")
    assert {row["competitor"]: row["median"] for row in summary(project.folder / "out")} == {
        "mine": "12", "mine-before": "1"}
    assert list(project.temporary.iterdir()) == []


def test_system_headers_and_new_headers_earlier_on_the_path_are_followed(project):
    project.write("mine.c", adapter("// competitor-cflags: -Ifirst -isystem second\n#include <tune.h>"))
    project.write("first/other.h", "")
    for name, width in ("second/tune.h", 2), ("second/tune.h", 3), ("first/tune.h", 5):
        os.utime(project.write(name, f"#define WIDTH {width}\n"), (0, 0))
        assert project.width() == width


def test_make_follows_a_users_header_whatever_its_date_and_uses_the_same_flags(checkout, tmp_path):
    (tmp_path / "mine.c").write_text(adapter('#include "tune.h"'))
    for width in 2, 3:
        (tmp_path / "tune.h").write_text(f"#define WIDTH {width}\n")
        os.utime(tmp_path / "tune.h", (0, 0))
        folder = tmp_path / str(width)
        run(setbench_with(checkout, folder, tmp_path / "mine.c"), "run", *SMALL, "--competitors=mine",
            "--out", folder / "out")
        assert summary(folder / "out")[0]["median"] == str(width)
    plan = setbench("run", "--dry-run", *SMALL, "--competitors=mine", "--adapter", tmp_path / "mine.c")
    assert json.loads(plan.text)["competitors"][0]["flags"] == (
        manifest(folder / "out")["competitors"][0]["flags"])


def test_the_fingerprint_of_a_built_in_adapter_follows_a_header_whatever_its_date(tmp_path):
    def fingerprint():
        return run("sh", "mk/competitor.sh", "fingerprint", "competitors/hashtable.c", cwd=ROOT,
                   env={"CPPFLAGS": f"-isystem {tmp_path}"}).text

    before = fingerprint()
    assert fingerprint() == before
    (tmp_path / "uthash.h").write_text("#include_next <uthash.h>\n")
    assert fingerprint() != before


@pytest.mark.parametrize("saved", ["mine.c", "tune.h"])
def test_a_file_that_is_saved_during_the_build_is_not_mistaken_for_the_one_compiled(project, saved):
    source = project.write("mine.c", adapter('#include "tune.h"\n#define TWO 2', "WIDTH * TWO"))
    project.write("tune.h", "#define WIDTH 2\n")
    project.env["CC"] = str(project.temporary / "saving-cc")
    project.write(project.env["CC"], f"""#!/bin/sh
        cc "$@" || exit
        case "$*" in *-c\\ */mine.c*) ! grep -q '[OH] 2$' '{project.folder / saved}' ||
            sed -i 's/\\([OH]\\) 2$/\\1 3/' '{project.folder / saved}' ;; esac""", 0o755)
    assert project.width() == (6 if saved == "mine.c" else 4)
    recorded = manifest(project.folder / "out")["competitors"][0]["adapter"]["sha256"]
    assert recorded == hashlib.sha256(source.read_bytes()).hexdigest()
    assert project.width() == 6


@pytest.mark.parametrize("name", ["mine.c", "mine.cpp", pytest.param("mine.rs", marks=needs_cargo)])
def test_a_resumed_run_recognises_an_unchanged_build_from_any_folder(project, name):
    project.write("other/empty", "")
    project.setbench("init", name)
    words = "run", *SMALL, "--competitors=mine", "--out", project.folder / "out"
    project.setbench(*words, "--adapter", name)
    first = manifest(project.folder / "out")["competitors"][0]["fingerprint"]
    setbench(*words, "--adapter", f"../{name}", cwd=project.folder / "other")
    assert manifest(project.folder / "out")["competitors"][0]["fingerprint"] == first


@pytest.mark.parametrize("compilers", COMPILERS)
@pytest.mark.parametrize("name, flags", [("mine.c", "-std=gnu17"), ("mine.cpp", "-std=c++17")])
def test_each_linked_source_is_compiled_in_its_own_language(project, compilers, name, flags):
    project.env.update(compilers)
    project.write("plain.c", "int from_c(void) { int class = 2; return class; }\n")
    project.write("modern.cpp", """#include <optional>
        #include <string>
        static std::optional<std::string> text = std::string(30, 'x');
        extern "C" int from_cpp(void) { return (int)text->size(); }""")
    linkage = 'extern "C"' if name == "mine.cpp" else ""
    project.write(name, adapter(f"// competitor-libs: plain.c modern.cpp\n// competitor-cflags: {flags}\n"
                                f"{linkage} int from_c(void); {linkage} int from_cpp(void);",
                                "(from_c() + from_cpp())"))
    assert project.width(name) == 32
    assert "built separately" not in flags_text(load(project.folder / "out"))


def test_a_versioned_shared_library_loads_and_its_flags_are_not_claimed(project):
    project.write("mine.c", adapter("// competitor-libs: lib/libwidth.so -lm\nextern int width;", "width"))
    library = project.write("lib/libwidth.so.1.2", "")
    run("cc", "-shared", "-x", "c", "-", "-Wl,-soname,libwidth.so.1", "-o", library, stdin=b"int width = 9;")
    for link in "libwidth.so", "libwidth.so.1":
        library.with_name(link).symlink_to(library.name)
    assert project.width() == 9
    assert manifest(project.folder / "out")["competitors"][0]["prebuilt"] == "libwidth.so"
    assert "linked for mine were built separately" in flags_text(load(project.folder / "out"))


@pytest.fixture
def crate(project):
    project.write("src/lib.rs", 'pub const PATH: &str = if cfg!(feature = "fast") { "new" } else { "old" };')
    project.write("Cargo.toml", '[package]\nname = "mine"\nversion = "0.1.0"\nedition = "2021"\n'
                                "[features]\ndefault = []\nfast = []\n")
    project.write("bench/mine.rs", """// competitor-crate: mine = { path = ".." }
        use setbench::{competitors, Competitor};
        fn describe(c: &mut Competitor<Vec<u32>>) {
            c.name("mine");
            c.version(mine::PATH);
            c.build(|values| values.to_vec());
            c.iterate(|set, members| members.add_all(set));
        }
        competitors!(describe);""")
    return project


def planned(project):
    plan = project.setbench("run", "--dry-run", *SMALL, "--adapter=bench/mine.rs", "--competitors=mine")
    return json.loads(plan.text)["competitors"][0]


@needs_cargo
def test_a_change_to_a_crates_features_is_built(crate):
    first = planned(crate)
    assert first["version"] == "old" and planned(crate)["fingerprint"] == first["fingerprint"]
    cargo_toml = crate.folder / "Cargo.toml"
    cargo_toml.write_text(cargo_toml.read_text().replace("default = []", 'default = ["fast"]'))
    assert planned(crate)["version"] == "new"


@needs_cargo
def test_cargo_runs_where_rustup_would_find_the_crates_toolchain(crate):
    crate.write("rust-toolchain.toml", "")
    real = os.environ.get("CARGO", "cargo")
    crate.env["CARGO"] = str(crate.write(crate.temporary / "cargo",
                                         f'#!/bin/sh\n[ -f rust-toolchain.toml ] && exec {real} "$@"', 0o755))
    assert planned(crate)["version"] == "old"
