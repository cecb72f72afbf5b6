"""A problem's keys as YAML that a person can read and edit."""

import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq
from ruamel.yaml.scalarstring import LiteralScalarString

from problems.importing.records import Keys


def problem_text(identifier: str, document: Keys) -> str:
    writer, text = YAML(), io.StringIO()
    writer.width = 10**9
    writer.indent(mapping=2, sequence=4, offset=2)
    writer.dump(_styled({"format": 1, "id": identifier, **document}), text)
    return text.getvalue()


def _styled(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _styled(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        items = CommentedSeq(map(_styled, value))
        if all(isinstance(item, int | float) or _is_word(item) for item in value):
            items.fa.set_flow_style()
        return items
    if isinstance(value, str) and "\n" in value and _suits_a_block(value):
        return LiteralScalarString(value)
    return value


def _is_word(item: object) -> bool:
    return (
        isinstance(item, str)
        and len(item) < 30
        and item.replace(" ", "").replace("-", "").isalnum()
    )


def _suits_a_block(text: str) -> bool:
    return not any(
        "\x7f" <= letter <= "\x9f"
        or letter in "\u2028\u2029\ufeff\ufffe\uffff\r"
        or (letter < " " and letter not in "\n\t")
        for letter in text
    )
