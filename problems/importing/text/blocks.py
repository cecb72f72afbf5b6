"""A tree of HTML elements, as Markdown's paragraphs, lists and tables."""

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import groupby
from textwrap import indent
from urllib.parse import quote, unquote
from xml.etree.ElementTree import Element

from problems.importing.records import CannotConvert
from problems.importing.text.images import EMBEDDED, Images
from problems.importing.text.inline import BREAK, PARAGRAPH, Inline, Run
from problems.importing.text.tree import BLOCKS, STRUCK
from solver.markup import MOST_CELLS

STRUCTURES = ("table", "ul", "ol", "pre")
"""What no single line can show."""
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BOLD = ("b", "strong", "dt", *_HEADINGS)
_ITALIC = ("i", "em", "var", "cite")
_MEDIA = re.compile(
    r"\.(?:mp[34]|m4[av]|og[gva]|wav|webm|mov|flac|aac)$|youtu\.?be|vimeo\.com", re.I
)
_TENS = ("", "x", "xx", "xxx")
_ONES = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


class Writer:
    def __init__(self, note: Callable[[str], None]) -> None:
        self.images, self.inline, self._note = Images(note), Inline(note), note
        self._files: Mapping[str, str] = {}

    def prose(self, root: Element, files: Mapping[str, str]) -> str:
        self._files = files
        return self.inline.finished(self._blocks(root, Run("")))

    def line(self, root: Element, files: Mapping[str, str]) -> str:
        self._files = files
        return self.inline.finished(self._line(root, Run(""), "An option"))

    def _blocks(self, element: Element, style: Run) -> str:
        blocks: list[str] = []
        for are_runs, parts in groupby(self._parts(element, style), lambda p: isinstance(p, Run)):
            if are_runs:
                blocks.append(self.inline.markdown([run for run in parts if isinstance(run, Run)]))
            else:
                blocks += (self._block(*part) for part in parts if not isinstance(part, Run))
        blocks = list(filter(None, blocks))
        for place in range(1, len(blocks)):
            # Markdown would count on from the list before, unless the two are marked differently.
            if re.match(r"\d+\. ", blocks[place - 1]) and re.match(r"\d+\. ", blocks[place]):
                blocks[place] = re.sub(r"(?m)^(\d+)\.", r"\1)", blocks[place])
        return "\n\n".join(blocks)

    def _line(self, element: Element, style: Run, what: str) -> str:
        runs = self._runs(element, style, what)
        if {BREAK, PARAGRAPH} & set("".join(run.text for run in runs).strip()):
            self._note("The lines of an option or a table's cell are run together.")
        return self.inline.markdown(runs, one_line=True)

    def _runs(self, element: Element, style: Run, what: str) -> list[Run]:
        runs: list[Run] = []
        under_rule = 0
        for part in self._parts(element, style):
            if isinstance(part, Run):
                runs.append(part)
            elif part[0].tag in STRUCTURES:
                raise CannotConvert(
                    f"{what} holds a table, a list or a block of code, and can be only one line."
                )
            else:
                if part[0].tag == "hr" and _words(runs):
                    under_rule = len(runs)
                runs.append(Run(BREAK))
        if under_rule and _words(runs[under_rule:]):
            raise CannotConvert(
                f"{what} has a rule between two lines, as a fraction does, and can be only one "
                "line. Write a fraction as maths, and export it again."
            )
        return runs

    def _parts(self, element: Element, style: Run) -> Iterator[Run | tuple[Element, Run]]:
        """Runs of text, and the blocks between them. A paragraph is runs between two breaks."""
        yield style._replace(text=element.text or "")
        for child in element:
            inner = self._styled(child, style)
            if child.tag in (*STRUCTURES, "blockquote", "hr"):
                yield child, inner
            elif child.tag in BLOCKS:
                yield from (Run(PARAGRAPH), *self._parts(child, inner), Run(PARAGRAPH))
            elif (text := self._whole(child, inner)) is not None:
                yield inner._replace(text=text)
            elif child.tag == "q":
                yield from (Run("“"), *self._parts(child, inner), Run("”"))
            else:
                yield from self._parts(child, inner)
            yield style._replace(text=child.tail or "")

    def _styled(self, element: Element, style: Run) -> Run:
        css = element.get("style", "").lower()
        if is_underlined := element.tag in ("u", "ins") or "underline" in css:
            self._note("Underlined text is set in italics.")
        is_bold = element.tag in _BOLD or re.search(r"font-weight:\s*(?:bold|[6-9]00)", css)
        is_italic = element.tag in _ITALIC or is_underlined or "italic" in css
        is_struck = element.tag in STRUCK or "line-through" in css
        return Run(
            "", style.bold or bool(is_bold), style.italic or is_italic, style.struck or is_struck
        )

    def _whole(self, element: Element, style: Run) -> str | None:
        """An element that is one thing to the text round it."""
        tag = element.tag
        if shift := re.search(r"vertical-align:\s*(sub|sup)", element.get("style", "")):
            tag = shift[1]
        if tag == "br":
            return BREAK
        if tag in ("code", "tt", "kbd", "samp"):
            return self.inline.code(_verbatim(element))
        if tag in ("sub", "sup"):
            runs = self._runs(element, Run(""), "A sub- or superscript")
            text = "".join(run.text for run in runs)
            before, after = (" " * end.isspace() for end in (text[:1], text[-1:]))
            return before + self.inline.script(runs, raised=tag == "sup") + after
        if tag == "img":
            width = _count(element.get("width", ""), 0)
            name = self.images.add(element.get("src", ""), self._files, width)
            alt = self.inline.markdown([Run(element.get("alt", ""))], one_line=True)
            if not alt:
                self._note("An image has no description, for those who cannot see it.")
            return self.inline.written(f"![{alt}]({name})")
        return self._link(element) if tag == "a" else None

    def _link(self, element: Element) -> str | None:
        address = element.get("href", "").strip()
        if not address or address.startswith("#"):
            return None
        if _MEDIA.search(address.split("?")[0]):  # Moodle puts a player in its place.
            raise CannotConvert("It holds audio or video, which cannot be carried over.")
        if EMBEDDED in unquote(address) or not re.match(r"https?://|mailto:", address, re.I):
            name = unquote(address).removeprefix(f"{EMBEDDED}/")[:100]
            raise CannotConvert(
                f"It links to “{name}”, an attachment or a page of Moodle's that cannot be carried."
            )
        runs = self._runs(element, Run(""), "A link")
        if not (label := self.inline.markdown(runs, one_line=True)):
            return None
        text = "".join(run.text for run in runs)
        before, after = (" " * end.isspace() for end in (text[:1], text[-1:]))
        address = re.sub(r"[\s()<>\\{}|$*]", lambda sign: quote(sign[0]), address)
        return before + self.inline.written(f"[{label}]({address})") + after

    def _block(self, element: Element, style: Run) -> str:
        if element.tag == "hr":
            return "***"
        if element.tag == "pre":
            text = _verbatim(element).strip("\n").rstrip()
            return text and self.inline.code_block(text)
        if element.tag == "blockquote":
            return indent(self._blocks(element, style), "> ", lambda _: True)
        return self._table(element, style) if element.tag == "table" else self._list(element, style)

    def _list(self, element: Element, style: Run) -> str:
        items: list[str] = []
        for child in element:
            holder = Element("div")
            holder.append(child)
            text = self._blocks(holder, style)
            if child.tag == "li" or (text and not items):
                items.append(text)
            elif text:  # Editors put an inner list beside its item, and not within it.
                items[-1] += f"\n\n{text}"
        first = _count(element.get("start", ""), 1)
        if letters := _lettering(element):
            return "\n\n".join(
                f"({lettered(place, letters)}) {item}" for place, item in enumerate(items, first)
            )
        lines = []
        for place, item in enumerate(items, first):
            mark = f"{place}. " if element.tag == "ol" else "- "
            tight = item.replace("\n\n- ", "\n- ") if item.count("\n\n") == 1 else item
            lines.append((mark + indent(tight, " " * len(mark)).lstrip()).rstrip())
        return "\n\n".join(
            filter(None, [self.inline.markdown([Run(element.text or "")]), "\n".join(lines)])
        )

    def _table(self, table: Element, style: Run) -> str:
        caption = [self._blocks(one, style) for one in table.findall("caption")]
        rows = [row for part in ("thead", "tbody", "tfoot") for row in table.findall(f"{part}/tr")]
        if all(len(row) < 2 for row in rows):  # It only frames its text.
            body = [self._blocks(cell, style) for row in rows for cell in row]
            return "\n\n".join(filter(None, caption + body))
        cells = self._cells(rows, style)
        width = 1 + max(column for _, column in cells)
        lines = [[cells.get((row, at), "") for at in range(width)] for row in range(len(rows))]
        lines.insert(1, ["---"] * width)
        grid = "\n".join(f"| {' | '.join(line)} |" for line in lines)
        return "\n\n".join(filter(None, [*caption, grid]))

    def _cells(self, rows: list[Element], style: Run) -> dict[tuple[int, int], str]:
        cells: dict[tuple[int, int], str] = {}
        for top, row in enumerate(rows):
            left = 0
            for cell in row:
                while (top, left) in cells:
                    left += 1
                across, down = (_count(cell.get(key, ""), 1) or 1 for key in ("colspan", "rowspan"))
                down = min(down, len(rows) - top)
                if len(cells) + across * down > MOST_CELLS:
                    raise CannotConvert(f"One of its tables has over {MOST_CELLS:,} cells.")
                if across * down > 1:
                    self._note("A table's merged cell is repeated in each place that it covered.")
                text = self._line(cell, style, "A table's cell").replace("|", "\\|")
                cells |= {(top + y, left + x): text for y in range(down) for x in range(across)}
        return cells


def _words(runs: list[Run]) -> str:
    return "".join(run.text for run in runs).replace(BREAK, "").replace(PARAGRAPH, "").strip()


def _verbatim(element: Element) -> str:
    if any(inner.tag in ("img", "sub", "sup") for inner in element.iter()):
        raise CannotConvert("It has an image, a subscript or a superscript within code.")
    inner = (("\n" if one.tag == "br" else _verbatim(one)) + (one.tail or "") for one in element)
    return ((element.text or "") + "".join(inner)).replace("\u00a0", " ")


def _count(written: str, default: int) -> int:
    return int(written) if re.fullmatch(r"[0-9]{1,6}", written.strip()) else default


def _lettering(element: Element) -> str:
    """a, A, i or I, if the list is not numbered in figures. Its items may be referred to so."""
    if found := re.search(r"(lower|upper)-(alpha|latin|roman)", element.get("style", "")):
        letter = "i" if found[2] == "roman" else "a"
        return letter.upper() if found[1] == "upper" else letter
    return kind if (kind := element.get("type", "")) in ("a", "A", "i", "I") else ""


def lettered(place: int, kind: str) -> str:
    """`kind` is the first label: 1, a, A, i or I."""
    if kind == "1" or not 1 <= place <= 26:
        return str(place)
    label = chr(ord("a") + place - 1) if kind in "aA" else _TENS[place // 10] + _ONES[place % 10]
    return label.upper() if kind.isupper() else label
