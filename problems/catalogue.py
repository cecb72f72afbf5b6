"""Stores problems as versions, and lists those on offer."""

import re

from django.db import transaction
from django.db.models import Case, QuerySet, When

from problems.bundled import bundled_sources
from problems.index import summary
from problems.models import Bank, Problem, ProblemVersion

_EASIEST_FIRST = Case(When(difficulty="easy", then=0), When(difficulty="hard", then=2), default=1)


@transaction.atomic
def add_version(bank: Bank, source: str, file: str = "problem") -> ProblemVersion:
    """Makes `source` the current version of the problem that it names."""
    definition = summary(source, file)
    problem, _ = Problem.objects.select_for_update().get_or_create(
        bank=bank, key=definition.id, defaults={"chapter": definition.id.partition("/")[0]}
    )
    version = problem.versions.order_by("number").last()
    if version is None or version.source != source:
        version = problem.versions.create(
            number=version.number + 1 if version else 1,
            source=source,
            title=definition.title,
            points=definition.points,
            kind=definition.kind,
            difficulty=definition.difficulty,
            tags=definition.tags,
        )
    problem.current = version
    problem.save(update_fields=["current"])
    return version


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


def offered_versions() -> QuerySet[ProblemVersion]:
    return (
        ProblemVersion.objects.filter(current_of__bank__key=Bank.BUNDLED)
        .select_related("problem")
        .defer("source")
        .order_by("problem__chapter", "kind", _EASIEST_FIRST, "title")
    )


def chapters() -> list[str]:
    return sorted(set(offered_versions().values_list("problem__chapter", flat=True)))


def chapter_title(chapter: str) -> str:
    """The hyphen after a lone letter stays, as in V-belts."""
    return re.sub(r"(?<=\w\w)-", " ", chapter).capitalize()
