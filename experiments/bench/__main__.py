"""`setbench bench`: runs the programs that hold the library to its speed targets."""
from __future__ import annotations

import argparse
import shutil
import subprocess
from pathlib import Path

from .bench_inputs import check_inputs
from .children import ending_with_us
from .results.reading import load
from .results.run import BadInput
from .targets import print_targets

EXPERIMENTS = Path(__file__).resolve().parent.parent / "experiments"
PARTS = ["kernels", "roaring", "shapes", "paths", "growth", "costs", "inputs"]
SHORT_CLUSTERS = "words=6600,cluster=600,gap=99400,run=2,hole=2,inner-jitter=1,alike=1,sharing=1"


def call(program: Path, *words: object) -> None:
    if not program.exists():
        raise BadInput(f"{program} is missing; `make bench` builds it, in the sources")
    if subprocess.run([program, *map(str, words)], preexec_fn=ending_with_us(), check=False).returncode:
        raise BadInput(f"{program.name} failed")


def run_bench(arguments: argparse.Namespace) -> int:
    build = arguments.own_folder or Path("build")
    seed, isa = arguments.seed, [arguments.isa] * bool(arguments.isa)
    parts = arguments.bench_parts.replace(",", " ").split()
    if set(parts) - set(PARTS):
        raise BadInput(f'BENCH_PARTS may hold only the words "{" ".join(PARTS)}"')
    data = [f"--data={arguments.data}"] * bool(arguments.data)
    definitions: dict[str, tuple[str, str, list[str]]] = {
        "kernels": ("bench.json", "setbench", data), "roaring": ("bench-roaring.json", "setbench", data),
        "costs": ("costs/bench-costs.json", "costs/setbench", [])}
    programs = {"shapes": [["shapes", seed, SHORT_CLUSTERS], ["shapes", seed, arguments.search_seconds]],
                "paths": [["tuning/paths", seed, *isa]], "growth": [["growth", seed]]}
    usual_flags = [f"--seed={seed}", *(f"--isa={each}" for each in isa)]
    for part in (part for part in PARTS if part in parts):
        if part == "inputs":
            check_inputs(lambda *flags: call(build / "setbench", "run", *usual_flags, *flags),
                         build / "bench-inputs", arguments.data, seed)
        if part in definitions:
            name, setbench, flags = definitions[part]
            out = build / Path(name).stem
            shutil.rmtree(out, ignore_errors=True)
            call(build / setbench, "run", f"--definition={EXPERIMENTS / name}", *usual_flags, *flags,
                 f"--out={out}")
            print_targets(load(out))
            print(flush=True)
        for program, *words in programs.get(part, []):
            call(build / program, *words)
            print(flush=True)
    return 0
