"""A figure as a problem file declares it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from solver.errors import Place
from solver.formula import Formula


@dataclass(frozen=True, eq=False)
class Figure:
    kind: str
    place: Place
    caption: str
    formulas: Mapping[str, Formula]
    texts: Mapping[str, tuple[str, ...]]
    """The parameters that are written out, and not worked out."""

    @property
    def reads(self) -> Iterator[str]:
        for formula in self.formulas.values():
            yield from formula.names
