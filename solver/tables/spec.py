"""The shape of a table, in its own file or in a problem's."""

from typing import Annotated

from pydantic import Field

from solver.fields import Name, Scalar, ShortText, Spec, Text

MOST_ROWS = 500
MOST_COLUMNS = 40
MOST_CHARACTERS = 200


class ColumnSpec(Spec):
    label: ShortText
    symbol: ShortText | None = None
    unit: ShortText | None = None
    across: Annotated[list[Scalar], Field(min_length=2, max_length=MOST_COLUMNS)] | None = None


class TableSpec(Spec):
    title: ShortText
    standard: Text | None = None
    notes: Text | None = None
    columns: Annotated[dict[Name, ColumnSpec], Field(min_length=1, max_length=MOST_COLUMNS)]
    rows: Annotated[str, Field(min_length=1, max_length=200_000)]
    corrections: Annotated[list[Text], Field(max_length=50)] = []
