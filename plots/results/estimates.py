"""Figures with 95% intervals."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Callable, Mapping, Sequence

from .warnings import MARK

MOST_DIGITS = 3
DIGITS_WITHOUT_INTERVAL = 2
RANGE_DIGITS = 2
TAIL = 0.025  # the chance that the truth lies beyond one end


@dataclass(frozen=True)
class Estimate:
    """Without an interval, `low` and `high` equal the value. A size is exact, and has one."""
    value: float
    low: float
    high: float
    has_interval: bool = True
    # What each pass of the run gave. Empty for a size, and in a folder of schema version 1.
    by_process: Mapping[int, float] = field(default_factory=dict, compare=False)
    warnings: frozenset[str] = frozenset()  # the kinds of warning on the rows that it comes from
    is_slight: bool = False  # a mean of too few ratios, or with too few on its side of 1
    over_outdated: bool = False  # It is a ratio to an outdated rival, or comes from one.
    # Of a ratio to the best of several: the same, with each pass's best picked by the other passes.
    held_out: Estimate | None = field(default=None, compare=False)
    beside: tuple[float, float] | None = field(default=None, compare=False)  # a range printed with it

    @staticmethod
    def exact(value: float) -> Estimate:
        return Estimate(value, value, value)

    def mapped(self, function: Callable[[float], float]) -> Estimate:
        """For a function that only rises or only falls."""
        low, high = sorted((function(self.low), function(self.high)))
        return Estimate(function(self.value), low, high, self.has_interval,
                        {process: function(value) for process, value in self.by_process.items()},
                        self.warnings, over_outdated=self.over_outdated,
                        held_out=self.held_out and self.held_out.mapped(function))

    def resting_on(self, parts: Sequence[Estimate]) -> Estimate:
        warnings = self.warnings.union(*(part.warnings for part in parts))
        over_outdated = any(each.over_outdated for each in [self, *parts])
        if (warnings, over_outdated) == (self.warnings, self.over_outdated):
            return self
        return replace(self, warnings=warnings, over_outdated=over_outdated)

    def reaching(self, other: Estimate) -> Estimate:
        """With an interval that holds the other's too."""
        if not self.has_interval:
            return self
        return replace(self, low=min(self.low, other.low), high=max(self.high, other.high))

    def held_within(self, least: float, most: float) -> Estimate:
        """The median of the passes' means can stray from the range of the parts, which no mean can."""
        value = min(max(self.value, least), most)
        low, high = (min(self.low, value), max(self.high, value)) if self.has_interval else (value, value)
        is_point = self.low == self.high
        return replace(self, value=value, low=value if is_point else low, high=value if is_point else high)

    def scaled(self, factor: float) -> Estimate:
        return self.mapped(lambda value: value * factor)

    @property
    def is_exact(self) -> bool:
        return self.has_interval and self.low == self.high and not self.by_process

    @cached_property
    def without(self) -> dict[int, float]:
        """For each pass, the figure that the other passes give."""
        return {left: statistics.median(value for other, value in self.by_process.items() if other != left)
                for left in self.by_process}

    @property
    def outcome(self) -> str:
        """Of a ratio: "win" or "loss" where that may be emphasised."""
        if self.is_slight or not self.has_interval or (self.over_outdated and self.value < 1):
            return ""
        return "win" if self.high < 1 else "loss" if self.low > 1 else ""

    @property
    def half_width(self) -> float:
        return (self.high - self.low) / 2

    def gap_to(self, other: Estimate) -> float:
        """How far apart the nearer ends lie, as a share of the lower; 0 if the intervals overlap."""
        return max(0, self.low / other.high - 1, other.low / self.high - 1)

    @cached_property
    def printed(self) -> tuple[str, str, str]:
        """A mean that rounding would take out of the range beside it is rounded as that is."""
        value, low, high = self.rounded()
        ends = [float(significant(end, RANGE_DIGITS)) for end in self.beside or ()]
        if not ends or ends[0] <= float(significant(float(value), RANGE_DIGITS)) <= ends[1]:
            return value, low, high
        value = significant(self.value, RANGE_DIGITS)
        if low == high:
            return (value, value, value) if low else (value, "", "")
        return value, min(low, value, key=float), max(high, value, key=float)

    def rounded(self) -> tuple[str, str, str]:
        """The value and the ends, down to the first digit in doubt. The ends round outwards."""
        if not self.has_interval:
            return significant(self.value, DIGITS_WITHOUT_INTERVAL), "", ""
        if self.low == self.high:
            return (three_digits(self.value),) * 3
        place = max(leading_place(self.half_width), leading_place(self.value) - MOST_DIGITS + 1)
        return (at_place(self.value, place, round), at_place(self.low, place, math.floor),
                at_place(self.high, place, math.ceil))

    @property
    def mark(self) -> str:
        return MARK if self.warnings else ""

    @property
    def figure(self) -> str:
        return self.printed[0] + self.mark

    def __str__(self) -> str:
        _, low, high = self.printed
        return self.figure if low == high else f"{self.figure} [{low}, {high}]"


def leading_place(number: float) -> int:
    return math.floor(math.log10(abs(number))) if number else -MOST_DIGITS


def at_place(number: float, place: int, rounding: Callable[[float], int]) -> str:
    """A positive number keeps its first digit, so that it never reads as 0."""
    if number >= 10.0 ** (place - MOST_DIGITS):
        place = min(place, leading_place(number))
    return f"{rounding(round(number / 10.0 ** place, 9)) * 10.0 ** place:.{max(0, -place)}f}"


def significant(value: float, digits: int) -> str:
    rounded = float(f"{value:.{digits}g}")
    if rounded == 0 or not math.isfinite(rounded):
        return f"{rounded:g}"
    return f"{rounded:.{max(0, digits - 1 - leading_place(rounded))}f}"


def three_digits(value: float) -> str:
    return significant(value, 3)


@lru_cache(maxsize=None)
def interval_rank(count: int, rivals: int = 1) -> int:
    """The most samples that may lie below the interval, or -1 if there can be none. With `rivals`, so many
    intervals share one chance of failing."""
    rank, ways, term = -1, 0, 1
    while round(rivals / TAIL) * (ways + term) <= 2 ** count:
        rank += 1
        ways += term
        term = term * (count - rank) // (rank + 1)
    return rank


def median_of(samples: Sequence[float]) -> Estimate:
    """The same distribution-free interval as in summary.csv."""
    ordered, rank = sorted(samples), interval_rank(len(samples))
    middle = statistics.median(ordered)
    if rank < 0:
        return Estimate(middle, middle, middle, False)
    return Estimate(middle, ordered[rank], ordered[-1 - rank])


def by_passes(values: Mapping[int, float]) -> Estimate:
    overall = median_of(list(values.values()))
    return Estimate(overall.value, overall.low, overall.high, overall.has_interval, values)


def across_processes(samples: Mapping[int, Sequence[float]]) -> Estimate:
    """Samples of one process are not independent, so each process counts once, by its median."""
    return by_passes({process: statistics.median(values) for process, values in samples.items()})
