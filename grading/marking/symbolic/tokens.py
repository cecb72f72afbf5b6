"""Typed text to tokens."""

import re
import unicodedata

from grading.marking.reading import Unreadable, read_value
from grading.marking.symbolic.words import Token, spellings, split_word
from solver.questions import Symbolic

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_SIGNS = str.maketrans("−–×·⋅∙∗÷∕⁄ˆ", "--*****///^")
_UNSEEN = "\u200b\u2060\ufeff"
_OHM = "\N{OHM SIGN}"
_LETTER = "A-Za-zΑ-Ωα-ω"
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]{{1,3}}(?:[ ][0-9]{{3}}(?![0-9]))+[0-9.,]*|[.,]?[0-9][0-9.,]*)
            (?P<power>[eE][+-]?[0-9]+)?)
      | (?P<word>[{_LETTER}](?:_\{{\w+\}}|[{_LETTER}0-9_])*)
      | (?P<superscript>[⁻⁺]?[⁰¹²³⁴-⁹]+)
      | (?P<fraction>[¼-¾⅐-⅞])
      | \*\* | [-+*/^()\[\]{{}}|°√∛]""",
    re.VERBOSE,
)
_FUNCTION_OF_NUMBER = re.compile(r".*?(?:sin|cos|tan|sqrt|ln)(?=[0-9])")


def _plain(text: str) -> str:
    """Styled letters as ordinary ones. Unicode's own folding would also turn x² into x2."""

    def folded(character: str) -> str:
        style = unicodedata.decomposition(character).partition(" ")[0]
        if style in ("<font>", "<wide>", "<compat>", "<noBreak>", "<sub>") or character == _OHM:
            plain = unicodedata.normalize("NFKC", character)
            if len(plain) == 1:
                return f"\0{plain}" if style == "<sub>" else plain
        return "" if character in _UNSEEN else character

    plain = "".join(map(folded, text.replace("\0", "\N{REPLACEMENT CHARACTER}")))
    subscripted = re.sub("(?:\0.)+", lambda run: "_" + run[0].replace("\0", ""), plain)
    # Some books write a product as b.t, and 1/b.t with both under the line.
    undotted = re.sub(rf"\.(?![eE][+-]?[0-9])(?= ?[{_LETTER}(])", " ", subscripted)
    return " ".join(undotted.translate(_SIGNS).replace("∆", "Δ").split())


def without_subject(step: Symbolic, typed: str) -> str:
    """`W = …` may repeat the symbol that stands before the box."""
    subject, equals, rest = _plain(typed).partition("=")
    if not equals:
        return subject
    names = spellings(step.name) | spellings(re.sub(r"[\\{}]", "", step.symbol) or step.name)
    if "=" in rest or re.sub("[{} ]", "", subject) not in {"", *names}:
        raise Unreadable("Give only the expression, with no = in it.")
    return rest.strip()


def tokenise(text: str, variables: tuple[str, ...], decimal_comma: bool) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        is_spaced = text[position] == " "
        position += is_spaced
        found = _TOKEN.match(text, position)
        if not found:
            raise Unreadable(f"“{text[position]}” cannot stand in an expression.")
        if found["word"]:
            (first, *others), position = _word(found, variables)
        else:
            (first, *others), position = _other(found, variables, decimal_comma), found.end()
        if found["fraction"] and tokens and tokens[-1].kind == "number":
            raise Unreadable("Write a mixed number as a decimal.")
        tokens += [first._replace(is_spaced=is_spaced), *others]
    return [*tokens, Token("end")]


def _word(found: re.Match[str], variables: tuple[str, ...]) -> tuple[tuple[Token, ...], int]:
    """Its tokens, and where they end."""
    word = re.sub("[{}]", "", found[0]).replace("log_10", "log10")
    is_raised = found.string[found.end() :].lstrip().startswith(("^", "**", *_RAISED))
    try:
        return split_word(word, variables, is_raised=is_raised), found.end()
    except Unreadable:
        if not (head := _FUNCTION_OF_NUMBER.match(found[0])):
            raise
        return split_word(head[0], variables, is_raised=False), found.start() + head.end()


def _other(found: re.Match[str], variables: tuple[str, ...], decimal_comma: bool) -> list[Token]:
    text = found[0]
    if found["number"]:
        if found["power"] and found["power"][0] in variables:
            raise Unreadable(f"“{text}” could mean two things. Write it with * or with 10^.")
        return [Token("number", text, read_value(text, None, decimal_comma=decimal_comma).value)]
    if found["superscript"]:
        if len(text) > 3:
            raise Unreadable("That power is too large.")
        return [Token("superscript", text, float(text.translate(_LOWERED)))]
    if found["fraction"]:
        parts = unicodedata.normalize("NFKC", text).split("\N{FRACTION SLASH}")
        above, below = (Token("number", part, float(part)) for part in parts)
        return [Token("(", "("), above, Token("/", "/"), below, Token(")", ")")]
    if text in "√∛":
        return [Token("function", "sqrt" if text == "√" else "cbrt")]
    return [Token("^" if text == "**" else text, text)]
