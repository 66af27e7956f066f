"""A researcher's loop: wrap a structure, debug it, and learn whether a change helped."""
import dataclasses
import os
import re
import shlex
import shutil

import pytest
from conftest import ROOT, manifest, read_csv, run, setbench, summary, write_tables

from plots.figures.sheets import family_lines, sheets_of
from plots.pages.evaluation import machine_text
from plots.results.cautions import cautions_for
from plots.results.changes import Change
from plots.results.estimates import Estimate
from plots.results.reading import load
from plots.tables.changes import in_short

TEMPLATE = (ROOT / "competitors/template.c.txt").read_text()
TUNABLE = "--adapter", ROOT / "tests/adapters/tunable.c"
SMALL = "--workload=uniform:n=300,density=0.3"
needs_rust = pytest.mark.skipif(not shutil.which(os.environ.get("RUSTC", "rustc")), reason="no rustc")


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return {"XDG_CACHE_HOME": str(tmp_path_factory.mktemp("cache"))}


@pytest.fixture
def here(tmp_path, cache):
    return lambda *words, **options: setbench(*words, cwd=tmp_path, env=cache, **options)


def rows_of(folder):
    return {(row["competitor"], row["operation"]): row for row in summary(folder)}


@pytest.mark.parametrize("name", ["mine.c", "mine.cpp", pytest.param("mine.rs", marks=needs_rust)])
def test_init_writes_an_adapter_that_works(here, tmp_path, name):
    assert f"--adapter {name} --who mine" in here("init", name).text
    here("run", "--check", "--profile=quick", "--adapter", name, "--competitors=mine", SMALL, "--out=out",
         "--operations=heap,and,contains")
    assert manifest(tmp_path / "out")["cells"] == {"ok": 3}
    assert 4 <= float(rows_of(tmp_path / "out")["mine", "heap"]["median"]) < 6
    assert "=native" in manifest(tmp_path / "out")["competitors"][0]["flags"]


def test_init_replaces_nothing(here, tmp_path):
    (tmp_path / "mine.c").write_text("my work")
    assert "is there already" in here("init", "mine.c", status=1).errors
    assert (tmp_path / "mine.c").read_text() == "my work"
    assert ".c, .cpp or .rs" in here("init", "mine.py", status=2).errors


def test_rust_has_every_field_of_the_interface_in_its_order():
    header = (ROOT / "competitors/competitor.h").read_text().split("struct competitor {")[1].split("}")[0]
    fields = [name for line in re.sub(r"(?s)/\*.*?\*/", "", header).split(";")
              for name in re.findall(r"\(\*(\w+)\)" if "(" in line else r"(\w+)(?:,|$)", line)]
    rust = (ROOT / "competitors/rust/setbench.rs").read_text()
    assert re.findall(r"(\w+): ", rust.split("struct Fields {")[1].split("}")[0]) == fields
    assert [name for name in fields if name not in rust.split("impl<'a, S>")[1]] == []


@needs_rust
@pytest.mark.skipif(not shutil.which(os.environ.get("CARGO", "cargo")), reason="no cargo")
def test_a_rust_adapter_with_every_operation_follows_its_crate(here, tmp_path):
    (tmp_path / "my tree/src").mkdir(parents=True)
    (tmp_path / "my tree/Cargo.toml").write_text('[package]\nname = "tree"\nversion = "0.1.0"\n')
    shutil.copy(ROOT / "tests/adapters/whole.rs", tmp_path)
    source = "pub type Tree = std::collections::BTreeSet<u32>;\npub const NAME: &str = \"{}\";"
    (tmp_path / "my tree/src/lib.rs").write_text(source.format("first"))
    assert "1 passed" in here("check", "--adapter=whole.rs", "--competitor=first").text
    planned = here("run", "--dry-run", "--adapter=whole.rs", "--competitors=first", SMALL)
    assert "compiled with opt-level=0" in planned.text
    (tmp_path / "my tree/src/lib.rs").write_text(source.format("second"))
    assert "second" in here("list", "--adapter=whole.rs").text.split()


def test_a_bitmap_of_fixed_length_is_told_a_universe_that_holds_every_argument(here):
    assert "1 passed" in here("check", *TUNABLE, "--competitor=fixed").text


def test_a_family_has_a_best_set_up_and_so_then_do_its_rivals(here, tmp_path):
    here("run", "--profile=quick", *TUNABLE, "--who=fixed", "--against=ewah64", SMALL, "--out=out",
         "--operations=heap,or")
    sizes = {name: float(row["median"]) for (name, op), row in rows_of(tmp_path / "out").items()
             if op == "heap"}
    assert set(sizes) == {"fixed", "fixed-0", "fixed-65536", "ewah32", "ewah64"}
    results = write_tables(load(tmp_path / "out").about(None), tmp_path)
    heap = read_csv(tmp_path / "tables/headline.csv")[0]
    rival = min(sizes["ewah32"], sizes["ewah64"])
    assert float(heap["best of ewah64"]) == pytest.approx(sizes["fixed"] / rival, rel=0.01)
    assert float(heap["best of fixed over best of ewah64"]) == pytest.approx(sizes["fixed-0"] / rival,
                                                                             rel=0.01)
    assert "fixed (best set-up)" in (tmp_path / "tables/summary-at-its-best.md").read_text()
    figure = {"figures": [{"name": "p", "kind": "pareto", "operation": "or"}]}
    (sheet,) = sheets_of(dataclasses.replace(results, manifest={**results.manifest, "definition": figure}))
    assert [x for x, _ in family_lines(sheet, sheet.panels[0])["fixed"]] == [
        sizes[name] for name in ("fixed-0", "fixed", "fixed-65536")]
    assert results.about("fixed", ["fixed-0"]).subject_at_best is None


def test_large_results_and_a_runtime_are_said_beside_the_times(here, tmp_path):
    here("run", "--profile=quick", *TUNABLE, "--competitors=fixed-0,loose,managed", SMALL, "--out=out",
         "--operations=heap,or,or-result,contains")
    rows = rows_of(tmp_path / "out")
    assert (rows["fixed-0", "or-result"]["bytes"], rows["loose", "or-result"]["bytes"]) == (
        str(15 * 1024), str(15 * 8192))
    assert float(rows["fixed-0", "or-result"]["median"]) == pytest.approx(1024 / 600)
    assert [key for key in rows
            if "large results: they hold 4.0 " in rows[key]["warning"]] == [("loose", "or")]
    assert {key for key in rows if "runtime: it runs in a collector" in rows[key]["warning"]} == {
        ("managed", "or"), ("managed", "contains")}
    assert rows["managed", "heap"]["status"] == "unsupported"
    results = load(tmp_path / "out")
    assert "All structures but managed allocate" in machine_text(results)
    assert any(caution.startswith("managed runs in a runtime") for caution in cautions_for(results))


def test_a_jvm_is_recognised_by_its_library(here, tmp_path):
    run("cc", "-shared", "-x", "c", "-", "-o", tmp_path / "libjvm.so")
    (tmp_path / "java.c").write_text("#include <dlfcn.h>\n" + TEMPLATE.replace(
        "my_set *set = with_room(count);",
        'my_set *set = with_room(count); dlopen("./libjvm.so", RTLD_NOW);'))
    here("run", "--profile=quick", "--adapter=java.c", "--competitors=java", SMALL, "--operations=and",
         "--out=o")
    assert "runtime: it runs in a JVM" in summary(tmp_path / "o")[0]["warning"]


def test_the_new_operations_have_the_answers_that_a_model_gives(here, tmp_path):
    (tmp_path / "sets.txt").write_text("1 5 70 99\n5 6 7\n")
    here("run", "--profile=quick", "--workload=lines:sets.txt", "--competitors=concise,ewah32,roaring",
         "--out=out",
         "--operations=not,store,and-result")
    assert {(row["operation"], row["result_values"]) for row in summary(tmp_path / "out")} == {
        ("not", "193"), ("store", "7"), ("and-result", "1")}
    (tmp_path / "wide.txt").write_text(f"1 {2 ** 27}\n")
    assert "too long to check" in here("cell", "--competitor=concise", "--operation=not",
                                       "--workload=lines:wide.txt", status=4).errors


def commands_in(errors):
    return [shlex.split(line)[1:] for line in errors.splitlines() if re.match(r" +\S*setbench cell", line)]


def test_a_wrong_result_is_explained_with_small_operands_and_commands_that_repeat_it(here, tmp_path):
    (tmp_path / "it's.c").write_text(TEMPLATE.replace("return result;",
                                                      "result->count -= result->count > 40;\n"
                                                      "return result;"))
    errors = here("run", "--adapter=it's.c", "--competitors=it-s", "--operations=and", "--seed=7",
                  "--rounds=1",
                  "--workload=uniform:n=2000,density=0.1", "--out=$(out)", status=3).errors
    reason = summary(tmp_path / "$(out)")[0]["reason"]
    assert re.fullmatch(r"and on sets 0 and 1: too few members: \d+ is missing", reason)
    assert [len(path.read_text().split()) for path in tmp_path.glob("*/failures/*/*")] == [41, 41]
    whole, least = commands_in(errors)
    assert reason in here(*whole, "--", "env", status=3).errors
    assert ": 40 is missing" in here(*least, "--", "env", status=3).errors


def test_a_wrong_answer_is_shrunk_to_its_one_query(here, tmp_path):
    (tmp_path / "mine.c").write_text(TEMPLATE.replace("return bsearch(",
                                                      "return value % 50 != 7 && bsearch("))
    (least,) = commands_in(here("cell", "--adapter=mine.c", "--competitor=mine", "--operation=contains",
                                SMALL,
                                status=3).errors)
    (value,) = next(tmp_path.glob("results/failures/*/0.txt")).read_text().split()
    assert int(value) % 50 == 7
    assert "wrong-result" in here(*least, status=3).errors


def test_a_cell_stops_in_the_adapter_under_gdb_and_can_start_again(here):
    here("init", "mine.c")
    text = here("cell", "--adapter=mine.c", "--competitor=mine", "--operation=and", SMALL, "--seconds=0.01",
                "--",
                "gdb", "-nx", "-batch", "-ex", "break set_and", "-ex", "run", "-ex", "delete", "-ex",
                "run").text
    assert re.search(r"Breakpoint 1.*, set_and .* at \S*mine\.c:\d+", text) and "ns an operation" in text


@pytest.mark.parametrize("flags, words", [
    (["--operation=and,or"], "one --operation"),
    (["--operation=and", "--arguments=1"], "takes no --arguments"),
    (["--operation=add-range", "--arguments=5,4"], "are pairs"), (["--operation=job"], "has no job"),
    (["--operation=add", "--arguments=5,5"], "twice"), (["--operation=or", "--seconds=x"], "--seconds must")])
def test_a_cell_that_makes_no_sense_is_refused(here, flags, words):
    assert words in here("cell", "--competitor=concise", SMALL, *flags, status=2).errors


def test_a_kept_build_races_its_successor_with_its_own_shared_library(here, tmp_path):
    def build_library(width):
        run("cc", "-shared", "-x", "c", "-", "-o", tmp_path / "libwidth.so", stdin=b"int width = %d;" % width)

    source = TEMPLATE.replace("->count * sizeof(uint32_t);", "->count * (size_t)width;")
    (tmp_path / "mine.c").write_text("// competitor-libs: -L. -lwidth\nextern int width;\n" + source)
    build_library(4)
    assert "mine-old" in here("keep", "mine", "old").text
    assert "is there already" in here("keep", "mine", "old", status=1).errors
    build_library(2)
    text = here("run", "--profile=quick", "--adapter=mine.c", "--who=mine", "--against=mine-old", SMALL,
                "--operations=payload,heap", "--out=out").text
    assert text.startswith("mine against mine-old: smaller in payload; no change in the rest.\n")
    assert "-50.0% in size" in text
    results = write_tables(load(tmp_path / "out").about(None), tmp_path)
    assert results.opponents == [] and read_csv(tmp_path / "tables/changes.csv")[0]["ratio"] == "0.500"
    (tmp_path / ".setbench/mine-old/program").chmod(0o755)  # as a clone would have it
    listed = here("list")
    assert "mine-old" not in listed.text and "is left out" in listed.errors

    for (low, value, high), words in {
            (1.05, 1.11, 1.2): "slower in and.", (0.5, 0.6, 0.7): "faster in and.",
            (1.001, 1.01, 1.03): "no change.",
            (0.8, 1.1, 1.3): "no change; the noise in and could hide 10% or more."}.items():
        change = Change("mine", "mine-old", "and", False, {results.workloads[0]: Estimate(value, low, high)})
        assert in_short(results, "mine-old", [change]) == f"mine against mine-old: {words}"
