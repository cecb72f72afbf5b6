"""Cuts GIFT into its questions, and a question into its parts, where Moodle cuts them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from problems.importing.records import CannotConvert, Text

BLANK = "_____"
_FORMATS = {
    "moodle": "moodle_auto_format",
    "html": "html",
    "plain": "plain_text",
    "markdown": "markdown",
}
_CATEGORY = "$CATEGORY:"

# While a question is cut up, an escaped sign is a lone surrogate, which no decoded file holds.
_HIDDEN = {sign: chr(0xD800 + ord(sign)) for sign in "\\:#={}~n"}
_SHOWN = str.maketrans({it: "\n" if sign == "n" else sign for sign, it in _HIDDEN.items()})
_ESCAPE = re.compile(r"\\([\\:#={}~n])")
_CUT_COMMAND = re.compile(rf"{_HIDDEN['n']}(u|eq|abla)(?![A-Za-z])")
_ANSWERS = re.compile(r"\{\s*+([=#}]|(T|TRUE|F|FALSE)\s*+[#}])|\{[^{}~]*+~[^{}]*+\}")


@dataclass(frozen=True)
class Block:
    """What lies between blank lines."""

    line: int
    category: str
    comments: str
    title: str
    body: str
    """Its escapes are still hidden."""

    def labels(self, kind: str) -> list[str]:
        """Each `[tag:…]` or `[id:…]` in its comments."""
        found = re.findall(rf"\[{kind}:((?:\\\]|[^\]\n]){{1,255}})\]", self.comments)
        return [label for it in found if (label := it.replace("\\]", "]").strip())]

    @property
    def cut_command(self) -> str:
        """A LaTeX command, such as `\\nu`, whose start is read as a new line."""
        found = _CUT_COMMAND.search(self.body)
        return rf"\n{found[1]}" if found else ""


class Parts(NamedTuple):
    wording: Text
    answers: str
    """Its escapes are still hidden."""
    general_feedback: Text


def blocks_in(text: str) -> Iterator[Block]:
    category = ""
    lines = enumerate((line.strip() for line in text.split("\n")), start=1)
    for _, run in groupby(lines, key=lambda numbered: bool(numbered[1])):
        comments: list[str] = []
        kept: list[tuple[int, str]] = []
        for number, line in run:
            if line.startswith("//"):
                comments.append(line)
            elif line.startswith(_CATEGORY) and not kept:
                category = line.removeprefix(_CATEGORY).strip()
            elif line:
                kept.append((number, _ESCAPE.sub(lambda it: _HIDDEN[it[1]], line)))
        if kept:
            title, body = _titled("\n".join(line for _, line in kept))
            yield Block(kept[0][0], category, "\n".join(comments), title, body)


def _titled(text: str) -> tuple[str, str]:
    if not text.startswith("::"):
        return "", text
    title, closed, body = text[2:].partition("::")
    return (plain(title), body.strip()) if closed else ("", title)


def parts_of(body: str) -> Parts:
    if "{" not in body and "}" not in body:
        raise CannotConvert("It is a description: it has no answers in { }, so it asks nothing.")
    before, _, rest = body.partition("{")
    answers, closed, after = rest.partition("}")
    if "}" in before or not closed:
        raise CannotConvert(
            "Its { and } do not pair up. A blank line ends a question, so remove any inside it. "
            r"Write a brace that is part of the text as \{ or \}."
        )
    if "{" in answers or ("{" in after and not _ANSWERS.match(body, len(before))):
        raise CannotConvert(r"It has a brace that is part of its text. Write that as \{ or \}.")
    if _ANSWERS.search(after):
        raise CannotConvert(
            "It has a second set of answers in { }, which students would see. "
            "Put a blank line between questions."
        )
    wording = marked(before + BLANK + after if after else before)
    general = ""
    if "####" in answers:
        answers, _, general = answers.rpartition("####")
    return Parts(wording, answers.strip(), marked(general, wording.format))


def marked(text: str, default_format: str = _FORMATS["moodle"]) -> Text:
    """A text may start with its format, such as `[html]`."""
    name, closed, rest = text.strip().partition("]")
    if closed and name.startswith("[") and name[1:] in _FORMATS:
        return Text(plain(rest), _FORMATS[name[1:]])
    return Text(plain(text), default_format)


def plain(text: str) -> str:
    return text.translate(_SHOWN).strip()
