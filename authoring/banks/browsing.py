"""Lists and searches problems. A problem is listed by what its draft says."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.db.models import (
    Case,
    Count,
    Exists,
    F,
    JSONField,
    OuterRef,
    Q,
    QuerySet,
    Subquery,
    Value,
    When,
)
from django.db.models.functions import Coalesce

from accounts.models import User
from authoring.access import banks_to_edit, banks_to_read
from problems.models import Bank, Problem, ProblemVersion

KINDS = ("calculation", "concept", "written")
DIFFICULTIES = ("easy", "medium", "hard")
STATES = ("published", "draft", "withdrawn")
_MOST_WORDS = 10


@dataclass(frozen=True)
class Listing:
    problem: Problem
    title: str
    kind: str
    difficulty: str
    tags: list[str]
    state: str
    version: int | None
    """The number of the one on offer."""
    has_changes: bool
    """Whether the draft has moved on from what was last published."""


def bank_label(bank: Bank, reader: User) -> str:
    """Two people's banks may have the same title."""
    whose = "bundled" if bank.is_bundled else bank.owner
    return bank.title if bank.owner_id == reader.pk else f"{bank} ({whose})"


def banks_of(user: User) -> list[Bank]:
    """Their own, those shared with them, then the bundled one. Each has `size` and `role`."""
    listed = Q(problems__draft__isnull=False) | Q(problems__current__isnull=False)
    role = Case(
        When(owner=user, then=Value("owner")),
        When(pk__in=banks_to_edit(user).values("pk"), then=Value("editor")),
        default=Value("reader"),
    )
    banks = banks_to_read(user).annotate(size=Count("problems", filter=listed), role=role)
    return sorted(
        banks, key=lambda it: (it.is_bundled, it.owner_id != user.pk, it.title.casefold())
    )


def listings(problems: QuerySet[Problem]) -> list[Listing]:
    checked = ProblemVersion.objects.filter(problem=OuterRef("pk"), is_checked=True)
    last = Subquery(checked.order_by("-number").values("source")[:1])
    rows = (
        problems.exclude(draft=None, current=None)
        .select_related("bank__owner")
        .annotate(
            title=Coalesce("draft__title", "current__title"),
            kind=Coalesce("draft__kind", "current__kind"),
            difficulty=Coalesce("draft__difficulty", "current__difficulty"),
            tags=Coalesce("draft__tags", "current__tags", output_field=JSONField()),
            number=F("current__number"),
            was_published=Exists(checked),
            is_as_published=Q(draft__source=Coalesce("current__source", last)),
        )
    )
    found = [
        Listing(
            row,
            row.title,
            row.kind,
            row.difficulty,
            row.tags,
            state="published" if row.number else "withdrawn" if row.was_published else "draft",
            version=row.number,
            has_changes=row.is_as_published is False,
        )
        for row in rows
    ]
    return sorted(found, key=_own_work_first)


def listing_of(problem: Problem) -> Listing:
    found = listings(Problem.objects.filter(pk=problem.pk))
    if found:
        return found[0]
    last = problem.versions.latest("number")  # An upgrade took it out of the bundled bank.
    return Listing(
        problem, last.title, last.kind, last.difficulty, last.tags, "withdrawn", None, False
    )


def _own_work_first(one: Listing) -> tuple[bool, str, str, int]:
    return one.problem.bank.is_bundled, one.problem.chapter, one.title.casefold(), one.problem.pk


def search(problems: QuerySet[Problem], asked: Mapping[str, str]) -> list[Listing]:
    """Every word of `q` is somewhere in the text. Those that have them in the title come first."""
    words = asked.get("q", "").split()[:_MOST_WORDS]
    for word in words:
        problems = problems.filter(
            Q(draft__source__icontains=word)
            | Q(current__source__icontains=word)
            | Q(draft__title__icontains=word)
            | Q(key__icontains=word)
        )
    found = [one for one in listings(problems) if _fits(one, asked)]
    return sorted(found, key=lambda it: sum(w.casefold() not in it.title.casefold() for w in words))


def _fits(one: Listing, asked: Mapping[str, str]) -> bool:
    has = {
        "chapter": [one.problem.chapter],
        "kind": [one.kind],
        "difficulty": [one.difficulty],
        "state": [one.state],
        "tag": tags_in([one]),
    }
    return all(asked[name].casefold() in has[name] for name in has if asked.get(name))


def tags_in(listed: Iterable[Listing]) -> list[str]:
    return sorted({tag.casefold() for one in listed for tag in one.tags})


def chapters_in(problems: QuerySet[Problem]) -> list[str]:
    return sorted(set(problems.values_list("chapter", flat=True)))
