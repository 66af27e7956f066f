"""Each competitor's file is a program of its own, and may do what programs do."""
import json

import pytest
from conftest import ROOT, make, manifest, read_csv, run, setbench_with, summary

ADAPTERS = ROOT / "tests/adapters"
WORKLOAD = ("--profile=quick", "--workload=uniform:n=3000,density=0.1,sets=4")
PLAIN = """
#include <stdlib.h>
static void *take(size_t size) {{ return {take}; }}
static void give_back(void *block, size_t size) {{ (void)size; {give_back}; }}
static size_t width(void) {{ return {width}; }}
#include "{header}"
"""


def write_adapter(path, before="", take="malloc(size)", give_back="free(block)", width="4"):
    path.write_text(before + PLAIN.format(take=take, give_back=give_back, width=width,
                                          header=ADAPTERS / "plain_set.h"))
    return path


def static_library(folder, width):
    folder.mkdir()
    (folder / "concise.h").write_text(f"#define HEADER_WIDTH {width}\nunsigned long codec_width(void);\n")
    run("cc", "-c", "-x", "c", "-", "-o", folder / "codec.o",
        stdin=f"unsigned long codec_width(void) {{ return {width}; }}".encode())
    run("ar", "rcs", folder / "libcodec.a", folder / "codec.o")
    return write_adapter(
        folder / f"static{width}.c", width="codec_width() == HEADER_WIDTH ? HEADER_WIDTH : 0",
        before=f"// competitor-cflags: -I{folder}\n// competitor-libs: {folder}/libcodec.a\n"
               "#include <concise.h>")


def own_allocator(path):
    path.write_text((ROOT / "competitors/template.c.txt").read_text().replace(
        "c->is_sorted = true", 'c->warning = "Mind me."; c->is_sorted = true') + """
        void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
        void __libc_free(void *);
        void *malloc(size_t size) { return __libc_malloc(size); }
        void *calloc(size_t count, size_t size) { return __libc_calloc(count, size); }
        void *realloc(void *block, size_t size) { return __libc_realloc(block, size); }
        void free(void *block) { __libc_free(block); }""")
    return path


POOL = "static char pool[1 << 26]; static unsigned long used;"
FROM_POOL = {"take": "(used += (size + 7) / 8 * 8, pool + used - (size + 7) / 8 * 8)",
             "give_back": "(void)block"}


@pytest.fixture(scope="module")
def program(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("adapters")
    (folder / "helper.c").write_text("unsigned long helper_width(void) { return 7; }")
    return setbench_with(
        checkout, folder, ADAPTERS / "mapped.c", ADAPTERS / "recorder.c",
        *ADAPTERS.glob("*.cpp"),
        static_library(folder / "a", 5), static_library(folder / "b", 6),
        write_adapter(folder / "helped.c", "// competitor-libs: helper.c\nunsigned long helper_width(void);",
                      width="helper_width()"),
        write_adapter(folder / "names.c", "int run_batch = 1, heap_held = 1, operations = 1;\n"
                      "int concise_and(void) { return 0; }\nint main(void) { return 9; }",
                      width="run_batch + heap_held + operations + concise_and()"),
        write_adapter(folder / "talker.c", '#include <stdio.h>\n__attribute__((constructor)) '
                      'static void greet(void) { puts("hello"); fflush(stdout); }'),
        own_allocator(folder / "warned.c"),
        write_adapter(folder / "static-pool.c", POOL, **FROM_POOL),
        write_adapter(folder / "half-hidden.c", "// competitor-cflags: -fno-builtin\n" + POOL,
                      take=f"(malloc(size) ? {FROM_POOL['take']} : 0)",
                      give_back="(void)block"))


def measure(program, out, names, operations, *flags, **options):
    run(program, "run", *(flags or WORKLOAD), "--competitors", ",".join(names), "--operations", operations,
        "--out", out, **options)
    return {(row["competitor"], row["operation"]): row for row in summary(out)}


def test_files_with_the_same_symbols_each_run_their_own_code(program, tmp_path):
    widths = {"version1": 1, "version2": 2, "names": 3, "static5": 5, "static6": 6, "helped": 7}
    rows = measure(program, tmp_path, widths, "payload")
    assert {name: float(rows[name, "payload"]["median"]) for name in widths} == widths


def test_threads_static_objects_and_open_files_work(program, tmp_path):
    names = ["pool", "logger", "threaded", "talker"]
    rows = measure(program, tmp_path, names, "payload,heap,iterate")
    assert {row["status"] for row in rows.values()} == {"ok"}
    assert {rows[name, "heap"]["median"] for name in names if name != "threaded"} == {"4.096"}
    assert 4.096 <= float(rows["threaded", "heap"]["median"]) < 4.3
    assert "5 passed" in run(program, "check", "--competitors", ",".join([*names, "mapped"])).text
    assert "hello" not in run(program, "list").text


@pytest.mark.parametrize("name, cause", [("mapped", "mmap()"), ("static-pool", "jemalloc"),
                                         ("half-hidden", "did not take from jemalloc")])
def test_memory_that_jemalloc_cannot_see_is_never_ok(program, tmp_path, name, cause):
    size = 100000 if name == "half-hidden" else 100
    rows = measure(program, tmp_path, [name], "payload,heap",
                   f"--workload=uniform:n={size},density=0.1")
    assert (rows[name, "payload"]["median"], rows[name, "heap"]["status"]) == ("4", "unsupported")
    assert cause in rows[name, "heap"]["reason"]


def test_an_adapters_warning_stands_beside_the_harnesss(program):
    plan = run(program, "run", "--dry-run", *WORKLOAD, "--competitors=warned")
    (entry,) = json.loads(plan.text)["competitors"]
    assert entry["warning"] == "Mind me. It does not allocate through jemalloc, as the others do."


@pytest.fixture(scope="module")
def diary(program, tmp_path_factory):
    """What tests/adapters/recorder.c saw, in each process, under two sizes of batch."""
    found = {}
    for batch_ms in "0.05", "3":
        folder = tmp_path_factory.mktemp("diary")
        measure(program, folder / "out", ["recorder"], "remove", *WORKLOAD, "--batch-ms", batch_ms,
                "--rounds=12", "--cell-seconds=60", "--slow-ms=60000", "--inputs=0.001",
                env={"RECORD": str(folder / "log")})
        lines = (folder / "log").read_text().splitlines()
        found[batch_ms] = folder / "out", [json.loads(line) for line in lines]
    return found


def test_a_cell_rests_on_six_fresh_processes_with_their_own_layouts(diary):
    out, entries = diary["3"]
    first_addresses = {entry["process"]: entry["address"] for entry in reversed(entries)}
    assert len(first_addresses) == len(set(first_addresses.values())) == 6
    samples = read_csv(out / "samples.csv")
    assert {(int(row["process"]), int(row["round"]) // 2) for row in samples} == {(i, i) for i in range(6)}
    assert (summary(out)[0]["processes"], manifest(out)["settings"]["processes"]) == ("6", 6)


def test_removal_is_the_same_work_whatever_the_batch(diary):
    short, long = ({(entry["removals"], entry["victims"]) for entry in entries if entry["removals"]}
                   for _, entries in diary.values())
    assert short == long and len(short) == 4 and {count for count, _ in short} == {188}
    batches = [{int(row["batch"]) for row in read_csv(out / "samples.csv")} for out, _ in diary.values()]
    assert {batch % (188 - 188 // 8) for batch in set.union(*batches)} == {0}


@pytest.mark.parametrize("text, message", [
    ("int broken = undeclared_name;", "undeclared_name"),
    ("// competitor-headers: {folder}/faulty.h\n#include <{folder}/faulty.h>", "a fault in the header"),
    ("// competitor-headers: stdio.h\n// competitor-libs: -lm\n// competitor-cflags: -fno-such-flag",
     "no-such-flag"),
    ("// competitor-libs: {folder}/faulty.c", "a fault in the header"),
    ("#include <roaring/roaring.h>\nvoid *undeclared(void) {{ return roaring_bitmap_create(); }}",
     "roaring_bitmap_create"),
    ("int absent_function(void); int call(void) {{ return absent_function(); }}", "absent_function")])
def test_an_adapter_that_does_not_build_fails_with_the_compilers_message(checkout, tmp_path, text, message):
    (tmp_path / "faulty.h").write_text("#error a fault in the header\n")
    (tmp_path / "faulty.c").write_text('#include "faulty.h"\n')
    adapter = write_adapter(tmp_path / "broken.c", text.format(folder=tmp_path))
    errors = make(checkout, "build/setbench", f"EXTRA_COMPETITORS={adapter}", status=2).errors
    assert message in errors and "skipped" not in errors


def test_setbench_says_what_it_lacks_when_moved_alone(program, tmp_path):
    (tmp_path / "setbench").write_bytes(program.read_bytes())
    (tmp_path / "setbench").chmod(0o755)
    assert "needs the folder workers/" in run(tmp_path / "setbench", "list", status=1).errors
