"""Ids for imported problems. The same file always gives the same ones."""

import re
from hashlib import sha256
from unicodedata import combining, normalize

_MOST_CHAPTER, _MOST_NAME = 56, 60
"""Characters, leaving room for a number."""


def slug(words: str, most: int, fallback: str) -> str:
    """Where letters are lost, a hash of the words keeps different ones apart."""
    words = normalize("NFKD", words).casefold()
    letters = "".join(letter for letter in words if not combining(letter))
    text = "-".join(re.findall("[a-z0-9]+", letters))
    if text and len(text) <= most and not re.search(r"[^\W_a-z0-9]", letters):
        return text
    return f"{text[: most - 7].strip('-') or fallback}-{sha256(words.encode()).hexdigest()[:6]}"


class Ids:
    def __init__(self) -> None:
        self._chapters: dict[tuple[str, ...], str] = {}
        self._counts: dict[str, int] = {}

    def new(self, category: tuple[str, ...], name: str) -> str:
        if category not in self._chapters:
            chapter = slug(" ".join(category) or "imported", _MOST_CHAPTER, "category")
            self._chapters[category] = self._unused(chapter)
        return self._unused(f"{self._chapters[category]}/{slug(name, _MOST_NAME, 'question')}")

    def _unused(self, wanted: str) -> str:
        found = wanted
        while found in self._counts:
            self._counts[wanted] += 1
            found = f"{wanted}-{self._counts[wanted]}"
        self._counts[found] = 1
        return found
