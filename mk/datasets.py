"""Downloads the public collections, at a pinned commit, and verifies their checksums."""
from __future__ import annotations

import argparse
import csv
import hashlib
import http.client
import sys
import urllib.request
from pathlib import Path

COMMIT = "929d8088817840f43ffaa8592b49373b5a2d43b2"
URL = f"https://raw.githubusercontent.com/RoaringBitmap/real-roaring-datasets/{COMMIT}"
LIST = Path(__file__).resolve().parent.parent / "experiments/datasets.tsv"
MOST_BYTES = 64 << 20
TIMEOUT_SECONDS = 30


def fetch(url: str, target: Path, checksum: str) -> str:
    if target.exists():
        if hashlib.sha256(target.read_bytes()).hexdigest() != checksum:
            raise ValueError(f"{target} has the wrong checksum; remove it to download it again")
        return "already here"
    try:
        with urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as response:
            content = response.read(MOST_BYTES)
    except (OSError, http.client.HTTPException) as error:
        raise ValueError(f"cannot download {url}: {error}. If this machine is offline, copy the "
                         f"archives into {target.parent}, or set DATASETS_URL to a mirror.") from error
    if hashlib.sha256(content).hexdigest() != checksum:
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
            outcome = fetch(f"{base.rstrip('/')}/{name}", arguments.folder / name, row["zip_sha256"])
            print(f"{name}: {outcome}, checksum verified")
    except (OSError, ValueError) as error:
        print(f"datasets: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
