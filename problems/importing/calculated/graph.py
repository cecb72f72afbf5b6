"""Makes steps of a question's answers, each reading the earlier ones that it rests on."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from problems.importing.calculated.operations import name
from problems.importing.calculated.recurrence import shape, with_replaced
from problems.importing.calculated.variables import Variables, formula_text
from problems.importing.records import CannotConvert, Keys, filled
from solver.formula import nodes
from solver.formula.edits import everywhere, substituted
from solver.formula.functions import STEPPED
from solver.formula.nodes import Node
from solver.formula.parser import parse
from solver.problem import PLACEHOLDER

OWN = "_own"
"""Stands for a step's own name in its `accept`."""


@dataclass(frozen=True)
class _Answer:
    step: str
    variable: str | None
    """The one that it asks for."""
    forms: tuple[Node, ...]
    """As a later formula might repeat it."""


class Graph:
    """Add steps after all the question's own text is printed: what that shows is given."""

    def __init__(self, variables: Variables) -> None:
        self.variables = variables
        self.steps: dict[str, Keys] = {}
        self._answers: list[_Answer] = []
        self._unasked: dict[Node, str] = {}
        self._named: set[str] = set()
        """The variables whose names steps have taken."""
        self._rounded: set[str] = set()
        """The steps whose value a student may round."""

    def add(self, wanted: str, step: Keys) -> None:
        """A step that stands alone, such as a choice."""
        self.steps[self.variables.new_name(wanted)] = step

    def ask(self, wanted: str, answer: Node, step: Keys) -> None:
        """`step` has a worked step's other keys, with trees for `accept` and each mistake."""
        variables, is_exact = self.variables, step.get("tolerance") == "exact"
        variable = answer.name if isinstance(answer, nodes.Name) else None
        is_worked_out = variable is not None and not variables.is_given(variable)
        tree = variables.formulas[variable] if variable and is_worked_out else answer
        # A rounded figure cannot be relied on to give a result to its last decimal.
        needs_all_figures = is_exact and self._rounds(tree)
        earlier = [
            it
            for it in self._answers
            if not (needs_all_figures and it.step in self._rounded)
            and not self._repeats(it, variable, tree)
        ]
        resolved: dict[str, Node] = {}
        formula = self._linked(tree, earlier, resolved)
        own = self._name(variable if is_worked_out else None, wanted)

        def text(other: Node) -> str:
            linked = formula if other == answer else self._linked(other, earlier, resolved)
            return formula_text(substituted(linked, {OWN: name(own)}))

        step = {**step, "formula": formula_text(formula)}
        if "accept" in step:
            step["accept"] = text(step["accept"])
        if "mistakes" in step:
            step["mistakes"] = [{**it, "formula": text(it["formula"])} for it in step["mistakes"]]
        self.steps[own] = step
        if not is_exact:
            self._rounded.add(own)
        # In Moodle, what follows a free choice rests on the model answer, and not on the choice.
        if not step.keys() & {"options", "accept"} and variable not in variables.shown:
            self._answers.append(_Answer(own, variable, self._forms(formula, tree)))

    def _name(self, variable: str | None, otherwise: str) -> str:
        if variable is None or variable in self._named:
            return self.variables.new_name(otherwise)
        self._named.add(variable)
        return variable

    def _rounds(self, tree: Node) -> bool:
        known = {it.variable for it in self._answers if it.variable} | self.variables.data
        read = self.variables.behind(nodes.names(tree), short_of=known) - known
        trees = [tree, *(it for key, it in self.variables.formulas.items() if key in read)]
        parts = (part for one in trees for part in nodes.walk(one))
        return any(isinstance(part, nodes.Call) and part.function == "round" for part in parts)

    def _repeats(self, earlier: _Answer, variable: str | None, tree: Node) -> bool:
        """To type one wrong number twice must not earn a mark."""
        if variable and variable == earlier.variable:
            return True
        if earlier.variable and tree == name(earlier.variable):
            return False  # The author derives the one from the other.
        return shape(self._whole(tree)) in map(shape, earlier.forms)

    def _whole(self, tree: Node) -> Node:
        """In terms of the givens alone, or as it is if that would be very long."""
        try:
            return self.variables.written_out(tree, keeping=self.variables.data)
        except CannotConvert:
            return tree

    def _forms(self, formula: Node, tree: Node) -> tuple[Node, ...]:
        forms = dict.fromkeys([formula, self._whole(tree)])
        known = {name(it) for it in (*self.steps, *self.variables.shown)}
        return tuple(form for form in forms if nodes.names(form) and form not in known)

    def _linked(self, tree: Node, earlier: list[_Answer], resolved: dict[str, Node]) -> Node:
        for it in nodes.names(tree):
            if it not in resolved and it in self.variables.formulas:
                resolved[it] = self._resolved(it, earlier, resolved)
        tree = substituted(tree, resolved)
        for answer in earlier:
            for form in answer.forms:
                self.variables.spend(nodes.size(tree) + nodes.size(form))
                tree = with_replaced(tree, form, name(answer.step))
        return everywhere(tree, self._with_argument_apart)

    def _resolved(self, variable: str, earlier: list[_Answer], resolved: dict[str, Node]) -> Node:
        if self.variables.is_given(variable):
            return name(variable)
        for answer in earlier:
            if answer.variable == variable:
                return name(answer.step)
        tree = self._linked(self.variables.formulas[variable], earlier, resolved)
        return self._intermediate(variable, tree, is_variable=True) if tree.children else tree

    def _with_argument_apart(self, node: Node) -> Node:
        """Within a formula, a figure may be rounded before `round` or `floor`. A step's is not."""
        if isinstance(node, nodes.Call) and node.function in STEPPED:
            first, *others = node.children
            if first.children and nodes.names(first) and OWN not in nodes.names(first):
                apart = self._intermediate("unrounded", first, is_variable=False)
                return replace(node, children=(apart, *others))
        return node

    def _intermediate(self, wanted: str, tree: Node, *, is_variable: bool) -> Node:
        if tree not in self._unasked:
            own = self._unasked[tree] = self._name(wanted if is_variable else None, wanted)
            self.steps[own] = {"formula": formula_text(tree)}
            if self._rounded.isdisjoint(nodes.names(tree)):
                self.steps[own]["tolerance"] = "exact"
            else:
                self._rounded.add(own)
        return name(self._unasked[tree])

    def document(self, head: Keys) -> Keys:
        """`head` has the statement, and any other prose of the problem's own."""
        steps = self._used_steps()
        read = {it for step in steps.values() for it in _names_in(step)}
        printed = {it for text in _texts([head, steps]) for it in PLACEHOLDER.findall(text)}
        given = self.variables.givens((read - steps.keys()) | printed, steps)
        with_units = {it for it, step in steps.items() if "unit" in step}
        for it, step in steps.items():
            # Moodle's variables have no units, so the dimensions cannot balance.
            if it in with_units or not with_units.isdisjoint(_names_in(step)):
                step["empirical"] = True
        # Moodle asks for no variety, and more values would make it another question.
        is_drawn = not given.keys().isdisjoint(self.variables.drawn)
        return filled(
            head | {"allow_few_variants": is_drawn or None, "given": given, "steps": steps}
        )

    def _used_steps(self) -> dict[str, Keys]:
        """An intermediate goes unused where a later answer reads an earlier one in its place."""
        used = {it for it, step in self.steps.items() if "ask" in step}
        for it in reversed(self.steps):
            if it in used:
                used |= _names_in(self.steps[it])
        return {it: step for it, step in self.steps.items() if it in used}


def _names_in(step: Keys) -> set[str]:
    texts = [step.get("formula"), step.get("accept")]
    texts += [mistake["formula"] for mistake in step.get("mistakes", ())]
    return {it for text in texts if text for it in nodes.names(parse(text))}


def _texts(part: object) -> Iterable[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _texts(inner)
