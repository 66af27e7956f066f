"""Has setbench read a collection, for the tests of each form."""
import atexit
import functools
import itertools
import re
import resource
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

from conftest import BUILD, limited, manifest, run, setbench, sha256_of, summary

RUN = ["run", "--competitors=sorted-array", "--operations=payload", "--rounds=1"]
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


def rows_of(folder, specs, *flags, program=None, names="concise,sorted-array,ewah64", **options):
    out = folder / f".out{next(NUMBERS)}"
    command = ["run", "--operations=job", "--competitors", names, "--rounds=1", "--batch-ms=0.01",
               "--wait-seconds=0", "--survey-ms=0", *(f"--workload={spec}" for spec in specs), *flags,
               "--out", out]
    run(program, *command, cwd=folder, **options) if program else setbench(*command, cwd=folder, **options)
    return summary(out)


def answer(folder, spec, *flags):
    (only,) = {(row["status"], row["result_values"]) for row in rows_of(folder, [spec], *flags)}
    assert only[0] == "ok"
    return int(only[1])


def shown(folder, spec, *flags):
    """What `setbench show` gives, whether or not it refuses the file."""
    return subprocess.run([lean_setbench(), "show", spec, *flags], cwd=folder, capture_output=True, text=True,
                          errors="replace", timeout=900)


def advised(errors):
    """The SPECs that a refusal offers, as a shell would read them."""
    return [shlex.split(word)[0] for word in re.findall(r"^  If .*, use (.*)$", errors, re.M)]


def readings_by_advice(folder, spec, steps=4):
    """The checksum of the sets from each SPEC that a user reaches by following the advice."""
    outcome = shown(folder, spec)
    if outcome.returncode == 0:
        yield outcome.stdout.rpartition(" ")[2].strip()
    for further in advised(outcome.stderr) if steps else []:
        yield from readings_by_advice(folder, further, steps - 1)
