"""One person's work, for their export. What is theirs to see comes from the pages' own rules."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Q

from accounts.models import User
from courses.assignments.schedule import schedule_for
from courses.models import Assignment
from exams.models import CopyingCase, Entry
from grading.access import whole_attempts
from grading.api.serializers import RegradeNoticeSerializer
from grading.models import Attempt, MarkQuery, Override, ProblemSet, SetAsideChange, Submission
from grading.sheet import sheet_for

_NO_PROBLEMS = "Its problems, and your answers to them, are left out while its pages hide them."
_NO_MARKS = "Its marks, overrides, queries and regrades are left out until they are released."
_SITTING = "added_minutes wrong_codes started_at ends_at reopened_until saved_at submitted_at"
_OVERRIDE = "attempt step points reason is_final created_at"


def fields_of(row: object, names: str) -> dict[str, Any]:
    """Each is named, so that a column added later is not given out unawares."""
    return {name: getattr(row, name) for name in names.split()}


@dataclass(frozen=True)
class Reader:
    person: User
    is_own: bool

    def assignment(self, assignment: Assignment) -> dict[str, Any]:
        schedule, person = schedule_for(assignment, self.person.pk), self.person
        shows_problems = schedule.shows_problems or not self.is_own
        shows_marks = schedule.shows_marks or not self.is_own
        own_set = assignment.problem_sets.filter(student=person).first()
        marked = own_set if shows_marks else None
        extension = assignment.extensions.filter(student=person)
        sitting = assignment.sittings.filter(student=person)
        papers = assignment.papers.filter(Q(printed_for=person) | Q(written_by=person))
        told = fields_of(assignment, "id title kind") | {
            "held_back": [_NO_PROBLEMS] * (not shows_problems) + [_NO_MARKS] * (not shows_marks),
            "extension": extension.values("due_at", "late_until", "granted_at").first(),
            # On paper, its times only tell when staff entered the answers.
            "sitting": None
            if assignment.is_on_paper
            else sitting.values(*_SITTING.split()).first(),
            "papers": [
                {
                    "code": paper.code,
                    "is_printed_for_them": paper.printed_for_id == person.pk,
                    "is_written_by_them": paper.written_by_id == person.pk,
                }
                for paper in (papers if shows_problems else ())
            ],
            "points": marked and marked.points,
            "overrides": self._overrides(marked, shows_problems) if marked else [],
            "queries": _queries(marked, shows_problems) if marked else [],
            "attempts": self.attempts(item__assignment=assignment) if shows_problems else [],
        }
        return told if self.is_own else told | {"for_staff": self._for_staff(assignment, own_set)}

    def attempts(self, **where: Any) -> list[dict[str, Any]]:
        found = whole_attempts().filter(student=self.person, **where)
        return [self._attempt(one) for one in found.order_by("item__position", "pk")]

    def _attempt(self, attempt: Attempt) -> dict[str, Any]:
        sheet = sheet_for(attempt, self.person if self.is_own else User())
        submissions = attempt.submissions.order_by("number").prefetch_related("markings__steps")
        drafts = attempt.drafts.order_by("pk")
        told = fields_of(sheet, "id problem title points out_of") | {
            **fields_of(attempt, "retry created_at solution_seen_at"),
            "givens": [fields_of(row, "name value unit") for row in sheet.givens],
            "steps": [
                fields_of(step, "name number answer tries_used verdict points out_of")
                | {"feedback": str(step.feedback)}
                for step in sheet.steps
            ],
            "submissions": [self._submission(one) for one in submissions],
            "drafts": list(drafts.values("step", "text", "typed_at", "saved_at", "earlier_texts")),
            "late_texts": list(attempt.late_texts.values("step", "text", "typed_at", "arrived_at")),
            "check_keys": list(attempt.check_keys.order_by("pk").values_list("key", flat=True)),
            "regrades": RegradeNoticeSerializer(sheet.regrades, many=True).data,
        }
        return told if self.is_own else told | {"seed": str(attempt.seed)}

    def _submission(self, submission: Submission) -> dict[str, Any]:
        told = fields_of(submission, "number answers created_at")
        told["is_handed_in_by_staff"] = submission.handed_in_by_id is not None
        if not self.is_own:
            step = "step typed verdict credit diagnosis criteria_met feedback"
            told["markings"] = [
                fields_of(marking, "points created_at")
                | {"steps": [fields_of(mark, step) for mark in marking.steps.all()]}
                for marking in sorted(submission.markings.all(), key=lambda one: one.pk)
            ]
        return told

    def _overrides(self, own_set: ProblemSet, shows_steps: bool) -> list[dict[str, Any]]:
        found = Override.objects.filter(Q() if shows_steps else Q(attempt=None))
        rows = list(found.filter(problem_set=own_set).values(*_OVERRIDE.split()))
        if not self.is_own:
            return [dict(row) for row in rows]
        latest = {(row["attempt"], row["step"]): row for row in rows}
        return [dict(row) for row in latest.values() if row["points"] is not None]

    def _for_staff(self, assignment: Assignment, own_set: ProblemSet | None) -> dict[str, Any]:
        """It names no classmate, and holds none of their answers."""
        mine = {"student": self.person}
        cases = CopyingCase.objects.filter(report__assignment=assignment)
        extension = assignment.extensions.filter(**mine).first()
        set_aside = SetAsideChange.objects.filter(problem_set=own_set).order_by("pk")
        sent = self.person.deliveries.filter(column__assignment=assignment)
        return {
            "sent_to_platform": sent.values("points", "status", "reason", "sent_at").first(),
            "extension_reason": extension and extension.reason,
            "acts": list(assignment.acts.filter(**mine).values("deed", "minutes", "what", "at")),
            "entries": [
                fields_of(entry, "number is_withdrawal set_aside created_at")
                | {"paper": entry.paper.code, "answers": self._answers_in(entry)}
                for entry in Entry.objects.filter(paper__assignment=assignment, **mine)
            ],
            "set_aside": list(set_aside.values("title", "told", "regraded", "created_at")),
            "copying": [
                {"by_chance": case.by_chance, "matches": case.evidence["matches"]}
                for case in cases.filter(**mine)
            ],
            "named_as_source": sum(self.person.pk in case.source_ids for case in cases),
        }

    def _answers_in(self, entry: Entry) -> dict[str, str] | None:
        """None if the paper turned out to be a classmate's."""
        return entry.answers if entry.paper.written_by_id in (None, self.person.pk) else None


def _queries(own_set: ProblemSet, shows_steps: bool) -> list[dict[str, Any]]:
    found = MarkQuery.objects.filter(Q() if shows_steps else Q(attempt=None), problem_set=own_set)
    return [
        {
            "attempt": query.attempt_id,
            "step": query.step,
            "messages": list(query.messages.values("is_reply", "text", "created_at")),
        }
        for query in found
    ]
