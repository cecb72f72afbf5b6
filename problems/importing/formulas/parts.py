"""One part of a Formulas question, as a step for each of its boxes."""

import re

from problems.importing.calculated import operations
from problems.importing.calculated.graph import Graph
from problems.importing.calculated.variables import formula_text
from problems.importing.choices import Option, choice_step
from problems.importing.draft import Draft
from problems.importing.formulas.criteria import Grading, gradings
from problems.importing.formulas.functions import Value, listed, single, text_of, word
from problems.importing.formulas.scope import Scope
from problems.importing.formulas.selection import item
from problems.importing.formulas.texts import (
    BOX,
    Printer,
    check_plain,
    names_printed,
    with_boxes_named,
)
from problems.importing.moodle.source import Source, combined_feedback
from problems.importing.numeric import NumericAnswer, numeric_step, points_of
from problems.importing.prompts import asking
from problems.importing.records import CannotConvert, Keys, Text, filled, tidy
from problems.importing.units import unit_keys, warn_of_penalty
from solver.formula import nodes
from solver.formula.edits import substituted
from solver.formula.nodes import Node

_NUMERICAL_FORMULA, _ALGEBRAIC = "100", "1000"
_MOST_BOXES = 80
_SLIGHT_ERROR = 0.1
"""A criterion this tight on an algebraic answer asks for an equal expression."""


class Part:
    """Making one prints its text, which settles what the question shows."""

    def __init__(self, source: Source, scope: Scope, draft: Draft) -> None:
        self.source, self.scope, self.draft = source, scope.inner(), draft
        self.scope.run(source.word("vars1"))
        self.printer = Printer(self.scope, draft)
        if not source.word("answer"):
            raise CannotConvert("One of its parts has no answer.")
        answer = self.scope.evaluate(source.word("answer"))
        self.answers = [*map(single, answer)] if isinstance(answer, tuple) else [answer]
        if not 0 < len(self.answers) <= _MOST_BOXES:
            raise CannotConvert(f"A part must have from 1 to {_MOST_BOXES} answers.")
        text = source.text("subqtext")
        self.boxes = {found["box"]: found for found in BOX.finditer(text.source)}
        self.text = self.printer.prose(with_boxes_named(text, len(self.answers)), is_shown=True)

    def add_steps(self, graph: Graph, stem: str, whole_feedback: Keys) -> None:
        """`whole_feedback` is the question's, where this is its only box."""
        kind, count = self.source.word("answertype", "0"), len(self.answers)
        if kind == _NUMERICAL_FORMULA:
            self.draft.warn("Where students type a function such as sin, its angle is in degrees.")
        answers = [operations.as_number(answer) for answer in self.answers]
        # The criterion of an algebraic part can only be about its error.
        marked = [operations.name("_key")] * count if kind == _ALGEBRAIC else answers
        statements, criterion = self.source.word("vars2"), self.source.word("correctness")
        if not criterion:
            raise CannotConvert("One of its parts has no grading criterion.")
        graded = gradings(self.scope, marked, statements, criterion, self.draft.warn)
        for at, (answer, grading) in enumerate(zip(answers, graded, strict=True)):
            wanted = stem if count == 1 else f"{stem}_{at + 1}"
            text, label = self.text * (at == 0), f"Box {at + 1}" * (count > 1)
            ask = asking(text, label)
            points = self.source.number("answermark", 1.0) * grading.share
            feedback = self._feedback(at, whole_feedback)
            box = self.boxes.get(str(at))
            if kind == _ALGEBRAIC:
                step = {**ask, **self._symbolic(answer, grading), **points_of(points)}
                graph.add(wanted, step | self._explanation_alone(feedback))
            elif box and box["options"]:
                self._add_choice(graph, wanted, answer, grading, box, points, ask | feedback)
            else:
                step = self._worked(answer, grading, points)
                if step["ask"] != "Answer":  # It names a unit that the box cannot show.
                    ask = asking(text, ". ".join(filter(None, (label, step["ask"]))))
                graph.ask(wanted, answer, step | ask | feedback)

    def _worked(self, answer: Node, grading: Grading, points: float) -> Keys:
        if self.scope.variables.is_word(answer):
            raise CannotConvert("A part's answer is a text, and its type is not algebraic.")
        if grading.accept is not None:
            step = numeric_step([NumericAnswer(0)], points, self._units())
            return step | {"accept": grading.accept}
        bands = [
            NumericAnswer(0, share, error, "relative" if grading.is_relative else "absolute")
            for error, share in grading.bands
        ]
        step = numeric_step(bands, points, self._units())
        for mistake in step.get("mistakes", ()):
            mistake["formula"] = answer
        return step

    def _units(self) -> Keys:
        if not (written := self.source.word("postunit")):
            return {}
        warn_of_penalty(self.source.number("unitpenalty", 1.0), self.draft)
        if self.source.word("otherrule") or "=" in written:
            self.draft.warn("Its own rules for converting units are dropped: Pitchline's apply.")
        return unit_keys([(written.partition("=")[0].strip(), 1.0)], self.draft)

    def _symbolic(self, answer: Node, grading: Grading) -> Keys:
        variables, text = self.scope.variables, text_of(answer)
        if len(grading.bands) != 1 or grading.bands[0][0] > _SLIGHT_ERROR:
            raise CannotConvert(
                "Its criterion for an algebraic answer is more than a small limit on _err, "
                "and here an expression is right only if it equals the key."
            )
        if self.source.word("postunit"):
            raise CannotConvert("Its algebraic answer needs a unit, and an expression has none.")
        tree = None if text is None else self.scope.algebra(text)
        if tree is None or variables.varies(tree):
            raise CannotConvert(
                "Its algebraic answer depends on random variables, "
                "and a symbolic step has the same key in every variant."
            )
        own = {it: bounds for it, bounds in self.scope.algebraic.items() if bounds[0] < bounds[1]}
        tree = variables.written_out(tree)
        tree = substituted(tree, {f"_{it}": operations.name(it) for it in own})
        if not own or not set(nodes.names(tree)) <= own.keys():
            raise CannotConvert("Its algebraic answer needs variables that take a range of values.")
        if re.search("sin|cos|tan", text or ""):
            self.draft.warn("In the expression that students type, angles are in degrees.")
        return {
            "expression": formula_text(tree),
            "variables": {it: {"range": [*map(tidy, bounds)]} for it, bounds in own.items()},
        }

    def _add_choice(
        self,
        graph: Graph,
        wanted: str,
        answer: Node,
        grading: Grading,
        box: re.Match[str],
        points: float,
        keys: Keys,
    ) -> None:
        """The answer is the place of the right option."""
        options = listed(self.scope.evaluate(box["options"]))
        widest = grading.bands[-1][0] if grading.bands else 1.0
        if widest * (len(options) - 1 if grading.is_relative else 1) >= 1:
            raise CannotConvert("The criterion of a multiple-choice box accepts other options too.")
        shuffle = (box["kind"] or "").endswith("S")
        if (place := self.scope.variables.fixed(answer)) is not None:
            texts = [self.printer.printed(option, is_shown=False) for option in options]
            choices = [
                Option(self.draft.line(Text(text)), at == place) for at, text in enumerate(texts)
            ]
            graph.add(
                wanted, choice_step(choices, single=True, shuffle=shuffle, points=points) | keys
            )
            return
        words = [self._option_word(option) for option in options]
        check_plain(words)
        picked = item(self.scope.variables, tuple(map(word, words)), answer)
        step = {"ask": "", "options": words, "formula": "", "shuffle": shuffle or None}
        graph.ask(wanted, single(picked), filled(step | points_of(points) | keys))

    def _option_word(self, option: Value) -> str:
        if (text := self.scope.fixed_text(single(option))) is None:
            raise CannotConvert(
                "In a multiple-choice box both the options and the place of the right one change "
                "from draw to draw, and here only one of them can."
            )
        return " ".join(text.split())

    def _feedback(self, at: int, whole_feedback: Keys) -> Keys:
        texts = combined_feedback(self.source)
        if len(self.answers) > 1:
            dropped = texts.pop("when_right"), texts.pop("when_partly_right")
            if any(text.source for text in dropped):
                self.draft.note(
                    "A part with several boxes keeps only its feedback on a wrong answer."
                )
        if at == len(self.answers) - 1:
            texts["explanation"] = self.source.text("feedback")
        graded = re.findall(r"([A-Za-z]\w*)\s*=(?!=)", self.source.word("vars2"))
        keys = {}
        for key, text in texts.items():
            if any(it in graded or it.startswith("_") for it in names_printed(text)):
                self.draft.note(
                    "Feedback that prints the student's answer or its grading is dropped."
                )
                continue
            both = [self.printer.prose(text, is_shown=False), whole_feedback.get(key)]
            keys[key] = "\n\n".join(filter(None, both))
        return filled(keys)

    def _explanation_alone(self, feedback: Keys) -> Keys:
        if feedback.keys() - {"explanation"}:
            self.draft.note("An algebraic part's feedback on a right or wrong answer is dropped.")
        return filled({"explanation": feedback.get("explanation")})
