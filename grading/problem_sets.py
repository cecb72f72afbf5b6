"""Publishing an assignment, and giving each student their own set."""

from random import Random, SystemRandom

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem
from courses.people.members import students_of
from grading.drawing import fresh_attempt
from grading.models import ProblemSet
from jobs.models import Job
from jobs.running import start_job

DRAW_SETS = "draw-problem-sets"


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


def problem_set_for(assignment: Assignment, student: User) -> ProblemSet:
    """Drawn now if need be. The worker and the student may both ask, and get the same set."""
    if existing := assignment.problem_sets.filter(student=student).first():
        return existing
    attempts = []
    for item in drawn_items(assignment, SystemRandom()):
        to_avoid = (student.attempts.all(), item.attempts.all())
        attempt = fresh_attempt(assignment.course, student.pk, item.version, *to_avoid)
        attempt.item = item
        attempts.append(attempt)
    # Drawing came first, so that other writers do not wait for it.
    with transaction.atomic():
        problem_set, is_new = assignment.problem_sets.get_or_create(student=student)
        if is_new:
            problem_set.attempts.add(*attempts, bulk=False)
    return problem_set


def drawn_items(assignment: Assignment, chance: Random) -> list[AssignmentItem]:
    """The fixed problems and a draw from each pool, in the assignment's order."""
    drawn = [item for part in assignment.parts for item in chance.sample(part, part[0].draw)]
    return sorted(drawn, key=lambda item: item.position)
