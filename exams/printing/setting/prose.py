"""An author's Markdown as the tree that `prose.typ` sets."""

import re
from collections.abc import Callable
from functools import lru_cache

from markdown_it.tree import SyntaxTreeNode

from exams.printing.setting.engine import can_draw
from exams.printing.setting.maths import Node, Unprintable, formula
from problems.rendering import Maths, NoVariant, Prose, Variant, parsed, side_by_side
from solver.images import Image
from solver.markup import MOST_CELLS, table_cells

_WRAPPERS = {"paragraph": "par", "heading": "title", "blockquote": "quote"}
_WRAPPERS |= {"em": "emph", "strong": "strong"}
_POINTS_A_PIXEL, _TALLEST = 0.75, 320
_parsed = lru_cache(maxsize=2048)(parsed)


def breakable(text: str) -> str:
    """A very long word would run off the page."""
    return re.sub(r"([!-~]{24})(?=[!-~]{6})", "\\1\N{ZERO WIDTH SPACE}", text)


class Setter:
    """Sets one source's text, and tells `warn` of what it cannot set as it was meant."""

    def __init__(self, source: str, warn: Callable[[str], None]) -> None:
        self._source, self._warn = source, warn

    def warn(self, fault: str) -> None:
        self._warn(f"“{self._source}”: {fault}")

    def maths(self, maths: Maths | str | None, *, display: bool = False) -> Node | str:
        if not (latex := str(maths or "").strip()):
            return ""
        try:
            return formula(latex, display=display)
        except Unprintable:
            shown = latex if len(latex) <= 60 else f"{latex[:60]}…"
            self.warn(f"this maths cannot be typeset, and is printed as it was typed: {shown}")
            return ["code", breakable(latex)]

    def inline(self, prose: Prose) -> Node | str:
        return self._node(_parsed(prose.source, inline=True), prose.variant)

    def blocks(self, prose: Prose | None) -> Node | str:
        return self._node(_parsed(prose.source), prose.variant) if prose else ""

    def markdown(self, source: str) -> Node | str:
        """Text that has no givens."""
        if table_cells(source) > MOST_CELLS:
            return ["code", breakable(source)]
        return self._node(_parsed(source), NoVariant()) if source else ""

    def _node(self, node: SyntaxTreeNode, variant: Variant | NoVariant) -> Node | str:
        kind, filled = node.type, variant.filled
        if kind.startswith("math"):
            latex = filled(node.content, in_maths=True)
            if kind == "math_inline":
                return self.maths(latex)
            return ["displayed", [self.maths(one, display=True) for one in side_by_side(latex)]]
        if kind == "table":
            lines = (line for half in node.children for line in half.children)
            return ["grid", [[self._node(cell, variant) for cell in one.children] for one in lines]]
        if kind == "picture":
            return self._picture(variant.image(node.info), filled(node.content), node.info)
        if kind == "text":
            return breakable(filled(node.content))
        if not node.is_root and not node.is_nested and kind != "inline":
            return _leaf(node)
        return _branch(node, [self._node(child, variant) for child in node.children])

    def _picture(self, image: Image | None, alt: str, name: str) -> Node | str:
        if image and can_draw(kind := image.format.replace("jpeg", "jpg"), image.data):
            width = min(image.width * _POINTS_A_PIXEL, _TALLEST * image.width / image.height)
            return ["picture", image.data, kind, width]
        if image:
            self.warn(f"the image “{name}” cannot be drawn, so its description is printed.")
        return breakable(f"[{alt}]" if image else f"![{alt}]({name})")


def _leaf(node: SyntaxTreeNode) -> Node | str:
    if node.type == "softbreak":
        return " "
    if node.type in ("hardbreak", "hr"):
        return [node.type]
    code = ["code", breakable(node.content.rstrip("\n"))]
    return code if node.type == "code_inline" else ["par", [code]]


def _branch(node: SyntaxTreeNode, parts: list[Node | str]) -> Node | str:
    if node.type in _WRAPPERS:
        return [_WRAPPERS[node.type], parts]
    if node.type == "bullet_list":
        return ["list", parts]
    if node.type == "ordered_list":
        return ["enum", parts, int(node.attrs.get("start", 1))]
    if node.type == "link" and node.markup != "autolink":
        parts.append(breakable(f" ({node.attrs['href']})"))
    return parts[0] if len(parts) == 1 else ["run", parts]
