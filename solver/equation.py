"""A step whose value is the root of an equation."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from solver.errors import Undefined
from solver.formula import Formula, Values
from solver.formula.compiler import Compiled, compile_tree
from solver.formula.nodes import Arithmetic, Node
from solver.roots import count_roots, find_root, root_beyond, root_near, root_of_ratio


@dataclass(frozen=True, eq=False)
class Equation:
    unknown: str
    tree: Node
    residual: Formula
    low: Formula
    high: Formula

    @cached_property
    def names(self) -> tuple[str, ...]:
        names = dict.fromkeys(self.residual.names + self.low.names + self.high.names)
        return tuple(name for name in names if name != self.unknown)

    def __call__(self, values: Values) -> float:
        residual, low, high = self._search(values)
        root = root_of_ratio(partial(self._ratio, values), low, high)
        return root if root and low <= root <= high else find_root(residual, low, high)

    def near(self, guess: float, values: Values) -> float:
        """The root, found quickly from a close guess."""
        root = root_near(partial(self._balance, values), guess)
        return self.anywhere(values) if root is None else root

    def anywhere(self, values: Values) -> float:
        """The root, in a wider search if need be. The bounds suit right inputs, not a slip's."""
        residual, low, high = self._search(values)
        root = root_of_ratio(partial(self._ratio, values), low, high)
        if root and (low <= root <= high or self._has_one_sign(values, low, high)):
            return root
        try:
            return find_root(residual, low, high)
        except Undefined:
            return root_beyond(residual, low, high)

    def residual_at(self, guess: float, values: Values) -> Any:
        return self._balance(values, guess)

    def count_roots(self, values: Values) -> int:
        return count_roots(*self._search(values))

    @cached_property
    def _balance(self) -> Compiled:
        return compile_tree(self.residual.tree, self.unknown)

    @cached_property
    def _ratio(self) -> Compiled:
        return compile_tree(Arithmetic(self.tree.children, "/"), self.unknown)

    def _has_one_sign(self, values: Values, low: float, high: float) -> bool:
        return bool((self._ratio(values, low) > 1) == (self._ratio(values, high) > 1))

    def _search(self, values: Values) -> tuple[Callable[[float], float], float, float]:
        low, high = self.low(values), self.high(values)
        if low >= high:
            raise Undefined("the bounds in “between” are not in rising order")
        return partial(self._balance, values), low, high
