"""A problem file's YAML, checked for shape, with the line of every key."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from solver import schema
from solver.errors import Fault, FormulaError, Key, Place, ProblemError
from solver.fields import Spec
from solver.figures.spec import FigureSpec
from solver.formula.kinds import did_you_mean
from solver.markup import maths_fault, prose_fault
from solver.problem import PLACEHOLDER
from solver.tables.spec import ColumnSpec, TableSpec
from solver.yaml_reading import Unread, read_yaml

MOST_FAULTS = 20
"""That are told at once."""

_PARTS = {
    "tables": "table",
    "given": "given",
    "steps": "step",
    "require": "condition",
    "examples": "example",
    "figures": "figure",
    "images": "image",
}
_SPECS: dict[Key, type[Spec]] = {
    "tables": TableSpec,
    "figures": FigureSpec,
    "columns": ColumnSpec,
    "variables": schema.VariableSpec,
    "rubric": schema.CriterionSpec,
    "mistakes": schema.MistakeSpec,
    "examples": schema.ExampleSpec,
}
_EXPECTED = {
    "string_type": "must be text",
    "list_type": "must be a list, such as [1, 2]",
    "dict_type": "must be a set of “name: value” lines",
    "model_type": "must be a set of “key: value” lines",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "string_too_short": "must not be empty",
    "string_too_long": "may have at most {max_length} characters",
    "too_short": "needs at least {min_length} item(s)",
    "too_long": "may have at most {max_length} items",
    "literal_error": "must be {expected}: this version of Pitchline knows no other",
}


class Document:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self._data = self._read(text)
        self._noted: list[Fault] = []
        try:
            self.spec = schema.ProblemSpec.model_validate(self._data)
        except ValidationError as error:
            faults = map(self._fault, error.errors(include_input=False)[:MOST_FAULTS])
            raise ProblemError(*faults) from None

    def place(self, *path: Key) -> Place:
        """The line of the deepest key of `path` that the file has."""
        node, line = self._data, 0
        for key in path:
            if not isinstance(node, CommentedMap | CommentedSeq) or key not in (node.lc.data or ()):
                break
            node, line = node[key], node.lc.data[key][0]
        return Place(self.file, line + 1, _part(path), path)

    def within(self, place: Place, key: str) -> Place:
        return self.place(*place.path, key) if key else place

    @contextmanager
    def at(self, *path: Key) -> Iterator[None]:
        """Gives a `FormulaError` its place."""
        try:
            yield
        except FormulaError as error:
            raise ProblemError(self.place(*path).fault(str(error))) from None

    def check_prose(self, text: str | None, *path: Key) -> None:
        with self.noting(), self.at(*path):
            if fault := prose_fault(text or ""):
                raise FormulaError(fault)
            for name in PLACEHOLDER.findall(text or ""):
                if name not in self.spec.given:
                    hint = did_you_mean(name, self.spec.given)
                    raise FormulaError(f"{{{{ {name} }}}} is not a given.{hint}")

    def symbol(self, latex: str | None, *path: Key) -> str:
        with self.noting(), self.at(*path, "symbol"):
            if fault := maths_fault(latex or ""):
                raise FormulaError(fault)
        return latex or ""

    @contextmanager
    def noting(self) -> Iterator[None]:
        """A fault within is kept, so that the rest of the file can still be looked through."""
        try:
            yield
        except ProblemError as error:
            self._noted += error.placed

    def raise_noted(self) -> None:
        if self._noted:
            faults = sorted(dict.fromkeys(self._noted), key=lambda fault: fault.place.line)
            raise ProblemError(*faults[:MOST_FAULTS])

    def _read(self, text: str) -> Any:
        try:
            data = read_yaml(text)
        except Unread as error:
            place = Place(self.file, error.line, _part(error.path), error.path)
            raise ProblemError(place.fault(str(error))) from None
        if not isinstance(data, CommentedMap):
            message = "A problem file holds keys such as format, id, title, statement and steps."
            raise ProblemError(Place(self.file, 1).fault(message))
        return data

    def _fault(self, error: ErrorDetails) -> Fault:
        path = [key for key in error["loc"] if key != "[key]" and key not in schema.TAGGED_SPECS]
        key = next((key for key in reversed(path) if isinstance(key, str)), "")
        if error["type"] == "missing":
            message = f"“{key}” is missing."
        elif error["type"] == "extra_forbidden":
            fields = _spec_of(error["loc"]).model_fields
            keys = [field.alias or name for name, field in fields.items()]
            message = f"“{key}” is not a key here.{did_you_mean(key, keys)}"
        elif error["type"] == "value_error":
            message = str(error["ctx"]["error"])
        elif path == ["format"] and self._data["format"] == "1":
            message = "Write “format: 1”, with no quotes round the number."
        elif error["type"] in _EXPECTED:
            message = f"“{key}” {_EXPECTED[error['type']].format(**error.get('ctx', {}))}."
        else:
            message = f"{error['msg']}."
        return self.place(*path).fault(message)


def _spec_of(key_path: Sequence[Key]) -> type[Spec]:
    """The part of the file that a key was found in."""
    if len(key_path) < 3:
        return schema.ProblemSpec
    if key_path[-3] == "mistakes" and "[worked]" in key_path:
        return schema.WorkedMistakeSpec
    return schema.TAGGED_SPECS.get(key_path[-2]) or _SPECS[key_path[-3]]


def _part(path: Sequence[Key]) -> str:
    if len(path) < 2 or path[0] not in _PARTS:
        return ""
    numbered = path[0] in ("require", "examples", "figures") and isinstance(path[1], int)
    return f"{_PARTS[str(path[0])]} {int(path[1]) + 1 if numbered else path[1]}"
