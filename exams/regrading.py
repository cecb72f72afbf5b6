"""Tells a regrade of the givens on spare and unused papers, which no attempt holds."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Q
from django.dispatch import receiver

from courses.models import AssignmentItem
from exams.models import Paper
from grading.regrades.fitting import givens_wanted


@receiver(givens_wanted)
def _on_spares(item: AssignmentItem, **_: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    papers = Paper.objects.filter(assignment=item.assignment_id)
    # A paper whose student wrote another is as good as a spare.
    is_spare = Q(printed_for=None) | Q(printed_for__in=papers.values("written_by"))
    for paper in papers.filter(is_spare, written_by=None).iterator():
        for problem in paper.problems:
            if problem["item"] == item.pk:
                yield f"spare paper {paper.code}", problem["givens"]
