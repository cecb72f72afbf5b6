"""The kinds of value that problem and table files are made of."""

import math
import re
from functools import partial
from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from solver import images
from solver.formula.parser import RESERVED

MOST_ITEMS = 500
MOST_IN_AN_OPTION = 500
MOST_SHORT = 200
"""Characters in a word, or in a text of one line."""
_MOST_DIGITS = 15


def why_no_number(raw: object) -> str:
    """A sentence to add, if a text was meant for a number."""
    if not isinstance(raw, str) or not re.match(r"[+-]?\.?\d", raw):
        return ""
    if re.fullmatch(r"[+-]?[\d.]+", raw):
        return " Write it with no quotes round it and no zero before it."
    if re.search(r"\d,\d", raw):
        return " A number has a decimal point, and no commas."
    if re.search(r"\d\s+\d", raw):
        return " A number has no spaces, and a list has commas between its numbers."
    return " Write the number alone: its unit goes in “unit”, and a sum in a formula."


def _number(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise ValueError(f"This must be a number.{why_no_number(raw)}")
    if abs(raw) > 1e100 or math.isnan(raw):
        raise ValueError("This number is too large.")
    return float(raw)


def _scalar(raw: object) -> float | str:
    if isinstance(raw, str):
        if len(raw) > MOST_SHORT:
            raise ValueError(f"A word may have at most {MOST_SHORT} characters.")
        return str(raw)
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise ValueError("This must be a number or a word.")
    return _number(raw)


def as_value(raw: object) -> float | str | tuple[float, ...] | tuple[str, ...]:
    """A given's value from YAML or JSON. Raises `ValueError` with the cause."""
    if not isinstance(raw, list | tuple):
        return _scalar(raw)
    if not 0 < len(raw) <= MOST_ITEMS:
        raise ValueError(f"A list must have from 1 to {MOST_ITEMS} items.")
    if all(isinstance(item, str) for item in raw):
        return tuple(str(_scalar(item)) for item in raw)
    return tuple(_number(item) for item in raw)


def _text(raw: object) -> object:
    """`formula: 3` and `options: [208, 306]` are numbers to YAML."""
    return str(raw) if isinstance(raw, int | float) and not isinstance(raw, bool) else raw


def option_text(raw: object) -> object:
    """One line of text. `True` and `False` are not text to YAML."""
    return " ".join(str(raw).split()) if isinstance(raw, str | int | float) else raw


def _points(raw: object) -> float:
    if not 0 <= (points := _number(raw)) <= 1000:
        raise ValueError("“points” must be from 0 to 1000.")
    return points


def _share(least: int, raw: object) -> float:
    if isinstance(raw, str) or not least <= (share := _number(raw)) <= 1:
        raise ValueError(f"“credit” is a share from {least} to 1, such as 0.5.")
    return share


def _count(least: int, raw: object) -> int:
    if isinstance(raw, bool) or not isinstance(raw, int) or not least <= raw <= _MOST_DIGITS:
        raise ValueError(f"This must be a whole number from {least} to {_MOST_DIGITS}.")
    return int(raw)


def _image_name(name: str) -> str:
    if not re.fullmatch(images.NAME, name):
        raise ValueError("An image's name is up to 80 letters, digits, dots, - and _.")
    return name


def _name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
        raise ValueError("A name is a letter, then up to 39 letters, digits or underscores.")
    if name in RESERVED:
        raise ValueError(f"“{name}” is a word of the formula language. Choose another name.")
    return name


def _identifier(identifier: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,59}/[a-z0-9][a-z0-9_-]{0,99}", identifier):
        raise ValueError("An id is chapter/name, in lower-case letters, digits and hyphens.")
    return identifier


Number = Annotated[float, PlainValidator(_number)]
Scalar = Annotated[float | str, PlainValidator(_scalar)]
GivenValue = Annotated[float | str | tuple[float, ...] | tuple[str, ...], PlainValidator(as_value)]
Name = Annotated[str, AfterValidator(_name)]
Identifier = Annotated[str, AfterValidator(_identifier)]
Text = Annotated[str, Field(min_length=1, max_length=20_000), BeforeValidator(_text)]
ShortText = Annotated[str, Field(min_length=1, max_length=MOST_SHORT), BeforeValidator(_text)]
Option = Annotated[
    str, Field(min_length=1, max_length=MOST_IN_AN_OPTION), BeforeValidator(option_text)
]
Points = Annotated[float, PlainValidator(_points)]
Share = Annotated[float, PlainValidator(partial(_share, 0))]
SignedShare = Annotated[float, PlainValidator(partial(_share, -1))]
Decimals = Annotated[int, PlainValidator(partial(_count, 0))]
Figures = Annotated[int, PlainValidator(partial(_count, 1))]
ImageName = Annotated[str, AfterValidator(_image_name), BeforeValidator(_text)]
Bounds = Annotated[list[Number], Field(min_length=2, max_length=2)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    def _exactly_one(self, *keys: str) -> None:
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise ValueError(f"Give exactly one of {', '.join(keys[:-1])} and {keys[-1]}.")

    def _together(self, first: str, second: str) -> None:
        if (getattr(self, first) is None) != (getattr(self, second) is None):
            raise ValueError(f"“{first}” and “{second}” go together.")
