"""Typed text to tokens, with brackets as nested groups."""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import TypeAlias

from grading.marking.reading.errors import Unreadable
from grading.marking.reading.numerals import NUMERAL, read_numeral
from grading.marking.reading.spellings import join_phrases

MOST_DEPTH = 12


@dataclass(frozen=True)
class Number:
    value: float
    figures: int | None = None
    """How many were written. None where the number is exact, such as a fraction."""


@dataclass(frozen=True)
class Word:
    """A unit, if it is anything."""

    text: str


@dataclass(frozen=True)
class Function:
    name: str


@dataclass(frozen=True)
class Group:
    tokens: tuple["Token", ...]


Token: TypeAlias = Number | Word | Function | Group | str
"""A plain string is an operator."""

PI = Number(math.pi)

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("×✕✖∗", "*"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("÷∕⁄", "/"),
        **dict.fromkeys("′’‘´", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", ""),
        "μ": "µ",
        "π": " pi ",
        "√": " sqrt ",
    }
)
_LEAD = re.compile(r"^(?:[^\W\d][\w ,'.]{0,40}[=≈≅~:]|[=≈≅~]|approx(?:imately|\.)?|about) ?")
_DECIMAL = r"[0-9]+(?:\.[0-9]+)?"
_TOKEN = re.compile(
    r" ?(?:"
    rf"(?P<degrees>[0-9]+) ?° ?(?P<minutes>{_DECIMAL}) ?'(?: ?(?P<seconds>{_DECIMAL}) ?(?:\"|''))?"
    r"|(?P<whole>[0-9]+) (?P<above>[0-9]{1,2})/(?P<below>[0-9]{1,3})(?![0-9.,^])"
    rf"|(?P<numeral>{NUMERAL})"
    r"|(?P<function>(?i:log10|sqrt|exp|ln|abs|(?:arc|a)?(?:sin|cos|tan)|pi)(?![^\W\d]))"
    # A digit straight after a unit is its power: mm2, min-1.
    r"|(?P<word>[^\W\d_]+(?:_degC)?|[%°\"'])(?P<power>-?[1-4](?![0-9,]|\.[0-9]))?"
    r"|(?P<operator>\*\*|[-+*/^()·.])"
    r")"
)


def tokenise(typed: str, *, decimal_comma: bool) -> Group:
    text = _tidied(typed)
    stack: list[list[Token]] = [[]]
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            raise Unreadable(_stray(text[position:].lstrip()[0]))
        position = found.end()
        if found["operator"] == "(":
            stack.append([])
            if len(stack) > MOST_DEPTH + 1:
                raise Unreadable(f"Brackets may be nested at most {MOST_DEPTH} deep.")
        elif found["operator"] == ")":
            if len(stack) == 1:
                raise Unreadable("A bracket is closed that was never opened.")
            inner = stack.pop()
            stack[-1].append(Group(tuple(inner)))
        else:
            stack[-1] += _tokens_of(found, decimal_comma=decimal_comma)
    if len(stack) > 1:
        raise Unreadable("A bracket is left open.")
    return Group(tuple(stack[0]))


def _tidied(typed: str) -> str:
    if found := re.search(r"[0-9] ?[xX×] ?(10[-−]?[1-9])(?![0-9.,^])", typed):
        raise Unreadable(
            f"“{found[1]}” could be a power of ten that has lost its raised digit. "
            "Write a power as 10^3, and a product with *."
        )
    # These come first, because normalising would turn 10³ into 103 and 14½ into 141/2.
    text = re.sub(rf"[{_SUPERSCRIPTS}]+", r"^(\g<0>)", typed.translate(_LOOK_ALIKES))
    text = re.sub(r"(?<![0-9])(?<![0-9] )[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = re.sub(r"(?<=[0-9])[¼-¾⅐-⅞]", r" \g<0>", text)
    text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    text = _LEAD.sub("", " ".join(text.split()), count=1)
    if re.search(r"[0-9]-[0-9]{1,2}/[0-9]{1,2} ?(?:in|\")", text):
        raise Unreadable("That could be a subtraction. Write a mixed number with a space: 1 1/2.")
    if re.search(r"[0-9][.,]10 ?(?:\^|\*\*)", text):
        raise Unreadable("That point could mean times. Write 45*10^6, or (1.10)^3 for a power.")
    grouped = re.search(r"(?<![0-9.,])[0-9]{1,3} ([1-9][0-9]{2})/([0-9]{3})(?![0-9.,])", text)
    if grouped and grouped[1] < grouped[2]:
        raise Unreadable("That could be a mixed number. Leave the space out, or write a + for it.")
    if re.search(r"[0-9]·[0-9]", text) and not re.search(r"·10\^", text):
        raise Unreadable("A raised dot could be a point or a product. Write . or * for it.")
    text = re.sub(r"(?<=[0-9.,)]) ?[xX] ?(?=[0-9.(]|pi\b)", "*", text)
    return " ".join(join_phrases(text).split()).removesuffix(".").rstrip()


def _tokens_of(found: re.Match[str], *, decimal_comma: bool) -> list[Token]:
    if found["degrees"]:
        minutes, seconds = float(found["minutes"]), float(found["seconds"] or 0)
        if max(minutes, seconds) >= 60:
            raise Unreadable("Minutes and seconds of angle must be less than 60.")
        return [Number(float(found["degrees"]) + minutes / 60 + seconds / 3600), Word("°")]
    if found["whole"]:
        above, below = int(found["above"]), int(found["below"])
        if above >= below:
            raise Unreadable(f"“{found[0].strip()}” is not a whole number and a proper fraction.")
        return [Number(float(found["whole"]) + above / below)]
    if found["numeral"]:
        return [Number(*read_numeral(found["numeral"], decimal_comma=decimal_comma))]
    if found["function"]:
        name = found["function"].lower().replace("arc", "a")
        return [PI if name == "pi" else Function(name)]
    if found["word"]:
        power: list[Token] = ["^", Number(float(found["power"]))] if found["power"] else []
        return [Word(found["word"]), *power]
    return ["^" if found["operator"] == "**" else found["operator"]]


def _stray(character: str) -> str:
    if character in "=,;:<>±~":
        return f"Give one value, with no “{character}” in it."
    shown = character if character.isprintable() else f"U+{ord(character):04X}"
    return f"“{shown}” cannot be part of a number or a unit."
