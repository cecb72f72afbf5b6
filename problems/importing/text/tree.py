"""A text in any of Moodle's formats, as the tree of elements that a browser would make of it."""

import re
from collections import Counter
from collections.abc import Callable
from html import escape
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, TreeBuilder

import nh3
from markdown_it import MarkdownIt

from problems.importing.records import CannotConvert, Text
from problems.importing.text.maths import MATHS

MOST_CHARACTERS = 200_000
"""In one text, without its images."""
_MOST_WITH_IMAGES = 5_000_000
MOST_TAGS = 10_000
_MOST_SHOWN = 20_000
_MOST_UNCLOSED = 50

BLOCKS = frozenset(
    {"p", "div", "center", "section", "article", "header", "footer", "aside", "address"}
    | {"figure", "figcaption", "dl", "dt", "dd", "li", "summary", "caption"}
    | {"h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "table", "pre", "blockquote", "hr"}
)
STRUCK = ("s", "strike", "del")
_REFUSED = {
    **dict.fromkeys(("audio", "video"), "audio or video"),
    **dict.fromkeys(("iframe", "object", "embed", "applet", "canvas"), "an embedded page or app"),
    **dict.fromkeys(("input", "select", "textarea", "button"), "a form control"),
    "script": "a script",
    "jsxgraph": "a script",
    "math": "MathML",
    "svg": "a drawing written as SVG tags",
    "details": "a section that folds away",
}
_VOID = frozenset({"br", "hr", "img"})
_CLEANER = nh3.Cleaner(
    tags={
        *BLOCKS,
        *_REFUSED,
        *_VOID,
        *("thead", "tbody", "tfoot", "tr", "th", "td", "a", "span", "font", "sub", "sup", "q"),
        *("b", "strong", "i", "em", "var", "cite", "u", "ins", "mark", "code", "tt", "kbd", "samp"),
        *STRUCK,
    },
    clean_content_tags={"style", "title", "template"},
    attributes={
        "*": {"style", "class", "hidden"},
        "a": {"href"},
        "img": {"src", "alt", "width"},
        "font": {"color", "face"},
        "ol": {"start", "type"},
        "td": {"colspan", "rowspan"},
        "th": {"colspan", "rowspan"},
    },
    url_schemes={"http", "https", "mailto", "ftp", "data", "file", "blob"},
    link_rel=None,
)
_MARKDOWN = MarkdownIt("commonmark").enable("table")
_DATA = re.compile(r"base64,[\w+/=%\s]*")
_LANGUAGES = "It is written in several languages, of which Moodle shows each student one."
_FORMATTING = re.compile(r"<(/?)(b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)[\s/>]")
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)


def html_tree(text: Text, note: Callable[[str], None]) -> Element:
    _check_size(text.source)
    if re.search(r"\{mlang\s", text.source):
        raise CannotConvert(_LANGUAGES)
    # The cleaner mends the HTML as a browser does, so that every tag is closed and in its place.
    parser = _Parser()
    parser.feed(_CLEANER.clean(_html(text)))
    root = parser.root()
    for element in root.iter():
        _check(element, note)
    if sum(len("".join(words.split())) for words in root.itertext()) > _MOST_SHOWN:
        raise CannotConvert(f"One of its texts shows over {_MOST_SHOWN:,} characters.")
    return root


def _check_size(source: str) -> None:
    if len(source) > _MOST_WITH_IMAGES:
        raise CannotConvert("One of its texts is too large, with the images pasted into it.")
    if len(bare := _DATA.sub("", source)) > MOST_CHARACTERS or bare.count("<") > MOST_TAGS:
        raise CannotConvert(
            f"One of its texts has over {MOST_CHARACTERS:,} characters or {MOST_TAGS:,} tags."
        )
    # HTML opens each of these again in every later paragraph, until it is closed.
    unclosed: Counter[str] = Counter()
    for slash, tag in _FORMATTING.findall(bare.lower()):
        unclosed[tag] = max(unclosed[tag] + (-1 if slash else 1), 0)
        if unclosed.total() > _MOST_UNCLOSED:
            raise CannotConvert("It is nested too deeply to be read.")


def _check(element: Element, note: Callable[[str], None]) -> None:
    style = element.get("style", "").lower()
    if "multilang" in element.get("class", ""):
        raise CannotConvert(_LANGUAGES)
    if element.get("hidden") is not None or _HIDDEN.search(style):
        if any(inner.tag == "script" for inner in element.iter()):
            raise CannotConvert("It holds a script, which cannot be carried over.")
        note("Text that was hidden from students is dropped.")
        element.tag, element.text, element.attrib, element[:] = "span", "", {}, []
    elif "symbol" in element.get("face", "").lower() or re.search(r"family:\W*symbol", style):
        raise CannotConvert("It uses the Symbol font, whose letters would read as Latin ones.")
    elif element.tag in _REFUSED:
        raise CannotConvert(f"It holds {_REFUSED[element.tag]}, which cannot be carried over.")
    elif "color" in style or element.get("color") or element.tag == "mark":
        note("Colours are dropped.")


def _html(text: Text) -> str:
    source = text.source.strip()
    if text.format == "markdown":
        return str(_MARKDOWN.render(MATHS.sub(_kept_from_markdown, source)))
    if text.format == "plain_text":
        return escape(source).replace("\n", "<br>")
    if text.format == "moodle_auto_format":  # HTML, in which a new line away from a tag counts.
        return re.sub(r"(?<=>)(?:\s+(?=<)|\n)|\n(?=<)", " ", source).replace("\n", "<br>")
    return source


def _kept_from_markdown(found: re.Match[str]) -> str:
    """Unless its author has already doubled the backslashes for Markdown."""
    if found.string[found.start() - 1 : found.start()] == "\\" or re.search(
        r"\\\\[A-Za-z]{2}", found[0]
    ):
        return found[0]
    return re.sub(r"[\\*_`<\[\]&|]", r"\\\g<0>", found[0])


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._builder = TreeBuilder()
        self._builder.start("div", {})
        self._depth = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._builder.start(tag, {name: value or "" for name, value in attrs})
        self._depth += 1
        if tag in _VOID:
            self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        if self._depth:
            self._builder.end(tag)
            self._depth -= 1

    def handle_data(self, data: str) -> None:
        self._builder.data(data)

    def root(self) -> Element:
        self.close()
        for _ in range(self._depth + 1):
            self._builder.end("div")
        return self._builder.close()
