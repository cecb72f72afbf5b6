"""Stores problems as versions, and lists those on offer."""

from django.db import transaction
from django.db.models import QuerySet

from problems.bundled import bundled_files
from problems.models import Bank, Problem, ProblemVersion
from solver.decoding import read_text
from solver.loading import MOST_BYTES, load_problem


@transaction.atomic
def add_version(bank: Bank, source: str, file: str = "problem") -> ProblemVersion:
    """Makes `source` the current version of the problem that it names."""
    definition = load_problem(source, file)
    problem, _ = Problem.objects.select_for_update().get_or_create(
        bank=bank, key=definition.id, defaults={"chapter": definition.chapter}
    )
    version = problem.versions.order_by("number").last()
    if version is None or version.source != source:
        version = problem.versions.create(
            number=version.number + 1 if version else 1,
            source=source,
            title=definition.title,
            points=definition.points,
        )
    problem.current = version
    problem.save(update_fields=["current"])
    return version


@transaction.atomic
def store_bundled_bank() -> None:
    """Brings the database up to the bundled files. Work already set keeps its versions."""
    bank, _ = Bank.objects.get_or_create(key=Bank.BUNDLED, defaults={"title": "Pitchline"})
    stored = dict(bank.problems.values_list("key", "current__source"))
    files = bundled_files()
    for key, path in files.items():
        source = read_text(path, most_bytes=MOST_BYTES)
        if stored.get(key) != source:
            add_version(bank, source, str(path))
    bank.problems.exclude(key__in=files).update(current=None)


def offered_versions() -> QuerySet[ProblemVersion]:
    return (
        ProblemVersion.objects.filter(current_of__bank__key=Bank.BUNDLED)
        .select_related("problem")
        .order_by("problem__chapter", "title")
    )


def chapters() -> list[str]:
    return sorted(set(offered_versions().values_list("problem__chapter", flat=True)))


def chapter_title(chapter: str) -> str:
    return chapter.replace("-", " ").capitalize()
