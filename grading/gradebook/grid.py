"""The gradebook's rows as HTML. A template takes most of a second over those of a large class."""

from collections.abc import Sequence
from functools import cache
from html import escape

from django.urls import reverse
from django.utils.safestring import SafeString

from courses.models import Assignment, Course, Membership
from grading.gradebook.rows import Cell, Row
from solver.numbers import number_text

_OVERRIDE = '<span class="flag">*<span class="unseen"> with an override</span></span>'


def rows_html(rows: Sequence[Row], assignments: Sequence[Assignment], course: Course) -> SafeString:
    """What people have typed goes in through `_heading` alone, which escapes it."""
    records = {
        one.pk: reverse("student-record", args=[one.pk, 0]).removesuffix("0/")
        for one in assignments
    }
    latest = next((records[one.pk] for one in reversed(assignments) if one.has_opened), None)

    @cache
    def shown(points: float) -> str:
        return number_text(round(points, 2), decimal_comma=course.decimal_comma)

    def cell_html(cell: Cell, student_id: int) -> str:
        if cell.points is None:
            return "<td></td>"
        link = f'<a href="{records[cell.column_id]}{student_id}/">{shown(cell.points)}</a>'
        flags = _OVERRIDE if cell.has_override else ""
        if cell.points_pending:
            pending = shown(cell.points_pending)
            unit = "point" if pending == "1" else "points"
            flags += f'<span class="pending">{pending} {unit} to mark</span>'
        return f"<td>{link}{flags}</td>"

    def row_html(row: Row) -> str:
        student_id = row.member.user_id
        cells = "".join([cell_html(cell, student_id) for cell in row.cells])
        total = "" if row.total is None else f"<b>{shown(row.total)}</b>"
        return f"<tr>{_heading(row.member, latest)}{cells}<td>{total}</td></tr>"

    return SafeString("\n".join(map(row_html, rows)))


def _heading(member: Membership, records: str | None) -> str:
    name = escape(str(member.user))
    link = f'<a href="{records}{member.user_id}/">{name}</a>' if records else name
    known_by = member.student_id or member.user.username
    below = escape(f"{known_by} · {member.section}" if member.section else known_by)
    return f'<th scope="row">{link} <span class="help">{below}</span></th>'


def means_of(rows: Sequence[Row]) -> list[float | None]:
    """Of each column, and then of the totals, over the students who have a score there."""
    table = ([*(cell.points for cell in row.cells), row.total] for row in rows)
    columns = ([it for it in column if it is not None] for column in zip(*table, strict=True))
    return [sum(scores) / len(scores) if scores else None for scores in columns]
