"""Units that are written as several words, or with points, become one word each."""

import re

from grading.marking.reading.errors import Unreadable
from grading.marking.reading.typography import Rewrites, rewritten
from solver.units import Unit

_THINGS = (
    r"teeth|tooth|pitch(?:es)?|pl(?:y|ies)"
    r"|(?:arm|ball|bearing|(?:v.?)?belt|bolt|coil|groove|link|roller|rope|start|strand|thread)s?"
)
_LENGTH = r"[cm]?m|in|inch(?:es)?|ft"
_SMALL = r"(?:[0-9]|1[01])(?:[.,][0-9]+| [0-9]{1,2}/[0-9]{1,2})?"
_SIXTIETHS = r"[0-5]?[0-9](?:[.,][0-9]+)?"
_WHOLE = r"(?<![0-9.,^/])(?<![0-9] )([0-9]+)"


def _phrases(*pairs: tuple[str, str]) -> Rewrites:
    """In a pattern, < marks the start of a word. Case does not count."""
    return [
        (re.compile(re.sub(r"(?<!\?)<", "(?<![a-z])", pattern), re.IGNORECASE), replacement)
        for pattern, replacement in pairs
    ]


_PHRASES = _phrases(
    (r"<([rfm])[. ] ?p[. ] ?([ms])\b\.?", r"\1p\2"),
    (r"<h\. ?p\b\.?", "hp"),
    (r"<p\. ?s\. ?i\b\.?", "psi"),
    (r"(?:°|<deg(?:rees?)?\.?) ?(?:c|celsius|centigrade)\b|<c°", " degC"),
    (r"(?:°|<deg(?:rees?)?\.?) ?(?:f|fahrenheit)\b", " degF"),
    (r"(?:°|<deg(?:rees?)? )(?:k|kelvin)\b", " K"),
    (r"<(?:pounds?|lbs?)[ ._-](?:force|f)\b", "lbf"),
    (r"<(?:kilograms?|kg)[ ._-](?:force|f|wt)\b", "kgf"),
    (r"<tonnes?[ _-](?:force|f)\b", "tf"),
    (r"<metric (?:horsepower|hp)\b", "PS"),
    (r"<horse[ -]power\b", "hp"),
    (r"<per ?cent\b", "%"),
    (r"<per\b", "/"),
    (rf"/ ?(?:{_THINGS})$|<(?:teeth|threads)(?= ?/)", ""),
    (r" squared\b|(?<=[mnt])[ .]sq$", "^2"),
    (r" cubed\b", "^3"),
    (rf"<(?:square |sq\b\.? ?|sq(?=(?:{_LENGTH})\b))([a-z]+)", r"\1^2"),
    (r"<(?:cubic|cu\b\.?) ?([a-z]+)", r"\1^3"),
    (rf"<({_LENGTH}) ([2-4])$", r"\1^\2"),
    (r"<lacs?\b", "lakh"),
    (r"<(?:mio|millionen)\b\.?|<(?:mill?|mn)\.?(?= (?:rev|cycle))", "million "),
    (r"<(million|billion|thousand|lakh|crore)s?(?: of)?\b", r"\1"),
    (r"<(kilo|mega|giga|milli|centi|micro)[ -](?=[a-z])", r"\1"),
    (r"<((?-i:[MG]))[ .](?=rev|pa\b)|(?<=[0-9 ])(k)[ .](?=(?:n|w|pa|rpm)\b)", r"\1\2"),
    (r"<ms(?=\^?\(?-[12])", "m s"),
    (r"<(?-i:mpa)(?=[ .*·-]*s(?:ec)?\b)", "mPa"),
    (r"(?<=[a-z])\.(?= ?[-/)])", ""),
    # A measure in two units is their sum, even with the draughtsman's dash: 5'-6".
    (
        rf"{_WHOLE} ?(?:' ?-? ?|(?:ft|feet|foot)\.?[ -]?)({_SMALL}) ?(?:\"|in(?:ch(?:es)?)?\b)",
        r"(\1 ft + \2 in)",
    ),
    (rf"{_WHOLE} ?(?:h|hrs?|hours?) ?({_SIXTIETHS}) ?min(?:ute)?s?\b", r"(\1 h + \2 min)"),
    (rf"{_WHOLE} ?(?:°|deg(?:ree)?s?) ?({_SIXTIETHS}) ?min(?:ute)?s?\b", r"\1°\2'"),
)
_ON_A_PURE_NUMBER = _phrases((rf"<(?:{_THINGS}|nos?|times|turns|cycles?|(?-i:T))$| ?: ?1$|×$", ""))
_BARE_DEGREES = re.compile(r"(?i)(?<![a-z])(?:°|deg(?:ree)?s?)$")
# Both mPa·s and MPa·s are used for oil, and they are a thousand million apart.
_VISCOSITY = re.compile(r"(?<![A-Za-z])(?!mPa|MPa|mpa)(?i:mpa[ .*·-]*s(?:ec)?\b)")


def join_phrases(text: str, unit: Unit | None) -> str:
    if _VISCOSITY.search(text):
        raise Unreadable("That unit could mean two things. Mind its capitals: mPa·s or MPa·s.")
    if unit is None:
        text = rewritten(text, _ON_A_PURE_NUMBER)
    elif unit.symbol in ("degC", "degF", "delta_degC"):
        text = _BARE_DEGREES.sub(unit.shown, text)
    return " ".join(rewritten(text, _PHRASES).split())
