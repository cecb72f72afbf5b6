"""The shape of a problem file, format 1."""

from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, field_validator, model_validator

from solver.fields import (
    MOST_ITEMS,
    Bounds,
    Decimals,
    Figures,
    GivenValue,
    Identifier,
    ImageName,
    Name,
    Number,
    Option,
    Points,
    Scalar,
    Share,
    ShortText,
    SignedShare,
    Spec,
    Text,
    option_text,
)
from solver.figures.spec import MOST_FIGURES, FigureSpec
from solver.images import MOST_IMAGES
from solver.tables.spec import TableSpec

MOST_NAMES = 80
MOST_TABLES = 10
MOST_TAGS = 20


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
    hidden: bool = False
    decimals: Decimals | None = None
    significant: Figures | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        self._exactly_one("value", "one_of", "range", "formula")
        self._together("range", "by")
        if self.decimals is not None and self.significant is not None:
            raise ValueError("Give “decimals” or “significant”, not both.")
        if self.range and self.by is not None:
            low, high = self.range
            if low > high:
                raise ValueError("A range runs from its lower bound to its upper bound.")
            if self.by <= 0:
                raise ValueError("“by” must be greater than zero.")
            if (high - low) / self.by > 1e9:
                raise ValueError("“by” is too fine: a range may hold a billion values at most.")
        return self


class RowSpec(GivenSpec):
    """A given that is drawn from a table."""

    one_of: Text  # type: ignore[assignment]


def _kind_of_given(raw: Any) -> str:
    return "[row]" if isinstance(raw, dict) and isinstance(raw.get("one_of"), str) else "[given]"


AnyGivenSpec = Annotated[
    Annotated[GivenSpec, Tag("[given]")] | Annotated[RowSpec, Tag("[row]")],
    Discriminator(_kind_of_given),
]


class MistakeSpec(Spec):
    formula: Text
    says: Text


class WorkedMistakeSpec(Spec):
    formula: Text
    says: Text | None = None
    credit: Share = 0.0
    tolerance: ShortText | None = None

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if self.says is None and "credit" not in self.model_fields_set:
            raise ValueError("“says” is missing.")
        return self


class RemarksSpec(Spec):
    when_right: Text | None = None
    when_partly_right: Text | None = None
    when_wrong: Text | None = None


class StepSpec(RemarksSpec, QuantitySpec):
    ask: Text | None = None
    solve: Text | None = None
    between: Annotated[list[Text], Field(min_length=2, max_length=2)] | None = None
    tolerance: ShortText = "1%"
    options: Annotated[list[ShortText], Field(min_length=2, max_length=50)] | None = None
    accept: Text | None = None
    mistakes: Annotated[list[WorkedMistakeSpec], Field(max_length=20)] = []
    points: Points = 1.0
    shuffle: bool | None = None
    empirical: bool = False
    strict: bool = False
    explanation: Text | None = None

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if self.formula is not None or self.solve is not None:
            self._exactly_one("formula", "solve")
        elif self.accept is None:
            raise ValueError(
                "Give exactly one of formula and solve, or else expression, options or rubric."
            )
        self._together("solve", "between")
        if self.strict and (self.options or self.accept):
            raise ValueError("“strict” is for a step with one right number.")
        if self.options and any(mistake.tolerance for mistake in self.mistakes):
            raise ValueError("A mistake that is a word can have no “tolerance”.")
        if self.shuffle is not None and not self.options:
            raise ValueError("“shuffle” needs “options”.")
        if self.options and len({word.casefold() for word in self.options}) < len(self.options):
            raise ValueError("The options must all differ.")
        return self


class QuestionSpec(Spec):
    ask: Text
    explanation: Text | None = None


class ChoiceSpec(RemarksSpec, QuestionSpec):
    options: Annotated[dict[Option, Option], Field(min_length=2, max_length=26)]
    answer: Annotated[list[Option], Field(min_length=1)]
    feedback: dict[Option, Text] = {}
    credit: dict[Option, SignedShare] = {}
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
        named = {option_text(item): item for item in raw}
        if len(named) < len(raw):
            raise ValueError("The options must all differ.")
        return named


class SingleChoiceSpec(ChoiceSpec):
    credit: dict[Option, Share] = {}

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


TAGGED_SPECS: dict[str | int, type[Spec]] = {
    "[given]": GivenSpec,
    "[row]": RowSpec,
    "[worked]": StepSpec,
    "[single]": SingleChoiceSpec,
    "[multiple]": ChoiceSpec,
    "[symbolic]": SymbolicSpec,
    "[written]": WrittenSpec,
}


def _kind_of_step(raw: Any) -> str:
    if not isinstance(raw, dict) or raw.keys() & {"formula", "solve", "accept"}:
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
    id: Identifier
    title: ShortText
    difficulty: Literal["easy", "medium", "hard"] | None = None
    tags: Annotated[list[ShortText], Field(max_length=MOST_TAGS)] = []
    allow_few_variants: bool = False
    statement: Text
    tables: Annotated[dict[Name, TableSpec], Field(max_length=MOST_TABLES)] = {}
    given: Annotated[dict[Name, AnyGivenSpec], Field(max_length=MOST_NAMES)] = {}
    figures: Annotated[list[FigureSpec], Field(max_length=MOST_FIGURES)] = []
    require: Annotated[list[Text], Field(max_length=MOST_NAMES)] = []
    steps: Annotated[dict[Name, AnyStepSpec], Field(min_length=1, max_length=MOST_NAMES)]
    explanation: Text | None = None
    examples: Annotated[list[ExampleSpec], Field(max_length=100)] = []
    images: Annotated[dict[ImageName, str], Field(max_length=MOST_IMAGES)] = {}
