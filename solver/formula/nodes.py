"""The tree of a formula."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    from solver.tables import Table

Value: TypeAlias = float | str | bool | tuple[float, ...] | tuple[str, ...]
# Kinds are checked when a problem is loaded, so code that looks a name up knows what it gets.
Values: TypeAlias = Mapping[str, Any]

ORDERINGS = frozenset({"<", "<=", ">", ">="})


@dataclass(frozen=True)
class Node:
    children: tuple["Node", ...]


@dataclass(frozen=True)
class Constant(Node):
    value: float | str


@dataclass(frozen=True)
class Pi(Node):
    pass


@dataclass(frozen=True)
class Name(Node):
    name: str


@dataclass(frozen=True)
class Listing(Node):
    pass


@dataclass(frozen=True)
class Negative(Node):
    pass


@dataclass(frozen=True)
class Arithmetic(Node):
    operator: str


@dataclass(frozen=True)
class Comparison(Node):
    """A chain such as `a < b <= c`: one operator between each pair of children."""

    operators: tuple[str, ...]


@dataclass(frozen=True)
class Logic(Node):
    operator: str


@dataclass(frozen=True)
class Conditional(Node):
    """The children are the value if true, the condition, and the value otherwise."""


@dataclass(frozen=True)
class Call(Node):
    function: str


@dataclass(frozen=True)
class Column(Node):
    """`table.column`, before the table is found."""

    table: str
    column: str


@dataclass(frozen=True)
class Lookup(Node):
    """The children are the right sides of the tests."""

    function: str
    table: "Table"
    column: str
    tests: tuple[tuple[str, str], ...]
    """Each is a column and a sign."""
    misread: tuple[int, int] | None = None
    """For diagnosis: a test, and how many rows it is out by."""

    @property
    def is_graded(self) -> bool:
        """Whether its last test takes any number, and not only one that is in the table."""
        if self.function == "lookup":
            return self.tests[-1][1] in ORDERINGS
        return self.function != "list"


@dataclass(frozen=True)
class First(Node):
    """The first item of a list that meets a condition, in which `name` stands for the item."""

    name: str


def walk(tree: Node) -> Iterator[Node]:
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += node.children[::-1]


def size(tree: Node) -> int:
    return sum(1 for _ in walk(tree))


def names(tree: Node) -> tuple[str, ...]:
    found: dict[str, bool] = {}
    for node in walk(tree):
        if isinstance(node, Name | First):
            found.setdefault(node.name, isinstance(node, Name))
    return tuple(name for name, is_free in found.items() if is_free)
