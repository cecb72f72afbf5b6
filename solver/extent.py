"""How much a problem prints, for any seed. Pages take time in step with it."""

from collections.abc import Iterator

from solver.errors import Place, ProblemError
from solver.formula import Formula, Kind, nodes
from solver.formula.nodes import Node, Value
from solver.markup import table_cells
from solver.problem import PLACEHOLDER, Problem, Range
from solver.questions import Symbolic

MOST_PRINTED = 100_000
"""Characters."""
MOST_SHOWN = 2_000_000
"""Bytes of images, each counted as often as a text shows it."""
_NUMBER = 12
"""The characters that stand for a number, a sign, or a cell of a Markdown table."""


def check_extent(problem: Problem, place: Place) -> None:
    if (size := printed_size(problem)) > MOST_PRINTED:
        message = (
            f"With its givens filled in and its solution, this problem may print {size:,} "
            f"characters, and the limit is {MOST_PRINTED:,}. Shorten its texts and formulas, or "
            "name its long lists less often."
        )
        raise ProblemError(place.fault(message))
    texts = problem.texts if problem.images else ()
    if sum(len(image.data) for text in texts for image in problem.images_in(text)) > MOST_SHOWN:
        message = f"Its texts may show {MOST_SHOWN:,} bytes of images. Repeat them less often."
        raise ProblemError(place.fault(message))


def printed_size(problem: Problem) -> int:
    widths = _Widths(problem)
    notes = (text for it in problem.own_tables.values() for text in (it.notes, *it.corrections))
    return (
        sum(map(widths.of_text, [*problem.texts, *notes]))
        + sum(widths.of_name.values())
        + sum(map(widths.of_formula, _typeset(problem)))
    )


def _typeset(problem: Problem) -> Iterator[Node]:
    for step in problem.steps.values():
        if not isinstance(step.rule.tree, nodes.First):
            yield step.rule.tree
        if step.accept:
            yield step.accept.tree
    for question in problem.questions.values():
        if isinstance(question, Symbolic):
            yield question.expression.tree


class _Widths:
    def __init__(self, problem: Problem) -> None:
        self.of_value: dict[str, int] = {}
        for name, given in problem.givens.items():
            if isinstance(source := given.source, Formula):
                self.of_value[name] = self._of_result(source.tree, given.kind)
            else:
                self.of_value[name] = _NUMBER if isinstance(source, Range) else _widest(*source)
        for name, step in problem.steps.items():
            self.of_value[name] = self._of_result(step.rule.tree, step.kind)
        self.of_name = {
            name: self.of_value[name] + len(it.symbol) + len(it.unit.text if it.unit else "")
            for name, it in problem.quantities.items()
        }

    def of_text(self, text: str) -> int:
        filled = sum(self.of_name.get(name, 0) for name in PLACEHOLDER.findall(text))
        return len(text) + filled + _NUMBER * table_cells(text)

    def of_formula(self, tree: Node) -> int:
        return sum(map(self._of_part, nodes.walk(tree)))

    def _of_part(self, node: Node) -> int:
        match node:
            case nodes.Name(name=name):
                return self.of_name.get(name, len(name) + _NUMBER)
            case nodes.Constant(value=value):
                return _widest(value)
            case nodes.Lookup(table=table, column=column, tests=tests):
                named = [table.columns[name] for name in (column, *(key for key, _ in tests))]
                return len(table.title) + sum(len(it.label + it.symbol) + _NUMBER for it in named)
        return _NUMBER

    def _of_result(self, node: Node, kind: Kind) -> int:
        if kind in (Kind.NUMBER, Kind.TRUTH):
            return _NUMBER
        match node:
            case nodes.Name(name=name):
                return self.of_value[name]
            case nodes.Listing(items):
                each = Kind.NUMBER if kind is Kind.NUMBERS else Kind.WORD
                return sum(self._of_result(item, each) + 2 for item in items)
            case nodes.Conditional((then, _, otherwise)):
                return max(self._of_result(then, kind), self._of_result(otherwise, kind))
            case nodes.First((nodes.Listing(choices), _)):
                return max(self._of_result(choice, kind) for choice in choices)
            case nodes.Lookup(table=table, column=column):
                entries = tuple({row[column] for row in table.rows if column in row})
                return _widest(*entries) if kind is Kind.WORD else _widest(entries)
        return self._of_part(node)


def _widest(*values: Value) -> int:
    def width(value: Value) -> int:
        if isinstance(value, tuple):
            return sum(width(item) + 2 for item in value)
        return len(value) if isinstance(value, str) else _NUMBER

    return max(map(width, values), default=0)
