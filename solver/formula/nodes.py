"""The tree of a formula."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

Value: TypeAlias = float | str | bool | tuple[float, ...] | tuple[str, ...]
# Kinds are checked when a problem is loaded, so code that looks a name up knows what it gets.
Values: TypeAlias = Mapping[str, Any]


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


def walk(tree: Node) -> Iterator[Node]:
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += node.children[::-1]


def names(tree: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name)))
