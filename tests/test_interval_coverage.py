"""Each kind of interval that we print holds the truth 95 times in 100, in seeded simulations."""
import math
import random

import pytest
from conftest import ROOT, bare_manifest

from plots.results.combining import geometric_mean, log_slope, mean_of_ratios, quotient, spread
from plots.results.estimates import by_passes
from plots.results.reading import estimate_from
from plots.results.run import Cell, Results, Workload

TRIALS = 500

# A method that covers 95% falls short of this in one simulation of a hundred.
LEAST_COVERED = 0.95 * TRIALS - 2.33 * math.sqrt(0.95 * 0.05 * TRIALS)

ALL, SLOW = range(12), [0, 2, 4, 6, 8, 11]
PASSES = {"all": lambda draw, number: ALL, "six": lambda draw, number: SLOW,
          "first slow": lambda draw, number: ALL if number else SLOW,
          "half slow": lambda draw, number: SLOW if number % 2 else ALL,
          "some lost": lambda draw, number: sorted(draw.sample(ALL, draw.randint(6, 12))),
          "first has one": lambda draw, number: ALL if number else [0]}
NOISES = {"drift": (0.2, 0.01, 1), "own": (0.01, 0.2, 1), "first noisy": (0.02, 0.02, 10)}


def simulated(passes, noise, truths):
    """For each trial, a figure for each truth. A pass moves them all alike, and each has noise of its own."""
    draw, (shared, own, first) = random.Random(f"{passes} {noise}"), NOISES[noise]
    for _ in range(TRIALS):
        drift = [draw.gauss(0, shared) for _ in ALL]
        yield [by_passes({p: truth * math.exp(drift[p] + draw.gauss(0, own * (1 if number else first)))
                          for p in PASSES[passes](draw, number)}) for number, truth in enumerate(truths)]


def assert_covers(estimates, truth):
    estimates = list(estimates)
    assert all(estimate.has_interval for estimate in estimates)
    assert sum(estimate.low <= truth <= estimate.high for estimate in estimates) >= LEAST_COVERED
    return sum(estimate.half_width for estimate in estimates) / TRIALS


@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize("passes", list(PASSES)[:-1])
def test_figures_quotients_means_and_slopes(passes, noise):
    xs = [1, 2, 4, 8, 16]
    trials = list(simulated(passes, noise, xs))
    assert_covers((parts[0] for parts in trials), 1)
    assert_covers((quotient(parts[1], parts[0]) for parts in trials), 2)
    assert_covers((log_slope(xs, parts) for parts in trials), 1)
    assert assert_covers(map(mean_of_ratios, trials), 4) < 4 * 0.4


@pytest.mark.parametrize("noise", ["drift", "own"])
def test_a_cell_of_one_pass_leaves_its_mean_an_interval(noise):
    assert_covers(map(geometric_mean, simulated("first has one", noise, [1] * 8)), 1)


def test_one_slow_workload_costs_a_mean_little():
    widths = [assert_covers(map(geometric_mean, simulated(passes, "own", [1] * 30)), 1)
              for passes in ("all", "first slow", "six")]
    assert widths[1] < 1.15 * widths[0] < widths[2]


@pytest.mark.parametrize("truths", [[1] * 5, [1, 1, 1.2, 1.2], [1, 2, 3]])
@pytest.mark.parametrize("passes, noise", [("all", "own"), ("six", "own"), ("some lost", "drift")])
def test_spreads(passes, noise, truths):
    assert_covers(map(spread, simulated(passes, noise, truths)), max(truths))


def test_a_spread_of_many_points():
    assert_covers(map(spread, simulated("all", "own", [1, 1.1] * 12)), 1.1)


def test_a_spread_can_still_be_shown_to_be_wide():
    assert all(spread(parts).low > 2 for parts in simulated("six", "first noisy", [2, 1, 3]))


@pytest.mark.parametrize("costs", [(1, 1, 1), (1, 1.04, 1.04), (1, 2, 2)])
def test_ratios_to_the_best_set_up_and_their_means(costs):
    draw, truths = random.Random(1), {"subject": 2, **dict(zip("abc", costs))}
    workloads = [Workload(str(number), "uniform", "", 1, "", 1, 1) for number in range(6)]

    def cell(w, name):
        samples = {p: {p: truths[name] * math.exp(draw.gauss(0, 0.1))} for p in range(6)}
        return Cell(w, name, "and", "ok", "", estimate_from(samples), "", "", samples)

    runs = [Results(ROOT, bare_manifest(), workloads,
                    {(w.name, name, "and"): cell(w, name) for w in workloads for name in truths})
            for _ in range(TRIALS)]
    ratios = [[results.ratio_to_best(w, "subject", "abc", "and") for w in workloads] for results in runs]
    assert_covers((own[0] for own in ratios), 2)
    assert_covers(map(mean_of_ratios, ratios), 2)
