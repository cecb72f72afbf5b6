import pytest

from grading.answering import check
from tests.factories import homework
from tests.grading.regrades.shaft import (
    points,
    set_points,
    shaft,
    worked,
)


@pytest.mark.parametrize(("step", "total"), [("v", 0.5), ("", 0.5)])
def test_one_stands_though_the_regrade_earns_more(
    course, instructor, faulty, mended, regrade, step, total
):
    work = homework(course, faulty, tries=None)
    attempt = worked(work, "a", {"v": "16"})
    set_points(attempt, instructor, step, 0.5)
    check(attempt, {"v": "17", "n": "1"})
    regrade(work, version=mended)
    assert points(attempt) == [total]
    check(attempt, {"n": "2"})
    assert points(attempt) == [total]


def test_real_later_work_still_beats_it(course, instructor, faulty, mended, regrade):
    work = homework(course, faulty)
    whole, step = worked(work, "a", {"v": "16"}), worked(work, "b", {"v": "10"})
    set_points(whole, instructor, "", 0.5), set_points(step, instructor, "v", 0.5)
    regrade(work, version=mended)
    assert points(check(whole, {"n": "9"}), check(step, {"v": "16"})) == [2, 1]


def test_one_that_later_work_had_beaten_stays_beaten(course, instructor, faulty, mended, regrade):
    work = homework(course, faulty)
    attempt = worked(work, "a", {"v": "16"})
    set_points(attempt, instructor, "v", 0.5)
    check(attempt, {"v": "10"})
    regrade(work, version=mended)
    assert points(attempt) == [1]


@pytest.mark.parametrize(("never_lower", "total"), [(False, 4), (True, 5)])
def test_also_when_its_step_loses_weight(course, instructor, regrade, never_lower, total):
    work = homework(course, shaft(F={"formula": "3 * v", "points": 4}), carried_percent=50)
    attempt = worked(work, "a", {"v": "10", "F": "30"})
    set_points(attempt, instructor, "F", 0.5)
    assert points(check(attempt, {"v": "16", "F": "48"})) == [5]
    regrade(work, version=shaft(), never_lower=never_lower)
    assert points(attempt) == [total]


def test_one_that_comes_back_lowers_no_score_that_is_held(course, instructor, regrade):
    work = homework(course, shaft(v={"formula": "2 * x", "points": 4}))
    attempt = worked(work, "a", {"v": "1"})
    set_points(attempt, instructor, "v", 2.5)
    assert points(check(attempt, {"v": "16"})) == [4]
    regrade(work, version=shaft(), never_lower=True)
    assert points(attempt) == [4]
