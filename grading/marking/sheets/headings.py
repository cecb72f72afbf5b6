"""What a column's heading says."""

import re

from solver.delimited import Record

_WITH_UNIT = re.compile(r"(.+?)(?: ?\((.*)\)| ?\[(.*)\]|(?: ?/ ?| in |, )(.+))")
_WIDE = str.maketrans("（）［］／", "()[]/")
_WORDS = re.compile(r"[^\W\d_]+")
_ABOUT_THE_SCRIPT = frozenset(
    """name names surname firstname lastname fullname forename student studentid candidate id sid
    uid roll reg registration matric email mail user username login section group class tutor seat
    room paper code script note notes comment comments remark remarks marker date time timestamp
    score mark marks total grade unnamed index row no""".split()  # noqa: SIM905
)
_LONGEST = 200


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of “v (m/s)”, “v [m/s]”, “v / m/s” or “v in m/s”."""
    found = _WITH_UNIT.fullmatch(heading[:_LONGEST].translate(_WIDE))
    if not found:
        return heading, ""
    return found[1], (found[2] or found[3] or found[4] or "").strip().removeprefix("in ")


def is_about_the_script(heading: str) -> bool:
    """Whether it heads something like a name or a note, and so is no misspelt step."""
    words = _WORDS.findall(heading[:_LONGEST].casefold())
    return heading == "#" or not _ABOUT_THE_SCRIPT.isdisjoint(words)


def names_in(header: Record) -> list[str]:
    return [name_and_unit(heading)[0] for heading in header.cells]
