"""Judges the claims of a definition. docs/definitions.md gives their form."""
from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Iterator

from .estimates import Estimate, geometric_mean, log_slope, quotient, spread, three_digits
from .results import BadInput, Json, Results, Workload

REPRODUCED, NOT_REPRODUCED, INCONCLUSIVE = "reproduced", "not reproduced", "inconclusive"

# A figure with too few samples for an interval decides only if it clears the bound this far.
MARGIN_WITHOUT_INTERVAL = 2
LEAST_TREND_POINTS = 3
TEST_KEYS = {"measure", "of", "over", "operations", "sweeps", "x", "at_least", "at_most", "combine"}


@dataclass
class Point:
    workload: Workload
    estimate: Estimate | None  # None for a cell that was planned but has no figure


@dataclass
class Finding:
    """One series of figures against its bounds."""
    label: str
    at_least: float
    at_most: float
    points: list[Point]
    judged: list[Estimate | None]  # the points' figures, or the one that sums them up

    def verdict_on(self, estimate: Estimate | None) -> str:
        if estimate is None:
            return INCONCLUSIVE
        margin = 1 if estimate.has_interval else MARGIN_WITHOUT_INTERVAL
        low = min(estimate.low / margin, estimate.low * margin)
        high = max(estimate.high / margin, estimate.high * margin)
        if high < self.at_least or low > self.at_most:
            return NOT_REPRODUCED
        return REPRODUCED if self.at_least <= low and high <= self.at_most else INCONCLUSIVE

    @property
    def verdict(self) -> str:
        return overall([self.verdict_on(estimate) for estimate in self.judged])

    @property
    def bounds(self) -> str:
        if math.isinf(self.at_least):
            return f"at most {self.at_most:g}"
        if math.isinf(self.at_most):
            return f"at least {self.at_least:g}"
        return f"{self.at_least:g} to {self.at_most:g}"

    @property
    def figures(self) -> str:
        known = sorted((e for e in self.judged if e), key=lambda estimate: estimate.value)
        if len(known) < 2:
            return str(known[0]) if known else "not measured"
        verdicts = [self.verdict_on(estimate) for estimate in self.judged]
        return (f"{three_digits(known[0].value)} to {three_digits(known[-1].value)}; "
                f"of {len(verdicts)}, {verdicts.count(REPRODUCED)} hold and "
                f"{verdicts.count(NOT_REPRODUCED)} fail")


@dataclass
class Judgement:
    claim: str
    subject: str
    findings: list[Finding]

    @property
    def verdict(self) -> str:
        return overall([finding.verdict for finding in self.findings])


def overall(verdicts: list[str]) -> str:
    if NOT_REPRODUCED in verdicts:
        return NOT_REPRODUCED
    return REPRODUCED if verdicts and INCONCLUSIVE not in verdicts else INCONCLUSIVE


def divide(top: Estimate | None, bottom: Estimate | None) -> Estimate | None:
    return quotient(top, bottom) if top and bottom and bottom.low else None


def time_per_byte(results: Results, w: Workload, name: str, operation: str) -> Estimate | None:
    size = results.estimate(w, name, "payload")
    return divide(results.estimate(w, name, operation), size and size.scaled(w.values / w.sets))


def growth(results: Results, w: Workload, name: str, operation: str, sweep: str) -> Estimate | None:
    twins = [other for other in results.in_sweeps(sweep) if other.x == w.x]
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


def sum_up(points: list[Point], how: str) -> list[Estimate | None]:
    known = [point.estimate for point in points if point.estimate]
    if how == "each":
        return [point.estimate for point in points]
    if how not in ("geometric mean", "spread", "slope"):
        raise BadInput(f'a claim cannot combine by "{how}"')
    least = 1 if how == "geometric mean" else LEAST_TREND_POINTS
    if len(known) < max(least, len(points)):
        return [None]
    if how == "slope":
        return [log_slope([point.workload.x or 1 for point in points], known)]
    return [geometric_mean(known) if how == "geometric mean" else spread(known)]


def findings_of(results: Results, test: Json, roles: dict[str, str]) -> Iterator[Finding]:
    if set(test) - TEST_KEYS or not {"at_least", "at_most"} & set(test):
        raise BadInput(f"a claim's test needs at_least or at_most, and no unknown key: {test}")
    measure, how = test.get("measure", "ratio"), test.get("combine", "each")
    first, last = test.get("x", (-math.inf, math.inf))
    workloads = [w for w in results.in_sweeps(*test["sweeps"])
                 if w.x is None or first <= w.x <= last]
    where = ", ".join(test["sweeps"]) + (f" from {first:g} to {last:g}" if "x" in test else "")
    names, others = (results.expand(roles.get(name, name) for name in test.get(key, [""]))
                     for key in ("of", "over"))
    for name in names:
        for other in others:
            for operation in test["operations"]:
                points = [Point(w, MEASURES[measure](results, w, name, operation, other))
                          for w in workloads if results.cell(w, name, operation)
                          and (measure != "ratio" or results.cell(w, other, operation))]
                label = f"{name} {operation}" + (f" / {other}" if other else "")
                label += f"; {where}" + ("" if how == "each" else f"; {how}")
                yield Finding(label, test.get("at_least", -math.inf),
                              test.get("at_most", math.inf), points, sum_up(points, how))


def judge(results: Results) -> list[Judgement]:
    """Each claim, for each subject: a choice of competitors for the roles that the claims name."""
    try:
        return [Judgement(claim["text"], subject,
                          [finding for test in claim["tests"]
                           for finding in findings_of(results, test, roles)])
                for claim in results.definition.get("claims", [])
                for subject, roles in results.definition.get("subjects", {"": {}}).items()]
    except (KeyError, TypeError, ValueError, AttributeError, ZeroDivisionError) as error:
        raise BadInput(f"the definition's claims are malformed: {error!r}") from error
