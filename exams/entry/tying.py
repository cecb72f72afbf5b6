"""Makes a student's problem set the paper that they wrote. The caller locks the exam."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Assignment, Sitting
from exams.models import Paper
from exams.papers import attempts_on
from grading.gradebook.audit import keep_changes
from grading.models import Attempt, MarkQuery, Override, ProblemSet
from grading.scores import lock_attempts, rescore_sets

MARKED_ON_PAPER = "Marked on the paper."
"""The reason of an override that stands for points which were entered."""

Ties = Mapping[int, Paper]
"""By student id."""


def attempts_of(exam: Assignment, student_ids: Collection[int]) -> dict[int, list[Attempt]]:
    found = Attempt.objects.filter(item__assignment=exam, student__in=student_ids)
    by_student = defaultdict(list)
    for attempt in found.order_by("item__position"):
        by_student[attempt.student_id].append(attempt)
    return by_student


def overridden(attempts: Iterable[Attempt] | QuerySet[Attempt]) -> set[int]:
    """The students on whose steps an override stands, other than points that were entered."""
    found = Override.objects.filter(attempt__in=attempts).select_related("problem_set")
    latest = {(one.attempt_id, one.step): one for one in found}
    return {
        one.problem_set.student_id
        for one in latest.values()
        if one.points is not None and one.reason != MARKED_ON_PAPER
    }


def overrides_in_the_way(exam: Assignment, ties: Ties) -> set[int]:
    """The students who would lose an override with the unwritten paper that it is on."""
    unwritten = Attempt.objects.filter(item__assignment=exam, student__in=ties, marking=None)
    own = attempts_of(exam, overridden(unwritten))
    return {who for who in own if ties[who].written_by_id or not _are_on(ties[who], own[who])}


def tie(exam: Assignment, ties: Ties) -> dict[int, list[str]]:
    """An entered paper takes its marks along. Returns what was set aside, by student id."""
    ties = {who: paper for who, paper in ties.items() if paper.written_by_id != who}
    moving = {paper.written_by_id for paper in ties.values() if paper.written_by_id}
    _sit(exam, ties, leaving=moving - set(ties))
    own = attempts_of(exam, moving | set(ties))
    lock_attempts([attempt.pk for attempts in own.values() for attempt in attempts])
    carried = {who: own.pop(one.written_by_id) for who, one in ties.items() if one.written_by_id}
    # All let go before any is taken up, since two students may be exchanging papers.
    loose = [attempt.pk for attempts in carried.values() for attempt in attempts]
    _keep_queries(loose)
    Attempt.objects.filter(pk__in=loose).update(problem_set=None, item=None)
    Paper.objects.filter(assignment=exam, written_by__in=moving).update(written_by=None)
    set_aside = {}
    for who, paper in ties.items():
        if who in carried or not _are_on(paper, own[who]):
            set_aside[who] = _replace(exam, who, own[who], carried.get(who) or attempts_on(paper))
        if paper.written_by_id and paper.written_by_id not in ties:
            _give_back(exam, paper.written_by_id, paper, [])
        paper.written_by_id = who
    Paper.objects.bulk_update(ties.values(), ["written_by"])
    return set_aside


def untie(exam: Assignment, paper: Paper, student_id: int) -> list[str]:
    """Leaves the student as one who has not sat the exam. Returns what was set aside."""
    _sit(exam, (), leaving=[student_id])
    own = attempts_of(exam, [student_id])[student_id]
    lock_attempts([attempt.pk for attempt in own])
    paper.written_by = None
    paper.save(update_fields=["written_by"])
    return _give_back(exam, student_id, paper, own)


def _are_on(paper: Paper, attempts: list[Attempt]) -> bool:
    printed = [(problem["item"], problem["seed"]) for problem in paper.problems]
    return printed == [(attempt.item_id, attempt.seed) for attempt in attempts]


def _give_back(exam: Assignment, student_id: int, lost: Paper, old: list[Attempt]) -> list[str]:
    own = exam.papers.filter(printed_for=student_id).first()
    return _replace(exam, student_id, old, attempts_on(own or lost))


def _replace(
    exam: Assignment, student_id: int, old: list[Attempt], new: list[Attempt]
) -> list[str]:
    problem_set, _ = ProblemSet.objects.get_or_create(assignment=exam, student_id=student_id)
    said = [
        f"{change.target.title}: {change.points_after or 0:g} points from {change.by}, "
        f"{change.at:%Y-%m-%d %H:%M} UTC. {change.reason}".strip()
        for change in keep_changes(problem_set, old)
    ]
    _keep_queries([attempt.pk for attempt in old])
    Attempt.objects.filter(pk__in=[attempt.pk for attempt in old]).delete()
    for attempt in new:
        attempt.student_id, attempt.problem_set = student_id, problem_set
        attempt.save(update_fields=["student", "problem_set", "item"] if attempt.pk else None)
    Override.objects.filter(attempt__in=new).update(problem_set=problem_set)
    rescore_sets([problem_set.pk])
    return said


def _keep_queries(attempt_ids: list[int]) -> None:
    """What a student asked stays theirs, as a query on their whole score."""
    for query in MarkQuery.objects.filter(attempt__in=attempt_ids):
        whole, _ = MarkQuery.objects.get_or_create(
            problem_set_id=query.problem_set_id, attempt=None, defaults={"state": query.state}
        )
        if query.state == MarkQuery.State.OPEN:
            whole.state = query.state
            whole.save()
        query.messages.update(query=whole)
        query.delete()


def _sit(exam: Assignment, student_ids: Collection[int], leaving: Collection[int]) -> None:
    times = ("started_at", "ends_at", "submitted_at", "graded_at")
    new = (Sitting(assignment=exam, student_id=who) for who in student_ids)
    Sitting.objects.bulk_create(new, ignore_conflicts=True)
    exam.sittings.filter(student__in=student_ids).update(**dict.fromkeys(times, timezone.now()))
    exam.sittings.filter(student__in=leaving).update(**dict.fromkeys(times))
