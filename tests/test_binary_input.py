"""Roaring bitmaps and other binary files, through the command."""
import bz2
import gzip
import hashlib
import io
import lzma
import resource
import tarfile
import zipfile

import pytest
from conftest import concise, limited, run
from roaring_writer import full_containers, roaring

THREE_AND_FIVE = bytes.fromhex("3a300000 01000000 00000100 10000000 03000500")

# The set in RoaringFormatSpec's test data, and the checksums of its two files there.
SPEC_VALUES = [*range(0, 100000, 1000), *range(300000, 600000, 3), *range(700000, 800000)]
SPEC_FILES = {True: "1f1909bfdd354fa2f0694fe88b8076833ca5383ad9fc3f68f2709c84a2ab70e3",
              False: "d719ae2e0150a362ef7cf51c361527585891f01460b1a92bcfb6a7257282a442"}

CROARING_WRITER = r"""
#include <roaring/roaring.h>
#include <stdio.h>
int main(void) {
    static char bytes[1 << 20];
    roaring_bitmap_t *set = roaring_bitmap_create();
    for (unsigned value; scanf("%u", &value) == 1;)
        roaring_bitmap_add(set, value);
    roaring_bitmap_run_optimize(set);
    return !fwrite(bytes, roaring_bitmap_portable_serialize(set, bytes), 1, stdout);
}"""


def values_in(bitmap):
    return list(map(int, concise("decode", stdin=concise("encode", stdin=bitmap).stdout).text.split()))


@pytest.mark.parametrize("may_run", SPEC_FILES)
def test_encode_reads_every_kind_of_container(may_run):
    bitmap = roaring(SPEC_VALUES, may_run)
    assert (hashlib.sha256(bitmap).hexdigest(), values_in(bitmap)) == (SPEC_FILES[may_run], SPEC_VALUES)


def test_encode_reads_what_croaring_writes(tmp_path):
    run("cc", "-x", "c", "-", "-lroaring", "-o", tmp_path / "writer", stdin=CROARING_WRITER.encode())
    for values in [], [3, 5], [*range(9, 99)], [*range(0, 8192, 2)], [*range(0, 8194, 2)], SPEC_VALUES:
        bitmap = run(tmp_path / "writer", stdin=" ".join(map(str, values)).encode()).stdout
        assert (bitmap, values_in(bitmap)) == (roaring(values), values)


def test_a_bitmap_costs_by_its_runs():
    words = concise("encode", stdin=full_containers(15000), **limited(resource.RLIMIT_AS, 16 << 20)).stdout
    assert concise("decode", "--ranges", stdin=words).text == f"0-{15000 * 65536 - 1}\n"
    assert "4294967295, which is above" in concise("encode", stdin=full_containers(65536), status=1).errors


@pytest.mark.parametrize("command", ["decode", "info", "explain", "not --length 9", "and", "or", "xor",
                                     "andnot"])
def test_no_command_takes_a_bitmap_for_words(tmp_path, command):
    (tmp_path / "empty").touch()
    other = [tmp_path / "empty"] if command in ("and", "or", "xor", "andnot") else []
    for bitmap in THREE_AND_FIVE, roaring([]), roaring(range(9, 99)):
        refusal = concise(*command.split(), *other, "-", stdin=bitmap, status=1)
        assert "a Roaring bitmap" in refusal.errors and "encode" in refusal.errors and not refusal.stdout


def test_words_that_only_begin_like_a_bitmap_still_open():
    result = concise("decode", stdin=bytes.fromhex("3a300000 80000001"))
    assert result.text.split() == ["28", str(31 * 0x300001)] and "begins like a Roaring" in result.errors


def test_text_that_begins_like_a_bitmap_is_text():
    assert values_in(b";0 is a title\n1") == [1]


@pytest.mark.parametrize("bitmap, cause", [
    *((THREE_AND_FIVE[:length], "cut short") for length in (4, 7, 8, 12, 16, 19)),
    (THREE_AND_FIVE + b"\0", "other bytes follow"), (THREE_AND_FIVE[:-2] + b"\3\0", "do not ascend"),
    (THREE_AND_FIVE[:4] + b"\xff" * 4, "more than 65536"),
    (roaring(range(9, 99))[:-2] + b"\xff\xff", "leave"),
    (THREE_AND_FIVE.replace(b"\x10", b"\x11"), "not where its header says"),
    (roaring(range(0, 9000, 2))[:-1] + b"\1", "as many values"),
    (roaring([1, 65537]).replace(b"\1\0\0\0\x18", b"\0\0\0\0\x18"), "containers do not ascend")])
def test_a_damaged_bitmap_is_refused_with_its_fault(bitmap, cause):
    errors = concise("encode", stdin=bitmap, status=1).errors
    assert "damaged Roaring bitmap" in errors and cause in errors


TEXT = " ".join(map(str, range(0, 9000, 7))).encode()


def archived(kind):
    out = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("a.txt", TEXT)
    else:
        with tarfile.open(fileobj=out, mode="w") as archive:
            archive.addfile(tarfile.TarInfo("a.txt"))
    return out.getvalue()


@pytest.mark.parametrize("content", [
    gzip.compress(TEXT), lzma.compress(TEXT), bz2.compress(TEXT), archived("zip"), archived("tar"),
    b"\x93NUMPY\1\0" + TEXT, b"PAR1\x15\4" + TEXT, "3 5".encode("utf-16-le"), "3 5".encode("utf-32")],
    ids=lambda value: "")
def test_a_file_that_is_not_text_gets_one_message(content):
    assert "this file is not text" in concise("encode", stdin=content, status=1).errors


def test_a_bitmap_whose_values_spell_the_mark_of_tar_is_a_bitmap():
    bits = bytearray(b"\xbf" * 8192)
    bits[241:246] = b"ustar"
    values = [value for value in range(65536) if bits[value // 8] >> value % 8 & 1]
    bitmap = bytes.fromhex("3a300000 01000000 0000") + (len(values) - 1).to_bytes(2, "little") + bytes(
        [16, 0, 0, 0]) + bits
    assert bitmap[257:262] == b"ustar"
    assert concise("count", stdin=concise("encode", stdin=bitmap).stdout).text.split() == [str(len(values))]
