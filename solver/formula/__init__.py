"""The formula language. Text is parsed to a tree, checked, and compiled once."""

from collections.abc import Callable, Mapping
from copy import copy
from functools import cached_property
from math import isfinite
from typing import Any, Self

from solver.errors import Undefined
from solver.formula.compiler import compile_tree
from solver.formula.kinds import Kind, kind_of
from solver.formula.nodes import Node, Values, names
from solver.formula.parser import parse
from solver.formula.rounding import with_rounded_decisions

__all__ = ["Formula", "Kind", "Values"]

_FINITE: dict[Kind, Callable[[Any], bool]] = {
    Kind.NUMBER: isfinite,
    Kind.NUMBERS: lambda numbers: all(map(isfinite, numbers)),
}


class Formula:
    """A formula over names of known kinds. Raises `FormulaError` if it is not sound."""

    def __init__(self, source: str | Node, known: Mapping[str, Kind]) -> None:
        self.tree = parse(source) if isinstance(source, str) else source
        self.kind = kind_of(self.tree, known)
        self.names = names(self.tree)
        self.run = compile_tree(self.tree)
        """Unguarded, for hot loops: it may raise any of `FAILURES`, or give infinity."""
        self._is_finite = _FINITE.get(self.kind)

    @cached_property
    def as_written(self) -> Self | None:
        """With each figure that decides something rounded first. None if it has no such figure."""
        tree = with_rounded_decisions(self.tree)
        if tree == self.tree:
            return None
        rounded = copy(self)
        rounded.tree, rounded.run = tree, compile_tree(tree)
        return rounded

    def __call__(self, values: Values) -> Any:
        try:
            result = self.run(values)
        except ZeroDivisionError:
            raise Undefined("it divides by zero") from None
        except OverflowError:
            raise Undefined("its value is too large") from None
        except ValueError:
            raise Undefined("a root, power, logarithm or angle is out of range") from None
        except KeyError as error:
            raise Undefined(f"{error.args[0]} has no value") from None
        if self._is_finite and not self._is_finite(result):
            raise Undefined("its value is too large")
        return result
