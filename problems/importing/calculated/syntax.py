"""The text of Moodle's formulas to a tree. Both of its languages have PHP's precedence."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import TypeAlias

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from problems.importing.records import CannotConvert

Syntax: TypeAlias = Tree[Token]

MOST_CHARACTERS = 20_000

_GRAMMAR = r"""
statements: (assignment? ";")* assignment?
assignment: NAME ("[" expression "]")* "=" expression

?expression: either | either "?" expression ":" expression -> ternary
!?either: both | either "||" both -> binary
!?both: bits | both "&&" bits -> binary
!?bits: equality | bits BITWISE equality -> binary
!?equality: order | equality ("==" | "!=" | "<>") order -> binary
!?order: sum | order ("<" | "<=" | ">" | ">=") sum -> binary
!?sum: product | sum ("+" | "-") product -> binary
!?product: signed | product (TIMES | "/" | "%") signed -> binary
!?signed: power | ("-" | "+" | "!") signed -> unary
!?power: indexed | indexed POWER signed -> binary
?indexed: atom | indexed "[" expression "]" -> index
?atom: NUMBER -> number
     | STRING -> string
     | NAME -> name
     | WILDCARD -> wildcard
     | NAME "(" (expression ("," expression)*)? ")" -> call
     | "[" (item ("," item)*)? "]" -> listing
     | "{" item ("," item)* "}" -> set
     | "(" expression ")" -> group
?item: expression | expression ":" expression (":" expression)? -> range

TIMES: "*"
POWER: "**"
BITWISE.2: /\^|<<|>>|&(?!&)|\|(?!\|)/
NAME: /[A-Za-z_][A-Za-z0-9_]*|π/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?/
STRING: /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/s
%ignore /\s+|#[^\n]*/
"""
WILDCARD = r"\{[^\W\d_][^{}]*\}"


@cache
def _parser(*, wildcards: bool) -> Lark:
    terminal = f"WILDCARD.3: /{WILDCARD}/" if wildcards else "%declare WILDCARD"
    return Lark(
        _GRAMMAR + terminal, parser="lalr", lexer="basic", start=["expression", "statements"]
    )


def parse_php(text: str) -> Syntax:
    """A calculated question's formula, with `{wildcards}`."""
    parser = _parser(wildcards=True)
    return _parsed(parser, text, parser.lex(text), "expression")


def parse_formulas(
    text: str, variables: Collection[str], start: str = "expression", *, algebraic: bool = False
) -> Syntax:
    """In the Formulas type a product needs no sign, and in algebra `^` is a power."""
    parser = _parser(wildcards=False)
    return _parsed(parser, text, _with_signs(parser, text, variables, algebraic), start)


def _with_signs(
    parser: Lark, text: str, variables: Collection[str], algebraic: bool
) -> Iterator[Token]:
    tokens = list(parser.lex(text))
    texts = [*map(str, tokens), "", ""]
    known = {*variables, *(texts[at - 1] for at, text in enumerate(texts) if text == "=")}
    ends_factor = False
    for at, token in enumerate(tokens):
        if texts[at : at + 2] == ["for", "("]:
            raise CannotConvert("Its variables use a “for” loop, and a problem file has no loops.")
        if ends_factor and token.type in ("NAME", "NUMBER", "LPAR"):
            yield token.update("TIMES", "*")
        yield token.update("POWER", "**") if algebraic and texts[at] == "^" else token
        is_value = texts[at + 2] != ")" if token in ("pi", "π") else token in known
        ends_factor = token.type in ("NUMBER", "RPAR") or (
            token.type == "NAME" and (is_value or texts[at + 1] != "(")
        )


def _parsed(parser: Lark, text: str, tokens: Iterator[Token], start: str) -> Syntax:
    if len(text) > MOST_CHARACTERS:
        raise CannotConvert(f"A formula or its variables have over {MOST_CHARACTERS:,} characters.")
    parsing = parser.parse_interactive("", start=start)
    try:
        for token in tokens:
            parsing.feed_token(token)
        tree: Syntax = parsing.feed_token(Token("$END", ""))
    except UnexpectedCharacters as error:
        raise _unreadable(text, error.pos_in_stream, error.char) from None
    except UnexpectedToken as error:
        if error.token.type == "$END":
            raise CannotConvert(f"The formula “{_short(text)}” ends too soon.") from None
        raise _unreadable(text, error.token.start_pos, error.token) from None
    return tree


def _unreadable(text: str, position: int | None, found: str) -> CannotConvert:
    line = text.split("\n")[text.count("\n", 0, position)]
    return CannotConvert(f"The formula “{_short(line)}” cannot be read at “{_short(found)}”.")


def _short(text: str) -> str:
    text = re.sub(r"\s+", " ", text.strip())
    return text if len(text) <= 80 else f"{text[:79]}…"
