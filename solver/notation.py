"""Names, values and units as people read them, in plain text and in LaTeX."""

import re
from dataclasses import dataclass, replace

from solver.formula.nodes import Value, Values
from solver.numbers import Form, number_latex, number_text
from solver.problem import PLACEHOLDER, Given, Problem
from solver.units import Unit

GREEK = re.compile(
    r"alpha|beta|[gG]amma|[dD]elta|epsilon|zeta|eta|[tT]heta|kappa|[lL]ambda|mu|nu|xi|rho"
    r"|[sS]igma|tau|[pP]hi|chi|[pP]si|[oO]mega"
)
# Look-alikes, because latex2mathml has no escape that works for all of these inside \text.
_TEXT_SAFE = str.maketrans("\\{}$", "∖()＄")


def text_latex(text: str) -> str:
    return rf"\text{{{text.translate(_TEXT_SAFE)}}}"


def name_parts(name: str) -> list[str]:
    """The base, and then each subscript."""
    return re.findall("[^_]+", re.sub(r"^([A-Za-z]+)([0-9])", r"\1_\2", name)) or [name]


def symbol_latex(name: str) -> str:
    """`sigma_P` is σ with a subscript P, and `W1` is W with a subscript 1."""

    def part(word: str) -> str:
        if GREEK.fullmatch(word):
            return f"\\{word}"
        return word if len(word) == 1 or word.isdigit() else text_latex(word)

    base, *subscripts = name_parts(name)
    below = ",".join(map(part, subscripts))
    return f"{part(base)}_{{{below}}}" if below else part(base)


@dataclass(frozen=True)
class Notation:
    decimal_comma: bool = False
    figures: int | Form = 8

    def text(self, value: Value, unit: Unit | None = None) -> str:
        if isinstance(value, tuple):
            text = self.separator.join(self.text(item) for item in value)
        elif isinstance(value, bool | str):
            text = _word(value)
        else:
            text = number_text(value, self.figures, decimal_comma=self.decimal_comma)
        if unit is None:
            return text
        return text + ("" if unit.symbol == "deg" else "\N{NO-BREAK SPACE}") + unit.shown

    def latex(self, value: Value, unit: Unit | None = None) -> str:
        if isinstance(value, tuple):
            items = self.separator.join(self.latex(item) for item in value)
            latex = rf"\{{{items}\}}"
        elif isinstance(value, bool | str):
            latex = text_latex(_word(value))
        else:
            latex = number_latex(value, self.figures, decimal_comma=self.decimal_comma)
        if unit is None:
            return latex
        return latex + ("" if unit.symbol == "deg" else r"\;") + text_latex(unit.shown)

    def given(self, given: Given, value: Value, *, maths: bool = False) -> str:
        """With its unit, in the form that its author asks for."""
        notation = replace(self, figures=given.form) if given.form else self
        return (notation.latex if maths else notation.text)(value, given.unit)

    def filled(self, text: str, problem: Problem, givens: Values, *, maths: bool = False) -> str:
        """`text` with each `{{ name }}` replaced by that given and its unit."""

        def given(found: re.Match[str]) -> str:
            name = found[1]
            if name not in givens or name not in problem.givens:
                return found[0]
            return self.given(problem.givens[name], givens[name], maths=maths)

        return PLACEHOLDER.sub(given, text)

    @property
    def separator(self) -> str:
        return "; " if self.decimal_comma else ", "


def _word(value: bool | str) -> str:
    return value if isinstance(value, str) else "yes" if value else "no"
