"""The fewest bytes a value that any encoding can average on a generator's sets."""
from __future__ import annotations

import math
from typing import Callable, Mapping

from ..results.run import Workload

INTEGRATION_STEPS = 600


def bits_of(chance: float) -> float:
    return -sum(p * math.log2(p) for p in (chance, 1 - chance) if p > 0)


def zipf_bits(n: float, maximum: float, root: float = 1 / 4) -> float:
    """Treats the values as independent, with as many draws as give n members on average."""
    edges = sorted({0, *(round(maximum ** (step / INTEGRATION_STEPS))
                         for step in range(INTEGRATION_STEPS + 1))})
    bands = [(high - low, ((high / maximum) ** root - (low / maximum) ** root) / (high - low))
             for low, high in zip(edges, edges[1:])]
    fewest, most = n, 1000 * n
    while most / fewest > 1.0001:
        draws = math.sqrt(fewest * most)
        members = sum(width * -math.expm1(-draws * chance) for width, chance in bands)
        fewest, most = (draws, most) if members < n else (fewest, draws)
    return math.fsum(width * bits_of(-math.expm1(-most * chance)) for width, chance in bands) / n


def markov_bits(density: float, cluster: float) -> float:
    enter = min(1, density / cluster / (1 - density))
    return (density * bits_of(1 / cluster) + (1 - density) * bits_of(enter)) / density


BITS_A_VALUE: dict[str, Callable[[Mapping[str, float]], float]] = {
    "uniform": lambda given: bits_of(given["density"]) / given["density"],
    "zipf": lambda given: zipf_bits(given["n"], round(given["n"] * given["ratio"]),
                                    1 / given.get("exponent", 4)),
    "markov": lambda given: markov_bits(given["density"], given["cluster"])}


def entropy_bytes(workload: Workload) -> float | None:
    if workload.kind not in BITS_A_VALUE or {"skew", "overlap"} & set(workload.parameters):
        return None
    return BITS_A_VALUE[workload.kind](workload.parameters) / 8
