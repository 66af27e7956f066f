"""Has setbench read a collection, for the tests of each form."""
import atexit
import functools
import itertools
import resource
import shutil
import tempfile
from pathlib import Path

from conftest import BUILD, limited, manifest, run, sha256_of

RUN = ["run", "--competitors=sorted-array", "--operations=payload"]
NUMBERS = itertools.count()


@functools.lru_cache(maxsize=None)
def lean_setbench():
    """With one competitor. Starting and fingerprinting them all would take longer than the reading."""
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    (folder / "workers").mkdir()
    (folder / "workers/list").write_text("sorted-array-c\n")
    shutil.copy(BUILD / "workers/sorted-array-c", folder / "workers")
    return shutil.copy(BUILD / "setbench", folder)


def read(folder, spec, *flags, **options):
    """The workload's entry in the manifest."""
    out = folder / f".out{next(NUMBERS)}"
    run(lean_setbench(), *RUN, "--workload", spec, *flags, "--out", out, cwd=folder, **options)
    return manifest(out)["workloads"][0]


def holds(entry, sets):
    return (entry["sets"], entry["sha256"]) == (len(sets), sha256_of(sets))


def refusal(folder, spec, *flags):
    """Under a cap on memory, with nothing written."""
    errors = run(lean_setbench(), *RUN, "--workload", spec, *flags, "--out", ".refused", cwd=folder, status=1,
                 **limited(resource.RLIMIT_AS, 400 << 20)).errors
    assert not (folder / ".refused").exists() and "out of memory" not in errors
    return errors
