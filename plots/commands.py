"""What setbench starts Python for. Users call setbench, and never this module."""
from __future__ import annotations

import contextlib
import fcntl
import gc
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterator

from .children import stop_quietly_on_interrupt
from .compare import parse_tolerance, print_comparison
from .definition import require_drawable, with_definition
from .differences import differences_between
from .pages.bibliography import public_data, require_sound_citations
from .pages.first_screen import answer_text
from .results.cautions import empty_result_cautions
from .results.labels import printable
from .results.reading import load, open_folder, read_rows, refusing_damage
from .results.run import BadInput, Json, Results
from .results.verifying import faults_in, limits_of
from .tables.changes import changes_text
from .tables.choice import choice_for, choice_text
from .tables.formats import as_markdown
from .tables.overview import columns_of, overview_table

MK = Path(__file__).resolve().parent.parent / "mk"

# A run's figures are millions of objects that all stay, so frequent collections would only search them.
OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


def require_drawing_tools(with_gnuplot: bool = True) -> None:
    """The script that sets them up knows the command that installs them here."""
    if importlib.util.find_spec("matplotlib") and (shutil.which("gnuplot") or not with_gnuplot):
        return
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["/bin/sh", MK / "dependencies.sh", "plots"], check=False,
                       env={**os.environ, "BUILD": scratch, "INSTALL_DEPS": "no", "PYTHON": sys.executable})
    raise BadInput("this machine has no gnuplot" if importlib.util.find_spec("matplotlib")
                   else f"{sys.executable} has no matplotlib")


def tools(will_draw: str) -> int:
    """Checks that a choice can be answered, and drawn if it is to be, before it is measured."""
    if will_draw:
        require_drawing_tools(with_gnuplot=False)
    return 0


@contextlib.contextmanager
def drawing_alone_in(folder: Path) -> Iterator[None]:
    """Waits for any other command that is drawing there. A file system without locks cannot tell."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with contextlib.suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def print_choice(results: Results, asked: Json, will_draw: bool) -> int:
    choice = choice_for(results, asked)
    print(choice_text(choice), *empty_result_cautions(results), sep="\n")
    if will_draw:
        require_drawing_tools(with_gnuplot=False)
        from .pages.choice import write_choice
        with drawing_alone_in(results.folder):
            print(write_choice(choice))
    return 0


def choose(folder: str, will_draw: str) -> int:
    """The standard input has what was asked, as JSON."""
    return print_choice(load(Path(folder)), json.load(sys.stdin.buffer), bool(will_draw))


def answer(folder: str) -> int:
    """Prints what the report would say on its first screen."""
    print(answer_text(load(Path(folder)).about(None)))
    return 0


def plot(place: str, who: str = "", against: str = "", definition: str = "") -> int:
    """If the folder is to be drawn by another definition, the standard input has that."""
    require_drawing_tools()
    from .pages import report  # The commands that do not draw work without matplotlib.
    folder = Path(place)

    def with_its_definition(manifest: Json) -> Json:
        if definition:
            return with_definition(manifest, definition, **json.load(sys.stdin.buffer))
        require_drawable(manifest, folder)
        return manifest

    results = load(folder, with_its_definition)
    if "choice" in results.manifest and not (who or against or definition):
        return print_choice(results, {}, will_draw=True)
    with drawing_alone_in(folder):
        print(report.write_everything(results.about(who or None, against.split(",") if against else ())))
    return 0


def overview(*folders: str, out: str = "results/latest-overview") -> int:
    require_drawing_tools(with_gnuplot=False)
    from .figures.overview import draw_overview
    columns = columns_of([load(Path(folder)).about(None) for folder in folders])
    text = as_markdown(overview_table(columns))
    Path(out).mkdir(parents=True, exist_ok=True)
    draw_overview(columns, Path(out, "overview.png"), text)
    print(text, end="")
    return 0


def slices(table: str, picture: str) -> int:
    require_drawing_tools(with_gnuplot=False)
    from .figures.slices import draw_slices
    draw_slices(Path(table), Path(picture))
    return 0


def check(path: str, will_draw: str) -> int:
    """The standard input has the resolved definition, and the manifest of the planned run."""
    given = json.load(sys.stdin.buffer)
    with_definition(given["manifest"], path, given["definition"], given["absent"])
    require_sound_citations(given["manifest"])
    if will_draw:
        require_drawing_tools()
    return 0


def datasets(datasets_dir: str = "datasets", datasets_url: str = "") -> int:
    from .datasets import download_all  # Importing urllib would slow every other command.
    return download_all(Path(datasets_dir), datasets_url, public_data())


def differences(place: str) -> int:
    """The standard input has the manifest of a run that is about to repeat that folder's."""
    manifest = open_folder(Path(place))[0]
    lines = differences_between(Results(Path(place), manifest, [], {}),
                                Results(Path("the new run"), json.load(sys.stdin.buffer), [], {}))
    if manifest["shard"]:
        lines.append("It is a shard, so only its own workloads are measured, as a whole run.")
    print(f"setbench: what differs from {place}:", *map(printable, lines or ["nothing"]), sep="\n  ",
          file=sys.stderr)
    return 0


def changes(folder: str) -> int:
    """Says how each competitor differs from its kept builds."""
    print(changes_text(load(Path(folder))))
    return 0


def verify(place: str) -> int:
    folder = Path(place)
    manifest, rows = open_folder(folder)
    with refusing_damage(folder):
        faults = faults_in(manifest, rows, read_rows(folder / "samples.csv"))
    verdict = (f"FAIL: the summary does not follow from the samples, in {len(faults)} of {len(rows)} cells."
               if faults else f"PASS: all {len(rows)} cells follow from their samples.")
    print(verdict, *(f"  {printable(fault)}" for fault in faults), *limits_of(manifest, rows), sep="\n")
    return int(bool(faults))


def compare(a: str, b: str, tolerance: str = "", details: str = "") -> int:
    share = parse_tolerance(tolerance) if tolerance else None
    return print_comparison(load(Path(a)), load(Path(b)), share, bool(details))


COMMANDS: list[Callable[..., int]] = [plot, overview, compare, verify, datasets, slices, check, choose, tools,
                                      answer, changes, differences]


def main(name: str, *words: str) -> int:
    """The words are flags in the form name=text, then "--", and then the function's arguments."""
    end = words.index("--")
    flags = {key.replace("-", "_"): text for key, text in (word.split("=", 1) for word in words[:end])}
    stop_quietly_on_interrupt()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        return next(command for command in COMMANDS if command.__name__ == name)(*words[end + 1:], **flags)
    except (BadInput, OSError, ModuleNotFoundError) as error:
        print(f"setbench: {error}", file=sys.stderr)
        return 1
