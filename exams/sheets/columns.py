"""What each column of an uploaded sheet is read as."""

from dataclasses import dataclass, field

from exams.sheets.layout import Layout, StepHeading, meaning_of
from grading.marking.reading import Unreadable
from grading.marking.sheets.cells import is_own_unit
from grading.marking.sheets.headings import is_about_the_script
from grading.marking.sheets.table import Table
from solver.problem import Asked, Step
from solver.sheets.sheet import column_letter

_MOST_NAMED = 12


@dataclass
class Columns:
    about: dict[str, int] = field(default_factory=dict)
    steps: dict[str, int] = field(default_factory=dict)
    """By label."""
    units: dict[tuple[str, Asked], str] = field(default_factory=dict)
    """Those that a heading states, where they are not the step's own."""
    faults: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def columns_of(table: Table, layout: Layout) -> Columns:
    columns, unknown = Columns(), []
    for at in range(len(table.header.cells) if table.sheet.separator else table.width):
        heading = table.header.text(at)
        meaning = meaning_of(heading)
        if meaning is None:
            if table.is_filled(at) and not is_about_the_script(heading):
                unknown.append(at)
            continue
        if isinstance(meaning, StepHeading):
            first = columns.steps.setdefault(meaning.label, at)
            fault = _check_step(columns, meaning, layout)
        else:
            first, fault = columns.about.setdefault(meaning, at), None
        if first != at:
            fault = f"repeats column {column_letter(first)}."
        if fault:
            columns.faults.append(f"{_named(table, at)} {fault}")
    _note_unread(columns, table, unknown, [it for it in layout.labels if it not in columns.steps])
    return columns


def _named(table: Table, at: int) -> str:
    heading = table.header.text(at)[:60]
    return f"Column {column_letter(at)} ({f'“{heading}”' if heading else 'no heading'})"


def _check_step(columns: Columns, heading: StepHeading, layout: Layout) -> str | None:
    if heading.label not in layout.steps:
        return "is no step of this exam."
    steps = layout.steps[heading.label]
    if heading.name and heading.name.casefold() not in {step.name.casefold() for step in steps}:
        return f"does not match the exam, whose template has “{layout.heading(heading.label)}”."
    try:
        for step in steps:
            if isinstance(step, Step) and not step.options and not is_own_unit(heading.unit, step):
                columns.units[heading.label, step] = heading.unit
    except Unreadable:
        return (
            f"states a unit that does not fit. The template has “{layout.heading(heading.label)}”."
        )
    return None


def _note_unread(columns: Columns, table: Table, unknown: list[int], missing: list[str]) -> None:
    """While a step has no column, any unknown column may hold its answers."""
    more = f" and {len(missing) - _MOST_NAMED} more" if missing[_MOST_NAMED:] else ""
    listed = ", ".join(f"Q{label}" for label in missing[:_MOST_NAMED]) + more
    for at in unknown:
        if missing:
            told = (
                f"is not a step, but may be one that has no column: {listed}. Rename or remove it."
            )
            columns.faults.append(f"{_named(table, at)} {told}")
        else:
            columns.notices.append(f"{_named(table, at)} is not a step, and is not read.")
    if missing:
        columns.notices.append(
            f"These steps have no column: {listed}. They keep what is entered, or else are blank."
        )
