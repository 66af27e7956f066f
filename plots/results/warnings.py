"""The kinds of warning that a row of summary.csv may have, and how a figure shows them."""
from __future__ import annotations

from typing import AbstractSet

MARK = "‡"
OTHER = "another warning"
LARGE_RESULTS, RUNTIME = "large results", "runtime"

# A kind's code in summary.csv has hyphens in place of its blanks.
KINDS = {"page faults": "page faults could explain over a tenth of {}",
         "busy core": "a busy core may have inflated {}",
         "pauses": "the structure's own pauses are left out of {}",
         "still warming": "a longer warm-up would lower {}",
         LARGE_RESULTS: "leaving results far larger than their operands may have shortened {}",
         RUNTIME: "a runtime that compiles or collects in the background may have falsified {}",
         OTHER: "summary.csv has a warning on {}"}


def warnings_in(codes: str) -> frozenset[str]:
    kinds = (code.replace("-", " ") for code in codes.split())
    return frozenset(kind if kind in KINDS else OTHER for kind in kinds)


def in_order(warnings: AbstractSet[str]) -> list[str]:
    return [kind for kind in KINDS if kind in warnings]


def warning_key(warnings: AbstractSet[str]) -> str:
    """For a legend."""
    return f"{MARK} {', '.join(in_order(warnings))}"


def warning_note(warnings: AbstractSet[str]) -> str:
    """For the end of a caption."""
    if not warnings:
        return ""
    first, *others = (KINDS[kind] for kind in in_order(warnings))
    what = f"this time, or {'of ' * first.endswith('of {}')}one that it comes from"
    text = "; or ".join([first.format(what), *(other.format("it") for other in others)])
    return f" {MARK}{text[0].upper()}{text[1:]}."
