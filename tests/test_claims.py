"""Each of the paper's claims, on made-up data that bears it out and on data that does not."""
import dataclasses
import json
import math

import pytest
from conftest import ROOT, bare_manifest

from plots.results.claims import judge
from plots.results.estimates import Estimate, across_processes, median_of
from plots.results.run import Cell, Results, Workload
from plots.results.verdicts import INCONCLUSIVE, NOT_COMPARABLE, NOT_REPRODUCED, REPRODUCED, Finding, Point

DEFINITION = json.loads((ROOT / "experiments/paper.json").read_text())
STRUCTURES = ["concise", "wah", "concise-paper", "wah-paper", "bitset", "array", "list", "hashtable",
              "rbtree"]
OPERATIONS = ["payload", "and", "and-in-place", "or", "andnot", "append", "extend", "add", "remove",
              "contains"]
WORKLOADS = [Workload(f"{sweep['name']} {x}", "uniform", sweep["name"], x, "", 1, 1, sweep["name"])
             for sweep in DEFINITION["sweeps"]
             for x in (sweep["x"]["default"] if isinstance(sweep["x"], dict) else sweep["x"])]


def as_the_paper_says(name, operation, w):
    density = {"uniform": w.x, "zipf": 1 / w.x}.get(w.sweep, 0.005)
    plain = 1 / (8 * density)
    size = {"concise": min(4, plain * (0.8 if density < 0.05 else 0.95)), "bitset": plain,
            "wah": min(8, plain * (0.85 if density < 0.05 else 1))}.get(name, 30)
    if operation in ("payload", "remove"):
        return size
    if operation in ("add", "contains") and name in ("concise", "wah"):
        return 1000
    if operation in ("append", "extend", "add", "contains"):
        return 10 * (max(1, plain / 10) if name == "bitset" else 1)
    return (size / 100 if name == "bitset" else size) * (w.x if w.sweep == "cardinality" else 1)


def cell_with(change, w, name, operation):
    family = name.split("-")[0]
    factor = change(family, operation, w)
    value = as_the_paper_says(family, operation, w) * (factor or 1)
    samples = {process: {process: value * (1 + (process - 2.5) / 500)} for process in range(6)}
    estimate = Estimate(value, value, value) if operation == "payload" else across_processes(
        {process: list(rounds.values()) for process, rounds in samples.items()})
    return Cell(w, name, operation, "ok", "", factor and estimate, "", "", samples)


def judged(change, phrase, workloads=WORKLOADS):
    claims = [claim for claim in DEFINITION["claims"] if phrase in claim["text"]]
    cells = {(w.name, name, operation): cell_with(change, w, name, operation)
             for w in workloads for name in STRUCTURES for operation in OPERATIONS}
    return judge(Results(ROOT, {**bare_manifest(), "definition": {**DEFINITION, "claims": claims}},
                         workloads, cells))


def scaling(wanted_name, wanted_operation, factor):
    return lambda name, operation, w: (
        (factor(w.x) if callable(factor) else factor)
        if (name, operation) == (wanted_name, wanted_operation) else 1)


def only_at(point, factor):
    return lambda x: factor if x == point else 1


IN_PLACE = "and-in-place"
CONTRARY = {
    "half of WAH": scaling("concise", "payload", 1.2),
    "density of 0.05": scaling("wah", "payload", only_at(0.1, 0.5)),
    "always smaller than WAH": scaling("concise", "payload", only_at(0.05, 1 / 0.95)),
    "never larger than WAH": scaling("concise", "payload", only_at(0.5, 1.06)),
    "worst cases": scaling("wah", "payload", 1.02),
    "never larger than an array": scaling("array", "payload", only_at(0.001, 0.1)),
    "never larger than the bitset": scaling("bitset", "payload", only_at(0.5, 0.9)),
    "Overall": scaling("bitset", "payload", 0.01),
    "bitset grows": scaling("bitset", "payload", math.sqrt),
    "affect the size": scaling("hashtable", "payload", only_at(0.5, 1.3)),
    "similar time": scaling("concise", "or", 2.5),
    "faster than an array": scaling("list", IN_PLACE, only_at(0.005, 0.1)),
    "faster than a hashtable": scaling("hashtable", IN_PLACE, only_at(0.005, 0.1)),
    "far faster": scaling("bitset", IN_PLACE, 100),
    "drastically": scaling("bitset", IN_PLACE, lambda x: x),
    **{f"affect the {words}'s": scaling(name, IN_PLACE, math.sqrt) for name, words in (
        ("array", "array"), ("list", "list"), ("hashtable", "hashtable"), ("rbtree", "tree"))},
    "as intersection, for CONCISE": scaling("wah", "andnot", 3),
    "as intersection, for the bitset": scaling("bitset", "or", 3),
    "as intersection, for the hashtable": scaling("rbtree", "or", 3),
    **{f"linear in cardinality, for {words}": scaling(name, IN_PLACE, math.sqrt) for name, words in (
        ("wah", "CONCISE"), ("bitset", "the bitset"), ("hashtable", "the hashtable"),
        ("rbtree", "the tree"))},
    "union and difference too": scaling("hashtable", "or", 0.001),
    "fastest way": scaling("wah", "add", 0.001),
    **{f"matter to the {words}": scaling(name, "add", 3) for name, words in (
        ("list", "array"), ("hashtable", "hashtable"), ("rbtree", "tree"), ("bitset", "bitset"))},
    "sparsity, for CONCISE": scaling("concise", "append", math.sqrt),
    "sparsity, for the array": scaling("rbtree", "append", math.sqrt),
    "appends slowly": scaling("bitset", "append", lambda x: 1 / x),
    **{f"little with cardinality, for {words}": scaling(name, "append", math.sqrt) for name, words in (
        ("wah", "CONCISE"), ("list", "the array"), ("hashtable", "the hashtable"), ("rbtree", "the tree"))},
    "removes faster": scaling("concise", "remove", 2.1),
    "removes much faster": scaling("concise", "remove", 1.5),
    "Looking up": scaling("concise", "contains", 0.01),
}


def test_every_claim_has_a_section_and_contrary_data():
    for claim in DEFINITION["claims"]:
        assert claim["section"] and sum(phrase in claim["text"] for phrase in CONTRARY) == 1


@pytest.mark.parametrize("phrase", CONTRARY)
def test_each_verdict_follows_the_data(phrase):
    assert {j.verdict for j in judged(lambda *_: 1, phrase)} == {REPRODUCED}
    assert {j.measured_verdict for j in judged(CONTRARY[phrase], phrase)} == {NOT_REPRODUCED}
    assert {j.verdict for j in judged(lambda *_: None, phrase)} == {INCONCLUSIVE}


def test_an_always_fails_on_one_point_and_names_it():
    judgement = judged(CONTRARY["never larger than the bitset"], "never larger than the bitset")[0]
    assert judgement.evidence == ("concise-paper payload / bitset (uniform, zipf): 1.06 at uniform 0.5, "
                                  "against at most 1.01; fails at uniform 0.5. It would hold with an upper "
                                  "bound of 1.06. Tested at uniform 0.0001 to 0.999 (14 points) and zipf 1.2 "
                                  "to 10000 (12 points).")
    assert "32/31" in judgement.note


def test_a_general_statement_survives_one_point_and_still_names_it():
    judgement = judged(scaling("concise", "or", only_at(0.5, 1.5)), "similar time")[0]
    assert judgement.verdict == REPRODUCED and "outside the threshold at uniform 0.5" in judgement.evidence


def test_a_stated_difference_excuses_only_the_subject_that_has_it():
    original, tuned = judged(CONTRARY["Looking up"], "Looking up")
    assert (original.verdict, tuned.verdict) == (NOT_REPRODUCED, NOT_COMPARABLE)
    assert "skip index" in tuned.evidence and "skip index" not in original.evidence


def test_a_trend_in_time_across_different_cpus_decides_nothing():
    mixed = [dataclasses.replace(w, cpu=str(number % 2)) for number, w in enumerate(WORKLOADS)]
    for phrase, verdict in (("linear in", INCONCLUSIVE), ("similar time", REPRODUCED),
                            ("bitset grows", REPRODUCED)):
        assert {j.verdict for j in judged(lambda *_: 1, phrase, mixed)} == {verdict}


@pytest.mark.parametrize("estimate, verdict", [
    (Estimate(0.9, 0.8, 1.1), INCONCLUSIVE), (Estimate(1.2, 1.1, 1.3), NOT_REPRODUCED),
    (median_of([0.9]), INCONCLUSIVE), (median_of([0.4]), REPRODUCED), (median_of([3]), NOT_REPRODUCED)])
def test_a_verdict_needs_the_whole_interval_or_a_wide_margin(estimate, verdict):
    assert Finding("", -math.inf, 1, [Point(WORKLOADS[0], estimate)]).verdict == verdict
