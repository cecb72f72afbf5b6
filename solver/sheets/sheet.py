from dataclasses import dataclass

from solver.delimited import Grid

MOST_BYTES = 5_000_000
MOST_UNPACKED_BYTES = 20_000_000
MOST_ROWS = 20_000
MOST_COLUMNS = 702
"""A to ZZ."""
SAVE_AS = "Open it in a spreadsheet program, and save it as .xlsx or CSV."


@dataclass(frozen=True)
class Sheet(Grid):
    title: str = ""
    is_hidden: bool = False


def column_letter(column: int) -> str:
    """As a spreadsheet names it. Column 0 is A."""
    before, last = divmod(column, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


COLUMN_AT = {column_letter(column): column for column in range(MOST_COLUMNS)}
