"""A race against a kept build allows for the number of times that it tests."""
import math
import random

import pytest

from plots.results.changes import NO_CHANGE, Change, allowing_for_their_number, student_tail
from plots.results.estimates import by_passes


@pytest.mark.parametrize("t, freedom, tail", [
    (12.706, 1, 0.025), (4.303, 2, 0.025), (2.571, 5, 0.025), (5.893, 5, 0.001), (3.169, 10, 0.005),
    (4.437, 11, 0.0005), (-2.571, 5, 0.975)])
def test_students_distribution_agrees_with_its_printed_tables(t, freedom, tail):
    assert student_tail(t, freedom) == pytest.approx(tail, rel=0.002)


def race(draw, passes, slowed_by=1):
    """Five operations on 40 workloads, with a noise of 10%. Only the very first cell may have changed."""
    def ratio(factor):
        return by_passes({number: factor * math.exp(draw.gauss(0, 0.1)) for number in range(passes)})

    return allowing_for_their_number([
        Change("mine", "old", operation, False,
               {w: ratio(slowed_by if (operation, w) == (0, 0) else 1) for w in range(40)})
        for operation in range(5)])


@pytest.mark.parametrize("passes", [6, 12])
def test_unchanged_code_reads_no_change_everywhere_in_nine_races_of_ten(passes):
    draw = random.Random(passes)
    races = [race(draw, passes) for _ in range(100)]
    assert sum(all(c.verdict == NO_CHANGE and not c.moved for c in changes) for changes in races) >= 90


@pytest.mark.parametrize("passes, slowed_by", [(6, 2), (12, 1.3)])
def test_one_slower_workload_among_many_is_still_found(passes, slowed_by):
    draw = random.Random(passes)
    assert sum(0 in race(draw, passes, slowed_by)[0].moved.get("slower", []) for _ in range(50)) >= 45
