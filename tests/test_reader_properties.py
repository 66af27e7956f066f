"""Random tables and graphs, written in every dialect, read back as they were. TEST_SEED gives others."""
import os
import random
import subprocess

import pytest
from collection_reading import RUN, holds, readings_by_advice, shown
from conftest import BUILD, concise, manifest, setbench, sha256_of

SEEDS = [100 * int(os.environ.get("TEST_SEED", 1)) + number for number in range(8)]
DELIMITERS = {",": "comma", "\t": "tab", ";": "semicolon", "|": "bar", "::": "double-colon", " ": "blank"}
WORDS = ["Rome", "New York", "a,b", "x;y", "#red", '5" nail', "it's", "two\nlines", "a|b", "café", "", "% 1",
         "std::set", "tab\tbed", "back\\slash", '"', "{x}"]


def saved(draw, path, lines):
    text = "".join(line + "\n" for line in lines)[:draw.choice([None, -1])]
    path.write_bytes(text.replace("\n", draw.choice(["\n", "\r\n", "\r"])).encode(
        draw.choice(["utf-8", "utf-8-sig", "utf-16"])))
    return path.name


def read_all(folder, specs):
    setbench(*RUN, *(f"--workload={spec}" for spec in specs), "--out=out", cwd=folder)
    return dict(zip(specs, manifest(folder / "out")["workloads"]))


def joined(draw, fields, delimiter):
    def quoted(text):
        must = any(mark in text for mark in ('"', "\n", *delimiter)) or (delimiter == " " and "\t" in text)
        if must or draw.random() < 0.2 or not text and delimiter == " ":
            return '"' + text.replace('"', '""') + '"'
        return text
    return delimiter.join(map(quoted, map(str, fields)))


def in_arff(text):
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'"


def numbered(names):
    numbers = {}
    return [[numbers.setdefault(name, len(numbers)) for name in row] for row in names]


def sets_of(edges):
    return [sorted({v for u, v in edges if u == source}) for source in sorted({u for u, _ in edges})]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_table_reads_back_in_every_dialect(tmp_path, seed):
    draw = random.Random(seed)
    width, place = draw.randint(3, 6), draw.randrange(3)
    pools = [draw.sample(WORDS, draw.randint(2, 6)) for _ in range(width - 1)]
    rows = [[draw.choice(pool) for pool in pools] for _ in range(draw.randint(30, 400))]
    ids = [draw.randrange(10 ** 6) for _ in rows]
    rows = [[*row[:place], str(number), *row[place:]] for row, number in zip(rows, ids)]
    names = ["id" if column == place else f"column {column}" for column in range(width)]
    specs, with_header = [], []
    for number, delimiter in enumerate([",", "\t", ";", "|", "::"]):
        body = [joined(draw, row, delimiter) for row in rows]
        stated = [f"sep={delimiter}"] * (len(delimiter) == 1)
        above = [*draw.choice([[], ["Export 2026", ""], ["# c"], stated]), joined(draw, names, delimiter)]
        with_header.append(saved(draw, tmp_path / f"h{number}", above + body))
        specs += [f"table:h{number}", "table,header=no:" + saved(draw, tmp_path / f"n{number}", body)]
    specs.append("table:" + saved(draw, tmp_path / "t.tbl", [joined(draw, row, "|") + "|" for row in rows]))
    with_header.append(saved(draw, tmp_path / "a", [
        "@relation r", *(f"@attribute {in_arff(name)} string" for name in names), "@data",
        *(",".join(map(in_arff, row)) for row in rows)]))
    sets = [[number for number, value in enumerate(values) if value == wanted]
            for values in zip(*rows) for wanted in dict.fromkeys(values)]
    assert [spec for spec, entry in read_all(tmp_path, [*specs, "table:a"]).items()
            if not holds(entry, sets)] == []
    expected = concise("encode", stdin=" ".join(map(str, ids)).encode()).stdout
    for name in with_header:
        for wanted in "id", place + 1:
            assert concise("encode", "--column", wanted, name, cwd=tmp_path).stdout == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_one_graph_in_every_form_has_one_checksum(tmp_path, seed):
    draw = random.Random(seed)
    nodes = draw.randint(5, 300)
    half = list({tuple(sorted(draw.sample(range(1, nodes + 1), 2), reverse=True))
                 for _ in range(draw.randint(1, 3 * nodes))})
    both = half + [(v, u) for u, v in half]
    draw.shuffle(both)
    neighbours = [[v for u, v in both if u == node] for node in range(1, nodes + 1)]

    def lines(edges, pattern):
        return [pattern.format(u, v, draw.choice(["1", "0.5", "-3e2"])) for u, v in edges]

    banner = "%%MatrixMarket matrix coordinate "
    files = {
        "snap": ["# From\tTo", *lines(both, "{}\t{}")], "commas": ["from,to", *lines(both, "{}, {}")],
        "general": [banner + "real general", "% c", f"{nodes} {nodes} {len(both)}", *lines(both, "{} {} {}")],
        "symmetric": [banner + "pattern symmetric", f"{nodes} {nodes} {len(half)}", *lines(half, " {}  {}")],
        "sym": ["% sym weighted", f"% {len(half)} {nodes} {nodes}", *lines(half, "{}\t{} {} 1262304000")],
        "asym": ["% asym unweighted", *lines(both, "{} {} ")],
        "arcs": ["c roads", f"p sp {nodes} {len(both)}", *lines(both, "a {} {} {}")],
        "clique": [f"p edge {nodes} {len(half)}", *lines(half, "e {} {}")],
        "plain.graph": [f"{nodes} {len(half)}", *(" ".join(map(str, own)) for own in neighbours)],
        "weights.graph": [f"{nodes} {len(half)} 11", *(" ".join(["4", *(f"{v} 9" for v in own)])
                                                       for own in neighbours)]}
    specs = [f"edges:{saved(draw, tmp_path / name, content)}" for name, content in files.items()]
    for number, delimiter in enumerate([",", "\t", ";", "|", "::", " "]):
        body = [joined(draw, [draw.choice(WORDS), v, u], delimiter) for u, v in both]
        name = saved(draw, tmp_path / f"t{number}", [joined(draw, ["note", "b", "a"], delimiter), *body])
        specs += [f"edges,from=a,to=b:{name}", f"edges,from=3,to=2:{name}"]
    assert [spec for spec, entry in read_all(tmp_path, specs).items()
            if entry["sha256"] != sha256_of(sets_of(both))] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_names_are_numbered_in_order_of_first_appearance(tmp_path, seed):
    draw = random.Random(seed)
    names = [f"{word}{number}" for number in range(9) for word in WORDS if word[:1] != "%"]
    baskets = [draw.sample(names, draw.randint(2, 6)) for _ in range(draw.randint(30, 300))]
    edges, expected = [basket[:2] for basket in baskets], {}
    for number, delimiter in enumerate([",", "\t", ";", " "]):
        for form, rows, sets in (("lines", baskets, list(map(sorted, numbered(baskets)))),
                                 ("edges", edges, sets_of(numbered(edges)))):
            name = saved(draw, tmp_path / f"{form}{number}", [joined(draw, row, delimiter) for row in rows])
            expected[f"{form},names=yes:{name}"] = sets
    assert [spec for spec, entry in read_all(tmp_path, list(expected)).items()
            if not holds(entry, expected[spec])] == []


def in_layout(sets, layout, has_header, word):
    """The rows, with `word` for each member."""
    items = range(max(map(max, sets)) + 1)
    header, rows = {
        "rows": (["items"], [list(map(word, each)) for each in sets]),
        "pairs": (["basket", "article"],
                  [[key, word(item)] for key, each in enumerate(sets) for item in each]),
        "matrix": ([f"i{item}" for item in items], [[int(item in each) for item in items] for each in sets]),
        "adjacency": (["id", "items"], [[key, *map(word, each)] for key, each in enumerate(sets)])}[layout]
    return [header] * has_header + [list(map(str, row)) for row in rows]


def right_sets(form, sets, layout, rows, has_names):
    """The sets that the form is to make of these rows of data."""
    if form == "table":
        return [[number for number, cell in enumerate(column) if cell == wanted]
                for column in zip(*rows) for wanted in dict.fromkeys(column)]
    if form in ("lines", "itemsets,support=1"):
        return [sorted(each) for each in (numbered(sets) if has_names and layout != "matrix" else sets)]
    edges = [(key, item) for key, each in enumerate(sets) for item in each]
    if has_names and layout != "matrix":
        edges = numbered((key, f"w{item}") for key, item in edges)
    return sets_of(edges if form == "edges" else [
        pair for u, v in edges if u != v for pair in ((u, v), (v, u))])


def checksum_in(shown_reading):
    return shown_reading.stdout.rpartition(" ")[2].strip()


@pytest.mark.parametrize("layout", ["rows", "pairs", "matrix", "adjacency"])
@pytest.mark.parametrize("seed", SEEDS[:4])
def test_every_reading_is_right_or_refused_and_its_advice_leads_to_the_right_one(tmp_path, seed, layout):
    draw = random.Random(seed)
    sets = [sorted(draw.sample(range(40), draw.randint(2, 9))) for _ in range(draw.randint(12, 150))]
    has_names, has_header = seed % 2, seed // 2 % 2
    rows = in_layout(sets, layout, has_header, "w{}".format if has_names else str)
    for delimiter, called in DELIMITERS.items():
        name = saved(draw, tmp_path / called, [delimiter.join(row) for row in rows])
        for form in "lines", "itemsets,support=1", "edges", "triangles", "table":
            data = rows[has_header:]
            if form == "table" and (layout, delimiter, has_header) == ("rows", " ", True):
                data = [[" ".join(row)] for row in data]  # one name above them makes one column
            right = sha256_of(right_sets(form, sets, layout, data, has_names))
            outcome = shown(tmp_path, f"{form}:{name}")
            assert outcome.returncode == 1 or checksum_in(outcome) == right, outcome.stdout
            told = f"header={'yes' if has_header else 'no'},delimiter={called}" + (
                f",layout={layout},names={'yes' if has_names else 'no'}" * (form != "table"))
            is_fit = layout in ("pairs", "matrix") or form in ("lines", "itemsets,support=1") or (
                layout == "adjacency" and form != "table")
            assert not is_fit or checksum_in(shown(tmp_path, f"{form},{told}:{name}")) == right, told
            assert not is_fit or right in readings_by_advice(tmp_path, f"{form}:{name}"), outcome.stderr
        one_set = subprocess.run([BUILD / "concise", "encode", name], cwd=tmp_path, capture_output=True)
        members = concise("encode", stdin=str(sorted(set().union(*sets))).encode()).stdout
        assert one_set.returncode == 1 or (layout == "rows" and one_set.stdout == members)
        if layout == "rows" and not has_names:
            told = [f"--header={'yes' if has_header else 'no'}", f"--delimiter={called}"]
            assert concise("encode", *told, name, cwd=tmp_path).stdout == members
