"""The sample course's exams: one to sit, one that the simulated class has sat, one to print."""

from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from courses.assignments.saving import save_draft
from courses.models import Assignment, Course, Kind
from exams.grading import grade_finished
from grading.models import Draft, Marking, Submission
from grading.problem_sets import problem_set_for, publish
from pitchline.site.demo.students import Student, luck_of
from problems.catalogue import offered_versions

_MINUTES = 45
_TO_SIT = ("flat-belts/crossed-belt", "chain-drives/links-and-centres")
_SAT = ("v-belts/tensions-in-a-groove", "bevel-gears/tooth-forces")
_TO_PRINT = ("spur-gears/lewis-equation", "gear-kinematics/rack-contact-ratio")
_ABSENT, _COPIES_FROM = "student7", {"student12": "student11"}


def set_exams(course: Course) -> Assignment:
    """Returns the one for the simulated class to sit."""
    now = timezone.now().replace(minute=0, second=0, microsecond=0)
    hour, day = timedelta(hours=1), timedelta(days=1)
    sat = _set(course, "First class test (simulated)", _SAT, now - day, hour)
    course.assignments.filter(pk=sat.pk).update(marks_released_at=now)
    _set(course, "Second class test", _TO_PRINT, now - day / 2, hour, Kind.PAPER_EXAM)
    _set(course, "Mock test, to sit now", _TO_SIT, now, 35 * day)
    return sat


def _set(
    course: Course,
    title: str,
    keys: tuple[str, ...],
    opens_at: datetime,
    window: timedelta,
    kind: Kind = Kind.ONLINE_EXAM,
) -> Assignment:
    exam = Assignment(course=course, kind=kind, title=title, duration_minutes=_MINUTES)
    # Nothing is published after its window.
    exam.opens_at, exam.due_at = opens_at, timezone.now() + window
    save_draft(exam, list(offered_versions().filter(problem__key__in=keys)))
    publish(exam)
    course.assignments.filter(pk=exam.pk).update(due_at=opens_at + window)
    return exam


def sit(exam: Assignment, user: User, student: Student) -> None:
    """What they type is saved and graded as in a real sitting, and dated to the window."""
    if user.username == _ABSENT or exam.sittings.filter(student=user).exists():
        return
    luck = luck_of(user.username, "exam")
    started_at = exam.opens_at + timedelta(minutes=luck.uniform(0, 8))
    ended_at = started_at + timedelta(minutes=luck.uniform(20, _MINUTES))
    neighbour = User.objects.filter(username=_COPIES_FROM.get(user.username, "")).first()
    own, drafts = problem_set_for(exam, user).attempts.all(), []
    looked_at = {
        one.item_id: one for one in problem_set_for(exam, neighbour or user).attempts.all()
    }
    for attempt in own:
        variant = looked_at[attempt.item_id].variant
        writer = Student.called(neighbour.username) if neighbour else student
        slips = luck_of((neighbour or user).username, "exam", variant.problem.id)
        drafts += [
            Draft(attempt=attempt, step=step, text=text, typed_at=ended_at, saved_at=ended_at)
            for step, text in next(writer.checks(variant.problem, variant.givens, slips)).items()
        ]
    with transaction.atomic():
        Draft.objects.bulk_create(drafts)
        exam.sittings.create(
            student=user,
            started_at=started_at,
            ends_at=started_at + exam.duration,
            saved_at=ended_at,
            submitted_at=ended_at,
        )
        grade_finished(exam)
        Submission.objects.filter(attempt__in=own).update(created_at=ended_at)
        Marking.objects.filter(submission__attempt__in=own).update(created_at=ended_at)
