"""An attempt's submissions, as one person may see them."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Prefetch, QuerySet

from accounts.models import User
from grading.models import Attempt, Marking, Submission
from grading.terms import terms_of


@dataclass(frozen=True)
class SubmissionRow:
    number: int
    created_at: datetime
    answers: dict[str, str]
    verdicts: dict[str, str] | None


class History:
    """`viewer` is the attempt's student, or staff."""

    def __init__(self, attempt: Attempt, viewer: User) -> None:
        terms, is_own = terms_of(attempt), viewer.pk == attempt.student_id
        self._attempt = attempt
        self._shows_marks = terms.shows_marks or not is_own
        self._is_own_exam = terms.is_exam and is_own

    def submissions(self) -> QuerySet[Submission]:
        found = self._attempt.submissions.order_by("number")
        if self._is_own_exam:
            # An earlier script may be from a paper that was entered under the wrong name.
            stands = self._attempt.marking if self._shows_marks else None
            found = found.filter(pk=stands.submission_id) if stands else found.none()
        markings = Marking.objects.order_by("-pk").prefetch_related("steps")
        return found.prefetch_related(Prefetch("markings", markings))

    def row(self, submission: Submission) -> SubmissionRow:
        latest = next(iter(submission.markings.all()), None)
        verdicts = None
        if latest and self._shows_marks:
            by_step = {mark.step: mark.verdict for mark in latest.steps.all()}
            asked = self._attempt.variant.problem.asked
            verdicts = {name: by_step[name] for name in asked if name in by_step}
        return SubmissionRow(submission.number, submission.created_at, submission.answers, verdicts)
