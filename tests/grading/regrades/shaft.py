"""A problem whose key can be spoilt. With x = 8, rightly: v = 16, F = 48 and n = 9."""

from grading.answering import check
from grading.gradebook.overriding import override
from grading.gradebook.standing import standing_of
from grading.gradebook.targets import Target
from grading.models import Attempt
from jobs.running import run_job
from tests.factories import attempt_of, person, stored_problem

RIGHT = {"v": "16", "F": "48", "n": "9"}
BY_THE_FAULTY_KEY = {"v": "10", "F": "30", "n": "9"}
WHY = {"rubric": ["Says why", "Says how"], "answer": "Because."}


def shaft(given=None, keys=(), **steps):
    steps = {"v": "2 * x", "F": "3 * v", "n": "x + 1"} | steps
    steps = {name: spec for name, spec in steps.items() if spec}
    return stored_problem(steps, given or {"x": 8}, **dict(keys))


def worked(assignment, name, *checks):
    attempt = attempt_of(assignment, person(name, assignment.course))
    for answers in checks:
        check(attempt, answers)
    return attempt


def fresh(attempt):
    return Attempt.objects.get(pk=attempt.pk)


def points(*attempts):
    return [fresh(one).problem_set.points for one in attempts]


def verdicts(attempt):
    return dict(fresh(attempt).marking.steps.values_list("step", "verdict"))


def set_points(attempt, by, step, value):
    attempt = fresh(attempt)
    place = (attempt, step) if step else ()
    target = Target(attempt.assignment, attempt.student, attempt.problem_set, *place)
    override(target, by, points=value, reason="So be it.", replaces=standing_of(target).version)


def finish(regrade):
    run_job(regrade.job_id)
    regrade.job.refresh_from_db()
    assert regrade.job.status == "done"


def said(result):
    before, after = result.points_before, result.points_after
    return result.attempt_id, before, after, result.points_kept, result.steps
