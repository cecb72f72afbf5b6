"""Plain text to tokens, with brackets as nested groups."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from grading.marking.reading.errors import Unreadable
from grading.marking.reading.numerals import NUMERAL, read_numeral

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

    @cached_property
    def leaves(self) -> list["Token"]:
        """Every token, with the brackets gone."""
        return [
            leaf
            for token in self.tokens
            for leaf in (token.leaves if isinstance(token, Group) else [token])
        ]


Token: TypeAlias = Number | Word | Function | Group | str
"""A plain string is an operator."""

PI = Number(math.pi)
E = Number(math.e)

_DECIMAL = r"[0-9]+(?:[.,][0-9]+)?"
_TOKEN = re.compile(
    r" ?(?:"
    rf"(?P<degrees>[0-9]+) ?° ?(?P<minutes>{_DECIMAL}) ?'(?: ?(?P<seconds>{_DECIMAL}) ?\")?"
    r"|(?P<whole>[0-9]+) (?P<above>[0-9]{1,2})/(?P<below>[0-9]{1,3})(?![0-9.,^])"
    rf"|(?P<numeral>{NUMERAL})"
    r"|(?P<function>(?i:log10(?![0-9.,])|sqrt|cbrt|exp|ln|abs|(?:arc|a)?(?:sin|cos|tan)|pi)(?![^\W\d]))"
    r"|(?P<euler>e(?= ?\^))"
    # A digit straight after a unit is its power: mm2, min-1. Not so in 5 mm-2 mm.
    r"|(?P<word>delta_degC|[^\W\d_]+)"
    r"(?P<power>(?:-(?![1-4] ?(?P=word)\b))?[1-4](?![0-9,]|\.[0-9]))?"
    r"|(?P<sign>[%°\"'])"
    r"|(?P<operator>[-+*×/^()·.])"
    r")"
)


def tokenise(text: str, *, decimal_comma: bool) -> Group:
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


def _tokens_of(found: re.Match[str], *, decimal_comma: bool) -> list[Token]:
    if found["degrees"]:
        minutes, seconds = (
            float((found[part] or "0").replace(",", ".")) for part in ("minutes", "seconds")
        )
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
    if found["euler"]:
        return [E]
    if word := found["word"] or found["sign"]:
        power: list[Token] = ["^", Number(float(found["power"]))] if found["power"] else []
        return [Word(word), *power]
    return ["*" if found["operator"] == "×" else found["operator"]]


def _stray(character: str) -> str:
    if character == "\\":
        return "“\\” cannot be part of a number or a unit. To divide, write /."
    if character == ":":
        return "“:” could mean two things. Give one number, or divide with /."
    if character in ",;<>≤≥~":
        return f"Give one value, with no “{character}” in it."
    shown = character if character.isprintable() else f"U+{ord(character):04X}"
    return f"“{shown}” cannot be part of a number or a unit."
