import pytest

from courses.assignments.saving import Part
from grading.answering import check
from grading.scores import KEPT, rescore_many, step_scores
from tests.factories import homework
from tests.grading.regrades.shaft import (
    RIGHT,
    fresh,
    points,
    set_points,
    shaft,
    verdicts,
    worked,
)


@pytest.fixture
def held(course, faulty, mended, regrade):
    work = homework(course, faulty)
    attempt = worked(work, "a", {"v": "10", "F": "30"})
    gainer = worked(work, "b", RIGHT)
    made = regrade(work, version=mended, never_lower=True)
    assert points(attempt, gainer) == [2, 3]
    assert made.results.get(attempt=attempt).points_kept == 1
    return attempt


def test_the_verdict_is_true_and_the_points_are_explained(held):
    assert verdicts(held)["v"] == "wrong"
    assert step_scores(fresh(held))["v"].deductions == (KEPT,)


def test_it_holds_through_rescoring_and_later_regrades(held, regrade):
    rescore_many([held.pk])
    assert points(held) == [2]
    regrade(held.assignment, version=shaft(F="4 * v"))
    assert (verdicts(held)["F"], points(held)) == ("wrong", [2])


def test_it_holds_through_a_regrade_after_later_work(held, regrade):
    check(held, {"n": "9"})
    regrade(held.assignment, tolerances={"F": "2%"})
    assert points(held) == [3]


def test_a_step_that_is_voided_later_adds_its_points(held, regrade):
    made = regrade(held.assignment, void_steps=["n"])
    assert points(held) == [3]
    regrade(held.assignment, undo=made)
    assert points(held) == [2]


def test_undoing_takes_a_gain_back_though_later_work_earned_less(held, regrade):
    assert points(check(held, {"F": "5"})) == [1]
    regrade(held.assignment, undo=regrade(held.assignment, void_steps=["n"]))
    assert points(held) == [1]


def test_it_holds_under_an_override_through_a_regrade(held, regrade, instructor):
    set_points(held, instructor, "v", 0)
    regrade(held.assignment, tolerances={"F": "2%"})
    set_points(held, instructor, "v", None)
    assert points(held) == [2]


def test_later_work_adds_only_what_was_not_kept(held):
    assert points(check(held, {"v": "16"})) == [2]
    assert points(check(held, {"n": "9"})) == [3]


def test_a_later_override_can_lower_it(held, instructor):
    set_points(held, instructor, "v", 0)
    assert points(held) == [1]
    set_points(held, instructor, "v", None)
    assert points(held) == [2]


def test_a_gain_at_one_step_makes_up_for_a_loss_at_another(course, regrade):
    work = homework(course, shaft(v="x + 2", n="x"))
    attempt = worked(work, "a", {"v": "10", "n": "9"})
    regrade(work, version=shaft(), never_lower=True)
    assert (points(attempt), fresh(attempt).kept_points) == ([1], {})


def test_thirds_are_kept_at_the_step_that_fell_alone(course, faulty, mended, regrade):
    work = homework(course, Part([faulty], points=1))
    attempt = worked(work, "a", {"v": "10", "n": "9"})
    regrade(work, version=mended, never_lower=True)
    assert (points(attempt), list(fresh(attempt).kept_points)) == ([0.666667], ["v"])


def test_it_holds_when_weights_change_and_never_passes_full_marks(course, regrade):
    work = homework(course, shaft(v={"formula": "2 * x", "points": 4}))
    attempt = worked(work, "a", {"v": "16"})
    regrade(work, version=shaft(), never_lower=True)
    assert points(attempt) == [4]
    assert points(check(attempt, RIGHT)) == [6]
