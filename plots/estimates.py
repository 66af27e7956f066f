"""Figures with 95% intervals."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable, Sequence


@dataclass(frozen=True)
class Estimate:
    """Without an interval, `low` and `high` equal the value. A size is exact, and has one."""
    value: float
    low: float
    high: float
    has_interval: bool = True

    def scaled(self, factor: float) -> Estimate:
        return Estimate(self.value * factor, self.low * factor, self.high * factor,
                        self.has_interval)

    def inverted(self) -> Estimate:
        return Estimate(1 / self.value, 1 / self.high, 1 / self.low, self.has_interval)

    def overlaps(self, other: Estimate) -> bool:
        return self.low <= other.high and other.low <= self.high

    def __str__(self) -> str:
        if self.low == self.high:
            return three_digits(self.value)
        return f"{three_digits(self.value)} [{three_digits(self.low)}, {three_digits(self.high)}]"


def three_digits(value: float) -> str:
    rounded = float(f"{value:.3g}")
    if rounded == 0 or not math.isfinite(rounded):
        return f"{rounded:g}"
    return f"{rounded:.{max(0, 2 - math.floor(math.log10(abs(rounded))))}f}"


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


def quotient(top: Estimate, bottom: Estimate) -> Estimate:
    """For figures that share no rounds. The interval spans the worst ends of both."""
    return Estimate(top.value / bottom.value, top.low / bottom.high, top.high / bottom.low,
                    top.has_interval and bottom.has_interval)


def combined(parts: Sequence[Estimate], rising: Callable[[list[float]], float]) -> Estimate:
    """Applies a function that rises with each argument to the values and to both ends."""
    return Estimate(rising([part.value for part in parts]), rising([part.low for part in parts]),
                    rising([part.high for part in parts]), all(part.has_interval for part in parts))


def geometric_mean(parts: Sequence[Estimate]) -> Estimate:
    return combined(parts, statistics.geometric_mean)


def spread(parts: Sequence[Estimate]) -> Estimate:
    """The largest over the smallest."""
    return quotient(combined(parts, max), combined(parts, min))


def log_slope(xs: Sequence[float], ys: Sequence[Estimate]) -> Estimate:
    """The least-squares slope of log y against log x: 1 for y in proportion to x."""
    centre = statistics.fmean(map(math.log, xs))
    offsets = [math.log(x) - centre for x in xs]
    scale = sum(offset * offset for offset in offsets)
    signed = [y if offset >= 0 else y.inverted() for offset, y in zip(offsets, ys)]
    return combined(signed, lambda values: sum(
        abs(offset) * math.log(value) for offset, value in zip(offsets, values)) / scale)
