"""`setbench choose`, and data of real size."""
import dataclasses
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


def ranking_in(folder):
    return {row["competitor"]: row for row in read_csv(folder / "tables/choice.csv")}


def test_the_folders_own_mix_is_ranked_by_its_trace(place):
    done = setbench("choose", place / "out")
    cells = medians(place / "out")
    assert {name: float(row["ns"]) for name, row in ranking_in(place / "out").items()} == pytest.approx(
        {name: cells[name, "mix"] for name in ("concise", "ewah64", "sorted-array", "bitset")}, rel=1e-5)
    assert "the dictionary of 43 names" in done.text
    assert (place / "out/report.html").read_text().count("<img") == 1


def test_another_mix_that_only_reads_is_ranked_from_the_same_cells_as_by_hand(place):
    cells = medians(place / "out")
    done = setbench("choose", "table,queries=q.txt:t.csv", "--mix=contains=20,andnot=80", "--now=bitset",
                    *FEW, "--out=out", cwd=place)
    assert "nothing was measured" in done.errors and medians(place / "out") == cells
    ranked = ranking_in(place / "out")
    by_hand = {name: 0.2 * cells[name, "contains"] + 0.8 * cells[name, "andnot"] for name in ranked}
    assert list(ranked) == sorted(by_hand, key=by_hand.get) and len(ranked) == 4
    for name, row in ranked.items():
        assert float(row["ns"]) == pytest.approx(by_hand[name], rel=1e-5)
        assert float(row["gain"]) == pytest.approx(by_hand["bitset"] / by_hand[name], rel=1e-5)
        assert int(row["bytes"]) == round(9000 * cells[name, "heap"])
    assert "have no share in this mix" in done.text


def test_another_mix_with_edits_needs_a_measurement(place):
    for words in [place / "out"], ["table,queries=q.txt:t.csv", *FEW, "--out=out"]:
        refusal = setbench("choose", *words, "--mix=contains=50,add=50", cwd=place, status=1).errors
        assert "needs a measurement" in refusal


def test_a_budget_leaves_out_the_structures_that_are_too_large(place):
    setbench("choose", place / "out")
    sizes = {name: int(row["bytes"]) for name, row in ranking_in(place / "out").items()}
    budget = sorted(sizes.values())[1]
    setbench("choose", place / "out", f"--budget-mb={(budget + 0.5) / 1e6}")
    assert {name: (row["status"], bool(row["ns"])) for name, row in ranking_in(place / "out").items()} == {
        name: ("ok", True) if size <= budget else ("over-budget", False) for name, size in sizes.items()}
    assert "within the budget" in setbench("choose", place / "out", "--budget-mb=0.000001").text


def test_a_folder_honours_or_refuses_each_flag(place):
    setbench("choose", place / "out", "--competitors=bitset,concise", "--pick=size")
    assert set(ranking_in(place / "out")) == {"bitset", "concise"}
    for flag in "--memory-mb=20", "--seed=2", "--profile=paper", "--out=other", "--who=wah", "--inputs=2":
        assert flag.partition("=")[0] in setbench("choose", place / "out", flag, status=2).errors
    for flag in "--pick=even", "--competitors=wah", "--now=wah":
        setbench("choose", place / "out", flag, status=1)


def test_a_small_memory_budget_is_not_for_the_conformance_check(tmp_path):
    setbench("choose", "uniform:n=100,density=0.1", "--competitors=bitset", "--profile=quick", "--rounds=1",
             "--memory-mb=20", "--out", tmp_path)
    assert ranking_in(tmp_path)["bitset"]["status"] == "ok"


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


@pytest.fixture
def advice(place):
    """Gives the answer for made-up times. Each structure takes more memory than the one after it."""
    results = load(place / "out")

    def answer(now=None, outdated=None, **costs):
        entries = [{**entry, "outdated": entry["name"] == outdated}
                   for entry in results.manifest["competitors"]]
        own = dataclasses.replace(results, manifest={**results.manifest, "competitors": entries})
        standings = [Standing(name, cost, 4000 // 4 ** place)
                     for place, (name, cost) in enumerate(costs.items())]
        return recommendation(Choice(own, {}, [], standings, dict(zip(costs, standings)).get(now)))
    return answer


FAST, CLOSE, SLOW = Estimate(10, 9, 11), Estimate(12, 11, 13), Estimate(20, 19, 21)


def test_a_tie_is_called_only_where_the_intervals_show_one(advice):
    assert advice(bitset=FAST, ewah64=CLOSE).startswith("Choose ewah64: in time it is a tie with bitset")
    assert advice("bitset", bitset=FAST, ewah64=CLOSE).startswith("Keep bitset: in time it is a tie with")
    assert advice("ewah64", concise=FAST, ewah64=SLOW).startswith(
        "Choose concise: it is the fastest, 2.0 times as fast as ewah64, and it takes 4.00 kB, which is 4.0 "
        "times the memory of ewah64.")


@pytest.mark.parametrize("first, second", [(Estimate(10, 10, 10, False), Estimate(90, 80, 99)),
                                           (FAST, Estimate(15, 15, 15, False))])
def test_too_few_samples_give_no_choice_and_no_tie(advice, first, second):
    answer = advice(concise=first, bitset=second)
    assert "too few samples" in answer and "Choose" not in answer and " tie" not in answer


def test_the_best_library_is_named_beside_faster_code_that_is_only_ours(advice):
    answer = advice(bitset=FAST, ewah64=SLOW, concise=Estimate(30, 29, 31))
    assert "The best library is concise, which takes 3.0 times" in answer and "install libconcise" in answer
    assert advice(concise=FAST, bitset=CLOSE).startswith("Choose concise")


def test_the_advice_claims_no_gain_over_an_outdated_structure(advice):
    answer = advice("bitset", outdated="bitset", concise=FAST, bitset=SLOW)
    assert "as fast as" not in answer and "Choose" not in answer and "outdated" in answer


def measure(folder, spec, operations, *flags, competitors="concise,sorted-array"):
    done = setbench("run", "--profile=quick", "--rounds=1", f"--workload={spec}",
                    f"--operations={operations}",
                    f"--competitors={competitors}", "--out=out", *flags, cwd=folder)
    return done.errors, summary(folder / "out")


def test_a_tables_pairs_are_of_different_columns(place, tmp_path):
    errors, rows = measure(tmp_path, f"table:{place}/t.csv", "and,intersect-many")
    pairs, _, triples, _ = rows
    means = [int(row["result_values"]) / int(row["inputs"]) for row in (pairs, triples)]
    assert "empty" not in errors and 10 < means[0] < 100 and 1 <= means[1] < 10


def test_a_table_of_one_wide_column_is_indexed_and_says_that_its_intersections_are_empty(tmp_path):
    (tmp_path / "t.csv").write_text("id\n" + "".join(f"u{row}\n" for row in range(120000)))
    errors, rows = measure(tmp_path, "table:t.csv", "stored,and", competitors="sorted-array")
    assert "4096 of its 4096 intersections are empty by construction" in errors
    assert [(row["inputs"], row["bytes"]) for row in rows] == [("120000", "480000"), ("4096", "")]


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
