"""Runs the parts of `make bench`, which has built their programs."""
from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from plots.children import ending_with_us, stop_quietly_on_interrupt
from plots.results.reading import load
from plots.results.run import BadInput

from .inputs import check_inputs
from .targets import print_targets

HERE = Path(__file__).resolve().parent
PARTS = ["kernels", "roaring", "shapes", "paths", "costs", "inputs"]
SHORT_CLUSTERS = "words=6600,cluster=600,gap=99400,run=2,hole=2,inner-jitter=1,alike=1,sharing=1"


def call(program: Path, *words: object) -> None:
    if subprocess.run([program, *map(str, words)], preexec_fn=ending_with_us(), check=False).returncode:
        raise BadInput(f"{program.name} failed")


def run_part(part: str, arguments: argparse.Namespace) -> None:
    build, seed = arguments.build, arguments.seed
    isa = [arguments.isa] if arguments.isa else []
    flags = [f"--seed={seed}", *(f"--isa={each}" for each in isa)]
    programs = {"shapes": [["shapes", seed, SHORT_CLUSTERS], ["shapes", seed, arguments.search_seconds]],
                "paths": [["tuning/paths", seed, *isa]]}
    if part in programs:
        for program, *words in programs[part]:
            call(build / program, *words)
    elif part == "inputs":
        check_inputs(lambda *more: call(build / "setbench", "run", *flags, *more), build / "bench-inputs",
                     arguments.data, seed)
    else:
        out = build / f"bench-{part}"
        shutil.rmtree(out, ignore_errors=True)
        if arguments.data and part != "costs":
            flags.append(f"--data={arguments.data}")
        call(build / ("costs/setbench" if part == "costs" else "setbench"), "run",
             f"--definition={HERE / part}.json", *flags, f"--out={out}")
        print_targets(load(out))
    print(flush=True)


def main() -> None:
    stop_quietly_on_interrupt()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    for flag, default in {"parts": " ".join(PARTS), "data": "", "seed": "1", "isa": "",
                          "search-seconds": "60"}.items():
        parser.add_argument(f"--{flag}", default=default)
    arguments = parser.parse_args()
    parts = arguments.parts.replace(",", " ").split()
    if set(parts) - set(PARTS):
        sys.exit(f'BENCH_PARTS may hold only the words "{" ".join(PARTS)}"')
    try:
        for part in (part for part in PARTS if part in parts):
            run_part(part, arguments)
    except (BadInput, OSError) as error:
        sys.exit(f"bench: {error}")


if __name__ == "__main__":
    main()
