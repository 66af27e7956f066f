"""The part of the report in which the reader chooses: the run's data, and the script in scripts/."""
from __future__ import annotations

import base64
import graphlib
import json
import math
import re
import zlib
from pathlib import Path
from typing import Any

from ..results.warnings import warning_note
from ..results.labels import (JOB_FAMILY, caveat_on, caveats, competitor_label, family_label, job_label,
                              printable, trust_note, verification_note, workload_label)
from ..results.mathematics import as_written
from ..results.run import Cell, Json, Results, Workload
from ..tables import standings
from ..tables.formats import SHADING
from ..tables.latex_text import SYMBOLS
from .citing import citation_of

SCRIPTS = Path(__file__).parent / "scripts"
IMPORT = re.compile(r'^import .* from "\./(.*)";\n', re.M)
WITHOUT_SCRIPTS = ("<p>With scripts on, in a browser of 2023 or later, you can choose the competitors, "
                   "workloads and operations here, and see the points behind each mean.</p>")

DENSITY_BANDS = {"Density below 1/1,000": 1e-3, "Density 1/1,000 to 1/16": 1 / 16,
                 "Density from 1/16": math.inf}
PAIRED = (" Times are paired by round before they are averaged, so these means come from samples.csv, and "
          "cannot be worked out from summary.csv.")

Layout = tuple[tuple[int, int], ...]  # the process and the round of each sample; most cells share theirs


def packed_cell(results: Results, cell: Cell | None, layouts: dict[Layout, int]) -> list[Any] | str | None:
    """As run.js reads it."""
    if not cell or not (figure := cell.estimate):
        return cell.status if cell else None
    samples = {} if results.is_size(cell.operation) else {
        (process, number): value
        for process, rounds in cell.samples.items() for number, value in rounds.items()}
    return [figure.value, figure.low, figure.high, figure.has_interval, bool(figure.warnings),
            layouts.setdefault(tuple(samples), len(layouts)), list(samples.values())]


def workload_data(results: Results, workload: Workload) -> Json:
    family = family_label(results, workload)
    label = job_label if family == JOB_FAMILY and workload.steps else workload_label
    density = workload.values / max(1, workload.sets) / (workload.highest + 1)
    return {"name": workload.name, "family": printable(family), "label": printable(label(results, workload)),
            "band": next(band for band, below in DENSITY_BANDS.items() if density < below)}


def run_data(results: Results) -> Json:
    names, layouts = results.competitors, dict[Layout, int]()
    measured = {cell.operation for cell in results.cells.values() if cell.competitor in names}
    operations = {name: row for name, row in results.operations.items() if name in measured}
    cells = [packed_cell(results, results.cell(w, name, operation), layouts)
             for operation in operations for w in results.workloads for name in names]
    rival = standings.main_rival(results)
    return {
        "subject": results.baseline, "rival": rival and results.at_its_best(rival),
        "competitors": [{"name": name, "label": competitor_label(results, name),
                         "isOutdated": results.is_outdated(name),
                         "origin": results.origin(name), "caveat": caveat_on(results, name)}
                        for name in names],
        "libraries": [{"name": name, "label": competitor_label(results, name), "setups": setups}
                      for name, setups in results.libraries.items()],
        "workloads": [workload_data(results, workload) for workload in results.workloads],
        "operations": [{"name": name, "label": row.label, "unit": row.unit, "isSize": row.is_size,
                        "family": JOB_FAMILY if row.is_job else None,
                        "caveat": trust_note(results, names, [name])} for name, row in operations.items()],
        "texts": {"method": results.method, "caveats": caveats(results), "first": verification_note(results),
                  "warnings": warning_note(results.warnings),
                  "emphasis": standings.EMPHASIS, "ranking": standings.RANKING,
                  "unplaced": standings.UNPLACED, "paired": PAIRED, "shading": SHADING,
                  "cite": citation_of(results)},
        "bands": list(DENSITY_BANDS), "latexSymbols": SYMBOLS,
        "withinOneProcess": results.within_one_process, "layouts": list(layouts), "cells": cells}


def script() -> str:
    """The modules as one, since a page opened from a file cannot import. Their names must not clash."""
    modules = {path.name: path.read_text(encoding="utf-8") for path in sorted(SCRIPTS.glob("*.js"))}
    imports = {name: IMPORT.findall(text) for name, text in modules.items()}
    whole = "\n".join(modules[name] for name in graphlib.TopologicalSorter(imports).static_order())
    return re.sub("(?m)^export ", "", IMPORT.sub("", whole))


def explorer_section(results: Results, fixed_tables: str) -> str:
    """The script replaces the fixed tables. In base64, no user's text can end the element that holds it."""
    if not any(cell.estimate and cell.competitor in results.competitors for cell in results.cells.values()):
        return fixed_tables
    data = zlib.compress(as_written(json.dumps(run_data(results), separators=(",", ":"),
                                               ensure_ascii=False)).encode())
    return (f"<div id=explorer>{WITHOUT_SCRIPTS}{fixed_tables}</div>\n"
            f"<script id=run type=text/plain>{base64.b64encode(data).decode()}</script>\n"
            f"<script type=module>\n{script()}</script>")
