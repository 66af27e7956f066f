"""evaluation.bib. Each entry is parsed and written anew, so that a user's can only ever be text."""
from __future__ import annotations

import csv
import re
import sys
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from urllib.parse import quote

from ..results.labels import printable
from ..results.run import BadInput, Json, Workload
from ..tables.latex_text import latex_character

ROOT = Path(__file__).resolve().parents[2]
PREFIX = "setbench:"  # BibTeX stops at a key that the paper's own file has too
KEY = r"[A-Za-z0-9_:./+-]+"
HARMLESS = (r"""\\[`'^"~=.&%$#_]|\\(?:[cvuHrkoOlLij]|ss|aa|AA|ae|AE|oe|OE|emph|textit|texttt)(?![A-Za-z])"""
            r"|[{}~-]")


def value_at(text: str) -> tuple[str, str]:
    """The value that the text begins with, and the rest."""
    if bare := re.match(r"\w+", text):
        return bare[0], text[bare.end():]
    depth = 0
    for end, character in enumerate(text if text[:1] in '{"' else ""):
        depth += (character == "{") - (character == "}")
        if depth < 0:
            break
        if end > 0 and depth == 0 and character == {"{": "}", '"': '"'}[text[0]]:
            return text[1:end], text[end + 1:]
    raise ValueError(f'a value is missing, or is not closed, at "{text[:30]}"')


def safe_value(name: str, value: str) -> str:
    value = printable(" ".join(value.split()))
    if name in ("url", "doi"):
        return quote(value, safe=":/?=&#%+~,;()")
    parts = re.findall(f"({HARMLESS})|(.)", value.replace(r"\url{", r"\texttt{"))
    return "".join(kept or (latex_character(other) if other.isascii() else f"{{{latex_character(other)}}}")
                   for kept, other in parts)


def entry_at(text: str) -> tuple[str, str, str]:
    """The key of the entry that the text begins with, that entry, and the rest."""
    if not (head := re.match(rf"@([A-Za-z]+)\s*\{{\s*({KEY})\s*", text)):
        raise ValueError(f'an entry must begin as "@article{{key,", not as "{text[:30]}"')
    lines, text = [f"@{head[1]}{{{PREFIX}{head[2]}"], text[head.end():]
    while name := re.match(r"\s*,\s*([A-Za-z][A-Za-z0-9_-]*)\s*=\s*", text):
        value, text = value_at(text[name.end():])
        lines.append(f"  {name[1]} = {{{safe_value(name[1].lower(), value)}}}")
    if not (end := re.match(r"\s*,?\s*\}", text)):
        raise ValueError(f'the entry {head[2]} needs a comma or its closing brace at "{text.strip()[:30]}"')
    return head[2], ",\n".join(lines) + "}\n", text[end.end():]


def entries_in(citation: str, known: dict[str, str]) -> dict[str, str]:
    """A citation holds entries, and keys of known ones."""
    entries = {}
    while citation := re.sub(r"^(\s|,|%.*)*", "", citation):
        if named := re.match(KEY, citation):
            if named[0] not in known:
                raise ValueError(f'plots/references.bib has no key "{named[0]}"; give a whole BibTeX entry')
            entries[named[0]], citation = known[named[0]], citation[named.end():]
        else:
            key, entries[key], citation = entry_at(citation)
    return entries


@lru_cache(maxsize=None)
def known_entries() -> dict[str, str]:
    return entries_in((ROOT / "plots/references.bib").read_text(encoding="utf-8"), {})


def require_sound_citations(manifest: Json) -> None:
    for entry in manifest["competitors"]:
        try:
            entries_in(entry.get("citation") or "", known_entries())
        except ValueError as error:
            raise BadInput(f"the citation of {entry['name']}: {error}") from error


@lru_cache(maxsize=None)
def public_data() -> list[dict[str, str]]:
    return [row for name in ("datasets", "job-datasets") for row in csv.DictReader(
        (ROOT / f"experiments/{name}.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t")]


def data_citation(workload: Workload) -> str:
    """Graphs and baskets have common names, so they are known by what `make datasets` says of them."""
    return next((row["citation"] for row in public_data() if (
        row["source"] == workload.source if "source" in row else row["dataset"] == workload.name)), "")


@dataclass
class Bibliography:
    cited: dict[str, str] = field(default_factory=dict)

    def cite(self, *citations: str | None) -> str:
        """The LaTeX to put after a name. A faulty citation does not cost a finished run its section."""
        entries: dict[str, str] = {}
        for citation in filter(None, citations):
            try:
                entries.update(entries_in(citation, known_entries()))
            except ValueError as error:
                print(f"plots: note: left out a citation: {error}", file=sys.stderr)
        keys = []
        for key, entry in entries.items():
            # BibTeX ignores the case of a key, and two competitors may give one key to different works.
            own, body = key.lower(), entry.replace(PREFIX + key, "\0", 1)
            while self.cited.setdefault(own, body) != body:
                own += "+"
            keys.append(PREFIX + own)
        return f"~\\cite{{{','.join(keys)}}}" if keys else ""

    def __str__(self) -> str:
        return "\n".join(body.replace("\0", PREFIX + key) for key, body in sorted(self.cited.items()))
