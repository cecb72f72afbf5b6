"""Loads the figures of a problem file."""

from collections.abc import Callable

from solver.document import Document
from solver.errors import FormulaError, Key
from solver.figures.figure import Figure
from solver.figures.parameters import (
    KINDS,
    Names,
    Numbers,
    Parameter,
    Words,
    count_fault,
    item_fault,
)
from solver.formula import Formula, Kind, nodes
from solver.formula.kinds import did_you_mean


def load_figures(document: Document, build: Callable[..., Formula]) -> tuple[Figure, ...]:
    """`build` makes a formula from its text, the kind wanted and its path."""
    figures = []
    for index in range(len(document.spec.figures)):
        with document.noting():
            figures.append(_figure(document, build, index))
    return tuple(figures)


def _figure(document: Document, build: Callable[..., Formula], index: int) -> Figure:
    spec = document.spec.figures[index]
    path: tuple[Key, ...] = ("figures", index)
    with document.at(*path, "kind"):
        if spec.kind not in KINDS:
            hint = did_you_mean(spec.kind, KINDS) or f" The kinds are {', '.join(KINDS)}."
            raise FormulaError(f"“{spec.kind}” is not a kind of figure.{hint}")
    document.check_prose(spec.caption, *path, "caption")
    parameters, formulas, texts = KINDS[spec.kind], {}, {}
    for name, written in spec.parameters.items():
        with document.noting(), document.at(*path, "with", name):
            if name not in parameters:
                hint = did_you_mean(name, parameters) or f" It takes {', '.join(parameters)}."
                raise FormulaError(f"“{name}” is not a parameter of {spec.kind}.{hint}")
            parameter = parameters[name]
            items = (written,) if isinstance(written, str) else written
            if _is_written_out(document, parameter, items):
                texts[name] = items
                _refuse(count_fault(name, parameter, len(items)))
                _refuse(*(item_fault(name, parameter, item) for item in items))
            else:
                formulas[name] = build(_formula_text(parameter, written), None, *path, "with", name)
                _check(document, name, parameter, formulas[name])
    with document.at(*path):
        for name, parameter in parameters.items():
            if parameter.is_required and name not in spec.parameters:
                raise FormulaError(f"A {spec.kind} needs “{name}” under “with”.")
    return Figure(spec.kind, document.place(*path), spec.caption or "", formulas, texts)


def _is_written_out(document: Document, parameter: Parameter, items: tuple[str, ...]) -> bool:
    if isinstance(parameter, Words):
        return all(
            item in parameter.options or (item.isidentifier() and item not in document.spec.given)
            for item in items
        )
    return isinstance(parameter, Names)


def _formula_text(parameter: Parameter, written: str | tuple[str, ...]) -> str:
    if isinstance(written, str):
        return written
    options = parameter.options if isinstance(parameter, Words) else ()
    return f"[{', '.join(repr(item) if item in options else item for item in written)}]"


def _check(document: Document, name: str, parameter: Parameter, formula: Formula) -> None:
    for read in formula.names:
        if read in document.spec.steps:
            raise FormulaError(f"“{read}” is a step. A figure may read only the givens.")
    is_numeric = isinstance(parameter, Numbers)
    one, many = (Kind.NUMBER, Kind.NUMBERS) if is_numeric else (Kind.WORD, Kind.WORDS)
    allowed = [one] * (parameter.least_items == 1) + [many] * (parameter.most_items > 1)
    if formula.kind not in allowed:
        wanted = " or ".join(kind.value for kind in allowed)
        raise FormulaError(f"“{name}” must be {wanted}, but it is {formula.kind.value}.")
    if isinstance(formula.tree, nodes.Listing):
        _refuse(count_fault(name, parameter, len(formula.tree.children)))


def _refuse(*faults: str | None) -> None:
    for fault in filter(None, faults):
        raise FormulaError(f"{fault}.")
