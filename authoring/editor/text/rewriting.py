"""Writes fields into YAML by changing only the characters that must change.

A YAML library's round trip would re-wrap lines and leave comments behind when entries move.
"""

import re
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from authoring.editor.text.outline import Entry, Fields, Node, Unreadable, fields_of, outline, same
from authoring.editor.text.pairing import origins
from authoring.editor.text.writing import Path, Writer, inline, style_of, writable

_BLANK_LINES = re.compile(r"(?:[ \t]*\n)*")
_COMMENT = re.compile(r"(?:^|[ \t]+)#.*", re.MULTILINE)


def with_fields(source: str, fields: Fields) -> str:
    """`source`, changed to say `fields`. Raises `Unreadable`."""
    fields = writable(fields)
    if same(fields_of(source), fields):
        return source
    text = source.replace("\r\n", "\n").removesuffix("\n") + "\n"
    root = outline(text)
    for is_cautious in (False, True):
        written = _Rewriter(text, is_cautious).document(root, fields)
        with suppress(Unreadable):
            if same(fields_of(written), fields):
                return written.replace("\n", "\r\n") if "\r\n" in source else written
    # A layout too odd to edit in place, such as “? key”. Its comments go to the top.
    comments = "".join(f"{comment.strip()}\n" for comment in _COMMENT.findall(text))
    written = comments + _afresh(fields, Writer(blocks=False))
    fields_of(written)
    return written


def _afresh(fields: Fields, writer: Writer) -> str:
    return "".join(writer.entry(value, (key,), 0) for key, value in fields.items())


def _keyed(value: Any) -> list[tuple[Any, Any]]:
    return list(value.items() if isinstance(value, dict) else enumerate(value))


class _Surround(NamedTuple):
    """The lines round an entry that are not part of it."""

    gap: str
    above: str
    below: str = ""


class _Rewriter:
    """A cautious one writes aliases out, since what they stand for may have changed or moved."""

    def __init__(self, text: str, is_cautious: bool) -> None:
        self.text, self.is_cautious = text, is_cautious
        self.writer = Writer(blocks=not is_cautious)

    def document(self, root: Node, fields: Fields) -> str:
        text = self.text
        if root.style == "flow":
            return text[: root.start] + self._flow(root, fields) + text[root.end :]
        if not root.entries:
            return text.lstrip("\n") + _afresh(fields, self.writer)
        begin = root.entries[0].start - self._column(root.entries[0])
        lines = self._block(root, fields, (), begin)
        return text[:begin] + lines + text[self._line_end(root.end) :]

    def _stands(self, node: Node, wanted: Any) -> bool:
        return same(node.value, wanted) and not (self.is_cautious and node.has_alias)

    def _column(self, entry: Entry) -> int:
        line = self.text[self.text.rfind("\n", 0, entry.start) + 1 : entry.start]
        return len(line.lstrip("\ufeff"))

    def _line_end(self, place: int) -> int:
        return self.text.find("\n", place) + 1 or len(self.text)

    def _surrounds(self, node: Node, begin: int, column: int) -> list[_Surround]:
        found: list[_Surround] = []
        for entry in node.entries:
            lead = self.text[begin : max(begin, entry.start - column)]
            # Comments that are set further in close the entry before.
            if found and (deeper := re.match(rf"(?: {{{column + 1},}}#.*\n)+", lead)):
                found[-1], lead = found[-1]._replace(below=deeper[0]), lead[deeper.end() :]
            above = _BLANK_LINES.sub("", lead, count=1)
            found.append(_Surround(lead.removesuffix(above), above))
            begin = self._line_end(entry.node.end)
        return found

    def _block(self, node: Node, wanted: Any, path: Path, begin: int) -> str:
        """Whole lines, in place of those from `begin` to the end of the collection."""
        column, places = self._column(node.entries[0]), origins(node.value, wanted)
        around = self._surrounds(node, begin, column)
        usual_gap = min((one.gap for one in around[1:]), default="")
        only_moved = len(places) == len(around) and None not in places
        lines, follows = [], 0
        for number, (key, value) in enumerate(_keyed(wanted)):
            place = places[number]
            if only_moved or not number:
                lines.append(around[number].gap)
            else:
                lines.append(around[place].gap if place else usual_gap)
            if place is None:
                lines.append(self.writer.entry(value, (*path, key), column))
                continue
            # A comment above a removed entry may head those that follow it, so it stays.
            lines += [around[it].above for it in range(follows, place) if it not in places]
            follows = max(follows, place + 1)
            body = self._entry(node.entries[place], value, (*path, key), column)
            lines += [around[place].above, " " * column, body, around[place].below]
        lines += [around[it].above for it in range(follows, len(around)) if it not in places]
        return "".join(lines)

    def _opening(self, entry: Entry, key: Any, *, in_flow: bool = False) -> str:
        if entry.key and entry.key.value != key:
            return inline(key, in_flow=in_flow) + self.text[entry.key.end : entry.opened]
        return self.text[entry.start : entry.opened]

    def _entry(self, entry: Entry, wanted: Any, path: Path, column: int) -> str:
        text, node, opening = self.text, entry.node, self._opening(entry, path[-1])
        before, after = text[entry.opened : node.start], text[node.end : self._line_end(node.end)]
        if self._stands(node, wanted):
            return opening + before + text[node.start : node.end] + after
        if node.entries and wanted and type(wanted) is type(node.value):
            if node.style == "flow":
                return opening + before + self._flow(node, wanted) + after
            first = node.entries[0].start
            begin = min(first, self._line_end(entry.opened))
            lines = self._block(node, wanted, path, begin)
            shares_a_line = text[begin - 1] != "\n"
            return (
                opening + text[entry.opened : begin] + (lines.lstrip() if shares_a_line else lines)
            )
        head, _, rest = self.writer.value(wanted, path, column, style_of(node)).partition("\n")
        if node.style in ("|", ">", "block"):
            comments = _COMMENT.findall(text[entry.opened : self._line_end(entry.opened)])
            after = "".join(comments) + "\n"
        elif before and not rest:
            return opening + before + head.lstrip() + after
        return opening + head + after + (rest and f"{rest}\n")

    def _flow(self, node: Node, wanted: Any) -> str:
        text, entries = self.text, node.entries
        if self._stands(node, wanted):
            return text[node.start : node.end]
        if not (entries and wanted and type(wanted) is type(node.value)):
            return inline(wanted, in_flow=True, style=style_of(node))
        commas = [text[a.node.end : b.start] for a, b in pairwise(entries)]
        parts, comma = [text[node.start : entries[0].start]], ""
        for (key, value), place in zip(_keyed(wanted), origins(node.value, wanted), strict=True):
            if place is None:
                opening = f"{inline(key, in_flow=True)}: " if isinstance(key, str) else ""
                parts += [comma, opening, inline(value, in_flow=True)]
            else:
                entry = entries[place]
                space = text[entry.opened : entry.node.start] or (" " if entry.key else "")
                opening = self._opening(entry, key, in_flow=True)
                parts += [comma, opening, space, self._flow(entry.node, value)]
            comma = commas[place] if place is not None and place < len(commas) else ", "
        comment = comma.replace(",", "", 1) if "#" in comma else ""
        return "".join([*parts, comment, text[entries[-1].node.end : node.end]])
