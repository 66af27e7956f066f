"""The collections that are one file, and sampling."""
import gzip
import itertools
import json
import resource
import shutil
import struct
import zipfile

import pytest
from collection_reading import holds, read, refusal
from conftest import limited, manifest, sequences, setbench, summary, write_collection

TABLE = 'city,size\nRome,S\nOslo,S\nRome,L\n"Rome",S\n'
TABLE_SETS = [[0, 2, 3], [1], [0, 1, 3], [2]]
EDGES = "# Directed graph\n# FromNodeId\tToNodeId\n0\t11\n0\t12\n2\t11\n2\t30\n0\t47\n"
EDGE_SETS = [[11, 12, 47], [11, 30]]
LINES = "25 52 164 240 \n39 52 124 \n35 52 240 712 \n"
LINE_SETS = [[25, 52, 164, 240], [39, 52, 124], [35, 52, 240, 712]]
POSTING_SETS = [[1, 5, 9], [5, 9, 40, 99]]
POSTINGS = sequences([[100], *POSTING_SETS])


def written(folder, kind, content):
    (folder / "data").write_bytes(content if isinstance(content, bytes) else content.encode())
    return f"{kind}:data"


def as_people_save_it(text):
    return [text, text.rstrip("\n"), text.replace("\n", "\r\n"), text.replace("\n", "\r"), "\ufeff" + text,
            text.encode("utf-16"), ("\ufeff" + text).encode("utf-16-be"), text.replace("\n", "\n\n"),
            "Export 2026\n\n" + text, gzip.compress(text.encode())]


@pytest.mark.parametrize("kind, content, sets", [
    *(("table", each, TABLE_SETS) for each in [
        *as_people_save_it(TABLE), *(TABLE.replace(",", other) for other in ("\t", ";", "|", " , ")),
        "sep=;\n" + TABLE.replace(",", ";"), "Export 2026\n" + TABLE, "Export,\n,\n" + TABLE,
        "# by hand, once\n" + TABLE, "#" + TABLE, TABLE.replace("\n", ",\n"), TABLE + "# the end\n",
        "," + TABLE.replace("\n", "\n,"), TABLE.replace("Oslo", '"Oslo, ""N""\nor not"'),
        TABLE.replace("Oslo", ""), TABLE.replace("Oslo", "#Oslo"), TABLE.replace("Oslo", "city,size\nOslo"),
        TABLE.replace("Rome", "\U0001f600").replace("Oslo", "\U0001f601").encode("utf-16"),
        "city;size\nRome;1,5\nOslo;1,5\nRome;2,5\nRome;1,5", 'a,b\n5",S\n6,S\n"5""",L\n5",S']),
    ("table", "city\nRome\nOslo\nRome", [[0, 2], [1]]), ("table", ",0\n0,7\n1,7", [[0], [1], [0, 1]]),
    *(("edges", each, EDGE_SETS) for each in [
        *as_people_save_it(EDGES), *(EDGES.replace("\t", other) for other in (" ", ",", ";", ", ")),
        EDGES.replace("#", "%"), EDGES + "0 11\n", 'from,to\n"2","30"\n2.0,11\n0,47\n0,12\n0,11']),
    *(("edges", EDGES + f"0 11{label}", EDGE_SETS)
      for label in (" {}", ",checked", "\t\"a, 5\"", " {'weight': 3}")),
    ("edges", "10 10\n9 10\n9 9", [[9, 10], [10]]),
    *(("lines", each, LINE_SETS) for each in [*as_people_save_it(LINES), LINES.replace(" ", ",")]),
    ("lines", "# sets\n[9, 3-5, 3]\n[]\n7 # one", [[3, 4, 5, 9], [7]]),
    ("postings", POSTINGS, POSTING_SETS), ("postings", sequences([[9], [], [0, 9]]), [[], [0, 9]]),
], ids=lambda value: value if value in ("table", "edges", "lines", "postings") else "")
def test_gives_its_sets(tmp_path, kind, content, sets):
    assert holds(read(tmp_path, written(tmp_path, kind, content)), sets)


@pytest.mark.parametrize("kind, content, cause", [
    ("table", TABLE + "Rome\n", 'data:6: "Rome": this row has 1 column, and the header has 2'),
    ("table", TABLE + "a,b,c\n", "has 3 columns"), ("table", TABLE + '"a,b\nc,d', "data:6: "),
    ("table", "1,2\n3,4\n", "needs a header"), ("table,header=yes", "a,b\n1,x,y\n2,x,z\n", "has 3 columns"),
    ("table", "a,b\n", "holds no values"), ("table", b"PAR1\0\0\0", "not text"),
    ("edges", "1 2\n3 4 5", 'data:2: "3 4 5": an edge is two values'), ("edges", "1 2\n3", "two values"),
    ("edges", "1 2-4", "two values"), ("edges", "1 2\n1,234", "grouping"), ("edges", "1 -2", "negative"),
    ("edges", "ann bob\nbob cy", "begins with a number"), ("edges", "1 2\nx 3", 'data:2: "x"'),
    ("edges", "from,to\nn/a,11\n0,12", 'data:2: "n/a"'), ("edges", "a,b\n,11\n0,12", "two values"),
    ("lines", "x 52 164\n1 2", 'data:1: "x"'), ("edges", "1 2 0.5", "two values"),
    ("lines", "1 2\nx 3", 'data:2: "x"'), ("lines", "1,000", "grouping"), ("lines", "1\n2\0", "data:2: "),
    ("lines", "0-4294967295", "limit of 2^27"),
    *(("postings", POSTINGS[:length], "cut short") for length in (6, 10, 16, 41)),
    ("postings", sequences([[9], [2, 2]]), "list 1 does not ascend"), ("postings", "1 2 3", "not a .docs"),
    ("postings", sequences([[9], [1], [10]]), "list 2 holds 10"),
    ("postings", struct.pack("<3I", 1, 9, 2 ** 32 - 1), "claims 4294967295"),
    ("postings", struct.pack("<4I", 1, 2 ** 32 - 1, 2 ** 32 - 1, 5), "has 1 of its"),
    ("files", "1 2 3", "lines:"),
], ids=lambda value: value[:20] if isinstance(value, str) else "")
def test_is_refused_with_its_cause(tmp_path, kind, content, cause):
    assert cause in refusal(tmp_path, written(tmp_path, kind, content))


@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_rows_and_lines_may_cross_the_readers_chunks(tmp_path, encoding, line_end):
    rows = [f'"{row % 7}{line_end}x",{row % 3}{line_end}' for row in range(200000)]
    spec = written(tmp_path, "table", "".join([f"a,b{line_end}", *rows]).encode(encoding))
    assert holds(read(tmp_path, spec), [range(i, 200000, step) for step in (7, 3) for i in range(step)])
    text = line_end.join([" ".join(map(str, range(200000))), *["7"] * 99999, "x"])
    assert "data:100001: " in refusal(tmp_path, written(tmp_path, "lines", text.encode(encoding)))


def test_a_column_with_too_many_values_is_skipped_with_a_note(tmp_path):
    text = "id,limit,parity\n" + "".join(f"{row},{row % 10000},{row % 2}\n" for row in range(10001))
    entry = read(tmp_path, written(tmp_path, "table", text))
    assert entry["sets"] == 10002
    assert entry["notes"] == ['data: note: indexed 10001 rows by "limit", "parity"',
                              'data: note: skipped, for more than 10000 distinct values: "id"; distinct=N '
                              'raises that']


def test_every_form_gives_the_same_sets_and_the_same_sample(tmp_path):
    owners = [*range(40), *((row * row) % 31 for row in range(160))]
    sets = [[row for row, owner in enumerate(owners) if owner == wanted] for wanted in range(40)]
    texts = [" ".join(map(str, values)) for values in sets]
    write_collection(tmp_path / "files", *texts)
    (tmp_path / "lines").write_text("\n".join(texts))
    (tmp_path / "edges").write_text("".join(f"{3 * owner} {row}\n" for row, owner in enumerate(owners)))
    (tmp_path / "table").write_text("owner\n" + "\n".join(map(str, owners)))
    (tmp_path / "postings").write_bytes(sequences([[200], *sets]))
    specs = ["files:files", "lines,skip=0:lines", "edges:edges", "table:table", "postings:postings"]
    large = [values for values in sets if len(values) >= 2]
    assert all(holds(read(tmp_path, spec), sets) for spec in specs)
    assert all(holds(read(tmp_path, spec, "--min-values=2"), large) for spec in specs)
    samples = [[read(tmp_path, spec, "--min-values=2", "--max-sets=5", f"--seed={seed}") for spec in specs]
               for seed in (1, 2)]
    (first,), (second,) = ({entry["sha256"] for entry in entries} for entries in samples)
    assert first != second
    assert f"kept 5 of 40 sets; {40 - len(large)} have fewer than 2" in samples[0][0]["notes"][0]
    assert "lower --min-values" in refusal(tmp_path, specs[1], "--min-values=99")


def test_a_sample_is_even_and_keeps_the_order(tmp_path):
    spec = written(tmp_path, "lines", "".join(f"0-{size}\n" for size in range(1000)))
    entry = read(tmp_path, spec, "--max-sets=400")
    assert entry["sets"] == 400 and 450 < entry["values"] / 400 < 550
    spec, ascending = written(tmp_path, "lines", "".join(f"{value}\n" for value in range(12))), range(12)
    for seed in range(3):
        entry = read(tmp_path, spec, "--max-sets=6", f"--seed={seed}")
        assert any(holds(entry, [[value] for value in kept]) for kept in itertools.combinations(ascending, 6))


def test_a_collection_far_past_the_limit_is_sampled_in_little_memory(tmp_path):
    spec = written(tmp_path, "lines", "0-999999\n" * 200000)
    assert "--max-sets" in refusal(tmp_path, spec)
    entry = read(tmp_path, spec, "--max-sets=3", "--memory-mb=30", **limited(resource.RLIMIT_AS, 500 << 20))
    assert entry["values"] == 3000000


def test_data_takes_what_is_clear_and_names_the_rest(tmp_path):
    data = write_collection(tmp_path / "data/folder", "1 2", "2").parent
    files = {"t.csv": TABLE.encode(), "g.edges.gz": gzip.compress(EDGES.encode()), "p.docs": POSTINGS,
             "p.freqs": b"", "<b>.dat": LINES.encode(), "README": b"words"}
    for name, content in files.items():
        (data / name).write_bytes(content)
    shutil.make_archive(data / "folder", "gztar", data / "folder")
    with zipfile.ZipFile(data / "z.csv.zip", "w") as archive:
        archive.writestr("z.csv", TABLE)
    measure = [{"competitors": ["concise", "wah"], "operations": ["heap", "and"]}]
    (tmp_path / "d.json").write_text(json.dumps({"collections": measure, "sweeps": [
        {"name": "one", "workload": f"lines:{data}/<b>.dat", "measure": measure},
        {"name": "two", "workload": [f"table:{data}/t.csv", "zipf:n={n},ratio=2"], "measure": measure}]}))
    out = tmp_path / "out"
    errors = setbench("run", "--profile=quick", "--definition", tmp_path / "d.json", "--data", data, "--out",
                      out).errors
    assert list(dict.fromkeys(row["workload"] for row in summary(out)))[3:] == [
        "files:folder", "files:folder.tar.gz", "edges:g.edges.gz", "postings:p.docs", "table:t.csv",
        "table:z.csv.zip"]
    assert {row["status"] for row in summary(out)} == {"ok"}
    assert str(tmp_path) not in json.dumps(manifest(out))
    assert all(f"left out {name}" in errors for name in ("p.freqs", "<b>.dat", "README"))
    setbench("plot", out)
    page = (out / "report.html").read_text()
    assert "lines:&lt;b&gt;.dat" in page and "indexed 4 rows" in page and "<b>.dat" not in page
    assert all((out / f"tables/{sweep}-and.csv").exists() for sweep in ("one", "two", "collections"))
