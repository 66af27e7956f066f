"""The fewest bytes a value that any encoding can average on a generator's sets."""
from __future__ import annotations

import math

from ..results.run import COLLECTION_KINDS, Workload

INTEGRATION_STEPS = 600


def bits_of(chance: float) -> float:
    return -sum(p * math.log2(p) for p in (chance, 1 - chance) if p > 0)


def zipf_bits(n: float, maximum: float) -> float:
    """Treats the values as independent, with as many draws as give n members on average."""
    edges = sorted({0, *(round(maximum ** (step / INTEGRATION_STEPS))
                         for step in range(INTEGRATION_STEPS + 1))})
    bands = [(high - low, ((high / maximum) ** 0.25 - (low / maximum) ** 0.25) / (high - low))
             for low, high in zip(edges, edges[1:])]
    fewest, most = n, 1000 * n
    while most / fewest > 1.0001:
        draws = math.sqrt(fewest * most)
        members = sum(width * -math.expm1(-draws * chance) for width, chance in bands)
        fewest, most = (draws, most) if members < n else (fewest, draws)
    return math.fsum(width * bits_of(-math.expm1(-most * chance)) for width, chance in bands) / n


def entropy_bytes(workload: Workload) -> float | None:
    if workload.kind in COLLECTION_KINDS:
        return None
    given = workload.parameters
    if workload.kind == "clusterdata" or {"skew", "overlap"} & set(given):
        return None
    if workload.kind == "zipf":
        return zipf_bits(given["n"], round(given["n"] * given["ratio"])) / 8
    density = given["density"]
    if workload.kind == "uniform":
        return bits_of(density) / density / 8
    leave = 1 / given["cluster"]
    enter = min(1, density * leave / (1 - density))
    return (density * bits_of(leave) + (1 - density) * bits_of(enter)) / density / 8
