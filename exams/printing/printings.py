"""Starting to print an exam, and what has been printed."""

import json
from hashlib import blake2b

from django.db import transaction
from django.db.models import Q, QuerySet

from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment
from courses.people.members import students_of
from exams.models import Paper, PrintedFile, Printing
from jobs.running import start_job

PRINT = "print-papers"
Holds = PrintedFile.Holds


def printings_of(exam: Assignment) -> QuerySet[Printing]:
    return exam.printings.select_related("job").prefetch_related("files")


@transaction.atomic
def start_printing(exam: Assignment, page_size: str, spares: int, only_new: bool) -> Printing:
    if not locked(exam).published_at:
        raise Refused("not_published", "Publish the exam before you print it.")
    _refuse_if_under_way(exam)
    more_spares = spares > spare_count(exam)
    if only_new and not (more_spares or unprinted_count(exam)):
        raise Refused("nothing_to_print", "Every paper has been printed. Ask for more spares.")
    if not (more_spares or spare_count(exam) or students_of(exam.course).exists()):
        raise Refused("nothing_to_print", "The course has no students yet. Ask for some spares.")
    exam.printings.exclude(pk__in=_with_papers(exam)).delete()  # Those that failed.
    printing = exam.printings.create(page_size=page_size, spares=spares, only_new=only_new)
    start_turn(printing)
    return printing


@transaction.atomic
def remake_key(printing: Printing) -> None:
    locked(printing.assignment)
    _refuse_if_under_way(printing.assignment)
    if not _with_papers(printing.assignment).filter(pk=printing.pk).exists():
        raise Refused("no_papers", "These papers were never finished. Print the exam again.")
    printing.refresh_from_db(fields=["turn"])
    printing.files.filter(holds=Holds.KEY).delete()
    start_turn(printing)


def start_turn(printing: Printing, done: int = 0, total: int = 0) -> None:
    """Call it in a transaction, so that the job is not sent before the printing names it."""
    printing.turn += 1
    printing.job = start_job(PRINT, total=total, printing_id=printing.pk, turn=printing.turn)
    printing.job.done = done
    printing.job.save(update_fields=["done"])
    printing.save(update_fields=["job", "turn"])


def _refuse_if_under_way(exam: Assignment) -> None:
    if any(printing.is_under_way for printing in exam.printings.select_related("job")):
        raise Refused("printing_under_way", "The exam is being printed. Wait for that to finish.")


def _with_papers(exam: Assignment) -> QuerySet[Printing]:
    return exam.printings.filter(files__holds=Holds.PAPERS, files__is_whole=True)


def printed_ids(exam: Assignment) -> set[int]:
    return {one for printing in _with_papers(exam) for one in printing.paper_ids or ()}


def wanted_papers(exam: Assignment) -> QuerySet[Paper]:
    """Not those of students who have left the course."""
    return exam.papers.filter(Q(printed_for=None) | Q(printed_for__in=students_of(exam.course)))


def spare_count(exam: Assignment) -> int:
    return exam.papers.filter(printed_for=None).count()


def unprinted_count(exam: Assignment) -> int:
    """Papers that no file holds, with those that newcomers have yet to be given."""
    served = {who for pair in exam.papers.values_list("printed_for", "written_by") for who in pair}
    newcomers = set(students_of(exam.course).values_list("pk", flat=True)) - served
    unprinted = set(wanted_papers(exam).values_list("pk", flat=True)) - printed_ids(exam)
    return len(newcomers) + len(unprinted)


def basis_of(exam: Assignment, holds: str) -> str:
    """It changes when the file would say something else about the exam."""
    items = exam.items.order_by("position")
    said: list[object] = [exam.title, exam.final_answers_only]
    if holds == Holds.KEY:
        said += items.values_list()  # Whatever a regrade changes, it changes there.
    else:
        said += [exam.require_unit, exam.duration_minutes, exam.opens_at.timestamp()]
        said += items.values_list("version", "points")
    return blake2b(json.dumps(said, sort_keys=True).encode(), digest_size=16).hexdigest()


def is_outdated(file: PrintedFile) -> bool:
    return file.basis != basis_of(file.printing.assignment, file.holds)
