"""Words and symbols, as SVG text and as plain text."""

import re
import unicodedata
from dataclasses import dataclass
from html import escape

from solver.notation import GREEK, symbol_latex

FONT_SIZE, LINE_HEIGHT = 13, 16
_SCRIPT_SIZE, _SCRIPT_DROP = 10, 3

_TOKEN = re.compile(r"\\(?:text|mathrm)\{([^{}]*)\}|\\([A-Za-z]+|.)|(.)", re.DOTALL)
_COMMANDS = {"phi": "ϕ", "varphi": "φ", "varepsilon": "ε", "ell": "ℓ", "prime": "′", ",": ""}
_SYMBOL = re.compile(rf"(?:[A-Za-z]|{GREEK.pattern})[0-9]*(?:_[A-Za-z0-9]+)*")


@dataclass(frozen=True)
class Run:
    text: str
    is_italic: bool = False
    is_subscript: bool = False

    @property
    def width(self) -> float:
        """Enough for a broad sans-serif face, since the reader's own is not known."""
        return sum(map(_ems, self.text)) * (_SCRIPT_SIZE if self.is_subscript else FONT_SIZE)


@dataclass(frozen=True)
class Text:
    runs: tuple[Run, ...] = ()

    def __bool__(self) -> bool:
        return any(run.text for run in self.runs)

    def __add__(self, other: "Text | str") -> "Text":
        return Text(self.runs + (words(other) if isinstance(other, str) else other).runs)

    def __str__(self) -> str:
        text, was_subscript = "", False
        for run in self.runs:
            text += "_" * (run.is_subscript and not was_subscript) + run.text
            was_subscript = run.is_subscript
        return text

    @property
    def width(self) -> float:
        return sum(run.width for run in self.runs)

    def cut_to(self, width: float) -> "Text":
        if self.width <= width:
            return self
        kept = Text()
        for run in self.runs:
            for letter in run.text:
                longer = Text((*kept.runs, Run(letter, run.is_italic, run.is_subscript)))
                if longer.width > width - FONT_SIZE:
                    return kept + "…"
                kept = longer
        return kept

    def svg(self) -> str:
        spans, drop = [], 0
        for run in self.runs:
            wanted = _SCRIPT_DROP * run.is_subscript
            attributes = (
                ' font-style="italic"' * run.is_italic
                + f' font-size="{_SCRIPT_SIZE}"' * run.is_subscript
                + f' dy="{wanted - drop}"' * (wanted != drop)
            )
            drop, text = wanted, escape(run.text)
            spans.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
        return "".join(spans)


def words(text: str) -> Text:
    return Text((Run(_printable(text)),) if text else ())


def named(text: str) -> Text:
    """`W_t` and `delta_1` are set as symbols, and anything else as it is."""
    return symbol(symbol_latex(text)) if _SYMBOL.fullmatch(text) else words(text)


def symbol(latex: str) -> Text:
    """Empty if it needs more than letters, primes and subscripts."""
    runs: list[Run] = []
    depth, script_depth = 0, None
    for upright, command, letter in _TOKEN.findall(latex.replace(r"^{\prime}", "'")):
        if letter == "_":
            script_depth = depth
            continue
        if letter == "^" or (command and _command(command) is None):
            return Text()
        depth += (letter == "{") - (letter == "}")
        text = _command(command) if command else upright or letter.strip("{} ").replace("'", "′")
        if text:
            is_italic = not upright and text.isalpha()
            runs.append(Run(_printable(text), is_italic, script_depth is not None))
        if depth == script_depth:
            script_depth = None
    return Text(tuple(runs))


def joined(texts: list[Text], between: str) -> Text:
    whole = Text()
    for text in filter(None, texts):
        whole = whole + between + text if whole else text
    return whole


def _command(name: str) -> str | None:
    if name in _COMMANDS or not GREEK.fullmatch(name):
        return _COMMANDS.get(name)
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMB', 'LAM')}")


def _printable(text: str) -> str:
    """XML has no way to write most control characters."""
    return "".join(
        letter if letter.isprintable() or unicodedata.category(letter) == "Zs" else " "
        for letter in text
    )


def _ems(letter: str) -> float:
    if letter in "iIjlft.,:;'′()/·" or letter.isspace():
        return 0.36
    if letter in "mwMW%@" or ord(letter) > 0x2E80:
        return 1.0
    return 0.8 if letter.isupper() or letter in "=−×&<>" else 0.64
