"""Formula text to a tree."""

import math
import re
from functools import cache

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from solver.errors import FormulaError
from solver.formula import nodes
from solver.formula.nodes import Node

MOST_CHARACTERS = 2000
MOST_DEPTH = 50
RESERVED = frozenset({"and", "or", "not", "in", "if", "else", "pi"})

_GRAMMAR = r"""
?start: expression
?expression: either | either "if" either "else" expression -> conditional
?either: both | both ("or" both)+ -> any_of
?both: denial | denial ("and" denial)+ -> all_of
?denial: comparison | "not" denial -> denied
?comparison: sum | sum (comparator sum)+ -> compared
!comparator: "<" | "<=" | ">" | ">=" | "==" | "!=" | "in" | "not" "in"
!?sum: product | sum ("+" | "-") product -> arithmetic
!?product: signed | product ("*" | "/") signed -> arithmetic
?signed: power | "-" signed -> negative | "+" signed
!?power: atom | atom "^" signed -> arithmetic
?atom: NUMBER -> number
     | WORD -> word
     | "pi" -> pi
     | NAME -> name
     | COLUMN -> column
     | NAME "(" expression ("," expression)* ")" -> call
     | "[" expression ("," expression)* ","? "]" -> listing
     | "(" expression ")"

NAME: /[A-Za-z][A-Za-z0-9_]*/
COLUMN.2: /[A-Za-z][A-Za-z0-9_]*\.[A-Za-z][A-Za-z0-9_]*/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?/
WORD: /'[^'\n]*'|"[^"\n]*"/
%ignore /\s+/
"""

# What a word processor or a web page makes of the plain characters.
_TYPOGRAPHY = str.maketrans("−–×·‘’“”", "--**''\"\"")
_ADVICE = {
    ";": " Put commas between the parts.",
    "%": " Write a percentage as a fraction, such as 0.05.",
    "°": " Angles are in degrees already.",
    "π": " Write pi.",
    "√": " Write sqrt(…).",
    "²": " Write ^2.",
    "³": " Write ^3.",
    "≤": " Write <=.",
    "≥": " Write >=.",
    **dict.fromkeys("{}", " A formula takes a bare name, such as P, and round brackets."),
}


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def number(self, token: Token) -> Node:
        if not math.isfinite(float(token)):
            raise FormulaError(f"The number {token} is too large.")
        return nodes.Constant((), float(token))

    def word(self, token: Token) -> Node:
        return nodes.Constant((), token[1:-1])

    def pi(self) -> Node:
        return nodes.Pi(())

    def name(self, token: Token) -> Node:
        return nodes.Name((), str(token))

    def column(self, token: Token) -> Node:
        return nodes.Column((), *token.split("."))

    def call(self, function: Token, *arguments: Node) -> Node:
        return nodes.Call(arguments, str(function))

    def listing(self, *items: Node) -> Node:
        return nodes.Listing(items)

    def negative(self, operand: Node) -> Node:
        return nodes.Negative((operand,))

    def arithmetic(self, left: Node, operator: Token, right: Node) -> Node:
        return nodes.Arithmetic((left, right), str(operator))

    def comparator(self, *words: Token) -> str:
        return " ".join(words)

    def compared(self, *parts: Node | str) -> Node:
        return nodes.Comparison(
            tuple(part for part in parts if isinstance(part, Node)),
            tuple(part for part in parts if isinstance(part, str)),
        )

    def denied(self, operand: Node) -> Node:
        return nodes.Logic((operand,), "not")

    def all_of(self, *operands: Node) -> Node:
        return nodes.Logic(operands, "and")

    def any_of(self, *operands: Node) -> Node:
        return nodes.Logic(operands, "or")

    def conditional(self, *parts: Node) -> Node:
        return nodes.Conditional(parts)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


def parse(text: str) -> Node:
    if len(text) > MOST_CHARACTERS:
        raise FormulaError(f"A formula may have at most {MOST_CHARACTERS} characters.")
    try:
        tree = _parser().parse(text.translate(_TYPOGRAPHY))
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise FormulaError(_syntax_message(text, error)) from None
    assert isinstance(tree, Node)  # noqa: S101 - the builder runs inside the parser
    level = [tree]
    for _ in range(MOST_DEPTH):
        level = [child for node in level for child in node.children]
    if level:
        raise FormulaError(f"The formula is nested more than {MOST_DEPTH} deep. Split it in two.")
    return tree


def _syntax_message(text: str, error: UnexpectedCharacters | UnexpectedToken) -> str:
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        return "The formula ends too soon. Look for a missing bracket or term."
    position = error.pos_in_stream or 0
    found = error.char if isinstance(error, UnexpectedCharacters) else str(error.token)
    if text[max(position - 1, 0) :].startswith("**"):
        return "Write a power with ^, not **."
    if found == "=":
        message = "Write a comparison or an equation with ==, not =."
        if re.fullmatch(r"\s*\w*\s*", text[:position]):
            start = text[: position + 1].strip()
            message = f"If this is a value to work out, leave out “{start}”. {message}"
        return message
    if re.search(r"\bpi\s*\(\s*\)", text, re.IGNORECASE):
        return "Write pi in small letters, with no brackets."
    if found == "if" and text[position + 2 :].lstrip().startswith("("):
        return "“if” is not a function. Write a if condition else b."
    if text[max(position - 1, 0) :].startswith("<>"):
        return "Write “is not equal to” as !=, not <>."
    message = f"“{found}” cannot stand at character {position + 1} of the formula."
    if position and (found[0].isalnum() or found == "("):
        message += " A product needs its *."
    elif found == "," and re.match(r"\d,\d", text[max(position - 1, 0) :]):
        message += " A number has a decimal point, and no commas."
    return message + _ADVICE.get(found, "")
