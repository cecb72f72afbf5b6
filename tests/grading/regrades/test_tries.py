from datetime import timedelta

from django.utils import timezone

from grading.answering import check
from grading.scores import rescore_many
from tests.factories import DAY, change, homework
from tests.grading.regrades.shaft import (
    fresh,
    points,
    shaft,
    worked,
)


def test_a_right_answer_that_was_called_wrong_and_changed_counts(course, faulty, mended, regrade):
    work = homework(course, faulty, try_penalty_percent=25, carried_percent=50)
    attempt = worked(work, "a", {"v": "16"}, {"v": "17"}, {"v": "10"}, {"F": "30"})
    assert points(attempt) == [1.5]
    made = regrade(work, version=mended)
    mark = fresh(attempt).marking.steps.get(step="v")
    assert (points(attempt), mark.typed, mark.tries) == ([2], "16", 1)

    boxes = dict(attempt.drafts.values_list("step", "text"))
    check(attempt, boxes | {"n": "9"})
    assert (boxes, points(attempt)) == ({"v": "16", "F": "30"}, [3])
    regrade(work, undo=made)
    assert points(attempt) == [2.5]


def test_not_if_marks_were_held_back(course, faulty, mended, regrade):
    work = homework(course, faulty, feedback_release="after_due")
    attempt = worked(work, "a", {"v": "16"}, {"v": "17"})
    regrade(work, version=mended)
    assert points(attempt) == [0]


def test_nor_if_they_had_been_told_that_it_was_right(course, faulty, mended, regrade):
    work = homework(course, faulty)
    attempt = worked(work, "a", {"n": "9"}, {"n": "4"}, {"v": "16"})
    regrade(work, version=mended)
    check(attempt, {"v": "3"})
    regrade(work, tolerances={"F": "2%"})
    assert points(attempt) == [0]


def test_only_tries_that_are_wrong_by_the_new_key_cost(course, regrade):
    work = homework(course, shaft(), try_penalty_percent=25)
    attempt = worked(work, "a", {"v": "20"}, {"v": "16.5"}, {"v": "16"})
    assert points(attempt) == [0.5]
    regrade(work, tolerances={"v": "4%"})
    assert points(attempt) == [0.75]


def test_what_was_right_on_time_is_on_time(course, faulty, mended, regrade):
    now = timezone.now()
    work = homework(course, faulty, late_until=now + 9 * DAY, late_penalty_percent=50)
    early, misled = worked(work, "a", {"v": "16"}), worked(work, "b", {"v": "10"})
    change(work, due_at=timezone.now())
    check(early, {"v": "10"}), check(misled, {"v": "16"})
    assert points(early, misled) == [0.5, 1]
    regrade(work, version=mended)
    assert points(early, misled) == [1, 0.5]
    change(work, due_at=now + timedelta(hours=1))
    rescore_many([misled.pk])
    assert points(misled) == [1]
