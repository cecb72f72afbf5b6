"""What the formulas of a problem file may name, as it is read from top to bottom."""

from collections.abc import Mapping

from solver.document import Document
from solver.errors import FormulaError, Key
from solver.formula import Formula, Kind
from solver.formula.lookups import Shelf, bound
from solver.formula.parser import parse
from solver.tables import Table, bundled_names, bundled_table
from solver.tables.build import build_table


class Scope:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.known: dict[str, Kind] = {}
        self.at, self.check_placeholders = document.at, document.check_placeholders
        self.tables: dict[str, Table] = {}
        for name, table in document.spec.tables.items():
            with self.at("tables", name):
                self.tables[name] = build_table(name, table)
        self.shelf = Shelf(
            {*self.tables, *bundled_names()}, lambda it: self.tables.get(it) or bundled_table(it)
        )

    def formula(
        self, text: str, wanted: Kind | None, *path: Key, also: Mapping[str, Kind] | None = None
    ) -> Formula:
        with self.at(*path):
            formula = Formula(bound(parse(text), self.shelf), {**self.known, **(also or {})})
            if wanted and formula.kind is not wanted:
                raise FormulaError(f"This must be {wanted.value}, but it is {formula.kind.value}.")
        return formula
