"""YAML as plain values, each with its place in the text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import ScalarNode

from solver.yaml_reading import whole_text

Fields: TypeAlias = dict[str, Any]

MOST_DEPTH = 20
MOST_VALUES = 100_000
"""With every alias written out."""

_TYPED = re.compile(r"tag:yaml\.org,2002:(int|float|bool|null)")
_TO_DASH = re.compile(r"(?:\s|#.*|[&!]\S*)*+-")
_TO_COLON = re.compile(r"(?:\s*:)?")


class Unreadable(Exception):
    """The text cannot be shown as fields. The message names the cause."""


@dataclass
class Node:
    value: Any
    start: int
    end: int
    style: str = ""
    """`block` or `flow` for a collection, `*` for an alias, and for a scalar its quote, | or >."""
    entries: list["Entry"] = field(default_factory=list)
    size: int = 1
    has_alias: bool = False


@dataclass
class Entry:
    """An item of a list, or a key with its value."""

    start: int
    key: Node | None
    opened: int
    """Just past its colon or dash."""
    node: Node


def fields_of(source: str) -> Fields:
    fields: Fields = outline(source).value
    return fields


def outline(source: str) -> Node:
    try:
        root = _Reader(source).document()
    except MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise Unreadable(f"Line {line} is not valid YAML: {error.problem}.") from None
    # ruamel raises plain built-in errors for such things as a bad %YAML line.
    except (YAMLError, ValueError, AssertionError):
        raise Unreadable("This is not valid YAML.") from None
    if not isinstance(root.value, dict):
        raise Unreadable("A problem holds keys such as title, statement and steps.")
    return root


def same(one: Any, other: Any) -> bool:
    """Order counts, and true is not 1."""
    if isinstance(one, dict) and isinstance(other, dict):
        return list(one) == list(other) and all(map(same, one.values(), other.values()))
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return bool(one == other) and isinstance(one, bool) == isinstance(other, bool)


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.yaml = YAML(typ="safe", pure=True)
        self.events: Iterator[Any] = self.yaml.parse(source)
        self.anchors: dict[str, Node] = {}

    def document(self) -> Node:
        found = [
            self._node(event, 0) for event in self.events if isinstance(event, events.NodeEvent)
        ]
        if len(found) > 1:
            raise self._fault(found[1].start, "starts a second document")
        return found[0] if found else Node({}, len(self.source), len(self.source))

    def _fault(self, place: int, told: str) -> Unreadable:
        line = self.source.count("\n", 0, place) + 1
        return Unreadable(f"Line {line} {told}.")

    def _node(self, event: Any, depth: int) -> Node:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.AliasEvent):
            if not (named := self.anchors.get(event.anchor)):
                raise self._fault(start, f"uses *{event.anchor}, which is not complete above it")
            return Node(named.value, start, end, "*", size=named.size, has_alias=True)
        if isinstance(event, events.ScalarEvent):
            end = start + len(self.source[start:end].rstrip(" \r\n"))
            node = Node(self._scalar(event), start, end, event.style or "")
        elif depth == MOST_DEPTH:
            raise self._fault(start, "is nested too deeply")
        else:
            node = self._collection(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _scalar(self, event: Any) -> Any:
        """What JSON cannot hold, such as a date or infinity, is shown as its text."""
        tag = event.tag or self.yaml.resolver.resolve(ScalarNode, event.value, event.implicit)
        if _TYPED.fullmatch(str(tag)):
            with suppress(ValueError, KeyError, IndexError):
                value = self.yaml.constructor.construct_object(ScalarNode(tag, event.value))
                if value is None or abs(value) < (1e308 if isinstance(value, float) else 2**53):
                    return value
        return self._text(event)

    def _text(self, event: Any) -> str:
        try:
            return whole_text(event.value)
        except UnicodeDecodeError:
            told = "has an escape that stands for no character"
            raise self._fault(event.start_mark.index, told) from None

    def _collection(self, opening: Any, depth: int) -> Node:
        is_map, start = isinstance(opening, events.MappingStartEvent), opening.start_mark.index
        node = Node({} if is_map else [], start, start, "flow" if opening.flow_style else "block")
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            entry = self._pair(node, event, depth) if is_map else self._item(node, event, depth)
            if entry.node.start == entry.node.end:  # The parser puts a missing value anywhere.
                entry.node.start = entry.node.end = entry.opened
            node.entries.append(entry)
            node.end, node.size = entry.node.end, node.size + entry.node.size
            node.has_alias |= entry.node.has_alias
            if node.size > MOST_VALUES:
                raise self._fault(entry.start, f"takes the problem past {MOST_VALUES:,} values")
        if opening.flow_style:
            node.end = event.end_mark.index
        return node

    def _pair(self, node: Node, event: Any, depth: int) -> Entry:
        key = self._node(event, depth + 1)
        if not isinstance(event, events.ScalarEvent):
            raise self._fault(key.start, "needs quotes round text that starts with { or [")
        key.value = self._text(event)
        if key.value in node.value:
            raise self._fault(key.start, f"repeats the key “{key.value}”")
        inner = self._node(next(self.events), depth + 1)
        node.value[key.value] = inner.value
        colon = _TO_COLON.match(self.source, key.end)
        return Entry(key.start, key, colon.end() if colon else key.end, inner)

    def _item(self, node: Node, event: Any, depth: int) -> Entry:
        inner = self._node(event, depth + 1)
        node.value.append(inner.value)
        if node.style == "block" and (dash := _TO_DASH.match(self.source, node.end)):
            return Entry(dash.end() - 1, None, dash.end(), inner)
        return Entry(inner.start, None, inner.start, inner)
