"""A figure's parameters, worked out for one variant.

This is the only place where a number becomes text, and only a given's number does.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from solver.errors import Undefined
from solver.figures.figure import Figure
from solver.figures.lettering import Text, named, symbol, words
from solver.figures.parameters import KINDS, Numbers, count_fault, item_fault
from solver.formula import Values, nodes
from solver.notation import Notation
from solver.problem import Problem
from solver.units import Unit, parse_unit

_DEGREE = parse_unit("deg").measure


@dataclass(frozen=True)
class Amount:
    value: float
    symbol: Text = field(default_factory=Text)
    label: Text = field(default_factory=Text)
    """Such as `d = 40 mm`. Empty unless it is a given."""
    is_constant: bool = True

    @property
    def is_computed(self) -> bool:
        return not (self.label or self.is_constant)


class Inputs:
    """Raises `Undefined` for values that cannot be drawn."""

    def __init__(self, figure: Figure, problem: Problem, givens: Values, notation: Notation):
        self.is_to_scale = True
        self._problem, self._notation = problem, notation
        self._unit_sizes = {_DEGREE.dimension: _DEGREE.size}
        self._words = dict(figure.texts)
        self._amounts: dict[str, list[Amount]] = {}
        for name, formula in figure.formulas.items():
            try:
                value = formula(givens)
            except Undefined as error:
                raise Undefined(f"“{name}” has no value: {error}") from None
            items = value if isinstance(value, tuple) else (value,)
            parameter = KINDS[figure.kind][name]
            if isinstance(parameter, Numbers):
                self._amounts[name] = self._traced(formula.tree, items, isinstance(value, tuple))
                items = tuple(amount.value for amount in self._amounts[name])
            else:
                self._words[name] = items
            faults = [item_fault(name, parameter, item) for item in items]
            for fault in filter(None, [count_fault(name, parameter, len(items)), *faults]):
                raise Undefined(fault)

    def __contains__(self, name: str) -> bool:
        return name in self._amounts or name in self._words

    def amount(self, name: str, default: float = 0.0) -> Amount:
        return self.amounts(name, [default])[0]

    def amounts(self, name: str, defaults: Sequence[float] = ()) -> list[Amount]:
        """The defaults fill out a list that is short or absent."""
        found = self._amounts.get(name, [])
        return found + [Amount(default) for default in defaults[len(found) :]]

    def one_each(self, name: str, count: int, default: float = 0.0) -> list[Amount]:
        if name in self and len(self._amounts[name]) != count:
            raise Undefined(f"“{name}” needs {count} items, but has {len(self._amounts[name])}")
        return self.amounts(name, [default] * count)

    def sizes(self, amounts: Sequence[Amount]) -> list[float]:
        """A size that does not come from the givens is only there to be drawn."""
        if any(amount.is_constant and amount.value for amount in amounts):
            self.is_to_scale = False
        return [amount.value for amount in amounts]

    def bounded(self, size: float, least: float, most: float) -> float:
        """The nearest size that can be drawn legibly."""
        if not least <= size <= most:
            self.is_to_scale = False
        return min(max(size, least), most)

    def divided(
        self, shares: Sequence[float], start: float, length: float, least: float
    ) -> list[float]:
        """The edges of parts that fill `length` in these shares, with none under `least`."""
        spare = [
            self.bounded(length * (share / sum(shares)), least, length) - least for share in shares
        ]
        squeeze = (length - least * len(shares)) / sum(spare)
        return list(accumulate((least + extra * squeeze for extra in spare), initial=start))

    def word(self, name: str, default: str = "") -> str:
        return self._words.get(name, (default,))[0]

    def words(self, name: str) -> tuple[str, ...]:
        return self._words.get(name, ())

    def names(self, name: str, defaults: Sequence[str]) -> list[Text]:
        written = self.words(name)
        return [named(text) for text in [*written, *defaults[len(written) :]][: len(defaults)]]

    def _traced(self, tree: nodes.Node, items: tuple[float, ...], is_list: bool) -> list[Amount]:
        if isinstance(tree, nodes.Listing):
            return [self._amount(*pair) for pair in zip(tree.children, items, strict=True)]
        return [self._amount(tree, item, in_list=is_list) for item in items]

    def _amount(self, tree: nodes.Node, value: float, *, in_list: bool = False) -> Amount:
        if not isinstance(tree, nodes.Name):
            return Amount(value, is_constant=not nodes.names(tree))
        given = self._problem.givens[tree.name]
        number = words(self._notation.given(given, value))
        value *= self._factor(given.unit) if given.unit else 1
        if given.hidden:
            return Amount(value, is_constant=False)
        if in_list:
            return Amount(value, label=number, is_constant=False)
        sign = symbol(given.symbol) or named(given.name)
        return Amount(value, sign, sign + " = " + number, is_constant=False)

    def _factor(self, unit: Unit) -> float:
        """To the unit of the first given of its dimension, or to degrees."""
        size, dimension = unit.measure
        return size / self._unit_sizes.setdefault(dimension, size)
