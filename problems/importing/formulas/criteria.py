"""A part's grading criterion, as the tolerance, part credit or `accept` of each of its boxes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

from problems.importing.calculated import operations
from problems.importing.calculated.graph import OWN
from problems.importing.calculated.operations import ONE, ZERO, name, written
from problems.importing.calculated.recurrence import terms
from problems.importing.formulas.functions import single
from problems.importing.formulas.scope import Scope
from problems.importing.records import CannotConvert
from solver.formula import nodes
from solver.formula.edits import conjuncts, everywhere, factors, number, product, substituted
from solver.formula.nodes import Node

_ERROR, _RELATIVE = "_err", "_relerr"
_JUST_UNDER = 0.9999
"""With `_err < 1`, an answer that is out by 1 is wrong, and a tolerance includes its edge."""


@dataclass(frozen=True)
class Grading:
    """Of one box. It has either `bands` or `accept`."""

    bands: list[tuple[float, float]] = field(default_factory=list)
    """Each error that is allowed, with the credit for it. The first earns all."""
    is_relative: bool = False
    accept: Node | None = None
    share: float = 1.0
    """Of the part's mark."""


def gradings(
    scope: Scope, answers: list[Node], statements: str, criterion: str, note: Callable[[str], None]
) -> list[Grading]:
    grader = _Grader(scope, answers, criterion)
    tree = grader.criterion(statements)
    if len(answers) == 1:
        return [grader.of_box(tree, 0)]
    return grader.of_boxes(tree, note)


class _Grader:
    def __init__(self, scope: Scope, answers: list[Node], text: str) -> None:
        self.scope, self.variables = scope.inner(), scope.variables
        self.answers, self.text = answers, " ".join(text.split())
        self.typed = [name(f"_{at}") for at in range(len(answers))]

    def criterion(self, statements: str) -> Node:
        pairs = zip(self.typed, self.answers, strict=True)
        self.scope.values |= {f"_{at}": typed for at, typed in enumerate(self.typed)}
        self.scope.values |= {
            "_r": tuple(self.typed),
            "_a": tuple(self.answers),
            "_d": tuple(written("abs(r - a)", r=typed, a=answer) for typed, answer in pairs),
            _ERROR: name(_ERROR),
            _RELATIVE: name(_RELATIVE),
        }
        self.scope.run(statements, named=False)
        return single(self.scope.evaluate(self.text))

    def refusal(self, cause: str) -> CannotConvert:
        return CannotConvert(f"The grading criterion “{self.text[:120]}” {cause}.")

    def of_box(self, tree: Node, box: int, share: float = 1.0) -> Grading:
        tree = everywhere(tree, lambda node: self._as_error(node, box))
        if bands := self._bands(tree):
            return Grading(bands, _RELATIVE in nodes.names(tree), share=share)
        condition = _condition(tree)
        if condition is None:
            raise self.refusal("gives part credit that does not turn on fixed bands of error alone")
        parts = {"r": name(OWN), "a": self.answers[box]}
        errors = {
            f"_{box}": name(OWN),
            _ERROR: written("abs(r - a)", **parts),
            _RELATIVE: written("abs(r - a) / abs(a)", **parts),
        }
        accept = substituted(condition, errors)
        if OWN not in nodes.names(accept):
            raise self.refusal("does not read the student's answer")
        return Grading(accept=accept, share=share)

    def of_boxes(self, tree: Node, note: Callable[[str], None]) -> list[Grading]:
        count = len(self.answers)
        whole = (
            "Moodle marks a part's boxes together, all or nothing. Here each box is a step, "
            "with an equal share of the part's mark and the criterion applied to it alone."
        )
        if {_ERROR, _RELATIVE}.intersection(nodes.names(tree)):
            if len(bands := self._bands(tree)) != 1:
                raise self.refusal("joins several boxes in a way that separate steps cannot")
            note(whole)
            return [Grading(bands, _RELATIVE in nodes.names(tree), share=1 / count)] * count
        if (condition := _condition(tree)) is not None:
            note(whole)
            weighted = [(part, 0.0) for part in conjuncts(condition)]
        else:
            weighted = self._weighted(tree, 1.0)
        boxes: dict[int, list[tuple[Node, float]]] = {}
        for part, weight in weighted:
            read = [at for at in range(count) if f"_{at}" in nodes.names(part)]
            if len(read) != 1:
                raise self.refusal("relates one box to another, and a step is marked alone")
            boxes.setdefault(read[0], []).append((part, weight))
        if len(boxes) < count:
            raise self.refusal("does not mark every box")
        if condition is not None:
            return [self.of_box(_all_of(boxes[at]), at, 1 / count) for at in range(count)]
        weights = [weight for _, weight in weighted]
        if len(weights) > count or min(weights) <= 0 or abs(sum(weights) - 1) > 0.011:
            raise self.refusal("does not give each box one share of the mark")
        return [self.of_box(boxes[at][0][0], at, boxes[at][0][1]) for at in range(count)]

    def _weighted(self, tree: Node, weight: float) -> list[tuple[Node, float]]:
        """The parts of a sum such as `0.4 * first + 0.6 * second`, or `(first + second) / 2`."""
        if len(parts := terms(tree)) > 1:
            return [it for part, sign in parts for it in self._weighted(part, sign * weight)]
        marked = [factor for factor in factors(tree) if self._reads_answer(factor[0])]
        others = [factor for factor in factors(tree) if factor not in marked]
        scale = self.variables.fixed(product(others))
        if others and scale is not None and marked:
            return self._weighted(product(marked), weight * scale)
        return [(tree, weight)]

    def _reads_answer(self, tree: Node) -> bool:
        return any(it.startswith("_") for it in nodes.names(tree))

    def _as_error(self, node: Node, box: int) -> Node:
        """Authors spell the errors out, as in `abs(_0 - x) / abs(x)`."""
        parts = {"r": self.typed[box], "a": self.answers[box], "e": name(_ERROR)}
        for error, spellings in _SPELLINGS.items():
            if any(node == written(spelling, **parts) for spelling in spellings):
                return error
        return node

    def _bands(self, tree: Node) -> list[tuple[float, float]]:
        """Empty unless the credit falls in steps as one kind of error passes fixed limits."""
        read = [it for it in nodes.names(tree) if it.startswith("_")]
        if read not in ([_ERROR], [_RELATIVE]):
            return []
        error, limits = name(read[0]), {0.0}
        for node in nodes.walk(tree):
            if error in node.children:
                other = node.children[-1] if node.children[0] == error else node.children[0]
                is_limit = isinstance(node, nodes.Comparison) and not self._reads_answer(other)
                if not is_limit or (limit := self.variables.fixed(other)) is None:
                    return []
                limits.add(max(limit, 0.0))

        def credit(size: float) -> float | None:
            found = self.variables.fixed(substituted(tree, {read[0]: number(size)}))
            return None if found is None else min(max(found, 0.0), 1.0)

        if credit(0.0) != 1 or credit(2 * max(limits) + 1) != 0:
            return []
        bands = [(0.0, 1.0)]
        for low, high in pairwise(sorted(limits)):
            share = credit((low + high) / 2)
            if share is None or share > bands[-1][1]:
                return []
            edge = high * _JUST_UNDER if read == [_ERROR] and credit(high) != share else high
            bands = [*(band for band in bands if band[1] != share), (edge, share)]
        return [band for band in bands if band[1]]


_SPELLINGS = {
    name(_ERROR): ("abs(r - a)", "abs(a - r)"),
    name(_RELATIVE): ("e / abs(a)", "abs((r - a) / a)", "abs((a - r) / a)", "abs(r / a - 1)"),
    nodes.Comparison((name(_ERROR), ZERO), ("==",)): ("r == a", "a == r"),
}


def _condition(tree: Node) -> Node | None:
    """If it can only be 0 or 1."""
    if operations.is_condition(tree):
        return tree
    if isinstance(tree, nodes.Conditional) and tree.children[::2] == (ONE, ZERO):
        return tree.children[1]
    if isinstance(tree, nodes.Call) and tree.function in ("min", "max"):
        word = "and" if tree.function == "min" else "or"
    elif isinstance(tree, nodes.Arithmetic) and tree.operator == "*":
        word = "and"
    else:
        return None
    parts = [found for child in tree.children if (found := _condition(child)) is not None]
    return nodes.Logic(tuple(parts), word) if len(parts) == len(tree.children) else None


def _all_of(parts: list[tuple[Node, float]]) -> Node:
    return nodes.Logic(tuple(part for part, _ in parts), "and") if parts[1:] else parts[0][0]
