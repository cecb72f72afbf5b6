"""Ids for imported problems. The same file always gives the same ones."""

import re
from hashlib import sha256
from unicodedata import east_asian_width, normalize

from anyascii import anyascii

_MOST_CHAPTER, _MOST_NAME = 56, 60
"""Characters, leaving room for a number."""


def slug(words: str, most: int, fallback: str, *, is_marked: bool = False) -> str:
    """With a hash of the words if it is cut short or empty, or `is_marked`."""
    text = "-".join(re.findall("[a-z0-9]+", anyascii(words).lower()))
    if text and len(text) <= most and not is_marked:
        return text
    digest = sha256(normalize("NFC", words).encode()).hexdigest()[:6]
    return f"{text[: most - 7].strip('-') or fallback}-{digest}"


class Ids:
    def __init__(self) -> None:
        self._chapters: dict[tuple[str, ...], str] = {}
        self._counts: dict[str, int] = {}

    def new(self, category: tuple[str, ...], name: str) -> str:
        if category not in self._chapters:
            chapter = slug(" ".join(category) or "imported", _MOST_CHAPTER, "category")
            self._chapters[category] = self._unused(chapter)
        # Many Chinese words are spelled alike in Latin letters.
        is_marked = any(east_asian_width(letter) == "W" for letter in name)
        stem = slug(name, _MOST_NAME, "question", is_marked=is_marked)
        return self._unused(f"{self._chapters[category]}/{stem}")

    def _unused(self, wanted: str) -> str:
        found = wanted
        while found in self._counts:
            self._counts[wanted] += 1
            found = f"{wanted}-{self._counts[wanted]}"
        self._counts[found] = 1
        return found
