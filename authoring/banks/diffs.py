"""What differs between two texts, line by line."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from hashlib import blake2b
from itertools import takewhile, zip_longest

_CONTEXT = 3
_MOST_MATCHED = 1000
"""Matching lines takes more than linear time. A longer stretch is shown as replaced."""
_IMAGE_LINES = re.compile(
    r"(?<=;base64,)(?:\s*+[A-Za-z0-9+/=]{40,}+)++(?:\r?\n +[A-Za-z0-9+/=]++(?=\r?$))?", re.MULTILINE
)


@dataclass(frozen=True)
class Line:
    change: str
    """`same`, `removed`, `added`, or `gap` for unchanged lines that are left out."""
    old_number: int | None = None
    new_number: int | None = None
    before: str = ""
    changed: str = ""
    """The words that differ from the line that this one replaces, or is replaced by."""
    after: str = ""

    @property
    def text(self) -> str:
        return self.before + self.changed + self.after


def abridged(source: str) -> str:
    """For people to read. Each image is cut to its size, and a mark that changes when it does."""

    def told(found: re.Match[str]) -> str:
        encoded = "".join(found[0].split()).rstrip("=")
        mark = blake2b(encoded.encode(), digest_size=4).hexdigest()
        return f"… ({len(encoded) * 3 // 4:,} bytes, not shown; fingerprint {mark})"

    return _IMAGE_LINES.sub(told, source)


def diff(old_text: str, new_text: str) -> list[Line]:
    if old_text == new_text:
        return []
    old, new = old_text.split("\n"), new_text.split("\n")
    lines: list[Line] = []
    for is_same, olds, news in stretches(old, new):
        if is_same:
            same = [Line("same", i + 1, j + 1, old[i]) for i, j in zip(olds, news, strict=True)]
            is_last = (olds.stop, news.stop) == (len(old), len(new))
            lines += _shortened(same, _CONTEXT if lines else 0, 0 if is_last else _CONTEXT)
        else:
            pairs = list(zip_longest(old[olds.start : olds.stop], new[news.start : news.stop]))
            for i, (line, other) in zip(olds, pairs, strict=False):
                lines.append(Line("removed", i + 1, None, *_parted(line, other)))
            for j, (other, line) in zip(news, pairs, strict=False):
                lines.append(Line("added", None, j + 1, *_parted(line, other)))
    return lines


def stretches(old: list[str], new: list[str]) -> Iterator[tuple[bool, range, range]]:
    """Whether each is the same in both, with its lines in the old and in the new."""
    head, tail = _shared_ends(old, new)
    old_end, new_end = len(old) - tail, len(new) - tail
    yield True, range(head), range(head)
    if max(old_end, new_end) - head > _MOST_MATCHED:
        yield False, range(head, old_end), range(head, new_end)
    else:
        matcher = SequenceMatcher(None, old[head:old_end], new[head:new_end])
        for tag, i1, i2, j1, j2 in matcher.get_opcodes():
            yield tag == "equal", range(head + i1, head + i2), range(head + j1, head + j2)
    yield True, range(old_end, len(old)), range(new_end, len(new))


def _shared_ends(one: Sequence[str], other: Sequence[str]) -> tuple[int, int]:
    def shared(a: Sequence[str], b: Sequence[str]) -> int:
        return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(a, b, strict=False))))

    head = shared(one, other)
    return head, shared(one[head:][::-1], other[head:][::-1])


def _shortened(same: list[Line], first: int, last: int) -> list[Line]:
    if len(same) <= first + last + 1:
        return same
    return [*same[:first], Line("gap"), *same[len(same) - last :]]


def _parted(line: str, other: str | None) -> tuple[str, str, str]:
    if other is None:
        return line, "", ""
    words = re.findall(r"\w+|\W", line)
    head, tail = _shared_ends(words, re.findall(r"\w+|\W", other))
    end = len(words) - tail
    return "".join(words[:head]), "".join(words[head:end]), "".join(words[end:])
