"""The shape of an entry under `figures`."""

from typing import Annotated

from pydantic import Field, PlainValidator

from solver.fields import ShortText, Spec, Text

MOST_FIGURES = 4


def _item(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ValueError("This must be a formula, a number, a word, or a list of these.")
    return str(raw).strip()


def _written(raw: object) -> str | tuple[str, ...]:
    return tuple(map(_item, raw)) if isinstance(raw, list) else _item(raw)


class FigureSpec(Spec):
    kind: ShortText
    caption: Text | None = None
    parameters: dict[str, Annotated[str | tuple[str, ...], PlainValidator(_written)]] = Field(
        default={}, alias="with"
    )
