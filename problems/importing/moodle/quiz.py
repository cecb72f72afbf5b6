"""A Moodle XML file to its questions. Each is parsed alone, so that a broken one harms no other."""

import re
from collections.abc import Iterator
from functools import partial
from html import unescape
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ErrorString

from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped]

from problems.importing.draft import converted
from problems.importing.moodle.readers import read
from problems.importing.moodle.source import Source
from problems.importing.records import BadFile, CannotConvert, Question, category_path

MOST_QUESTIONS = 5000
MOST_TAGS = 200_000
"""In one question."""

_SKIPPED = {"<![CDATA[": "]]>", "<!--": "-->", "<subquestions>": "</subquestions>"}
_LANDMARK = re.compile(
    r"<!\[CDATA\[|<!--|<subquestions>|<!ENTITY|<question(?=[\s>/])|</question\s*>|</quiz\s*>"
)


def read_quiz(text: str, file: str) -> Iterator[Question]:
    spans = _spans(text, file)
    category: tuple[str, ...] = ()
    line, counted = 1, 0
    for start, end in spans:
        line, counted = line + text.count("\n", counted, start), start
        xml = text[start:end]
        try:
            source = _parsed(xml, line)
            kind, name = source.element.get("type", ""), source.word("name")
            tags = [tag.word(".") for tag in source.all("tags/tag") + source.all("coursetags/tag")]
            if kind == "category":
                category = category_path(source.word("category"))
                continue
        except CannotConvert as error:
            name = _glimpsed(r"<name>\s*<text>(?:<!\[CDATA\[)?([^<\]]*)", xml) or "Question"
            kind = _glimpsed(r"""type=["'](\w*)""", xml)
            yield Question(name, category, kind, line, reason=str(error))
        else:
            build = partial(read, source)
            yield converted(build, name=name, category=category, kind=kind, line=line, tags=tags)


def _spans(text: str, file: str) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    start, at, is_whole = None, 0, False
    while found := _LANDMARK.search(text, at):
        mark, at = found[0], found.end()
        if mark in _SKIPPED:
            if (at := text.find(_SKIPPED[mark], at)) < 0:
                break
            continue
        if mark == "<!ENTITY":
            raise BadFile(f"{file} defines XML entities, which no export from Moodle does.")
        if start is not None:
            spans.append((start, at if mark.startswith("</question") else found.start()))
        start = found.start() if mark == "<question" else None
        is_whole = mark.startswith("</quiz")
        if len(spans) > MOST_QUESTIONS:
            raise BadFile(
                f"{file} has over {MOST_QUESTIONS:,} questions. Export one category at a time."
            )
    if not is_whole:
        raise BadFile(f"{file} is cut short: it does not end with </quiz>. Export it again.")
    return spans


def _parsed(xml: str, line: int) -> Source:
    if xml.count("<") > MOST_TAGS:
        raise CannotConvert(f"It has over {MOST_TAGS:,} XML tags.")
    try:
        element = fromstring(xml, forbid_dtd=True)
    except ParseError as error:
        where = line + error.position[0] - 1
        raise CannotConvert(
            f"Its XML is broken on line {where}: {ErrorString(error.code)}."
        ) from None
    text = element.find("questiontext")
    return Source(element, "html" if text is None else text.get("format") or "html")


def _glimpsed(pattern: str, xml: str) -> str:
    found = re.search(pattern, xml[:2000])
    return " ".join(unescape(found[1]).split()) if found else ""
