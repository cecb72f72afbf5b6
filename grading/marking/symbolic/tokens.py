"""Typed text to tokens."""

import re
import unicodedata

from grading.marking.reading import Unreadable, read_value
from grading.marking.reading.typography import without_latex_layout
from grading.marking.symbolic.words import Token, command, glyph, spellings, split_word
from solver.notation import GREEK, name_parts
from solver.questions import Symbolic

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_SIGNS = str.maketrans("−–×·⋅∙∗÷∕⁄ˆ", "--*****///^")
_UNSEEN = "\u200b\u2060\ufeff"
_OHM = "\N{OHM SIGN}"
_DOT = "\N{ONE DOT LEADER}"
"""Marks a point that means times. A typed one has been folded to a point by then."""
_LETTER = "A-Za-zΑ-Ωα-ω"
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]{{1,3}}(?:[ ][0-9]{{3}}(?![0-9]))+[0-9.,]*|[.,]?[0-9][0-9.,]*)
            (?P<power>[eE][+-]?[0-9]+)?)
      | (?P<word>[{_LETTER}](?:_\{{\w+\}}|[{_LETTER}0-9_])*)
      | \\(?P<command>log(?:_?10|_\{{10\}})|[A-Za-z]+)
      | (?P<superscript>[⁻⁺]?[⁰¹²³⁴-⁹]+)
      | (?P<fraction>[¼-¾⅐-⅞])
      | \*\* | [-+*/^()\[\]{{}}|°√∛]""",
    re.VERBOSE,
)
_FUNCTION_OF_NUMBER = re.compile(r".*?(?:sin|cos|tan|sqrt|ln)(?=[0-9])")
_TIMES = re.compile(rf"[xX](?= ?[{_LETTER}0-9(\[{{√∛\\¼-¾])")
_ENDS_A_FACTOR = ("name", "pi", "number", "superscript", ")", "]", "}", "°")


def _without_latex(text: str) -> str:
    def letter(found: re.Match[str]) -> str:
        return (
            "π" if found[1] == "pi" else glyph(found[1]) if GREEK.fullmatch(found[1]) else found[0]
        )

    if "\\" not in text and "$" not in text:
        return text
    text = re.sub(r"\\(?:var)?([A-Za-z]+)", letter, without_latex_layout(text))
    return re.sub(r"\^(?:°|\{°\})", "°", re.sub(r"\\([{}])", r"\1", text))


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
    undotted = re.sub(rf" ?\.(?![eE][+-]?[0-9])(?= ?[{_LETTER}(]) ?", _DOT, subscripted)
    return " ".join(undotted.translate(_SIGNS).replace("∆", "Δ").split())


def without_subject(step: Symbolic, typed: str) -> str:
    """`W = …` may repeat the symbol that stands before the box."""
    subject, equals, rest = _plain(_without_latex(typed)).partition("=")
    if not equals:
        return subject
    names = spellings(step.name) | spellings(re.sub(r"[\\{}]", "", step.symbol) or step.name)
    if "=" in rest or re.sub(f"[{{}} {_DOT}]", "", subject) not in {"", *names}:
        raise Unreadable("Give only the expression, with no = in it.")
    return rest.strip()


def tokenise(text: str, variables: tuple[str, ...], decimal_comma: bool) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        gap = text[position]
        is_spaced = gap in (" ", _DOT)
        position += is_spaced
        found = _TOKEN.match(text, position)
        if not found:
            raise Unreadable(f"“{text[position]}” cannot stand in an expression.")
        if _is_times(text, position, tokens, variables):
            first, others, position = Token("*", text[position]), list[Token](), position + 1
        elif found["word"]:
            (first, *others), position = _word(found, variables)
        else:
            (first, *others), position = _other(found, variables, decimal_comma), found.end()
        if found["fraction"] and tokens and tokens[-1].kind == "number":
            raise Unreadable("Write a mixed number as a decimal.")
        tokens += [first._replace(is_spaced=is_spaced, is_dotted=gap == _DOT), *others]
    return [*tokens, Token("end")]


def _is_times(text: str, position: int, before: list[Token], variables: tuple[str, ...]) -> bool:
    """Whether an x stands between two factors, and could not be the start of a variable."""
    return bool(
        _TIMES.match(text, position)
        and before
        and before[-1].kind in _ENDS_A_FACTOR
        and not any(
            name_parts(name)[0].lower() == "x" or text.startswith(tuple(spellings(name)), position)
            for name in variables
        )
    )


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
    if found["command"]:
        return [command(re.sub("[_{}]", "", found["command"]))]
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
