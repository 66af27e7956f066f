"""Judges the claims of a definition. docs/definitions.md gives their form."""
from __future__ import annotations

import itertools
import math
from typing import Callable, Iterator

from .estimates import Estimate, geometric_mean, log_slope, quotient, spread
from .run import MEMORY_OPERATIONS, BadInput, Json, Results, Workload
from .verdicts import Finding, Judgement, Point

TEST_KEYS = {"measure", "of", "over", "operations", "sweeps", "x", "at_least", "at_most", "combine",
             "apart"}


def divide(top: Estimate | None, bottom: Estimate | None) -> Estimate | None:
    return quotient(top, bottom) if top and bottom and bottom.low else None


def time_per_byte(results: Results, w: Workload, name: str, operation: str) -> Estimate | None:
    size = results.estimate(w, name, "payload")
    return divide(results.estimate(w, name, operation), size and size.scaled(w.values / w.sets))


def growth(results: Results, w: Workload, name: str, operation: str, sweep: str) -> Estimate | None:
    twins = [other for other in results.in_sweeps(sweep) if other.x == w.x and other.cpu == w.cpu]
    return divide(time_per_byte(results, w, name, operation),
                  time_per_byte(results, twins[0], name, operation) if twins else None)


# Each takes the results, a workload, a competitor, an operation and what to divide by.
MEASURES: dict[str, Callable[[Results, Workload, str, str, str], Estimate | None]] = {
    "value": lambda results, w, name, op, _: results.estimate(w, name, op),
    "ratio": lambda results, w, name, op, other: results.ratio(w, name, other, op),
    "operation-ratio": lambda results, w, name, op, other: divide(
        results.estimate(w, name, op), results.estimate(w, name, other)),
    "time-per-byte-ratio": growth,
}


# Each takes the points' x and their figures, and needs at least so many of them.
COMBINERS: dict[str, tuple[Callable[[list[float], list[Estimate]], Estimate], int]] = {
    "geometric mean": (lambda _, figures: geometric_mean(figures), 1),
    "spread": (lambda _, figures: spread(figures), 2),
    "last over first": (lambda _, figures: quotient(figures[-1], figures[0]), 2),
    "slope": (log_slope, 3),
}


def sum_up(points: list[Point], how: str) -> Estimate | None:
    if how not in COMBINERS:
        raise BadInput(f'a claim cannot combine by "{how}"')
    combine, least = COMBINERS[how]
    known = [point.estimate for point in points if point.estimate]
    if len(known) < max(least, len(points)):
        return None
    return combine([point.workload.x or 1 for point in points], known)


def compares_cpus(points: list[Point], measure: str, operation: str, how: str) -> bool:
    """Whether a trend would set a time from one kind of CPU against a time from another."""
    return (measure == "value" and operation not in MEMORY_OPERATIONS and how != "geometric mean"
            and len({point.workload.cpu for point in points}) > 1)


def findings_on(results: Results, test: Json, roles: dict[str, str], sweeps: list[str]) -> Iterator[Finding]:
    measure, how = test.get("measure", "ratio"), test.get("combine", "each")
    first, last = test.get("x", (-math.inf, math.inf))
    workloads = [w for w in results.in_sweeps(*sweeps) if w.x is None or first <= w.x <= last]
    where = ", ".join(sweeps) + (f" from {first:g} to {last:g}" if "x" in test and first < last else "")
    names, others = (results.expand(roles.get(name, name) for name in test.get(key, [""]))
                     for key in ("of", "over"))
    for name, other, operation in itertools.product(names, others, test["operations"]):
        points = [Point(w, MEASURES[measure](results, w, name, operation, other))
                  for w in workloads if results.cell(w, name, operation)
                  and (measure != "ratio" or results.cell(w, other, operation))]
        label = f"{name} {operation}" + (f" / {other}" if other else "")
        label += f" ({where}" + (")" if how == "each" else f"; {how})")
        has_summary = how != "each" and not compares_cpus(points, measure, operation, how)
        yield Finding(label, test.get("at_least", -math.inf), test.get("at_most", math.inf), points, how,
                      sum_up(points, how) if has_summary else None)


def findings_of(results: Results, test: Json, roles: dict[str, str]) -> Iterator[Finding]:
    if set(test) - TEST_KEYS or not {"at_least", "at_most"} & set(test):
        raise BadInput(f"a claim's test needs at_least or at_most, and no unknown key: {test}")
    for sweeps in [[sweep] for sweep in test["sweeps"]] if test.get("apart") else [test["sweeps"]]:
        yield from findings_on(results, test, roles, sweeps)


def judge_claim(results: Results, claim: Json, subject: str, roles: dict[str, str]) -> Judgement:
    differs = claim.get("differs", "")
    return Judgement(claim["text"], subject,
                     [finding for test in claim["tests"] for finding in findings_of(results, test, roles)],
                     str(claim.get("section", "")), str(claim.get("note", "")),
                     str(differs.get(subject, "") if isinstance(differs, dict) else differs))


def judge(results: Results) -> list[Judgement]:
    """Each claim, for each subject: a choice of competitors for the roles that the claims name."""
    try:
        return [judge_claim(results, claim, subject, roles)
                for claim in results.definition.get("claims", [])
                for subject, roles in results.definition.get("subjects", {"": {}}).items()]
    except (KeyError, TypeError, ValueError, AttributeError, ZeroDivisionError) as error:
        raise BadInput(f"the definition's claims are malformed: {error!r}") from error
