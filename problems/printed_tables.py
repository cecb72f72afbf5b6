"""A data table as a page prints it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, takewhile

from django.utils.safestring import SafeString

from problems.rendering import Maths, markdown
from solver.notation import GREEK, Notation, name_parts, symbol_latex
from solver.numbers import GROUP_SPACE
from solver.tables import Cell, Column, Table
from solver.tables.headings import formula_name

_LONG_LIST, _SHORTEST_RUN = 20, 4
_WIDE = 9


@dataclass(frozen=True)
class Heading:
    label: str
    symbol: Maths | None = None
    unit: str = ""
    is_word: bool = False
    span: int = 1
    starts_group: bool = False


@dataclass(frozen=True)
class Entry:
    text: str
    is_doubtful: bool
    under: Heading
    pad: str
    """Unseen digits that bring its decimal mark into line with the column's."""


@dataclass(frozen=True)
class Run:
    word: Entry | None
    numbers: list[Entry]


@dataclass(frozen=True)
class PrintedTable:
    title: str
    standard: str
    notes: SafeString
    corrections: list[SafeString]
    plain: list[Heading]
    """The columns that stand once: all of them, unless the table is two-way."""
    across: Heading | None
    entries: Heading | None
    """What fills a two-way table, if it is one quantity. It is said once, above the table."""
    groups: list[Heading]
    """The upper row of a two-way table's headings."""
    repeated: list[Heading]
    """The lower row."""
    lines: list[list[Entry]]
    has_doubts: bool

    @cached_property
    def runs(self) -> list[Run]:
        """A long list of numbers, parted by its column of words if it has one. Else empty."""
        kinds = sorted(heading.is_word for heading in self.plain)
        if self.across or len(self.lines) < _LONG_LIST or kinds not in ([False], [False, True]):
            return []
        runs: dict[Entry | None, Run] = {}
        for line in self.lines:
            by_kind = {entry.under.is_word: entry for entry in line}
            word = by_kind.get(True)
            runs.setdefault(word, Run(word, [])).numbers.append(by_kind[False])
        return list(runs.values()) if len(runs) * _SHORTEST_RUN <= len(self.lines) else []


def printed(table: Table, notation: Notation) -> PrintedTable:
    plain = [_heading(column) for column, under in table.headings if under is None]
    across = next((column for column in table.columns.values() if column.across), None)
    groups, repeated = [], []
    for value, group in groupby(table.headings, key=lambda place: place[1]):
        if across and value is not None:
            columns = [column for column, _ in group]
            groups.append(Heading(notation.text(value, across.unit), span=len(columns)))
            repeated += [_heading(one, starts_group=one is columns[0]) for one in columns]
    entries = repeated[0] if groups and len(groups) == len(repeated) else None
    if across and entries:
        repeated = [
            Heading(group.label, is_word=entries.is_word, starts_group=group is groups[0])
            for group in groups
        ]
        groups = [replace(_heading(across), span=len(repeated))]
    places = [max(map(_decimals, cells)) for cells in zip(*table.printed, strict=True)]
    # A first column with no unit may hold part numbers, such as 22208.
    code = plain[0] if plain and not plain[0].unit else None
    lines = [
        [
            Entry(_text(cell, at is code, notation), cell.is_doubtful, at, _pad(cell, most))
            for cell, at, most in zip(line, plain + repeated, places, strict=True)
        ]
        for line in table.printed
    ]
    if len(table.headings) >= _WIDE:
        plain, lines = _named_in_one_column(plain, lines)
    return PrintedTable(
        title=table.title,
        standard=table.standard,
        notes=markdown(table.notes),
        corrections=[markdown(correction) for correction in table.corrections],
        plain=plain,
        across=_heading(across) if across else None,
        entries=entries,
        groups=groups,
        repeated=repeated,
        lines=lines,
        has_doubts=any(cell.is_doubtful for line in table.printed for cell in line),
    )


def _named_in_one_column(
    plain: list[Heading], lines: list[list[Entry]]
) -> tuple[list[Heading], list[list[Entry]]]:
    """Only the first column stays in view, so it takes in the words that tell rows apart."""
    count = len([*takewhile(lambda heading: heading.is_word, plain)])
    is_named = len({line[0].text for line in lines}) == len(lines)
    if count < 2 or is_named or any(it.is_doubtful for line in lines for it in line[:count]):
        return plain, lines

    def joined(texts: Iterable[str]) -> str:
        return " · ".join(filter(None, texts))

    heading = Heading(joined(it.label for it in plain[:count]), is_word=True)
    return [heading, *plain[count:]], [
        [Entry(joined(it.text for it in line[:count]), False, heading, ""), *line[count:]]
        for line in lines
    ]


def _heading(column: Column, *, starts_group: bool = False) -> Heading:
    return Heading(
        column.label,
        _symbol(column),
        column.unit.shown if column.unit else "",
        column.is_word,
        starts_group=starts_group,
    )


def _symbol(column: Column) -> Maths | None:
    """A name such as `C_0` is its own symbol, as a given's is. One such as `price` is not."""
    if column.symbol:
        return Maths(column.symbol)
    base = name_parts(column.name)[0]
    is_symbol = len(base) == 1 or GREEK.fullmatch(base)
    if column.is_word or not is_symbol or column.name == formula_name(column.label):
        return None
    return Maths(symbol_latex(column.name))


def _decimals(cell: Cell) -> int:
    is_plain = isinstance(cell.value, float) and "e" not in cell.text.lower()
    return len(cell.text.partition(".")[2]) if is_plain else 0


def _pad(cell: Cell, most: int) -> str:
    has = _decimals(cell)
    return ("." if most and not has else "") + "0" * (most - has)


def _text(cell: Cell, is_code: bool, notation: Notation) -> str:
    """A number keeps the figures that the table gives it, with any zeros at the end."""
    if not isinstance(cell.value, float):
        return cell.text
    if "e" in cell.text.lower():
        return notation.text(cell.value)
    whole, _, decimals = cell.text.lstrip("+-").partition(".")
    if len(whole) > 4 and not is_code:
        whole = f"{int(whole):,}".replace(",", GROUP_SPACE)
    mark = ("," if notation.decimal_comma else ".") if decimals else ""
    return ("−" if cell.value < 0 else "") + (whole or "0") + mark + decimals
