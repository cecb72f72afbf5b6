"""The readers of the calculated, calculated simple and calculated multichoice types."""

import re
from dataclasses import replace
from html import unescape

from problems.importing.calculated.datasets import wildcards_of
from problems.importing.calculated.graph import Graph
from problems.importing.calculated.php import translate
from problems.importing.calculated.variables import Variables, formula_text
from problems.importing.choices import Option
from problems.importing.draft import Draft
from problems.importing.moodle.source import Source, choice_of, numeric_of
from problems.importing.numeric import ANY, NumericAnswer, ToleranceKind
from problems.importing.records import CannotConvert, Keys, Text
from solver.formula.nodes import Node
from solver.formula.parser import parse

_FORMULA = re.compile(r"\{=((?:[^{}]|\{[^{}]+\})*+)\}")
_WILDCARD = re.compile(r"\{([^{}]+)\}")
_TOLERANCES: dict[str, ToleranceKind] = {"1": "relative", "2": "absolute", "3": "geometric"}


class _Question:
    def __init__(self, source: Source, draft: Draft) -> None:
        self.source, self.draft, self.variables = source, draft, Variables()
        self.wildcards = wildcards_of(source, draft, self.variables)
        self.graph = Graph(self.variables)

    def formula(self, text: str) -> Node:
        return translate(text, self.wildcards)

    def filled(self, text: Text, answer: Source | None = None) -> Text:
        """An answer's own texts print a formula as its display format says."""
        style = {} if answer is None else _display(answer)

        def printed(tree: Node, style: dict[str, int]) -> str:
            return self.draft.printed(self.variables.printed(tree, style, is_shown=False))

        def wildcard(found: re.Match[str]) -> str:
            tree = self.wildcards.get(found[1])
            return found[0] if tree is None else printed(tree, {})

        source = _FORMULA.sub(lambda it: printed(self.formula(unescape(it[1])), style), text.source)
        return replace(text, source=_WILDCARD.sub(wildcard, source))

    def feedback(self, answer: Source) -> str:
        return self.draft.prose(self.filled(answer.text("feedback"), answer))

    def document(self) -> Keys:
        head = {
            "statement": self.draft.prose(self.filled(self.source.question_text)),
            "explanation": self.draft.prose(self.filled(self.source.text("generalfeedback"))),
        }
        return self.graph.document(head)


def _display(answer: Source) -> dict[str, int]:
    length = int(answer.number("correctanswerlength", 2))
    if answer.word("correctanswerformat", "1") == "1":
        return {"decimals": length}
    return {"significant": max(length, 1)}


def calculated(source: Source, draft: Draft) -> Keys:
    question = _Question(source, draft)
    answers = [
        NumericAnswer(
            ANY if written == ANY else formula_text(question.formula(written)),
            answer.share,
            answer.number("tolerance", 0.0),
            _tolerance_kind(answer),
            question.feedback(answer),
        )
        for answer in source.all("answer")
        if (written := answer.word("."))
    ]
    step = numeric_of(source, draft, answers)
    if answers[0].share < 1:
        draft.warn("The right answer is tried first, though Moodle lists a lesser one before it.")
    for mistake in step.get("mistakes", ()):
        mistake["formula"] = parse(str(mistake["formula"]))
    question.graph.ask("answer", parse(step["formula"]), step)
    return question.document()


def _tolerance_kind(answer: Source) -> ToleranceKind:
    kind = answer.word("tolerancetype", "1")
    if kind not in _TOLERANCES:
        raise CannotConvert(f"An answer has the unknown kind of tolerance “{kind[:40]}”.")
    return _TOLERANCES[kind]


def calculated_choice(source: Source, draft: Draft) -> Keys:
    question = _Question(source, draft)
    options = [
        Option(
            draft.option(question.filled(answer.text("."), answer)),
            answer.share,
            question.feedback(answer),
        )
        for answer in source.all("answer")
    ]
    question.graph.add("answer", choice_of(source, draft, options))
    return question.document()
