"""A spreadsheet's column headings, as labels, units and names that a formula can use."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from itertools import count

from solver.errors import FormulaError
from solver.formula.parser import RESERVED
from solver.units import parse_unit
from solver.units.vocabulary import SYMBOLS

_BRACKETED = re.compile(r"(.+?) ?(?:\(((?:[^()]|\([^()]*\))+)\)|\[([^\[\]]+)\])")
_AFTER_A_COMMA = re.compile(r"(.+), ([^,]+)")
_FULL_WIDTH = str.maketrans("（）［］", "()[]")
_RAISED = str.maketrans("⁻¹²³⁴", "-1234")
_SPELLINGS = {
    "Nm": "N*m",
    "kNm": "kN*m",
    "Nmm": "N*mm",
    "r": "rev",
    "hr": "h",
    "hours": "h",
    "sec": "s",
    "inch": "in",
    "inches": "in",
    "degrees": "deg",
    "ºC": "degC",
    "°F": "degF",
}
_LONGEST_NAME = 36


@dataclass(frozen=True)
class Heading:
    label: str
    unit: str | None = None
    is_text: bool = False
    """The heading ends in “(text)”, so its entries are taken as they stand."""
    not_a_unit: str = ""
    """What it has in brackets, if that stays in the label."""
    may_be_symbol: bool = False
    """Its unit is one letter in round brackets, as in “Module (m)”."""


def read_heading(text: str) -> Heading:
    if found := _BRACKETED.fullmatch(text.translate(_FULL_WIDTH)):
        label, inside = found[1], (found[2] or found[3]).strip()
        if inside.lower() == "text":
            return Heading(label, is_text=True)
        if inside in ("-", "–", "—"):
            return Heading(label)
        if unit := unit_in(inside):
            is_letter = len(inside) == 1 and inside.isalpha()
            return Heading(label, unit, may_be_symbol=is_letter and bool(found[2]))
        return Heading(text, not_a_unit=inside)
    # One letter after a comma is more often a symbol, as in “Module, m”.
    found = _AFTER_A_COMMA.fullmatch(text)
    if found and len(found[2]) > 1 and (unit := unit_in(found[2])):
        return Heading(found[1], unit)
    return Heading(text)


def unit_in(text: str) -> str | None:
    """The unit as a problem file writes it, if `text` is one: `N/mm²` is `N/mm^2`."""
    if " " in text and _symbol(text.replace(" ", "")) in SYMBOLS.keys() - {"nm"}:
        return None  # “m N” may be millinewtons.
    text = re.sub(r" ?([*/^]) ?", r"\1", text.translate(_RAISED).replace("−", "-"))
    text = re.sub(r"(?<=[^\W\d])(-?[1-4])", r"^\1", text)
    text = re.sub(r"[ .·⋅]+|(?<!\^)-", "*", text.rstrip("."))
    text = re.sub(r"[^*/^()\d-]+", lambda word: _symbol(word[0]), text)
    if re.search(r"/[^(]*\*", text):  # W/m²K may be meant either way.
        return None
    try:
        return parse_unit(text).text
    except FormulaError:
        return None


def _symbol(word: str) -> str:
    if word in SYMBOLS or word in _SPELLINGS:
        return _SPELLINGS.get(word, word)
    alike = [symbol for symbol in SYMBOLS if symbol.lower() == word.lower()]
    return alike[0] if len(alike) == 1 and len(word) > 1 and word.lower() != "nm" else word


def is_formula_name(name: str) -> bool:
    return bool(re.fullmatch("[A-Za-z][A-Za-z0-9_]{0,39}", name)) and name not in RESERVED


def formula_name(label: str, taken: Collection[str] = (), *, fallback: str = "column") -> str:
    """`Breaking load` is `breaking_load`. A symbol such as `D` or `C0` keeps its case."""
    letters = unicodedata.normalize("NFKD", label.replace("ß", "ss"))
    words = re.findall("[A-Za-z0-9]+", "".join(map(_in_ascii, letters)))
    name = "_".join(word.lower() if len(word) > 2 else word for word in words)
    if not name[:1].isalpha() or name in RESERVED:
        name = f"{fallback}_{name}"
    name = name[:_LONGEST_NAME].rstrip("_")
    numbered = (name if number == 1 else f"{name}_{number}" for number in count(1))
    return next(one for one in numbered if one not in taken)


def _in_ascii(letter: str) -> str:
    described = unicodedata.name(letter, "")
    if described.startswith("GREEK"):
        return f" {described.split()[-1].lower().replace('lamda', 'lambda')} "
    return "" if unicodedata.combining(letter) else letter
