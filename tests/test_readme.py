"""The figures in the README and the manual follow from committed rows."""
import json
import re
import statistics
from collections import Counter

import pytest
from conftest import ROOT, read_csv, setbench, summary
from PIL import Image

from plots.results.claims import judge
from plots.results.combining import geometric_mean
from plots.results.estimates import significant
from plots.results.reading import load
from plots.tables.advice import advice_table
from plots.tables.formats import as_markdown
from plots.tables.overview import column_of

README = (ROOT / "README.md").read_text()
PROSE = " ".join(README.split())
NOTES = (ROOT / "paper-notes/reproduction.md").read_text()
SET_OPERATIONS = ["and", "or", "xor", "andnot"]


@pytest.fixture(scope="module")
def reference():
    return load(ROOT / "results/reference")


@pytest.fixture(scope="module")
def field():
    return load(ROOT / "results/field")


def test_the_table_and_the_picture_are_the_overview_of_the_published_runs(tmp_path):
    text = setbench("overview", "--out", tmp_path, "results/field", "results/field-avx2").text
    assert text in README and text.count("\n| ") <= 2 + 10
    published, drawn = (Image.open(folder / "overview.png") for folder in (ROOT / "results", tmp_path))
    assert published.info["Description"] == drawn.info["Description"]


def test_the_wins_at_jobs_are_counted(field):
    wide, narrow = (column_of(run, ["job"]).rows for run in (field, load(ROOT / "results/field-avx2")))
    wins = [[ratio.high < 1 for ratio in rows.pop("Job: Triangles").values()] for rows in (wide, narrow)]
    assert all(wins[0]) and f"on all {len(wins[0])} graphs, or on {sum(wins[1])} with AVX2" in PROSE
    for ratios in *wide.values(), *narrow.values():
        assert min(each.high for each in ratios.values()) < 1 < max(each.low for each in ratios.values())


def test_the_advice_is_that_of_the_published_run(field):
    assert as_markdown(advice_table(field)) in (ROOT / "docs/choose.md").read_text()


def test_the_notes_count_the_verdicts():
    claims = read_csv(ROOT / "results/reference/tables/verdicts.csv")
    verdicts = Counter(claim["the paper's algorithm"] for claim in claims)
    notes = " ".join(NOTES.split())
    assert f"tests {len(claims)} statements" in notes
    assert (f"It reproduces {verdicts['reproduced']}, and {verdicts['not reproduced']} miss" in notes
            and f"leaves {verdicts['inconclusive']} too near" in notes)


def test_the_notes_name_each_verdict_that_holds_only_for_the_mean(reference):
    rows = [f"| {each.claim} | {each.passing_alone[0]} of {each.passing_alone[1]} |"
            for each in judge(reference)
            if (each.subject, each.verdict) == ("the paper's algorithm", "reproduced")
            and each.passing_alone[0] < each.passing_alone[1]]
    assert rows and "|---|--:|\n" + "\n".join(rows) + "\n\n" in NOTES


def test_the_notes_give_the_ends_of_each_range_that_they_quote(reference):
    def ratios(operation, rival, workloads):
        found = [reference.ratio(w, "concise-paper", rival, operation) for w in workloads]
        return [ratio.value for ratio in found if ratio]

    uniform, zipf = reference.in_sweeps("uniform"), reference.in_sweeps("zipf")
    lookups = [significant(ratio, 2) for ratio in ratios("contains", "rbtree", uniform + zipf)]
    assert "takes {0} and {3} times the tree's time".format(*lookups) in NOTES
    assert "but {2} and {1} times".format(*lookups) in NOTES
    leads = ratios("and-in-place", "bitset",
                   [w for w in uniform if w.x >= 0.05] + [w for w in zipf if w.x <= 20])
    assert f"the bitset is {significant(min(leads), 2)} to {max(leads):.0f} times as fast" in NOTES


def test_a_claim_that_leaves_out_points_says_why(reference):
    definition = json.loads((ROOT / "experiments/paper.json").read_text())
    results = load(reference.folder, lambda manifest: {**manifest, "definition": definition})
    judgements = [each for each in judge(results) if each.subject == "the paper's algorithm"]
    partial = [claim for claim, each in zip(definition["claims"], judgements)
               if {point.workload for point in each.points}
               < set(results.in_sweeps(*(sweep for test in claim["tests"] for sweep in test["sweeps"])))]
    assert len(partial) > 10 and [claim["text"] for claim in partial if "note" not in claim] == []


def test_the_lead_over_other_concise_code():
    results = load(ROOT / "results/other-concise")

    def leads(slower, faster):
        return [geometric_mean([results.ratio(w, slower, faster, operation)
                                for w in results.in_sweeps("uniform", "zipf")]).value
                for operation in SET_OPERATIONS]

    lead = leads("lemire-concise", "concise")
    assert f"is {min(lead):.1f} to {max(lead):.1f} times as fast as lemire/Concise" in PROSE
    for slower, faster in (("lemire-concise", "concise"), ("concise-paper", "concise"),
                           ("concise-paper", "concise-portable"), ("lemire-concise", "concise-paper")):
        row = " | ".join(f"{each:.1f}" for each in leads(slower, faster))
        assert f"| `{faster}` against `{slower}` | {row} |" in (ROOT / "docs/speed.md").read_text()


@pytest.mark.parametrize("name", ["reference", "other-concise", "field", "field-avx2"])
def test_the_manual_says_how_steady_each_run_is(name):
    rows = [row for row in summary(ROOT / "results" / name)
            if row["unit"] == "ns/op" and row["status"] == "ok"]
    noise = statistics.median((float(row["ci_high"] or 0) - float(row["ci_low"]
                                                                  or 0)) / 2 / float(row["median"])
                              for row in rows)
    assert re.search(rf"results/{name}\).*\| {noise:.0%} \|", (ROOT / "docs/results.md").read_text())
