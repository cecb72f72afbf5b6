"""Tells which old entry each new one was, so that its comments and layout go with it."""

from collections import defaultdict, deque
from collections.abc import Iterator
from itertools import product
from typing import Any

_MOST_COMPARED = 10_000


def origins(old: Any, new: Any) -> list[int | None]:
    """For each entry of the list or mapping `new`, its place in `old`, if it has one."""
    is_map = isinstance(old, dict)
    places: dict[str, deque[int]] = defaultdict(deque)
    for place, one in enumerate(old):
        places[repr(one)].append(place)
    found = [waiting.popleft() if (waiting := places[repr(one)]) else None for one in new]
    left = set(range(len(old))).difference(found)
    lost = [place for place, origin in enumerate(found) if origin is None]
    if 0 < len(left) * len(lost) <= _MOST_COMPARED:
        before, after = (list(it.values()) if is_map else it for it in (old, new))
        for place, origin in _most_alike(before, after, left, lost):
            if found[place] is None and origin in left:
                found[place] = origin
                left.remove(origin)
    # What stands just where a vanished entry stood is that entry, changed.
    for place in lost:
        previous = found[place - 1] if place else -1
        if found[place] is None and previous is not None and previous + 1 in left:
            found[place] = previous + 1
            left.remove(previous + 1)
    return found


def _most_alike(
    before: list[Any], after: list[Any], left: set[int], lost: list[int]
) -> list[tuple[int, int]]:
    old = {origin: set(_leaves(before[origin])) for origin in left}
    new = {place: set(_leaves(after[place])) for place in lost}
    likeness = {
        (place, origin): len(new[place] & old[origin]) / (len(new[place] | old[origin]) or 1)
        for place, origin in product(lost, sorted(left))
    }
    alike = (pair for pair, share in likeness.items() if share >= 1 / 3)
    return sorted(alike, key=lambda pair: -likeness[pair])


def _leaves(value: Any, path: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _leaves(inner, f"{path}/{key}")
    else:
        yield f"{path}={value!r}"
