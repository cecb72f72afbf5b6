"""YAML text to plain data. What could cost more than its length suggests is refused on the way."""

import re
from contextlib import suppress
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.composer import Composer
from ruamel.yaml.constructor import ConstructorError, DuplicateKeyError, RoundTripConstructor
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.events import AliasEvent, ScalarEvent
from ruamel.yaml.nodes import MappingNode, ScalarNode

from solver.errors import Key
from solver.images import MOST_IMAGE_CHARACTERS, TOO_LARGE

MOST_TEXT = 200_000
"""Bytes, apart from images."""
MOST_BYTES = MOST_TEXT + MOST_IMAGE_CHARACTERS
MOST_VALUES = 10_000
MOST_DEPTH = 12

IMAGE_DATA = re.compile(r"(?<=;base64,)[A-Za-z0-9+/=\s]+")


class Unread(Exception):
    def __init__(self, message: str, line: int = 1, path: tuple[Key, ...] = ()) -> None:
        super().__init__(message)
        self.line, self.path = line, path


def size_fault(text: str) -> str:
    """Empty unless it is too large to be a problem file."""
    rest = IMAGE_DATA.sub("", text)
    if len(rest.encode(errors="replace")) > MOST_TEXT:
        return f"The file is larger than the limit of {MOST_TEXT:,} bytes, apart from its images."
    return TOO_LARGE if len(text) - len(rest) > MOST_IMAGE_CHARACTERS else ""


def read_yaml(text: str) -> Any:
    """Its mappings and lists know their lines. Raises `Unread`."""
    if fault := size_fault(text):
        raise Unread(fault)
    reader = YAML()
    reader.Composer, reader.Constructor = _Composer, _Constructor
    try:
        return reader.load(text)
    except (Unread, MemoryError):
        raise
    except MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if isinstance(error, DuplicateKeyError):
            raise Unread("This key is already used above.", line) from None
        message = f"This is not valid YAML: {error.problem}."
        if error.context_mark and error.context_mark.line + 1 != line:
            message += f" The fault may begin on line {error.context_mark.line + 1}."
        raise Unread(message, line) from None
    except Exception as error:  # ruamel raises many built-in errors, as for a bad %YAML line.
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise Unread("This is not valid YAML.", line) from None


def whole_text(scalar: str) -> str:
    """JSON writes a rare character as two escapes. One alone raises `UnicodeDecodeError`."""
    return scalar.encode("utf-16", "surrogatepass").decode("utf-16")


class _Constructor(RoundTripConstructor):
    def construct_object(self, node: Any, deep: bool = False) -> Any:
        try:
            return super().construct_object(node, deep)
        except (ValueError, KeyError):  # Such as a bad date, which comes with no line.
            told = "put this value in quotes"
            raise ConstructorError(problem=told, problem_mark=node.start_mark) from None


class _Composer(Composer):
    """An alias counts as all that it stands for."""

    def __init__(self, loader: Any = None) -> None:
        super().__init__(loader)
        self.warn_double_anchors = False
        self._path: tuple[Key, ...] = ()
        self._values = self._characters = self._in_images = 0
        self._sizes: dict[int, tuple[int, int]] = {}
        """The values and characters of each node that is complete."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        event, outer = self.parser.peek_event(), self._path
        if index is not None:
            self._path = (*outer, index.value if isinstance(index, ScalarNode) else index)
        if fault := self._fault_of(event, is_key=isinstance(parent, MappingNode) and not index):
            raise self._unread(fault, event)
        values, characters = self._values, self._characters
        node = super().compose_node(parent, index)
        if not isinstance(event, AliasEvent):
            self._count(1, len(node.value) if isinstance(node, ScalarNode) else 0, event)
            self._sizes[id(node)] = self._values - values, self._characters - characters
        elif id(node) in self._sizes:
            self._count(*self._sizes[id(node)], event)
        else:
            raise self._unread("An alias cannot stand inside what it names.", event)
        self._path = outer
        return node

    def compose_scalar_node(self, anchor: Any) -> Any:
        event, node = self.parser.peek_event(), super().compose_scalar_node(anchor)
        # No database stores half of a character, or a NUL.
        with suppress(UnicodeDecodeError):
            node.value = whole_text(node.value)
            if "\0" not in node.value:
                return node
        raise self._unread("This text holds an escape that stands for no character.", event)

    def _fault_of(self, event: Any, *, is_key: bool) -> str:
        if len(self._path) > MOST_DEPTH:
            return f"Lists and keys may be nested {MOST_DEPTH} deep at most."
        if getattr(event, "tag", None) is not None:
            return "A YAML tag, which starts with “!”, is not allowed. Put such text in quotes."
        if is_key and not isinstance(event, ScalarEvent):
            return "A key must be plain text. Put text that starts with “{” or “[” in quotes."
        return ""

    def _count(self, values: int, characters: int, event: Any) -> None:
        self._values += values
        self._characters += characters
        if self._path[:1] == ("images",):
            self._in_images += characters
        if self._in_images > MOST_IMAGE_CHARACTERS:
            raise self._unread(TOO_LARGE, event)
        if self._values > MOST_VALUES:
            raise self._unread(f"A file may hold {MOST_VALUES:,} keys and values at most.", event)
        if self._characters - self._in_images > MOST_TEXT:
            told = f"With its aliases written out, the file is over {MOST_TEXT:,} characters."
            raise self._unread(told, event)

    def _unread(self, message: str, event: Any) -> Unread:
        return Unread(message, event.start_mark.line + 1, self._path)
