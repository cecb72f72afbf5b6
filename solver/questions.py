"""The steps that stand outside the graph. They read no other step, and no formula reads them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import NamedTuple

from solver.errors import Place
from solver.formula import Formula, Values
from solver.tolerance import Tolerance

_WHOLE = 0.999
"""Three shares of 0.333 make a whole."""


@dataclass(frozen=True)
class Mistake:
    formula: Formula
    says: str
    credit: float = 0.0
    tolerance: Tolerance | None = None
    """None for that of its step."""

    @property
    def has_band(self) -> bool:
        """Whether its author has said which answers it covers, or what they earn."""
        return self.credit > 0 or self.tolerance is not None


class Remarks(NamedTuple):
    """Markdown, shown with the mark."""

    right: str = ""
    partly_right: str = ""
    wrong: str = ""


@dataclass(frozen=True, eq=False)
class Question:
    name: str
    place: Place
    ask: str
    points: float
    explanation: str
    """Shown only with the solution."""


@dataclass(frozen=True, eq=False)
class Choice(Question):
    options: tuple[str, ...]
    """Markdown. Outside the file, an option is known by its text alone."""
    right: frozenset[str]
    is_multiple: bool
    feedback: Mapping[str, str]
    shuffle: bool
    credit: Mapping[str, float] = field(default_factory=dict)
    remarks: Remarks = Remarks()  # noqa: RUF009 - it is immutable
    sources: Mapping[str, str] = field(default_factory=dict)
    """Once it is posed in a variant: each option as the file has it."""

    def share(self, picked: Collection[str]) -> float:
        """What these options earn, from 0 to 1."""
        if not self.credit:
            return float(set(picked) == self.right)
        unlisted = () if self.is_multiple else self.right
        total = sum(self.credit.get(option, float(option in unlisted)) for option in picked)
        return 1.0 if round(total, 9) >= _WHOLE else max(0.0, round(total, 9))

    def source(self, option: str) -> str:
        return self.sources.get(option, option)


@dataclass(frozen=True)
class Variable:
    label: str
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Symbolic(Question):
    symbol: str
    """LaTeX."""
    expression: Formula
    variables: Mapping[str, Variable]
    samples: tuple[Values, ...]
    """The values of the variables at which an answer is compared with the expression."""
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True)
class Criterion:
    text: str
    points: float


@dataclass(frozen=True, eq=False)
class Written(Question):
    rubric: tuple[Criterion, ...]
    model_answer: str


def shuffled(options: Iterable[str], seed: int, step: str) -> tuple[str, ...]:
    """The order comes from the seed and the texts, so it tells nothing of the author's."""
    return tuple(
        sorted(options, key=lambda text: blake2b(f"{seed}/{step}/{text}".encode()).digest())
    )
