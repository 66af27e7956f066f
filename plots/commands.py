"""The verbs of setbench that draw, compare or start other programs."""
from __future__ import annotations

import argparse
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Callable

from . import bench, compare, definition, targets
from .children import stop_quietly_on_interrupt
from .pages.bibliography import require_sound_citations
from .results.cautions import empty_result_cautions
from .results.labels import printable
from .results.reading import load, read_manifest, read_rows, refusing_damage
from .results.run import BadInput, Json
from .results.verifying import faults_in, limits_of
from .tables.changes import changes_text
from .tables.choice import choice_for, choice_text
from .tables.formats import as_markdown
from .tables.overview import columns_of, overview_table

MK = Path(__file__).resolve().parent.parent / "mk"


def require_drawing_tools(with_gnuplot: bool = True) -> None:
    """The script that sets them up knows the command that installs them here."""
    if importlib.util.find_spec("matplotlib") and (shutil.which("gnuplot") or not with_gnuplot):
        return
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["/bin/sh", MK / "dependencies.sh", "plots"], check=False,
                       env={**os.environ, "BUILD": scratch, "INSTALL_DEPS": "no", "PYTHON": sys.executable})
    raise BadInput("this machine has no gnuplot" if importlib.util.find_spec("matplotlib")
                   else f"{sys.executable} has no matplotlib")


def check_tools(_: argparse.Namespace) -> int:
    require_drawing_tools(with_gnuplot=False)
    return 0


def print_choice(folder: Path, asked: Json) -> int:
    require_drawing_tools(with_gnuplot=False)
    from .pages.choice import write_choice
    choice = choice_for(load(folder), asked)
    print(choice_text(choice), *empty_result_cautions(choice.results), write_choice(choice), sep="\n")
    return 0


def choose(arguments: argparse.Namespace) -> int:
    return print_choice(arguments.folder, json.load(sys.stdin.buffer))


def draw(arguments: argparse.Namespace) -> int:
    require_drawing_tools()
    arguments.folder = arguments.folder or arguments.out
    from .pages import report  # the other commands work without matplotlib
    manifest = read_manifest(arguments.folder)
    if "choice" in manifest and not (arguments.who or arguments.against or arguments.definition):
        return print_choice(arguments.folder, {})
    if arguments.definition:
        manifest = definition.with_definition(manifest, arguments.definition)
    else:
        definition.require_drawable(manifest, arguments.folder)
    against = arguments.against.split(",") if arguments.against else ()
    print(report.write_everything(load(arguments.folder, manifest).about(arguments.who or None, against)))
    return 0


def write_overview(arguments: argparse.Namespace) -> int:
    require_drawing_tools(with_gnuplot=False)
    from .figures.overview import draw_overview
    if not arguments.out:  # python -m plots has it first
        arguments.out = Path("results/latest-overview") if arguments.own_folder else arguments.runs.pop(0)
    if not arguments.runs:
        raise BadInput("overview needs the folders of some runs")
    columns = columns_of([load(folder).about(None) for folder in arguments.runs])
    text = as_markdown(overview_table(columns))
    arguments.out.mkdir(parents=True, exist_ok=True)
    draw_overview(columns, arguments.out / "overview.png", text)
    print(text, end="")
    return 0


def write_slices(arguments: argparse.Namespace) -> int:
    from .figures.slices import draw_slices
    draw_slices(arguments.trace, arguments.picture)
    return 0


def check(arguments: argparse.Namespace) -> int:
    manifest = json.load(sys.stdin.buffer)
    definition.with_definition(manifest, arguments.definition)
    require_sound_citations(manifest)
    if arguments.drawing == "yes":
        require_drawing_tools()
    return 0


def download(arguments: argparse.Namespace) -> int:
    mirror = [f"--url={arguments.datasets_url}"] * bool(arguments.datasets_url)
    script = [str(MK / "datasets.py"), *mirror, "--", arguments.datasets_dir]
    os.execv(sys.executable, [sys.executable, "-B", *script])


def print_targets(arguments: argparse.Namespace) -> int:
    targets.print_targets(load(arguments.folder))
    return 0


def print_changes(arguments: argparse.Namespace) -> int:
    print(changes_text(load(arguments.folder)))
    return 0


def verify(arguments: argparse.Namespace) -> int:
    manifest = read_manifest(arguments.folder)
    with refusing_damage(arguments.folder):
        rows = read_rows(arguments.folder / "summary.csv")
        faults = faults_in(manifest, rows, read_rows(arguments.folder / "samples.csv"))
    verdict = (f"FAIL: the summary does not follow from the samples, in {len(faults)} of {len(rows)} cells."
               if faults else f"PASS: all {len(rows)} cells follow from their samples.")
    print(verdict, *(f"  {printable(fault)}" for fault in faults), *limits_of(manifest, rows), sep="\n")
    return int(bool(faults))


def compare_runs(arguments: argparse.Namespace) -> int:
    tolerance = compare.parse_tolerance(arguments.tolerance) if arguments.tolerance else None
    return compare.print_comparison(load(arguments.a), load(arguments.b), tolerance, arguments.details)


# Each has its function, its folders and files, its flags with their defaults, and its purpose.
COMMANDS: dict[str, tuple[Callable[[argparse.Namespace], int], list[str], dict[str, Any], str]] = {
    "plot": (draw, ["folder?"], {"out": Path("results/latest"), "who": "", "against": "", "definition": Path},
             "write a result folder's figures, tables and report"),
    "overview": (write_overview, ["runs+"], {"out": Path}, "print runs side by side, and draw them"),
    "compare": (compare_runs, ["a", "b"], {"tolerance": "", "details": False},
                "check one run against another"),
    "verify": (verify, ["folder"], {}, "check a folder's summary against its samples"),
    "datasets": (download, [], {"datasets-dir": "datasets", "datasets-url": ""}, "download the public data"),
    "bench": (bench.run_bench, [], {"bench-parts": " ".join(bench.PARTS), "data": "", "seed": "1", "isa": "",
                                    "search-seconds": "60"}, "hold the library to its speed targets"),
    "slices": (write_slices, ["trace", "picture"], {}, "draw the slices that SETBENCH_SLICES kept, as PNG"),
    "check": (check, ["definition"], {"drawing": "no"}, "check a definition, given a manifest as input"),
    "choose": (choose, ["folder"], {}, "rank the structures, given a mix as JSON as input"),
    "tools": (check_tools, [], {}, "check that a choice can be drawn"),
    "changes": (print_changes, ["folder"], {}, "say how each competitor differs from its kept builds"),
    "targets": (print_targets, ["folder"], {}, "print a run's claims as speed targets")}


def parse_arguments(program: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog=program, description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, (function, paths, flags, purpose) in COMMANDS.items():
        command = commands.add_parser(name, aliases=["draw"] * (name == "plot"), help=purpose,
                                      description=purpose)
        command.set_defaults(function=function)
        for path in paths:
            counts: dict[str, Any] = {"nargs": path[-1]} if path[-1] in "?+" else {}
            command.add_argument(path.rstrip("?+"), type=Path, **counts)
        for flag, default in flags.items():
            if default is False:
                command.add_argument(f"--{flag}", action="store_true")
            else:
                command.add_argument(f"--{flag}", type=str if isinstance(default, str) else Path,
                                     default=None if default is Path else default)
    return parser.parse_args()


def main(own_folder: str = "") -> int:
    """setbench gives the folder that it lies in."""
    stop_quietly_on_interrupt()
    arguments = parse_arguments("setbench" if own_folder else "python -m plots")
    arguments.own_folder = own_folder and Path(own_folder)
    try:
        return int(arguments.function(arguments))
    except (BadInput, OSError, ModuleNotFoundError) as error:
        print(f"{'setbench' if own_folder else 'plots'}: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
