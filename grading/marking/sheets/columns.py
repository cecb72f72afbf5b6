"""The columns of a sheet of one problem's scripts: a seed, perhaps givens, and steps."""

from dataclasses import dataclass, field

from grading.marking.reading import Unreadable
from grading.marking.sheets.cells import is_own_unit
from grading.marking.sheets.headings import is_about_the_script, name_and_unit, names_in
from grading.marking.sheets.table import Table
from solver.delimited import Record
from solver.formula import Kind
from solver.formula.kinds import did_you_mean
from solver.problem import Problem
from solver.sheets.sheet import column_letter


@dataclass
class Columns:
    seed: int | None = None
    named: dict[str, int] = field(default_factory=dict)
    """Of givens and steps."""
    units: dict[str, str] = field(default_factory=dict)
    """Those that a heading states, where they are not the problem's own."""
    faults: dict[int, str] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)


def is_header(problem: Problem, record: Record) -> bool:
    names = names_in(record)
    has_a_step = not {name.casefold() for name in problem.asked}.isdisjoint(
        map(str.casefold, names)
    )
    if "seed" in map(str.casefold, names):
        return has_a_step or not any(name[:1].isdigit() for name in names)
    return has_a_step and len(set(names) & {*problem.givens, *problem.asked}) > 1


def columns_of(problem: Problem, table: Table) -> Columns:
    columns, names, unknown = Columns(), names_in(table.header), []
    for at in range(table.width):
        written, unit = name_and_unit(table.header.text(at))
        name = _meant(written, names, problem)
        if name and name in columns.named:
            columns.faults[at] = f"“{name}” also heads column {column_letter(columns.named[name])}."
        elif name:
            columns.named[name] = at
            _take_unit(columns, name, unit, problem)
        elif written.casefold() == "seed":
            if columns.seed is not None:
                columns.faults[at] = f"“seed” also heads column {column_letter(columns.seed)}."
            columns.seed = at
        elif table.is_filled(at) and not is_about_the_script(table.header.text(at)):
            unknown.append(at)
    missing = [name for name in problem.asked if name not in columns.named]
    first = min([*columns.named.values(), table.width if columns.seed is None else columns.seed])
    for at in unknown:
        # A data frame numbers its rows under no heading. Cells past the headings are a row's fault.
        is_past = table.sheet.separator and at >= len(table.header.cells)
        if table.header.text(at) or not (at < first or is_past):
            _doubt(columns, at, table.header.text(at)[:60], missing, problem)
    _note_missing(columns, missing, problem)
    return columns


def _note_missing(columns: Columns, missing: list[str], problem: Problem) -> None:
    for name in missing:
        for given in columns.named.keys() & problem.givens.keys():
            if given.casefold() == name.casefold():
                told = f"“{given}” is a given, and the step “{name}” has no column. Add one."
                columns.faults[columns.named[given]] = told
    if missing:
        columns.notices.append(f"These steps have no column, and are blank: {', '.join(missing)}.")


def _meant(written: str, names: list[str], problem: Problem) -> str | None:
    """A spreadsheet may capitalise a step's name, but D need not be d."""
    known = [*problem.givens, *problem.every_step]
    if written in known:
        return written
    alike = [name for name in known if name.casefold() == written.casefold()]
    if len(alike) != 1 or alike[0] in problem.givens:
        return None
    return None if alike[0] in names and is_about_the_script(written) else alike[0]


def _take_unit(columns: Columns, name: str, unit: str, problem: Problem) -> None:
    quantity = problem.quantities.get(name)
    if not quantity or quantity.kind is not Kind.NUMBER:
        return
    try:
        if not is_own_unit(unit, quantity):
            columns.units[name] = unit
    except Unreadable:
        own = f"is in {quantity.unit.text}" if quantity.unit else "is a pure number"
        columns.faults[columns.named[name]] = f"“{unit[:60]}” is no unit of “{name}”, which {own}."


def _doubt(columns: Columns, at: int, heading: str, missing: list[str], problem: Problem) -> None:
    """While a step has no column, any unknown column may hold its answers."""
    written = name_and_unit(heading)[0]
    unread = [name for name in problem.givens if name not in columns.named]
    alike = [name for name in unread if name.casefold() == written.casefold()]
    if missing:
        what = f"“{heading}” is not a step." if heading else "The column has no heading."
        columns.faults[at] = (
            f"{what}{did_you_mean(written, missing)} Rename or remove it, or add a column for "
            f"each step that has none: {', '.join(missing)}."
        )
    elif alike:
        columns.faults[at] = f"“{heading}” is not a given. Did you mean “{alike[0]}”?"
    else:
        what = f" (“{heading}”) is not a step or a given" if heading else " has no heading"
        columns.notices.append(f"Column {column_letter(at)}{what}, and was not read.")
