"""Whole jobs: their answers against brute force, their checks, and their place in the report."""
import gzip
import itertools
import json
import math
import random
import re

import pytest
from collection_reading import answer, read, refusal, rows_of
from conftest import (ROOT, download, manifest, read_csv, run, sequences, setbench, setbench_with, sha256_of,
                      summary, write_collection)

from plots.figures.sheets import sheets_of
from plots.results.reading import load

TABLE = 'city,size,year\nRome,S,1992\nNew York,M,1995\nRome,L,1999\n"a,b",S,1997.0\nRome,,n/a\n'
SHARES = {1.1: 0.01986, 1.2: 0.000703, 1.3: 0.0000793, 2.1: 0.008, 2.2: 0.0016, 2.3: 0.0002, 3.1: 0.03644,
          3.2: 0.001458, 3.3: 0.0000583, 3.4: 0.00000082, 4.1: 0.016, 4.2: 0.00385, 4.3: 0.000077}


def asking(folder, queries, table=TABLE):
    (folder / "t").write_text(table)
    (folder / "q").write_text(queries)
    return "table,queries=q:t"


@pytest.mark.parametrize("queries, count", [
    ("city=Rome", 3), ('city="New York"', 1), ('CITY="a,b",Rome size=S', 2), ("year=1992..1997", 3),
    ("year=..1995 !size=S", 1), ("year=1997..,n/a", 3), ('size=""', 1), ("0 3", 1), ("q7:0,1 !3,4", 2),
    ("# c\n\n12: 1=Rome\n\tsize=S  size=S \n", 5), ("city=Oslo\nsize=L !city=Oslo", 1),
    ("city=Rome !size=S !size=L", 1), ("city=Rome size=S,L year=..2000 !year=1992", 1)])
def test_a_query_counts_its_rows(tmp_path, queries, count):
    assert answer(tmp_path, asking(tmp_path, queries)) == count


@pytest.mark.parametrize("queries, cause", [
    ("size=S\ntown=Rome", 'q:2: "town=Rome": the table has no such column'),
    ("0\n\n99", "q:3: there is no set 99"),
    ("!size=S", "not negated"), ("7:", "holds no query"), ("city = Rome", "COLUMN=VALUE"),
    ("city=", "needs quotes"),
    ('city="Rome', "never closed"), ('city="Ro"me', "follows a closing quote"), ("year=9..1", "reversed"),
    ("year=a..b", "no range of numbers"), ("1,x", "COLUMN=VALUE"), ("9" * 30, "no such set"),
    ("# nothing", "holds no query"), ("city=Oslo", "no query can match")])
def test_a_bad_query_is_refused_with_its_line(tmp_path, queries, cause):
    assert cause in refusal(tmp_path, asking(tmp_path, queries))


def test_a_value_that_never_occurs_is_noted_without_a_path(tmp_path):
    asking(tmp_path, "size=S\ncity=Oslo,Rome")
    entry = read(tmp_path, f"table,queries={tmp_path}/q:{tmp_path}/t")
    assert 'q:2: note: "city=Oslo" matches no row; values that never occur: 1' in entry["notes"]
    assert str(tmp_path) not in json.dumps(entry)


@pytest.mark.parametrize("seed", range(3))
def test_random_queries_match_brute_force_in_every_form_and_under_sampling(tmp_path, seed):
    draw = random.Random(seed)
    sets = [set(draw.sample(range(60), draw.randint(1, 50))) for _ in range(40)]
    queries = [[(number > 0 and draw.random() < 0.3, draw.sample(range(25), draw.choice([1, 1, 2, 5])))
                for number in range(draw.randint(1, 5))] for _ in range(30)]
    expected = sum(all(any(row in sets[each] for each in some) != negated for negated, some in query)
                   for query in queries for row in range(60))
    (tmp_path / "q").write_bytes(gzip.compress("\n".join(
        " ".join("!" * negated + ",".join(map(str, some)) for negated, some in query)
        for query in queries).encode()))
    texts = [" ".join(map(str, values)) for values in sets]
    (write_collection(tmp_path / "files", *texts) / "set1-notes.txt").write_text("Some words about them")
    (tmp_path / "lines").write_text("\n".join(texts))
    (tmp_path / "postings").write_bytes(sequences([[60], *map(sorted, sets)]))
    specs = [f"{form},queries=q:{form}" for form in ("files", "lines", "postings")]
    for flags in [], ["--max-sets=3", "--min-values=30"]:
        assert {row["result_values"] for row in rows_of(tmp_path, specs, *flags)} == {str(expected)}


def test_a_table_without_a_log_gets_seeded_queries_that_each_match_a_row(tmp_path):
    (tmp_path / "t").write_text("a,b,c,d\n" + "".join(f"a{n},b{n},c{n},d{n}\n" for n in range(50)))
    assert answer(tmp_path, "table:t") == 200
    assert len({read(tmp_path, "table:t", f"--seed={seed}")["job_sha256"] for seed in (1, 1, 2)}) == 2


@pytest.mark.parametrize("seed", range(3))
def test_triangles_match_brute_force(tmp_path, seed):
    draw = random.Random(seed)
    edges = [(7 * draw.randrange(25), 7 * draw.randrange(25)) for _ in range(150)]
    (tmp_path / "g").write_text("".join(f"{u} {v}\n" for u, v in edges))
    joined = {frozenset(edge) for edge in edges if edge[0] != edge[1]}
    order = sorted(set().union(*joined), key=lambda node: (sum(node in edge for edge in joined), node))
    assert answer(tmp_path, "triangles:g") == sum(
        all(frozenset(pair) in joined for pair in itertools.combinations(three, 2))
        for three in itertools.combinations(order, 3))
    assert read(tmp_path, "triangles:g", "--max-sets=2")["sha256"] == sha256_of(
        [[j for j in range(i + 1, len(order)) if {node, order[j]} in joined] for i, node in enumerate(order)])


@pytest.mark.parametrize("support, least", [("3", 3), ("7%", 7), ("12.5%", 13)])
def test_itemsets_match_brute_force(tmp_path, support, least):
    draw = random.Random(least)
    baskets = [set(draw.sample(range(10), draw.randint(1, 8))) for _ in range(100)]
    (tmp_path / "b").write_text("".join(" ".join(map(str, basket)) + "\n" for basket in baskets))
    assert answer(tmp_path, f"itemsets,support={support}:b") == sum(
        sum(set(items) <= basket for basket in baskets) >= least
        for size in range(1, 11) for items in itertools.combinations(range(10), size))


@pytest.mark.parametrize("spec, cause", [
    ("itemsets,support=1:b", "2^23 steps; raise support="), ("itemsets:b", "itemsets,support=80%:b"),
    ("itemsets,support=1.5:b", "needs a support"), ("itemsets,support=101%:b", "needs a support"),
    ("itemsets,support=9:b", "lower support="), ("lines,queries=q:b", "only a table has columns")])
def test_a_job_that_cannot_be_made_is_refused_with_a_remedy(tmp_path, spec, cause):
    (tmp_path / "b").write_text("0-39\n0-4\n")
    (tmp_path / "q").write_text("a=1")
    assert cause in refusal(tmp_path, spec) and answer(tmp_path, "itemsets,support=2:b") == 31


def test_each_star_schema_query_has_its_share_of_the_rows(tmp_path):
    found = rows_of(tmp_path, [f"ssb:scale=0.5,query={query}" for query in SHARES], names="bitset")
    assert len(found) == len(SHARES)
    for row, share in zip(found, SHARES.values()):
        expected = 3e6 * share  # rows of one order go together, which at most multiplies the variance by 5
        assert abs(int(row["result_values"]) - expected) < 4 * math.sqrt(5 * expected) + 0.002 * expected


@pytest.mark.parametrize("spec, cause", [
    ("scale=1,query=2.4", "the queries are"), ("scale=1", "query is missing"),
    ("scale=99,query=3.1", "at most 17"), ("scale=1,query=1.1,sets=2", "sets")])
def test_a_bad_star_schema_is_refused_at_once(spec, cause):
    assert cause in setbench("run", "--dry-run", f"--workload=ssb:{spec}", status=2).errors


@pytest.fixture(scope="module")
def program(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("jobs")
    (folder / "elder.c").write_bytes((ROOT / "tests/released/0.1.0/adapter.c.txt").read_bytes())
    return setbench_with(checkout, folder, folder / "elder.c", ROOT / "tests/faulty/faulty.c")


def test_the_first_releases_template_runs_jobs_and_its_row_says_how(program, tmp_path):
    own, elder = rows_of(tmp_path, ["ssb:scale=0.001,query=1.1"], program=program, names="concise,elder")
    assert (own["note"], elder["status"], elder["reason"]) == ("", "ok", "")
    assert elder["note"] == ("intersect-many by pairs; union-many by pairs; or through arrays; "
                             "its counting outside the clock")


def test_one_wrong_intermediate_result_is_caught_though_the_answer_is_right(program, tmp_path):
    (tmp_path / "s").write_text("1 2 5\n1 2 6\n9\n")
    (tmp_path / "q").write_text("0 1 !2")
    (row,) = rows_of(tmp_path, ["lines,queries=q:s"], program=program, names="wrong_member", status=3)
    assert row["status"] == "wrong-result" and "step 1 of the job's 2: the right number" in row["reason"]


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """As the manual has it."""
    folder, manual = tmp_path_factory.mktemp("report"), (ROOT / "docs/jobs.md").read_text()
    (folder / "data").mkdir()
    for name, text in re.findall(r"^    # mydata/(\S+)\n((?:    .+\n)+)", manual, re.M):
        (folder / "data" / name).write_text(re.sub("^    ", "", text, flags=re.M))
    each_matches_one = "Rome,S,1995\nNew York,M,2001\nRome,L,1990\n"
    (folder / "data/trips.csv").write_text("city,size,year\n" + each_matches_one * 9)
    (folder / "data/g").write_text("1 2\n2 3\n1 3\n")
    (folder / "data/more.specs").write_text("# source: a_b & co\ntriangles:g\n")
    definition = json.loads((ROOT / "experiments/field.json").read_text())
    del definition["sweeps"][0]["workload"]["quick"]  # The figure then has too many jobs to show them all.
    (folder / "field.json").write_text(json.dumps(definition))
    setbench("run", "--profile=quick", "--definition", folder / "field.json", "--parts=jobs",
             "--against=roaring,ewah32", "--data", folder / "data", "--out", folder / "out")
    setbench("plot", folder / "out")
    return folder / "out"


def test_jobs_come_first_with_their_answers(report):
    titles = re.findall(r"<h2[^>]*>(.*?)</h2>", (report / "report.html").read_text())
    assert titles[:3] == ["In short", "Jobs", "Explore"]
    answers = {row["job"]: row["answer"] for row in read_csv(report / "tables/job-times.csv")}
    assert len(answers) == 16 and (answers["trips"], answers["g"]) == (str(3 * 9), "1")
    first = read_csv(next(report.glob("tables/summary-*.csv")))[0]
    assert (first["operation"], first["Jobs points"]) == ("job", "16")
    assert {row["operation"] for row in summary(report)} == {"payload", "stored", "heap", "job"}
    sizes = {row["job"]: row for row in read_csv(report / "tables/job-sizes.csv")}
    heap = next(row for row in summary(report)
                if (row["workload"], row["operation"]) == ("triangles:g", "heap"))
    assert float(sizes["g"][heap["competitor"]]) == pytest.approx(int(heap["bytes"]) / 1000, rel=0.01)
    assert "Queries on trips" in (report / "figures/jobs.svg").read_text()


def test_the_figure_has_the_tables_times_and_says_that_it_leaves_jobs_out(report):
    sheet = next(sheet for sheet in sheets_of(load(report)) if sheet.is_of_jobs)
    panel = next(panel for panel in sheet.panels if panel.title == "Triangles, g")
    row = next(row for row in summary(report)
               if (row["workload"], row["operation"], row["competitor"]) == ("triangles:g", "job", "concise"))
    assert panel.y_label == "Time, ms" and "12 of the 16" in sheet.caption
    assert panel.series["concise"][0][1].value == pytest.approx(float(row["median"]) / 1e6, rel=0.01)


def test_the_evaluation_has_a_paragraph_with_each_source(report):
    section = (report / "evaluation.tex").read_text()
    assert all(words in section for words in (r"\paragraph{Jobs.}", "O'Neil", r"g from a\_b \& co"))
    run("pdflatex", "-halt-on-error", "-interaction=batchmode", "evaluation.tex", cwd=report)


def planned(*flags, **options):
    return setbench("run", "--dry-run", "--definition", ROOT / "experiments/field.json", *flags, **options)


def test_parts_pick_families_and_make_help_lists_them_all():
    assert {entry["sweep"] for entry in json.loads(planned("--parts=clustered,jobs").text)["workloads"]} == {
        "runs", "clusterdata", "ssb", "kronecker"}
    known = re.search("it has (.*)", planned("--parts=jobs,x", status=2).errors)[1]
    listed = re.search(r"PARTS=([a-z,]+)\]", run("make", "help", cwd=ROOT).text)[1]
    assert sorted(known.split(",")) == sorted(listed.split(","))


def test_points_with_their_own_sets_are_the_released_workloads():
    released = setbench("run", "--dry-run", "--definition", ROOT / "tests/released/0.2.0/field.json")
    before, now = ({entry["name"] for entry in json.loads(plan.text)["workloads"]}
                   for plan in (released, planned("--parts=uniform,zipf,clustered")))
    assert {name for name in before if not re.search("skew|overlap", name)} == {
        name.replace(",bounded=1", "") for name in now}


def test_the_scale_figure_is_by_working_set(tmp_path):
    (tmp_path / "d.json").write_text(json.dumps({
        "sweeps": [{"name": "s", "workload": "uniform:universe={x},density=0.5,sets=4", "x": [4096, 65536],
                    "measure": [{"competitors": ["sorted-array"], "operations": ["heap", "and"]}]}],
        "figures": [{"name": "f", "by_working_set": True, "panels": [{"sweep": "s", "operation": "and"}]}]}))
    setbench("run", "--profile=quick", "--definition", tmp_path / "d.json", "--out", tmp_path / "out")
    line = sheets_of(load(tmp_path / "out"))[0].panels[0].series["sorted-array"]
    sizes = [int(row["bytes"]) for row in summary(tmp_path / "out") if row["bytes"]]
    shares = [w.get("timed_sets", 4) / 4 for w in manifest(tmp_path / "out")["workloads"]]
    assert [x for x, _ in line] == pytest.approx([size * share for size, share in zip(sizes, shares)])
    assert shares[0] > 1
    assert manifest(tmp_path / "out")["cells"] == {"ok": 4}


def test_job_data_is_verified_by_its_sets_and_one_absent_source_stops_no_other(tmp_path):
    (tmp_path / "graphs").mkdir()
    (tmp_path / "graphs/g.txt.gz").write_bytes(gzip.compress(b"# any comment\n3 2\n1\t2\n2 1\n4 4\n"))
    (tmp_path / "b.dat").write_text("2 1 \n")
    (tmp_path / "list").write_text("".join("\t".join(row) + "\n" for row in [
        ("dataset", "form", "support", "folder", "url", "source", "sets_sha256"),
        ("a", "triangles", "", "graphs", "x/absent.txt", "A", ""),
        ("g", "triangles", "", "graphs", "x/g.txt", "G", sha256_of([[1, 2], [2, 3]])),
        ("b", "itemsets", "1", "baskets", "x/b.dat", "B", sha256_of([[1, 3]]))]))
    errors = download(tmp_path / "got", tmp_path / "list", tmp_path, status=1).errors
    assert "cannot download" in errors and "b.dat has the wrong checksum" in errors
    assert (tmp_path / "got/public.specs").read_text() == "# source: G\ntriangles:g.txt\n"
