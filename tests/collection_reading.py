"""Has setbench read a collection, for the tests of each form."""
import itertools
import resource

from conftest import limited, manifest, setbench, sha256_of

RUN = ["run", "--competitors=sorted-array", "--operations=payload"]
NUMBERS = itertools.count()


def read(folder, spec, *flags, **options):
    """The workload's entry in the manifest."""
    out = folder / f".out{next(NUMBERS)}"
    setbench(*RUN, "--workload", spec, *flags, "--out", out, cwd=folder, **options)
    return manifest(out)["workloads"][0]


def holds(entry, sets):
    return (entry["sets"], entry["sha256"]) == (len(sets), sha256_of(sets))


def refusal(folder, spec, *flags):
    """Under a cap on memory, with nothing written."""
    errors = setbench(*RUN, "--workload", spec, *flags, "--out", ".refused", cwd=folder, status=1,
                      **limited(resource.RLIMIT_AS, 400 << 20)).errors
    assert not (folder / ".refused").exists() and "out of memory" not in errors
    return errors
