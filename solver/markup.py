"""Limits on Markdown and LaTeX, whose cost can grow far faster than their length."""

import re
from itertools import accumulate

MOST_MATHS = 20_000
"""Characters in one piece of maths."""
MOST_BRACES = 100
MOST_CELLS = 2000
"""In the Markdown tables of one text."""

_DEFINING = re.compile(
    r"\\(?:(?:re)?new(?:command|environment)|def|DeclareMathOperator)(?![A-Za-z])"
)
_BRACE = re.compile(r"\\.|[{}]")


def maths_fault(latex: str) -> str:
    """Why it, or any maths within it, is not typeset. Empty if it is."""
    if len(latex) > MOST_MATHS:
        return f"A piece of maths may have at most {MOST_MATHS:,} characters."
    if found := _DEFINING.search(latex):
        return f"Maths cannot define commands, as {found[0]} does. Write it out in full."
    depths = accumulate((brace == "{") - (brace == "}") for brace in _BRACE.findall(latex))
    if max(depths, default=0) > MOST_BRACES:
        return f"Braces may be nested {MOST_BRACES} deep at most."
    return ""


def table_cells(markdown: str) -> int:
    """No fewer than its tables have. Each line under a rule is filled out to the rule's width."""
    cells = width = 0
    for line in re.split(r"\r\n?|\n", markdown):
        if not line.strip(" \t"):
            width = 0
        elif "|" in line and not line.strip(" \t>|:-"):
            width = max(width, line.count("|") + 1)
            cells += width
        cells += width
    return cells


def prose_fault(markdown: str) -> str:
    if table_cells(markdown) > MOST_CELLS:
        return f"The tables in one text may have {MOST_CELLS:,} cells at most."
    return maths_fault(markdown) if "$" in markdown else ""
