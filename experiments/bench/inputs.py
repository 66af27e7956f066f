"""Checks that the harness draws enough inputs: with eight times as many, its figures must stay."""
from __future__ import annotations

import itertools
import random
import shutil
import statistics
from pathlib import Path
from typing import Callable

from plots.results.reading import load
from plots.results.run import BadInput, Cell, Results

FACTOR = 8
TOLERATED_CHANGE = 0.1
LEAST_STEADY_SHARE = 0.9

PUBLIC_COLLECTION = "census1881.zip"
SMALL_SETS = ("uniform:universe=524288,density=0.02,sets=4", "markov:universe=65536,density=0.1,cluster=8")
COMPETITORS = "concise,roaring,sorted-array,bitset"
OPERATIONS = ("and", "or", "and-count", "and-in-place", "and-small", "intersect-many", "contains", "rank",
              "select", "remove")

# A neighbour's use of the last cache changes from one minute to the next, so the two kinds of run take turns.
TURNS = (1, FACTOR, FACTOR, 1)

TABLE_ROWS = 100_000
COLUMN_CARDINALITIES = (2, 12, 200, 5_000, 30_000)


def write_table(path: Path, seed: str) -> Path:
    """Its columns have over 10,000 values in all. In each, the low values are the common ones."""
    draws = random.Random(seed)
    rows = (",".join(f"v{int(count * draws.random() ** 2)}" for count in COLUMN_CARDINALITIES)
            for _ in range(TABLE_ROWS))
    header = ",".join(f"column{number}" for number in range(len(COLUMN_CARDINALITIES)))
    path.write_text("\n".join([header, *rows, ""]), encoding="utf-8")
    return path


def least_cost(cells: list[Cell]) -> float:
    """That of the quickest process. A neighbour in the last cache only adds time, and no probe sees it."""
    return min(statistics.median(rounds.values()) for cell in cells for rounds in cell.samples.values())


def changes_in(runs: list[Results]) -> dict[str, float]:
    """Returns each cell's change in cost, from one run for each of the turns. A cell whose inputs cannot
    grow, such as one of a collection's successive pairs, would prove nothing and is left out."""
    changes = {}
    for key in runs[0].cells:
        usual, more = ([run.cells[key] for run, factor in zip(runs, TURNS) if factor == wanted]
                       for wanted in (1, FACTOR))
        if all(cell.estimate for cell in usual + more) and more[0].inputs > usual[0].inputs:
            changes[usual[0].label] = least_cost(more) / least_cost(usual) - 1
    return changes


def verdict_on(changes: dict[str, float]) -> str:
    moved = {label: change for label, change in changes.items() if abs(change) >= TOLERATED_CHANGE}
    share = 1 - len(moved) / len(changes)
    return "\n".join([
        f"{'Met' if share >= LEAST_STEADY_SHARE else 'MISSED'}: with {FACTOR} times as many inputs, "
        f"{share:.0%} of {len(changes)} cells moved by under {TOLERATED_CHANGE:.0%}. The target is "
        f"{LEAST_STEADY_SHARE:.0%}.", *(f"  {label}: {change:+.0%}" for label, change in moved.items())])


def check_inputs(run: Callable[..., None], folder: Path, data: str, seed: str) -> None:
    """`run` takes the flags of `setbench run`."""
    collection = Path(data) / PUBLIC_COLLECTION
    if not collection.is_file():
        raise BadInput(f"the check of the inputs needs {PUBLIC_COLLECTION}; run `make datasets` first")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    table = write_table(folder / "table.csv", seed)
    changes: dict[str, float] = {}
    specs = [*SMALL_SETS, f"files:{collection}", f"table,distinct=30000:{table}"]
    for number, (spec, operation) in enumerate(itertools.product(specs, OPERATIONS)):
        outs = [folder / f"{number}-{turn}" for turn in range(len(TURNS))]
        for factor, out in zip(TURNS, outs):
            run(f"--workload={spec}", f"--competitors={COMPETITORS}", f"--operations={operation}",
                "--rounds=6", "--processes=3", "--survey-ms=0", "--wait-seconds=0.5", f"--inputs={factor}",
                f"--out={out}")
        changes.update(changes_in([load(out) for out in outs]))
    print(verdict_on(changes))
