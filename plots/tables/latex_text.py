"""Any text as LaTeX that prints just that text."""
from __future__ import annotations

import re
import unicodedata
from functools import cache

from ..results.warnings import MARK
from ..results.labels import printable
from ..results.mathematics import typeset

SYMBOLS = {**{symbol: "\\" + symbol for symbol in "&%$#_{}"}, "\\": r"\textbackslash{}",
           "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
           ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"{\ttfamily\char34}",
           "`": r"{\ttfamily\char18}", "[": "{[}", "*": "{*}", "-": "{-}", "µ": r"$\mu$",
           "–": "--", "†": r"$\dagger$", "≈": r"$\approx$", MARK: r"$\ddagger$"}
ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"',
           "\u0327": "c", "\u030a": "r", "\u030c": "v"}


def latex_character(character: str) -> str:
    if character.isascii() or character in SYMBOLS:
        return SYMBOLS.get(character, character)
    parts = unicodedata.normalize("NFD", character)
    if parts[0].isascii() and parts[0].isalpha() and parts[1:] in ACCENTS:
        return f"\\{ACCENTS[parts[1:]]}{{{parts[0]}}}"
    return f"(U+{ord(character):04X})"  # pdflatex would stop at it


@cache
def latex_text(text: str) -> str:
    return typeset(text, plain_text)


def plain_text(text: str) -> str:
    """A hyphen stays braced where it could join another into a dash, and a flag such as -O3 whole."""
    escaped = "".join(map(latex_character, printable(text))).replace(" {-}", r" \mbox{-}")
    return re.sub(r"(?<=\w)(?<!mbox)\{-\}(?=\w)", "-", escaped)
