import contextlib
import csv
import dataclasses
import functools
import hashlib
import io
import json
import os
import resource
import shutil
import struct
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("BUILD", "build")
SOURCES = ["Makefile", "mk", "lib", "cli", "competitors", "formats", "generators", "experiments",
           "plots"]
sys.path.insert(0, str(ROOT))
pytest.register_assert_rewrite("browsing")

from plots.results.reading import read_rows  # noqa: E402

# Settings of the make that runs the tests must not reach the makes that they run.
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if name not in ("MAKEFLAGS", "MAKELEVEL", "MFLAGS", "BUILD", "EXTRA_COMPETITORS")}
ENVIRONMENT.pop("PYTHONDONTWRITEBYTECODE", None)  # hundreds of tests start Python
ENVIRONMENT["PYTHONPYCACHEPREFIX"] = str(BUILD / "bytecode")


def run(*command, status=0, stdin=b"", env=None, **options):
    result = subprocess.run([str(word) for word in command], input=stdin, capture_output=True,
                            timeout=900, env={**ENVIRONMENT, **(env or {})}, **options)
    result.text = result.stdout.decode(errors="replace")
    result.errors = result.stderr.decode(errors="replace")
    assert result.returncode == status, result.text + result.errors
    return result


def concise(*arguments, **options):
    return run(BUILD / "concise", *arguments, **options)


def setbench(*arguments, **options):
    return run(BUILD / "setbench", *arguments, **options)


def make(checkout, *arguments, **options):
    return run("make", "-j2", *arguments, cwd=checkout, **options)


def setbench_with(checkout, folder, *adapters):
    """Builds setbench with these files too, and returns a copy that later builds leave alone."""
    make(checkout, "build/setbench", f"EXTRA_COMPETITORS={' '.join(map(str, adapters))}")
    shutil.copytree(checkout / "build/workers", folder / "workers")
    return Path(shutil.copy(checkout / "build/setbench", folder))


def write_tables(results, folder):
    """All but the figures, which are slow to draw."""
    from plots.pages import report
    results = dataclasses.replace(results, folder=folder)
    (folder / "tables").mkdir(exist_ok=True)
    report.write_page(results, report.table_sections(results, report.Publisher(results)),
                      report.first_screen(results, report.judge(results), ""))
    return results


def targets_of(folder):
    """Returns what `make bench` prints of a result folder."""
    from experiments.bench.targets import print_targets
    from plots.results.reading import load
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        print_targets(load(folder))
    return printed.getvalue()


def assert_same_but_for_the_marks(released, measured, cell_count):
    """Since release 0.4, libconcise's heap has gained room for the marks, which is at most a third more.
    All other inputs and sizes are as they were."""
    from plots.compare import disagreement
    from plots.results.reading import load
    a, b = load(released), load(measured)
    earlier = {(x.workload.name, x.competitor, x.operation): x for x in a.cells.values() if x.estimate}
    pairs = [(earlier[key], y) for y in b.cells.values()
             if y.estimate and (key := (y.workload.name, y.competitor, y.operation)) in earlier]
    assert len(pairs) == cell_count
    for x, y in pairs:
        if y.operation == "heap" and y.competitor in ("concise", "wah"):
            assert x.workload.sha256 == y.workload.sha256 and int(y.total_bytes) <= int(x.total_bytes) * 4 / 3
        else:
            assert disagreement(a, b, x, y) is None


@functools.cache
def bare_manifest():
    """Returns the least that made-up results need, with today's table of operations."""
    plan = json.loads(setbench("run", "--dry-run", "--workload=zipf:n=9,ratio=2").text)
    return {"schema_version": plan["schema_version"], "operations": plan["operations"], "competitors": []}


def without_probes(folder):
    """The environment of a system with no clock for a thread. No row then depends on the core's quiet."""
    run("cc", "-shared", "-fPIC", "-x", "c", "-", "-ldl", "-o", folder / "clockless.so", stdin=b"""
        #define _GNU_SOURCE
        #include <dlfcn.h>
        #include <time.h>
        int clock_gettime(clockid_t clock, struct timespec *told) {
            static int (*usual)(clockid_t, struct timespec *);
            usual = usual ? usual : dlsym(RTLD_NEXT, "clock_gettime");
            return clock == CLOCK_THREAD_CPUTIME_ID ? -1 : usual(clock, told);
        }""")
    return {"LD_PRELOAD": str(folder / "clockless.so")}


def download(folder, listed, mirror, status=0):
    """Does what `setbench datasets` does, for the data sets in that list."""
    script = ("import csv, pathlib, sys; from plots.datasets import download_all; "
              "rows = list(csv.DictReader(open(sys.argv[2]), delimiter='\\t')); "
              "sys.exit(download_all(pathlib.Path(sys.argv[1]), sys.argv[3], rows))")
    return run(sys.executable, "-c", script, folder, listed, mirror, status=status, cwd=ROOT,
               env={"no_proxy": "*"})


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def summary(folder):
    return read_rows(folder / "summary.csv")


def manifest(folder):
    return json.loads((folder / "manifest.json").read_text())


def merged_with(folder, all_series):
    """The row that `setbench merge` writes for a cell whose processes measured these."""
    shard = folder / "shard"
    setbench("run", "--workload=zipf:n=9,ratio=2", "--competitors=wah", "--operations=and", "--shard=1/1",
             "--profile=quick", f"--processes={len(all_series)}",
             f"--rounds={len(all_series)}", "--slow-ms=60000", "--out", shard)
    records = list(map(json.loads, (shard / "journal.jsonl").read_text().splitlines()))
    for record, series in zip(records, all_series):
        for key in "quiet", "floor", "cycles":
            record["cells"][0].pop(key, None)
        record["cells"][0].update(series)
    (shard / "journal.jsonl").write_text("".join(json.dumps(record) + "\n" for record in records))
    setbench("merge", shard, "--out", folder / "merged")
    return summary(folder / "merged")[0]


def sequences(lists):
    return b"".join(struct.pack(f"<{1 + len(values)}I", len(values), *values) for values in lists)


def sha256_of(sets):
    """As the manifest has it."""
    return hashlib.sha256(sequences(sets)).hexdigest()


def limited(which, most):
    return {"preexec_fn": lambda: resource.setrlimit(which, (most, most))}


def write_collection(folder, *sets):
    folder.mkdir(parents=True)
    for number, text in enumerate(sets):
        (folder / f"set{number}.txt").write_text(text)
    return folder


@pytest.fixture(scope="session")
def checkout(tmp_path_factory):
    """A copy of the sources to add files to, with the objects that are already built."""
    copy = tmp_path_factory.mktemp("checkout")
    for name in SOURCES:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy2)(ROOT / name, copy / name)
    shutil.copytree(BUILD / "obj", copy / "build/obj")
    shutil.copy2(BUILD / "settings", copy / "build")
    return copy
