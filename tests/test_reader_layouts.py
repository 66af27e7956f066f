"""Files whose layout is in doubt are read rightly, or refused with advice that works."""
import gzip
import http.server
import io
import resource
import tarfile
import threading
import zipfile

import pytest
from collection_reading import advised, answer, holds, read, refusal, rows_of, shown
from conftest import ROOT, concise, download, limited, sequences, sha256_of, write_collection

CASES = ROOT / "tests/readers/layouts"
EXPORT = "export it as CSV"


@pytest.fixture
def here(tmp_path):
    for path in CASES.iterdir():
        (tmp_path / path.name).symlink_to(path)
    return tmp_path


def put(folder, **files):
    for name, content in files.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def test_each_job_has_its_answer(here):
    answers = {
        "itemsets,support=2,layout=pairs:long-baskets.csv": 7,
        "itemsets,support=2,layout=matrix:one-hot.csv": 7,
        "itemsets,support=25%,names=yes,header=yes:baskets-with-header.csv": 7,
        "itemsets,support=2,names=yes,delimiter=comma:single-items.csv": 3,
        "itemsets,support=50%:empty-baskets.dat": 4, "itemsets,support=0.5:empty-baskets.dat": 4,
        "itemsets,support=25%:spmf-interleaved.txt": 7, "triangles:twice-counted.col": 1,
        "triangles,from=a,to=b:indexed-edges.csv": 1, "triangles,layout=adjacency:adjacency.txt": 1,
        "triangles,names=yes,from=1,to=2:attributes.edgelist": 1, "triangles,header=yes:counted.edges": 0,
        "triangles,header=no:counted.edges": 1, "triangles,from=1,to=2,names=yes:wide-ids.csv": 1,
        "table,queries=colon.queries:colon.csv": 3, "table,queries=nanoseconds.queries:nanoseconds.csv": 1,
        "table,queries=commented.queries:commented.arff": 2, "lines,queries=empty-query.queries:lists.txt": 4}
    rows = rows_of(here, answers, names="concise")
    assert {row["workload"]: int(row["result_values"]) for row in rows} == answers


@pytest.mark.parametrize("spec, cause, options", [
    ("itemsets,support=2:long-baskets.csv", "first column repeats", ["layout=pairs", "layout=rows"]),
    ("itemsets,support=2:one-hot.csv", "nothing but 0 and 1", ["layout=matrix", "layout=rows"]),
    ("itemsets,support=2,names=yes:single-items.csv", "blanks", ["delimiter=comma", "delimiter=blank"]),
    ("itemsets,support=2:spmf-utility.txt", "SPMF's utility format", []),
    ("itemsets,support=2,names=yes:spmf-utility.txt", "SPMF's utility format", []),
    ("triangles:bipartite.konect", "different kinds of nodes", []),
    ("triangles:rectangular.mtx", "different kinds of nodes", []),
    ("edges:dynamic.konect", "dynamic KONECT", []),
    ("triangles:indexed-edges.csv", "two values", ["from=a,to=b"]),
    ("triangles:adjacency.txt", "two values", ["from=2,to=3", "from=1,to=2", "layout=adjacency"]),
    ("lines:adjacency.txt", "numbers these rows", ["skip=1", "skip=0"]),
    ("triangles:attributes.edgelist", "number", ["names=yes"]),
    ("itemsets,support=25%,names=yes:baskets-with-header.csv", "a header", ["header=yes", "header=no"]),
    ("triangles:counted.edges", "the counts", ["header=yes", "header=no"]),
    ("triangles,from=1,to=2:wide-ids.csv", "above the maximum", ["names=yes"]),
    ("table:r-table.txt", EXPORT, []), ("table:sqlite-column.txt", EXPORT, []),
    ("table:psql-aligned.txt", EXPORT, []), ("lines,names=yes:r-table.txt", EXPORT, []),
    ("table,queries=decimal-comma.queries:decimal-comma.csv", '"1,5"', [])])
def test_a_refusal_offers_the_options_that_settle_it(here, spec, cause, options):
    errors = refusal(here, spec)
    assert cause in errors and advised(errors) == [spec.replace(":", f",{each}:") for each in options]


@pytest.mark.parametrize("spec, note", [
    ("itemsets,support=50%:empty-baskets.dat", ":2: note: an empty row, which is not counted (2 in all)"),
    ("triangles:twice-counted.col", "count each of them twice"),
    ("lines,queries=empty-query.queries:lists.txt", 'no terms, such as "2:" (1 in all)')])
def test_what_is_passed_over_is_noted(here, spec, note):
    assert any(note in each for each in read(here, spec)["notes"])


@pytest.mark.parametrize("spec, content, sets", [
    ("edges:f", "% bip unweighted\n1 2\n1 3\n2 3", [[2, 3], [3]]), ("edges:f", "[1, 2]\n[1, 3]", [[2, 3]]),
    ("edges,layout=adjacency:f", "1: 2, 3\n2\n3\t1", [[2, 3], [1]]),
    ("edges,layout=matrix:f", ",a,b\na,0,1\nb,1,1", [[1], [0, 1]]),
    ("lines,layout=pairs,names=yes:f", "order,item\nB7,5\nA2,5\nB7,3", [[0, 1], [0]]),
    ("edges,from=2,to=3:f", "Export 2026\nk a b\nx 1 2\n\ny 1 3", [[2, 3]]),
    ("edges,from=a,to=b:f", "# k a b\n#red 1 2\nblue 1 3", [[2, 3]]),
    ("lines,from=order,to=item:f", "item;order;n\n5;9;1\n5;2;1\n3;9;2", [[5], [3, 5]]),
    ("lines,layout=matrix:f", ",0,1\n0,True,False\n1,False,False\n2,True,True", [[0], [0, 1]]),
    ("lines,delimiter=bar,header=yes:f", "2|5\n1|3-4\n7", [[1, 3, 4], [7]]),
    ("lines:f", "1 3 5 7 9\n1 3 6 7 9\n1 4 5 8 9", [[1, 3, 5, 7, 9], [1, 3, 6, 7, 9], [1, 4, 5, 8, 9]]),
    ("table,delimiter=blank:f", "a b\nx 1\nx 2", [[0, 1], [0], [1]]),
    ("table:f", "name\nAnn Lee\nBob Roy", [[0], [1]]),
    ("table,header=yes:f", "a,b\n--,--\nx,--", [[0], [1], [0, 1]]),
    ("lines:f", (CASES / "skippable.txt.lz4").read_bytes(), [[1, 2, 3], [4, 5]]),
    ("lines:f", b"\x5f" + (CASES / "skippable.txt.lz4").read_bytes()[1:], [[1, 2, 3], [4, 5]]),
    ("lines:f", gzip.compress(b"1 2\n") + b"\n", [[1, 2]]),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_gives_its_sets(tmp_path, spec, content, sets):
    assert holds(read(put(tmp_path, f=content), spec), sets)


def zipped(name):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr(name, "1 2")
    return out.getvalue()


@pytest.mark.parametrize("spec, content, cause", [
    ("files:f", gzip.compress(zipped("a") + zipped("b")), "two zip archives"),
    ("files:f", zipped("a") + zipped("b") + b"\n", "two zip archives"),
    ("lines:f", gzip.compress(b"1 2\n") + b"x", "after a whole stream come other bytes"),
    ("edges,from=a,to=b:f", "a,b,a\n1,2,3", "two columns have this name"),
    ("edges,names=yes:f", "u v\nx y\ny z\nz x", "could be a header"),
    ("edges,layout=rows:f", "1 2", "does not go with a graph"),
    ("lines,layout=matrix:f", "1,0\n0,2", "0 or 1"),
    ("lines,layout=matrix:f", "a,b\nNaN,0\n1,0\n1,1", "0 or 1"),
    ("edges,header=yes:f", "p sp 2 1\na 1 2 3", "leave out header="),
    ("table:f", "+---+---+\n| a | b |\n+---+---+\n| x | y |", EXPORT),
    ("table,header=yes:f", "a|b\nx|y\n(1 row)", EXPORT),
    ("table,header=yes:f", " a \n---\n x", EXPORT), ("table:f", "a b\nx y\nx z", EXPORT),
    ("edges:f", "\u250c\u2500\u2500\u2500\u252c\n1 2", EXPORT),
    ("lines:f", "   a  b\n0  5  7\n1  6  8", EXPORT),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_is_refused_with_its_cause(tmp_path, spec, content, cause):
    assert cause in refusal(put(tmp_path, f=content), spec)


@pytest.mark.parametrize("text, cause, flags, values", [
    ("1 5\n1 6\n2 5\n3 7", "first column repeats", ["--delimiter", "blank"], "1-3 5-7"),
    ("1 5\n1 6\n2 5\n3 7", "--column", ["--column", "2"], "5-7"),
    ("9\n1 2 3 4 5 6 7 8 11", "could count", ["--header", "yes"], "1-8 11"),
    ("9\n1 2 3 4 5 6 7 8 11", "could count", ["--header", "no"], "1-9 11"),
    ("0\n1\n" * 9, "as a mask is", ["--column", "1"], "0-1")])
def test_one_set_is_refused_until_the_user_says_how(text, cause, flags, values):
    assert cause in concise("encode", stdin=text.encode(), status=1).errors
    words = concise("encode", *flags, stdin=text.encode()).stdout
    assert concise("decode", "--ranges", stdin=words).text.split() == values.split()


def test_a_konect_download_is_its_graph(tmp_path):
    folder = put(tmp_path, **{"out.g": "% sym unweighted\n1 2", "meta.g": "name: G", "README.g": "1 2 3"})
    with tarfile.open(tmp_path / "g.tar.bz2", "w:bz2") as archive:
        for name in "meta.g", "out.g", "README.g":
            archive.add(folder / name, f"g/{name}")
    entry = read(tmp_path, "edges:g.tar.bz2")
    assert holds(entry, [[2], [1]]) and "(2 in all)" in entry["notes"][0]


DATES = "k,at\na,2024-01-31\nb,2024-02-01 00:00:00\nc,2024-02-01T23:59:59.5Z\nd,2024-02-02\ne,"
WIDE = f"k,at\na,{2 ** 64 - 1}\nb,{2 ** 64 - 2}\nc,{-2 ** 63}\nd,{1 - 2 ** 63}"


@pytest.mark.parametrize("table, queries, count", [
    (DATES, "at=2024-02-01..2024-02-01", 2), (DATES, "at=..2024-01", 1),
    (DATES, "at=2024-02-01T00:00:01..", 2),
    (DATES, "at=..2024-02-01T23:59:59.4", 2), (WIDE, f"at={2 ** 64 - 1}..", 1), (WIDE, f"at=..{-2 ** 63}", 1),
    ("a,b\nx,1\n,\ny,\n,\n", 'b=""', 2), ("#n,k\n1,a\n2,a\n1,b", "#n=1\n#k=a\n# a comment", 2),
    ("a,A\nx,y\nx,z", "a=x\nA=y", 3), ("a,a\nx,y\nx,z", "2=y", 1)], ids=lambda value: str(value)[:20])
def test_a_query_counts_its_rows(tmp_path, table, queries, count):
    assert answer(put(tmp_path, t=table, q=queries), "table,header=yes,queries=q:t") == count


@pytest.mark.parametrize("table, queries, cause", [
    *((f"k,n\na,2\nb,{cell}", "n=1..3", cell) for cell in ('"1,200"', "12%", "$5", str(2 ** 64 + 1))),
    (DATES + "2024-02-01T10:00+02:00", "at=2024-01..", "+02:00"),
    (DATES + "2024-31-01", "at=2024-01..", "31-01"),
    (DATES, "at=1..2", "a range of numbers cannot read"), (DATES, "at=1..2024-01-01", "no range"),
    (DATES, "k!=a", "as !a=b"), (WIDE, "at>=9", "as a=9.."), (WIDE, "at<9", "as a=..9"),
    ("a,a\nx,y", "a=x", "two columns have this name")], ids=lambda value: value[:20])
def test_a_query_that_could_mislead_is_refused(tmp_path, table, queries, cause):
    assert cause in refusal(put(tmp_path, t=table, q=queries), "table,header=yes,queries=q:t")


def test_cells_and_rows_that_do_not_count_are_noted_with_an_example(tmp_path):
    put(tmp_path, t="n,k,k\n1,a,a\nn/a,b,b\n,,\n# sic\nn/a,c,c", q="n=0..5\n#n=1")
    notes = "\n".join(read(tmp_path, "table,queries=q:t")["notes"])
    assert all(words in notes for words in (
        'such as "n/a" (3 in all)', 'the comment "#n=1"', 'the comment "# sic"', "t:4: note: an empty row",
        'share a name, as in "k"'))


@pytest.mark.parametrize("positive, negated", [(1, 15), (1, 16), (17, 0), (33, 40)])
def test_a_long_query_has_the_answer_of_a_short_one(tmp_path, positive, negated):
    table = "n,k\n" + "".join(f"{row % 100},x\n" for row in range(300))
    terms = [f"!n={2 * i},{2 * i + 1}" for i in range(negated)]
    terms += [f"n=..{99 - i % 9}" for i in range(positive)]
    assert answer(put(tmp_path, t=table, q=" ".join(terms)), "table,queries=q:t") == 3 * (
        100 - 2 * negated - min(positive - 1, 8))


def test_many_negated_terms_hold_few_results_at_once(tmp_path):
    put(tmp_path, t="n,k\n" + "".join(f"{row % 5000},x\n" for row in range(300000)),
        q="k=x " + " ".join(f"!n={value}" for value in range(600)))
    (row,) = rows_of(tmp_path, ["table,queries=q:t"], "--memory-mb=100", names="sorted-array",
                     **limited(resource.RLIMIT_AS, 400 << 20))
    assert (row["status"], row["result_values"]) == ("ok", str(300000 - 600 * 60))


def test_show_prints_what_a_run_records_and_writes_nothing(tmp_path):
    put(tmp_path, t="Trips\ncity;size\nRome;S\nOslo;S", q="size=S")
    lines = shown(tmp_path, "table,queries=q:t").stdout.splitlines()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["q", "t"]
    entry = read(tmp_path, "table,queries=q:t")
    assert lines == [
        "t: 2 rows divided by semicolons, under a header, read as a table: "
        "3 sets of 4 values in all; 1 query",
        "Header:", "  city, size", "First rows:", '  "Rome" "S"', '  "Oslo" "S"', "First sets:",
        "  city=Rome {0}", "  city=Oslo {1}", "  size=S {0, 1}", f"SHA-256 of the sets: {entry['sha256']}"]
    assert lines[0] == f"t: {entry['understood']}"


def test_show_takes_every_kind_of_spec(tmp_path):
    write_collection(put(tmp_path, p=sequences([[9], [1, 5]])) / "sets", "1 5")
    for spec in "files:sets", "postings:p":
        assert sha256_of([[1, 5]]) in shown(tmp_path, spec).stdout
    assert "2 sets of 18 values" in shown(tmp_path, "zipf:n=9,ratio=2,sets=2").stdout
    assert [shown(tmp_path, spec).returncode for spec in ("lines:absent", "line:p")] == [1, 2]


def test_show_reads_only_the_start_of_a_large_file(tmp_path):
    put(tmp_path, g=b"%%MatrixMarket matrix coordinate pattern general\n9 9 99999999999\n" +
        (b"1 2" + b" " * 1020 + b"\n") * 40000 + b"x")
    assert "of the first 32 MiB" in shown(tmp_path, "edges:g").stdout


def test_a_download_that_is_cut_short_is_called_so(tmp_path):
    class Cutting(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.wfile.write(b"HTTP/1.0 200 OK\r\nContent-Length: 99\r\n\r\n1 2")

    put(tmp_path, list="dataset\tzip_sha256\na\t0\nb\t0", **{"b.zip": zipped("a")[:-9]})
    with http.server.HTTPServer(("127.0.0.1", 0), Cutting) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            errors = download(tmp_path, tmp_path / "list", f"http://127.0.0.1:{server.server_port}", 1).errors
        finally:
            server.shutdown()
    assert "cut short, at 3 of 99 bytes" in errors and "b.zip is cut short" in errors
