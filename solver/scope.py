"""What the formulas of a problem file may name, as it is read from top to bottom."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from solver.document import Document
from solver.errors import FormulaError, Key, ProblemError
from solver.formula import Formula, Kind, nodes
from solver.formula.lookups import Shelf, bound
from solver.formula.parser import parse
from solver.markup import prose_fault
from solver.tables import Table, bundled_names, bundled_table
from solver.tables.build import build_table
from solver.tables.spec import MOST_COLUMNS, MOST_ROWS, TableSpec

MOST_TERMS = 10_000
"""The names, numbers and signs in all of a problem's formulas."""
MOST_ENTRIES = MOST_ROWS * MOST_COLUMNS
"""In all of its own tables."""


class Scope:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.known: dict[str, Kind] = {}
        self.at, self.check_prose, self.noting = document.at, document.check_prose, document.noting
        self._terms = 0
        self._unsound: set[str] = set()
        self.tables: dict[str, Table] = {}
        for name, table in document.spec.tables.items():
            with self.noting():
                self.tables[name] = self._table(name, table)
        self.shelf = Shelf({*document.spec.tables, *bundled_names()}, self._take)

    @contextmanager
    def defining(self, name: str) -> Iterator[None]:
        """If a fault leaves the name's kind unknown, what reads it is passed over in silence."""
        with self.noting():
            yield
        if name not in self.known:
            self._unsound.add(name)

    def formula(
        self, text: str, wanted: Kind | None, *path: Key, also: Mapping[str, Kind] | None = None
    ) -> Formula:
        with self.at(*path):
            tree = bound(self._counted(text), self.shelf)
            if self._unsound.intersection(nodes.names(tree)):
                raise ProblemError
            formula = Formula(tree, {**self.known, **(also or {})})
            if wanted and formula.kind is not wanted:
                raise FormulaError(f"This must be {wanted.value}, but it is {formula.kind.value}.")
        return formula

    def _counted(self, text: str) -> nodes.Node:
        if self._terms > MOST_TERMS:
            raise ProblemError  # It has been told once.
        self._terms += nodes.size(tree := parse(text))
        if self._terms > MOST_TERMS:
            raise FormulaError(
                f"A problem's formulas may hold {MOST_TERMS:,} names, numbers and signs in all."
            )
        return tree

    def _table(self, name: str, spec: TableSpec) -> Table:
        path = ("tables", name)
        for key, column in spec.columns.items():
            self.document.symbol(column.symbol, *path, "columns", key)
        for key, texts in (("notes", [spec.notes or ""]), ("corrections", spec.corrections)):
            with self.noting(), self.at(*path, key):
                for fault in filter(None, map(prose_fault, texts)):
                    raise FormulaError(fault)
        with self.at(*path):
            table = build_table(name, spec)
            tables = [table, *self.tables.values()]
            if sum(len(it.printed) * len(it.headings) for it in tables) > MOST_ENTRIES:
                raise FormulaError(f"A problem's tables may hold {MOST_ENTRIES:,} entries in all.")
        return table

    def _take(self, name: str) -> Table:
        if name not in self.document.spec.tables:
            return bundled_table(name)
        if name not in self.tables:
            raise ProblemError  # The table's own fault has been told.
        return self.tables[name]
