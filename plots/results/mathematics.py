"""Mathematics in labels, where the definition asks for it.

A formula is put between marks as the definition is read. Labels are then joined and wrapped like any text,
and each format decides what the marks become. Only a few harmless commands can ever reach LaTeX."""
from __future__ import annotations

import re
import textwrap
from typing import Any, Callable

from .run import Json

OPEN, CLOSE = "⟦", "⟧"
MARKED = re.compile(f"{OPEN}([^{OPEN}{CLOSE}]*){CLOSE}")
WRITTEN = re.compile(r"\$([^$]+)\$")
LABEL_KEYS = ("title", "x_label", "y_label", "family", "description", "text", "note", "legend", "names")

# LaTeX and matplotlib both know these.
LETTERS = ("alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|"
           "omega|Gamma|Delta|Theta|Lambda|Pi|Sigma|Phi|Psi|Omega|ell|infty")
SIGNS = ("cdot|times|pm|leq|geq|neq|approx|sim|in|cap|cup|setminus|oplus|wedge|vee|log|ln|max|min|"
         "lceil|rceil|lfloor|rfloor")
GROUP = "\0"  # stands for a pair of braces that has been checked
SCRIPT = rf"(?:[A-Za-z0-9{GROUP}]|\\(?:{LETTERS})(?![A-Za-z]))"
ATOM = rf"(?:{SCRIPT}|[-+*/=<>()\[\]|,.!:]|\\(?:{SIGNS})(?![A-Za-z]))"
ROW = re.compile(rf"(?:{ATOM}(?:_{SCRIPT}(?:\^{SCRIPT})?|\^{SCRIPT}(?:_{SCRIPT})?)?)*")


def is_row(text: str) -> bool:
    return bool(ROW.fullmatch(re.sub(rf"\\(?:frac{GROUP}|sqrt|mathrm|mathit|mathbf|bar|hat){GROUP}", GROUP,
                                     text)))


def is_harmless(formula: str) -> bool:
    """Braces are taken from the inside out, so that only a formula that compiles is left as plain atoms."""
    if GROUP in formula or not formula or re.search(r"(frac|sqrt|math..|bar|hat|\})\{\}", formula):
        return False
    while inner := re.search(r"\{([^{}]*)\}", formula):
        if not is_row(inner[1]):
            return False
        formula = formula[:inner.start()] + GROUP + formula[inner.end():]
    return is_row(formula)


def without_blanks(formula: str) -> str:
    """So that no line is broken inside it."""
    return re.sub(r"(\\[A-Za-z]+) +(?=[A-Za-z])", r"\1{}", formula).replace(" ", "")


def labels_changed(value: Any, change: Callable[[str], str], is_label: bool = False) -> Any:
    if isinstance(value, dict):
        return {key: labels_changed(part, change, is_label or key in LABEL_KEYS)
                for key, part in value.items()}
    if isinstance(value, list):
        return [labels_changed(part, change, is_label) for part in value]
    return change(value) if is_label and isinstance(value, str) else value


def with_mathematics(definition: Json) -> Json:
    if not definition.get("math"):
        return definition
    return dict(labels_changed(definition, lambda text: WRITTEN.sub(
        lambda found: OPEN + without_blanks(found[1]) + CLOSE, text)))


def unfit_formulas(definition: Json) -> list[str]:
    found: list[str] = []

    def gather(text: str) -> str:
        found.extend(f"${formula}$" for formula in WRITTEN.findall(text)
                     if not is_harmless(without_blanks(formula)))
        return text

    labels_changed(definition if definition.get("math") else {}, gather)
    return found


def as_written(text: str) -> str:
    """For a format that cannot set it."""
    return MARKED.sub(r"$\1$", text)


def typeset(text: str, plain: Callable[[str], str]) -> str:
    """For LaTeX or matplotlib. `plain` keeps the rest as text."""
    def formula(part: str) -> str:
        return f"${part}$" if is_harmless(part) else plain(f"${part}$")

    return "".join(formula(part) if number % 2 else plain(part)
                   for number, part in enumerate(MARKED.split(text)))


def lines_of(text: str, characters: int) -> list[str]:
    return textwrap.wrap(text, characters, break_on_hyphens=False, break_long_words=OPEN not in text)
