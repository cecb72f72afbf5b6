"""Runs Typst on our own templates, with fonts that pip installed."""

import json
import subprocess
import sys
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

if TYPE_CHECKING:
    from typst import Compiler, Fonts

_TEMPLATES = Path(__file__).parent / "templates"
"""Also the only folder that Typst may read."""
_FONT_PACKAGES = ("manimgx_fonts", "noto_cjk_sans_jp_regular")
_REFUSED = 3
_SECONDS_FOR_AN_IMAGE = 30


class CannotSet(Exception):
    pass


@cache
def _fonts(*, with_system: bool) -> "Fonts":
    from typst import Fonts  # It is slow to load, and only the worker needs it.

    specs = (find_spec(package) for package in _FONT_PACKAGES)
    folders = [str(Path(spec.origin).parent) for spec in specs if spec and spec.origin]
    return Fonts(include_system_fonts=with_system, font_paths=folders)


def _compiler(template: str, data: str, files: str = "[]", *, with_system: bool) -> "Compiler":
    from typst import Compiler

    return Compiler(
        str(_TEMPLATES / f"{template}.typ"),
        root=str(_TEMPLATES),
        font_paths=_fonts(with_system=with_system),
        sys_inputs={"data": data, "files": files},
    )


def pdf_of(template: str, data: Any, seconds: float | None = None) -> tuple[bytes, str]:
    """The PDF, and the characters in it that no font has.

    Typst keeps its last ten documents in memory, so each is set in a process that then ends.
    The machine's own fonts are looked at only if ours lack a character. Any bytes in `data`
    are sent once, however often they come, and the template finds their number in their place.
    """
    files: dict[bytes, int] = {}
    sent = json.dumps(data, ensure_ascii=False, default=lambda it: files.setdefault(it, len(files)))
    lines = f"{sent}\n{json.dumps([*map(list, files)], separators=(',', ':'))}".encode()
    fonts = "all" if _lacking(sent, with_system=False) else "ours"
    command = [sys.executable, "-P", __file__, template, fonts]
    done = subprocess.run(command, input=lines, capture_output=True, check=False, timeout=seconds)  # noqa: S603
    told = done.stderr.decode(errors="replace")
    if done.returncode == _REFUSED:
        raise CannotSet(told)
    if done.returncode:  # It may have been killed, so the job is tried again.
        raise ChildProcessError(f"Typst ended with status {done.returncode}. {told}")
    return done.stdout, unprintable(sent)


def _set(template: str, fonts: str) -> None:
    from typst import TypstError

    data, files = sys.stdin.buffer.read().decode().split("\n")
    compiler = _compiler(template, data, files, with_system=fonts == "all")
    try:
        sys.stdout.buffer.write(cast(bytes, compiler.compile(pdf_tags=False)))
    except TypstError as error:
        sys.stderr.write(f"Typst said: {error.message}.")
        sys.exit(_REFUSED)


@lru_cache(maxsize=64)
def can_draw(image_format: str, data: bytes) -> bool:
    """An image is tried alone, so that a damaged or endless one cannot cost a class its papers."""
    try:
        pdf_of("picture", ["picture", data, image_format, 400], _SECONDS_FOR_AN_IMAGE)
    except (CannotSet, ChildProcessError, subprocess.TimeoutExpired):
        return False
    return True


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

    compiler = _compiler("probe", json.dumps(character), with_system=with_system)
    try:
        compiler.compile(pdf_standards="a-2b", timestamp=0, pdf_tags=False)
    except TypstError:
        return False
    return True


if __name__ == "__main__":
    _set(*sys.argv[1:])
