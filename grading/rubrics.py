"""Staff mark a written answer by its rubric."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from django.db import transaction

from accounts.models import User
from courses.errors import Refused
from grading.answering import last_submission, locked, standing_answers, store_marking
from grading.boxes import Box, boxes_of, storable
from grading.drafts import not_within, version_of
from grading.marking import Verdict
from grading.marking.questions import MOST_WRITTEN, mark_by_rubric
from grading.marking.tries import Answer, after_check
from grading.models import Attempt
from grading.terms import Terms, terms_of
from solver.questions import Written

MOST_COMMENT = 5000
"""Characters."""


@dataclass(frozen=True)
class Markable:
    text: str
    origin: str
    is_cut: bool = False


def markable_texts(terms: Terms, standing: Answer, box: Box) -> list[Markable]:
    """The text handed in and, once the student can hand in no more, those that were only saved."""
    if terms.schedule and terms.schedule.awaits_grading:
        return []
    texts = {"The text handed in": standing.typed} if standing.tries else {}
    if terms.is_over:
        texts["The text never handed in"] = box.text
        texts |= {f"Earlier text {n}": one.text for n, one in enumerate(box.earlier_texts, start=1)}
    found: dict[str, Markable] = {}
    for origin, whole in texts.items():
        if text := whole.strip()[:MOST_WRITTEN].strip():
            found.setdefault(text, Markable(text, origin, is_cut=text != whole.strip()))
    return list(found.values())


def mark_version(standing: Answer) -> str:
    """Names the mark that a person gave. Empty if nobody has."""
    if not standing.tries or standing.mark.verdict is Verdict.PENDING:
        return ""
    return version_of(f"{standing.criteria_met}{standing.mark.feedback}{standing.typed}")


def has_writing_not_handed_in(attempt: Attempt) -> bool:
    """Whether a step with no mark has saved text that staff could mark."""
    terms, answers = terms_of(attempt), standing_answers(attempt)
    unmarked = {
        name: answers[name]
        for name, step in attempt.variant.problem.asked.items()
        if isinstance(step, Written) and not mark_version(answers[name])
    }
    return any(
        one.text != answers[name].mark.value
        for name, box in boxes_of(attempt, unmarked).items()
        for one in markable_texts(terms, answers[name], box)
    )


@transaction.atomic
def mark_written(
    attempt: Attempt,
    step: Written,
    marker: User,
    *,
    answer: str,
    criteria_met: Collection[int],
    comment: str = "",
    replaces: str = "",
) -> Attempt:
    """`answer` is the text that the marker read, and `replaces` the version of the mark they saw.

    Criteria are numbered from 1.
    """
    attempt, comment = locked(attempt), storable(step, comment).strip()
    answers, text = standing_answers(attempt), storable(step, answer).strip()
    standing = answers[step.name]
    if len(comment) > MOST_COMMENT:
        cause = f"a comment may have at most {MOST_COMMENT:,} characters"
        raise Refused("not_markable", f"Nothing was marked: {cause}.")
    if not all(1 <= number <= len(step.rubric) for number in criteria_met):
        cause = f"the criteria are numbered from 1 to {len(step.rubric)}"
        raise Refused("not_markable", f"Nothing was marked: {cause}.")
    box = boxes_of(attempt, {step.name: standing})[step.name]
    texts = [one.text for one in markable_texts(terms_of(attempt), standing, box)]
    if not texts:
        raise Refused("not_markable", "Nothing was marked: no answer has been handed in.")
    if text not in texts:
        raise Refused(
            "out_of_date",
            "Nothing was marked: the student has changed this answer. Read the new text first.",
        )
    mark, met = mark_by_rubric(step, text, criteria_met, comment), tuple(sorted(set(criteria_met)))
    if (mark, met) == (standing.mark, standing.criteria_met):
        return attempt
    if mark_version(standing) not in ("", replaces):
        raise Refused(
            "already_marked",
            "Your mark was not saved: this answer has been marked since you opened it. "
            "Read that mark, then save again to replace it.",
        )
    if text != standing.mark.value:
        answers = _hand_in(attempt, step, text, answers, marker)
    answers[step.name] = replace(answers[step.name], mark=mark, criteria_met=met)
    store_marking(attempt, attempt.submissions.latest("number"), answers, marker)
    return attempt


def _hand_in(
    attempt: Attempt, step: Written, text: str, before: dict[str, Answer], marker: User
) -> dict[str, Answer]:
    """Stores what the student's own Hand in would have, so that a replay needs no special case."""
    variant, terms, texts = attempt.variant, terms_of(attempt), {step.name: text}
    answers = after_check(variant.problem, variant.givens, before, texts, terms.policy)
    if terms.is_exam:  # Each of its submissions is a whole script.
        texts = {name: answer.typed for name, answer in answers.items()}
    submission = attempt.submissions.create(
        number=last_submission(attempt) + 1, answers=texts, handed_in_by=marker
    )
    store_marking(attempt, submission, answers)
    # The text that counted until now must stay in sight, so that the marker can go back to it.
    on_paper = {"text": before[step.name].typed, "typed_at": submission.created_at}
    draft, _ = attempt.drafts.get_or_create(step=step.name, defaults=on_paper)
    draft.earlier_texts = not_within(draft.text, [*draft.earlier_texts, before[step.name].typed])
    draft.save()
    return answers
