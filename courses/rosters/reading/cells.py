"""One line's cells as a person's details. What a spreadsheet has spoilt is refused."""

import re
from collections.abc import Mapping

from courses.rosters.reading.names import first_and_last
from courses.rosters.reading.roster import KEYS, NAMES, Field
from solver.delimited import Record, Stored

_LONGEST = {Field.EMAIL: 254, Field.STUDENT_ID: 64, Field.USERNAME: 150, Field.SECTION: 100}
_LONGEST_OTHER = 200
_DIGITS_KEPT = 15
_BLANK = re.compile(r"[-–—.?]*|n/a", re.IGNORECASE)
_NOTHING = re.compile(r"n\.a\.|na|none|null|nil|nan|tb[ad]", re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([\d=+@-].*)""")
_WRAPPED = re.compile(r"[^<>@]*<([^<>]+)>|mailto:(.+)", re.IGNORECASE)
_EMAIL = re.compile(r"""[^\s@,;:<>()"]+@[^\W_][\w-]*(\.[\w-]+)+""")
_ERROR = re.compile(r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!|#+)")
_ROUNDED = re.compile(r"\d([.,]\d+E\+?|E\+)\d+", re.IGNORECASE)
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d\d?-{_MONTH}(-\d+)?|{_MONTH}-\d\d|\d\d?/\d\d?/(19|20)\d\d", re.IGNORECASE)
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_AS_TEXT = "Format the column as text, and enter it again."


class BadRow(Exception):
    """The message is a sentence."""


def is_email(text: str) -> bool:
    return len(text) <= _LONGEST[Field.EMAIL] and bool(_EMAIL.fullmatch(text))


def texts_of(record: Record, columns: Mapping[Field, int]) -> dict[Field, str]:
    """With no blanks, and none of the wrapping that programs put round a value."""
    texts = {field: _unwrapped(record.text(at), field) for field, at in columns.items()}
    return {field: text for field, text in texts.items() if text}


def _unwrapped(text: str, field: Field) -> str:
    if _ERROR.fullmatch(text):
        return text
    if kept := _KEPT_AS_TEXT.fullmatch(text) or (field is Field.EMAIL and _WRAPPED.fullmatch(text)):
        text = (kept[1] or kept[2] or "").strip()
    if field in (Field.STUDENT_ID, Field.USERNAME):
        text = text.removeprefix("#")  # Brightspace's.
    if field not in NAMES:
        text = text.translate(_FULL_WIDTH)
    if field in (Field.STUDENT_ID, Field.CANVAS_ID, Field.SECTION):
        text = re.sub(r"^(\d+)[.,]00?$", r"\1", text)
    may_be_a_word = field in NAMES or field is Field.USERNAME
    is_nothing = _BLANK.fullmatch(text) or (_NOTHING.fullmatch(text) and not may_be_a_word)
    return "" if is_nothing else text


def details(
    texts: dict[Field, str], record: Record, columns: Mapping[Field, int]
) -> dict[Field, str]:
    texts = {field: it for field, it in texts.items() if field not in (Field.ROLE, Field.STATUS)}
    for field, text in texts.items():
        if fault := _fault(field, text, record.stored(columns[field])):
            raise BadRow(f"The {field.label} “{text[:60]}” {fault}")
    said = {field: text for field, text in texts.items() if field not in NAMES} | _names(texts)
    name = said.get(Field.NAME, "")
    if not name and columns.keys() & set(NAMES):
        raise BadRow("The name is missing.")
    if len(name) > _LONGEST_OTHER:
        raise BadRow(f"The name is longer than {_LONGEST_OTHER} characters.")
    is_a_key = name in (said.get(Field.EMAIL), said.get(Field.USERNAME))
    if name and not is_a_key and (is_email(name) or not any(map(str.isalpha, name))):
        raise BadRow(f"“{name[:60]}” is not a name. Are the cells in the right columns?")
    return said


def _fault(field: Field, text: str, stored: Stored) -> str | None:
    if len(text) > (longest := _LONGEST.get(field, _LONGEST_OTHER)):
        return f"is longer than {longest} characters."
    if stored is Stored.ERROR and text.startswith("="):
        return "is a formula with no result. Open the workbook in a spreadsheet, and save it again."
    if stored is Stored.ERROR or _ERROR.fullmatch(text):
        return "is a spreadsheet’s error, not a value."
    if stored is Stored.DATE or (field is Field.STUDENT_ID and _DATE.fullmatch(text)):
        return f"has been turned into a date. {_AS_TEXT}"
    if field is Field.EMAIL:
        return None if is_email(text) else "is not one email address."
    if field in NAMES:
        return None
    is_number = stored is Stored.NUMBER and field in KEYS
    if _ROUNDED.fullmatch(text) or (is_number and len(text.lstrip("0")) > _DIGITS_KEPT):
        return f"has lost digits, since a spreadsheet took it for a number. {_AS_TEXT}"
    if is_number and "." in text:
        return f"is not a whole number. {_AS_TEXT}"
    return None


def _names(texts: Mapping[Field, str]) -> dict[Field, str]:
    whole, first, middle, *surnames = (texts.get(field, "") for field in NAMES)
    last = " ".join(filter(None, surnames))
    if whole and not (first and last):
        first, last = first_and_last(whole) or ("", "")
        middle = ""
    name = " ".join(filter(None, (first, middle, last))) or whole.strip(", ")
    names = {Field.NAME: name, Field.FIRST_NAME: first, Field.LAST_NAME: last}
    return {field: text for field, text in names.items() if text}
