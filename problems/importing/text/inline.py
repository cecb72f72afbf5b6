"""The inside of one paragraph, as Markdown in which plain text stays plain."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from markdown_it import MarkdownIt

from problems.importing.records import CannotConvert
from problems.importing.text.maths import MATHS, is_displayed, latex_of, small_figures
from solver.notation import text_latex

BREAK, PARAGRAPH = "\u2028", "\u2029"
_JOINER = "\u2060"
# Private characters stand for a printed given, and for Markdown that is already written.
_FIRST_GIVEN, _FIRST_WRITTEN = 0xF0000, 0x100000
_GIVEN = re.compile("[\U000f0000-\U000ffffd]")
_WRITTEN = re.compile("[\U00100000-\U0010fffd]")
_SIGNS = re.compile(
    r"[*`$\[\]]|\\(?![A-Za-z0-9 ])|(?<![^\W_])_|_(?![^\W_])|<(?=[^\s\d=])|&(?=#?\w+;)"
    r"|!(?=[\U00100000-\U0010fffd])"
)
_AS_A_GIVEN = re.compile(r"\{(?=\{\s*[A-Za-z][\w\\]*\s*\}\})")
_BLOCK_START = re.compile(r"^(?=[#>~|]|[-+](?: |$)|[-=:][-=:| ]*$)|^\d{1,9}(?=[.)](?: |$))", re.M)
_PARSER = MarkdownIt("commonmark", {"html": False})


class Run(NamedTuple):
    text: str
    bold: bool = False
    italic: bool = False
    struck: bool = False


class Inline:
    def __init__(self, note: Callable[[str], None]) -> None:
        self._note = note
        self._givens: list[str] = []
        self._written: list[str] = []

    def printed(self, given: str) -> str:
        if given not in self._givens:
            self._givens.append(given)
        return chr(_FIRST_GIVEN + self._givens.index(given))

    def written(self, markdown: str) -> str:
        """A character that stands for it, and is not escaped."""
        self._written.append(markdown)
        return chr(_FIRST_WRITTEN + len(self._written) - 1)

    def finished(self, markdown: str) -> str:
        return _GIVEN.sub(
            lambda found: f"{{{{ {_meaning(found, self._givens, _FIRST_GIVEN)} }}}}", markdown
        )

    def code(self, text: str) -> str:
        text = " ".join(text.split())
        if not text or _GIVEN.search(text):  # Code prints no given.
            return text
        fence, pad = _fence(text, 1), " " if "`" in text else ""
        return self.written(f"{fence}{pad}{_AS_A_GIVEN.sub('{' + _JOINER, text)}{pad}{fence}")

    def code_block(self, text: str) -> str:
        if _GIVEN.search(text):
            return self.markdown([Run(text.replace("\n", BREAK))])
        fence = _fence(text, 3)
        return f"{fence}\n{_AS_A_GIVEN.sub('{' + _JOINER, text)}\n{fence}"

    def script(self, runs: list[Run], *, raised: bool) -> str:
        """Markdown has no sub- or superscripts, so those that Unicode lacks become maths."""
        text = " ".join("".join(run.text for run in self._with_maths(runs)).split())
        if not text or (small := small_figures(text, raised=raised)):
            return text and small
        latex = ""
        for part in filter(None, re.split(f"({_GIVEN.pattern}|{_WRITTEN.pattern})", text)):
            if _WRITTEN.match(part):
                if not (inner := self._restored(part)).startswith("$"):
                    raise CannotConvert("It has a link, code or an image in a sub- or superscript.")
                latex += inner.strip("$")
            else:
                latex += part if _GIVEN.match(part) else text_latex(part)
        return self.written(f"${{}}{'^' if raised else '_'}{{{latex}}}$")

    def markdown(self, runs: list[Run], *, one_line: bool = False) -> str:
        letters = [_struck(run) for run in _trimmed(self._with_maths(runs))]
        text = self._restored(_emphasised(letters, "bold"))
        if any(run.bold or run.italic for run in letters):
            plain = self._restored(_escaped("".join(run.text for run in letters)))
            if _stars_shown(text) != _stars_shown(plain):
                self._note("Some bold or italic type is dropped.")
                text = plain
        if one_line:
            return re.sub(f"{BREAK}+", "; ", re.sub(f"(?<=[.,:;?!]){BREAK}+", " ", text))
        return "\n\n".join(
            "\\\n".join(_BLOCK_START.sub(r"\g<0>\\", line) for line in one.split(BREAK))
            for one in re.split(f"{BREAK}{{2,}}", text)
        )

    def _with_maths(self, runs: list[Run]) -> list[Run]:
        """One run for each character. Maths is found across runs: editors leave tags in it."""
        letters = [run._replace(text=letter) for run in runs for letter in run.text]
        text = "".join(run.text for run in runs)
        for found in reversed(list(MATHS.finditer(text))):
            if _WRITTEN.search(latex := latex_of(found)):
                raise CannotConvert(
                    "Its maths has HTML within it, such as a subscript or an image."
                )
            fence = "$$" if is_displayed(found) else "$"
            stand_in = self.written(f"{fence}{latex}{fence}") if latex else " "
            letters[found.start() : found.end()] = [letters[found.start()]._replace(text=stand_in)]
        return letters

    def _restored(self, text: str) -> str:
        def restore(found: re.Match[str]) -> str:
            markdown = _meaning(found, self._written, _FIRST_WRITTEN)
            if not markdown.startswith("$"):
                return markdown
            # A dollar beside a digit, or beside another, would not start or end maths.
            before, after = text[: found.start()][-1:], text[found.end() :][:1]
            start = _JOINER if before.isdigit() or _WRITTEN.match(before) else ""
            return start + markdown + (_JOINER if after.isdigit() else "")

        return _WRITTEN.sub(restore, text)


def _meaning(found: re.Match[str], meanings: list[str], first: int) -> str:
    if (index := ord(found[0]) - first) >= len(meanings):
        raise CannotConvert("It holds a private character, which only some font can show.")
    return meanings[index]


def _fence(text: str, least: int) -> str:
    return "`" * max(least, 1 + max(map(len, re.findall("`+", text)), default=0))


def _trimmed(letters: list[Run]) -> list[Run]:
    """White space as a browser shows it. No-break spaces stay only between words."""
    kept: list[Run] = []
    for is_space, group in groupby(letters, lambda run: run.text.isspace()):
        runs = list(group)
        if not is_space:
            kept += runs
        elif kept:
            text = "".join(run.text for run in runs).replace(PARAGRAPH, BREAK * 2)
            space = text if text in ("\u00a0", "\u202f", "\u2009", "\u3000") else " "
            kept.append(
                Run(BREAK * text.count(BREAK)) if BREAK in text else runs[0]._replace(text=space)
            )
    return kept[:-1] if kept and kept[-1].text.isspace() else kept


def _struck(letter: Run) -> Run:
    """Markdown has no mark for it, but Unicode has."""
    if not letter.struck or letter.text.isspace():
        return letter
    if _WRITTEN.match(letter.text) or _GIVEN.match(letter.text):
        raise CannotConvert("It strikes out more than plain words, which cannot be shown here.")
    return letter._replace(text=letter.text + "\N{COMBINING LONG STROKE OVERLAY}")


def _emphasised(letters: list[Run], style: str) -> str:
    def pieces() -> Iterator[str]:
        for is_on, group in groupby(letters, lambda run: getattr(run, style)):
            runs = list(group)
            if style == "bold":
                text, stars = _emphasised(runs, "italic"), "**"
            else:
                text, stars = _escaped("".join(run.text for run in runs)), "*"
            core = text.strip()
            yield text.replace(core, f"{stars}{core}{stars}", 1) if is_on and core else text

    return "".join(pieces())


def _escaped(text: str) -> str:
    return _AS_A_GIVEN.sub("{" + _JOINER, _SIGNS.sub(r"\\\g<0>", text))


def _stars_shown(markdown: str) -> int:
    """Markdown cannot start or end emphasis between a letter and a sign."""
    without_maths = re.sub(r"\\.|(\$+)(?:\\.|[^$\\])*\1", "!", _GIVEN.sub("!", markdown))
    return str(_PARSER.renderInline(without_maths.replace(BREAK, " "))).count("*")
