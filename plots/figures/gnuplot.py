"""Draws a sheet, and each of its panels alone, with gnuplot."""
from __future__ import annotations

import math
import re
import subprocess
from pathlib import Path

from ..children import ending_with_us
from ..results.warnings import MARK, warning_key
from ..results.mathematics import as_written
from ..results.run import BadInput
from .sheets import FORMATS, Panel, Sheet
from .styles import DASHES, MARKERS, Style, even_ticks

PANEL_INCHES = (4.6, 3.2)
KEY_ROW_INCHES, KEY_SAMPLE_INCHES, KEY_CHARACTER_INCHES = 0.19, 0.6, 0.078
TITLE_INCHES = 0.35
COLUMNS = 2
BOUND = "with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3"
BOUND_LABEL = "entropy bound"


def quote(text: str) -> str:
    """gnuplot expands commands and macros before it parses quotes, so no such character may stand
    in the script. An octal escape that begins with 0 takes four digits."""
    return '"' + "".join(c if c.isalnum() or c in " ,.:-()/" or not c.isascii()
                         else f"\\{ord(c):0{4 if ord(c) < 64 else 3}o}" for c in as_written(text)) + '"'


def terminal(extension: str, width: float, height: float) -> str:
    return {"pdf": f"pdfcairo size {width}in,{height}in font 'sans,10' fontscale 0.62 pointscale 0.8",
            "svg": f"svg size {96 * width:.0f},{96 * height:.0f} font 'sans-serif,12' "
                   "background 'white' dynamic",
            "png": f"pngcairo size {150 * width:.0f},{150 * height:.0f} font 'sans,13' "
                   "linewidth 1.5 pointscale 1.5"}[extension]


def pen(style: Style) -> str:
    return (f"with linespoints linecolor rgb '{style.colour}' linewidth 1.3 pointsize 0.9 "
            f"dashtype {DASHES[style.dash][1]} pointtype {MARKERS[style.marker][1 + style.filled]}")


def axis_script(axis: str, values: list[float], padding: float) -> list[str]:
    """The tics are listed, because gnuplot's own can fall between the powers that they name."""
    low, high = min(values) / padding, max(values) * padding
    labelled = (1,) if high / low > 30 else (1, 2, 5)
    tics = []
    for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high))):
        for digit in range(1, 10):
            value = digit * 10.0 ** power
            label = f"10^{{{power}}}" if axis == "y" and len(labelled) == 1 else f"{value:g}"
            tics.append(f"'{label}' {value:g}" if digit in labelled else f"'' {value:g} 1")
    if sum(low <= float(tic.split()[1]) <= high for tic in tics if not tic.startswith("''")) < 2:
        tics = [f"{tick:g}" for tick in even_ticks(low, high)]
    return [f"set logscale {axis}", f"set {axis}range [{low:.6g}:{high:.6g}]",
            f"set {axis}tics ({', '.join(tics)})"]


def linear_axis_script(values: list[float]) -> list[str]:
    margin = (max(values) - min(values) or 1) / 20
    low, high = min(values) - margin, max(values) + margin
    return ["unset logscale x", f"set xrange [{low:.6g}:{high:.6g}]",
            f"set xtics ({', '.join(f'{tick:g}' for tick in even_ticks(low, high))})"]


def panel_script(panel: Panel, styles: dict[str, Style], number: int) -> tuple[list[str], list[str]]:
    """The datablocks, which must come before the multiplot, and the commands."""
    lines = [(pen(styles[name]), [(x, y.value) for x, y in line])
             for name, line in reversed(panel.series.items())]
    lines = ([(BOUND, panel.bound)] if panel.bound else []) + lines
    points = [point for _, line in lines for point in line]
    script = [f"set title {quote(panel.title)} noenhanced offset 0,-0.6",
              f"set xlabel {quote(panel.x_label)} noenhanced offset 0,0.3",
              f"set ylabel {quote(panel.y_label)} noenhanced",
              *(linear_axis_script([x for x, _ in points]) if panel.x_scale == "linear"
                else axis_script("x", [x for x, _ in points], 1.15)),
              *axis_script("y", [y for _, y in points], 1.8),
              *(f"set label '{MARK}' at {x:.8g},{y:.8g} offset 0.5,0.5 front"
                for x, y in panel.warned_points),
              "plot " + ", ".join(f"$line{number}_{i} {how} notitle" for i, (how, _) in enumerate(lines))]
    data = [row for i, (_, line) in enumerate(lines)
            for row in (f"$line{number}_{i} << END", *(f"{x:.8g} {y:.8g}" for x, y in line), "END")]
    return data, script


def key_entries(sheet: Sheet, styles: dict[str, Style]) -> list[str]:
    entries = [f"keyentry {pen(styles[name])} title {quote(sheet.label(name))}"
               for name in sheet.competitors]
    if any(panel.bound for panel in sheet.panels):
        entries.append(f"keyentry {BOUND} title '{BOUND_LABEL}'")
    if sheet.warnings:
        entries.append(f"keyentry with points pointtype -1 title '{warning_key(sheet.warnings)}'")
    return entries


def key_rows(sheet: Sheet, entries: int, width: float) -> int:
    """gnuplot makes every column as wide as the longest label."""
    longest = max(map(len, [warning_key(sheet.warnings), BOUND_LABEL, *map(sheet.label, sheet.competitors)]))
    return -(-entries // max(1, int(width / (KEY_SAMPLE_INCHES + KEY_CHARACTER_INCHES * longest))))


def key_script(entries: list[str], rows: int, height: float) -> list[str]:
    """An empty plot below the panels, so that the key covers no data."""
    return ["unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale",
            f"set origin 0,0; set size 1,{height}; set margins 0,0,0,0",
            f"set key inside center vertical maxrows {rows} "
            "Left reverse noenhanced samplen 2.5 width 1",
            "plot [0:1][0:1] " + ", ".join(entries + ["2 notitle"])]


def sheet_script(sheet: Sheet, styles: dict[str, Style], extension: str) -> list[str]:
    columns = min(COLUMNS, len(sheet.panels))
    rows = -(-len(sheet.panels) // columns)
    width = columns * PANEL_INCHES[0]
    entries = key_entries(sheet, styles)
    lines = key_rows(sheet, len(entries), width)
    key_inches = KEY_ROW_INCHES * (lines + 1)
    height = rows * PANEL_INCHES[1] + key_inches + (TITLE_INCHES if sheet.title else 0)
    panels = [panel_script(panel, styles, number) for number, panel in enumerate(sheet.panels)]
    script = ["reset", *(row for data, _ in panels for row in data),
              f"set terminal {terminal(extension, width, height)}",
              f"set output '{sheet.name}.{extension}'", "set multiplot",
              "unset key",
              "set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5",
              f"set label 1 {quote(sheet.title)} at screen 0.5,{1 - TITLE_INCHES / 2 / height} "
              "center noenhanced"]
    for number, (_, commands) in enumerate(panels):
        bottom = key_inches + (rows - 1 - number // columns) * PANEL_INCHES[1]
        script += [f"set origin {number % columns / columns},{bottom / height}",
                   f"set size {1 / columns},{PANEL_INCHES[1] / height}",
                   *commands, "unset label"]
    return script + key_script(entries, lines, key_inches / height) + ["unset multiplot", "unset output"]


def blank_date(pdf: Path) -> None:
    """So that drawing again changes no byte. Its length stays, since a PDF file lists its own offsets."""
    pdf.write_bytes(re.sub(rb"/CreationDate \([^)]*\)", lambda date: b" " * len(date[0]), pdf.read_bytes()))


def draw(sheet: Sheet, styles: dict[str, Style], folder: Path, is_quick: bool) -> None:
    note = "Quick profile: small sets, not for citing" if is_quick else ""
    sheets = [sheet] + [Sheet(panel.name, note, sheet.kind, [panel], sheet.legend) for panel in sheet.panels]
    script = [line for each in sheets for extension in FORMATS
              for line in sheet_script(each, styles, extension)]
    path = folder / f"{sheet.name}.gp"
    path.write_text("\n".join(["set encoding utf8", *script, ""]), encoding="utf-8")
    done = subprocess.run(["gnuplot", "-d", path.name], cwd=folder, capture_output=True,
                          stdin=subprocess.DEVNULL, preexec_fn=ending_with_us(), check=False)
    if done.returncode:
        raise BadInput(f"gnuplot failed on {path}: {done.stderr.decode(errors='replace')}")
    for each in sheets:
        blank_date(folder / f"{each.name}.pdf")
