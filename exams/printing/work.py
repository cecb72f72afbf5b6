"""The job that prints. Each batch is stored as it is set, so a killed worker loses one at most."""

import re
import time
import unicodedata
from collections.abc import Iterator
from itertools import chain, islice

from django.db import transaction
from django.db.models import F

from courses.errors import Refused
from courses.models import Assignment, Membership
from exams.models import Paper, PrintedFile, Printing
from exams.papers import attempts_on, ensure_papers
from exams.printing.joining import Piece, ending, next_piece
from exams.printing.printings import (
    Holds,
    basis_of,
    printed_ids,
    spare_count,
    start_turn,
    wanted_papers,
)
from exams.printing.setting.batches import Copy, key_pdf, papers_pdf
from exams.printing.setting.engine import CannotSet
from grading.problem_sets import drawing_of
from jobs.running import JobFailed
from solver.errors import SolverError

TURN_SECONDS = 5.0
"""A site may have one worker. After this long, other jobs, such as grading, get their turn."""
PAGES_A_BATCH = 100
_DRAWS_AT_A_TIME = 200
MOST_WARNINGS = 200


def print_for_a_turn(printing_id: int, turn: int) -> Iterator[tuple[int, int]]:
    """Progress counts each paper twice: once for itself, and once for its key."""
    mine = Printing.objects.filter(pk=printing_id, turn=turn)
    if (printing := mine.first()) is None:
        return
    until = time.monotonic() + TURN_SECONDS
    try:
        for done, total in chain(_choose_papers(printing), _fill_files(printing)):
            yield done, total
            if time.monotonic() > until:
                with transaction.atomic():
                    if mine.select_for_update().first():
                        start_turn(printing, done, total)
                return
    except (Refused, SolverError, CannotSet) as error:
        raise JobFailed(f"The exam could not be printed. {error}") from error


def _choose_papers(printing: Printing) -> Iterator[tuple[int, int]]:
    if printing.paper_ids is not None:
        return
    exam = printing.assignment
    # `ensure_papers` would do all this at once, but for too long to be silent.
    for _ in islice(drawing_of(exam), 1, None):  # A turn must not end before any work.
        yield 0, 0
    at_a_time = max(1, _DRAWS_AT_A_TIME // exam.items.count())
    while (spares := spare_count(exam)) < printing.spares:
        ensure_papers(exam, min(printing.spares, spares + at_a_time))
        yield 0, 0
    ensure_papers(exam)
    members, left_out = _members(exam), printed_ids(exam) if printing.only_new else set()
    papers = [one for one in wanted_papers(exam).defer("problems") if one.pk not in left_out]
    if not papers:
        raise Refused("nothing_to_print", "There are no papers to print.")
    papers.sort(key=lambda paper: _place(members.get(paper.printed_for_id)))
    unchosen = Printing.objects.filter(pk=printing.pk, paper_ids__isnull=True)
    unchosen.update(paper_ids=[paper.pk for paper in papers])
    printing.refresh_from_db(fields=["paper_ids"])


def _members(exam: Assignment, papers: list[Paper] | None = None) -> dict[int | None, Membership]:
    members = exam.course.memberships.select_related("user", "section")
    if papers is not None:
        members = members.filter(user__in=[paper.printed_for_id for paper in papers])
    return {member.user_id: member for member in members}


def _place(member: Membership | None) -> tuple[int, str, str]:
    """By section and name. Then come students in no section, and then the spares."""
    if member is None:
        return 2, "", ""
    if member.section is None:
        return 1, "", _sortable(str(member.user))
    return 0, _sortable(member.section.name), _sortable(str(member.user))


def _sortable(text: str) -> str:
    """Émile goes with the Es, and Section 2 before Section 10."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), bare)


def _fill_files(printing: Printing) -> Iterator[tuple[int, int]]:
    exam, count = printing.assignment, len(printing.paper_ids or ())
    for before, holds in enumerate(Holds):
        # The basis is read before the problems are, so a regrade between them marks the file.
        file, _ = printing.files.get_or_create(
            holds=holds, defaults={"basis": basis_of(exam, holds)}
        )
        while not file.is_whole:
            if file.papers < count:
                _add_batch(file, printing)
            else:
                _finish(file, printing)
            file.refresh_from_db()
            yield before * count + file.papers, len(Holds) * count
    if not printing.only_new:
        exam.printings.filter(pk__lt=printing.pk).delete()


def _add_batch(file: PrintedFile, printing: Printing) -> None:
    exam = Assignment.objects.select_related("course").get(pk=printing.assignment_id)
    # The first paper goes alone, to learn how long one is.
    size = max(1, PAGES_A_BATCH * file.papers // max(1, file.pages))
    ids = (printing.paper_ids or [])[file.papers :][:size]
    papers = sorted(exam.papers.filter(pk__in=ids), key=lambda paper: ids.index(paper.pk))
    members, warnings = _members(exam, papers), dict.fromkeys(file.warnings)
    copies = [Copy(paper.code, _member_on(paper, members), attempts_on(paper)) for paper in papers]
    pdf_of = papers_pdf if file.holds == Holds.PAPERS else key_pdf
    pdf = pdf_of(exam, copies, printing.page_size, warnings.setdefault)
    piece = next_piece(pdf, file.size, file.objects_used)
    _append(file, piece, papers=file.papers + len(ids), warnings=[*warnings][:MOST_WARNINGS])


def _member_on(paper: Paper, members: dict[int | None, Membership]) -> Membership | None:
    """One who has left the course since is still named."""
    return members.get(paper.printed_for_id) or (
        Membership(user=paper.printed_for) if paper.printed_for else None
    )


def _finish(file: PrintedFile, printing: Printing) -> None:
    pieces = list(file.parts.values_list("offsets", flat=True))
    title = f"{printing.assignment.title}: {file.holds}"
    _append(file, ending(pieces, file.size, file.pages, title), is_whole=True)


@transaction.atomic
def _append(file: PrintedFile, piece: Piece, **changes: object) -> None:
    """Does nothing if another worker, given up for dead, has added this part."""
    if PrintedFile.objects.filter(pk=file.pk, size=file.size).update(
        size=F("size") + len(piece.content),
        pages=F("pages") + piece.pages,
        objects_used=F("objects_used") + len(piece.offsets),
        **changes,
    ):
        file.parts.create(start=file.size, offsets=piece.offsets, content=piece.content)
