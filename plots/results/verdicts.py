"""What a claim's figures come to, and how that is put in words."""
from __future__ import annotations

import math
from dataclasses import dataclass, replace

from .estimates import Estimate, at_place, leading_place
from .run import Workload

REPRODUCED, NOT_REPRODUCED, INCONCLUSIVE = "reproduced", "not reproduced", "inconclusive"
NOT_COMPARABLE = "not comparable"
MEAN = "geometric mean"

# A figure with too few processes for an interval decides only if it clears the bound this far.
MARGIN_WITHOUT_INTERVAL = 2
MOST_DIGITS = 12
MOST_POINTS_LISTED = 4
COMES_TO = {"each": "is", MEAN: "has a geometric mean of", "spread": "varies by a factor of",
            "last over first": "changes by a factor of", "slope": "has a log-log slope of"}


@dataclass
class Point:
    workload: Workload
    estimate: Estimate | None  # None for a cell that was planned but has no figure


def overall(verdicts: list[str]) -> str:
    if NOT_REPRODUCED in verdicts:
        return NOT_REPRODUCED
    return REPRODUCED if verdicts and INCONCLUSIVE not in verdicts else INCONCLUSIVE


def row_of(xs: list[str], most: float) -> str:
    return ", ".join(xs) if len(xs) <= most else f"{xs[0]} to {xs[-1]} ({len(xs)} points)"


def places(points: list[Point], most: float = math.inf) -> str:
    """As in "density 0.1, 0.2 and max/cardinality 5". A longer row than `most` is given by its ends."""
    by_label: dict[str, list[str]] = {}
    for w in sorted(dict.fromkeys(point.workload for point in points), key=lambda each: each.x or 0):
        label, place = ("", w.name) if w.x is None else (w.x_label, f"{w.x:g}")
        by_label.setdefault(label, []).append(place)
    order = dict.fromkeys("" if point.workload.x is None else point.workload.x_label for point in points)
    return " and ".join(f"{label} {row_of(by_label[label], most)}".strip() for label in order)


def reach_of(estimate: Estimate) -> tuple[float, float]:
    """The ends by which it is judged."""
    margin = 1 if estimate.has_interval else MARGIN_WITHOUT_INTERVAL
    return (min(estimate.low / margin, estimate.low * margin),
            max(estimate.high / margin, estimate.high * margin))


def sides_of(number: float, bounds: tuple[float, float]) -> list[int]:
    return [(number > bound) - (number < bound) for bound in bounds]


def digits_beside(numbers: list[float], bounds: tuple[float, float]) -> list[str]:
    """With so many digits that each stands on its own side of the bounds, and on none unless it is."""
    for digits in range(3, MOST_DIGITS):
        place = leading_place(max(numbers, key=abs)) - digits + 1
        texts = [at_place(number, place, round) for number in numbers]
        if all(sides_of(float(text), bounds) == sides_of(number, bounds)
               for text, number in zip(texts, numbers)):
            break
    return texts


@dataclass
class Finding:
    """One series of figures against its bounds."""
    label: str
    at_least: float
    at_most: float
    points: list[Point]
    how: str = "each"  # or what sums the points up
    summary: Estimate | None = None
    in_words: str = ""  # what `label` says

    @property
    def judged(self) -> list[Estimate | None]:
        return [point.estimate for point in self.points] if self.how == "each" else [self.summary]

    def verdict_on(self, estimate: Estimate | None) -> str:
        if estimate is None:
            return INCONCLUSIVE
        low, high = reach_of(estimate)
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
    def rests_on_a_win_over_outdated(self) -> bool:
        """Whether its verdict comes from a ratio to an outdated rival being low enough."""
        deciding = self.deciding
        if not (deciding and deciding.over_outdated):
            return False
        if self.verdict == REPRODUCED:
            return math.isfinite(self.at_most)
        return self.verdict == NOT_REPRODUCED and deciding.value < self.at_least

    @property
    def failing(self) -> list[Point]:
        """Also under a mean, which can hold in spite of them."""
        return [point for point in self.points if self.how in ("each", MEAN)
                and self.verdict_on(point.estimate) == NOT_REPRODUCED]

    @property
    def bounds(self) -> str:
        if math.isinf(self.at_least):
            return f"at most {self.at_most:g}"
        if math.isinf(self.at_most):
            return f"at least {self.at_least:g}"
        return f"{self.at_least:g} to {self.at_most:g}"

    def text_of(self, estimate: Estimate) -> str:
        """In more digits than usual, where the usual ones would hide on which side of a bound it lies."""
        bounds, numbers = (self.at_least, self.at_most), [estimate.value, estimate.low, estimate.high]
        if all(sides_of(float(text), bounds) == sides_of(number, bounds)
               for text, number in zip(estimate.printed, numbers) if text):
            return str(estimate)
        value, low, high = digits_beside(numbers, bounds)
        return value + estimate.mark + (f" [{low}, {high}]" if estimate.low != estimate.high else "")

    @property
    def figure(self) -> str:
        deciding = self.deciding
        at = [point for point in self.points if self.how == "each" and point.estimate is deciding]
        where = f" at {places(at[:1])}" if at else ""
        return (self.text_of(deciding) if deciding else "not measured") + where

    @property
    def exceptions(self) -> str:
        count, verb = len(self.failing), "fails" if self.how == "each" else "outside the threshold"
        if count > 1 and count == len(self.points):
            return f"{verb} at all {count} points"
        return f"{verb} at {places(self.failing)}" if count else ""

    @property
    def passing_alone(self) -> int:
        return sum(self.verdict_on(point.estimate) == REPRODUCED for point in self.points)

    @property
    def tally(self) -> str:
        alone = f"; {self.passing_alone} of {len(self.points)} pass alone" if self.how == MEAN else ""
        return places(self.points, MOST_POINTS_LISTED) + alone


def turn_of(findings: list[Finding], decider: Finding) -> tuple[float, str]:
    """The threshold at which the verdict would be another, and that in words. The bound that the decider
    is nearest to moves in all the findings that share it."""
    if not (figure := decider.deciding):
        return math.nan, ""
    bounds = decider.at_least, decider.at_most
    is_upper = math.isinf(bounds[0]) or (not math.isinf(bounds[1]) and replace(
        decider, at_least=-math.inf).excess(figure) >= replace(decider, at_most=math.inf).excess(figure))
    reaches = [reach_of(each) for finding in findings for each in finding.judged
               if each and (finding.at_least, finding.at_most) == bounds]
    furthest = max if is_upper else min
    holds, fails = (furthest(reach[end] for reach in reaches) for end in (is_upper, not is_upper))
    holds_text, fails_text = digits_beside([holds, fails], bounds)
    bound = "an upper bound" if is_upper else "a lower bound"
    if decider.verdict == REPRODUCED:
        return holds, f"it holds with {bound} as {'low' if is_upper else 'high'} as {holds_text}"
    is_failed = decider.verdict == NOT_REPRODUCED
    return (fails if is_failed else holds), (f"it would hold with {bound} of {holds_text}" + (
        (f", and be inconclusive from {fails_text}" if is_failed and fails_text != holds_text else "")))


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
        return NOT_COMPARABLE if self.excuse else self.measured_verdict

    @property
    def excuse(self) -> str:
        """Says why the measured verdict does not stand, if it does not."""
        verdict = self.measured_verdict
        unfair = [each.rests_on_a_win_over_outdated for each in self.findings if each.verdict == verdict]
        if any(unfair) if verdict == REPRODUCED else unfair and all(unfair):
            return "The rival is outdated, so a win over it decides nothing."
        return self.differs if verdict == NOT_REPRODUCED else ""

    @property
    def decider(self) -> Finding | None:
        alike = [finding for finding in self.findings if finding.verdict == self.measured_verdict]
        return max(alike, key=lambda finding: finding.excess(finding.deciding)) if alike else None

    @property
    def points(self) -> list[Point]:
        return [point for finding in self.findings for point in finding.points]

    @property
    def passing_alone(self) -> tuple[int, int]:
        """Of the points under its means, and how many there are."""
        means = [finding for finding in self.findings if finding.how == MEAN]
        return sum(mean.passing_alone for mean in means), sum(len(mean.points) for mean in means)

    @property
    def numbers(self) -> dict[str, str | float]:
        """What the evidence says, for programs."""
        decider, (passing, count) = self.decider, self.passing_alone
        figure = decider and decider.deciding
        if not decider or not figure:
            return {}
        return {"value": figure.value, "low": figure.low if figure.has_interval else "",
                "high": figure.high if figure.has_interval else "", "at least": decider.at_least,
                "at most": decider.at_most, "turns at": turn_of(self.findings, decider)[0],
                "points": len(self.points), "pass alone": passing if count else "",
                "tested at": places(self.points)}

    @property
    def reason(self) -> str:
        """For a reader who does not know the names in the definition."""
        if not (decider := self.decider) or not decider.deciding:
            return "Some of its figures were not measured."
        where = f", over {places(decider.points, MOST_POINTS_LISTED)}" if decider.how != "each" else ""
        return " ".join(filter(None, [
            f"{decider.in_words} {COMES_TO[decider.how]} {decider.figure}{where}.",
            f"The threshold is {decider.bounds}.", self.excuse,
            self.note]))

    @property
    def evidence(self) -> str:
        """The deciding figure, every point that fails, and what the verdict hangs on."""
        if not (decider := self.decider):
            return "not measured"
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
                             + places(list(outside.values())))
        if turn := turn_of(self.findings, decider)[1]:
            passing, count = self.passing_alone
            sentences += [turn.capitalize(), f"Tested at {places(self.points, MOST_POINTS_LISTED)}"
                          + (f"; under its means, {passing} of {count} points pass alone" if count else "")]
        return ". ".join(sentences) + "." + (f" {self.excuse}" if self.excuse else "")
