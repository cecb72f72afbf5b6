"""The Formulas type's placeholders: of values, of answer boxes and of parts."""

import re
from dataclasses import dataclass, replace
from html import unescape

from problems.importing.calculated.operations import as_number
from problems.importing.draft import Draft
from problems.importing.formulas.functions import Value, single, text_of
from problems.importing.formulas.scope import Scope
from problems.importing.records import CannotConvert, Text
from solver.formula import nodes

BOX = re.compile(
    r"\{_(?P<box>\d{1,3}|u|m)(?::\s*(?P<options>[A-Za-z]\w*)\s*(?::(?P<kind>MCE?S?))?)?"
    r"(?:\|[\w .=#|]*)?\}"
)
_VALUE = re.compile(r"\{(?:([A-Za-z_]\w*)(?:\[\d+\])*|=([^}]{1,2000}))\}")
_NOTHING = re.compile(r"(?:<(?!img)[^<>]*>|&nbsp;|\s)*+", re.IGNORECASE)
_MARKUP = re.compile(r"<[A-Za-z/]|&#?\w+;|\\[A-Za-z(\[]|\$\$")


def is_blank(source: str) -> bool:
    return bool(_NOTHING.fullmatch(source))


def names_printed(text: Text) -> list[str]:
    placeholders = (found[0] for found in _VALUE.finditer(text.source))
    return [name for one in placeholders for name in re.findall(r"[A-Za-z_]\w*", one)]


def check_plain(words: list[str]) -> None:
    for word in filter(_MARKUP.search, words):
        raise CannotConvert(
            f"It draws one of several texts, and “{word[:60]}” has HTML or maths, "
            "which a drawn word cannot."
        )


@dataclass(frozen=True)
class Printer:
    scope: Scope
    draft: Draft

    def prose(self, text: Text, *, is_shown: bool) -> str:
        """`is_shown` says that it is part of the question, and not of its feedback."""

        def filled(found: re.Match[str]) -> str:
            # Other braces, such as LaTeX's, stay as they are.
            if found[1] and found[1] not in self.scope.values:
                return found[0]
            value = self.scope.evaluate(unescape(found[2] or found[0][1:-1]))
            return found[0] if isinstance(value, tuple) else self.printed(value, is_shown=is_shown)

        return self.draft.prose(replace(text, source=_VALUE.sub(filled, text.source)))

    def printed(self, value: Value, *, is_shown: bool) -> str:
        """What stands for it in a text's source."""
        if (text := text_of(value)) is not None:
            return text
        variables, tree = self.scope.variables, as_number(single(value))
        if variables.is_word(tree):
            check_plain(self._words(tree))
        return self.draft.printed(variables.printed(tree, {}, is_shown=is_shown))

    def _words(self, tree: nodes.Node) -> list[str]:
        variables = self.scope.variables
        behind = variables.behind(nodes.names(tree))
        trees = [tree, *(it for name, it in variables.formulas.items() if name in behind)]
        written = [text_of(node) for one in trees for node in nodes.walk(one)]
        drawn = [it for name in behind for it in variables.drawn.get(name, {}).get("one_of", ())]
        return [word for word in (*written, *drawn) if isinstance(word, str)]


def with_boxes_named(text: Text, count: int) -> Text:
    """A step's box comes after its prompt, so one within the text leaves a mark of its place."""

    def mark(found: re.Match[str]) -> str:
        if not found["box"].isdecimal():
            return ""
        if count > 1:
            return f"[box {int(found['box']) + 1}]"
        return "" if is_blank(BOX.sub("", text.source[found.end() :])) else "…"

    return replace(text, source=BOX.sub(mark, text.source))


def with_parts_named(text: Text, steps: dict[str, int]) -> Text:
    """`steps` has the number of the first step of each part, by its placeholder."""
    places = {f"{{{placeholder}}}": number for placeholder, number in steps.items()}
    pattern = re.compile(r"\{#\w+\}")

    def mark(found: re.Match[str]) -> str:
        if found[0] not in places:
            return found[0]
        is_last = is_blank(pattern.sub("", text.source[first:]))
        return "" if is_last else f"[step {places[found[0]]}]"

    first = min((text.source.find(it) for it in places if it in text.source), default=0)
    return replace(text, source=pattern.sub(mark, text.source))
