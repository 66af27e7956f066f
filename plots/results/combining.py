"""Figures that follow from several others: quotients, means, spreads and slopes."""
from __future__ import annotations

import itertools
import math
import statistics
from dataclasses import replace
from typing import Iterator, Mapping, Sequence, TypeVar

from .estimates import TAIL, Estimate, by_passes, interval_rank

Value = TypeVar("Value")
Weighted = Sequence[tuple[Estimate, float]]
FEWEST_TO_EMPHASISE = 5  # data sets in a mean
PAIRED_AT_EACH_END = 10


def paired(top: Mapping[int, Value], bottom: Mapping[int, Value]) -> Iterator[tuple[int, Value, Value]]:
    """Each pass with itself, and then in order those that only one side has, so that none is wasted."""
    yield from ((number, top[number], bottom[number]) for number in top if number in bottom)
    for ours, theirs in zip(sorted(top.keys() - bottom.keys()), sorted(bottom.keys() - top.keys())):
        yield ours, top[ours], bottom[theirs]


def quotient(top: Estimate, bottom: Estimate) -> Estimate:
    """For figures that share no rounds."""
    if bottom.is_exact:
        whole = top.mapped(lambda value: value / bottom.value)
    elif top.by_process and bottom.by_process:
        whole = by_passes({number: a / b for number, a, b in paired(top.by_process, bottom.by_process)})
    else:
        whole = product_of([(top, 1), (bottom, -1)])
    return whole.resting_on([top, bottom])


def worst_ends(parts: Weighted) -> Estimate:
    """For parts that know no passes."""
    def product(ends: list[float]) -> float:
        return math.prod(math.pow(end, weight) for end, (_, weight) in zip(ends, parts))

    value = product([part.value for part, _ in parts])
    if not all(part.has_interval for part, _ in parts):
        return Estimate(value, value, value, False)
    return Estimate(value, product([part.low if weight > 0 else part.high for part, weight in parts]),
                    product([part.high if weight > 0 else part.low for part, weight in parts]))


def uncertainty_of_group(group: Weighted, passes: int, widest: float) -> tuple[float, float]:
    """How far below and above, in logarithms, parts that share too few passes may be off. With too few
    for an interval of their own, they are taken to vary as much as the most varied part does."""
    own = by_passes({number: sum(weight * math.log(part.by_process[number]) for part, weight in group)
                     for number in group[0][0].by_process})
    borrowed = widest * sum(abs(weight) for _, weight in group)
    share = math.sqrt(min(1, 2 * (1 - len(own.by_process) / passes)))
    return ((share * (own.value - own.low), share * (own.high - own.value)) if own.has_interval
            else (borrowed, borrowed))


def over_passes(parts: Weighted) -> Estimate:
    """Each pass gives the product once, and the result is the median of those.

    A part that lacks a pass stands in with its own figure, moved as that pass moved the others. The
    interval then widens by that figure's own doubt."""
    timed = [(part, weight) for part, weight in parts if not part.is_exact]
    if not timed or not all(part.by_process for part, _ in timed):
        return worst_ends(parts)
    centre, products = worst_ends(parts).value, {}
    passes = sorted({number for part, _ in timed for number in part.by_process})
    for number in passes:
        moves = [(math.log(part.by_process[number] / part.value), weight)
                 for part, weight in timed if number in part.by_process]
        absent = sum(weight for part, weight in timed if number not in part.by_process)
        products[number] = centre * math.exp(sum(move * weight for move, weight in moves)
                                             + absent * statistics.fmean(move for move, _ in moves))
    whole = by_passes(products)
    if not any(part.has_interval for part, _ in timed):
        return replace(whole, low=whole.value, high=whole.value, has_interval=False)
    groups: dict[frozenset[int], list[tuple[Estimate, float]]] = {}
    for part, weight in (pair for pair in timed if len(pair[0].by_process) < len(passes)):
        groups.setdefault(frozenset(part.by_process), []).append((part, weight))
    if not groups:
        return whole
    widest = max(math.log(max(part.by_process.values()) / min(part.by_process.values())) for part, _ in timed)
    below, above = zip(*(uncertainty_of_group(group, len(passes), widest) for group in groups.values()))
    return replace(whole, low=whole.value / math.exp(math.hypot(math.log(whole.value / whole.low), *below)),
                   high=whole.value * math.exp(math.hypot(math.log(whole.high / whole.value), *above)))


def product_of(parts: Weighted) -> Estimate:
    """Of each part to the power of its weight."""
    whole = over_passes(parts).resting_on([part for part, _ in parts])
    if any(part.held_out for part, _ in parts):
        whole = whole.reaching(over_passes([(part.held_out or part, weight) for part, weight in parts]))
    return whole


def geometric_mean(parts: Sequence[Estimate]) -> Estimate:
    return product_of([(part, 1 / len(parts)) for part in parts])


def mean_of_ratios(ratios: Sequence[Estimate]) -> Estimate:
    """Its interval covers only noise. Whether other workloads would agree shows in whether these do."""
    mean, values = geometric_mean(ratios), [ratio.value for ratio in ratios]
    mean = mean.held_within(min(values), max(values))
    agreeing = sum((value - 1) * (mean.value - 1) > 0 for value in values)
    return replace(mean, is_slight=3 * agreeing < 2 * len(ratios) or len(ratios) < FEWEST_TO_EMPHASISE)


def lowest_among_many(ratio: Estimate, rivals: int) -> float:
    """A lower bound that still holds if the ratio was picked from so many for being high."""
    values = sorted(ratio.by_process.values())
    if not values or not ratio.has_interval:
        return ratio.low
    if (rank := interval_rank(len(values), rivals)) >= 0:
        return values[rank]
    # Even the lowest is too often above the truth. This stretch is exact for evenly spread noise.
    stretch = math.pow(rivals / TAIL / 2 ** len(values), 1 / (len(values) - 1)) - 1
    return values[0] * math.pow(values[0] / values[-1], stretch)


def spread(parts: Sequence[Estimate]) -> Estimate:
    """Returns the largest over the smallest. Any two parts may be the true extremes, and the interval allows
    for that. Only the outermost parts are paired, and the others count by their own intervals."""
    ordered = sorted(parts, key=lambda part: part.value)
    middle = ordered[PAIRED_AT_EACH_END:-PAIRED_AT_EACH_END]
    outermost = ordered[:PAIRED_AT_EACH_END] + ordered[-PAIRED_AT_EACH_END:] if middle else parts
    seen = quotient(ordered[-1], ordered[0])
    ratios = [quotient(top, bottom) for top, bottom in itertools.permutations(outermost, 2)]
    value = max(1, seen.value)
    if not all(each.has_interval for each in ratios + middle):
        return Estimate(value, value, value, False).resting_on(parts)
    low = max(1, *(lowest_among_many(ratio, len(parts) * (len(parts) - 1)) for ratio in ratios))
    high = max(value, *(ratio.high for ratio in ratios))
    if middle:
        high = max(high, max(part.high for part in parts) / min(part.low for part in parts))
    return replace(seen, value=value, low=min(low, value), high=high).resting_on(parts)


def log_slope(xs: Sequence[float], ys: Sequence[Estimate]) -> Estimate:
    """The least-squares slope of log y against log x: 1 for y in proportion to x."""
    centre = statistics.fmean(map(math.log, xs))
    offsets = [math.log(x) - centre for x in xs]
    scale = sum(offset * offset for offset in offsets)
    return product_of([(y, offset / scale) for offset, y in zip(offsets, ys)]).mapped(math.log)
