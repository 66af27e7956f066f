"""python -m plots draw [--who NAME] [--against A,B] DIR | targets DIR | compare [--tolerance T] DIR DIR"""
import argparse
import sys
from pathlib import Path

from . import compare, targets
from .results.run import BadInput, Results, load


def draw(results: Results) -> None:
    from .pages import report  # the other commands work without matplotlib
    print(report.write_everything(results))


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m plots", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, count in ("draw", 1), ("targets", 1), ("compare", 2):
        commands.add_parser(name).add_argument("folders", type=Path, nargs=count, metavar="DIR")
    commands.choices["compare"].add_argument("--tolerance", metavar="T")
    commands.choices["draw"].add_argument("--who", metavar="NAME")
    commands.choices["draw"].add_argument("--against", metavar="A,B")
    arguments = parser.parse_args()
    try:
        runs = [load(folder) for folder in arguments.folders]
        if arguments.command == "compare":
            tolerance = compare.parse_tolerance(arguments.tolerance) if arguments.tolerance else None
            return compare.print_verdict(runs[0], runs[1], tolerance)
        if arguments.command == "draw":
            draw(runs[0].about(arguments.who, arguments.against.split(",") if arguments.against else ()))
        else:
            targets.print_targets(runs[0])
        return 0
    except (BadInput, OSError) as error:
        print(f"plots: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
