import os
import pty
import resource
import subprocess

import pytest
from conftest import BUILD, concise, limited

FIGURE_2 = b"3,5,31-93,1024,1028,1040187422"
FIGURE_2_WORDS = bytes.fromhex("80000028 40000001 0200001d 80000022 01ffffdd c0000000")


def encode(text, *flags):
    return concise("encode", *flags, stdin=text).stdout


def ranges(words):
    return concise("decode", "--ranges", stdin=words).text.split()


def test_the_stored_form_is_big_endian_words():
    assert encode(FIGURE_2) == FIGURE_2_WORDS
    assert encode(b"1-61", "--wah").hex() == "fffffffeffffffff"
    assert ranges(FIGURE_2_WORDS) == FIGURE_2.decode().split(",")
    assert concise("decode", stdin=encode(b"0,9-11,1040187422")).text == "0\n9\n10\n11\n1040187422\n"


@pytest.mark.parametrize("flags, expected", [
    ([], 68), (["--range=5-40"], 11), (["--range", "94-1023"], 0), (["--range=1028-4294967295"], 2)])
def test_members_are_counted_within_a_range(flags, expected):
    assert concise("count", *flags, stdin=FIGURE_2_WORDS).text == f"{expected}\n"


@pytest.mark.parametrize("text", ["5", "5-", "-5", "9-3", "1-2-3", "a-b", "1-4294967296", "1 -2"])
def test_a_bad_range_is_refused(text):
    assert "--range takes A-B" in concise("count", "--range", text, status=2).errors


def test_the_whole_range_costs_only_its_words():
    words = concise("encode", stdin=b"0-1040187422", **limited(resource.RLIMIT_AS, 16 << 20)).stdout
    assert words.hex() == "41ffffffffffffff"
    assert ranges(words) == ["0-1040187422"]


@pytest.mark.parametrize("operation, expected", [
    ("and", ["90-100"]), ("or", ["0-300"]), ("xor", ["0-49", "90-100", "201-300"]),
    ("andnot", ["0-49"])])
def test_operations_on_every_kernel(tmp_path, operation, expected):
    files = [tmp_path / name for name in "abc"]
    for path, text in zip(files, (b"0-100", b"50-200", b"90-300")):
        path.write_bytes(encode(text))
    kernels = concise("kernels").text.split()
    assert kernels[:2] == ["paper", "portable"]
    for kernel in kernels:
        for mode in [], ["--wah"]:
            words = concise(operation, "--kernel", kernel, *mode, *files).stdout
            assert words == encode(",".join(expected).encode(), *mode)


def test_complement():
    assert ranges(concise("not", "--length", "10", stdin=encode(b"3,50")).stdout) == ["0-2", "4-9"]
    assert concise("not", "--length=1040187423").stdout.hex() == "41ffffffffffffff"


def test_info_and_explain():
    info = concise("info", stdin=FIGURE_2_WORDS).text
    for line in "cardinality: 68", "words: 6", "literal: 3", "mixed zero fill: 1", "value: 2.824":
        assert line in info
    assert "canonical: no" in concise("info", stdin=bytes.fromhex("80000001 00000003")).text
    lines = concise("explain", stdin=FIGURE_2_WORDS).text.splitlines()
    assert lines[2].split() == "#2 0200001d mixed zero fill covers 93-1022 holds 93".split()
    assert lines[4].endswith("covers 1054-1040187391  holds nothing")


@pytest.mark.parametrize("words, cause", [
    (b"\x80\0\0", "multiple of four"), (bytes.fromhex("01ffffff 40000001"), "above the maximum"),
    (b"1,2\n", "text, not words")])
def test_bad_words_are_refused(words, cause):
    assert cause in concise("decode", stdin=words, status=1).errors


@pytest.mark.parametrize("arguments", [
    [], ["frobnicate"], ["and", "a"], ["not"], ["not", "--length", "-1"], ["encode", "a", "b"],
    ["not", "--length", "1040187424"], ["decode", "--wah"], ["encode", "--bogus"], ["encode", "-o"],
    ["or", "-", "-"], ["and", "--kernel", "mmx", "a", "b"]])
def test_bad_usage_exits_with_2(arguments):
    assert "--help" in concise(*arguments, status=2).errors


def test_help_and_version():
    assert "Examples:" in concise("--help").text
    assert concise("--version").text.startswith("concise 0.")


def test_failed_writes_are_reported_and_lose_nothing(tmp_path):
    assert "No space left" in concise("encode", "-o", "/dev/full", stdin=b"1", status=1).errors
    output = tmp_path / "out.txt"
    output.write_text("as it was")
    errors = concise("decode", "-o", output, stdin=encode(b"0-1040187422"), status=1,
                     **limited(resource.RLIMIT_FSIZE, 1000)).errors
    assert "too large" in errors
    assert [path.read_text() for path in tmp_path.iterdir()] == ["as it was"]


def test_output_may_be_an_input_and_keeps_its_link_and_mode(tmp_path):
    target, link = tmp_path / "a.set", tmp_path / "link.set"
    target.write_bytes(encode(b"1"))
    target.chmod(0o640)
    link.symlink_to("a.set")
    concise("or", link, "-", "-o", link, stdin=encode(b"2"))
    assert ranges(target.read_bytes()) == ["1-2"]
    assert link.is_symlink() and target.stat().st_mode & 0o777 == 0o640


def test_a_terminal_gets_no_binary():
    ours, theirs = pty.openpty()
    subprocess.run([BUILD / "concise", "encode"], input=b"0-1040187422", stdout=theirs, check=True)
    assert os.read(ours, 100) == b"41ffffff ffffffff\r\n"
