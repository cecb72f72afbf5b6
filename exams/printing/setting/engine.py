"""Runs Typst on our own templates, with fonts that pip installed."""

import json
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from typst import Compiler, Fonts

_TEMPLATES = Path(__file__).parent / "templates"
"""Also the only folder that Typst may read."""
_FONT_PACKAGES = ("manimgx_fonts", "noto_cjk_sans_jp_regular")


class CannotSet(Exception):
    pass


@cache
def _fonts(*, with_system: bool) -> "Fonts":
    from typst import Fonts  # It is slow to load, and only the worker needs it.

    specs = (find_spec(package) for package in _FONT_PACKAGES)
    folders = [str(Path(spec.origin).parent) for spec in specs if spec and spec.origin]
    return Fonts(include_system_fonts=with_system, font_paths=folders)


def _compiler(template: str, data: Any, *, with_system: bool) -> "Compiler":
    from typst import Compiler

    return Compiler(
        str(_TEMPLATES / f"{template}.typ"),
        root=str(_TEMPLATES),
        font_paths=_fonts(with_system=with_system),
        sys_inputs={"data": json.dumps(data, ensure_ascii=False)},
    )


def pdf_of(template: str, data: Any) -> tuple[bytes, str]:
    """The PDF, and the characters in it that no font has.

    The machine's own fonts are looked at only if ours lack a character.
    """
    from typst import TypstError

    characters = json.dumps(data, ensure_ascii=False)
    with_system = bool(_lacking(characters, with_system=False))
    try:
        pdf = _compiler(template, data, with_system=with_system).compile(pdf_tags=False)
    except TypstError as error:
        raise CannotSet(error.message) from error
    assert isinstance(pdf, bytes)  # noqa: S101
    return pdf, unprintable(characters)


def unprintable(text: str) -> str:
    """Those of its characters that no font has."""
    return "".join(_lacking(_lacking(text, with_system=False), with_system=True))


def _lacking(characters: Iterable[str], *, with_system: bool) -> list[str]:
    unusual = sorted(one for one in set(characters) if not " " <= one <= "~")
    return [one for one in unusual if not _prints(one, with_system)]


@lru_cache(maxsize=16384)
def _prints(character: str, with_system: bool) -> bool:
    """Typst prints an empty box for what it lacks, and says so only if asked for PDF/A."""
    from typst import TypstError

    compiler = _compiler("probe", character, with_system=with_system)
    try:
        compiler.compile(pdf_standards="a-2b", timestamp=0, pdf_tags=False)
    except TypstError:
        return False
    return True
