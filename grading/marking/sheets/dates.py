"""The text that spreadsheets write for a cell that they took for a date or a time."""

import re
import unicodedata

_DAY, _MONTH = "(?:0?[1-9]|[12][0-9]|3[01])", "(?:0?[1-9]|1[0-2])"
_YEAR = "(?:19|20)[0-9]{2}"
_ANY_YEAR = "(?:[12][0-9])?[0-9]{2}"
_MONTH_NAME = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mrz|mai|okt|dez|fev|avr|jui|aou|ene|abr"
    "|ago|dic|gen|mag|giu|lug|set|ott|out|mrt|mei|maj|des|sty|lut|kwi|cze|lip|sie|wrz|paz|lis|gru"
    "|oca|sub|nis|haz|tem|agu|eyl|eki|kas|ara|янв|фев|мар|апр|ма[ий]|июн|июл|авг|сен|окт|ноя|дек)"
    r"[^\W\d]{0,7}\.?"
)
_GAP = r"(?: de |[-/., ]{0,2})"
_TIME = r"[0-9]{1,4}:[0-9]{2}(?::[0-9]{2})?(?:[.,][0-9]+)?(?: ?[ap]\.? ?m\.?|z|[-+][0-9:]{4,5})?"
_DATES = (
    *(
        f"(?:{_DAY}{gap}{_MONTH}|{_MONTH}{gap}{_DAY}){gap}{_ANY_YEAR}"
        f"|{_YEAR}{gap}{_MONTH}{gap}{_DAY}|[0-9]{{2}}{gap}0[1-9]{gap}{_DAY}"
        for gap in ("/", "-", r"\. ?")
    ),
    f"(?:{_DAY}|{_YEAR}){_GAP}{_MONTH_NAME}(?:{_GAP}{_ANY_YEAR})?",
    f"{_MONTH_NAME}{_GAP}(?:{_DAY}(?:{_GAP}{_ANY_YEAR})?|{_ANY_YEAR})",
    "(?:[0-9]+ ?[年년] ?)?[0-9]+ ?[月월](?: ?[0-9]+ ?[日일])?",
    # 3/4 is a fraction, but nobody pads one with a nought.
    f"0[1-9][-/](?:{_DAY}|{_ANY_YEAR})|(?:{_DAY}|{_YEAR})[-/]0[1-9]",
    rf"0[1-9]\.(?:0[1-9]|1[0-2])|(?=[0-9]{{2}}\.[0-9]{{2}}){_DAY}\.{_MONTH}\.",
)
_DATE = re.compile(rf"(?:[^\W\d]{{3,10}}, )?(?:{'|'.join(_DATES)})\.?(?:,?[ t]{_TIME})?")
# The ratio 3:1 comes back as 3:01. A ratio such as 1:20 is left to the marker.
_CLOCK = re.compile(rf"(?![1-9][0-9]*:[1-9][0-9.,]*$){_TIME}")
_NUMBER = re.compile(r"(?:0|[1-9][0-9]*)(?:[.,][0-9]+)?")
_LONGEST = 60


def is_a_date(text: str) -> bool:
    if len(text) > _LONGEST or _NUMBER.fullmatch(text):
        return False
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))
    return bool(_DATE.fullmatch(plain) or _CLOCK.fullmatch(plain))
