"""`pitchline table`"""

import io
import sys
from argparse import Namespace
from pathlib import Path

from solver.decoding import read_bytes
from solver.errors import SolverError
from solver.tables import bundled_names
from solver.tables.block import name_for, tables_block
from solver.tables.headings import is_formula_name
from solver.tables.spreadsheet import MOST_BYTES, read_spreadsheet


def run(options: Namespace) -> int:
    path = Path(options.file)
    name = name_for(path.stem) if options.name is None else options.name
    if not is_formula_name(name):
        raise SolverError(
            f"“{name}” cannot name a table. A name is a letter, then up to 39 letters, digits or "
            "underscores, and no word of the formula language."
        )
    if name in bundled_names():
        raise SolverError(f"“{name}” is a bundled table. Choose another name.")
    data = read_bytes(path, most_bytes=MOST_BYTES)
    reading = read_spreadsheet(data, str(path), options.decimal_mark)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # As a problem file is, whatever the locale.
    sys.stdout.write(tables_block(name, reading.spec))
    sys.stderr.writelines(f"{notice}\n" for notice in reading.notices)
    return 0
