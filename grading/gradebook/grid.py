"""The gradebook's cells as HTML. A template takes about a second over those of a large class."""

from collections.abc import Sequence
from functools import cache

from django.urls import reverse
from django.utils.safestring import SafeString

from courses.models import Assignment, Course
from grading.gradebook.rows import Cell, Row
from solver.numbers import number_text

_OVERRIDE = '<span class="flag">*<span class="unseen"> with an override</span></span>'


def cells_of(rows: Sequence[Row], assignments: Sequence[Assignment], course: Course) -> list[str]:
    """For each row. Only numbers and our own addresses go in, so nothing needs escaping."""
    records = {
        one.pk: reverse("student-record", args=[one.pk, 0]).removesuffix("0/")
        for one in assignments
    }

    @cache
    def shown(points: float) -> str:
        return number_text(round(points, 2), decimal_comma=course.decimal_comma)

    def html(cell: Cell, student_id: int) -> str:
        if cell.points is None:
            return "<td></td>"
        link = f'<a href="{records[cell.column_id]}{student_id}/">{shown(cell.points)}</a>'
        flags = _OVERRIDE if cell.has_override else ""
        if cell.points_pending:
            pending = shown(cell.points_pending)
            unit = "point" if pending == "1" else "points"
            flags += f'<span class="pending">{pending} {unit} to mark</span>'
        return f"<td>{link}{flags}</td>"

    return [
        SafeString("".join([html(cell, row.member.user_id) for cell in row.cells])) for row in rows
    ]


def means_of(rows: Sequence[Row]) -> list[float | None]:
    """Of each column, and then of the totals, over the students who have a score there."""
    table = ([*(cell.points for cell in row.cells), row.total] for row in rows)
    columns = ([it for it in column if it is not None] for column in zip(*table, strict=True))
    return [sum(scores) / len(scores) if scores else None for scores in columns]
