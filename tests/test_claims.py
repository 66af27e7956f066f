"""Each of the paper's claims, on made-up data that bears it out and on data that does not."""
import json
import math

import pytest
from conftest import ROOT

from plots.claims import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED, Finding, judge
from plots.entropy import entropy_bytes
from plots.estimates import Estimate, interval_rank, median_of, three_digits
from plots.results import Cell, Results, Workload

DEFINITION = json.loads((ROOT / "experiments/paper.json").read_text())
STRUCTURES = ["concise", "wah", "concise-paper", "wah-paper", "bitset", "array", "list", "hashtable",
              "rbtree"]


def as_the_paper_says(name, operation, sweep, x):
    density = {"uniform": x, "zipf": 1 / x}.get(sweep, 0.005)
    plain = 1 / (8 * density)
    size = {"concise": min(4, plain * (0.85 if density < 0.05 else 1)), "bitset": plain,
            "wah": min(8, plain * (0.85 if density < 0.05 else 1))}.get(name.split("-")[0], 30)
    if operation == "payload":
        return size
    if operation == "append":
        return 10
    return (size / 100 if name == "bitset" and density > 0.001 else size) * (
        x if sweep == "cardinality" else 1)


def results_with(change):
    workloads = [Workload(f"{sweep['name']} {x}", "uniform", sweep["name"], x, "", 1, 1)
                 for sweep in DEFINITION["sweeps"]
                 for x in (sweep["x"]["default"] if isinstance(sweep["x"], dict) else sweep["x"])]
    cells = {}
    for w in workloads:
        for name in STRUCTURES:
            for operation in "payload", "and", "or", "andnot", "append", "remove":
                factor = change(name.split("-")[0], operation, w)
                value = as_the_paper_says(name, operation, w.sweep, w.x) * (factor or 1)
                samples = [value] * 6 if operation == "payload" else [value * 0.99, value * 1.01] * 3
                cells[w.name, name, operation] = Cell(
                    w, name, operation, "ok", "", factor and median_of(samples), "", "", samples)
    return Results(ROOT, {"definition": DEFINITION}, workloads, cells)


def scaling(wanted_name, wanted_operation, factor):
    return lambda name, operation, w: (
        (factor(w.x) if callable(factor) else factor)
        if (name, operation) == (wanted_name, wanted_operation) else 1)


CONTRARY = {
    "half of WAH": scaling("concise", "payload", 1.2),
    "never larger than WAH": scaling("concise", "payload", lambda x: 1.001 if x == 0.5 else 1),
    "density of 0.05": scaling("wah", "payload", lambda x: 0.5 if x == 0.1 else 1),
    "worst cases": scaling("wah", "payload", 1.01),
    "any standard structure": scaling("bitset", "payload", 0.97),
    "similar time": scaling("concise", "or", 1.5),
    "intersect faster": scaling("hashtable", "and", 0.1),
    "The bitset": scaling("bitset", "and", 0.001),
    "Density does not": scaling("rbtree", "and", lambda x: x),
    "Union and difference": scaling("wah", "andnot", 3),
    "linear": scaling("concise", "and", math.sqrt),
    "Append time": scaling("concise", "append", math.sqrt),
    "removes faster": scaling("concise", "remove", 2),
}


def verdicts(change, phrase):
    return {j.verdict for j in judge(results_with(change)) if phrase in j.claim}


def test_every_claim_has_contrary_data():
    for claim in DEFINITION["claims"]:
        assert sum(phrase in claim["text"] for phrase in CONTRARY) == 1


@pytest.mark.parametrize("phrase", CONTRARY)
def test_each_verdict_follows_the_data(phrase):
    assert verdicts(lambda *_: 1, phrase) == {REPRODUCED}
    assert verdicts(CONTRARY[phrase], phrase) == {NOT_REPRODUCED}
    assert verdicts(lambda *_: None, phrase) == {INCONCLUSIVE}


@pytest.mark.parametrize("estimate, verdict", [
    (Estimate(0.9, 0.8, 1.1), INCONCLUSIVE), (Estimate(1.2, 1.1, 1.3), NOT_REPRODUCED),
    (median_of([0.9]), INCONCLUSIVE), (median_of([0.4]), REPRODUCED), (median_of([3]), NOT_REPRODUCED)])
def test_a_verdict_needs_the_whole_interval_or_a_wide_margin(estimate, verdict):
    assert Finding("", -math.inf, 1, [], [estimate]).verdict == verdict


def test_ratios_are_paired_by_round():
    results = results_with(lambda *_: 1)
    w, drift = results.workloads[0], [1, 9, 3, 20, 2, 7]
    results.cell(w, "wah", "and").samples = [2 * each for each in drift]
    results.cell(w, "list", "and").samples = drift + [100]
    assert results.ratio(w, "wah", "list", "and") == Estimate(2, 2, 2)


def test_intervals_and_digits():
    assert [interval_rank(count) for count in (5, 6, 10, 15, 100)] == [-1, 0, 1, 3, 39]
    assert list(map(three_digits, (1234.5, 9.996, 0.012345, 4))) == ["1230", "10.0", "0.0123", "4.00"]


def test_entropy_bounds():
    def bound(name):
        return entropy_bytes(Workload(name, name.split(":")[0], "", 1, "", 1, 1))
    assert bound("uniform:n=10,density=0.5") == pytest.approx(0.25)
    assert bound("markov:n=10,density=0.5,cluster=2") == pytest.approx(0.25)
    assert 0.5 < bound("zipf:n=100000,ratio=100") < bound("uniform:n=100000,density=0.01")
