"""`pitchline roster`"""

import json
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from courses.rosters.reading import read_roster
from courses.rosters.reading.roster import Choices, Remark, Roster, read_columns, read_lines
from solver.decoding import read_bytes
from solver.errors import SolverError
from solver.sheets.sheet import MOST_BYTES

_MOST_FAULTS = 20


def run(options: Namespace) -> int:
    choices = Choices(
        options.sheet,
        options.encoding,
        options.header_line,
        read_columns(options.column),
        read_lines(options.leave_out),
    )
    data = read_bytes(Path(options.file), most_bytes=MOST_BYTES)
    roster = read_roster(data, options.file, choices)
    refuse(options.file, roster.faults)
    told = [*roster.notices, *map(skip_told, roster.skipped)]
    if options.course:  # Only this needs Django.
        told += import_module("pitchline.roster_import").run(roster, options)
    print(json.dumps([one.summary for one in roster.people]) if options.json else _table(roster))
    sys.stderr.writelines(f"{line}\n" for line in told)
    return 0


def refuse(file: str, faults: Sequence[Remark], hint: str = "") -> None:
    told = [
        f"{file}, line {fault.line}: {fault.cause}" if fault.line else f"{file}: {fault.cause}"
        for fault in faults[:_MOST_FAULTS]
    ]
    if len(faults) > _MOST_FAULTS:
        told.append(f"There are {len(faults):,} faults in all.")
    if told:
        raise SolverError("\n".join([*told, hint]).strip())


def skip_told(skipped: Remark) -> str:
    return f"Line {skipped.line} (“{skipped.text}”) is skipped. {skipped.cause}"


def _table(roster: Roster) -> str:
    rows = [[*roster.people[0].summary]]
    rows += [[text or "-" for text in person.summary.values()] for person in roster.people]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
