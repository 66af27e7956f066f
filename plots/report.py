"""Writes figures/, tables/ and a report.html that needs no other file."""
from __future__ import annotations

import base64
import dataclasses
import itertools
import os
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from html import escape
from pathlib import Path

from . import charts, gnuplot, tables
from .cautions import cautions_for
from .claims import judge
from .figures import Sheet, printable, sheets_of
from .formats import WRITERS, Table, as_html
from .results import COLLECTIONS, Results
from .styles import Style, styles_of
from .verdicts import INCONCLUSIVE, NOT_COMPARABLE, NOT_REPRODUCED, REPRODUCED

MOST_DRAWING_PROCESSES = 4
STYLE = """
body{font:15px/1.45 system-ui,sans-serif;color:#1b1b1b;background:#fff;max-width:72rem;
margin:2rem auto;padding:0 1rem}h2{margin-top:2.5rem;border-bottom:1px solid #ccc}
nav a{margin-right:1rem;display:inline-block}img{max-width:100%;display:block;margin:1.5rem 0}
.scroll{overflow-x:auto}table{border-collapse:collapse;margin:.8rem 0 1.4rem;font-size:13px}
caption{text-align:left;padding:.4rem 0;color:#444;min-width:30rem}summary{cursor:pointer}
td,th{padding:.2rem .55rem;border-bottom:1px solid #e2e2e2;text-align:left;vertical-align:top}
.n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
small{display:block;font-size:10px;color:#333}details{margin:.4rem 0}
.cautions{background:#fff6dd;border-left:4px solid #d99a00;padding:.6rem 1rem .6rem 2rem}
td:first-child:has(~.yes,~.no,~.open){min-width:13rem}
.yes,.no,.open{white-space:nowrap}.yes{background:#d9efdc}.no{background:#f8d9d4}.open{background:#eee}
"""
VERDICT_CLASSES = {REPRODUCED: "yes", NOT_REPRODUCED: "no", INCONCLUSIVE: "open", NOT_COMPARABLE: "open"}


def publish(results: Results, table: Table | None) -> str:
    """Writes the table's files, and returns its HTML."""
    if not table or not table.rows:
        return ""
    if results.manifest["profile"] == "quick":
        table = dataclasses.replace(table, caption=f"{table.caption} Quick profile: not for citing.")
    for extension, writer in WRITERS.items():
        path = results.folder / "tables" / f"{table.name}.{extension}"
        path.write_text(writer(table), encoding="utf-8")
    return as_html(table)


def folded(summary: str, body: str, is_open: bool = False) -> str:
    return body and (f"<details{' open' if is_open else ''}><summary>{escape(summary)}</summary>"
                     f"{body}</details>")


def verdict_section(results: Results) -> str:
    judgements = judge(results)
    page = publish(results, tables.verdict_table(results, judgements)) + folded(
        "The figures and thresholds", publish(results, tables.evidence_table(judgements)))
    for verdict, name in VERDICT_CLASSES.items():
        page = page.replace(f"<td>{verdict}</td>", f"<td class={name}>{verdict}</td>")
    return page


def draw_sheet(sheet: Sheet, styles: dict[str, Style], folder: Path, is_quick: bool) -> str:
    """Writes the sheet's files, and returns its HTML."""
    if sheet.kind == "paper":
        gnuplot.draw(sheet, styles, folder, is_quick)
    else:
        charts.draw(sheet, styles, folder)
    image = base64.b64encode((folder / f"{sheet.name}.svg").read_bytes()).decode()
    return f'<img alt="{escape(sheet.title)}" src="data:image/svg+xml;base64,{image}">'


def figure_section(results: Results) -> str:
    draw = partial(draw_sheet, styles=styles_of(results), folder=results.folder / "figures",
                   is_quick=results.manifest["profile"] == "quick")
    with ProcessPoolExecutor(min(MOST_DRAWING_PROCESSES, os.cpu_count() or 1)) as pool:
        return "\n".join(pool.map(draw, sheets_of(results)))


def heat_map_section(results: Results) -> str:
    shown = results.definition.get("heat_map")
    if shown == results.baseline:
        shown = results.definition.get("baseline")
    for rival, extension in itertools.product(results.competitors, WRITERS):  # perhaps of another subject
        (results.folder / "tables" / f"ratios-{rival}.{extension}").unlink(missing_ok=True)
    return "".join(folded(f"Against {table.name.partition('-')[2]}", publish(results, table),
                          table.name == f"ratios-{shown}" if shown else number == 0)
                   for number, table in enumerate(tables.ratio_tables(results)))


def measurements(results: Results, sweep: str) -> str:
    return "".join(publish(results, table) for table in tables.measurement_tables(results, sweep))


def notes_section(results: Results) -> str:
    notes = [note for entry in (results.manifest, *results.manifest["workloads"])
             for note in entry.get("notes", [])]
    items = "".join(f"<li>{escape(printable(note))}</li>" for note in notes)
    return items and f"<ul>{items}</ul>"


def provenance_section(results: Results) -> str:
    manifest = results.manifest
    facts = {"profile": manifest["profile"], "seed": manifest["seed"], **manifest["build"],
             **manifest["machine"], **manifest["settings"]}
    inputs = Table("inputs", "The inputs.", ["workload", "sets", "values", "SHA-256"],
                   [[w.name, str(w.sets), str(w.values), w.sha256]
                    for w in results.workloads if w.sha256])
    return (as_html(Table("", "The run.", ["field", "value"],
                          [[key, str(value)] for key, value in facts.items() if value is not None]))
            + publish(results, tables.competitor_table(results))
            + publish(results, tables.machine_table(results))
            + folded("Input checksums", as_html(inputs)))


def write_everything(results: Results) -> Path:
    for name in "figures", "tables":
        (results.folder / name).mkdir(exist_ok=True)
    failures = tables.failure_table(results)
    sections = {
        "Verdicts": verdict_section(results),
        "Figures": figure_section(results),
        "Bytes per item": publish(results, tables.bytes_per_item(results)),
        "Heat maps": heat_map_section(results),
        "Notes on the data": notes_section(results),
        "Real data": measurements(results, COLLECTIONS),
        "Measurements": "".join(folded(sweep, measurements(results, sweep))
                                for sweep in results.sweeps if sweep != COLLECTIONS),
        "Cells that are not ok": folded(f"{len(failures.rows)} cells", publish(results, failures),
                                        len(failures.rows) < 30) or "<p>Every cell is ok.</p>",
        "Provenance": provenance_section(results)}
    present = list(enumerate((title, body) for title, body in sections.items() if body))
    title = escape(str(results.definition.get("title", "Set benchmark")))
    cautions = "".join(f"<li>{escape(text)}</li>" for text in cautions_for(results))
    page = [f"<!doctype html><html lang=en><meta charset=utf-8><title>{title}</title>",
            '<meta name=viewport content="width=device-width"><link rel=icon href="data:,">',
            f"<style>{STYLE}</style><h1>{title}</h1>",
            "<nav>", *(f'<a href="#s{number}">{name}</a>' for number, (name, _) in present), "</nav>",
            cautions and f"<ul class=cautions>{cautions}</ul>",
            *(f"<h2 id=s{number}>{name}</h2>\n{body}" for number, (name, body) in present), "</html>"]
    path, unfinished = results.folder / "report.html", results.folder / ".report.partial"
    unfinished.write_text("\n".join(page) + "\n", encoding="utf-8")
    return unfinished.replace(path)
