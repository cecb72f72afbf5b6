"""Which papers are entered, by whom, and what each has had entered for it."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Case, Exists, OuterRef, Prefetch, Q, QuerySet, Subquery, Value, When
from django.db.models.functions import Coalesce, Lower
from django.shortcuts import get_object_or_404

from accounts.finding import having_words
from accounts.models import User
from courses.access import STAFF
from courses.models import Assignment, Kind, Membership, Role
from exams.access import exam_for
from exams.codes import read_code
from exams.entry.cells import Slot, slots_on
from exams.models import Entry, Paper

STATES = {"waiting": "Not entered", "entered": "Entered", "unused": "Unused"}
"""A paper is waiting while the student whom it was printed for has none entered."""
_SEARCHED = [
    f"{who}__{what}" for who in ("printed_for", "written_by") for what in ("name", "username")
]


def exam_to_enter(user: User, assignment_id: int) -> tuple[Membership, Assignment]:
    return exam_for(user, assignment_id, STAFF, Kind.PAPER_EXAM)


def papers_of(exam: Assignment, words: str = "", state: str = "") -> QuerySet[Any]:
    """By name, and then the spares. Each has its `state`, `points` and `points_pending`."""
    enrolled = exam.course.memberships.filter(role=Role.STUDENT, user=OuterRef("printed_for"))
    wrote = exam.papers.filter(written_by=OuterRef("printed_for"))
    score = exam.problem_sets.filter(student=OuterRef("written_by"))
    found = exam.papers.annotate(
        state=Case(
            When(written_by__isnull=False, then=Value("entered")),
            When(Exists(enrolled) & ~Exists(wrote), then=Value("waiting")),
            default=Value("unused"),
        ),
        points=Subquery(score.values("points")),
        points_pending=Subquery(score.values("points_pending")),
    )
    if words.strip():
        found = found.filter(having_words(words, *_SEARCHED) | Q(code=read_code(words)))
    name, username = (
        Lower(Coalesce(f"written_by__{what}", f"printed_for__{what}")).asc(nulls_last=True)
        for what in ("name", "username")
    )
    entries = Prefetch("entries", Entry.objects.select_related("entered_by", "student"))
    return (
        (found.filter(state=state) if state else found)
        .select_related("printed_for", "written_by")
        .prefetch_related(entries)
        .order_by(name, username, "pk")
    )


def paper_in(exam: Assignment, code: str) -> Paper:
    paper: Paper = get_object_or_404(papers_of(exam), code=read_code(code))
    return paper


@dataclass(frozen=True)
class Revision:
    entry: Entry
    changes: list[tuple[str, str, str]]
    """Each box that differs from the entry before: its label, its old text and its new."""


def history_of(paper: Paper) -> list[Revision]:
    """Newest first."""
    labels = {slot.key: slot.label for slot in slots_on(paper)}
    history: list[Revision] = []
    old: dict[str, str] = {}
    for entry in paper.entries.all():
        new = entry.answers
        keys = [key for key in labels | old | new if old.get(key) != new.get(key)]
        changes = [(labels.get(key, key), old.get(key, ""), new.get(key, "")) for key in keys]
        history.insert(0, Revision(entry, [] if entry.is_withdrawal else changes))
        old = new
    return history


@dataclass(frozen=True)
class Box:
    slot: Slot
    typed: str
    withdrawn: str
    """Its text in an entry that has just been withdrawn."""


def boxes_on(paper: Paper) -> list[Box]:
    *_, before, last = Entry(), Entry(), *paper.entries.all()
    withdrawn = before.answers if last.is_withdrawal else {}
    return [
        Box(slot, last.answers.get(slot.key, ""), withdrawn.get(slot.key, ""))
        for slot in slots_on(paper)
    ]
