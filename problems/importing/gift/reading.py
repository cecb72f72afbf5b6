"""A GIFT file to its questions."""

import re
from collections.abc import Iterator
from functools import partial
from html import unescape
from itertools import islice

import nh3

from problems.importing.draft import Draft, converted
from problems.importing.gift.answers import kind_of, steps_of
from problems.importing.gift.syntax import Block, Parts, blocks_in, marked, parts_of
from problems.importing.moodle.quiz import MOST_QUESTIONS
from problems.importing.records import BadFile, CannotConvert, Keys, Question, Text, category_path

_LONGEST_NAME = 80


def read_gift(text: str, file: str) -> Iterator[Question]:
    if "{" not in text:
        raise BadFile(
            f"{file} is not Moodle XML, nor GIFT, which has each question's answers in {{ }}."
        )
    blocks = list(islice(blocks_in(text), MOST_QUESTIONS + 1))
    if len(blocks) > MOST_QUESTIONS:
        raise BadFile(f"{file} has over {MOST_QUESTIONS:,} questions. Split it.")
    return map(_question, blocks)


def _question(block: Block) -> Question:
    category = category_path(block.category)
    try:
        parts = parts_of(block.body)
    except CannotConvert as error:
        name = _name(block.title, marked(block.body.partition("{")[0]))
        kind = "" if re.search("[{}]", block.body) else "description"
        return Question(name, category, kind, block.line, reason=str(error))
    return converted(
        partial(_keys, block, parts),
        name=_name(block.title, parts.wording),
        category=category,
        kind=kind_of(parts.answers),
        line=block.line,
        tags=block.labels("tag") + block.labels("id")[:1],
    )


def _keys(block: Block, parts: Parts, draft: Draft) -> Keys:
    if command := block.cut_command:
        draft.note(
            f"The \\n of {command} is a new line, as in Moodle. For the symbol, write \\{command}."
        )
    return {
        "steps": steps_of(parts, draft),
        "statement": draft.prose(parts.wording),
        "explanation": draft.prose(parts.general_feedback),
    }


def _name(title: str, wording: Text) -> str:
    """With no title, it is the start of the question."""
    if not title:
        start = wording.source[:5000]
        if wording.format != "plain_text":
            start = unescape(nh3.clean(re.sub(r"(?=<(?:p|br|div|li)\b)", " ", start), tags=set()))
        title = " ".join(start.split())
        if len(title) > _LONGEST_NAME:
            title = title[:_LONGEST_NAME].rsplit(" ", 1)[0] + "…"
    return " ".join(title.split()) or "Question"
