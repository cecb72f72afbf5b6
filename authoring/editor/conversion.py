"""A draft as YAML and as fields. The text is only ever read within `bounded`."""

from dataclasses import dataclass

from authoring.bounded import bounded
from authoring.drafts import refuse_unstorable
from authoring.editor.text import Fields, Unreadable, fields_of, with_fields
from authoring.editor.text.writing import writable
from courses.errors import Refused


@dataclass(frozen=True)
class Views:
    source: str
    fields: Fields | None
    unreadable: str | None = None
    """Why there are no fields."""


def views_of(source: str) -> Views:
    """The YAML can always be shown, even if the site is too busy to read it."""
    try:
        return Views(source, bounded(_read, source))
    except Refused as refusal:
        return Views(source, None, str(refusal))


def source_of(source: str, fields: Fields | None) -> str:
    """`source`, changed to say `fields` if there are any."""
    refuse_unstorable(source)
    if fields is not None:
        try:
            fields = writable(fields)  # Before pickling, which cannot take any depth.
        except Unreadable as cause:
            raise Refused("unreadable", str(cause)) from None
        source = bounded(_written, source, fields)
        refuse_unstorable(source)
    return source


def _read(source: str) -> Fields:
    try:
        return fields_of(source)
    except Unreadable as cause:
        raise Refused("unreadable", str(cause)) from None


def _written(source: str, fields: Fields) -> str:
    try:
        return with_fields(source, fields)
    except Unreadable as cause:
        raise Refused("unreadable", f"The fields cannot be put into this YAML. {cause}") from None
