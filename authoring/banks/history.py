"""A problem's texts: its versions and its draft."""

from dataclasses import dataclass

from django.http import Http404

from accounts.models import User
from authoring.drafts import draft_of, save_draft
from problems.models import Problem, ProblemDraft, ProblemVersion

DRAFT = "draft"


@dataclass(frozen=True)
class Text:
    which: str
    """`DRAFT`, or a version's number."""
    source: str
    title: str
    is_checked: bool = False

    def __str__(self) -> str:
        return "the draft" if self.which == DRAFT else f"version {self.which}"


def text_of(problem: Problem, which: str = "") -> Text:
    """With none named, it is the current version, or else the draft."""
    if which == DRAFT or not (which or problem.current):
        draft = draft_of(problem)
        return Text(DRAFT, draft.source, draft.title)
    version = version_of(problem, which) if which or not problem.current else problem.current
    return Text(str(version.number), version.source, version.title, version.is_checked)


def version_of(problem: Problem, number: str | int) -> ProblemVersion:
    try:
        return problem.versions.get(number=int(number))
    except (ValueError, ProblemVersion.DoesNotExist):
        raise Http404 from None


def restore_version(problem: Problem, user: User, number: int, *, revision: int) -> ProblemDraft:
    """Into the draft. What is on offer stays until that is published."""
    return save_draft(problem, user, version_of(problem, number).source, revision=revision)
