"""Finds the problem that a command line names."""

from pathlib import Path

from problems.bundled import bundled_files
from solver.errors import SolverError
from solver.formula.kinds import did_you_mean


def problem_path(name: str) -> Path:
    """`name` is a file, a folder or a bundled id."""
    if Path(name).exists():
        return Path(name)
    bundled = bundled_files()
    if name not in bundled:
        raise SolverError(
            f"“{name}” is neither a file nor a bundled problem.{did_you_mean(name, bundled)}"
        )
    return bundled[name]
