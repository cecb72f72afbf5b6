"""Makes the papers of an exam on paper, and tells what is on one."""

from collections import Counter
from collections.abc import Iterable
from random import SystemRandom
from typing import Any

from django.db import transaction
from django.db.models import prefetch_related_objects

from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem
from courses.people.members import students_of
from exams.codes import new_code, read_code
from exams.models import Paper
from grading.drawing import drawn_attempt
from grading.models import Attempt
from grading.problem_sets import drawing_of, drawn_items

__all__ = ["DRAWN", "MOST_SPARES", "attempts_on", "ensure_papers", "read_code"]

MOST_SPARES = 1000
DRAWN = ("seed", "givens", "fingerprint", "decimal_comma")
"""What a paper keeps of each attempt, besides its item."""
_MOST_DRAWS = 20

Problems = list[dict[str, Any]]


def ensure_papers(exam: Assignment, spares: int = 0) -> list[Paper]:
    """Adds what is missing for each student to have a paper, and for there to be `spares` in all.

    Returns every paper of the exam, oldest first.
    """
    if not exam.is_on_paper or exam.published_at is None:
        raise Refused("not_published", "Only a published exam on paper has papers.")
    if spares > MOST_SPARES:
        raise Refused("too_many_spares", f"An exam can have at most {MOST_SPARES:,} spares.")
    prefetch_related_objects([exam], "items__version", "items__pool")
    for _ in drawing_of(exam):
        pass
    # Drawing comes first, so that other writers do not wait for it.
    drawn = _draw_spares(exam, spares - exam.papers.filter(printed_for=None).count())
    with transaction.atomic():
        locked(exam)
        missing = max(0, spares - exam.papers.filter(printed_for=None).count())
        new = [Paper(printed_for_id=who, problems=own) for who, own in _unprinted(exam).items()]
        new += [Paper(problems=problems) for problems in drawn[:missing]]
        taken = set(exam.papers.values_list("code", flat=True))
        for paper in new:
            while not paper.code or paper.code in taken:
                paper.code = new_code()
            taken.add(paper.code)
            paper.assignment = exam
        Paper.objects.bulk_create(new, batch_size=500)
    return list(exam.papers.select_related("printed_for"))


def attempts_on(paper: Paper) -> list[Attempt]:
    """Unsaved, in order. Papers that come from one `exam.papers` read its items only once."""
    exam = paper.assignment
    prefetch_related_objects([exam], "items__version")
    items = {item.pk: item for item in exam.items.all()}
    return [
        Attempt(
            course_id=exam.course_id,
            item=items[problem["item"]],
            version=items[problem["item"]].version,
            **{name: problem[name] for name in DRAWN},
        )
        for problem in paper.problems
    ]


def _unprinted(exam: Assignment) -> dict[int, Problems]:
    """The problems of each student who has had no paper printed, and has written no other."""
    served = {who for pair in exam.papers.values_list("printed_for", "written_by") for who in pair}
    own: dict[int, Problems] = {
        who: []
        for who in students_of(exam.course).values_list("pk", flat=True)
        if who not in served
    }
    if own:
        attempts = Attempt.objects.filter(item__assignment=exam).order_by("item__position")
        for row in attempts.values("student", "item", *DRAWN).iterator():
            own.get(row.pop("student"), []).append(row)
    return {who: problems for who, problems in own.items() if problems}


def _draw_spares(exam: Assignment, count: int) -> list[Problems]:
    if count <= 0:
        return []
    taken = Counter(
        Attempt.objects.filter(item__assignment=exam).values_list("fingerprint", flat=True)
    )
    spares: Iterable[Problems] = exam.papers.filter(printed_for=None).values_list(
        "problems", flat=True
    )
    taken.update(problem["fingerprint"] for problems in spares for problem in problems)
    chance = SystemRandom()
    return [[_draw(exam, item, taken) for item in drawn_items(exam, chance)] for _ in range(count)]


def _draw(exam: Assignment, item: AssignmentItem, taken: Counter[str]) -> dict[str, Any]:
    """Where variants run short, the one that fewest others have."""
    candidates = []
    for _ in range(_MOST_DRAWS if item.version.definition.varies else 1):
        candidates.append(drawn_attempt(exam.course, 0, item.version))
        if not taken[candidates[-1].fingerprint]:
            break
    attempt = min(candidates, key=lambda candidate: taken[candidate.fingerprint])
    taken[attempt.fingerprint] += 1
    return {"item": item.pk} | {name: getattr(attempt, name) for name in DRAWN}
