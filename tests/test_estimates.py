"""Intervals, and the digits that they support."""
from dataclasses import replace

import pytest
from conftest import ROOT, bare_manifest

from plots.figures.entropy import entropy_bytes
from plots.results.estimates import Estimate, across_processes, interval_rank, median_of, three_digits
from plots.results.released import parameters_in
from plots.results.run import Cell, Results, Workload


def test_intervals_lie_at_the_tabulated_ranks():
    assert [interval_rank(count) for count in (5, 6, 10, 15, 100)] == [-1, 0, 1, 3, 39]


def test_many_samples_of_few_processes_support_no_interval():
    assert not across_processes({process: [1, 2, 3] * 50 for process in range(5)}).has_interval
    assert across_processes({process: [process, 99, -9] for process in range(1, 7)}) == Estimate(3.5, 1, 6)


def test_each_process_counts_once_however_many_samples_it_took():
    assert across_processes({0: [1, 2, 9], 1: [3], 2: [50] * 9}).value == 3


def test_ratios_are_paired_by_round_and_counted_by_process():
    w, drift = Workload("w", "uniform", "", 1, "", 1, 1), [1, 9, 3, 20, 2, 7]
    samples = {"a": {p: {2 * p: (p + 1) * each, 2 * p + 1: 1e9} for p, each in enumerate(drift)},
               "b": {p: {2 * p: each} for p, each in enumerate([*drift, 100])}}
    results = Results(ROOT, bare_manifest(), [w], {
        ("w", name, "and"): Cell(w, name, "and", "ok", "", Estimate(1, 1, 1), "", "", samples[name])
        for name in samples})
    assert results.ratio(w, "a", "b", "and") == Estimate(3.5, 1, 6)


@pytest.mark.parametrize("estimate, text", [
    (Estimate(0.4671, 0.4542, 0.4821), "0.47 [0.45, 0.49]"),
    (Estimate(1234, 1010, 1390), "1200 [1000, 1400]"),
    (Estimate(1.2345, 1.2341, 1.2349), "1.23 [1.23, 1.24]"), (Estimate(0.8, 0.31, 4.4), "0.8 [0.3, 5]"),
    (Estimate(-0.03, -0.21, 0.12), "0.0 [-0.3, 0.2]"), (Estimate(3.9474, 3.9474, 3.9474), "3.95"),
    (median_of([29380.0]), "29000")])
def test_no_more_digits_are_printed_than_the_interval_supports(estimate, text):
    assert str(estimate) == text


@pytest.mark.parametrize("mean, ends, text", [
    (Estimate(23.2, 11, 35), (22.9, 23.4), "23"), (Estimate(160, 60, 280), (64, 180), "160"),
    (Estimate.exact(23.4), (23.4, 23.4), "23.4"), (Estimate(1.234, 1.23, 1.24), (0.5, 2), "1.23")])
def test_a_mean_is_never_printed_outside_the_range_beside_it(mean, ends, text):
    assert replace(mean, beside=ends).figure == text


def test_three_digits():
    assert list(map(three_digits, (1234.5, 9.996, 0.012345, 4))) == ["1230", "10.0", "0.0123", "4.00"]


def test_entropy_bounds():
    def bound(name):
        kind = name.split(":")[0]
        return entropy_bytes(Workload(name, kind, "", 1, "", 1, 1, parameters=parameters_in(name)))
    assert bound("uniform:n=10,density=0.5") == pytest.approx(0.25)
    assert bound("markov:n=10,density=0.5,cluster=2") == pytest.approx(0.25)
    assert 0.5 < bound("zipf:n=100000,ratio=100") < bound("uniform:n=100000,density=0.01")
