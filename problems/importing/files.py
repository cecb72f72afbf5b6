"""Which format a file is in, and its text."""

import re
from collections.abc import Iterable
from contextlib import suppress

from problems.importing.gift.reading import read_gift
from problems.importing.moodle.quiz import read_quiz
from problems.importing.records import BadFile, Question
from solver.decoding import decode
from solver.errors import SolverError

MOST_BYTES = 50_000_000

_EXPORT = "In Moodle's question bank, choose Export, and then Moodle XML."
_OTHER_FILES = {
    (b"\x1f\x8b", b"PK\x03\x04"): "a Moodle backup, a Word file or another archive",
    (b"%PDF",): "a PDF file",
    (b"\xd0\xcf\x11\xe0", b"{\\rtf"): "a word processor's file",
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8"): "an image",
}
_PROLOGUE = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+", re.DOTALL)
_CONTROLS = re.compile("[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def questions_in(data: bytes, file: str) -> Iterable[Question]:
    text = _text(data, file)
    return (read_quiz if _is_xml(text, file) else read_gift)(text, file)


def _text(data: bytes, file: str) -> str:
    if len(data) > MOST_BYTES:
        raise BadFile(
            f"{file} is larger than the limit of {MOST_BYTES // 10**6} MB. "
            "Export one category at a time."
        )
    for signs, what in _OTHER_FILES.items():
        if data.startswith(signs):
            raise BadFile(f"{file} is {what}, and not a file of questions. {_EXPORT}")
    try:
        text = decode(data, file, most_bytes=MOST_BYTES)
    except SolverError as error:
        if (text := _as_declared(data)) == "":
            raise BadFile(str(error)) from None
    if "\0" in text:
        raise BadFile(f"{file} is not a text file. {_EXPORT}")
    if not text.strip():
        raise BadFile(f"{file} is empty.")
    # Text pasted from a word processor brings these along, and XML forbids them.
    return _CONTROLS.sub(" ", text)


def _as_declared(data: bytes) -> str:
    if found := re.match(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w-]+)""", data):
        # Like browsers, take Latin-1 for the Windows code page that extends it.
        name = re.sub(r"^(?:iso-8859-1|latin-?1)$", "cp1252", found[1].decode().lower())
        with suppress(LookupError, ValueError):
            if b"<?xml".decode(name) == "<?xml" and "escape" not in name:
                return re.sub(r"\r\n?", "\n", data.decode(name))
    return ""


def _is_xml(text: str, file: str) -> bool:
    prologue = _PROLOGUE.match(text)
    start = text[prologue.end() if prologue else 0 :][:200]
    if re.match(r"<quiz\s*/>", start):
        raise BadFile(f"{file} holds no questions.")
    if re.match(r"<quiz[\s>]|<!DOCTYPE (?!html)", start):
        return True
    if re.match(r"<(?:moodle_backup|question_categories|activity)\b", start):
        raise BadFile(f"{file} is part of a Moodle backup, and not an export. {_EXPORT}")
    if re.match(r"<!DOCTYPE html|<html", start, re.IGNORECASE):
        raise BadFile(f"{file} is a web page, and not a file of questions. {_EXPORT}")
    if text.lstrip().startswith("<?xml") or file.lower().endswith(".xml"):
        raise BadFile(f"{file} is not Moodle XML, which starts with <quiz>. {_EXPORT}")
    return False
