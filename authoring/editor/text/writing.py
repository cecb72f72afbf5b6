"""New values as YAML, laid out as in the bundled problems."""

import json
import re
import textwrap
from typing import Any, TypeAlias

from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver

from authoring.editor.text.outline import MOST_DEPTH, Node, Unreadable

Path: TypeAlias = tuple[str | int, ...]

_WIDTH = 100
_ONE_TO_A_LINE = ("require", "rubric", "corrections")
_UNPRINTABLE = re.compile("[\0-\b\v-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_BARE = re.compile(r"(?:[\w($\\]|-\w)(?:(?!: | #)[^\n\t])*(?<![:\s])")
_OLD_TRUTHS = ("yes", "no", "on", "off")
"""Words to us, but truths to a reader of YAML 1.1."""
_RESOLVER = VersionedResolver(version=(1, 2))


def writable(value: Any, depth: int = 0) -> Any:
    """JSON's values as they will be read back: a browser sends 1e20 as a whole number."""
    if isinstance(value, dict | list) and depth == MOST_DEPTH:
        raise Unreadable("The fields are nested too deeply.")
    if isinstance(value, dict):
        return {key: writable(inner, depth + 1) for key, inner in value.items()}
    if isinstance(value, list):
        return [writable(item, depth + 1) for item in value]
    if isinstance(value, int | float) and abs(value) >= 2**53:
        return float(value) if abs(value) < 1e308 else str(value)
    return value


def inline(value: Any, *, in_flow: bool = False, style: str = "") -> str:
    """On one line. `style` is the quote that the text had before, if any."""
    if isinstance(value, dict):
        pairs = (
            f"{inline(key, in_flow=True)}: {inline(inner, in_flow=True)}"
            for key, inner in value.items()
        )
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(inline(item, in_flow=True) for item in value)}]"
    if not isinstance(value, str):
        return json.dumps(value)
    is_bare = style != "'" and _may_stand_bare(value, in_flow)
    suits_double = "'" in value and not (is_bare or style or re.search(r'["\\]', value))
    if style == '"' or suits_double or re.search("[\n\t]", value) or _UNPRINTABLE.search(value):
        quoted = json.dumps(value, ensure_ascii=False)
        return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)
    return value if is_bare else "'" + value.replace("'", "''") + "'"


def style_of(node: Node) -> str:
    """The style that new text takes from it. Quotes that only the old text needed go with it."""
    was_needed = node.style == "'" and not _may_stand_bare(str(node.value), in_flow=True)
    return "" if was_needed else node.style


def _may_stand_bare(text: str, in_flow: bool) -> bool:
    if not _BARE.fullmatch(text) or text.lower() in _OLD_TRUTHS:
        return False
    if in_flow and re.search(r"[,\[\]{}:?]", text):
        return False
    return str(_RESOLVER.resolve(ScalarNode, text, (True, False))).endswith(":str")


class Writer:
    """Without `blocks`, text of several lines is quoted, which no neighbouring line can upset."""

    def __init__(self, *, blocks: bool = True) -> None:
        self.blocks = blocks

    def entry(self, value: Any, path: Path, column: int) -> str:
        """Whole lines for the key or item at the end of `path`."""
        opening = f"{inline(path[-1])}:" if isinstance(path[-1], str) else "-"
        return f"{' ' * column}{opening}{self.value(value, path, column)}\n"

    def value(self, value: Any, path: Path, column: int, style: str = "") -> str:
        """What follows the colon or dash of an entry that starts at `column`."""
        if isinstance(value, str) and (block := self._block(value, column + 2, style)):
            return block
        if not isinstance(value, dict | list) or not value or _takes_one_line(value, path):
            return f" {inline(value, style=style)}"
        keyed = value.items() if isinstance(value, dict) else enumerate(value)
        lines = "".join(self.entry(inner, (*path, key), column + 2) for key, inner in keyed)[:-1]
        return f"\n{lines}" if isinstance(path[-1], str) else f" {lines.lstrip()}"

    def _block(self, text: str, column: int, style: str) -> str | None:
        body = text.removesuffix("\n")
        if not self.blocks or not body or body[-1].isspace() or _UNPRINTABLE.search(text):
            return None
        if style == ">" and body == " ".join(body.split()):
            sign = ">"
            lines = textwrap.wrap(
                body, max(_WIDTH - column, 40), break_long_words=False, break_on_hyphens=False
            )
        elif "\n" in text or style == "|":
            sign, lines = "|2" if body[0].isspace() else "|", body.split("\n")
        else:
            return None
        header = f" {sign}{'-' if body == text else ''}"
        return "\n".join([header, *(line and " " * column + line for line in lines)])


def _takes_one_line(value: dict[str, Any] | list[Any], path: Path) -> bool:
    match path:
        case ("given", _, *_) | ("examples", _, _, *_) | ("tables", _, "columns", _, *_):
            return True
    is_flat = isinstance(value, list) and not any(isinstance(it, dict | list) for it in value)
    return is_flat and path[-1] not in _ONE_TO_A_LINE
