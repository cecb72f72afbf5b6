"""What can go wrong with a problem, in words meant for its author."""

from dataclasses import dataclass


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


@dataclass(frozen=True)
class Place:
    """Where something stands in a problem file."""

    file: str
    line: int
    part: str = ""

    def fault(self, message: str) -> str:
        where = f"{self.file}, line {self.line}"
        return f"{where}, {self.part}: {message}" if self.part else f"{where}: {message}"


class ProblemError(SolverError):
    """One or more faults of a problem file, each naming its place."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults
