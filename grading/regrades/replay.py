"""Marks an attempt's work again, as if the key had been right from the start."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from courses.models.assignments import FeedbackRelease
from grading.marking import Mark, Verdict
from grading.marking.record import SLIPS
from grading.marking.tries import Answer, after_check, after_hand_in, is_better
from grading.models import Attempt, Marking, StepMark, Submission
from grading.terms import policy_of
from solver.problem import Problem
from solver.questions import Written

Answers = Mapping[str, Answer]
_NONE = Answer()


class Entry(NamedTuple):
    """A marking."""

    submission: Submission
    answers: Answers
    marked_by_id: int | None
    is_replayed: bool = True
    is_superseded: bool = False


def records_of(attempts: Sequence[Attempt], *, is_exam: bool) -> dict[int, list[Entry]]:
    """Each attempt's markings in order, in two queries. Of an exam, only the one that counts."""
    if is_exam:
        found = Marking.objects.filter(pk__in=[one.marking_id for one in attempts])
    else:
        found = Marking.objects.filter(submission__attempt__in=[one.pk for one in attempts])
    markings = list(found.select_related("submission").order_by("pk"))
    answers: dict[int, dict[str, Answer]] = defaultdict(dict)
    rows = StepMark.objects.filter(marking__in=found.values("pk")).values_list(
        "marking", "step", "typed", "tries", "criteria_met", *Mark._fields
    )
    for marking_id, step, typed, tries, met, verdict, *mark in rows:
        answers[marking_id][step] = Answer(typed, tries, Mark(Verdict(verdict), *mark), tuple(met))
    records: dict[int, list[Entry]] = {one.pk: [] for one in attempts}
    for one in markings:
        states = one.regrade_id is not None, one.superseded_by_id is not None
        entry = Entry(one.submission, answers[one.pk], one.marked_by_id, *states)
        records[one.submission.attempt_id].append(entry)
    return records


def replayed(attempt: Attempt, record: Sequence[Entry]) -> list[Entry]:
    """The markings that `attempt.variant` gives for the work in `record`."""
    if not record:
        return []
    if attempt.assignment and attempt.assignment.is_exam:
        problem, givens, last = attempt.variant.problem, attempt.variant.givens, record[-1]
        # Not the last submission's texts: a marker who takes in writing submits one step alone.
        script = {name: answer.typed for name, answer in last.answers.items()}
        answers = after_hand_in(problem, givens, last.answers, script, policy_of(attempt))
        return [Entry(last.submission, answers, last.marked_by_id)]
    return list(_checks(attempt, record))


def _checks(attempt: Attempt, record: Sequence[Entry]) -> Iterator[Entry]:
    problem, givens, policy = attempt.variant.problem, attempt.variant.givens, policy_of(attempt)
    release = attempt.assignment and attempt.assignment.feedback_release
    written = {name for name, step in problem.asked.items() if isinstance(step, Written)}
    told: Answers = {}
    latest: Answers = {}
    counted: Answers = {}
    for entry in record:
        if not entry.is_replayed:
            sent = {} if entry.marked_by_id else entry.submission.answers
            texts = {
                name: text
                for name, text in sent.items()
                if name not in written and text != told.get(name, _NONE).typed
            }
            # No key bears on writing, and a person may have marked it.
            writing = {name: entry.answers.get(name, _NONE) for name in written}
            latest = after_check(problem, givens, {**latest, **writing}, texts, policy)
            if release == FeedbackRelease.AT_ONCE:
                counted = _with_answers_given_up(problem, latest, counted, told, texts)
            else:
                counted = latest
            yield Entry(entry.submission, counted, entry.marked_by_id)
        told = entry.answers


def _with_answers_given_up(
    problem: Problem, latest: Answers, counted: Answers, told: Answers, texts: Mapping[str, str]
) -> Answers:
    """A sound answer stands if the student changed it only after being told that it was not."""
    restored = {}
    for name, held in counted.items():
        seen = told.get(name, _NONE)
        knew = name in texts and seen.typed == held.typed and not is_better(held.mark, seen.mark)
        was_better = is_better(held.mark, latest[name].mark)
        if was_better and not knew and not isinstance(problem.asked[name], Written):
            restored[name] = held
    if not restored:
        return latest
    # What they went on to work from the changed answer was no slip of theirs.
    slips = {name for name, one in latest.items() if one.mark.verdict in SLIPS}
    slips -= {*restored, *problem.voided}
    excused = {
        name: replace(one, mark=one.mark._replace(credit=1.0))
        for name, one in latest.items()
        if one.mark.verdict is Verdict.CARRIED and slips.isdisjoint(problem.ancestors[name])
    }
    return {**latest, **excused, **restored}
