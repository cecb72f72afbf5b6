"""What a spreadsheet's cell may be, when it is not known how its maker writes numbers."""

import re
from typing import Literal, TypeAlias

from solver.tables.headings import unit_in

DecimalMark: TypeAlias = Literal["point", "comma"]


def _numeral(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<gap>[{other} '’])(?:\d{{3}}(?P=gap))*\d{{3}}"
    in_lakhs = rf"[1-9]\d?(?:[{other}]\d\d)+[{other}]\d{{3}}"
    return re.compile(
        rf"(?P<sign>[-+−–]?) ?(?=[{mark}]?\d)(?P<whole>{grouped}|{in_lakhs}|\d*)"
        rf"(?:[{mark}](?P<decimals>\d+))?(?:[eE](?P<power>[-+−]?\d{{1,2}}))?",
        re.ASCII,
    )


_NUMERALS: dict[DecimalMark, re.Pattern[str]] = {
    "point": _numeral(".", ","),
    "comma": _numeral(",", "."),
}
_MONTH = (
    "(?:jan|feb|fév|m[aä]r|mrz|a[pvb]r|ma[iy]|ju[nli]|aug|aoû|ago|sep|o[ck]t|nov|d[eéi][cz])"
    r"(?:uary|ruary|ch|il|[eynl]|ust|t|tember|ober|ember|[rsv])?\.?"
)
_DATE = re.compile(
    rf"(?:\d{{1,2}}[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}(?:,? \d{{4}})?"
    r"|\d\d?([-./])\d\d?\1(?:19|20)\d\d|\d\d?/\d\d?/\d\d|(?:19|20)\d\d([-./])\d\d?\2\d\d?)"
    r"(?:[ T]\d\d?:\d\d.*)?",
    re.IGNORECASE,
)
_FAILED_FORMULA = re.compile(r"#{3,}|#[A-Z/0]+[!?]|#N/[AV]|#NV|Err:\d+|=.+")
_IN_MONEY_OR_BRACKETS = re.compile(r"-?[$€£¥₹] ?-?[\d., ]+|-?[\d., ]+[$€£¥₹]|\([\d., ]+\)")


def readings(cell: str) -> dict[DecimalMark, str]:
    """The plain numeral that it is under each decimal mark. A word has none."""
    return {
        mark: _plain(found)
        for mark, pattern in _NUMERALS.items()
        if (found := pattern.fullmatch(cell))
    }


def _plain(found: re.Match[str]) -> str:
    sign = "" if found["sign"] in ("", "+") else "-"
    whole = re.sub(r"\D", "", found["whole"]).lstrip("0") or "0"
    decimals = f".{found['decimals']}" if found["decimals"] else ""
    power = f"e{int(found['power'].replace('−', '-'))}" if found["power"] else ""
    return sign + whole + decimals + power


def is_code(cell: str) -> bool:
    """Digits that a number would not keep: a leading zero, or more than a float holds."""
    return bool(re.fullmatch(r"0\d+|\d{16,}", cell))


def is_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def is_failed_formula(cell: str) -> bool:
    return bool(_FAILED_FORMULA.fullmatch(cell))


def is_dressed_number(cell: str) -> bool:
    """A number with a unit, a currency or an accountant's brackets."""
    found = re.fullmatch(r"[-+−]?\d[\d.,]*( ?)(\D.*)", cell)
    # A size such as 20N or 8m is as likely a code.
    has_unit = found and unit_in(found[2]) and (found[1] or not re.fullmatch("[A-Za-z]", found[2]))
    return bool(has_unit or _IN_MONEY_OR_BRACKETS.fullmatch(cell))
