"""The record of text that came too late to count."""

from collections import Counter
from datetime import datetime

from django.db.models import QuerySet

from courses.models import Assignment
from database.compiled import compiled
from exams.models import LateText
from exams.models.late import missed_texts

MOST_LATE = 10
"""For one box. Past this, each new text takes the place of the last."""


def keep_late(attempt_id: int, step: str, text: str, typed_at: datetime, now: datetime) -> None:
    box = {"attempt_id": attempt_id, "step": step}
    if missed_texts().filter(**box, text=text).exists():
        return
    for last in LateText.objects.filter(**box)[MOST_LATE - 1 :]:
        last.delete()
    LateText.objects.create(**box, text=text, typed_at=typed_at, arrived_at=now)


def late_counts(exam: Assignment) -> Counter[int]:
    """By student id, how many boxes have text that missed the end."""
    found = missed_texts().filter(attempt__problem_set__assignment=exam).order_by()
    boxes = found.values_list("attempt__student", "attempt", "step").distinct()
    return Counter(student_id for student_id, _, _ in boxes)


def latest_missed(exam_id: int, student_id: int) -> dict[tuple[int, str], LateText]:
    """By attempt id and step."""
    return {(one.attempt_id, one.step): one for one in _missed(exam_id, student_id)}


@compiled
def _missed(exam_id: int, student_id: int) -> QuerySet[LateText]:
    own = {"attempt__problem_set__assignment": exam_id, "attempt__student": student_id}
    return missed_texts().filter(**own).order_by("typed_at", "pk")
