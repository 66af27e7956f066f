"""Every byte of a compressed file or an archive is accounted for, and a refusal has the true cause."""
import io
import re
import zipfile

import pytest
from collection_reading import holds, read, refusal
from conftest import ROOT, run

TOOLS = {"gz": "gzip", "bz2": "bzip2", "xz": "xz", "zst": "zstd", "lz4": "lz4"}
EACH = pytest.mark.parametrize("extension", TOOLS)


def packed(extension, content, *flags):
    return run(TOOLS[extension], "-c", *flags, stdin=content).stdout


@EACH
def test_streams_are_joined_even_empty_ones(tmp_path, extension):
    (tmp_path / "s").write_bytes(b"".join(packed(extension, part) for part in (b"", b"1 2", b"", b"3\n4")))
    assert holds(read(tmp_path, "lines:s"), [[1, 23], [4]])


@EACH
@pytest.mark.parametrize("tail", [b"5 6\n", b"\0\0x"])
def test_anything_else_behind_a_stream_is_refused(tmp_path, extension, tail):
    (tmp_path / "s").write_bytes(packed(extension, b"1 2\n") + tail * 9)
    assert "damaged" in refusal(tmp_path, "lines:s")


def test_a_cut_second_stream_is_refused():
    assert "cut short" in refusal(ROOT / "tests/readers", "lines:cut-second-stream.txt.bz2")


@EACH
def test_an_empty_file_is_the_empty_set_only_if_it_is_whole(tmp_path, extension):
    (tmp_path / "sets").mkdir()
    (tmp_path / "sets/a").write_text("7")
    (tmp_path / f"sets/b.{extension}").write_bytes(packed(extension, b""))
    assert holds(read(tmp_path, "files:sets"), [[7], []])
    for length in 0, 1, 3:
        (tmp_path / f"sets/b.{extension}").write_bytes(packed(extension, b"")[:length])
        assert "cut short" in refusal(tmp_path, "files:sets")


def test_a_long_window_is_read_and_a_legacy_frame_is_refused(tmp_path):
    (tmp_path / "long").write_bytes(packed("zst", b"1 2", "--long=31"))
    (tmp_path / "legacy").write_bytes(packed("lz4", b"1 2", "-l"))
    assert holds(read(tmp_path, "lines:long"), [[1, 2]])
    assert "too little memory" in refusal(tmp_path, "lines:long")
    assert "not text" in refusal(tmp_path, "lines:legacy")


@pytest.fixture
def tar(tmp_path):
    (tmp_path / "a").write_text("1 2")
    (tmp_path / "b").write_text("3")
    return lambda *arguments: run("tar", "-c", *arguments, cwd=tmp_path).stdout


@pytest.mark.parametrize("flags", [["--format=v7"], ["-V", "a label"], ["--format=posix", "-V", "a label"]])
def test_an_old_or_labelled_tar_is_read(tmp_path, tar, flags):
    (tmp_path / "sets").write_bytes(tar(*flags, "a", "b"))
    assert holds(read(tmp_path, "files:sets"), [[1, 2], [3]])


def test_what_follows_a_tars_end_is_read_or_refused(tmp_path, tar):
    (tmp_path / "sets").write_bytes(tar("a") + tar("b"))
    assert holds(read(tmp_path, "files:sets"), [[1, 2], [3]])
    (tmp_path / "sets").write_bytes(tar("a") + b"4 5 6\n" * 999)
    assert "damaged" in refusal(tmp_path, "files:sets")


def test_a_compressed_tar_counts_once_towards_the_limit(tmp_path, tar):
    (tmp_path / "a").write_bytes(b"1" + (b" " * 1023 + b"\n") * 40960)
    (tmp_path / "sets").write_bytes(packed("zst", tar("a")))
    assert holds(read(tmp_path, "files:sets"), [[1]])


def test_what_expands_too_far_is_read_once_it_is_unpacked(tmp_path):
    (tmp_path / "plain").write_bytes(b"1" + (b" " * 1023 + b"\n") * 81920)
    (tmp_path / "s").write_bytes(packed("zst", (tmp_path / "plain").read_bytes()))
    assert "unpack it first" in refusal(tmp_path, "lines:s") and holds(read(tmp_path, "lines:plain"), [[1]])


def zipped(name, comment=b""):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr(name, "1 2")
        archive.comment = comment
    return out.getvalue()


@pytest.mark.parametrize("length", [1, 20000, 65535])
def test_a_zips_comment_may_be_long(tmp_path, length):
    (tmp_path / "sets").write_bytes(zipped("a", b"c" * length))
    assert holds(read(tmp_path, "files:sets"), [[1, 2]])


def test_two_zips_that_were_joined_are_refused(tmp_path):
    (tmp_path / "sets").write_bytes(zipped("a") + zipped("b"))
    assert "two zip archives" in refusal(tmp_path, "files:sets")


def test_a_link_is_read_once_it_is_packed_as_advised(tmp_path, tar):
    (tmp_path / "c").symlink_to("a")
    (tmp_path / "sets").write_bytes(tar("a", "c"))
    flags = re.search("`tar (.*)`", refusal(tmp_path, "files:sets"))[1].split()
    (tmp_path / "sets").write_bytes(tar(*flags, "a", "c"))
    assert holds(read(tmp_path, "files:sets"), [[1, 2]] * 2)
