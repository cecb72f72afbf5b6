"""Tells a regrade of the givens on spare papers, which no attempt holds until one is entered."""

from collections.abc import Iterator
from typing import Any

from django.dispatch import receiver

from courses.models import AssignmentItem
from exams.models import Paper
from grading.regrades.fitting import givens_wanted


@receiver(givens_wanted)
def _on_spares(item: AssignmentItem, **_: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    spares = Paper.objects.filter(assignment=item.assignment_id, printed_for=None, written_by=None)
    for paper in spares.iterator():
        for problem in paper.problems:
            if problem["item"] == item.pk:
                yield f"spare paper {paper.code}", problem["givens"]
