"""Reads an expression as students write one. Whatever could mean two things is refused."""

from grading.marking.reading import Unreadable
from grading.marking.symbolic.parser import Parser
from grading.marking.symbolic.tokens import tokenise, without_subject
from solver.algebra import MOST_CHARACTERS, check_algebra
from solver.errors import FormulaError
from solver.formula import Formula, Kind
from solver.formula.parser import MOST_DEPTH
from solver.questions import Symbolic


def read_expression(step: Symbolic, typed: str, *, decimal_comma: bool = False) -> Formula:
    if len(typed) > MOST_CHARACTERS:
        raise Unreadable(f"An answer may have at most {MOST_CHARACTERS} characters.")
    tokens = tokenise(without_subject(step, typed), tuple(step.variables), decimal_comma)
    tree = Parser(tokens).whole()
    level = [tree]
    for _ in range(MOST_DEPTH):
        level = [child for node in level for child in node.children]
    if level:
        raise Unreadable(f"An expression may be at most {MOST_DEPTH} operations deep.")
    try:
        check_algebra(tree)
    except FormulaError as error:
        raise Unreadable(str(error)) from None
    return Formula(tree, dict.fromkeys(step.variables, Kind.NUMBER))
