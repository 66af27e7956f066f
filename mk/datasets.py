"""Downloads the public collections, at a pinned commit, and verifies them."""
from __future__ import annotations

import argparse
import csv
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

COMMIT = "929d8088817840f43ffaa8592b49373b5a2d43b2"
URL = f"https://raw.githubusercontent.com/RoaringBitmap/real-roaring-datasets/{COMMIT}"
LIST = Path(__file__).resolve().parent.parent / "experiments/datasets.tsv"
MOST_BYTES = 64 << 20
MOST_UNPACKED_BYTES = 256 << 20
TIMEOUT_SECONDS = 30


def checksum_of_sets(content: bytes) -> str:
    """As setbench's manifest has it, for an archive of comma-separated, ascending values."""
    checksum = hashlib.sha256()
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = [entry for entry in archive.infolist()
                 if not entry.is_dir() and not re.search(r"(^|/)(\.|__MACOSX/)", entry.filename)]
        if sum(entry.file_size for entry in files) > MOST_UNPACKED_BYTES:
            raise ValueError("it is too large")
        for entry in sorted(files, key=lambda each: re.sub(r"\d+", lambda n: n[0].zfill(20), each.filename)):
            values = list(map(int, archive.read(entry).replace(b",", b" ").split()))
            checksum.update(struct.pack(f"<{1 + len(values)}I", len(values), *values))
    return checksum.hexdigest()


def is_right(content: bytes, row: dict[str, str]) -> bool:
    """An archive whose own checksum is not listed is verified by its sets."""
    if row["zip_sha256"]:
        return hashlib.sha256(content).hexdigest() == row["zip_sha256"]
    try:
        return checksum_of_sets(content) == row["sets_sha256"]
    except (ValueError, EOFError, RuntimeError, struct.error, zipfile.BadZipFile, zlib.error):
        return False


def fetch(url: str, target: Path, row: dict[str, str]) -> str:
    if target.exists():
        if not is_right(target.read_bytes(), row):
            raise ValueError(f"{target} has the wrong checksum; remove it to download it again")
        return "already here"
    try:
        with urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as response:
            content = response.read(MOST_BYTES)
    except (OSError, http.client.HTTPException) as error:
        raise ValueError(f"cannot download {url}: {error}. If this machine is offline, copy the "
                         f"archives into {target.parent}, or set DATASETS_URL to a mirror.") from error
    if not is_right(content, row):
        raise ValueError(f"{url} has the wrong checksum, so it was not kept")
    partial = target.with_name(f".{target.name}.partial")
    partial.write_bytes(content)
    partial.replace(target)
    return "downloaded"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--url", default=URL, help="a URL or a folder that holds each NAME.zip")
    parser.add_argument("--list", type=Path, default=LIST)
    arguments = parser.parse_args()
    base = arguments.url if "://" in arguments.url else Path(arguments.url).resolve().as_uri()
    try:
        arguments.folder.mkdir(parents=True, exist_ok=True)
        for row in csv.DictReader(arguments.list.read_text().splitlines(), delimiter="\t"):
            name = f"{row['dataset']}.zip"
            outcome = fetch(f"{base.rstrip('/')}/{name}", arguments.folder / name, row)
            print(f"{name}: {outcome}, checksum verified")
    except (OSError, ValueError) as error:
        print(f"datasets: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
