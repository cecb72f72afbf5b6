"""What can go wrong with a problem, in words meant for its author."""

from dataclasses import dataclass
from typing import TypeAlias

Key: TypeAlias = str | int


class SolverError(Exception):
    """The message is a whole sentence, fit to show as it is."""


class FormulaError(SolverError):
    """The text is not a sound formula or unit."""


class TableError(FormulaError):
    """A table's rows do not fit its columns."""


class Undefined(SolverError):
    """A formula has no value at these inputs."""


class Doubtful(Undefined):
    """Its value would rest on a table entry that may be a misprint."""


class TooCostly(SolverError):
    """The work was stopped at a limit, and has no result."""


@dataclass(frozen=True)
class Place:
    """Where something stands in a problem file."""

    file: str
    line: int
    part: str = ""
    path: tuple[Key, ...] = ()
    """The keys and list indexes that lead there."""

    def fault(self, message: str) -> "Fault":
        return Fault(self, message)


@dataclass(frozen=True)
class Fault:
    place: Place
    message: str

    def __str__(self) -> str:
        where, part = f"{self.place.file}, line {self.place.line}", self.place.part
        return f"{where}, {part}: {self.message}" if part else f"{where}: {self.message}"


class ProblemError(SolverError):
    """One or more faults of a problem file, each naming its place."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.placed = faults
        self.faults = tuple(map(str, faults))

    def __str__(self) -> str:
        return "\n".join(self.faults)
