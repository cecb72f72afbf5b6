"""An author's Markdown and LaTeX as HTML that can carry no script."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import unescape
from typing import Any
from xml.etree.ElementTree import Element, tostring

import nh3
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString
from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.common.utils import unescapeAll
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solver.formula import Values
from solver.images import REFERENCE, Image
from solver.markup import MOST_CELLS, maths_fault, table_cells
from solver.notation import Notation
from solver.posing import posed_steps
from solver.problem import Asked, Problem

_MATHML = nh3.Cleaner(
    tags={
        *("math", "mrow", "mi", "mn", "mo", "mspace", "mstyle", "mpadded", "mphantom"),
        *("mfrac", "msqrt", "mroot", "msub", "msup", "msubsup", "munder", "mover", "munderover"),
        *("mtable", "mtr", "mtd"),
    },
    attributes={
        "math": {"display"},
        "mo": {"fence", "form", "stretchy", "lspace", "rspace", "minsize", "maxsize"},
        "mi": {"mathvariant"},
        "mspace": {"width"},
        "mstyle": {"displaystyle", "scriptlevel"},
        "mfrac": {"linethickness"},
        "mover": {"accent"},
    },
)
# What may be too wide for its column scrolls by itself, by the keyboard too.
_PASSAGE = 'class="passage spill" tabindex="0"'
_SPACED = frozenset({"sin", "cos", "tan", "cot", "sec", "ln", "log"})
_MOST_REMEMBERED = 2000
_PERCENT = "\ue000"
_MENDS = (
    (r"\\?%", _PERCENT),  # The converter would drop the rest of the line as a comment.
    (r"\\(begin|end)\{(?:aligned|align)\}", r"\\\1{align*}"),
    (r"\\mathrm\{([A-Za-z])\}", r"\\text{\1}"),  # It would leave a lone letter in italics.
    (r"\\not\s*=", r"\\neq "),
)


def mathml_tree(latex: str, *, block: bool = False) -> Element | None:
    """For pages and for paper. None if it cannot be set. It is not yet safe as HTML."""
    if maths_fault(latex) or _PERCENT in latex:
        return None
    for pattern, mended in _MENDS:
        latex = re.sub(pattern, mended, latex)
    try:
        tree = convert_to_element(latex, display="block" if block else "inline")
    except Exception:  # The converter has a dozen errors, with no common base.
        return None
    for element in tree.iter():
        element.text = unescape(element.text or "").replace(_PERCENT, "%")
    return tree


@lru_cache(maxsize=4096)
def maths(latex: str, *, block: bool = False) -> SafeString:
    if not latex:
        return SafeString("")
    tree = mathml_tree(latex, block=block)
    if tree is None:
        return _as_written(latex)
    for element in tree.iter():
        # MathML takes text for empty space, and sets no gap round the = between two words.
        if element.tag == "mtext":
            element.tag, element.attrib = "mi", {"mathvariant": "normal"}
        # The converter leaves out the thin spaces of “r cos φ”.
        elif element.tag == "mi" and element.text in _SPACED:
            element.tag, element.attrib = "mo", {"lspace": "0.15em", "rspace": "0.1em"}
    return SafeString(_MATHML.clean(tostring(tree, encoding="unicode")))


def _as_written(text: str) -> SafeString:
    return format_html("<code>{}</code>", text)


@dataclass(frozen=True)
class Maths:
    """`str()` gives LaTeX."""

    latex: str

    def __str__(self) -> str:
        return self.latex

    def html(self) -> SafeString:
        return maths(self.latex)

    def large(self) -> SafeString:
        return maths(self.latex, block=True)


@dataclass(frozen=True)
class Variant:
    """A problem with one set of givens, written in one notation."""

    problem: Problem
    givens: Values
    notation: Notation
    seed: int = 0
    """Sets the order of shuffled options."""

    def filled(self, text: str, *, in_maths: bool = False) -> str:
        return self.notation.filled(text, self.problem, self.givens, maths=in_maths)

    def image(self, name: str) -> Image | None:
        return self.problem.images.get(name)

    @cached_property
    def asked(self) -> Mapping[str, Asked]:
        """With each option as this student reads it, and sends it back."""
        return posed_steps(self.problem, self.givens, self.notation.decimal_comma)


@dataclass(frozen=True)
class Prose:
    """An author's text. `str()` gives Markdown, with the givens and images filled in."""

    source: str
    variant: Variant

    def __str__(self) -> str:
        def inlined(found: re.Match[str]) -> str:
            image = self.variant.image(found[2])
            return f"![{found[1]}]({image.uri})" if image else found[0]

        return REFERENCE.sub(inlined, self.variant.filled(self.source))

    def __bool__(self) -> bool:
        return bool(self.source)

    def html(self) -> SafeString:
        return self._rendered(inline=False)

    def inline(self) -> SafeString:
        return self._rendered(inline=True)

    def _rendered(self, *, inline: bool) -> SafeString:
        parse = _remembered_tokens if len(self.source) <= _MOST_REMEMBERED else _tokens
        tokens, env = parse(self.source, inline), {"variant": self.variant}
        return SafeString(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, env))


def _tokens(source: str, inline: bool) -> list[Token]:
    return (_MARKDOWN.parseInline if inline else _MARKDOWN.parse)(source)


# A whole class is shown the same text, with other givens.
_remembered_tokens = lru_cache(maxsize=1024)(_tokens)


def markdown(source: str) -> SafeString:
    """Text that belongs to no problem, and so has no givens."""
    if table_cells(source) > MOST_CELLS:
        return _as_written(source)
    return SafeString(_MARKDOWN.render(source, {"variant": NoVariant()}))


def parsed(source: str, *, inline: bool = False) -> SyntaxTreeNode:
    """The Markdown that a page would show, as a tree. Its givens are not filled in."""
    return SyntaxTreeNode(_tokens(source, inline))


class NoVariant:
    def filled(self, text: str, *, in_maths: bool = False) -> str:
        return text

    def image(self, name: str) -> None:
        return None


# Givens go in after parsing, so that a value such as `a*b*` is never taken for markup.
def _text(_: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    return escape(env["variant"].filled(tokens[index].content))


def _read_picture(state: StateInline, silent: bool) -> bool:
    """In place of Markdown's own rule, which takes any address."""
    if not (found := REFERENCE.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        token = state.push("picture", "img", 0)
        token.content, token.info = unescapeAll(found[1]), found[2]
    state.pos = found.end()
    return True


def _picture(_: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    """It is within the page, so it has no address to be fetched from before its text is shown."""
    alt, name = env["variant"].filled(tokens[index].content), tokens[index].info
    if not (image := env["variant"].image(name)):
        return escape(f"![{alt}]({name})")
    tag = '<img class="picture" src="{}" alt="{}" width="{}" height="{}">'
    return format_html(tag, image.uri, alt, str(image.width), str(image.height))


def _maths(_: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    latex = env["variant"].filled(tokens[index].content, in_maths=True)
    if tokens[index].type == "math_inline":
        return maths(latex)
    formulas = "".join(maths(one, block=True) for one in side_by_side(latex))
    return f"<span {_PASSAGE}>{formulas}</span>"


def side_by_side(latex: str) -> list[str]:
    """Formulas that a wide gap parts, so that a narrow column can stack them."""
    parts = latex.split(r"\qquad")
    pairs = (("{", "}"), (r"\left", r"\right"), (r"\begin", r"\end"))
    are_whole = all(part.count(a) == part.count(b) for part in parts for a, b in pairs)
    return [part.strip() for part in parts] if are_whole else [latex]


def _is_plain_link(url: str) -> bool:
    scheme = re.match(r"\s*([^/?#:]*):", url)
    return not scheme or scheme[1].lower() in ("http", "https", "mailto")


_MARKDOWN = (
    MarkdownIt("commonmark", {"html": False})
    .enable("table")
    .disable(["image", "reference"])  # One long address could be printed for each short reference.
    .use(dollarmath_plugin, allow_labels=False, allow_digits=False, double_inline=True)
)
_MARKDOWN.validateLink = _is_plain_link  # type: ignore[method-assign]
_MARKDOWN.inline.ruler.before("link", "picture", _read_picture)
_MARKDOWN.add_render_rule("picture", _picture)
_MARKDOWN.add_render_rule("text", _text)
_MARKDOWN.add_render_rule("table_open", lambda *_: f"<div {_PASSAGE}><table>")
_MARKDOWN.add_render_rule("table_close", lambda *_: "</table></div>")
for _kind in ("math_inline", "math_inline_double", "math_block"):
    _MARKDOWN.add_render_rule(_kind, _maths)
