"""A problem's YAML as fields, and fields written back into it. No Django."""

from authoring.editor.text.outline import Fields, Unreadable, fields_of
from authoring.editor.text.rewriting import with_fields

__all__ = ["Fields", "Unreadable", "fields_of", "with_fields"]
