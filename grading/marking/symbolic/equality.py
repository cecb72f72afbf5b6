"""Whether two expressions are equal, by their values at fixed points.

A loose tolerance would excuse rounded constants, but also any missing term that is small. So the
values must agree closely, once each written number has been allowed to be a rounding of another.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count, islice
from statistics import median

from solver.formula import Formula, Kind, Values, nodes
from solver.formula.nodes import Node
from solver.questions import Symbolic
from solver.sampling import SAMPLES, scattered, value_at

ROUNDING = 0.005
"""The most that a number moves when it is rounded to three figures."""
NEAR = 0.02
"""The most that rounded numbers may, all together, move the typical value."""

_EQUAL = 1e-8
_FEWEST_POINTS = SAMPLES // 4
_MOST_ROUNDS = 8
_NUDGE = 1e-5
_DAMPING = 1e-10


def agrees(answer: Formula, key: Formula, samples: Sequence[Values]) -> bool:
    """√a/√b has fewer values than √(a/b), so only the points where both have one count."""
    points = [
        point for point in samples if None not in (value_at(answer, point), value_at(key, point))
    ]
    if len(points) < _FEWEST_POINTS:
        return False
    gaps = [abs(_gap(answer(point), key(point))) for point in points]
    if max(gaps) <= _EQUAL:
        return True
    return median(gaps) <= NEAR and (
        _is_rounding(answer, key, points) or _is_rounding(key, answer, points)
    )


def is_restatement(step: Symbolic, one: Formula, other: Formula) -> bool:
    """Students see this before they check, so it must owe nothing to the key or its samples."""
    points = islice(scattered(step.variables), SAMPLES)
    pairs = [(value_at(one, point), value_at(other, point)) for point in points]
    defined = [(a, b) for a, b in pairs if a is not None and b is not None]
    return one.tree == other.tree or (
        len(defined) >= _FEWEST_POINTS
        and all((a is None) == (b is None) for a, b in pairs)
        and all(abs(_gap(a, b)) <= _EQUAL for a, b in defined)
    )


def _gap(a: float, b: float) -> float:
    scale = max(abs(a), abs(b))
    return a / scale - b / scale if scale else 0.0


class _Loosened:
    """An expression in which each number can be moved by a share of itself."""

    def __init__(self, rounded: Formula, exact: Formula, points: Sequence[Values]) -> None:
        self.numbers: dict[str, float] = {}
        self._names = (f"#{number}" for number in count())
        tree = self._loosened(rounded.tree)
        self.formula = Formula(tree, dict.fromkeys(nodes.names(tree), Kind.NUMBER))
        self.wanted = [(point, exact(point)) for point in points]

    def _loosened(self, node: Node) -> Node:
        if isinstance(node, nodes.Constant):
            name = next(self._names)
            self.numbers[name] = float(node.value)
            return nodes.Name((), name)
        return replace(node, children=tuple(map(self._loosened, node.children)))

    def gaps(self, moves: dict[str, float]) -> list[float] | None:
        moved = {name: number * (1 + moves[name]) for name, number in self.numbers.items()}
        gaps = []
        for point, wanted in self.wanted:
            if (value := value_at(self.formula, {**point, **moved})) is None:
                return None
            gaps.append(_gap(value, wanted))
        return gaps

    def slopes(self, moves: dict[str, float], name: str) -> list[float]:
        above, below = (self.gaps(moves | {name: moves[name] + by}) for by in (_NUDGE, -_NUDGE))
        if above is None or below is None:  # The power of a negative number has to stay whole.
            return [0.0] * len(self.wanted)
        return [(a - b) / (2 * _NUDGE) for a, b in zip(above, below, strict=True)]


def _is_rounding(rounded: Formula, exact: Formula, points: Sequence[Values]) -> bool:
    """Looks for the unrounded numbers by Gauss–Newton steps."""
    loosened = _Loosened(rounded, exact, points)
    moves, last = dict.fromkeys(loosened.numbers, 0.0), float("inf")
    for _ in range(_MOST_ROUNDS):
        if (gaps := loosened.gaps(moves)) is None:
            return False
        worst = max(map(abs, gaps))
        if worst <= _EQUAL:
            return all(abs(move) <= ROUNDING for move in moves.values())
        if worst > 0.9 * last:
            return False
        steps = _least_squares([loosened.slopes(moves, name) for name in moves], gaps)
        moves = {name: moves[name] - step for name, step in zip(moves, steps, strict=True)}
        last = worst
    return False


def _least_squares(columns: list[list[float]], wanted: list[float]) -> list[float]:
    """Damped, so that numbers with the same effect, such as 22 and 7, share the move."""

    def dot(a: list[float], b: list[float]) -> float:
        return sum(x * y for x, y in zip(a, b, strict=True))

    rows = [[dot(column, other) for other in (*columns, wanted)] for column in columns]
    for index, row in enumerate(rows):
        row[index] += _DAMPING * (1 + row[index])
    for index in range(len(rows)):
        pivot = [entry / rows[index][index] for entry in rows[index]]
        rows = [[a - row[index] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[index] = pivot
    return [row[-1] for row in rows]
