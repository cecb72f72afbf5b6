"""The shape of a problem file, format 1."""

import math
import re
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    PlainValidator,
    Tag,
    field_validator,
    model_validator,
)

from solver.formula.parser import RESERVED

MOST_NAMES = 80
MOST_ITEMS = 500


def _number(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise ValueError("This must be a number.")
    if abs(raw) > 1e100 or math.isnan(raw):
        raise ValueError("This number is too large.")
    return float(raw)


def _scalar(raw: object) -> float | str:
    if isinstance(raw, str):
        return str(raw)
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise ValueError("This must be a number or a word.")
    return _number(raw)


def as_value(raw: object) -> float | str | tuple[float, ...] | tuple[str, ...]:
    """A given's value from YAML or JSON. Raises `ValueError` with the cause."""
    if not isinstance(raw, list | tuple):
        return _scalar(raw)
    if not 0 < len(raw) <= MOST_ITEMS:
        raise ValueError(f"A list must have from 1 to {MOST_ITEMS} items.")
    if all(isinstance(item, str) for item in raw):
        return tuple(str(item) for item in raw)
    return tuple(_number(item) for item in raw)


def _text(raw: object) -> object:
    """`formula: 3` and `options: [208, 306]` are numbers to YAML."""
    return str(raw) if isinstance(raw, int | float) and not isinstance(raw, bool) else raw


def _option(raw: object) -> object:
    """One line of text. `True` and `False` are not text to YAML."""
    return " ".join(str(raw).split()) if isinstance(raw, str | int | float) else raw


def _points(raw: object) -> float:
    if not 0 <= (points := _number(raw)) <= 1000:
        raise ValueError("“points” must be from 0 to 1000.")
    return points


def _name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
        raise ValueError("A name is a letter, then up to 39 letters, digits or underscores.")
    if name in RESERVED:
        raise ValueError(f"“{name}” is a word of the formula language. Choose another name.")
    return name


def _identifier(identifier: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,59}/[a-z0-9][a-z0-9_-]{0,99}", identifier):
        raise ValueError("An id is chapter/name, in lower-case letters, digits and hyphens.")
    return identifier


Number = Annotated[float, PlainValidator(_number)]
Scalar = Annotated[float | str, PlainValidator(_scalar)]
GivenValue = Annotated[float | str | tuple[float, ...] | tuple[str, ...], PlainValidator(as_value)]
Name = Annotated[str, AfterValidator(_name)]
Text = Annotated[str, Field(min_length=1, max_length=20_000), BeforeValidator(_text)]
ShortText = Annotated[str, Field(min_length=1, max_length=200), BeforeValidator(_text)]
Option = Annotated[str, Field(min_length=1, max_length=500), BeforeValidator(_option)]
Points = Annotated[float, PlainValidator(_points)]
Bounds = Annotated[list[Number], Field(min_length=2, max_length=2)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    def _exactly_one(self, *keys: str) -> None:
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise ValueError(f"Give exactly one of {', '.join(keys[:-1])} and {keys[-1]}.")

    def _together(self, first: str, second: str) -> None:
        if (getattr(self, first) is None) != (getattr(self, second) is None):
            raise ValueError(f"“{first}” and “{second}” go together.")


class QuantitySpec(Spec):
    label: ShortText | None = None
    symbol: ShortText | None = None
    unit: ShortText | None = None
    formula: Text | None = None


class GivenSpec(QuantitySpec):
    value: GivenValue | None = None
    one_of: Annotated[list[Scalar], Field(min_length=1, max_length=MOST_ITEMS)] | None = None
    range: Bounds | None = None
    by: Number | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        self._exactly_one("value", "one_of", "range", "formula")
        self._together("range", "by")
        if self.range and self.by is not None:
            low, high = self.range
            if low > high:
                raise ValueError("A range runs from its lower bound to its upper bound.")
            if self.by <= 0:
                raise ValueError("“by” must be greater than zero.")
            if (high - low) / self.by > 1e9:
                raise ValueError("“by” is too fine: a range may hold a billion values at most.")
        return self


class MistakeSpec(Spec):
    formula: Text
    says: Text


class StepSpec(QuantitySpec):
    ask: Text | None = None
    solve: Text | None = None
    between: Annotated[list[Text], Field(min_length=2, max_length=2)] | None = None
    tolerance: ShortText = "1%"
    options: Annotated[list[ShortText], Field(min_length=2, max_length=50)] | None = None
    accept: Text | None = None
    mistakes: Annotated[list[MistakeSpec], Field(max_length=20)] = []
    points: Points = 1.0
    shuffle: bool | None = None
    empirical: bool = False

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if self.formula is None and self.solve is None:
            raise ValueError(
                "Give exactly one of formula and solve, or else expression, options or rubric."
            )
        self._exactly_one("formula", "solve")
        self._together("solve", "between")
        if self.shuffle is not None and not self.options:
            raise ValueError("“shuffle” needs “options”.")
        if self.options and len({word.casefold() for word in self.options}) < len(self.options):
            raise ValueError("The options must all differ.")
        return self


class QuestionSpec(Spec):
    ask: Text
    explanation: Text | None = None


class ChoiceSpec(QuestionSpec):
    options: Annotated[dict[Option, Option], Field(min_length=2, max_length=26)]
    answer: Annotated[list[Option], Field(min_length=1)]
    feedback: dict[Option, Text] = {}
    shuffle: bool = True
    points: Points = 1.0

    @field_validator("options", mode="before")
    @classmethod
    def _named(cls, raw: object) -> object:
        """In a list, each option is its own name."""
        if not isinstance(raw, list):
            return raw
        if not all(isinstance(item, str | int | float) for item in raw):
            raise ValueError("An option must be text. Put one that holds a colon in quotes.")
        named = {_option(item): item for item in raw}
        if len(named) < len(raw):
            raise ValueError("The options must all differ.")
        return named


class SingleChoiceSpec(ChoiceSpec):
    @field_validator("answer", mode="before")
    @classmethod
    def _listed(cls, raw: object) -> object:
        return [raw]


class VariableSpec(Spec):
    label: ShortText | None = None
    range: Bounds | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_label(cls, raw: object) -> object:
        return {"label": raw} if isinstance(raw, str | None) else raw

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.range and self.range[0] >= self.range[1]:
            raise ValueError("A range runs from its lower bound to its upper bound.")
        return self


class SymbolicSpec(QuestionSpec):
    expression: Text
    variables: Annotated[dict[Name, VariableSpec], Field(min_length=1, max_length=20)]
    symbol: ShortText | None = None
    mistakes: Annotated[list[MistakeSpec], Field(max_length=20)] = []
    points: Points = 1.0

    @field_validator("variables", mode="before")
    @classmethod
    def _named(cls, raw: object) -> object:
        return dict.fromkeys(map(str, raw)) if isinstance(raw, list) else raw


class CriterionSpec(Spec):
    text: Text
    points: Points = 1.0

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, raw: object) -> object:
        return {"text": raw} if isinstance(raw, str) else raw

    @model_validator(mode="after")
    def _worth_something(self) -> Self:
        if not self.points:
            raise ValueError("A criterion needs some points.")
        return self


class WrittenSpec(QuestionSpec):
    rubric: Annotated[list[CriterionSpec], Field(min_length=1, max_length=20)]
    answer: Text | None = None


STEP_SPECS: dict[str | int, type[Spec]] = {
    "[worked]": StepSpec,
    "[single]": SingleChoiceSpec,
    "[multiple]": ChoiceSpec,
    "[symbolic]": SymbolicSpec,
    "[written]": WrittenSpec,
}


def _kind_of_step(raw: Any) -> str:
    if not isinstance(raw, dict) or "formula" in raw or "solve" in raw:
        return "[worked]"
    if "rubric" in raw:
        return "[written]"
    if "expression" in raw or "variables" in raw:
        return "[symbolic]"
    if "answer" in raw or "options" in raw:
        return "[multiple]" if isinstance(raw.get("answer"), list) else "[single]"
    return "[worked]"


AnyStepSpec = Annotated[
    Annotated[StepSpec, Tag("[worked]")]
    | Annotated[SingleChoiceSpec, Tag("[single]")]
    | Annotated[ChoiceSpec, Tag("[multiple]")]
    | Annotated[SymbolicSpec, Tag("[symbolic]")]
    | Annotated[WrittenSpec, Tag("[written]")],
    Discriminator(_kind_of_step),
]


class ExampleSpec(Spec):
    given: dict[str, GivenValue] = {}
    expect: Annotated[dict[str, Scalar], Field(min_length=1)]


class ProblemSpec(Spec):
    format: Literal[1]
    id: Annotated[str, AfterValidator(_identifier)]
    title: ShortText
    statement: Text
    given: Annotated[dict[Name, GivenSpec], Field(max_length=MOST_NAMES)] = {}
    require: Annotated[list[Text], Field(max_length=MOST_NAMES)] = []
    steps: Annotated[dict[Name, AnyStepSpec], Field(min_length=1, max_length=MOST_NAMES)]
    examples: Annotated[list[ExampleSpec], Field(max_length=100)] = []
