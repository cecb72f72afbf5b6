"""What the readers of each format and question type pass about."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from solver.errors import SolverError

Keys: TypeAlias = dict[str, Any]
"""A problem file, or a part of one, as plain data."""

MARKS_DIFFER = "Marks may differ. "
"""Starts each note that is more than a harmless loss."""

_CONTEXT = re.compile(r"\$(?:system|cat\d*|course|module)\$")
_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")


class CannotConvert(Exception):
    """Leaves one question out. The message is a whole sentence that says why."""


class BadFile(SolverError):
    """Nothing in the file can be read."""


@dataclass(frozen=True)
class Text:
    """A text as Moodle holds it."""

    source: str = ""
    format: str = "html"
    """Or moodle_auto_format, markdown or plain_text."""
    files: Mapping[str, str] = field(default_factory=dict)
    """Base64, by a path such as /shaft.png."""


@dataclass(frozen=True)
class Question:
    """One question of the source: a document with no id yet, or the reason that there is none."""

    name: str
    category: tuple[str, ...]
    kind: str
    line: int
    document: Keys | None = None
    notes: tuple[str, ...] = ()
    reason: str = ""


def category_path(written: str) -> tuple[str, ...]:
    """Without the levels that Moodle adds by itself. A doubled slash is part of a name."""
    names = (name.replace("\0", "/") for name in written.replace("//", "\0").split("/"))
    path = [" ".join(name.split()) for name in names if name.strip()]
    if path and _CONTEXT.fullmatch(path[0]):
        del path[0]
    if path[:1] == ["top"]:
        del path[0]
    if len(path) > 1 and path[0].startswith("Default for "):
        del path[0]
    return tuple(path)


def number(written: str, what: str) -> float:
    """`what` starts the sentence that refuses it, as in “The tolerance”."""
    text = written.strip()
    if len(text) > 100 or not _NUMBER.fullmatch(text):
        raise CannotConvert(f"{what}, “{text[:40]}”, is not a number.")
    if not math.isfinite(value := float(text.replace(",", "."))):
        raise CannotConvert(f"{what}, “{text[:40]}”, is too large.")
    return value


def tidy(value: float) -> int | float:
    """As a person would write it in a file: 2, and not 2.0 or 1.9999999999999998."""
    value = float(f"{value:.15g}")
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def filled(keys: Keys) -> Keys:
    """Without the keys that hold nothing."""
    return {key: value for key, value in keys.items() if value not in (None, "", [], {})}
