"""`setbench choose`, and data of real size."""
import random
import subprocess
from math import comb

import pytest
from conftest import BUILD, manifest, read_csv, setbench, summary

from plots.results.combining import mean_of_ratios
from plots.results.estimates import Estimate
from plots.results.ranking import Standing
from plots.results.reading import load
from plots.tables.choice import Choice, recommendation

FEW = "--competitors=concise,ewah64,sorted-array,bitset", "--profile=quick"
DRAW = random.Random(5)
ROWS = [(f"c{DRAW.randrange(30)}", DRAW.choice("SML"), str(DRAW.randrange(1990, 2000))) for _ in range(3000)]


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    folder = tmp_path_factory.mktemp("choose")
    (folder / "t.csv").write_text("city,size,year\n" + "".join(",".join(row) + "\n" for row in ROWS))
    (folder / "q.txt").write_text("city=c1 size=S\nyear=1992..1995 !size=L\n")
    setbench("choose", "table,queries=q.txt:t.csv", *FEW, "--out=out", cwd=folder)
    return folder


def medians(folder):
    return {(row["competitor"], row["operation"]): float(row["median"]) for row in summary(folder)
            if row["median"]}


def test_another_mix_is_ranked_from_the_same_cells_as_by_hand(place):
    cells = medians(place / "out")
    done = setbench("choose", "table,queries=q.txt:t.csv", "--mix=contains=20,add=40,remove=40",
                    "--now=bitset",
                    *FEW, "--out=out", cwd=place)
    assert "nothing was measured" in done.errors and medians(place / "out") == cells
    *ranked, apart = read_csv(place / "out/tables/choice.csv")
    by_hand = {name: 0.2 * cells[name, "contains"] + 0.4 * (cells[name, "add"] + cells[name, "remove"])
               for name in ("concise", "sorted-array", "bitset")}
    assert [row["competitor"] for row in ranked] == sorted(by_hand, key=by_hand.get)
    for row in ranked:
        assert float(row["ns"]) == pytest.approx(by_hand[row["competitor"]], rel=1e-5)
        assert float(row["gain"]) == pytest.approx(by_hand["bitset"] / by_hand[row["competitor"]], rel=1e-5)
        assert int(row["bytes"]) == round(9000 * cells[row["competitor"], "heap"])
    assert (apart["competitor"], apart["ns"], apart["status"]) == ("ewah64", "", "unsupported")
    assert "ewah64: unsupported: add: " in done.text and "have no share in this mix" in done.text
    assert "the dictionary of 43 names" in done.text
    assert (place / "out/report.html").read_text().count("<img") == 1


def test_a_folder_is_ranked_without_its_data_and_a_query_is_a_share_of_the_job(place):
    setbench("choose", place / "out", "--mix=queries=50,iterate=0,and=50")
    cells = medians(place / "out")
    for row in read_csv(place / "out/tables/choice.csv"):
        name = row["competitor"]
        assert float(row["ns"]) == pytest.approx(cells[name, "job"] / 4 + cells[name, "and"] / 2, rel=1e-5)
    assert "did not measure rank" in setbench("choose", place / "out", "--mix=rank=100", status=1).errors
    assert "did not measure rank" in setbench("choose", "table,queries=q.txt:t.csv", "--mix=rank=100", *FEW,
                                              "--out=out", cwd=place, status=1).errors


@pytest.mark.parametrize("mix, words", [
    ("and=60,or=30", "add up to 90"), ("sort=100", 'named "sort"'), ("heap=100", 'named "heap"'),
    ("and", "needs a percentage"), ("and=nan", "needs a percentage"), ("and=50,and=50", "twice"),
    ("and=150,or=-50", "needs a percentage"), ("queries=100", "no queries")])
def test_a_mix_that_makes_no_sense_is_refused_before_the_data_is_read(tmp_path, mix, words):
    assert words in setbench("choose", "lines:absent", f"--mix={mix}", "--out", tmp_path / "out",
                             status=2).errors
    assert not (tmp_path / "out").exists()


def test_a_tie_is_called_a_tie(place):
    def advice(second, now=None):
        standings = [Standing("a", Estimate(10, 9, 11), 4000), Standing("b", second, 1000)]
        return recommendation(Choice(load(place / "out"), {}, [], standings, now and standings[now - 1]))

    assert advice(Estimate(12, 11, 13)) == (
        "Choose b: in time it is a tie with a, and at 1.00 kB it is the smallest too.")
    assert advice(Estimate(12, 11, 13), now=1).startswith("Keep a: in time it is a tie with b")
    assert advice(Estimate(20, 19, 21), now=2) == (
        "Choose a: it is the fastest, 2.0 times as fast as b, and it takes 4.00 kB, which is 4.0 times the "
        "memory of b.")


def measure(folder, spec, operations, *flags, competitors="concise,sorted-array"):
    done = setbench("run", "--profile=quick", "--rounds=1", f"--workload={spec}",
                    f"--operations={operations}",
                    f"--competitors={competitors}", "--out=out", *flags, cwd=folder)
    return done.errors, summary(folder / "out")


def test_a_tables_pairs_are_of_different_columns(place, tmp_path):
    errors, rows = measure(tmp_path, f"table:{place}/t.csv", "and,intersect-many")
    pairs, _, triples, _ = rows
    assert "empty" not in errors and (pairs["inputs"], triples["inputs"]) == ("128", "64")
    assert 10 < int(pairs["result_values"]) / 128 < 100 and 1 <= int(triples["result_values"]) / 64 < 10


def test_a_table_of_one_wide_column_is_indexed_and_says_that_its_intersections_are_empty(tmp_path):
    (tmp_path / "t.csv").write_text("id\n" + "".join(f"u{row}\n" for row in range(120000)))
    errors, rows = measure(tmp_path, "table:t.csv", "stored,and", competitors="sorted-array")
    assert "100000 of its 100000 intersections are empty by construction" in errors
    assert [(row["inputs"], row["bytes"]) for row in rows] == [("120000", "480000"), ("100000", "")]


def test_a_wide_column_is_indexed_when_it_is_asked_for(tmp_path):
    (tmp_path / "t.csv").write_text("id,odd\n" + "".join(f"{row},{row % 2}\n" for row in range(12000)))
    (tmp_path / "q").write_text("id=100..199 odd=1\n0\n")
    assert measure(tmp_path, "table,queries=q:t.csv", "job")[1][0]["result_values"] == str(50 + 6000)
    for options, sets in ("", 2), (",distinct=12000", 12002):
        assert f": {sets} sets of" in setbench("show", f"table{options}:t.csv", cwd=tmp_path).text
    assert "distinct= must be" in setbench("show", "table,distinct=x:t.csv", cwd=tmp_path, status=1).errors


def test_a_structure_that_cannot_hold_a_large_graph_gets_a_status(tmp_path):
    nodes = 150000
    (tmp_path / "ring").write_text("".join(f"{node} {(node + step) % nodes}\n" for node in range(nodes)
                                           for step in (1, 2)))
    _, rows = measure(tmp_path, "triangles:ring", "job", "--memory-mb=100", competitors="bitset,concise")
    assert [(row["status"], row["result_values"]) for row in rows] == [("out-of-memory", ""),
                                                                       ("ok", str(nodes))]


def test_one_set_past_the_limit_is_refused(tmp_path):
    (tmp_path / "many").write_text("1\n" * (2 ** 24 + 1))
    assert "2^24 sets; --max-sets" in setbench("run", "--workload=lines:many", "--out=out", cwd=tmp_path,
                                               status=1).errors


def test_a_kronecker_graph_has_the_size_that_its_chances_predict(tmp_path):
    """An edge's chance follows from the bits in which its ends differ, and the ones that they share."""
    expected = sum(comb(10, differ) * comb(10 - differ, ones) * 2 ** differ / 2
                   * (1 - (1 - 2 * 0.19 ** differ * 0.05 ** ones * 0.57 ** (10 - differ - ones)) ** 16384)
                   for differ in range(1, 11) for ones in range(11 - differ))
    _, rows = measure(tmp_path, "kronecker:scale=10,degree=16", "job")
    assert manifest(tmp_path / "out")["workloads"][0]["steps"] == pytest.approx(expected, rel=0.02)
    assert {row["status"] for row in rows} == {"ok"} and int(rows[0]["result_values"]) > 0
    assert "from 1 to 2^27" in setbench("show", "kronecker:scale=24,degree=16", status=2).errors


def test_a_long_preparation_shows_its_progress():
    with subprocess.Popen([BUILD / "setbench", "show", "kronecker:scale=22,degree=16"],
                          stderr=subprocess.PIPE, text=True) as shown:
        line = shown.stderr.readline()
        shown.kill()
    assert line.startswith("setbench: preparing kronecker:scale=22,degree=16, for 2 s")


def test_a_mean_of_fewer_than_five_is_not_emphasised():
    assert [mean_of_ratios([Estimate.exact(0.5)] * count).outcome for count in (4, 5)] == ["", "win"]
