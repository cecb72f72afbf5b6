"""What a student is told once their sitting is over. It names no problem."""

from dataclasses import dataclass
from datetime import datetime

from courses.models import Assignment, Sitting
from exams.online.late import latest_missed
from exams.online.sheets import attempts_in


@dataclass(frozen=True)
class MissedAnswer:
    problem: int
    step: int
    text: str
    arrived_at: datetime


@dataclass(frozen=True)
class Receipt:
    steps: int
    saved: int
    missed: list[MissedAnswer]


def receipt_of(exam: Assignment, sitting: Sitting) -> Receipt:
    late = latest_missed(exam.pk, sitting.student_id)
    steps, saved, missed = 0, 0, []
    for number, attempt in enumerate(attempts_in(exam, sitting.student_id), start=1):
        problem = attempt.variant.problem
        filled = {draft.step for draft in attempt.drafts.all() if draft.text.strip()}
        steps, saved = steps + len(problem.asked), saved + len(filled & problem.asked.keys())
        missed += [
            MissedAnswer(number, problem.numbers[name], one.text, one.arrived_at)
            for name in problem.asked
            if (one := late.get((attempt.pk, name)))
        ]
    return Receipt(steps, saved, missed)
