"""Text that is not Unicode. A code page is guessed only if the words that come out are likely."""

import codecs
import re
from contextlib import suppress

from solver.errors import SolverError

ENCODINGS = {
    "cp1252": "Western European (Windows-1252)",
    "mac-roman": "Western European (Mac)",
    "cp850": "Western European (MS-DOS)",
    "cp1250": "Central European (Windows-1250)",
    "iso8859-2": "Central European (ISO 8859-2)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1255": "Hebrew (Windows-1255)",
    "cp1256": "Arabic (Windows-1256)",
    "cp874": "Thai (Windows-874)",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese, simplified (GB)",
    "cp950": "Chinese, traditional (Big5)",
    "cp949": "Korean (Windows-949)",
}
_CAPITAL, _SMALL = "À-ÖØ-ÞŠŽŒŸ", "ß-öø-ÿšžœ"
_LETTER = f"A-Za-z{_CAPITAL}{_SMALL}"
_SIGN = f"[^\\x00-\\x7f{_LETTER}\xa0\xad’‘“”«»–—…´·°ºª€]"
_NO_WORD = (
    f"{_SIGN}[{_LETTER}]|[{_LETTER}]{_SIGN}|[a-z{_SMALL}][‘“”–—…][a-z]|[^\\x00-\\x7f\xa0]{{4}}"
)
_ODD_CAPITAL = f"[a-z{_SMALL}][{_CAPITAL}]|[{_SMALL}][A-Z]|[A-Z][{_CAPITAL}][a-z]"
_UNLIKELY = re.compile(f"{_NO_WORD}|{_ODD_CAPITAL}")
_GUESSES = (
    ("cp1252", _UNLIKELY),
    ("mac-roman", _UNLIKELY),
    # “MEIßNER” and “McÉwan” are names, but a Mac's small letters would come out as these four.
    ("cp1252", re.compile(f"{_NO_WORD}|[{_LETTER}][ŠŽŒŸ][a-z]|[a-z][ŠŽŒŸ]")),
)
_IN_A_UNIT = re.compile(
    r"(?:(?<=m)|(?<=/s)|(?<=\bin)|(?<=\bft)|(?<=\b[A-Za-z]))[²³](?![a-z])"
    r"|(?<![A-Za-z])µ(?=(?:m|s|Pa|in|reyn)?\b)|(?<=[0-9)])[×½¼¾]"
)
_ACCENTED = re.compile(r"\w{0,20}[^\x00-\x7f]\w{0,20}")
_UTF_8 = re.compile(rb"\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]")


def as_unicode(data: bytes, name: str, encoding: str) -> tuple[bytes, tuple[str, ...]]:
    """The file in a form of Unicode, and what had to be assumed."""
    if encoding:
        try:
            return data.decode(encoding).encode(), ()
        except UnicodeError:
            raise SolverError(f"{name} is not text in the encoding {encoding}.") from None
        except LookupError:
            raise SolverError(f"“{encoding}” is not an encoding. Try one like cp1250.") from None
    if b"\0" in data or data.startswith((b"%PDF", codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data, ()
    try:
        data.decode()
    except UnicodeDecodeError as error:
        return _guessed(data, name, len(data[: error.start + 1].splitlines()))
    return data, ()


def _guessed(data: bytes, name: str, line: int) -> tuple[bytes, tuple[str, ...]]:
    for guess, unlikely in () if _UTF_8.search(data) else _GUESSES:
        with suppress(UnicodeDecodeError):
            text = data.decode(guess)
            if not unlikely.search(_IN_A_UNIT.sub(" ", text)) and (word := _ACCENTED.search(text)):
                told = f"The file is not UTF-8, so it was read as {ENCODINGS[guess]}."
                return text.encode(), (f"{told} Check its accents, as in “{word[0]}”.",)
    raise SolverError(
        f"{name}, line {line}: This is neither UTF-8 nor Western European text. "
        "Name the file’s encoding, or save it as .xlsx or “CSV UTF-8”."
    )
