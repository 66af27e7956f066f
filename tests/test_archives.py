"""Collections with a set in each file: folders, archives, compression and damage."""
import gzip
import io
import lzma
import struct
import tarfile
import zipfile

import pytest
from collection_reading import holds, read, refusal
from conftest import concise, run
from roaring_writer import full_containers, roaring

SETS = [[1, 5, 9, 40], [5, 40, 77], [], [3, 70000], [8], [2]]
PASSED_OVER = {"LICENSE": b"You may use these files.",
               "README.txt": b"Posting lists\nfrom the crawl of\n2019",
               "SHA256SUMS": b"0123  a.txt", "Thumbs.db": b"\xd0\xcf\x11\xe0", "desktop.ini": b"[.Shell]",
               "notes.txt": b"Made in 2019 by a script"}
COMPRESSORS = {"": bytes, ".gz": gzip.compress, ".xz": lzma.compress,
               ".zst": lambda content: run("zstd", "-c", stdin=content).stdout}


@pytest.fixture(scope="module")
def files():
    """In no natural order. A folder's files come before those of a longer name."""
    return {"s10.txt": b"", "s2.set": concise("encode", stdin=b"5 40 77").stdout, **PASSED_OVER,
            "t-1.txt": b"2", "s1.txt.gz": gzip.compress(b"1, 5, 9, 40"), "t/caf\u00e9.txt": b"8",
            "s11.bin": roaring([3, 70000]), ".hidden": b"7", "__MACOSX/s1.txt": b"7"}


def zipped(files, prefix="", slash="/", method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in ({prefix: b"", **files} if prefix else files).items():
            archive.writestr((prefix + name * (name != prefix)).replace("/", slash), content)
    return out.getvalue()


def tarred(files, prefix="", links=()):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(prefix + name)
            entry.size = len(content)
            if name in links:
                entry.type, entry.linkname = tarfile.LNKTYPE, "a"
            archive.addfile(entry, io.BytesIO(content))
    return out.getvalue()


def assert_right(entry):
    (note,) = entry["notes"]
    assert holds(entry, SETS) and all(name in note for name in PASSED_OVER) and "hidden" not in note


def test_a_folder_gives_its_sets_and_names_what_it_passes_over(tmp_path, files):
    for name, content in files.items():
        (tmp_path / "sets" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "sets" / name).write_bytes(content)
    assert_right(read(tmp_path, "files:sets/"))


@pytest.mark.parametrize("compression", COMPRESSORS)
@pytest.mark.parametrize("pack", [zipped, lambda files: zipped(files, "sets/", "\\"), tarred,
                                  lambda files: tarred(files, "./sets/")])
def test_every_archive_of_it_gives_the_same(tmp_path, files, pack, compression):
    (tmp_path / "sets").write_bytes(COMPRESSORS[compression](pack(files)))
    assert_right(read(tmp_path, "files:sets"))


def test_gzip_members_are_joined(tmp_path):
    (tmp_path / "sets").write_bytes(gzip.compress(b"1 2") + gzip.compress(b"3\n4") + bytes(9))
    assert holds(read(tmp_path, "lines:sets"), [[1, 23], [4]])


def test_notes_on_many_files_are_few(tmp_path):
    (tmp_path / "sets").write_bytes(zipped({f"{number}.txt": b"id\n1" for number in range(50)}))
    notes = read(tmp_path, "files:sets")["notes"]
    assert notes[3:] == ["sets: note: 47 more notes on its files are not shown"]


TWO = {"a": b"12345", "b": b"678 " * 300}
STORED = zipped(TWO, method=zipfile.ZIP_STORED)


def with_size(archive, size):
    """Changes what both of a zip's headers say of the first entry."""
    changed = bytearray(archive)
    for offset in 22, archive.index(b"PK\1\2") + 24:
        struct.pack_into("<I", changed, offset, size)
    return bytes(changed)


@pytest.mark.parametrize("content, cause", [
    (STORED.replace(b"12345", b"12845"), "sets/a: damaged or unreadable: ZIP bad CRC"),
    (with_size(zipped(TWO), 3), "size"), (with_size(zipped(TWO), 2 ** 31), "size"),
    (STORED[:STORED.index(b"PK\3\4", 4)], "cut short"), (STORED[:-9], "cut short"),
    (tarred(TWO)[:1024], "cut short"), (tarred(TWO)[:2000], "damaged"),
    (gzip.compress(tarred(TWO), 0).replace(b"12345", b"12845"), "incorrect data check"),
    (gzip.compress(tarred(TWO))[:-4], "cut short"), (lzma.compress(tarred(TWO))[:-9], "damaged"),
    (tarred({"a": b"1", "b": b""}, links=["b"]), "a link"), (zipped({"a": STORED}), "not text"),
    (tarred({"a": b"1", "./a": b"2"}), "two files named a"),
    (zipped({"a.csv": b"name,id\nann,5"}), "--column"),
    (zipped({"a.set": roaring([3, 5])}), "a Roaring bitmap"), (zipped({"a.set": b"\x80"}), "sets/a.set: "),
    (zipped({"a": roaring([3, 5])[:-1]}), "cut short"), (zipped({"a": full_containers(65536)}), "2^27"),
    (zipped({"a.set": bytes.fromhex("41ffffff")}), "2^27"), (zipped({"README": b"1"}), "holds no values"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_damaged_or_lying_archive_is_refused(tmp_path, content, cause):
    (tmp_path / "sets").write_bytes(content)
    errors = refusal(tmp_path, "files:sets")
    assert cause in errors and "No error" not in errors


@pytest.mark.parametrize("kind", ["files", "lines", "table"])
def test_a_file_that_expands_without_end_is_refused(tmp_path, kind):
    endless = gzip.compress((b" " * 1023 + b"\n") * 16384) * 640
    (tmp_path / "sets").write_bytes(zipped({"a.gz": endless}) if kind == "files" else endless)
    assert "expands more than 250 times" in refusal(tmp_path, f"{kind}:sets")


def test_one_file_is_not_sought_among_several(tmp_path):
    (tmp_path / "sets").write_bytes(zipped(TWO))
    assert "holds 2 files" in refusal(tmp_path, "lines:sets")
