"""LaTeX as the tree that `maths.typ` sets, by way of the MathML that pages show.

A node is a list: its kind, and then its parts. What is not known here is never guessed at.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import Any
from xml.etree.ElementTree import Element

from problems.rendering import mathml_tree

Node = list[Any]

_DEEPEST = 30
"""Typst allows only so many calls within calls."""
_LONG, _LONGEST = 40, 200
"""In characters. A long formula may break over lines. Past that, a piece would shrink too far."""
_SCRIPTS = {
    **{"msub": "b", "msup": "t", "msubsup": "bt"},
    **{"munder": "b", "mover": "t", "munderover": "bt"},
}
_ACCENTS = dict(
    zip("˙¨^¯→~˜ˇ˘", "\u0307\u0308\u0302\u0304\u20d7\u0303\u0303\u030c\u0306", strict=True)
)
_LINES = {
    ("mover", "―"): "overline",
    ("munder", "―"): "underline",
    ("mover", "⏞"): "overbrace",
    ("munder", "⏟"): "underbrace",
}
_ENCLOSURES = {"updiagonalstrike": "cancel", "box": "boxed"}
_FACES = {
    "normal": ["upright"],
    "italic": ["italic"],
    "bold": ["upright", "bold"],
    "bold-italic": ["italic", "bold"],
    "script": ["cal"],
    "double-struck": ["bb"],
    "fraktur": ["frak"],
    "sans-serif": ["sans"],
    "monospace": ["mono"],
}
_FUNCTION = re.compile(r"(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|lg|log|exp|det|deg|arg")
_BREAKS = frozenset("=+−×,;≤≥≈<>∈")


class Unprintable(Exception):
    pass


@lru_cache(maxsize=4096)
def formula(latex: str, *, display: bool = False) -> Node:
    """Raises `Unprintable`."""
    tree = mathml_tree(latex, block=display)
    if tree is None or not _is_balanced(latex):
        raise Unprintable
    node = _node(tree, 0)
    if _width(node) <= _LONG:
        return ["maths", display, node]
    pieces = [*_pieces(node)] if _width(node) > 2 * _LONG or not display else [node]
    if max(map(_width, pieces)) > _LONGEST:
        raise Unprintable
    return ["long-maths", display, pieces]


def _is_balanced(latex: str) -> bool:
    steps = [(one == "{") - (one == "}") for one in re.findall(r"\\.|[{}]", latex)]
    return sum(steps) == 0 and min(accumulate(steps), default=0) >= 0


def _node(element: Element, depth: int) -> Node:
    tag = element.tag
    if tag in ("mi", "mn", "mo", "mtext"):
        return _faced(_token(element), element.get("mathvariant"))
    if tag == "mspace":
        return _space(element)
    if tag in ("math", "mrow", "mtd") and len(element) == 1:
        # Braces round a lone sign, as in 1{,}5, take away its spaces.
        is_sign = element[0].tag == "mo" and len(_text(element[0])) == 1
        return ["plain", _text(element[0])] if is_sign else _node(element[0], depth)
    if depth > _DEEPEST:
        raise Unprintable
    if tag == "mtable":
        return _table(element, depth)
    parts = [_node(child, depth + 1) for child in element]
    if tag in _SCRIPTS and len(parts) == 1 + len(_SCRIPTS[tag]):
        return _scripted(element, parts)
    return _grouped(element, parts)


def _grouped(element: Element, parts: list[Node]) -> Node:
    match element.tag, parts:
        case "mfrac", [top, bottom]:
            is_stack = element.get("linethickness") == "0"
            return ["table", [[top], [bottom]], "c", 1] if is_stack else ["frac", top, bottom]
        case "mroot", [base, index]:
            return ["root", index, base]
        case "msqrt", _:
            return ["apply", "sqrt", _row(element, parts)]
        case "mphantom", _:
            return ["apply", "hide", _row(element, parts)]
        case "menclose", _ if (notation := element.get("notation")) in _ENCLOSURES:
            return ["apply", _ENCLOSURES[notation], _row(element, parts)]
        case "mstyle", _ if style := element.get("displaystyle"):
            return ["apply", "display" if style == "true" else "inline", _row(element, parts)]
        case "math" | "mrow" | "mtd" | "mstyle", _:
            return _row(element, parts)
    raise Unprintable


def _row(element: Element, parts: list[Node]) -> Node:
    if parts and element[0].get("fence") and element[0].get("form") == "prefix":
        return ["fenced", parts]
    for at in reversed(range(1, len(parts) - 1)):
        # The brackets of a matrix come as plain signs beside it.
        if parts[at][0] == "table" and re.fullmatch(r"[([{|‖][)\]}|‖]", _beside(element, at)):
            parts[at - 1 : at + 2] = [["fenced", parts[at - 1 : at + 2]]]
    return ["row", parts]


def _beside(element: Element, at: int) -> str:
    return _text(element[at - 1]) + _text(element[at + 1])


def _text(element: Element) -> str:
    return element.text or ""


def _token(element: Element) -> Node:
    text = _text(element)
    if element.tag == "mtext":
        text = re.sub(r"\\([&_#])", r"\1", re.sub(r"\\[,;\s]", " ", text))
    # An unknown command, maths within text, and an & outside a table all come through as typed.
    is_stray = "$" in text if element.tag == "mtext" else text == "&"
    if is_stray or ("\\" in text and element.tag != "mo") or re.search(r"\\.", text):
        raise Unprintable
    if element.tag in ("mn", "mtext") or not text:
        return ["text", text]
    if len(text) > 1:
        is_function = text.isalpha() if element.tag == "mo" else _FUNCTION.fullmatch(text)
        return ["op" if is_function else "text", text]
    if size := element.get("minsize", "").removesuffix("em"):
        return ["sized", text, _number(size)]
    return ["plain" if text == "/" and element.get("fence") is None else "sign", text]


def _faced(node: Node, face: str | None) -> Node:
    if face and face not in _FACES:
        raise Unprintable
    for name in _FACES.get(face or "", []):
        node = ["apply", name, node]
    return node


def _space(element: Element) -> Node:
    if element.get("linebreak"):
        return ["break"]
    width = element.get("width", "0").replace("negativethinmathspace", "-0.167")
    return ["space", _number(width.removesuffix("em"))]


def _number(text: str) -> float:
    if not re.fullmatch(r"-?\d?\.?\d+", text) or abs(float(text)) > 10:
        raise Unprintable
    return float(text)


def _scripted(element: Element, parts: list[Node]) -> Node:
    base, *scripts = parts
    tag, mark = element.tag, _text(element[-1])
    if (tag, mark) in _LINES:
        return ["apply", _LINES[tag, mark], base]
    if tag == "mover" and mark in _ACCENTS:
        return ["accent", base, _ACCENTS[mark]]
    if not tag.startswith("msu"):
        base = ["apply", "limits", base]
    places = dict(zip(_SCRIPTS[tag], scripts, strict=True))
    if "t" in places and mark in ("′", "″", "‴"):
        places["t"] = ["primes", " ′″‴".index(mark)]
    return ["attach", base, places]


def _table(element: Element, depth: int) -> Node:
    rows = [[_node(cell, depth + 3) for cell in row] for row in element]
    if not any(rows) or element.get("columnlines") or element.get("rowlines"):
        raise Unprintable
    widest = max(element, key=len)
    sides = "".join(cell.get("columnalign", "center")[0] for cell in widest)
    return ["table", rows, sides, 0 if element.get("columnspacing") else 1]


def _width(node: Node) -> int:
    """Roughly, in characters."""
    match node:
        case ["text" | "op", text]:
            return len(text)
        case ["row" | "fenced", parts]:
            return sum(map(_width, parts))
        case ["frac", top, bottom]:
            return max(_width(top), _width(bottom))
        case ["table", rows, *_]:
            return max(sum(map(_width, row)) for row in rows)
        case ["attach", base, places]:
            return _width(base) + max(map(_width, places.values()))
        case ["apply" | "root", _, part] | ["accent", part, _]:
            return _width(part)
    return 1


def _pieces(node: Node) -> Iterator[Node]:
    """Each ends with a sign after which a line may break."""
    piece: list[Node] = []
    for part in _flattened(node):
        piece.append(part)
        if part[0] == "sign" and part[1] in _BREAKS and _width(["row", piece]) > _LONG / 3:
            yield ["row", [*piece, ["text", ""]]]
            piece = []
    yield ["row", piece]


def _flattened(node: Node) -> Iterator[Node]:
    """A long list is opened up too, since its brackets need not grow."""
    is_list = node[0] == "fenced" and _width(node) > _LONG and ["sign", "}"] in node[1][-1:]
    if node[0] == "row" or is_list:
        for part in node[1]:
            yield from _flattened(part)
    else:
        yield node
