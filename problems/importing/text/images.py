"""The images that a question carries within it. Nothing is ever fetched."""

import base64
import re
from collections.abc import Callable, Mapping
from pathlib import PurePosixPath
from unicodedata import normalize
from urllib.parse import unquote, unquote_to_bytes

from problems.importing.records import CannotConvert
from solver.errors import FormulaError
from solver.images import MOST_IMAGE_BYTES, MOST_IMAGES, image_of

EMBEDDED = "@@PLUGINFILE@@"


class Images:
    def __init__(self, note: Callable[[str], None]) -> None:
        self._note = note
        self.by_name: dict[str, str] = {}
        self._kept: set[bytes] = set()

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
        self._kept.add(data)
        if (size := sum(map(len, self._kept))) > MOST_IMAGE_BYTES:
            raise CannotConvert(
                f"With “{label}”, its images come to {size:,} bytes, and a problem's may have "
                f"{MOST_IMAGE_BYTES:,}. Crop or shrink them, or save them as JPEG or WebP, and "
                "export it again."
            )
        try:
            image = image_of(data)
        except FormulaError as error:
            raise CannotConvert(f"Its image “{label}” cannot be carried. {error}") from None
        if width and not 0.75 <= image.width / width <= 1.25:
            self._note("An image is shown at its own size, and not at the one set in Moodle.")
        for name, known in self.by_name.items():
            if known == image.uri:
                return name
        if len(self.by_name) == MOST_IMAGES:
            raise CannotConvert(f"It has over {MOST_IMAGES} images.")
        name = f"image{len(self.by_name) + 1}"
        self.by_name[name] = image.uri
        return name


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
