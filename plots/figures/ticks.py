"""Round numbers for an axis whose own scale would give it fewer than two."""
from __future__ import annotations

import math

MOST_TICKS = 6


def even_ticks(low: float, high: float) -> list[float]:
    """Evenly spaced: from two to six of them."""
    power = math.floor(math.log10(high - low)) - 1
    for step in (digit * 10.0 ** (power + more) for more in (0, 1) for digit in (1, 2, 5)):
        ticks = [float(f"{count * step:.12g}")
                 for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
        if len(ticks) <= MOST_TICKS:
            break
    return ticks
