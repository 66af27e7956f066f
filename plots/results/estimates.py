"""Figures with 95% intervals."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Callable, Mapping, Sequence

MOST_DIGITS = 3
DIGITS_WITHOUT_INTERVAL = 2
FAULTS = "‡"
FAULTS_KEY = f"{FAULTS} page faults"
FAULTS_NOTE = f" {FAULTS}Page faults could explain over a tenth of this time, or of one that it comes from."


@dataclass(frozen=True)
class Estimate:
    """Without an interval, `low` and `high` equal the value. A size is exact, and has one."""
    value: float
    low: float
    high: float
    has_interval: bool = True
    # What each pass of the run gave. Empty for a size, and in a folder of schema version 1.
    by_process: Mapping[int, float] = field(default_factory=dict, compare=False)
    has_faults: bool = False
    is_divided: bool = False  # a mean of ratios, too few of which lie on its side of 1

    @staticmethod
    def exact(value: float) -> Estimate:
        return Estimate(value, value, value)

    def mapped(self, function: Callable[[float], float]) -> Estimate:
        """For a function that only rises or only falls."""
        low, high = sorted((function(self.low), function(self.high)))
        return Estimate(function(self.value), low, high, self.has_interval,
                        {process: function(value) for process, value in self.by_process.items()},
                        self.has_faults)

    def resting_on(self, parts: Sequence[Estimate]) -> Estimate:
        return replace(self, has_faults=True) if any(part.has_faults for part in parts) else self

    def scaled(self, factor: float) -> Estimate:
        return self.mapped(lambda value: value * factor)

    def inverted(self) -> Estimate:
        return self.mapped(lambda value: 1 / value)

    @property
    def is_exact(self) -> bool:
        return self.has_interval and self.low == self.high and not self.by_process

    @property
    def outcome(self) -> str:
        """Of a ratio: "win" or "loss" where that may be emphasised."""
        if self.is_divided or not self.has_interval:
            return ""
        return "win" if self.high < 1 else "loss" if self.low > 1 else ""

    @property
    def half_width(self) -> float:
        return (self.high - self.low) / 2

    def gap_to(self, other: Estimate) -> float:
        """How far apart the nearer ends lie, as a share of the lower; 0 if the intervals overlap."""
        return max(0, self.low / other.high - 1, other.low / self.high - 1)

    def printed(self) -> tuple[str, str, str]:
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
        return FAULTS * self.has_faults

    @property
    def figure(self) -> str:
        return self.printed()[0] + self.mark

    def __str__(self) -> str:
        _, low, high = self.printed()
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
def interval_rank(count: int) -> int:
    """The most samples that may lie below the interval, or -1 if there can be none."""
    rank, ways, term = -1, 0, 1
    while 40 * (ways + term) <= 2 ** count:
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


def across_processes(samples: Mapping[int, Sequence[float]]) -> Estimate:
    """Samples of one process are not independent, so each process counts once, by its median."""
    medians = {process: statistics.median(values) for process, values in samples.items()}
    overall = median_of(list(medians.values()))
    return Estimate(overall.value, overall.low, overall.high, overall.has_interval, medians)


def combined(parts: Sequence[Estimate], rising: Callable[[list[float]], float]) -> Estimate:
    """Applies a function that rises with each argument.

    It is worked out for each pass that all the parts share, and the result is the median of those.
    Parts that know no passes give their values, and their worst ends."""
    value, timed = rising([part.value for part in parts]), [p for p in parts if not p.is_exact]
    whole = Estimate(value, value, value, False)
    if not timed or not all(part.by_process for part in timed):
        if all(part.has_interval for part in parts):
            whole = Estimate(value, rising([p.low for p in parts]), rising([p.high for p in parts]))
    elif shared := set.intersection(*(set(part.by_process) for part in timed)):
        whole = across_processes({process: [rising([p.by_process.get(process, p.value) for p in parts])]
                                  for process in shared})
    return whole.resting_on(parts)


def quotient(top: Estimate, bottom: Estimate) -> Estimate:
    """For figures that share no rounds."""
    if top.is_exact and bottom.is_exact:
        return top.mapped(lambda value: value / bottom.value)
    return combined([top, bottom.inverted()], math.prod)


def geometric_mean(parts: Sequence[Estimate]) -> Estimate:
    return combined(parts, statistics.geometric_mean)


def mean_of_ratios(ratios: Sequence[Estimate]) -> Estimate:
    """Its interval covers only noise. Whether other workloads would agree shows in whether these do."""
    mean = geometric_mean(ratios)
    agreeing = sum((ratio.value - 1) * (mean.value - 1) > 0 for ratio in ratios)
    return replace(mean, is_divided=3 * agreeing < 2 * len(ratios))


def spread(parts: Sequence[Estimate]) -> Estimate:
    """The largest over the smallest."""
    return quotient(max(parts, key=lambda part: part.value), min(parts, key=lambda part: part.value))


def log_slope(xs: Sequence[float], ys: Sequence[Estimate]) -> Estimate:
    """The least-squares slope of log y against log x: 1 for y in proportion to x."""
    centre = statistics.fmean(map(math.log, xs))
    offsets = [math.log(x) - centre for x in xs]
    scale = sum(offset * offset for offset in offsets)
    signed = [y if offset >= 0 else y.inverted() for offset, y in zip(offsets, ys)]
    return combined(signed, lambda values: math.prod(
        math.pow(value, abs(offset) / scale) for offset, value in zip(offsets, values))).mapped(math.log)
