"""Text that no spreadsheet takes for a formula."""

import re

CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
# Opened with the other separator, a file has cells that start after a comma or a semicolon.
_FORMULA = re.compile(r"""(^|[,;])(?=[\s"]*[-=+@＝＋－＠])""")


def inert(text: str) -> str:
    return _FORMULA.sub(r"\1'", CONTROLS.sub(" ", text))
