"""What `make plots`, `make bench`, `make compare` and `make overview` run."""
import argparse
import json
import sys
from pathlib import Path

from . import compare, definition, targets
from .pages.bibliography import require_sound_citations
from .results.reading import load, read_manifest
from .results.run import BadInput
from .tables.formats import as_markdown
from .tables.overview import columns_of, overview_table


def draw(arguments: argparse.Namespace) -> int:
    from .pages import report  # the other commands work without matplotlib
    manifest = read_manifest(arguments.folder)
    if arguments.definition:
        manifest = definition.with_definition(manifest, arguments.definition)
    else:
        definition.require_drawable(manifest, arguments.folder)
    against = arguments.against.split(",") if arguments.against else ()
    print(report.write_everything(load(arguments.folder, manifest).about(arguments.who, against)))
    return 0


def write_overview(arguments: argparse.Namespace) -> int:
    from .figures.overview import draw_overview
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
    return 0


def print_targets(arguments: argparse.Namespace) -> int:
    targets.print_targets(load(arguments.folder))
    return 0


def compare_runs(arguments: argparse.Namespace) -> int:
    tolerance = compare.parse_tolerance(arguments.tolerance) if arguments.tolerance else None
    return compare.print_comparison(load(arguments.a), load(arguments.b), tolerance, arguments.details)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m plots", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, function, paths, purpose in (
            ("draw", draw, ["folder"], "write a result folder's figures, tables and report"),
            ("overview", write_overview, ["out"], "print runs side by side, and draw OUT/overview.png"),
            ("slices", write_slices, ["trace", "picture"],
             "draw the slices that SETBENCH_SLICES kept, as PNG"),
            ("check", check, ["definition"], "check a definition, given `setbench run --dry-run` as input"),
            ("targets", print_targets, ["folder"], "print a run's claims as speed targets"),
            ("compare", compare_runs, ["a", "b"], "check one run against another")):
        command = commands.add_parser(name, help=purpose)
        command.set_defaults(function=function)
        for path in paths:
            command.add_argument(path, type=Path)
    commands.choices["draw"].add_argument("--who", metavar="NAME")
    commands.choices["draw"].add_argument("--against", metavar="A,B")
    commands.choices["draw"].add_argument("--definition", type=Path, metavar="FILE")
    commands.choices["overview"].add_argument("runs", type=Path, nargs="+")
    commands.choices["compare"].add_argument("--tolerance", metavar="T")
    commands.choices["compare"].add_argument("--details", action="store_true")
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    try:
        return int(arguments.function(arguments))
    except (BadInput, OSError) as error:
        print(f"plots: {error}", file=sys.stderr)
        return 1
    except ModuleNotFoundError as error:
        print(f"plots: {sys.executable} has no {error.name}; `make plots` and `make overview` set it up",
              file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
