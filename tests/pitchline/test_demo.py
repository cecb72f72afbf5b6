"""The demo's simulated class."""

from collections import Counter

from django.utils import timezone

from accounts.models import User
from exams.copying.reports import start_search
from grading.answering import open_solution
from grading.lockout import lockout_of
from grading.marking import mark_script
from grading.models import Attempt, MarkQuery, QueryMessage, StepMark, Submission
from jobs.models import Job
from jobs.running import run_job
from pitchline.site.demo import make_course
from pitchline.site.demo.students import Student, luck_of
from solver.variants import draw
from tests.bank import BANK
from tests.factories import MINUTE, attempt_of


def run_jobs():
    while job := Job.objects.filter(status="queued").first():
        run_job(job.pk)
    assert set(Job.objects.values_list("status", flat=True)) == {"done"}


def verdicts_of(student, key):
    problem, found = BANK[key], Counter()
    for seed in range(40):
        givens = draw(problem, seed)
        typed = next(student.checks(problem, givens, luck_of(seed)))
        found.update(mark.verdict for mark in mark_script(problem, givens, typed).values())
    return found


def test_the_able_only_round_and_skip_while_the_weak_slip_and_carry():
    key = "flat-belts/tensions"
    assert verdicts_of(Student(ability=1, skips=0.2), key).keys() == {"correct", "blank"}
    middling, weak = (verdicts_of(Student(ability), key) for ability in (0.7, 0.1))
    assert weak.keys() == {"correct", "wrong", "carried"}
    assert weak["wrong"] > 2 * middling["wrong"] > 0


def test_the_class_does_its_past_homework_once_and_says_that_it_is_simulated(db, client_of):
    course = make_course("!", students=12)
    staff = client_of(User.objects.get(username="instructor"))
    for tab in ("insights", "gradebook"):
        assert "under way, with 0 of 11" in staff.get(f"/courses/{course.pk}/{tab}/").text
    dates = dict(course.assignments.values_list("pk", "due_at"))
    # A visitor gets to a solution before the simulation does.
    early = attempt_of(course.assignments.first(), User.objects.get(username="student1"))
    open_solution(early)
    run_jobs()

    page = staff.get(f"/courses/{course.pk}/insights/").text
    assert "This class is simulated" in page
    assert "under way" not in page + staff.get(f"/courses/{course.pk}/gradebook/").text
    assert dict(course.assignments.values_list("pk", "due_at")) == dates
    done = Submission.objects.exclude(attempt__item=None).select_related(
        "attempt__item__assignment"
    )
    for submission in done:
        assignment = submission.attempt.assignment
        assert assignment.opens_at < submission.created_at < assignment.due_at < timezone.now()
    assert not done.filter(attempt=early).exists()
    assert not done.filter(attempt__student__username="student2").exists()
    assert done.filter(number=2).exists()
    assert done.filter(attempt__item__pool__isnull=False).exists()
    assert Attempt.objects.filter(points_pending__gt=0).exists()
    query = MarkQuery.objects.get(state="open")
    assert query.attempt.marking.steps.get(step=query.step).verdict == "wrong"
    first = client_of(early.student).get(f"/api/v1/courses/{course.pk}/progress/").json()
    assert len(first["chapters"]) >= 5
    assert first["slips"]
    assert first["simulation"] == {"done": 11, "total": 11}
    sat, on_paper, to_sit = course.assignments.exclude(kind="homework")
    assert sat.sittings.exclude(graded_at=None).count() == 10
    start_search(sat)
    run_jobs()
    report = staff.get(f"/assignments/{sat.pk}/copying/").text
    assert "Sample Student 12" in report
    assert on_paper.problem_sets.count() == 12
    visitor = client_of(early.student)
    assert visitor.get(f"/api/v1/assignments/{sat.pk}/problem-set/").json()["points"] > 0
    assert "Cutting a chain" in visitor.post(f"/exams/{to_sit.pk}/start/", follow=True).text

    before = [model.objects.count() for model in (Job, Attempt, StepMark, QueryMessage)]
    Job.objects.update(status="queued")
    run_jobs()
    assert [model.objects.count() for model in (Job, Attempt, StepMark, QueryMessage)] == before


def test_the_class_carries_on_while_an_exam_closes_practice(db):
    course = make_course("!", students=10)
    first = course.memberships.get(user__username="student1")
    assert lockout_of(first) is None
    now = timezone.now()
    course.assignments.filter(kind="paper_exam").update(opens_at=now, due_at=now + 60 * MINUTE)
    assert lockout_of(first)
    run_jobs()
