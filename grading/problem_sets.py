"""Publishing an assignment, and giving each student their own set."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from random import Random, SystemRandom

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem
from courses.people.members import students_of
from database.compiled import compiled
from grading.drawing import Taken, fresh_attempt
from grading.models import Attempt, ProblemSet
from jobs.models import Job
from jobs.running import start_job

DRAW_SETS = "draw-problem-sets"
_AT_A_TIME, _SECONDS_AT_A_TIME = 50, 2
"""Students whose sets are stored together, unless drawing them is slow."""
_MOST_REPEATS = 10
"""Once so many students have found no unused variant, a problem has too few left to look for."""


@transaction.atomic
def publish(assignment: Assignment) -> None:
    """Publishing again only restarts a drawing that failed."""
    stored = locked(assignment)
    if stored.drawing and stored.drawing.status != Job.Status.FAILED:
        return
    if not stored.published_at and stored.due_at < timezone.now():
        raise Refused("past_due", "Its due date has passed. Change that before you publish it.")
    stored.published_at = stored.published_at or timezone.now()
    stored.drawing = start_job(
        DRAW_SETS, total=students_of(stored.course).count(), assignment_id=stored.pk
    )
    stored.save(update_fields=["published_at", "drawing"])


@compiled
def _drawn_for(assignment_id: int, student_id: int) -> QuerySet[ProblemSet]:
    return ProblemSet.objects.filter(assignment=assignment_id, student=student_id)


def problem_set_for(assignment: Assignment, student: User) -> ProblemSet:
    """Drawn now if need be. The worker and the student may both ask, and get the same set."""
    if existing := _drawn_for.first(assignment.pk, student.pk):
        existing.assignment = assignment
        return existing
    own = student.attempts.all()
    attempts = [
        _drawn(item, student.pk, own, item.attempts.all())
        for item in drawn_items(assignment, SystemRandom())
    ]
    return _store(assignment, {student.pk: attempts})[0]


def drawing_of(assignment: Assignment) -> Iterator[tuple[int, int]]:
    """Draws a set for each student who has none, and yields its progress."""
    student_ids = list(students_of(assignment.course).values_list("pk", flat=True))
    has_set = set(assignment.problem_sets.values_list("student", flat=True))
    waiting, total = [pk for pk in student_ids if pk not in has_set], len(student_ids)
    taken = _fingerprints(Attempt.objects.filter(item__assignment=assignment), "item")
    repeats: Counter[int] = Counter()
    yield total - len(waiting), total
    while waiting:
        own = _fingerprints(Attempt.objects.filter(student__in=waiting[-_AT_A_TIME:]), "student")
        drawn: dict[int, list[Attempt]] = {}
        report_by = time.monotonic() + _SECONDS_AT_A_TIME
        while waiting and len(drawn) < _AT_A_TIME and time.monotonic() < report_by:
            student_id = waiting.pop()
            drawn[student_id] = []
            for item in drawn_items(assignment, SystemRandom()):
                classmates = taken[item.pk] if repeats[item.pk] < _MOST_REPEATS else set()
                attempt = _drawn(item, student_id, own[student_id], classmates)
                repeats[item.pk] += attempt.fingerprint in classmates
                classmates.add(attempt.fingerprint)
                drawn[student_id].append(attempt)
        _store(assignment, drawn)
        yield total - len(waiting), total


def _fingerprints(attempts: QuerySet[Attempt], by: str) -> defaultdict[int, set[str]]:
    found = defaultdict(set)
    for key, fingerprint in attempts.values_list(by, "fingerprint"):
        found[key].add(fingerprint)
    return found


def _drawn(item: AssignmentItem, student_id: int, *to_avoid: Taken) -> Attempt:
    attempt = fresh_attempt(item.assignment.course, student_id, item.version, *to_avoid)
    attempt.item = item
    return attempt


@transaction.atomic
def _store(assignment: Assignment, drawn: Mapping[int, list[Attempt]]) -> list[ProblemSet]:
    """Drawing came first, so that other writers do not wait for it. The first set stored stays."""
    sets, new = [], []
    for student_id in sorted(drawn):
        problem_set, is_new = assignment.problem_sets.get_or_create(student_id=student_id)
        sets.append(problem_set)
        for attempt in drawn[student_id] if is_new else ():
            attempt.problem_set = problem_set
            new.append(attempt)
    Attempt.objects.bulk_create(new)
    return sets


def drawn_items(assignment: Assignment, chance: Random) -> list[AssignmentItem]:
    """The fixed problems and a draw from each pool, in the assignment's order."""
    drawn = [item for part in assignment.parts for item in chance.sample(part, part[0].draw)]
    return sorted(drawn, key=lambda item: item.position)
