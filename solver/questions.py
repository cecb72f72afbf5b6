"""The steps that stand outside the graph. They read no other step, and no formula reads them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from hashlib import blake2b

from solver.errors import Place
from solver.formula import Formula, Values


@dataclass(frozen=True)
class Mistake:
    formula: Formula
    says: str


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
