"""Downloads the public collections, graphs and baskets, and verifies them."""
from __future__ import annotations

import gzip
import hashlib
import http.client
import io
import re
import struct
import sys
import urllib.request
import zipfile
import zlib
from pathlib import Path
from typing import Callable, Iterable

COMMIT = "929d8088817840f43ffaa8592b49373b5a2d43b2"
URL = f"https://raw.githubusercontent.com/RoaringBitmap/real-roaring-datasets/{COMMIT}"
MOST_BYTES = 64 << 20
MOST_UNPACKED_BYTES = 256 << 20
TIMEOUT_SECONDS = 30


def checksum_of(sets: Iterable[Iterable[int]]) -> str:
    """As setbench's manifest has it."""
    checksum = hashlib.sha256()
    for values in (sorted(each) for each in sets):
        checksum.update(struct.pack(f"<{1 + len(values)}I", len(values), *values))
    return checksum.hexdigest()


def sets_in_archive(content: bytes) -> Iterable[Iterable[int]]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = [entry for entry in archive.infolist()
                 if not entry.is_dir() and not re.search(r"(^|/)(\.|__MACOSX/)", entry.filename)]
        if sum(entry.file_size for entry in files) > MOST_UNPACKED_BYTES:
            raise ValueError("it is too large")
        for entry in sorted(files, key=lambda each: re.sub(r"\d+", lambda n: n[0].zfill(20), each.filename)):
            yield map(int, archive.read(entry).replace(b",", b" ").split())


def sets_in_lines(content: bytes) -> list[set[int]]:
    if content.startswith(b"\x1f\x8b"):
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MOST_UNPACKED_BYTES)
    return [set(map(int, line.split())) for line in content.splitlines()
            if line.strip() and not line.startswith(b"#")]


def undirected_edges(content: bytes) -> list[tuple[int, ...]]:
    return sorted({tuple(sorted(ends)) for ends in sets_in_lines(content) if len(ends) > 1})


READERS: dict[str, Callable[[bytes], Iterable[Iterable[int]]]] = {
    "files": sets_in_archive, "itemsets": sets_in_lines, "triangles": undirected_edges}


def is_right(content: bytes, row: dict[str, str]) -> bool:
    """A file whose own checksum is not listed is verified by its sets."""
    if row.get("zip_sha256"):
        return hashlib.sha256(content).hexdigest() == row["zip_sha256"]
    try:
        return checksum_of(READERS[row.get("form", "files")](content)) == row["sets_sha256"]
    except (ValueError, EOFError, RuntimeError, OSError, struct.error, zipfile.BadZipFile, zlib.error):
        return False


def fault_in(content: bytes) -> str:
    """Of one that is not right. A zip archive or gzip data shows whether it is whole."""
    try:
        if content.startswith(b"\x1f\x8b"):
            gzip.GzipFile(fileobj=io.BytesIO(content)).read(MOST_UNPACKED_BYTES)
    except EOFError:
        return "is cut short"
    except (OSError, zlib.error):
        return "is damaged"
    is_cut = content.startswith(b"PK") and not zipfile.is_zipfile(io.BytesIO(content))
    return "is cut short" if is_cut else "has the wrong checksum"


def download(urls: list[str], folder: Path) -> bytes:
    """From the first that answers."""
    errors = []
    for url in urls:
        try:
            with urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as response:
                content = bytes(response.read(MOST_BYTES))
                stated = response.headers.get("Content-Length", "")
            if stated.isdigit() and len(content) < min(int(stated), MOST_BYTES):
                raise OSError(f"it was cut short, at {len(content)} of {stated} bytes")
            return content
        except (OSError, http.client.HTTPException) as error:
            errors.append(error)
    raise ValueError(f"cannot download {urls[0]}: {errors[0]}. If this machine is offline, copy the file "
                     f"into {folder}, or name a mirror with --datasets-url (DATASETS_URL in make).")


def fetch(urls: list[str], target: Path, row: dict[str, str]) -> str:
    if target.exists():
        content = target.read_bytes()
        if not is_right(content, row):
            raise ValueError(f"{target} {fault_in(content)}; remove it to download it again")
        return "already here"
    content = download(urls, target.parent)
    if not is_right(content, row):
        raise ValueError(f"{urls[0]} {fault_in(content)}, so it was not kept")
    partial = target.with_name(f".{target.name}.partial")
    partial.write_bytes(content)
    partial.replace(target)
    return "downloaded"


def places_of(row: dict[str, str], mirror: str) -> tuple[str, list[str]]:
    """Its name and its URLs. A mirror may keep a job's file in a folder of its kind, and compressed."""
    if "url" not in row:
        return f"{row['dataset']}.zip", [f"{mirror or URL}/{row['dataset']}.zip"]
    name = row["url"].rpartition("/")[2]
    return name, [f"{mirror}/{folder}{name}{ending}" for folder in ("", f"{row['folder']}/")
                  for ending in ("", ".gz")] if mirror else [row["url"]]


def spec_lines(row: dict[str, str], name: str) -> str:
    support = row["support"] and f",support={row['support']}"
    return f"# source: {row['source']}\n{row['form']}{support}:{name}\n"


def download_all(folder: Path, mirror: str, rows: list[dict[str, str]]) -> int:
    """The mirror is a URL, a folder or empty. Returns the exit status."""
    if mirror and "://" not in mirror:
        mirror = Path(mirror).resolve().as_uri()
    specs, status = [], 0
    folder.mkdir(parents=True, exist_ok=True)
    for row in rows:
        name, urls = places_of(row, mirror.rstrip("/"))
        try:
            print(f"{name}: {fetch(urls, folder / name, row)}, checksum verified")
            specs += [spec_lines(row, name)] if "form" in row else []
        except ValueError as error:
            print(f"setbench: {error}", file=sys.stderr)
            status = 1
    if specs:
        (folder / "public.specs").write_text("\n".join(specs))
    return status
