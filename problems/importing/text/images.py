"""The images that a question carries within it. Nothing is ever fetched."""

import base64
import re
from collections.abc import Callable, Mapping
from pathlib import PurePosixPath
from unicodedata import normalize
from urllib.parse import unquote, unquote_to_bytes

from problems.importing.records import CannotConvert
from problems.importing.text.shrinking import fitted
from solver.errors import FormulaError
from solver.images import MOST_IMAGES, image_of
from solver.images.raster import raster_size

EMBEDDED = "@@PLUGINFILE@@"


class Images:
    def __init__(self, note: Callable[[str], None]) -> None:
        self._note = note
        self._names: dict[bytes, str] = {}

    def add(self, address: str, files: Mapping[str, str], width: int = 0) -> str:
        """Its name in the problem. `width` is what Moodle showed it at, if that is known."""
        address = address.strip()
        if address.startswith("data:"):
            label, data = "image", _inline(address)
        elif unquote(address).startswith(EMBEDDED):
            label, data = _embedded(address, files)
        else:
            raise CannotConvert(
                f"It shows an image that is not in the file, “{address[:100]}”. Nothing is fetched."
            )
        try:
            raster = raster_size(data)  # This refuses one of too many pixels before it is decoded.
            own_width = raster[1] if raster else image_of(data).width
        except FormulaError as error:
            raise CannotConvert(f"Its image “{label}” cannot be carried. {error}") from None
        if width and not 0.75 <= own_width / width <= 1.25:
            self._note("An image is shown at its own size, and not at the one set in Moodle.")
        name = self._names.setdefault(data, f"image{len(self._names) + 1}")
        if len(self._names) > MOST_IMAGES:
            raise CannotConvert(f"It has over {MOST_IMAGES} images.")
        return name

    def by_name(self) -> dict[str, str]:
        """Call it once all are added, since they share one limit."""
        kept = fitted([*self._names])
        if kept != [*self._names]:
            self._note("An image is compressed to fit. Check that its small print can be read.")
        pairs = zip(self._names.values(), kept, strict=True)
        return {name: image_of(data).uri for name, data in pairs}


def _embedded(address: str, files: Mapping[str, str]) -> tuple[str, bytes]:
    paths = {normalize("NFC", path): content for path, content in files.items()}
    bare = re.split(r"[?#]", address)[0]
    for written in (unquote(bare), bare, unquote(address), address):
        path = normalize("NFC", written.removeprefix(EMBEDDED))
        if path in paths:
            return PurePosixPath(path).name, _decoded(paths[path], PurePosixPath(path).name)
    raise CannotConvert(
        f"Its image “{PurePosixPath(unquote(bare)).name[:100]}” is not in the file."
    )


def _inline(uri: str) -> bytes:
    head, _, content = uri.partition(",")
    if head.endswith(";base64"):
        return _decoded(unquote(content), "image")
    return unquote_to_bytes(content)


def _decoded(content: str, label: str) -> bytes:
    try:
        return base64.b64decode("".join(content.split()).rstrip("=") + "==")
    except ValueError:
        raise CannotConvert(f"Its image “{label}” is damaged.") from None
