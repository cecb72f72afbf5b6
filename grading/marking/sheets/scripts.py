"""A sheet of one problem's scripts, a row each."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from grading.marking.reading import Unreadable, read_value
from grading.marking.record import Policy
from grading.marking.sheets.cells import AS_TEXT, Cells, Spoilt, in_unit, intact
from grading.marking.sheets.columns import columns_of, is_header
from grading.marking.sheets.table import Table, find_table
from solver.delimited import Record, Stored
from solver.errors import SolverError
from solver.formula import Kind
from solver.posing import posed_steps
from solver.problem import Given, Problem
from solver.sheets.sheet import column_letter
from solver.variants import draw

_MOST_TOLD = 20
_DIGITS_KEPT = 15
_SEED = re.compile(r"([-+]?[0-9]{1,100})(?:[.,]00?)?")
_GROUPED = re.compile(
    r"(?![0-9]+[.,]000$)[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){1,4}|(?:[ '’][0-9]{3}){1,4})"
)
_ROUNDED = re.compile(r"-?[0-9](?:[.,][0-9]+)?E\+?[0-9]+", re.IGNORECASE)


def read_scripts(
    problem: Problem, data: bytes, name: str, policy: Policy, encoding: str = "", title: str = ""
) -> tuple[dict[int, dict[str, Any]], list[str]]:
    """Each line's script, as JSON Lines would give it, and what had to be assumed."""
    table = find_table(data, name, partial(is_header, problem), encoding, title)
    if not table:
        raise SolverError(
            f"{name}, line 1: This is not JSON Lines, nor a sheet with a “seed” column. "
            f"A sheet’s headings are: seed, {', '.join(problem.asked)}."
        )
    reader = _Reader(problem, table, policy)
    scripts = {} if reader.faults else reader.scripts()
    if reader.faults:
        told = [f"{name}, {fault}" for fault in reader.faults[:_MOST_TOLD]]
        more = len(reader.faults) - len(told)
        raise SolverError("\n".join(told + [f"There are {more:,} more faults."] * bool(more)))
    return scripts, [*table.notices, *reader.notices, *reader.cells.notices]


class _Reader:
    def __init__(self, problem: Problem, table: Table, policy: Policy) -> None:
        self.problem, self.table, self.policy = problem, table, policy
        self.columns = columns = columns_of(problem, table)
        self.read = set(columns.named.values())
        self.cells = Cells(table, self.read, decimal_comma=policy.decimal_comma)
        self.notices = list(columns.notices)
        self.faults = [
            f"line {table.header.line}, column {column_letter(at)}: {fault}"
            for at, fault in sorted(columns.faults.items())
        ]
        seeds = [] if columns.seed is None else [row.text(columns.seed) for row in table.rows]
        ends = [seed[_DIGITS_KEPT:] for seed in seeds if seed.isdigit()]
        # A spreadsheet keeps 15 digits, and pads the rest with noughts.
        self.are_long_seeds_cut = not any(end.strip("0") for end in ends)

    def scripts(self) -> dict[int, dict[str, Any]]:
        scripts, seed = {}, self.columns.seed
        for row in self.table.rows:
            if shift := self.table.shift_in(row, self.read):
                self.faults.append(f"line {row.line}: {shift}")
            elif any(map(row.text, self.read)) or (seed is not None and row.text(seed)):
                scripts[row.line] = self._script(row)
            else:
                self.notices.append(f"Line {row.line} has no seed and no answers, and was skipped.")
        return scripts

    @contextmanager
    def _reading(self, row: Record, column: int, name: str) -> Iterator[None]:
        try:
            yield
        except (Spoilt, Unreadable) as cause:
            self.faults.append(f"line {row.line}, column {column_letter(column)} ({name}): {cause}")

    def _script(self, row: Record) -> dict[str, Any]:
        script: dict[str, Any] = {"seed": 0, "given": {}, "answers": {}}
        at = self.columns.seed
        if at is not None and row.text(at):
            with self._reading(row, at, "seed"):
                script["seed"] = self._seed(row, at)
        elif unset := [name for name in self._varying() if not self._has(row, name)]:
            where = "" if at is None else f", column {column_letter(at)}"
            told = f"The row needs a “seed”, or a value for each of {', '.join(unset)}."
            self.faults.append(f"line {row.line}{where}: {told}")
        for name, at in self.columns.named.items():
            if row.text(at):
                with self._reading(row, at, name):
                    if name in self.problem.asked:
                        script["answers"][name] = self._answer(row, at, name)
                    elif name in self.problem.givens:
                        script["given"][name] = self._given(row, at, self.problem.givens[name])
        if self.problem.posed_choices and not self.faults:
            self._read_posed(row, script)
        return script

    def _read_posed(self, row: Record, script: dict[str, Any]) -> None:
        """Options that print givens can be told apart only once the row's givens are known."""
        with suppress(SolverError):  # Marking the row tells of it, with its line.
            givens = draw(self.problem, script["seed"], script["given"])
            posed = posed_steps(self.problem, givens, self.policy.decimal_comma)
            for name in (choice.name for choice in self.problem.posed_choices):
                if name in script["answers"]:
                    at = self.columns.named[name]
                    script["answers"][name] = self.cells.answer(row, at, posed[name])

    def _varying(self) -> list[str]:
        return [name for name, given in self.problem.givens.items() if given.varies]

    def _has(self, row: Record, name: str) -> bool:
        return name in self.columns.named and bool(row.text(self.columns.named[name]))

    def _seed(self, row: Record, at: int) -> int:
        text = intact(row, at)
        is_long = len(text.lstrip("-0")) > _DIGITS_KEPT
        is_cut = row.stored(at) is Stored.NUMBER or (
            self.table.sheet.separator and self.are_long_seeds_cut and row.text(at).isdigit()
        )
        if _ROUNDED.fullmatch(text) or (is_long and is_cut):
            raise Spoilt(
                f"“{text[:60]}” has lost digits, since a spreadsheet took it for a number. "
                f"{AS_TEXT} If it is whole, put ' before it."
            )
        if _GROUPED.fullmatch(text) and not self.policy.decimal_comma:
            return int(re.sub(r"\D", "", text))
        if found := _SEED.fullmatch(text):
            return int(found[1])
        raise Spoilt(f"The seed must be a whole number, not “{text[:60]}”.")

    def _answer(self, row: Record, at: int, name: str) -> str:
        text = self.cells.answer(row, at, self.problem.asked[name])
        return text if self.policy.require_unit else self._in_unit(text, name)

    def _in_unit(self, text: str, name: str) -> str:
        if name not in self.columns.units:
            return text
        unit, quantity = self.columns.units[name], self.problem.quantities[name]
        return in_unit(text, unit, quantity, decimal_comma=self.policy.decimal_comma)

    def _given(self, row: Record, at: int, given: Given) -> object:
        if given.kind is Kind.NUMBER:
            text = self._in_unit(self.cells.number(row, at), given.name)
            return read_value(text, given.unit, decimal_comma=self.policy.decimal_comma).value
        text = intact(row, at)
        if given.kind is Kind.WORD:
            return text
        try:
            return json.loads(text.lower() if text.isalpha() else text)
        except (ValueError, RecursionError):
            raise Spoilt(f"This must be {given.kind.value}, in JSON.") from None
