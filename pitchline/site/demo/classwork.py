"""The simulated class does its past homework, through the same checks as a real one."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from random import Random

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone

from accounts.models import User
from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment, Course, Membership, Role
from grading import answering
from grading.gradebook.queries import add_message, own_queries
from grading.gradebook.targets import target_to_read
from grading.insights.simulated import SIMULATE_CLASS
from grading.marking import Verdict
from grading.models import Attempt, Draft, Marking, Submission
from grading.practice import practice_so_far, start_practice
from grading.problem_sets import problem_set_for
from grading.retries import retries_left, start_retry
from grading.rubrics import mark_written
from jobs.models import Job
from jobs.running import start_job
from pitchline.site.demo.exams import sit
from pitchline.site.demo.students import Student, luck_of
from pitchline.site.demo.term import ESSAYS, PRACTICE, QUERY
from solver.questions import Written

_BATCH = 10
"""Students to a job. There is one worker, and whoever publishes homework must not wait long."""
_REST = 0.25
"""Of the time spent writing. SQLite keeps no queue, so a writer that never rests starves others."""
_VISITED, _QUERYING = "student1", "student10"
_CAST = {_VISITED: Student(ability=0.3), _QUERYING: Student(ability=0.2)}
"""Most visitors sign in as the first, and the second queries a mark. Both need slips to show."""


def start_simulation(
    course_id: int, assignment_ids: list[int], student_ids: list[int], first: int = 0
) -> None:
    started = Job.objects.filter(kind=SIMULATE_CLASS, arguments__course_id=course_id)
    if first < len(student_ids) and not started.filter(arguments__first=first).exists():
        job = start_job(
            SIMULATE_CLASS,
            total=len(student_ids),
            course_id=course_id,
            assignment_ids=assignment_ids,
            student_ids=student_ids,
            first=first,
        )
        started.filter(pk=job.pk).update(done=first)


def simulate(
    course_id: int, assignment_ids: list[int], student_ids: list[int], first: int
) -> Iterator[tuple[int, int]]:
    course = Course.objects.get(pk=course_id)
    marker = User.objects.filter(memberships__course=course, memberships__role=Role.INSTRUCTOR)[0]
    assignments = list(course.assignments.filter(pk__in=assignment_ids))
    for done, student_id in enumerate(student_ids[first : first + _BATCH], start=first + 1):
        if (user := User.objects.filter(pk=student_id).first()) is None:
            yield done, len(student_ids)  # A visitor has erased them.
            continue
        student = _CAST.get(user.username) or Student.called(user.username)
        for assignment in assignments:
            if assignment.is_exam:
                sit(assignment, user, student)
            else:
                _do_homework(user, student, assignment, marker)
        for member in course.memberships.filter(user=user):
            if user.username == _VISITED:
                _practise(member)
            elif user.username == _QUERYING:
                _query_a_mark(member)
        yield done, len(student_ids)
    start_simulation(course_id, assignment_ids, student_ids, first + _BATCH)


def _do_homework(user: User, student: Student, assignment: Assignment, marker: User) -> None:
    luck = luck_of(user.username, assignment.title)
    if user.username not in _CAST and luck.random() < 0.16 * (1 - student.ability):
        return
    for attempt in problem_set_for(assignment, user).attempts.order_by("item__position"):
        began = time.monotonic()
        # A visitor may have opened the solution, or changed the rules, in the meantime.
        with suppress(Refused), transaction.atomic():
            if not attempt.submissions.exists():
                luck = luck_of(user.username, attempt.variant.problem.id)
                with _before_the_due_date(assignment, attempt, luck):
                    tried = _answer(attempt, student, luck)
                    went_badly = tried.marking and (tried.points or 0) < 0.7 * tried.out_of
                    if went_badly and retries_left(tried) and luck.random() < 0.3:
                        _answer(start_retry(tried), student, luck)
                _mark_essays(attempt, marker, luck)
        time.sleep((time.monotonic() - began) * _REST)


@transaction.atomic
def _practise(member: Membership) -> None:
    for key in PRACTICE:
        if not practice_so_far(member).filter(version__problem__key=key).exists():
            with suppress(Refused, PermissionDenied):  # A visitor may be sitting the mock test.
                _answer(start_practice(member, key), _CAST[_VISITED], luck_of("practice", key))


def _query_a_mark(member: Membership) -> None:
    homework = member.user.attempts.filter(course=member.course, item__isnull=False)
    wrong = homework.filter(marking__steps__verdict=Verdict.WRONG, version__kind="calculation")
    for attempt_id, step in wrong.order_by("-pk").values_list("pk", "marking__steps__step")[:1]:
        with suppress(Refused, PermissionDenied):
            _, target = target_to_read(member.user, attempt_id=attempt_id, step=step)
            if not own_queries(member):
                add_message(member, target, text=QUERY)


def _answer(attempt: Attempt, student: Student, luck: Random) -> Attempt:
    problem, standing = attempt.variant.problem, dict[str, str]()
    level = min(int((student.ability + luck.gauss(0, 0.15)) * len(ESSAYS)), len(ESSAYS) - 1)
    essays = {name: ESSAYS[max(level, 0)][0] for name in _written_steps(attempt)}
    for typed in student.checks(problem, attempt.variant.givens, luck):
        changed = {
            name: text for name, text in (typed | essays).items() if standing.get(name) != text
        }
        attempt = answering.check(attempt, changed)
        standing |= changed
    return attempt


def _mark_essays(attempt: Attempt, marker: User, luck: Random) -> None:
    """Most of the written answers have been marked, and the rest wait in the queue."""
    for name, step in _written_steps(attempt).items():
        if luck.random() < 0.8:
            text = attempt.submissions.get(number=1).answers[name]
            met = dict(ESSAYS)[text]
            mark_written(attempt, step, marker, answer=text, criteria_met=met)


def _written_steps(attempt: Attempt) -> dict[str, Written]:
    questions = attempt.variant.problem.questions
    return {name: step for name, step in questions.items() if isinstance(step, Written)}


@contextmanager
def _before_the_due_date(assignment: Assignment, attempt: Attempt, luck: Random) -> Iterator[None]:
    """Opens the assignment within this transaction, and dates the work done to when it was open."""
    stored, row = locked(assignment), Assignment.objects.filter(pk=assignment.pk)
    row.update(due_at=timezone.now() + timedelta(days=1))
    yield
    row.update(due_at=stored.due_at)
    then = stored.opens_at + (stored.due_at - stored.opens_at) * luck.betavariate(4, 1.5)
    attempts = answering.same_problem(attempt)
    attempts.update(created_at=stored.opens_at)
    Submission.objects.filter(attempt__in=attempts).update(created_at=then)
    Draft.objects.filter(attempt__in=attempts).update(typed_at=then, saved_at=then)
    Marking.objects.filter(submission__attempt__in=attempts).update(created_at=then)
