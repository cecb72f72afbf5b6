"""The empty sheet that staff fill in: a row a paper, and a column a step."""

import codecs
import io

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from courses.errors import Refused
from courses.models import Assignment
from exams.sheets.layout import ABOUT_A_PAPER, Layout
from grading.exports.export import XLSX
from grading.exports.files import csv_file
from solver.sheets.inert import CONTROLS
from solver.sheets.sheet import column_letter

FILE_TYPES = ("xlsx", "csv")
_WIDTHS = (10, 26, 14, 16)
_LEAST_WIDTH = 12

Rows = list[list[str | None]]
"""None where a paper has no such step."""


def template_response(exam: Assignment, file_type: str) -> HttpResponse:
    rows = _rows(exam)
    if file_type == "xlsx":
        data, content_type = _workbook(rows), XLSX
    else:
        written = csv_file([[*row] for row in rows], decimal_comma=exam.course.decimal_comma)
        data, content_type = codecs.BOM_UTF8 + written, "text/csv; charset=utf-8"
    name = f"{slugify(f'{exam.title[:60]} answers')}.{file_type}"
    disposition = content_disposition_header(True, name)
    return HttpResponse(data, content_type, headers={"Content-Disposition": disposition})


def _rows(exam: Assignment) -> Rows:
    papers = list(exam.papers.select_related("printed_for"))
    if not papers:
        raise Refused("no_papers", "This exam has no papers yet. Print them first.")
    papers.sort(key=lambda one: (not one.printed_for, str(one.printed_for).casefold(), one.code))
    ids = dict(exam.course.memberships.values_list("user", "student_id"))
    layout = Layout(exam, papers)
    labels = layout.labels
    rows: Rows = [[*ABOUT_A_PAPER, *map(layout.heading, labels)]]
    for paper in papers:
        who, boxes = paper.printed_for, layout.boxes_on(paper)
        about = [str(who), ids.get(who.pk, "")] if who else ["", ""]
        rows.append([paper.code, *about, "", *("" if label in boxes else None for label in labels)])
    return rows


def _workbook(rows: Rows) -> bytes:
    """Every cell is formatted as text, so that nothing typed becomes a date or a formula."""
    from openpyxl import Workbook  # It is slow to load.
    from openpyxl.styles import Font, PatternFill

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Answers", "C2"
    grey = PatternFill("solid", fgColor="BFBFBF")
    for line, row in enumerate(rows, start=1):
        for column, text in enumerate(row, start=1):
            cell = sheet.cell(line, column, CONTROLS.sub(" ", text) if text else None)
            cell.number_format = "@"
            if text:
                cell.data_type = "s"
            elif text is None:
                cell.fill = grey
    for at, heading in enumerate(rows[0]):
        sheet.cell(1, at + 1).font = Font(name="Calibri", size=11, bold=True)
        whole = sheet.column_dimensions[column_letter(at)]
        whole.width = (
            _WIDTHS[at] if at < len(_WIDTHS) else max(len(heading or "") + 3, _LEAST_WIDTH)
        )
        whole.number_format = "@"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
