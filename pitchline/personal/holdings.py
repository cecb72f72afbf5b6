"""Every column that refers to a person. A test fails if one is missing here."""

from typing import Any

from django.apps import apps
from django.db.models import QuerySet

from accounts.models import User

THEIRS = {
    "courses.Membership.user": "Places in courses, with IDs and extra time",
    "grading.ProblemSet.student": "Scores, with their overrides and queries",
    "grading.Attempt.student": "Problems, with every answer, draft and mark",
    "courses.Extension.student": "Extensions and make-ups",
    "courses.Sitting.student": "Sittings of exams",
    "courses.ExamAct.student": "Lines in exams’ records",
    "exams.CopyingCase.student": "Signs of copying in their scripts",
    "courses.Origin.user": "The record of which course made the account",
    "lms.Identity.user": "Ties to their accounts on learning platforms",
    "lms.Delivery.student": "Records of scores sent to learning platforms",
    "lms.Listing.user": "Records of being on a learning platform’s roster",
    "accounts.ApiToken.user": "API tokens",
    "accounts.SignInLink.user": "Sign-in links for them",
    "accounts.SignInLink.issued_by": "Unused sign-in links that they made",
    "courses.Invitation.issued_by": "Unused invitations that they made",
    "problems.BankShare.user": "Shares in colleagues’ banks",
    "authoring.BankImport.user": "Uploads of problems",
}
"""These rows are deleted with the account."""

DONE_FOR_OTHERS = {
    "written_marks": "grading.Marking.marked_by",
    "hand_ins": "grading.Submission.handed_in_by",
    "overrides": "grading.Override.made_by",
    "replies": "grading.QueryMessage.author",
    "regrades": "grading.Regrade.made_by",
    "changes_set_aside": "grading.SetAsideChange.made_by",
    "extensions": "courses.Extension.granted_by",
    "exam_acts": "courses.ExamAct.by",
    "paper_entries": "exams.Entry.entered_by",
    "answer_sheets": "exams.AnswerSheet.uploaded_by",
    "problem_drafts": "problems.ProblemDraft.saved_by",
}
"""These stay, and pass to a stand-in. An empty column would not do: a marking or a submission
with nobody's name on it is the student's own, and is scored and regraded as such."""

ONE_BY_ONE = {
    "problems.Bank.owner",
    "exams.Paper.printed_for",
    "exams.Paper.written_by",
    "exams.Entry.student",
}
"""Each has its own rule in `erasing` or `traces`."""


def rows_at(column: str, person: User) -> QuerySet[Any]:
    model, field = column.rsplit(".", 1)
    rows: QuerySet[Any] = apps.get_model(model)._default_manager.filter(**{field: person})
    return rows


def done_for_others(person: User) -> dict[str, int]:
    found = {name: rows_at(column, person) for name, column in DONE_FOR_OTHERS.items()}
    found["replies"] = found["replies"].filter(is_reply=True)
    return {name: count for name, rows in found.items() if (count := rows.count())}
