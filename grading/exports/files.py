"""Rows as the bytes of a file, in which no text can act as a formula."""

import csv
import io

from grading.exports.layouts import Rows, Value, plain_number
from solver.sheets.inert import CONTROLS, inert
from solver.sheets.sheet import column_letter

_WIDEST = 40


def csv_file(rows: Rows, *, decimal_comma: bool = False, quotes_all: bool = False) -> bytes:
    def written(value: Value) -> str:
        if value is None or isinstance(value, str):
            return inert(value or "")
        return plain_number(value).replace(".", "," if decimal_comma else ".")

    text = io.StringIO()
    csv.writer(
        text,
        delimiter=";" if decimal_comma else ",",
        quoting=csv.QUOTE_ALL if quotes_all else csv.QUOTE_MINIMAL,
    ).writerows(map(written, row) for row in rows)
    return text.getvalue().encode()


def workbook_file(rows: Rows) -> bytes:
    from openpyxl import Workbook  # It is slow to load.
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Gradebook", "B2"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and value:
                cell = sheet.cell(line, column, CONTROLS.sub(" ", value))
                # Text now, and still text once someone has edited the cell.
                cell.data_type, cell.number_format = "s", "@"
            elif isinstance(value, int | float):
                sheet.cell(line, column, round(value, 2))
    for at, values in enumerate(zip(*rows, strict=True)):
        sheet.cell(1, at + 1).font = Font(name="Calibri", size=11, bold=True)
        width = max(len(value) for value in values if isinstance(value, str))
        sheet.column_dimensions[column_letter(at)].width = min(width + 2, _WIDEST)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
