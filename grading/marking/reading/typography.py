"""What keyboards, word processors, calculators and LaTeX make of an answer, as plain text.

A cross stays apart from `*`: only a cross is apt to stand before a mangled power of ten.
"""

import re
import unicodedata
from collections.abc import Callable

from grading.marking.reading.errors import Unreadable

_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒―➖¯", "-"),
        **dict.fromkeys("✕✖⨯╳хХ", "×"),
        **dict.fromkeys("∗⁎", "*"),
        **dict.fromkeys("⋅∙•・", "·"),
        **dict.fromkeys("÷∕➗", "/"),
        **dict.fromkeys("′’‘´`", "'"),
        **dict.fromkeys("″”“„", '"'),
        **dict.fromkeys("º˚ᵒ∘", "°"),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **dict.fromkeys("ᴇ⏨", "e"),
        **dict.fromkeys("٫。", "."),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufe0f\ufeff\u00ad", ""),
        **dict.fromkeys("\u202a\u202b\u202c\u2066\u2067\u2068\u2069", ""),
        "\N{INVISIBLE TIMES}": " ",
        "ˆ": "^",
        "μ": "µ",
        "π": " pi ",
        "√": " sqrt ",
        "∛": " cbrt ",
    }
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_VULGAR = "[¼-¾⅐-⅞]"
_BRACED = r" ?\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_COMMANDS = {"times": "×", "cdot": "·", "div": "/", "circ": "°", "degree": "°", "approx": "≈"}

Rewrites = list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]]

_LATEX: Rewrites = [
    (re.compile(r"^\s*(?:\$+|\\[(\[])(.*?)(?:\$|\\[)\]])\$?\s*$"), r"\1"),
    (re.compile(r"\\[,;:! ]|\\q?quad|\\left|\\right|(?<=[^\s=])~"), " "),
    (re.compile(rf"\\(?:text|textrm|mathrm|mathbf|boxed){_BRACED}"), r"\1"),
    (re.compile(r"\{,\}"), ","),
    (
        re.compile(r"(?<=[0-9]) ?\\[dt]?frac\{([0-9]+)\}\{([0-9]+)\}"),
        lambda found: _mixed(*found.groups()),
    ),
    (re.compile(r"\\sqrt ?\[3\]"), "∛"),
    (re.compile(rf"\\[dt]?frac{_BRACED}{_BRACED}"), r"((\1)/(\2))"),
    (re.compile(rf"\\({'|'.join(_COMMANDS)})(?![a-z])"), lambda found: _COMMANDS[found[1]]),
]
_LATEX_NAMES: Rewrites = [
    (re.compile(r"\\mu ?"), "µ"),
    (re.compile(r"\\(%|(?:pi|sqrt(?! ?\[)|ln|exp|(?:arc)?(?:sin|cos|tan))(?![a-z]))"), r" \1"),
]
# These come before normalising, which would turn 10³ into 103 and 14½ into 141/2.
_RAISED_AND_LOWERED: Rewrites = [
    (re.compile("log₁₀"), "log10 "),
    (
        re.compile(rf"([0-9]?) ?([{_RAISED}]+)[/⁄]([₀-₉]+)"),
        lambda found: _fraction(*found.groups()),
    ),
    (re.compile(rf"([0-9]?) ?({_VULGAR})"), lambda found: _vulgar(*found.groups())),
    (re.compile(r"(?<=[0-9][eE])⁻(?=[0-9])"), "-"),
    (re.compile(rf"\^?(-?[⁻⁺]?[{_RAISED}]+)"), r"^(\1)"),
]
_SIGNS: Rewrites = [
    (re.compile(r"(?<![^\W\d])[xX](?:(?![^\W\d])|(?=pi\b|e\^|sqrt|sin|cos|tan))"), "×"),
    (re.compile(r"\*\*"), "^"),
    (re.compile("''"), '"'),
    (re.compile(r"(?<=[0-9]) ?(?:EE|ee) ?(?=[-+]?[0-9])"), "e"),
    (re.compile(r"\^(?:\([o°]\)|°|o(?=[CF]?\b))|(?<![^\W\d])o(?=[CF]\b)"), "°"),
    (re.compile(r"(?i)(?<![a-z])(sin|cos|tan) ?(?:\^\(-1\)|\^-1|-1(?= ?\())"), r"a\1"),
    (re.compile(r"(?i)pi ?\(\)"), "pi"),
]
# A raised nought often stands in for a degree sign, but not on the ten in 4.2 × 10⁰.
_RAISED_NOUGHT = re.compile(r"(?<![×*·]10)(?<![×*·] 10)\^(?:\(0\)|0(?![0-9.,]))")
_TELLS_OF_DEGREES = re.compile(r"(?i:sin|cos|tan)|\^\(?0\)? ?[CF]\b")
# A browser copies typeset maths piece by piece, with spaces between: 1 , 25 × 10 − 5.
# That is taken for a power only where it is the whole answer, just as a page would set it.
_COPIED_COMMA = re.compile(r"(?<=[0-9])\s,\s(?=[0-9])")
_COPIED_POWER = re.compile(
    r"^((?:[^=]*=)?\s*(?:−\s)?(?:[1-9](?:[.,][0-9]+)?|10)\s×\s10)"
    r"\s([1-9][0-9]?|−\s(?:[5-9]|[1-9][0-9]))"
    r"(?=\s*$|\s(?:[^0-9\s×−+*/-]|1/[^0-9]))"
)
_COPIED_MINUS = re.compile(r"(?<=×\s10)\s−\s")
_PREAMBLE = r"(?i:∴|=>|[-=]?[→⇒]|read as|ans(?:wer)?\b\.?(?! ?[=:]))"
_LEAD = re.compile(
    rf"(?:{_PREAMBLE} ?)?"
    r"(?:(?!(?i:pi|sqrt|cbrt|a?sin|a?cos|a?tan|ln|exp|log|abs)(?![a-z])[^=]*:)"  # pi:4 divides
    r"(?P<label>(?:[^\W\d]|\\)[\w ,'.()/\\*^%°·]{0,40})[=≈≅~:]=? ?|= ?)?"
    r"(?:(?:[≈≅≃~]|(?i:approx(?:imately|\.)?|about|ca\.)) ?)?"
    r"(?:[Øø⌀∅] ?|'(?=[-0-9]))?"
)
_TRAIL = re.compile(
    r"(?i)(?<![a-z])\(?(?:approx(?:imately)?|ans(?:wer)?|dia(?:meter)?|each)\.?\)?$"
)


def plain_text(typed: str, *, decimal_comma: bool, has_degrees: bool) -> tuple[str, str]:
    """The label before any =, and the answer itself.

    `has_degrees` says that the step's unit has an angle or a temperature in it.
    """
    text = " ".join(typed.split())
    if decimal_comma:
        text = _COPIED_COMMA.sub(",", text)
    text = _COPIED_MINUS.sub("-", _COPIED_POWER.sub(r"\1^(\2)", text))
    if "\\" in text or "$" in text or "{,}" in text:
        text = rewritten(without_latex_layout(text), _LATEX_NAMES)
    if not text.isascii():
        text = _normalised(text)
    text = " ".join(text.translate(_LOOK_ALIKES).split())
    if len(text) > 2 and text[0] == text[-1] == '"':
        text = text[1:-1].strip()
    lead = _LEAD.match(text)
    label, text = (lead["label"] or "", text[lead.end() :]) if lead else ("", text)
    text = _TRAIL.sub("", text.rstrip(".,; ")).rstrip(".,; ")
    text = rewritten(text, _SIGNS)
    if has_degrees or _TELLS_OF_DEGREES.search(text):
        text = _RAISED_NOUGHT.sub("°", text)
    return label.strip(), text


def without_latex_layout(text: str) -> str:
    """Fractions, spacing and signs as plain text. Letters and functions keep their backslash."""
    for _ in range(3):  # Fractions nest.
        text = rewritten(text, _LATEX)
    return text


def rewritten(text: str, rewrites: Rewrites) -> str:
    for pattern, replacement in rewrites:
        text = pattern.sub(replacement, text)
    return text


def _normalised(text: str) -> str:
    text = rewritten(text.translate(_LOOK_ALIKES), _RAISED_AND_LOWERED)
    found = re.search(r"([0-9]{2,})⁄([0-9]+)", text)  # 1½, as some programs copy it
    if found and int(found[1]) > int(found[2]):
        raise Unreadable("That could be a mixed number. Write it with a space: 1 1/2.")
    for character in text.rpartition("=")[2]:
        # ₂, ② and ⒉ would each pass for one more digit.
        if character.isnumeric() and not (character.isdecimal() or character in _RAISED):
            raise Unreadable(f"“{character}” cannot be part of a number or a unit.")
    text = unicodedata.normalize("NFKC", text.replace("⁄", "/"))
    return "".join(str(unicodedata.decimal(character, character)) for character in text)


def _mixed(above: str, below: str) -> str:
    if len(above) == 3:  # It would pass for a group of digits.
        raise Unreadable("That could be a mixed number or a product. Write + or * in it.")
    return f" {above}/{below}"


def _fraction(last_digit: str, above: str, below: str) -> str:
    fraction = unicodedata.normalize("NFKC", f"{above}/{below}")
    return f"{last_digit} {fraction}" if last_digit else f" ({fraction})"


def _vulgar(last_digit: str, fraction: str) -> str:
    return _fraction(last_digit, *unicodedata.normalize("NFKC", fraction).split("⁄"))
