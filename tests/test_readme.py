"""Each figure and each piece of advice in the README follows from committed rows."""
from collections import Counter

import pytest
from conftest import ROOT, plots, read_csv
from PIL import Image

from plots.results.combining import geometric_mean
from plots.results.estimates import significant
from plots.results.labels import family_label, form_label, library_labels
from plots.results.reading import load
from plots.results.run import BEST
from plots.tables.standings import tally

README = (ROOT / "README.md").read_text()
PROSE = " ".join(README.split())
SET_OPERATIONS = ["and", "or", "xor", "andnot"]


@pytest.fixture(scope="module")
def field():
    return load(ROOT / "results/field")


@pytest.fixture(scope="module")
def on_avx512(field):
    return advice(field)


@pytest.fixture(scope="module")
def on_avx2():
    return advice(load(ROOT / "results/field-avx2"))


def mean(results, top, bottom, operations, workloads):
    """None unless both structures have every figure."""
    ratios = [results.ratio(w, top, bottom, operation) for w in workloads for operation in operations]
    return geometric_mean(ratios).value if all(ratios) else None


def in_family(results, family):
    return [w for w in results.workloads if family_label(results, w) == family]


def needs(results):
    """The operations and the workloads behind each row of the advice."""
    uniform = in_family(results, "Uniform")
    every = [w for w in results.workloads if w not in results.with_jobs]
    jobs = {label: (["job"], [w for w in results.with_jobs if form_label(results, w) == form])
            for label, form in (("Star-schema queries", "Star schema"), ("Counting triangles", "Triangles"),
                                ("Frequent itemsets", "Itemsets"))}
    pairs = {f"AND and OR, {label}": (["and", "or"], workloads) for label, workloads in (
        ("real data", in_family(results, "Real data")),
        ("uniform below density 1/16", [w for w in uniform if w.x < 1 / 16]),
        ("uniform above 1/16", [w for w in uniform if w.x > 1 / 16]),
        ("clustered", in_family(results, "Clustered")))}
    singles = {label: ([operation], [w for w in every if results.estimate(w, "concise", operation)])
               for label, operation in (
                   ("Size on disk", "stored"), ("Size in memory", "heap"), ("Many-way OR", "union-many"),
                   ("Looking up a value", "contains"), ("Rank", "rank"), ("Reading out", "decode"),
                   ("Building", "build"), ("Adding a value", "add"))}
    return {**jobs, **pairs, **singles}


def standing(results, operations, workloads):
    """Each structure at its best set-up, over the best of them, which comes first."""
    names = dict.fromkeys(map(results.at_its_best, [results.baseline, *results.opponents]))
    means = {library_labels(results, [name.removeprefix(BEST)])[0]: value for name in names
             if (value := mean(results, name, results.baseline, operations, workloads))}
    return {label: means[label] / min(means.values()) for label in sorted(means, key=means.get)}


def advice(results):
    return {need: standing(results, operations, workloads)
            for need, (operations, workloads) in needs(results).items() if workloads}


def advice_table(on_avx512, on_avx2):
    rows = [["For", "Best", "Next best", "CRoaring", "CONCISE", "Best on AVX2"],
            ["---", "---", "---", "---:", "---:", "---"]]
    for need, factors in on_avx512.items():
        best, second, *_ = factors
        rows.append([need, best, f"{second}, {significant(factors[second], 2)}",
                     *(significant(factors[label], 2) for label in ("CRoaring", "CONCISE")),
                     next(iter(on_avx2.get(need, ["not measured"])))])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def test_the_table_and_the_picture_are_the_overview_of_the_published_runs(tmp_path):
    text = plots("overview", tmp_path, "results/field", "results/field-avx2").text
    assert text in README and text.count("\n| ") <= 2 + 10
    published, drawn = (Image.open(folder / "overview.png") for folder in (ROOT / "results", tmp_path))
    assert published.info["Description"] == drawn.info["Description"]


def test_the_advice_names_the_best_structures(on_avx512, on_avx2):
    assert advice_table(on_avx512, on_avx2) in README


def test_it_says_how_often_roaring_is_ahead(on_avx512, on_avx2):
    for rows, where in (on_avx512, "with AVX-512"), (on_avx2, "on AVX2"):
        ahead = sum(factors["CRoaring"] < factors["CONCISE"] for factors in rows.values())
        assert f"{ahead} of the {len(rows)} rows {where}" in PROSE


def test_it_says_how_seldom_concise_is_the_best(field):
    timed = [operation for operation in field.operations if not field.is_size(operation)]
    assert "the fastest of all in {} of {} cases".format(*tally(field, None, timed)) in PROSE
    assert tally(field, None, ["stored"])[0] == 0 and "never the smallest on disk" in PROSE


def test_it_says_what_the_winners_cost(on_avx512):
    for text, need, label in (
            ("takes {} times the memory of the best", "Size in memory", "Bitset"),
            ("{} times the time on real data", "AND and OR, real data", "Bitset"),
            ("takes {} times the best time", "AND and OR, uniform above 1/16", "Sorted array")):
        assert text.format(significant(on_avx512[need][label], 2)) in PROSE
    assert "SIMD-BP128" not in {next(iter(factors)) for factors in on_avx512.values()}


def test_roaring_is_the_steadiest_in_size_and_at_combining(on_avx512):
    compressed = ["CONCISE", "CRoaring", "BitMagic", "EWAH", "Elias-Fano", "SIMD-BP128"]
    combining = [need for need in on_avx512 if need.startswith(("AND and OR", "Many-way", "Size"))]
    worst = {label: max(on_avx512[need][label] for need in combining) for label in compressed}
    assert min(worst, key=worst.get) == "CRoaring"
    assert f"within {significant(worst['CRoaring'], 2)} times the best" in PROSE


def test_the_notes_count_the_verdicts():
    claims = read_csv(ROOT / "results/reference/tables/verdicts.csv")
    verdicts = Counter(claim["the paper's algorithm"] for claim in claims)
    notes = " ".join((ROOT / "paper-notes/reproduction.md").read_text().split())
    assert f"tests {len(claims)} statements" in notes
    assert (f"It reproduces {verdicts['reproduced']}, and {verdicts['not reproduced']} miss" in notes
            and f"Another {verdicts['inconclusive']} lie too near" in notes)


def test_the_lead_over_other_concise_code():
    results = load(ROOT / "results/other-concise")
    leads = [mean(results, "lemire-concise", "concise", [operation], results.in_sweeps("uniform", "zipf"))
             for operation in SET_OPERATIONS]
    assert f"is {min(leads):.0f} to {max(leads):.0f} times as fast as lemire/Concise" in PROSE
