"""Names of files in a result folder, from users' text."""
from __future__ import annotations

import itertools
import re


def file_name(text: str) -> str:
    return re.sub("[^A-Za-z0-9_]+", "-", text).strip("-")[:80] or "unnamed"


def rival_table_name(kind: str, rival: str) -> str:
    """A competitor's name is fit for a file as it is. Only that of a best set-up has spaces."""
    return f"{kind}-{rival.replace(' ', '-')}"


def claim_name(name: str, taken: set[str], first_number: int = 2) -> str:
    """Numbers it if it is taken, as it is in any case of letters on some file systems."""
    choices = itertools.chain([name], (f"{name}-{number}" for number in itertools.count(first_number)))
    free = next(choice for choice in choices if choice.lower() not in taken)
    taken.add(free.lower())
    return free
