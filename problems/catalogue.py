"""Stores problems as versions, and lists those on offer."""

import re
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from django.db.models import Case, F, Q, QuerySet, When

from accounts.models import User
from problems.bundled import bundled_sources
from problems.index import Summary, summary
from problems.models import Bank, Problem, ProblemVersion

_EASIEST_FIRST = Case(When(difficulty="easy", then=0), When(difficulty="hard", then=2), default=1)


@transaction.atomic
def add_version(bank: Bank, source: str, file: str = "problem") -> ProblemVersion:
    """Makes `source` the current version of the problem that it names."""
    definition = summary(source, file)
    defaults = {"chapter": definition.id.partition("/")[0]}
    if bank.is_bundled:
        defaults["family"] = definition.id
    problem, _ = Problem.objects.select_for_update().get_or_create(
        bank=bank, key=definition.id, defaults=defaults
    )
    return offer(problem, source, definition)


def offer(problem: Problem, source: str, definition: Summary, **record: Any) -> ProblemVersion:
    """Makes sound `source` current, as a new version unless it is the last. Hold a lock."""
    history = History(problem, problem.last_version)
    version = history.holding(source, definition, **record)
    ProblemVersion.objects.bulk_create(history.added)
    problem.current = version
    problem.save(update_fields=["current"])
    return version


@dataclass
class History:
    """Numbers a problem's next versions. It stores nothing, so many can be stored at once."""

    problem: Problem
    last: ProblemVersion | None
    added: list[ProblemVersion] = field(default_factory=list)

    def holding(self, source: str, definition: Summary, **record: Any) -> ProblemVersion:
        """The last version if it has this sound text, or else a new one."""
        if self.last and self.last.source == source and self.last.is_checked:
            return self.last
        return self.append(source, definition, **record)

    def append(self, source: str, definition: Summary, **record: Any) -> ProblemVersion:
        self.last = ProblemVersion(
            problem=self.problem,
            number=self.last.number + 1 if self.last else 1,
            source=source,
            title=definition.title,
            points=definition.points,
            kind=definition.kind,
            difficulty=definition.difficulty,
            tags=definition.tags,
            **record,
        )
        self.added.append(self.last)
        return self.last


@transaction.atomic
def store_bundled_bank() -> None:
    """Brings the database up to the bundled files. Work already set keeps its versions."""
    bank, _ = Bank.objects.get_or_create(key=Bank.BUNDLED, defaults={"title": "Pitchline"})
    stored = dict(bank.problems.values_list("key", "current__source"))
    sources = bundled_sources()
    for key, source in sources.items():
        if stored.get(key) != source:
            add_version(bank, source, key)
    bank.problems.exclude(key__in=sources).update(current=None)


def banks_open_to(user: User) -> QuerySet[Bank]:
    shared = user.bank_shares.values("bank")
    return Bank.objects.filter(Q(key=Bank.BUNDLED) | Q(owner=user) | Q(pk__in=shared))


def closed_to(user: User) -> QuerySet[Problem]:
    """What would be the key to their homework or exam in a course where they are a student.

    It reaches up to courses through the user, so that no list of problems can leave it out.
    """
    released = user.sittings.filter(
        graded_at__isnull=False,
        assignment__marks_released_at__isnull=False,
        assignment__solutions_released_at__isnull=False,
    )
    solved = user.attempts.filter(
        Q(solution_seen_at__isnull=False) | Q(item__assignment__in=released.values("assignment")),
        item__isnull=False,
    )
    homework = (
        user.memberships.filter(role="student", course__assignments__published_at__isnull=False)
        .annotate(item=F("course__assignments__items"))
        .exclude(item__in=solved.values("item"))
        .values("course__assignments__items__version__problem__family")
    )
    return Problem.objects.filter(family__in=homework).exclude(bank__owner=user)


def offered_versions() -> QuerySet[ProblemVersion]:
    """The bundled bank's."""
    return _listed(ProblemVersion.objects.filter(current_of__bank__key=Bank.BUNDLED))


def versions_open_to(user: User) -> QuerySet[ProblemVersion]:
    """What an instructor may set. Two of them may have the same id, in different banks."""
    current = ProblemVersion.objects.filter(current_of__bank__in=banks_open_to(user))
    return _listed(current.exclude(problem__in=closed_to(user))).select_related("problem__bank")


def _listed(versions: QuerySet[ProblemVersion]) -> QuerySet[ProblemVersion]:
    return (
        versions.select_related("problem")
        .defer("source")
        .order_by("problem__chapter", "kind", _EASIEST_FIRST, "title", "pk")
    )


def chapters() -> list[str]:
    return sorted(set(offered_versions().values_list("problem__chapter", flat=True)))


def chapter_title(chapter: str) -> str:
    """The hyphen after a lone letter stays, as in V-belts."""
    return re.sub(r"(?<=\w\w)-", " ", chapter).capitalize()
