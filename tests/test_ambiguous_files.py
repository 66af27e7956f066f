"""A doubt that could change the sets is a refusal, and an option settles it. TEST_SEED gives other files."""
import json
import os
import random
import shutil

import pytest
from collection_reading import advised, answer, holds, read, refusal, shown
from conftest import ROOT, concise, setbench, sha256_of, summary, write_collection

SEEDS = [100 * int(os.environ.get("TEST_SEED", 1)) + number for number in range(6)]


@pytest.fixture
def here(tmp_path):
    return shutil.copytree(ROOT / "tests/readers/ambiguous", tmp_path / "here")


def encoded(folder, *words):
    return list(map(int, concise("decode", stdin=concise("encode", *words, cwd=folder).stdout).text.split()))


@pytest.mark.parametrize("options, name, settling", [
    ("names=yes,header=yes", "counted.csv", "skip=1"), ("header=no", "counted.dat", "skip=1"),
    ("names=yes", "indexed.csv", "skip=1,header=yes"), ("names=yes,header=yes", "indexed.csv", "skip=1")])
def test_a_column_of_lengths_or_of_row_numbers_is_no_item(here, options, name, settling):
    form = f"itemsets,support=2,{options}"
    assert advised(refusal(here, f"{form}:{name}")) == [f"{form},skip=1:{name}", f"{form},skip=0:{name}"]
    assert answer(here, f"{form},{settling}:{name}") == 5
    assert read(here, f"lines,{options},skip=0:{name}")["values"] == 11 + 5


@pytest.mark.parametrize("name, cause, second_row", [
    ("quoted.csv", "a whole list", '"rye"'), ("lists.txt", "brackets and quotes", "['rye']")])
def test_a_cell_with_the_punctuation_of_a_list_is_no_name(here, name, cause, second_row):
    errors = refusal(here, f"itemsets,support=2,names=yes:{name}")
    assert cause in errors and f"\n    {second_row}\n" in errors
    assert answer(here, "itemsets,support=2,names=yes:right.csv") == 5


def test_names_may_have_brackets_of_their_own(tmp_path):
    (tmp_path / "b").write_text("(other),tea (green)\n(other),jam,[none]\njam,tea (green)\n")
    assert holds(read(tmp_path, "lines,names=yes:b"), [[0, 1], [0, 2, 3], [1, 2]])


def test_a_last_row_that_could_be_a_total_needs_a_word_from_the_user(here):
    errors = concise("encode", "--column=n", "total-row.csv", cwd=here, status=1).errors
    assert '"Total,6"' in errors and "--footer=yes" in errors
    assert encoded(here, "--column=n", "--footer", "yes", "total-row.csv") == [1, 2, 3]
    assert encoded(here, "--column=n", "--footer", "no", "total-row.csv") == [1, 2, 3, 6]
    with_footer, without = advised(refusal(here, "table:total-row.csv"))
    assert holds(read(here, with_footer), [[0, 2], [1], [0], [1], [2]])
    assert read(here, without)["values"] == 8
    assert "only a table has a footer" in concise("encode", "--footer=yes", stdin=b"1\n2", status=1).errors


@pytest.mark.parametrize("last", ["GRAND TOTAL:,6", ",6", "Sum of n,6", "6,Total", "Subtotal,6\nTotal,6"])
def test_a_total_is_doubted_however_it_is_labelled(tmp_path, last):
    (tmp_path / "t").write_text(f"city,n\nRome,1\nOslo,2\nRome,3\n{last}\n")
    assert "looks like a total" in refusal(tmp_path, "table:t")


@pytest.mark.parametrize("rows", [1, 26213, 26214, 26215, 70000])
@pytest.mark.parametrize("ending", ["", "\n# the end\n", "\n" + ",\n" * 200000], ids=len)
def test_the_footer_is_the_last_row_wherever_the_buffer_ends(tmp_path, rows, ending):
    body = "".join(f"x,{row:07}\n" for row in range(rows))
    (tmp_path / "t").write_text(f"k,n\n{body}Total,{rows} rows{ending}")
    assert encoded(tmp_path, "--column=n", "--footer=yes", "t") == list(range(rows))


@pytest.mark.parametrize("spec, text, with_header, without", [
    ("edges,names=yes:named-edges.csv", None, [[1], [1], [4]], [[1], [3], [3], [6]]),
    ("table:headerless.dat", None, [[0], [1], [2]] * 2, [[0], [1], [2], [3]] * 2),
    ("table:t.csv", "land,2019\nIT,5\nNO,7", [[0], [1]] * 2, [[0], [1], [2]] * 2),
    ("table:t.csv", "ann,Rome\nbob,Rome", [[0], [0]], [[0], [1], [0, 1]]),
    ("table:t.csv", "a,x\n" + "b,y\n" * 99999 + "a,y", [range(99999), [99999], range(100000)],
     [[0, 100000], range(1, 100000), [0], range(1, 100001)]),
    ("lines:t", "0,1,2\n7,,\n5,9,8\n", [[7], [5, 8, 9]], [[0, 1, 2], [7], [5, 8, 9]]),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_a_first_row_that_could_be_either_is_refused(here, spec, text, with_header, without):
    if text:
        (here / spec.partition(":")[2]).write_text(text)
    as_header, as_data = advised(refusal(here, spec))
    assert holds(read(here, as_header), with_header) and holds(read(here, as_data), without)


def test_a_row_of_units_under_the_header_is_refused(tmp_path):
    (tmp_path / "t.csv").write_text("name,mass\n,kg\na,1\nb,2")
    assert "a second header" in refusal(tmp_path, "table:t.csv")


@pytest.mark.parametrize("first_row", ["Bern,NA", "Bern,", "Bern,#DIV/0!", "Rome,unknown"])
def test_a_missing_value_in_the_first_row_makes_no_second_header(tmp_path, first_row):
    (tmp_path / "t.csv").write_text(f"city,n\n{first_row}\nRome,1\nOslo,2")
    assert read(tmp_path, "table:t.csv")["values"] == 6


@pytest.mark.parametrize("title", ["Groceries\n", "Groceries\nExported in May\n\n", "a,b,c,d,e\n"])
def test_a_title_above_the_header_of_baskets_does_not_make_that_a_basket(here, title):
    (here / "t.csv").write_text(title + (here / "counted.csv").read_text())
    assert "could be the header too" in refusal(here, "lines,names=yes,header=yes,skip=1:t.csv")


def test_a_cell_may_hold_an_escape_character(here):
    assert holds(read(here, "table:escape-in-cell.csv"), [[0], [1]] * 2)
    assert "\x1b" not in shown(here, "table:escape-in-cell.csv").stdout


def test_a_character_of_utf_16_may_cross_the_readers_chunks(tmp_path):
    for name, header in ("even.csv", "k\n"), ("odd.csv", "ke\n"):
        (tmp_path / name).write_bytes((header + "\U0001f600a\n" * 99999).encode("utf-16"))
        assert holds(read(tmp_path, f"table:{name}"), [range(99999)])


def test_an_advised_spec_is_one_word_for_the_shell(here):
    shutil.copy(here / "counted.dat", here / "it's $(my) file")
    assert advised(refusal(here, "lines:it's $(my) file"))[0] == "lines,skip=1:it's $(my) file"


@pytest.mark.parametrize("options, cause", [
    ("skip=x", "a whole number"), ("skip=1001", "from 0 to 1000"), ("skip=1,layout=pairs", "only with")])
def test_a_skip_that_makes_no_sense_is_refused(here, options, cause):
    assert cause in refusal(here, f"lines,{options}:counted.dat")


def test_data_leaves_out_a_subfolder_of_graphs_or_baskets(tmp_path):
    write_collection(tmp_path / "data/sets", "1 2", "2")
    write_collection(tmp_path / "data/graphs", "# From\tTo\n1\t2\n1\t3\n")
    write_collection(tmp_path / "data/baskets", "1 2 5 9\n1 3\n2 5 7\n1 5\n")
    measure = [{"competitors": ["wah"], "operations": ["payload"]}]
    (tmp_path / "d.json").write_text(json.dumps({"collections": measure, "sweeps": [
        {"name": "s", "workload": "zipf:n=9,ratio=2", "measure": measure}]}))
    errors = setbench("run", "--definition=d.json", "--data=data", "--out=out", cwd=tmp_path).errors
    assert [row["workload"] for row in summary(tmp_path / "out")][1:] == ["files:sets"]
    assert "left out graphs" in errors and "left out baskets" in errors


LEADS = {"nothing": lambda number, basket: [], "index": lambda number, basket: [number],
         "number": lambda number, basket: [number + 1], "id": lambda number, basket: [number + 7001],
         "key": lambda number, basket: [f"T{number + 1}"], "length": lambda number, basket: [len(basket)],
         "both": lambda number, basket: [number + 1, len(basket)]}


def basket_file(draw, baskets, lead, style, delimiter, has_header):
    widest = max(map(len, baskets))
    lines = []
    for number, basket in enumerate(baskets):
        items = list(map(str, basket))
        cells = {"plain": items, "padded": items + [""] * (widest - len(items)) * (delimiter != " "),
                 "quoted items": [f'"{item}"' for item in items],
                 "quoted basket": [f'"{",".join(items)}"'], "list": [str(basket)],
                 "quoted list": [f'"{basket}"'], "braces": ["{" + ",".join(items) + "}"]}[style]
        lines.append(delimiter.join([*map(str, lead(number, basket)), *cells]))
    names = ["key", "size"][:len(lead(0, []))] + [f"item_{letter}" for letter in "abcdefgh"[:widest]]
    return draw.choice(["\n", "\r\n"]).join([delimiter.join(names)] * has_header + lines + [""])


@pytest.mark.parametrize("has_names", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_random_baskets_are_read_rightly_or_refused_and_right_with_their_option(tmp_path, seed, has_names):
    draw = random.Random(seed)
    items = [f"{word}{ending}" for word in ("tea", "rye", "jam", "oat") for ending in "abcd"]
    baskets = [draw.sample(items if has_names else range(30), draw.randint(1, 7))
               for _ in range(draw.randint(8, 80))]
    numbers = {}
    right = sha256_of([sorted(numbers.setdefault(item, len(numbers)) if has_names else item
                              for item in basket) for basket in baskets])
    form = "lines,names=yes" if has_names else "lines"
    for lead in LEADS.values():
        for style in "plain", "padded", "quoted items", "quoted basket", "list", "quoted list", "braces":
            has_header = draw.random() < 0.5
            text = basket_file(draw, baskets, lead, style, draw.choice(",;\t "), has_header)
            (tmp_path / "b").write_text(text)
            told = f"{form},skip={len(lead(0, []))},header={'yes' if has_header else 'no'}:b"
            for spec in f"{form}:b", told:
                outcome = shown(tmp_path, spec)
                assert outcome.returncode == 1 or right in outcome.stdout, (spec, text)
            assert right in outcome.stdout or style not in ("plain", "padded", "quoted items"), (told, text)
