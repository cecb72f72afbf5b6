"""A few papers, or their key, as one PDF."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.dateformat import format as date_text
from django.utils.text import Truncator

from courses.assignments.schedule import exam_schedule
from courses.models import Assignment, Membership
from exams.printing.setting.engine import pdf_of, unprintable
from exams.printing.setting.keys import key_data
from exams.printing.setting.papers import points_text, problem_data
from exams.printing.setting.prose import Setter, breakable
from exams.printing.setting.tables import table_data
from grading.models import Attempt

_PAGE_SIZES = {"a4": "a4", "letter": "us-letter"}
_LONGEST_NAME = 70
Warn = Callable[[str], None]


@dataclass(frozen=True)
class Copy:
    code: str
    member: Membership | None
    """None on a spare."""
    attempts: Sequence[Attempt]


def papers_pdf(exam: Assignment, copies: Sequence[Copy], page_size: str, warn: Warn) -> bytes:
    tables: list[dict[str, Any]] = []
    known: dict[Any, int] = {}

    def index_of(attempt: Attempt, name: str) -> int:
        """Each table is sent once, though many papers and several problems have it."""
        table, notation = attempt.variant.problem.tables[name], attempt.variant.notation
        if (table, notation) not in known:
            data = table_data(table, notation, Setter(table.title, warn))
            if data not in tables:
                tables.append(data)
            known[table, notation] = tables.index(data)
        return known[table, notation]

    papers = []
    for copy in copies:
        numbers: dict[int, int] = {}
        problems = []
        for attempt in copy.attempts:
            problem = attempt.variant.problem
            own = dict.fromkeys(index_of(attempt, name) for name in problem.tables)
            data = problem_data(attempt, Setter(problem.title, warn), hides_unit=exam.require_unit)
            data["tables"] = sorted(numbers.setdefault(one, len(numbers) + 1) for one in own)
            problems.append(data)
        papers.append(_whose(copy, warn) | _terms(exam, copy))
        papers[-1] |= {"problems": problems, "tables": [*numbers]}
    said = {"papers": papers, "tables": tables, "require_unit": exam.require_unit}
    return _pdf("papers", exam, page_size, said, warn)


def key_pdf(exam: Assignment, copies: Sequence[Copy], page_size: str, warn: Warn) -> bytes:
    def problems(copy: Copy) -> list[dict[str, Any]]:
        return [key_data(one, Setter(one.variant.problem.title, warn)) for one in copy.attempts]

    papers = [_whose(copy, warn) | {"problems": problems(copy)} for copy in copies]
    return _pdf("key", exam, page_size, {"papers": papers}, warn)


def _pdf(
    template: str, exam: Assignment, page_size: str, said: dict[str, Any], warn: Warn
) -> bytes:
    titles = {"course": breakable(exam.course.title), "title": breakable(exam.title)}
    pdf, lacking = pdf_of(template, said | titles | {"page_size": _PAGE_SIZES[page_size]})
    for character in lacking:
        warn(f"No font has “{character}” (U+{ord(character):04X}), so it prints as an empty box.")
    return pdf


def _whose(copy: Copy, warn: Warn) -> dict[str, Any]:
    if (member := copy.member) is None:
        return {"code": copy.code, "name": None}
    name, username = " ".join(member.user.name.split()), member.user.username
    if unprintable(name):
        warn(f"No font can print the name {name}, so paper {copy.code} says {username} instead.")
        name = ""
    details = [f"ID {member.student_id}"] if member.student_id else [username] * bool(name)
    details += [member.section.name] if member.section else []
    return {"code": copy.code, "name": _brief(name or username), "details": [*map(_brief, details)]}


def _brief(text: str) -> str:
    """The head of a page shrinks to one line, and must stay legible."""
    return Truncator(" ".join(text.split())).chars(_LONGEST_NAME)


def _terms(exam: Assignment, copy: Copy) -> dict[str, Any]:
    notation = copy.attempts[0].variant.notation
    schedule = exam_schedule(exam, copy.member, None)
    first, last = (one.astimezone(exam.course.zone).date() for one in (exam.opens_at, exam.due_at))
    minutes = math.ceil(round(schedule.duration.total_seconds() / 60, 6))
    facts = [date_text(first, "j F Y")] if first == last else []
    facts += [f"Time allowed: {minutes} minutes"] if exam.duration_minutes else []
    facts.append(points_text(sum(one.out_of for one in copy.attempts), notation))
    return {"facts": facts, "decimal_comma": notation.decimal_comma}
