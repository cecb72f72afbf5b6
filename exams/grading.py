"""Grades the saved answers of each sitting that is over, however it ended."""

from collections.abc import Collection, Iterator

from django.db import connection
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Assignment, Sitting
from courses.models.sittings import taking_answers
from database.turns import atomic_in_turn
from grading.models import Attempt, Draft, ProblemSet
from grading.scripts import Scripts, hand_in, mark_ahead
from jobs.models import Job
from jobs.outages import will_pass
from jobs.running import start_job

GRADE = "grade-sittings"
_AT_A_TIME, _WHILE_OTHERS_WAIT = 20, 4
"""Sittings. On SQLite, the saves of those who are still writing wait while a batch is stored."""


class NotGraded(Exception):
    """Every other script is graded. The cause is one of these students' faults."""

    def __init__(self, student_ids: Collection[int]) -> None:
        super().__init__(f"The scripts of users {sorted(student_ids)} could not be graded.")
        self.student_ids = student_ids


def ungraded() -> QuerySet[Sitting]:
    started = Sitting.objects.filter(graded_at=None, started_at__isnull=False)
    return started.exclude(taking_answers(timezone.now()))


def start_grading() -> None:
    """Each sweep calls it, so an exam that ended while no worker ran is graded when one does."""
    under_way = Job.objects.filter(kind=GRADE, status__in=[Job.Status.QUEUED, Job.Status.RUNNING])
    waiting = set(ungraded().values_list("assignment", flat=True))
    for exam_id in waiting - {job.arguments["assignment_id"] for job in under_way}:
        start_job(GRADE, assignment_id=exam_id)


def grade_finished(exam: Assignment) -> None:
    for _ in grading_of(exam.pk):
        pass


def grading_of(assignment_id: int) -> Iterator[tuple[int, int]]:
    waiting = ungraded().filter(assignment=assignment_id).order_by("pk")
    student_ids = list(waiting.values_list("student", flat=True))
    writing = Sitting.objects.filter(taking_answers(timezone.now()))
    size = _WHILE_OTHERS_WAIT if connection.vendor == "sqlite" and writing.exists() else _AT_A_TIME
    faults: dict[int, Exception] = {}
    for start in range(0, len(student_ids), size):
        batch = student_ids[start : start + size]
        if _fault_in_grading(assignment_id, batch):
            for student_id in batch:  # One script must not hold up the rest of the class.
                if fault := _fault_in_grading(assignment_id, [student_id]):
                    faults[student_id] = fault
        yield start + len(batch), len(student_ids)
    if faults:
        raise NotGraded(list(faults)) from faults[max(faults)]


def _fault_in_grading(assignment_id: int, student_ids: Collection[int]) -> Exception | None:
    try:
        _grade(assignment_id, student_ids)
    except Exception as error:
        if will_pass(error):
            raise
        return error
    return None


def _grade(assignment_id: int, student_ids: Collection[int]) -> None:
    ahead = mark_ahead(_saved_answers(assignment_id, student_ids))
    with atomic_in_turn():
        # Asked again under the lock: one may have been reopened, or graded by another worker.
        still = ungraded().filter(assignment=assignment_id, student__in=student_ids)
        locked = dict(still.select_for_update().order_by("pk").values_list("pk", "student"))
        hand_in(_saved_answers(assignment_id, locked.values()), ahead=ahead)
        Sitting.objects.filter(pk__in=locked).update(graded_at=timezone.now())


def _saved_answers(assignment_id: int, student_ids: Collection[int]) -> Scripts:
    sets = ProblemSet.objects.filter(assignment=assignment_id, student__in=student_ids)
    attempt_ids = Attempt.objects.filter(problem_set__in=sets).values_list("pk", flat=True)
    scripts: dict[int, dict[str, str]] = {pk: {} for pk in attempt_ids}
    drafts = Draft.objects.filter(attempt__in=scripts).values_list("attempt", "step", "text")
    for attempt_id, step, text in drafts:
        scripts[attempt_id][step] = text
    return scripts
