"""A data table, with the data book's headings and entries, fitted to the width of a page."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from exams.printing.setting.prose import Setter, breakable
from problems.printed_tables import Entry, Heading, PrintedTable, printed
from solver.notation import Notation
from solver.tables import Table

_ACROSS, _MOST_ACROSS = 104, 130
"""Characters that fit across a page: in the usual type, and in the smallest."""
_GAP, _SLACK, _WIDEST, _BOLD = 2, 12, 45, 1.15


def table_data(table: Table, notation: Notation, setter: Setter) -> dict[str, Any]:
    shown = printed(table, notation)
    lead = shown.runs[0].numbers[0].under if shown.runs else shown.entries
    return {
        "title": breakable(shown.title),
        "standard": breakable(shown.standard),
        "lead": _heading(lead, setter) if lead else None,
        "across": _heading(shown.across, setter) if shown.across and not lead else None,
        "runs": [
            {
                "name": f"{run.word.under.label}: {_entry(run.word)}" if run.word else "",
                "numbers": [_entry(number) for number in run.numbers],
            }
            for run in shown.runs
        ],
        "panels": [] if shown.runs else [*_panels(shown, setter)],
        "has_doubts": shown.has_doubts,
        "notes": setter.markdown(table.notes),
    }


def _heading(heading: Heading, setter: Setter) -> dict[str, Any]:
    symbol = setter.maths(heading.symbol)
    return {"label": breakable(heading.label), "symbol": symbol, "unit": heading.unit}


def _entry(entry: Entry) -> str:
    return breakable(entry.text or "–") + "?" * entry.is_doubtful


def _panels(table: PrintedTable, setter: Setter) -> Iterator[dict[str, Any]]:
    """A wide table is set smaller. One that is wider still goes on in further panels."""
    headings = table.plain + table.repeated
    under = [None] * len(table.plain)
    groups = under + [at for at, one in enumerate(table.groups) for _ in range(one.span)]
    least, most = zip(*(_widths(table, at, one) for at, one in enumerate(headings)), strict=True)
    naming = _naming_columns(table, least)
    panels = [[*range(naming)]]
    for at in range(naming, len(headings)):
        if sum(least[one] for one in panels[-1]) + least[at] > _MOST_ACROSS:
            panels.append([*range(naming)])
        panels[-1].append(at)
    across = min(max(_ACROSS, sum(least) + _SLACK), _MOST_ACROSS)
    for panel in panels:
        spare = across - sum(least[at] for at in panel)
        # Entries that would wrap have the first call on it, since they do so in every row.
        wants = {at: most[at] - least[at] for at in panel}
        for is_word in (True, False):
            alike = [at for at in panel if headings[at].is_word is is_word]
            share = min(1, spare / max(1, sum(wants[at] for at in alike)))
            wants |= {at: share * wants[at] for at in alike}
            spare -= sum(wants[at] for at in alike)
        yield {
            "scale": _ACROSS / across,
            "widths": [(least[at] + wants[at]) / across for at in panel],
            "words": [headings[at].is_word for at in panel],
            "headings": [_heading(headings[at], setter) for at in panel],
            "groups": [
                [None if group is None else _heading(table.groups[group], setter), len([*columns])]
                for group, columns in groupby(panel, key=groups.__getitem__)
            ],
            "lines": [[[_entry(line[at]), line[at].pad] for at in panel] for line in table.lines],
        }


def _naming_columns(table: PrintedTable, widths: Sequence[float]) -> int:
    """How many of the first columns it takes to tell the rows apart, within half a page."""
    count = min(1, len(table.plain))
    while count < len(table.plain) and sum(widths[: count + 1]) <= _MOST_ACROSS / 2:
        if len({tuple(line[:count]) for line in table.lines}) == len(table.lines):
            break
        count += 1
    return count


def _widths(table: PrintedTable, at: int, heading: Heading) -> tuple[float, float]:
    """In characters: the least that the column needs, and the most that it could use."""
    entries = [_entry(line[at]) + line[at].pad for line in table.lines]
    longest = max(map(len, entries), default=0)
    least = max(
        _BOLD * _longest_word([heading.label]),
        _longest_word(entries),
        len(heading.unit) + 4 * bool(heading.symbol),
        min(longest, 14),
        3,
    )
    most = max(least, min(longest, _WIDEST), _BOLD * min(len(heading.label), 20))
    return least + _GAP, most + _GAP


def _longest_word(texts: Sequence[str]) -> int:
    return max(map(len, re.split("[ \N{ZERO WIDTH SPACE}]", breakable(" ".join(texts)))))
