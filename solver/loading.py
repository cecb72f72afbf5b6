"""A problem file to a `Problem`, or to faults that name the file, line and step."""

from pathlib import Path

from solver.decoding import read_text
from solver.document import Document
from solver.errors import FormulaError, Key, Place, Undefined
from solver.extent import check_extent
from solver.fields import why_no_number
from solver.figures.loading import load_figures
from solver.formula import Formula, Kind, nodes
from solver.formula.kinds import did_you_mean, kind_of_value
from solver.formula.nodes import Value
from solver.images import MOST_IMAGE_BYTES, TOO_LARGE, Image, read_image
from solver.notation import symbol_latex
from solver.numbers import Form
from solver.problem import (
    Condition,
    Example,
    Given,
    Problem,
    Range,
    Step,
)
from solver.question_loading import load_question, load_remarks
from solver.questions import Mistake
from solver.rule_loading import catalogue_of, load_accept, load_rule
from solver.schema import ExampleSpec, GivenSpec, QuantitySpec, RowSpec, StepSpec, WorkedMistakeSpec
from solver.scope import Scope
from solver.tolerance import Tolerance, read_tolerance
from solver.units import Unit, parse_unit
from solver.yaml_reading import MOST_BYTES

__all__ = ["MOST_BYTES", "load_document", "load_file", "load_problem", "read_tolerance"]


def load_file(path: Path) -> Problem:
    return load_problem(read_text(path, most_bytes=MOST_BYTES), str(path))


def load_problem(text: str, file: str = "problem") -> Problem:
    return load_document(Document(text, file))


def load_document(document: Document) -> Problem:
    return _Loader(document).problem()


class _Loader(Scope):
    def problem(self) -> Problem:
        spec = self.document.spec
        givens, steps, questions, conditions = {}, {}, {}, []
        for name, given in spec.given.items():
            with self.defining(name):
                givens[name] = self.given(name, given)
        self.check_prose(spec.statement, "statement")
        self.check_prose(spec.explanation, "explanation")
        images = self.images()
        for name, step in spec.steps.items():
            with self.defining(name) if isinstance(step, StepSpec) else self.noting():
                with self.at("steps", name):
                    if name in spec.given:
                        raise FormulaError(f"“{name}” is already the name of a given.")
                if isinstance(step, StepSpec):
                    steps[name] = self.step(name, step)
                else:
                    questions[name] = load_question(self.document, name, step)
        for index, text in enumerate(spec.require):
            with self.noting():
                formula = self.formula(text, Kind.TRUTH, "require", index)
                conditions.append(Condition(text, self.document.place("require", index), formula))
        figures = load_figures(self.document, self.formula)
        self.document.raise_noted()
        examples = tuple(self.example(*numbered) for numbered in enumerate(spec.examples))
        self.document.raise_noted()
        problem = Problem(
            id=spec.id,
            title=spec.title,
            statement=spec.statement,
            givens=givens,
            conditions=tuple(conditions),
            steps=steps,
            examples=examples,
            questions=questions,
            order=tuple(spec.steps),
            figures=figures,
            own_tables=self.tables,
            difficulty=spec.difficulty or "",
            tags=tuple(spec.tags),
            explanation=spec.explanation or "",
            images=images,
            allows_few_variants=spec.allow_few_variants,
        )
        with self.at("steps"):
            if not problem.points:
                raise FormulaError("At least one step needs an “ask” and some points.")
        check_extent(problem, Place(self.document.file, 1))
        return problem

    def images(self) -> dict[str, Image]:
        images = {}
        for name, uri in self.document.spec.images.items():
            with self.noting(), self.at("images", name):
                images[name] = read_image(uri)
        with self.noting(), self.at("images"):
            if sum(len(image.data) for image in images.values()) > MOST_IMAGE_BYTES:
                raise FormulaError(TOO_LARGE)
        return images

    def unit(self, spec: QuantitySpec, *path: Key) -> Unit | None:
        with self.noting(), self.at(*path, "unit"):
            return None if spec.unit is None else parse_unit(spec.unit)
        return None

    def define(self, name: str, kind: Kind, unit: Unit | None, *path: Key) -> None:
        self.known[name] = kind
        with self.noting(), self.at(*path, "unit"):
            if unit and kind not in (Kind.NUMBER, Kind.NUMBERS):
                hint = next(filter(None, map(why_no_number, self._typed_values(name))), "")
                raise FormulaError(f"This is {kind.value}, so it can have no unit.{hint}")

    def _typed_values(self, name: str) -> list[object]:
        """Those that are plain numbers come last: one odd item makes a list all words."""
        given = self.document.spec.given.get(name)
        typed = given and (given.value or given.one_of)
        values = list(typed) if isinstance(typed, list | tuple) else [typed]
        return sorted(values, key=lambda value: str(value).replace(".", "").isdecimal())

    def given(self, name: str, spec: GivenSpec) -> Given:
        path = ("given", name)
        unit = self.unit(spec, *path)
        self.check_prose(spec.label, *path, "label")
        source: tuple[Value, ...] | Range | Formula
        if spec.formula is not None:
            source = self.formula(spec.formula, None, *path, "formula")
            kind = source.kind
        elif spec.range is not None:
            low, high = spec.range
            source, kind = Range.between(low, high, spec.by or 1.0), Kind.NUMBER
        elif isinstance(spec, RowSpec):
            source = self.rows(spec.one_of, unit, *path, "one_of")
            kind = kind_of_value(source[0])
        else:
            source = (spec.value,) if spec.value is not None else tuple(spec.one_of or ())
            kind = kind_of_value(source[0])
            with self.at(*path, "one_of"):
                if any(kind_of_value(value) is not kind for value in source):
                    raise FormulaError("“one_of” must hold only numbers or only words.")
        self.define(name, kind, unit, *path)
        has_form = spec.decimals is not None or spec.significant is not None
        with self.noting(), self.at(*path):
            if has_form and kind not in (Kind.NUMBER, Kind.NUMBERS):
                raise FormulaError(f"This is {kind.value}, so it has no decimals or figures.")
        return Given(
            name=name,
            place=self.document.place(*path),
            label=spec.label or "",
            symbol=self.document.symbol(spec.symbol, *path) or symbol_latex(name),
            unit=unit,
            kind=kind,
            source=source,
            hidden=spec.hidden,
            form=Form(spec.significant or 0, spec.decimals or 0) if has_form else None,
        )

    def rows(self, text: str, unit: Unit | None, *path: Key) -> tuple[Value, ...]:
        formula = self.formula(text, None, *path)
        with self.at(*path):
            if formula.kind not in (Kind.NUMBERS, Kind.WORDS) or formula.names:
                raise FormulaError(
                    "“one_of” must be a list, such as [1, 2], or a table's column whose tests "
                    "read no given."
                )
            if isinstance(tree := formula.tree, nodes.Lookup):
                held = tree.table.columns[tree.column].unit
                if held and not (unit and unit.powers == held.powers):
                    raise FormulaError(f"The column is in {held.text}, so “unit” must be that.")
            try:
                return tuple(formula({}))
            except Undefined as error:
                raise FormulaError(f"It has no value: {error}.") from None

    def step(self, name: str, spec: StepSpec) -> Step:
        path = ("steps", name)
        tolerance, unit = Tolerance(), self.unit(spec, *path)
        with self.noting(), self.at(*path, "tolerance"):
            tolerance = read_tolerance(spec.tolerance)
        self.check_prose(spec.ask, *path, "ask")
        self.check_prose(spec.explanation, *path, "explanation")
        remarks = load_remarks(self.document, spec, *path)
        self.check_prose(spec.label, *path, "label")
        for index, mistake in enumerate(spec.mistakes):
            self.check_prose(mistake.says, *path, "mistakes", index, "says")
        rule = load_rule(self, name, spec)
        kind = rule.kind if isinstance(rule, Formula) else Kind.NUMBER
        mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            with self.noting():
                mistakes.append(self.mistake(mistake, kind, *path, "mistakes", index))
        self.define(name, kind, unit, *path)
        accept = load_accept(self, name, spec.accept) if spec.accept else None
        options = spec.options or []
        shuffle = bool(options) and not rule.names if spec.shuffle is None else spec.shuffle
        return Step(
            name=name,
            place=self.document.place(*path),
            label=spec.label or spec.ask or "",
            symbol=self.document.symbol(spec.symbol, *path) or symbol_latex(name),
            unit=unit,
            kind=kind,
            ask=spec.ask,
            rule=rule,
            tolerance=tolerance,
            # Sorted, so that nothing downstream can give the author's order away.
            options=tuple(sorted(options) if shuffle else options),
            shuffle=shuffle,
            accept=accept,
            catalogue=catalogue_of(self, name, accept) if accept else None,
            mistakes=tuple(mistakes),
            points=spec.points,
            empirical=spec.empirical,
            strict=spec.strict,
            explanation=spec.explanation or "",
            remarks=remarks,
        )

    def mistake(self, spec: WorkedMistakeSpec, kind: Kind, *path: Key) -> Mistake:
        formula = self.formula(spec.formula, kind, *path, "formula")
        with self.at(*path, "tolerance"):
            tolerance = read_tolerance(spec.tolerance) if spec.tolerance else None
        return Mistake(formula, spec.says or "", spec.credit, tolerance)

    def example(self, index: int, spec: ExampleSpec) -> Example:
        problem = self.document.spec
        for key, values, names, noun in (
            ("given", spec.given, problem.given, "a given"),
            ("expect", spec.expect, problem.steps, "a step"),
        ):
            for name, value in values.items():
                with self.noting(), self.at("examples", index, key, name):
                    if name not in names:
                        raise FormulaError(f"“{name}” is not {noun}.{did_you_mean(name, names)}")
                    if name not in self.known:
                        raise FormulaError(f"“{name}” is not worked out, so it has no value.")
                    # YAML reads an expected pick such as 208 as a number.
                    pick = key == "expect" and self.known[name] is Kind.WORD
                    if not pick and kind_of_value(value) is not self.known[name]:
                        raise FormulaError(f"{name} must be {self.known[name].value}.")
        return Example(self.document.place("examples", index), spec.given, spec.expect)
