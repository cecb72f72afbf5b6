"""Each formula of a draft, typeset by itself, so that a fault elsewhere does not hide it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from authoring.editor.text import Fields
from authoring.editor.text.writing import Path
from problems.rendering import maths
from solver.errors import SolverError
from solver.formula.lookups import Shelf, bound
from solver.formula.parser import parse
from solver.notation import Notation, symbol_latex
from solver.tables import Table, bundled_names, bundled_table


@dataclass(frozen=True)
class Typeset:
    path: Path
    mathml: str


def typeset_formulas(fields: Fields, own_tables: dict[str, Table]) -> list[Typeset]:
    from solver.formula.typeset import Typesetter  # SymPy is slow to load.

    quantities = {**dict(_parts(fields, "given")), **dict(_parts(fields, "steps"))}

    def symbol(name: Any) -> str:
        own = quantities[name].get("symbol") if name in quantities else None
        return own if isinstance(own, str) and own else symbol_latex(str(name))

    setter = Typesetter(symbol, Notation(), crosses=False)
    shelf = Shelf(
        {*own_tables, *bundled_names()}, lambda it: own_tables.get(it) or bundled_table(it)
    )
    found = []
    for path, text in _formulas(fields):
        if isinstance(text, str | int | float):
            with suppress(SolverError):
                tree = bound(parse(str(text)), shelf)
                lead = f"{symbol(path[1])} = " if path[-1] in ("formula", "expression") else ""
                found.append(Typeset(path, maths(lead + setter.latex(tree), block=True)))
    return found


def _formulas(fields: Fields) -> Iterator[tuple[Path, Any]]:
    for name, given in _parts(fields, "given"):
        yield ("given", name, "formula"), given.get("formula")
    for place, condition in _entries(fields, "require"):
        yield ("require", place), condition
    for name, step in _parts(fields, "steps"):
        for key in ("formula", "solve", "accept", "expression"):
            yield ("steps", name, key), step.get(key)
        for place, mistake in _parts(step, "mistakes"):
            yield ("steps", name, "mistakes", place, "formula"), mistake.get("formula")


def _entries(holder: Fields, key: str) -> list[tuple[Any, Any]]:
    """A draft may have any shape."""
    held = holder.get(key)
    if isinstance(held, dict):
        return list(held.items())
    return list(enumerate(held)) if isinstance(held, list) else []


def _parts(holder: Fields, key: str) -> list[tuple[Any, Fields]]:
    return [(name, part) for name, part in _entries(holder, key) if isinstance(part, dict)]
