"""Maths between any of the delimiters that Moodle's filters read, and sub- and superscripts."""

import re

from latex2mathml.converter import convert_to_element

from problems.importing.records import CannotConvert
from solver.markup import maths_fault
from solver.numbers import SUPERSCRIPTS

_DELIMITERS = ((r"\(", r"\)"), ("[tex]", "[/tex]"), (r"\[", r"\]"), ("$$", "$$"))
# A piece ends within its paragraph. It ends before the next opening too, so that unclosed ones cost
# no more than their length.
MATHS = re.compile(
    "|".join(
        rf"{start}((?:(?!(?<!\\){start})[^\u2029])*?){end}"
        for start, end in (map(re.escape, pair) for pair in _DELIMITERS)
    )
    + r"|(\\begin\{(?:equation|align|eqnarray|gather)\*?\}(?:(?!\\begin\{(?:eq|al|ga)).)*?"
    + r"\\end\{(?:equation|align|eqnarray|gather)\*?\})",
    re.DOTALL,
)
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_MATHJAX_ONLY = (
    (r"\\(?:begin|end)\{equation\*?\}", ""),
    (r"\\(begin|end)\{(?:eqnarray|gather)\*?\}", r"\\\1{align*}"),
    (r"\\(?:nonumber|notag|(?:label|require)\{[^{}]*\})", ""),
    (r"\\(?:newline|cr)(?![A-Za-z])", r"\\\\"),
    (r"(?<!\\)\$", r"\\$"),
    (r"\{(?=\{\s*[A-Za-z]\w*\s*\}\})", "{ "),  # It would print a given.
)


def latex_of(found: re.Match[str]) -> str:
    latex = " ".join(found[found.lastindex or 0].split())
    for pattern, ours in _MATHJAX_ONLY:
        latex = re.sub(pattern, ours, latex)
    latex = latex.strip()
    if command := _unknown_command(latex):
        raise CannotConvert(f"Its maths uses {command}, which Pitchline cannot set.")
    # A last backslash would escape the closing dollar.
    return f"{latex} " if latex.endswith("\\") else latex


def _unknown_command(latex: str) -> str:
    if maths_fault(latex):  # `verify` tells of it.
        return ""
    if struck := re.search(r"\\[bx]?cancel", latex):  # It would be set with no stroke.
        return struck[0]
    try:
        tree = convert_to_element(latex.replace("%", " "))
    except Exception:  # It is broken, so Moodle does not set it either.
        return ""
    names = (element.text or "" for element in tree.iter("mi"))
    return next((name for name in names if re.fullmatch(r"\\[A-Za-z]+", name)), "")


def is_displayed(found: re.Match[str]) -> bool:
    return (found.lastindex or 0) > 2


def small_figures(text: str, *, raised: bool) -> str:
    """As Unicode's own small characters, if it has them all."""
    text = text.replace("−", "-").replace("–", "-")
    if raised and text in ("o", "°", "º"):
        return "°"
    if re.fullmatch(r"-?[0-9]+" if raised else r"[0-9]+", text):
        return text.translate(SUPERSCRIPTS if raised else _SUBSCRIPTS)
    return ""
