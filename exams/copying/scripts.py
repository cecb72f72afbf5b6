"""Reads an assignment's scripts for the detector. Nothing here writes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import blake2b
from typing import NamedTuple

from django.db.models import QuerySet

from courses.models import Assignment, AssignmentItem, Kind
from exams.copying.work import Work
from exams.papers import attempts_on
from grading.insights.cohort import Cohort
from grading.marking import Mark, Verdict
from grading.models import Attempt, StepMark


class Holder(NamedTuple):
    """Whose variants these are: a student's, or those of a paper that nobody handed in."""

    student_id: int | None = None
    paper: str | None = None


@dataclass(frozen=True, eq=False)
class StoredWork(Work):
    marking_id: int | None = None


Scripts = dict[Holder, dict[int, StoredWork]]


def work_on(item: AssignmentItem) -> Iterator[tuple[Holder, StoredWork]]:
    attempts = list(_attempts(item.assignment).filter(item=item).order_by("pk"))
    marks = defaultdict[int | None, dict[str, Mark]](dict)
    # Markings never change, so these go with the attempts just read whatever has happened since.
    for start in range(0, len(attempts), 500):
        markings = [attempt.marking_id for attempt in attempts[start : start + 500]]
        rows = StepMark.objects.filter(marking__in=markings).values_list(
            "marking", "step", "verdict", "value", "diagnosis"
        )
        for marking, step, verdict, value, diagnosis in rows:
            number = float(value) if isinstance(value, int) else value  # JSON may drop the point.
            marks[marking][step] = Mark(Verdict(verdict), value=number, diagnosis=diagnosis)
    for attempt in attempts:
        attempt.item, attempt.version = item, item.version
        variant = attempt.variant
        own = marks[attempt.marking_id]
        yield (
            Holder(attempt.student_id),
            StoredWork(variant.problem, variant.givens, own, attempt.marking_id),
        )


def unused_papers(exam: Assignment) -> Scripts:
    """Spares, and papers whose owners wrote on another. An absent student's is their own set."""
    writers = exam.papers.exclude(written_by=None).values("written_by")
    unused = exam.papers.filter(written_by=None)
    return {
        Holder(paper=paper.code): {
            attempt.item.position: StoredWork(attempt.variant.problem, attempt.variant.givens)
            for attempt in attempts_on(paper)
            if attempt.item
        }
        for paper in unused.filter(printed_for=None) | unused.filter(printed_for__in=writers)
    }


def stamp_of(assignment: Assignment) -> str:
    """It changes when a script is handed in, entered again or regraded."""
    marked = _attempts(assignment).exclude(marking=None).order_by("pk")
    state = (
        list(marked.values_list("marking", "fingerprint")),
        list(assignment.items.order_by("pk").values_list("version", "tolerances", "voided")),
    )
    return blake2b(repr(state).encode(), digest_size=16).hexdigest()


def _attempts(assignment: Assignment) -> QuerySet[Attempt]:
    """Those that count. Nobody has seen the variants of an online exam that was not started."""
    attempts = Cohort(assignment.course).best_attempts([assignment])
    if assignment.kind == Kind.ONLINE_EXAM:
        started = assignment.sittings.exclude(started_at=None).values("student")
        return attempts.filter(student__in=started)
    return attempts
