"""Loads the choice, symbolic and written steps of a problem file."""

from solver import algebra
from solver.document import Document
from solver.errors import FormulaError, Key
from solver.formula import Formula, Kind, nodes
from solver.formula.kinds import did_you_mean
from solver.formula.parser import parse
from solver.notation import symbol_latex
from solver.problem import Standalone
from solver.questions import Choice, Criterion, Mistake, Remarks, Symbolic, Variable, Written
from solver.sampling import USUAL_RANGE, samples_for
from solver.schema import ChoiceSpec, RemarksSpec, SingleChoiceSpec, SymbolicSpec, WrittenSpec


def load_question(
    document: Document, name: str, spec: ChoiceSpec | SymbolicSpec | WrittenSpec
) -> Standalone:
    loader = _Loader(document, name)
    if isinstance(spec, ChoiceSpec):
        return loader.choice(spec)
    return loader.symbolic(spec) if isinstance(spec, SymbolicSpec) else loader.written(spec)


def load_remarks(document: Document, spec: RemarksSpec, *path: Key) -> Remarks:
    texts = {key: getattr(spec, key) or "" for key in RemarksSpec.model_fields}
    for key, text in texts.items():
        document.check_prose(text, *path, key)
    return Remarks(*texts.values())


class _Loader:
    def __init__(self, document: Document, name: str) -> None:
        self.document, self.name, self.path = document, name, ("steps", name)

    def prose(self, text: str | None, *path: Key) -> str:
        self.document.check_prose(text, *self.path, *path)
        return text or ""

    def choice(self, spec: ChoiceSpec) -> Choice:
        texts = list(spec.options.values())
        with self.document.at(*self.path, "options"):
            if len(set(texts)) < len(texts):
                raise FormulaError("The options must all differ.")
        for name, text in spec.options.items():
            self.prose(text, "options", name)
        for key in ("answer", "feedback", "credit"):
            with self.document.at(*self.path, key):
                for name in getattr(spec, key):
                    if name not in spec.options:
                        hint = did_you_mean(name, spec.options)
                        raise FormulaError(f"“{name}” is not among the options.{hint}")
        choice = Choice(
            name=self.name,
            place=self.document.place(*self.path),
            ask=self.prose(spec.ask, "ask"),
            points=spec.points,
            explanation=self.prose(spec.explanation, "explanation"),
            # Sorted, so that nothing downstream can give the author's order away.
            options=tuple(sorted(texts) if spec.shuffle else texts),
            right=frozenset(spec.options[name] for name in spec.answer),
            is_multiple=not isinstance(spec, SingleChoiceSpec),
            feedback={
                spec.options[name]: self.prose(text, "feedback", name)
                for name, text in spec.feedback.items()
            },
            shuffle=spec.shuffle,
            credit={spec.options[name]: share for name, share in spec.credit.items()},
            remarks=load_remarks(self.document, spec, *self.path),
        )
        with self.document.at(*self.path, "credit"):
            if (share := choice.share(choice.right)) < 1:
                raise FormulaError(f"The “answer” must earn a credit of 1, but it earns {share:g}.")
        return choice

    def symbolic(self, spec: SymbolicSpec) -> Symbolic:
        variables = {}
        for name, variable in spec.variables.items():
            with self.document.at(*self.path, "variables", name):
                if name == self.name or name in algebra.FUNCTIONS:
                    raise FormulaError(f"“{name}” is already the name of the step or a function.")
            label = self.prose(variable.label, "variables", name)
            variables[name] = Variable(label, *variable.range or USUAL_RANGE)
        expression = self.expression(spec.expression, spec, "expression")
        with self.document.at(*self.path, "expression"):
            samples = samples_for(expression, variables)
        return Symbolic(
            name=self.name,
            place=self.document.place(*self.path),
            ask=self.prose(spec.ask, "ask"),
            points=spec.points,
            explanation=self.prose(spec.explanation, "explanation"),
            symbol=self.document.symbol(spec.symbol, *self.path) or symbol_latex(self.name),
            expression=expression,
            variables=variables,
            samples=samples,
            mistakes=tuple(
                Mistake(
                    self.expression(mistake.formula, spec, "mistakes", index, "formula"),
                    self.prose(mistake.says, "mistakes", index, "says"),
                )
                for index, mistake in enumerate(spec.mistakes)
            ),
        )

    def expression(self, text: str, spec: SymbolicSpec, *path: Key) -> Formula:
        """Only what a student could type back."""
        with self.document.at(*self.path, *path):
            tree = parse(text)
            for name in nodes.names(tree):
                if name not in spec.variables:
                    hint = did_you_mean(name, spec.variables)
                    raise FormulaError(f"“{name}” is not among the variables.{hint}")
            formula = Formula(tree, dict.fromkeys(spec.variables, Kind.NUMBER))
            if formula.kind is not Kind.NUMBER:
                raise FormulaError(f"This must be a number, but it is {formula.kind.value}.")
            algebra.check_algebra(tree)
            if len(algebra.expression_text(tree)) > algebra.MOST_CHARACTERS:
                raise FormulaError(
                    f"An expression may have at most {algebra.MOST_CHARACTERS} characters."
                )
        return formula

    def written(self, spec: WrittenSpec) -> Written:
        return Written(
            name=self.name,
            place=self.document.place(*self.path),
            ask=self.prose(spec.ask, "ask"),
            points=sum(criterion.points for criterion in spec.rubric),
            explanation=self.prose(spec.explanation, "explanation"),
            rubric=tuple(
                Criterion(self.prose(criterion.text, "rubric", index), criterion.points)
                for index, criterion in enumerate(spec.rubric)
            ),
            model_answer=self.prose(spec.answer, "answer"),
        )
