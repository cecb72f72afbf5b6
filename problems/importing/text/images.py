"""The images that a question carries within it. Nothing is ever fetched."""

import base64
import re
from collections.abc import Mapping
from pathlib import PurePosixPath
from unicodedata import normalize
from urllib.parse import unquote, unquote_to_bytes

from problems.importing.records import CannotConvert

EMBEDDED = "@@PLUGINFILE@@"
_SIGNS = {
    "png": rb"\x89PNG",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8",
    "webp": rb"RIFF....WEBP",
    "svg+xml": rb"(?:\xef\xbb\xbf)?\s*(?=<).{0,4000}?<svg[\s>]",
}


class Images:
    def __init__(self) -> None:
        self.by_name: dict[str, str] = {}

    def add(self, address: str, files: Mapping[str, str]) -> str:
        """Its name in the problem."""
        address = address.strip()
        if address.startswith("data:"):
            label, data = "image", _inline(address)
        elif unquote(address).startswith(EMBEDDED):
            label, data = _embedded(address, files)
        else:
            raise CannotConvert(
                f"It shows an image that is not in the file, “{address[:100]}”. Nothing is fetched."
            )
        kinds = (kind for kind, sign in _SIGNS.items() if re.match(sign, data, re.DOTALL))
        if not (kind := next(kinds, "")):
            raise CannotConvert(f"Its image “{label}” is not PNG, JPEG, GIF, WebP or SVG.")
        uri = f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
        for name, known in self.by_name.items():
            if known == uri:
                return name
        # A file's own name, such as right-answer.png, could give the answer away.
        name = f"image{len(self.by_name) + 1}"
        self.by_name[name] = uri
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
