"""Files of the field, as they are found: graphs and tables that say what they are, and their options."""
import json
import re
import resource
import shutil
import struct

import pytest
from collection_reading import RUN, holds, read, readings_by_advice, refusal
from conftest import ROOT, concise, limited, manifest, run, setbench, sha256_of, summary

SYMMETRIC = [[2, 3], [1], [1, 4], [3]]
STARS = [[10, 20], [10]]
BANNER = "%%MatrixMarket matrix coordinate "
ARFF = "% weather\n@RELATION r\n@attribute 'the sky' {dry, 'wet, very'}\n@attribute id numeric\n@data\n"


@pytest.fixture
def here(tmp_path):
    return shutil.copytree(ROOT / "tests/readers", tmp_path / "here")


def put(folder, name, content):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def column(folder, wanted, name, **options):
    words = concise("encode", "--column", wanted, name, cwd=folder, **options)
    return words.errors if options else list(map(int, concise("decode", stdin=words.stdout).text.split()))


@pytest.mark.parametrize("spec, sets", [
    ("edges:symmetric-size-in-comment.edgelist", SYMMETRIC), ("edges:symmetric.mtx", SYMMETRIC),
    ("edges:metis.graph", SYMMETRIC), ("edges:weighted.konect", [[2, 3], [3]]),
    ("edges:dimacs.gr", [[2], [3]]), ("edges,from=user,to=item:stars.csv", STARS),
    ("edges,from=1,to=2:colons.dat", STARS), ("edges,from=2,to=1:dimacs.gr", [[1], [2]]),
    ("table:headerless.tbl", [[0], [1], [2], [0, 2], [1], [0, 1], [2]]),
    ("table:nominal.arff", [[0, 3, 4], [1, 2], [0, 1, 4], [2, 3], [0, 2], [1, 3, 4], [0, 3], [1, 2, 4]]),
    ("table:refused.arff", [[0, 3, 4], [1, 2], [0, 1, 4], [2, 3], [0, 3], [1, 2, 4]]),
    ("table,header=no:colons.dat", [[0, 1], [2], [0, 2], [1], [0], [1], [2], [0], [1], [2]]),
    ("table:hash-rows.csv", [[0], [1], [2]] * 2), ("lines,names=yes:baskets.csv", [[0, 1], [0, 1, 2], [2]]),
    ("lines,names=yes:users.rmp", [[0, 1, 2], [1, 3, 4, 5]])])
def test_a_sample_file_gives_its_sets(here, spec, sets):
    assert holds(read(here, spec), sets)


def test_a_column_has_the_rows_that_table_has(here):
    assert column(here, "id", "hash-rows.csv") == column(here, "2", "hash-rows.csv") == [5, 7, 9]
    assert column(here, "1", "headerless.tbl") == [0, 1, 2]
    assert column(here, "id", put(here, "w.arff", ARFF + "dry,5\n% 6\n'wet, very',7")) == [5, 7]


def test_a_stray_quote_is_refused_by_every_reader_of_rows(here):
    for errors in (refusal(here, "table:stray-quote.csv"), column(here, "id", "stray-quote.csv", status=1),
                   refusal(here, "edges,from=1,to=2,names=yes:stray-quote.csv"),
                   refusal(here, "lines,names=yes,header=yes:stray-quote.csv")):
        assert "stray-quote.csv:3: " in errors
        assert "closing quote of a field that spans lines 3 to 5" in errors


def test_two_stray_quotes_that_make_a_valid_field_are_noted(here):
    notes = read(here, "table:" + put(here, "t", 'id,a\n1,"x\n2,y\n3,12"\n4,z'))["notes"]
    assert any("one row of lines 2 to 4" in note for note in notes)


FROZEN = struct.pack("<5HBI", 3, 5, 9, 0, 2, 2, 13766 | 1 << 15)


@pytest.mark.parametrize("name, content, called", [
    ("roaring64.bin", None, "not text"), ("deletion-vector.bin", None, "not text"),
    ("pg-hex.txt", None, "PostgreSQL's hexadecimal"), ("symmetric.mtx", None, "Matrix Market"),
    ("nominal.arff", None, "ARFF"), ("f", FROZEN, "not text"),
    ("n", "*vertices 2\n1 2", "Pajek")],
    ids=lambda value: value if isinstance(value, str) else "")
def test_another_format_is_refused(here, name, content, called):
    name = put(here, name, content) if content else name
    assert called in concise("encode", name, cwd=here, status=1).errors


@pytest.mark.parametrize("spec, content, sets", [
    ("edges:g", BANNER + "real general\n% c\n\n3 2 2\n3 1 .5\n1 2 0\n", [[2], [1]]),
    ("edges:g", BANNER + "integer skew-symmetric\n%2 2 1\n2 1 7\n", [[2], [1]]),
    ("edges:g", BANNER + "integer general\n% 1 2 3\n9 9 1\n2 1 7\n", [[1]]),
    ("edges:g", BANNER.upper()[1:] + "COMPLEX HERMITIAN\n2 2 2\n1 1 1 0\n2 1 1 1", [[1, 2], [1]]),
    ("edges:g", "% sym unweighted\n% 2 3 3\n1 2\n3 2 1 1262304000", [[2], [1, 3], [2]]),
    ("edges:g", "% bip unweighted\n1 1\n1 2", [[1, 2]]), ("edges:g", "% symbols\n1 2", [[2]]),
    ("edges:g", "c x\np edge 3 1\nn 1 5\nc y\ne 1 3", [[3], [1]]), ("edges:g", "p tw 2 1\n1 2", [[2], [1]]),
    ("edges:g.graph", "% c\n4 1\n\n4\n\n2\n\n", [[4], [2]]),
    ("edges:g.graph", "2 1 011 2\n7 7 2 9\n8 8 1 9", [[2], [1]]),
    ("edges:g.graph", "3 3\n2 3\n1 3\n1 2", [[2, 3], [1, 3], [1, 2]]),
    ("edges:g.graph", "1 2\n2 3\n3 1\n", [[2], [3], [1]]),
    ("edges:g.graph", "9 1\n2 3\n3 1", [[3], [1], [1]]),
    ("edges,from=1,to=2:g", "# a\tb\n% c\n1\t2\t0.5\n#7\t8\t9\n1\t3\t1", [[2, 3]]),
    ('edges,from="a:b",to=C:g', 'c;a:b\n"5";1\n6.0;1\nc;a:b\n5;2', [[5, 6], [5]]),
    ("edges,from=To,to=From:g", "# A graph\n# From To\n1 2\n3 2", [[1, 3]]),
    ("edges,names=yes:g", "ann bob\n#rust ann\n# a comment\nbob ann", [[1], [0], [0]]),
    ("edges,names=yes:g", "source,target\nNew York,Rome\nRome,Oslo", [[1], [2]]),
    ("edges,names=yes,from=2,to=1:g", "who,what,n\nann,tea,5\nbob,tea,7", [[0, 2]]),
    ("edges,names=yes:g", "p sp 9 1\na 9 7 1", [[1]]),
    ("lines,names=yes:g", 'whole milk,"a, b"\n\nsoda\nsoda,whole milk,,', [[0, 1], [2], [0, 2]]),
    ("lines,names=yes:g", "sep=;\na,b;c", [[0, 1]]),
    ("table:t", ARFF + "dry,?\n% c\n'wet, very',1\n\"dry\", 1\n'it\\'s',1",
     [[0, 2], [1], [3], [0], [1, 2, 3]]),
    ("table:t", "ann,Rome,S\nbob,Rome,L\ncy,Oslo,S", [[0], [1], [2], [0, 1], [2], [0, 2], [1]]),
    ("table:t.tbl", "key|name|\n1|a|\n2|a|", [[0], [1], [0, 1]]),
    ("table:t.csv", "name\nstd::set\nstd::map", [[0], [1]]),
    ("table:t", "male,n\nmale,1\nnot,1", [[0], [1], [0, 1]]),
    ("table,header=yes:t", "a,x\na,x2\nb,x", [[0], [1], [0], [1]]),
    ("table,header=yes:t", "1,2\n3,4", [[0], [0]]),
    ("table,header=no:t", "# c\na,\nb,c", [[0], [1], [0], [1]]),
    ("table,header=no:t", "#f00;1\n#0f0;1", [[0], [1], [0, 1]]),
    ("table:t", "## meta\n" * 500 + "#id\tkind\nx\t1\ny\t1", [[0], [1], [0, 1]]),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_a_dialect_gives_its_sets(tmp_path, spec, content, sets):
    put(tmp_path, spec.rpartition(":")[2], content)
    assert holds(read(tmp_path, spec), sets)


@pytest.mark.parametrize("spec, content, cause", [
    ("edges:g", BANNER + "pattern general\n4 4 3\n1 2\n2 3", "cut short: this Matrix Market file states 3"),
    ("edges:g", BANNER + "pattern general\n%4 4 1\n1 2\n2 3", "states 1 entries, and has 2"),
    ("edges:g", BANNER + "pattern general\n4 2 1\n1 3", "run from 1 to 2"),
    ("edges:g", BANNER + "pattern general\n4 2 1\n0 1", "run from 1 to 4"),
    ("edges:g", BANNER + f"pattern general\n9 9 {10 ** 12}\n1 2", "states 1000000000000 entries"),
    ("edges:g", BANNER + f"pattern general\n9 9 {10 ** 12}\n" + "1 2\n" * 99999, "limit of 2^27"),
    ("edges:g", f"p sp {10 ** 12} {10 ** 12}\na 1 2 3", "cut short"),
    ("edges:g.graph", f"{2 ** 32 - 1} {10 ** 12}\n2 3 4\n1", "cut short"),
    ("edges:g", "%%MatrixMarket matrix array real general\n2 1\n1\n2", "the array kind"),
    ("edges:g", BANNER + "pattern odd\n1 1 1\n1 1", "begins: %%MatrixMarket"),
    ("edges:g", "% asym unweighted\n% 2 2 2\n1 2", "KONECT file states 2"),
    ("edges:g", "p cnf 2 1\n1 -2 0", "a DIMACS formula"), ("edges:g", "p sp 2 1\nv 1 2", "begins with a, e"),
    ("edges:g.graph", "2 1\n2\n1\n1", "more lines"), ("edges:g.graph", "2 1 1\n2\n1 5", "lacks a weight"),
    ("edges,from=1,to=3:g", "p sp 2 1\na 1 2 3", "leave out from="),
    ("edges:g", '<?xml version="1.0"?>\n<graphml/>', "GraphML"), ("edges,names=yes:g", "graph [\n]", "GML"),
    ("edges,from=a,to=c:g", "a,b\n1,2", 'no column "c"; the columns are: a, b'),
    ("edges,from=a,to=1:g", "a,b\n1,2", "the same column"),
    ("edges,from=1,to=2:g", "1,2\n3,", "one is empty"),
    ("edges,from=1,to=2:g", "a,b,c\nNaN,10,5\n1,2,3", 'g:2: "NaN"'),
    ("edges,from=1,to=2:g", "NaN,10,5\n1,2,3", 'g:1: "NaN"'),
    ("edges,from=a,to=b:g", "a,b\n#N/A,10\n1,2", 'g:2: "#N/A"'),
    ("table:t", ARFF + "{0 dry, 1 5}", "the sparse kind"), ("table:t", ARFF + "dry", "has 1 column"),
    ("lines:g", "4 3\n2 3\n1\n1 4\n3", "could state the counts"),
    ("table:t", ARFF[:-6], "no @data"), ("lines:t", ARFF + "dry,1", "table: indexes"),
    ("table:t", BANNER + "pattern general\n1 1 1\n1 1", "edges:FILE"),
    ("postings:t", (ROOT / "tests/readers/roaring64.bin").read_bytes(), "claims 12346 values"),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_is_refused_with_its_cause(tmp_path, spec, content, cause):
    put(tmp_path, spec.rpartition(":")[2], content)
    assert cause in refusal(tmp_path, spec)


@pytest.mark.parametrize("spec, content, words", [
    ("table:headerless.tbl", None, "no header, since TPC"),
    ("table:t", "a,x\nb,x\na,y", "no header, since the first row's texts recur")],
    ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_the_reason_for_reading_no_header_is_noted(here, spec, content, words):
    if content:
        put(here, "t", content)
    assert any(words in note for note in read(here, spec)["notes"])


@pytest.mark.parametrize("spec, cause", [
    ("edges,weight=3:g", 'has no option "weight"; it takes from=, to=, names='),
    ("table,names=yes:g", "it takes header="), ("postings,header=no:g", "it takes queries="),
    ("uniform,n=5:density=1", "it takes none"), ("table,header=0:g", "must be yes or no"),
    ("table,header:g", "must be yes or no"), ("table,header=no,header=no:g", "given twice"),
    ("edges,from=1:g", "go together"), ("edges,from=,to=2:g", "needs a value"),
    ("table,header=no", "a colon must follow"), ("table,header=no:", "the path is missing")])
def test_a_bad_option_is_refused(spec, cause):
    assert cause in setbench(*RUN, "--workload", spec, "--dry-run", status=2).errors


@pytest.mark.parametrize("spec, content, sets", [
    ("edges:stars.csv", None, STARS), ("edges:colons.dat", None, STARS),
    ("table:colons.dat", None, [[0, 1], [2], [0, 2], [1], [0], [1], [2], [0], [1], [2]]),
    ("lines:baskets.csv", None, [[0, 1], [0, 1, 2], [2]]),
    ("lines:users.rmp", None, [[0, 1, 2], [1, 3, 4, 5]]),
    ("lines:t", "7 8\nx 7", [[0, 1], [0, 2]]),
    ("edges:t", "1 2 0.5\n1 3 -1", [[2, 3]]), ("edges:t", "1|2\n1|3", [[2, 3]]),
    ("edges:t", "ann bob\nbob cy", [[1], [2]]), ("edges:t", "ann,bob,5\nbob,cy,7", [[1], [2]]),
    ("edges,names=yes:t", "ann bob x\nbob cy y", [[1], [2]]),
    ("edges,from=a,to=b:t", "a,b\nann,bob", [[1]]), ("edges,from=1,to=2:t", "a b\nb c\nc a", [[1], [2], [0]]),
    ("edges:t.graph", "1 2 7\n2 3 9", [[2], [3]]),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_the_spec_that_a_refusal_advises_reads_the_file(here, spec, content, sets):
    if content:
        put(here, spec.rpartition(":")[2], content)
    assert "  If " in refusal(here, spec) and sha256_of(sets) in readings_by_advice(here, spec)


def test_the_other_remedies_work_too(here):
    def values(words):
        return list(map(int, concise("decode", stdin=words.stdout).text.split()))

    def advice(name, pattern, *flags):
        return re.search(pattern, concise("encode", *flags, name, cwd=here, status=1).errors)[1]

    command = advice("pg-hex.txt", "`(.*)`")
    bitmap = run("sh", "-c", f"cat pg-hex.txt | {command}", cwd=here).stdout
    assert values(concise("encode", stdin=bitmap)) == [3, 5, 9]
    assert holds(read(here, advice("symmetric.mtx", r"as (\w+:)FILE") + "symmetric.mtx"), SYMMETRIC)
    assert column(here, advice(put(here, "t", "12,0\n13,0"), r"--column (\d)"), "t") == [12, 13]
    assert advice(put(here, "t", "id;age\n5;30"), "(--column) NAME") and column(here, "age", "t") == [30]
    assert advice(put(here, "t", "1,234\n5,678"), "(put a space)")
    assert values(concise("encode", stdin=b"1, 234\n5, 678")) == [1, 5, 234, 678]
    mended = (here / "stray-quote.csv").read_text().replace('"Long way round', '"""Long way round"')
    assert column(here, "id", put(here, "t", mended)) == [1, 2, 3, 4, 5]
    assert holds(read(here, "table,header=yes:" + put(here, "t", "2019,2020\n5,7")), [[0], [0]])
    put(here, "t", "1-10000\n" * 14000)
    assert "--max-sets" in refusal(here, "lines:t")
    assert holds(read(here, "lines:t", "--max-sets=2"), [range(1, 10001)] * 2)


def test_a_folder_says_how_its_files_are_read(here, tmp_path):
    data = tmp_path / "data"
    (data / "sub").mkdir(parents=True)
    for name in "stars.csv", "colons.dat", "symmetric.mtx", "metis.graph", "dimacs.gr", "nominal.arff", \
            "headerless.tbl", "weighted.konect", "users.rmp":
        shutil.copy(here / name, data)
    shutil.copy(here / "baskets.csv", data / "sub/my baskets")
    listed = ["edges,from=user,to=item:stars.csv", "table,header=no:colons.dat",
              "edges,from=1,to=2:colons.dat", "lines,names=yes:sub/my baskets"]
    (data / "data.specs").write_bytes("\r\n".join(["# ours", "", *listed]).encode("utf-16"))
    measure = [{"competitors": ["wah"], "operations": ["payload"]}]
    (tmp_path / "d.json").write_text(json.dumps({"collections": measure, "sweeps": [
        {"name": "s", "workload": f"edges,from=item,to=user:{data}/stars.csv", "measure": measure}]}))
    command = "run", "--definition", tmp_path / "d.json", "--data", data, "--out", tmp_path / "out"
    errors = setbench(*command).errors
    assert [row["workload"] for row in summary(tmp_path / "out")][1:] == listed + [
        "edges:dimacs.gr", "table:headerless.tbl", "edges:metis.graph", "table:nominal.arff",
        "edges:symmetric.mtx", "edges:weighted.konect"]
    entries = manifest(tmp_path / "out")["workloads"]
    assert holds(entries[0], [[1, 2], [1]]) and holds(entries[1], STARS)
    assert entries[1]["parameters"] == {"from": "user", "to": "item"}
    assert "left out users.rmp" in errors and "of sub, read only" in errors
    for line, cause in ("table,head=no:a", "no option"), ("zipf:n=1,ratio=1", "must be a collection"):
        (data / "data.specs").write_text(f"\n{line}")
        errors = setbench(*command, status=1).errors
        assert "data.specs:2: " in errors and cause in errors


def test_a_claim_of_a_trillion_entries_takes_no_memory_even_when_sampled(tmp_path):
    put(tmp_path, "g", BANNER + f"pattern general\n{10 ** 9} {10 ** 9} {10 ** 12}\n" + "1 2\n" * 99999)
    assert "cut short" in setbench(*RUN, "--workload=edges:g", "--max-sets=5", "--out=out", cwd=tmp_path,
                                   status=1, **limited(resource.RLIMIT_AS, 400 << 20)).errors


def test_the_limit_on_titles_is_kept_and_named(tmp_path):
    rows = "a,b\n" + "x,y\nx,z\n" * 500
    for count in 99, 1001:
        (tmp_path / f"{count}.csv").write_text("A title line\n" * count + rows)
    assert "3 sets of 2000 values" in setbench("show", "table:99.csv", cwd=tmp_path).text
    assert "99 lines of titles" in setbench("show", "table:1001.csv", cwd=tmp_path, status=1).errors
