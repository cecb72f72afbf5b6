import pytest
from django.urls import reverse

from courses.assignments.saving import Part
from grading.answering import check
from grading.gradebook.queue import waiting_in
from grading.insights.analysis import report_on
from grading.insights.cohort import Cohort
from grading.insights.own_work import own_work
from grading.models import Attempt
from grading.scores import VOID, step_scores
from tests.factories import homework
from tests.grading.regrades.shaft import (
    BY_THE_FAULTY_KEY,
    WHY,
    fresh,
    points,
    set_points,
    shaft,
    worked,
)


def test_a_void_step_earns_its_points_and_so_does_what_follows_it(course, regrade):
    work = homework(course, shaft(), carried_percent=50)
    slip, blank = worked(work, "a", BY_THE_FAULTY_KEY), worked(work, "b", {"n": "1"})
    absent = worked(work, "c")
    made = regrade(work, void_steps=["v"])
    assert points(slip, blank, absent) == [3, 1, None]
    assert step_scores(fresh(blank))["v"].deductions == (VOID,)
    assert points(check(absent, {"v": "1", "F": "3"})) == [2]
    regrade(work, undo=made)
    assert points(slip, blank, absent) == [1.5, 0, 0.5]


def test_a_void_problem_counts_for_all_who_did_any_of_the_set(course, winch, regrade):
    work = homework(course, winch, Part([shaft()], points=6))
    before, after = worked(work, "a", {"m": "8"}), worked(work, "b")
    made = regrade(work, position=2, void_problem=True)
    assert (points(before, after), work.out_of) == ([7, None], 12)
    assert points(check(after, {"m": "8"})) == [7]
    regrade(work, position=2, undo=made)
    assert points(before, after) == [1, 1]


@pytest.mark.parametrize("overridden", [1, 2])
def test_so_does_a_void_step_after_an_override(course, instructor, regrade, overridden):
    work = homework(course, shaft(), shaft(keys={"id": "samples/other"}))
    attempt = worked(work, "a")
    regrade(work, position=2, void_steps=["v"])
    set_points(work.items.get(position=overridden).attempts.get(), instructor, "F", 0.5)
    assert points(check(attempt, {"n": "9"})) == [2.5]


def test_insights_leave_a_void_step_out(course, regrade, client_of, instructor):
    work = homework(course, shaft())
    attempt = worked(work, "a", BY_THE_FAULTY_KEY)
    regrade(work, void_steps=["v"])
    (report,) = report_on(work, Cohort(course)).problems
    assert ([step.name for step in report.steps], report.faultless) == (["F", "n"], 1)
    (own,) = own_work(course.memberships.get(user=attempt.student)).worked
    assert own.outcomes == {"carried": 1, "right": 1}
    regrade(work, void_problem=True)
    assert (
        client_of(instructor).get(reverse("assignment-insights", args=[work.pk])).status_code == 200
    )


def test_a_void_written_step_needs_no_marking(course, regrade):
    work = homework(course, shaft(why=WHY))
    attempt = worked(work, "a", {"why": "It is so."})
    made = regrade(work, void_steps=["why"])
    assert (points(attempt), fresh(attempt).points_pending) == ([2], 0)
    assert not waiting_in(Attempt.objects.all())
    regrade(work, undo=made)
    assert (points(attempt), fresh(attempt).points_pending) == ([0], 2)
    assert waiting_in(Attempt.objects.all())


def test_undoing_one_regrade_leaves_the_others(course, faulty, mended, regrade):
    work = homework(course, faulty)
    voiding = regrade(work, void_steps=["n"])
    regrade(work, version=mended, tolerances={"F": "5%"}, void_steps=["v"])
    regrade(work, undo=voiding)
    item = work.items.get()
    assert (item.version, item.tolerances, item.voided) == (mended, {"F": "5%"}, ["v"])
