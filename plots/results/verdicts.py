"""What a claim's figures come to, and how that is put in words."""
from __future__ import annotations

import math
from dataclasses import dataclass

from .estimates import Estimate
from .run import Workload

REPRODUCED, NOT_REPRODUCED, INCONCLUSIVE = "reproduced", "not reproduced", "inconclusive"
NOT_COMPARABLE = "not comparable"

# A figure with too few processes for an interval decides only if it clears the bound this far.
MARGIN_WITHOUT_INTERVAL = 2


@dataclass
class Point:
    workload: Workload
    estimate: Estimate | None  # None for a cell that was planned but has no figure


def overall(verdicts: list[str]) -> str:
    if NOT_REPRODUCED in verdicts:
        return NOT_REPRODUCED
    return REPRODUCED if verdicts and INCONCLUSIVE not in verdicts else INCONCLUSIVE


def places(points: list[Point]) -> str:
    """As in "density 0.1, 0.2 and max/cardinality 5"."""
    by_label: dict[str, list[str]] = {}
    for w in (point.workload for point in points):
        by_label.setdefault(w.x_label if w.x else "", []).append(f"{w.x:g}" if w.x else w.name)
    return " and ".join(f"{label} {', '.join(xs)}".strip() for label, xs in by_label.items())


@dataclass
class Finding:
    """One series of figures against its bounds."""
    label: str
    at_least: float
    at_most: float
    points: list[Point]
    how: str = "each"  # or what sums the points up
    summary: Estimate | None = None

    @property
    def judged(self) -> list[Estimate | None]:
        return [point.estimate for point in self.points] if self.how == "each" else [self.summary]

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

    def excess(self, estimate: Estimate | None) -> float:
        """Rises as a figure nears a bound and passes it."""
        if estimate is None:
            return math.inf
        if self.how == "slope" or estimate.value <= 0:
            return max(estimate.value - self.at_most, self.at_least - estimate.value)
        return max(estimate.value / self.at_most, self.at_least / estimate.value) - 1

    @property
    def deciding(self) -> Estimate | None:
        """Of the figures that give the verdict, the one furthest out."""
        verdict = self.verdict
        return max((e for e in self.judged if self.verdict_on(e) == verdict), key=self.excess, default=None)

    @property
    def failing(self) -> list[Point]:
        """Also under a mean, which can hold in spite of them."""
        return [point for point in self.points if self.how in ("each", "geometric mean")
                and self.verdict_on(point.estimate) == NOT_REPRODUCED]

    @property
    def bounds(self) -> str:
        if math.isinf(self.at_least):
            return f"at most {self.at_most:g}"
        if math.isinf(self.at_most):
            return f"at least {self.at_least:g}"
        return f"{self.at_least:g} to {self.at_most:g}"

    @property
    def figure(self) -> str:
        deciding = self.deciding
        at = [point for point in self.points if self.how == "each" and point.estimate is deciding]
        return f"{deciding or 'not measured'}" + (f" at {places(at[:1])}" if at else "")

    @property
    def exceptions(self) -> str:
        count, verb = len(self.failing), "fails" if self.how == "each" else "outside the threshold"
        if count > 1 and count == len(self.points):
            return f"{verb} at all {count} points"
        return f"{verb} at {places(self.failing)}" if count else ""


@dataclass
class Judgement:
    claim: str
    subject: str
    findings: list[Finding]
    section: str = ""
    note: str = ""
    differs: str = ""  # why a failure would say nothing of the claim as it was made

    @property
    def measured_verdict(self) -> str:
        return overall([finding.verdict for finding in self.findings])

    @property
    def verdict(self) -> str:
        is_excused = self.differs and self.measured_verdict == NOT_REPRODUCED
        return NOT_COMPARABLE if is_excused else self.measured_verdict

    @property
    def evidence(self) -> str:
        """The deciding figure, and every point that fails."""
        agreeing = [finding for finding in self.findings if finding.verdict == self.measured_verdict]
        if not agreeing:
            return "not measured"
        decider = max(agreeing, key=lambda finding: finding.excess(finding.deciding))
        lead = f"{decider.label}: {decider.figure}, against {decider.bounds}"
        sentences = ["; ".join(filter(None, (lead, decider.exceptions)))]
        others = [finding for finding in self.findings if finding is not decider]
        for other in (finding for finding in others if finding.verdict == NOT_REPRODUCED):
            figure = "" if other.how == "each" else other.figure
            sentences.append(f"{other.label}: " + "; ".join(filter(None, (figure, other.exceptions))))
        outside = {point.workload: point for other in others if other.verdict != NOT_REPRODUCED
                   for point in other.failing}
        if outside:
            sentences.append("Its other means have points outside the threshold at "
                             + places(sorted(outside.values(), key=lambda point: point.workload.x or 0)))
        return ". ".join(sentences) + "." + (f" {self.differs}" if self.verdict == NOT_COMPARABLE else "")
