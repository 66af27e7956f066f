"""docs/collections.md, case by case, through `concise encode`."""
import pytest
from conftest import concise

CLEAN = "3\n5\n31-93\n100000\n"
LIST = "3,5,31-93,100000"
COLUMN = "3\n5\n31-93\n100000"


def read(text, *flags):
    words = concise("encode", *flags, stdin=text if isinstance(text, bytes) else text.encode())
    return concise("decode", "--ranges", stdin=words.stdout).text, words.errors


@pytest.mark.parametrize("text", [
    LIST, "3;5;31-93;100000", "3\t5\t31-93\t100000", "3 5  31-93 100000", LIST + ",", LIST + ",\n",
    COLUMN, COLUMN.replace("\n", "\r\n"), COLUMN.replace("\n", "\r"), "\n\n3\n\n5\n31-93\n100000\n\n",
    "100000,5,60-93,3,5,31-70,3", "3,5,31\u201393,100000",
    "\ufeff" + LIST, ("\ufeff" + COLUMN).encode("utf-16-le"), ("\ufeff" + COLUMN).encode("utf-16-be"),
    "\ufeff3\n5\n\ufeff31-93\n100000",
    "# 7 is absent\n3 # and 8\n5\n31-93,100000#9", '"3","5","31-93","100000"', "'3' '5' 31-93 100000",
    "[3, 5, 31-93, 100000]", "{3, 5, 31-93, 100000}", "[\n  3,\n  5,\n  31-93,\n  100000\n]\n",
    "3.0\n5.00\n31-93\n1e+05", "3.000000000000000000e+00 5E0 3.1e1-930e-1 1.000000000000000000e+05",
    "003,005,31-93,+100000", "3\u00a0\n\u00a05\n31-93\n,,\n100000",
])
def test_gives_the_same_set_as_a_clean_file(text):
    assert read(text) == (CLEAN, "")


@pytest.mark.parametrize("heading", [
    b"id\n", b'"id"\r\n', b"Export 2026\n", b"Export 2026\n\nid\n", b"Users, by id\n", b"id,\n",
    "num\u00e9ro\n".encode("cp1252"), "\u756a\u53f7\n".encode("shift_jis"), b"user id\n",
])
def test_a_heading_is_skipped_with_a_note(heading):
    values, notes = read(heading + COLUMN.encode())
    assert values == CLEAN
    assert "standard input:1: note: skipped" in notes


@pytest.mark.parametrize("text", ["", "\n", "\ufeff", "# nothing\n", "[]", "id\n"])
def test_no_values_are_the_empty_set(text):
    assert concise("encode", stdin=text.encode()).stdout == b""


@pytest.mark.parametrize("text, values", [
    ("5,100", "5\n100\n"), ("1, 234\n5, 678", "1\n5\n234\n678\n"), ("0,100\n7", "0\n7\n100\n"),
    ("0\n1040187422", "0\n1040187422\n"), ("1,234\n5,6789", "1\n5\n234\n6789\n"),
    ("0.000 1234.000", "0\n1234\n"), ("0e999999999999999999999", "0\n")])
def test_borderline_text_that_is_clear(text, values):
    assert read(text)[0] == values


def test_one_line_of_many_megabytes():
    assert read(",".join(map(str, range(2_000_000, 999, -1))))[0] == "1000-2000000\n"


@pytest.mark.parametrize("text, line, token, cause", [
    ("1\n-5", 2, "-5", "negative"), ("-5\n1", 1, "-5", "negative"),
    ("\u22125\n1", 1, "\u22125", "negative"), ("1\r\n\r\n2.5", 3, "2.5", "fractional"),
    (".5\n1", 1, ".5", "fractional"), ("1e-05", 1, "1e-05", "fractional"),
    ("1.0000000000000000000001", 1, "1.0000000000000000000001", "fractional"),
    ("1\r93-31", 2, "93-31", "reversed"), ("1\nNaN\n2", 2, "NaN", "not a whole number"),
    ("1,two,3", 1, "two", "not a whole number"), ("2026 export\n1", 1, "export", "not a whole"),
    ("0x10", 1, "0x10", "not a whole"), ("2026-12-20", 1, "2026-12-20", "not a whole"),
    ("ids 1 2 3", 1, "ids", "not a whole number"), ("1\n2\x003", 2, "\\x00", "not text"),
    ("1040187423", 1, "1040187423", "above the maximum, 1040187422"),
    ("5-4294967296", 1, "5-4294967296", "above the maximum"), ("1e400", 1, "1e400", "above"),
    ("18446744073709551617", 1, "18446744073709551617", "above the maximum"),
    ('"1,234"', 1, "1,234", "grouping"), ("1,000", 1, "1,000", "grouping"),
    ("7\n12,045", 2, "12,045", "grouping"), ("1 000", 1, "1 000", "grouping"),
    ("1.000", 1, "1.000", "grouping"), ("1,234\n5,678\n", 1, "1,234", "ambiguous"),
    ("999\n1,234\n", 2, "1,234", "ambiguous"), ("12,0\n13,0", 1, "12,0", "decimal comma"),
    (",id\n0,5\n1,7", 1, ",id", "--column"), (",0\n0,5\n1,7", 1, ",0", "--column"),
    ("\t0\n0\t5\n1\t7", 1, "\\x090", "--column"), ('"","x"\n"1",5', 1, '"","x"', "--column"),
    ("id;age\n5;30", 1, "id;age", "--column"), ("id age\n5 30\n7 41", 1, "id age", "--column"),
    ("id,name\n5,ann", 1, "id,name", "--column"), ("name,id\nann,5\nbob,7", 1, "name,id", "--column"),
    ("[1, 2", 1, "[", "never closed"), ("[1] 3 5", 1, "3 5", "closing bracket"),
    ('"12', 1, '"12', "quote"),
])
def test_refusals_name_file_line_token_and_cause(tmp_path, text, line, token, cause):
    source, output = tmp_path / "in.txt", tmp_path / "out.set"
    source.write_bytes(text.encode())
    output.write_bytes(b"as it was")
    errors = concise("encode", source, "-o", output, status=1).errors
    assert f'{source}:{line}: "{token}": ' in errors and cause in errors
    assert output.read_bytes() == b"as it was"
    assert len(list(tmp_path.iterdir())) == 2


def test_endless_binary_input_is_refused():
    assert "not text" in concise("encode", "/dev/zero", status=1).errors


@pytest.mark.parametrize("text, column", [
    (",id\n0,5\n1,70", "id"), (",id\n0,5\n1,70", "2"), (",0\n0,5\n1,70", "2"), ("0,5\n1,70", "2"),
    ("Export 2026\nname;id\nann;5\nbob;70.0", "id"), ("Export 2026\nname;id\nann;5\nbob;70", "2"),
    ('name,id\n"a, ""b""\n9",5\nc,\nd,"70"\n', "id"), ("id\tn\n5\t1\n70\t2", "1"),
    ("id age\n5 30\n70   41", "id"), ("ann,5\nbob,70", "2"), ("5,0\n70,0", "1"),
    ("5;a::b\n70;a::b", "1"), ("Export 2026\n,5\n,70", "2"), ("a|b 5\nc|d 70", "2"),
    ("Users, by id\n\nid\n5\n70", "id"), ("n,ID\n1,5\n2,70", "id"), ("ID,id\n1,5\n2,70", "id")])
def test_a_column_is_picked(text, column):
    assert read(text, "--column", column)[0] == "5\n70\n"


@pytest.mark.parametrize("text, column, cause", [
    ("a,b\n1,2", "id", 'no column "id"'), ("a,b\n1,2", "3", "lacks the chosen column"),
    ("a,b\n1,2", "0", 'no column "0"'), ("a,id\n1,2\n3", "id", "lacks the chosen column"),
    ("a,id\n1,2,345", "id", "more columns"), ('a,id\n1,"2,345"', "id", "grouping"),
    ("id\n1,234", "id", "grouping"), ('a,id\n"x,1\ny,2', "id", "never closed"),
    ("id,name\n1,ann\n2,bob", "2", "not a whole number")])
def test_a_bad_table_is_refused(text, column, cause):
    assert cause in concise("encode", "--column", column, stdin=text.encode(), status=1).errors


EDGES = "# Directed graph\n# FromNodeId\tToNodeId\n0\t11\n0\t12\n2\t11\n2\t30\n0\t47\n"


@pytest.mark.parametrize("text", [EDGES, EDGES.replace("\t", " "), EDGES.replace("\t", ","),
                                  EDGES.replace("Id\tTo", "Id To")])
def test_a_comment_that_names_the_columns_is_a_header(text):
    errors = concise("encode", stdin=text.encode(), status=1).errors
    assert "standard input:2: " in errors and "--column" in errors
    assert read(text, "--column", "ToNodeId") == read(text, "--column", "2") == ("11-12\n30\n47\n", "")


@pytest.mark.parametrize("text", ["# some values\n3 5", "# my values\n3\n5", "# of 2026\n3 5\n5 3",
                                  "# three words here\n3 5\n5 3"])
def test_other_comments_are_not(text):
    assert read(text) == ("3\n5\n", "")


@pytest.mark.parametrize("row, delimiter", [("3 5\n", "blank"), ("3,5,3\n", "comma")])
def test_many_rows_of_two_or_three_values_are_refused_until_the_user_says_how(row, delimiter):
    errors = concise("encode", stdin=row.encode() * 50, status=1).errors
    assert "--column" in errors and f"--delimiter={delimiter}" in errors
    assert read(row * 50, f"--delimiter={delimiter}") == ("3\n5\n", "")


def test_a_list_that_is_wrapped_over_rows_needs_no_option():
    assert read("1 2\n3 4\n5 6\n7 8\n") == ("1-8\n", "")
    assert read("7 9 7 9\n" * 50) == ("7\n9\n", "")


def test_notes_and_errors_are_one_line_however_many_the_rows():
    table = b'city,size\nRome,S\nOslo,S\nRome,L\n"Rome",S\n'
    errors = concise("encode", "--column", "cty", stdin=table, status=1).errors
    assert errors == 'concise: standard input: no column "cty"; the columns are: city, size\n'
    assert "holds no numbers" in concise("encode", "--column", "2", stdin=table, status=1).errors
    assert read("a title\n" * 50 + "3")[1].count("\n") == 1
