"""One cell as the text that was meant. What a spreadsheet has spoilt is refused."""

import json
import re
from collections.abc import Collection
from contextlib import suppress

from grading.marking.reading import Unreadable, read_value
from grading.marking.sheets.dates import is_a_date
from grading.marking.sheets.table import Table
from solver.delimited import Record, Stored
from solver.problem import Asked, Quantity, Step
from solver.questions import Choice, Written
from solver.sheets.sheet import column_letter

AS_TEXT = "Format the column as text, and type it again."
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([-+=@.0-9].*)""")
_ERROR = re.compile(r"#(?:N/[ADV]|NV|[¡¿]?[^\W\d][\w/]{1,12}[!?]|#{2,})|Err:[0-9]{3}")
_EITHER = r"(?<![0-9.,])([1-9][0-9]{0,2})#([0-9]{3})(?![0-9]|[.,][0-9])"
_EITHER_COMMA, _EITHER_POINT = (re.compile(_EITHER.replace("#", f"[{mark}]")) for mark in ",.")
_DECIMAL = re.compile(r"-?[0-9]+([.,])[0-9]+(?![0-9.,])")
_BRACKETED = re.compile(r"\( ?([0-9][0-9.,]{0,30}%?) ?\)")
_ENOUGH_COMMAS = 3


class Spoilt(Exception):
    """The cell no longer says what was typed. The message is a sentence."""


class TurnedIntoDate(Spoilt):
    pass


def unwrapped(text: str) -> str:
    """Without what people and programs put round a value to keep it as text."""
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "").strip() if kept else text


def intact(row: Record, column: int, *, may_be_a_date: bool = False) -> str:
    """Raises `Spoilt`."""
    text, stored = row.text(column), row.stored(column)
    if stored is Stored.DATE or (not may_be_a_date and is_a_date(text)):
        raise TurnedIntoDate(f"“{text}” is a date or a time, not an answer. {AS_TEXT}")
    if stored is Stored.ERROR and text.startswith("="):
        raise Spoilt(
            f"“{text[:60]}” is a formula with no result. "
            "Open the workbook in a spreadsheet program, and save it again."
        )
    if stored is Stored.ERROR or _ERROR.fullmatch(text):
        raise Spoilt(f"“{text[:60]}” is a spreadsheet’s error, not a value. {AS_TEXT}")
    return unwrapped(text)


class Cells:
    """Reads the answer columns of one table.

    A spreadsheet writes numbers to CSV with its own decimal mark, which need not be the course's.
    That matters only to a number such as 1,234, so the file's other numbers are asked.
    """

    def __init__(self, table: Table, columns: Collection[int], *, decimal_comma: bool) -> None:
        self._decimal_comma = decimal_comma
        self._separator = table.sheet.separator
        self._points = self._commas = 0
        self._doubted: list[str] = []
        for row in () if decimal_comma else table.rows:
            for column in columns:
                text = row.text(column)
                if row.stored(column) is Stored.TEXT and (found := _DECIMAL.match(text)):
                    self._commas += found[1] == "," and not _EITHER_COMMA.search(found[0])
                    self._points += found[1] == "." and not _EITHER_POINT.search(found[0])
        least = 1 if self._separator == ";" else _ENOUGH_COMMAS
        self._has_commas = self._commas >= least and not self._points
        self._doubt = ""
        if self._commas >= least and self._commas > self._points > 0:
            self._doubt = "both decimal marks"
        elif self._separator == ";" and not self._commas and not self._points:
            self._doubt = "semicolons"

    @property
    def notices(self) -> list[str]:
        """What had to be assumed in the cells that have been read."""
        if not self._doubted:
            return []
        if self._has_commas:
            why = "The file’s numbers have decimal commas, so a comma was always read as one"
        else:
            why = "Some answers have decimal commas, but a comma before three digits groups them"
        more = f", and in {len(self._doubted) - 1} more" if self._doubted[1:] else ""
        return [f"{why}: {self._doubted[0]}{more}."]

    def answer(self, row: Record, column: int, step: Asked) -> str:
        """As it would be typed into the step's box. Raises `Spoilt`."""
        options = step.options if isinstance(step, Step | Choice) else ()
        if options:
            text = intact(row, column, may_be_a_date=row.text(column) in options)
            return _picked(text, options, is_multiple=isinstance(step, Choice) and step.is_multiple)
        if isinstance(step, Written):
            return intact(row, column, may_be_a_date=True)
        return self.number(row, column)

    def number(self, row: Record, column: int) -> str:
        """With the course's decimal mark. Raises `Spoilt`."""
        text = intact(row, column)
        if row.stored(column) is Stored.NUMBER:
            return text.replace(".", ",", 1) if self._decimal_comma else text
        if found := _BRACKETED.fullmatch(text):
            raise Spoilt(
                f"“{text}” could be negative, as in accounts. Write {found[1]} or -{found[1]}."
            )
        if self._decimal_comma:
            return text
        if self._has_commas and (found := _EITHER_POINT.search(text)):
            raise _two_things(found, "decimal commas")
        if found := _EITHER_COMMA.search(text):
            if self._doubt:
                raise _two_things(found, self._doubt)
            if self._commas:
                read = found.expand(r"\1.\2" if self._has_commas else r"\1\2")
                where = f"line {row.line}, column {column_letter(column)}"
                self._doubted.append(f"“{found[0]}” is {read} in {where}")
        return _EITHER_COMMA.sub(r"\1.\2", text) if self._has_commas else text


def _two_things(found: re.Match[str], sign: str) -> Spoilt:
    whole, rest = found.groups()
    return Spoilt(
        f"“{found[0]}” could mean two things in a file with {sign}. "
        f"Write {whole}{rest}, or {whole},{rest}0 for a decimal."
    )


def _picked(text: str, options: tuple[str, ...], *, is_multiple: bool) -> str:
    """A spreadsheet makes 40% of “40 %”. Several options stand between semicolons or commas."""

    def named(part: str) -> str | None:
        fitting = [one for one in options if _squeezed(one) == _squeezed(part)]
        return part if part in options else fitting[0] if len(fitting) == 1 else None

    if option := named(text):
        return option
    for separator in ";|," if is_multiple else "":
        if all(picks := [named(part.strip()) for part in text.split(separator)]):
            return json.dumps(picks, ensure_ascii=False)
    return text


def _squeezed(text: str) -> str:
    text = re.sub(r"(?<=[0-9])(?:[.,]0+)? ?(?=%$)", "", text)
    return text if "$" in text else text.casefold()  # In maths, M is not m.


def is_own_unit(unit: str, quantity: Quantity) -> bool:
    """Of a heading such as “W (kN)”. Raises `Unreadable` unless the quantity could be in it."""
    return unit in ("", "-", "–") or read_value(f"2 {unit}", quantity.unit).value == 2


def in_unit(text: str, unit: str, quantity: Quantity, *, decimal_comma: bool) -> str:
    """A bare number takes its heading's unit."""
    if text and not text.endswith("%"):
        with suppress(Unreadable):
            read_value(f"{text} {unit}", quantity.unit, decimal_comma=decimal_comma)
            return f"{text} {unit}"
    return text
