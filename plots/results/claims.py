"""Judges the claims of a definition. docs/definitions.md gives their form."""
from __future__ import annotations

import itertools
import json
import math
from typing import Callable, Iterator

from .combining import geometric_mean, log_slope, quotient, spread
from .estimates import Estimate
from .labels import competitor_label, in_sentence, operation_label
from .run import BadInput, Json, Results, Workload
from .verdicts import Finding, Judgement, Point


def divide(top: Estimate | None, bottom: Estimate | None) -> Estimate | None:
    return quotient(top, bottom) if top and bottom and bottom.low else None


def time_per_byte(results: Results, w: Workload, name: str, operation: str) -> Estimate | None:
    size = results.estimate(w, name, "payload")
    return divide(results.cost(w, name, operation), size and size.scaled(w.values / w.sets))


def growth(results: Results, w: Workload, name: str, operation: str, sweep: str) -> Estimate | None:
    twins = [other for other in results.in_sweeps(sweep) if other.x == w.x and other.cpu == w.cpu]
    return divide(time_per_byte(results, w, name, operation),
                  time_per_byte(results, twins[0], name, operation) if twins else None)


# Each takes the results, a workload, a competitor, an operation and what to divide by.
MEASURES: dict[str, Callable[[Results, Workload, str, str, str], Estimate | None]] = {
    "value": lambda results, w, name, op, _: results.estimate(w, name, op),
    "cycles": lambda results, w, name, op, _: getattr(results.cell(w, name, op), "cycles", None),
    "ratio": lambda results, w, name, op, other: results.ratio(w, name, other, op),
    "ratio-to-best": lambda results, w, name, op, other: results.ratio(
        w, name, results.at_its_best(other), op),
    "operation-ratio": lambda results, w, name, op, other: divide(
        results.cost(w, name, op), results.cost(w, name, other)),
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
    combine, least = COMBINERS[how]
    points = sorted(points, key=lambda point: point.workload.x or 0)
    known = [point.estimate for point in points if point.estimate]
    if len(known) < max(least, len(points)) or (how == "slope" and points[0].workload.x == 0):
        return None
    return combine([point.workload.x or 1 for point in points], known)


def compares_cpus(points: list[Point], is_time: bool, how: str) -> bool:
    """Whether a trend would set a time from one kind of CPU against a time from another."""
    return is_time and how != "geometric mean" and len({point.workload.cpu for point in points}) > 1


def in_words(results: Results, measure: str, name: str, operation: str, other: str) -> str:
    """A shard may lack what a claim names."""
    def competitor(key: str) -> str:
        return competitor_label(results, key) if key in results.measured else key

    def cost(key: str) -> str:
        label = in_sentence(operation_label(results, key)) if key in results.operations else key
        return label if results.is_size(key) else f"time for {label}"

    below = {"ratio": f" over that of {competitor(other)}",
             "ratio-to-best": f" over that of the best set-up of {competitor(other)}",
             "operation-ratio": f" over its {cost(other)}", "cycles": " in cycles",
             "time-per-byte-ratio": f" for each byte, over that in the sweep {other}"}
    return f"The {cost(operation)} of {competitor(name)}{below.get(measure, '')}"


def findings_on(results: Results, test: Json, roles: dict[str, str], sweeps: list[str]) -> Iterator[Finding]:
    measure, how = test.get("measure", "ratio"), test.get("combine", "each")
    first, last = test.get("x", (-math.inf, math.inf))
    workloads = [w for w in results.in_sweeps(*sweeps) if w.x is None or first <= w.x <= last]
    workloads = [w for w in workloads if w.kind in test.get("forms", [w.kind])]
    where = ", ".join(test.get("forms", sweeps))
    where += f" from {first:g} to {last:g}" if "x" in test and first < last else ""
    names, others = (results.expand(roles.get(name, name) for name in test.get(key, [""]))
                     for key in ("of", "over"))
    for name, other, operation in itertools.product(names, others, test["operations"]):
        # A trend has no unit, and so can be taken in cycles.
        is_trend = measure == "value" and how not in ("each", "geometric mean")
        points = [Point(w, results.cost(w, name, operation) if is_trend
                        else MEASURES[measure](results, w, name, operation, other))
                  for w in workloads if results.cell(w, name, operation)
                  and (not measure.startswith("ratio") or results.cell(w, other, operation))]
        called = results.definition.get("names", {})
        label = f"{called.get(name, name)} {operation}"
        if other:
            label += f" / {'best ' if measure == 'ratio-to-best' else ''}{called.get(other, other)}"
        label += f" ({where}" + (")" if how == "each" else f"; {how})")
        is_time = measure in ("value", "cycles") and not results.is_size(operation)
        has_summary = how != "each" and not compares_cpus(points, is_time, how)
        yield Finding(label, test.get("at_least", -math.inf), test.get("at_most", math.inf), points, how,
                      sum_up(points, how) if has_summary else None,
                      in_words(results, measure, name, operation, other))


def findings_of(results: Results, test: Json, roles: dict[str, str]) -> Iterator[Finding]:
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


def substance_of_claims(definition: Json) -> list[object]:
    claims = [definition.get("claims", []), definition.get("subjects", {})]
    text = json.dumps(claims)
    return [claims, {name: members for name, members in definition.get("groups", {}).items()
                     if json.dumps(f"@{name}") in text}]


def changed_claims_note(results: Results) -> str:
    """For the end of a caption."""
    frozen = results.manifest.get("frozen_definition", results.definition)
    if substance_of_claims(frozen) == substance_of_claims(results.definition):
        return ""
    return (" These claims differ from those frozen in the manifest: they were changed after the figures "
            "were known.")
