"""What a table holds, whichever format it is then written in."""
from __future__ import annotations

import itertools
from dataclasses import dataclass, field, replace
from typing import Union

from ..results.warnings import MARK
from ..results.estimates import Estimate
from ..results.labels import competitor_label, operation_label
from ..results.run import Results

INCHES = {"column": 3.3, "page": 6.45}  # the page is the narrowest of the usual two-column classes
RATIO = "ratio"  # as a unit


@dataclass(frozen=True)
class Label:
    key: str  # for programs, in CSV
    text: str  # for people, in every other format

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Remarked:
    """A figure with remarks in small print. In CSV the `fields` stand for those, a column each."""
    estimate: Estimate
    beside: str
    below: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    may_be_best: bool = True


Text = Union[str, Label]
Value = Union[str, Label, Estimate, Remarked]


def inches_of(width: str | float | None) -> float | None:
    """As a definition has it."""
    return INCHES[width] if isinstance(width, str) else width


def headings(*keys: str) -> list[Text]:
    return [Label(key, key[0].upper() + key[1:]) for key in keys]


def operation_cell(results: Results, operation: str) -> Label:
    return Label(operation, operation_label(results, operation))


def competitor_cell(results: Results, name: str) -> Label:
    return Label(name, competitor_label(results, name))


def estimate_in(value: Value) -> Estimate | None:
    return value.estimate if isinstance(value, Remarked) else value if isinstance(value, Estimate) else None


@dataclass
class Table:
    name: str
    caption: str
    header: list[Text]
    rows: list[list[Value]]
    is_heat_map: bool = False
    contest: range | None = None  # the columns of competitors; without it, a heat map's are ratios
    inches: float | None = None  # in LaTeX; without it, a column or a page, as it needs
    for_programs: list[dict[str, str | float]] = field(default_factory=list)  # more columns, only in CSV

    def telling(self, **facts: str) -> Table:
        """Each row of its CSV file then has these too, such as the unit of its figures."""
        return replace(self, for_programs=[{**(fields or {}), **facts} for _, fields
                                           in itertools.zip_longest(self.rows, self.for_programs)])

    def has_figures(self, column: int) -> bool:
        return any(estimate_in(row[column]) for row in self.rows)

    @property
    def has_warnings(self) -> bool:
        """In a figure, or in a sentence that quotes one."""
        return any(MARK in value if isinstance(value, str) else (e := estimate_in(value)) and e.warnings
                   for row in self.rows for value in row)

    def losses_in(self, row: list[Value]) -> set[int]:
        """The ratios that are surely above 1."""
        return {column for column, value in enumerate(row) if self.is_heat_map and self.contest is None
                and (estimate := estimate_in(value)) and estimate.outcome == "loss"}

    def best_in(self, row: list[Value]) -> set[int]:
        """The columns to print in bold: the lowest of a contest, or else the ratios that are surely wins."""
        figures = {column: estimate for column, value in enumerate(row) if (estimate := estimate_in(value))
                   and not (isinstance(value, Remarked) and not value.may_be_best)}
        if self.contest is None:
            return {column for column, figure in figures.items()
                    if self.is_heat_map and figure.outcome == "win"}
        values = {column: figure.value for column, figure in figures.items() if column in self.contest}
        return {column for column, value in values.items() if value == min(values.values())}


def column_groups(widths: list[float], room: float) -> list[list[int]]:
    """Splits a wide table. Each part begins with the first column, and they are about equally wide."""
    others = list(range(1, len(widths)))
    for size in sorted({-(-len(others) // parts) for parts in others}, reverse=True):
        groups = [[0, *others[first:first + size]] for first in range(0, len(others), size)]
        if all(sum(widths[column] for column in group) <= room for group in groups):
            return groups
    return [[0, *others]]
