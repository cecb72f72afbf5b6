"""The ways that people write a unit. A spelling may have several meanings."""

import re
from functools import cache, lru_cache

from solver.units import parse_unit
from solver.units.measures import Powers
from solver.units.vocabulary import BASE_UNITS, PREFIXES, SYMBOLS

_FORCES = ("N", "kN", "MN", "mN", "µN", "daN", "kgf", "lbf", "kip", "ozf")
_ARMS = ("m", "cm", "mm", "in", "ft")
_OTHERS = {
    "lb lbs pound pounds": ["lbf", "lbm"],
    "lbft ftlb ftlbs": ["lbf*ft"],
    "lbin inlb inlbs": ["lbf*in"],
    "kgm": ["kgf*m"],
    "kgcm": ["kgf*cm"],
    "kgs": ["kg"],
    "Pas": ["Pa*s"],
    "mPas": ["mPa*s"],
    "Ns": ["N*s"],
    "kWh": ["kW*h"],
    "kmph kph": ["km/h"],
    "mph": ["mi/h"],
    "mps": ["m/s"],
    "fpm": ["ft/min"],
    "fps": ["ft/s"],
    "cc": ["cm^3"],
    "micron microns": ["µm"],
    "r": ["rev"],
    "Mrevs": ["Mrev"],
    "C": ["degC"],
    "F": ["degF"],
    "CV": ["PS"],
    "l": ["L"],
    "°": ["deg"],
    '"': ["in", "arcsec"],
    "'": ["ft", "arcmin"],
}
# Too like a commoner unit to be guessed from the wrong case: Nm is not nm, and Mpa is not mPa.
_ONLY_IN_OWN_CASE = frozenset({"nm", "mPa", "mbar"})

MULTIPLIERS = {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}


@cache
def _spellings() -> dict[str, list[str]]:
    spellings = {symbol: [symbol] for symbol in SYMBOLS}
    spellings |= {symbol.replace("µ", "u"): [symbol] for symbol in SYMBOLS}
    for symbol, (prefixes, names) in BASE_UNITS.items():
        for prefix in ["", *prefixes.split()]:
            for name in names.split():
                for plural in ("", "s"):
                    spellings[PREFIXES[prefix][0] + name + plural] = [prefix + symbol]
    for force in _FORCES:
        for arm in _ARMS:
            spellings[force + arm] = [f"{force}*{arm}"]
            if arm in ("in", "ft"):
                spellings[arm + force] = [f"{force}*{arm}"]
    for words, meanings in _OTHERS.items():
        spellings |= dict.fromkeys(words.split(), meanings)
    return spellings


@cache
def _spellings_in_any_case() -> dict[str, list[str]]:
    folded: dict[str, list[str]] = {}
    for spelling, meanings in _spellings().items():
        if spelling not in _ONLY_IN_OWN_CASE:
            folded.setdefault(spelling.lower(), []).extend(meanings)
    return folded


@lru_cache(maxsize=2048)
def meanings(word: str, *, any_case: bool, in_compound: bool) -> tuple[Powers, ...]:
    """What `word` could stand for. The step's dimension chooses among them."""
    found = _spellings_in_any_case().get(word.lower()) if any_case else None
    units = list(found or _spellings().get(word, []))
    if word in _ONLY_IN_OWN_CASE:
        units.append(word)
    if in_compound and "kg" in units:  # kg/cm² and kg·m, in the metric-technical system
        units.append("kgf")
    return tuple(parse_unit(unit).powers for unit in dict.fromkeys(units))


_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"(?<![a-z])r\. ?p\. ?([ms])\b\.?", r"rp\1"),
        (r"(?<![a-z])h\. ?p\b\.?", "hp"),
        (r"(?<![a-z])p\. ?s\. ?i\b\.?", "psi"),
        (r"(?:°|(?<![a-z])deg(?:rees?)?\.?) ?(?:c|celsius|centigrade)\b", " degC"),
        (r"(?:°|(?<![a-z])deg(?:rees?)?\.?) ?(?:f|fahrenheit)\b", " degF"),
        (r"(?:°|(?<![a-z])deg(?:rees?)? )(?:k|kelvin)\b", " K"),
        (r"(?<![a-z])(?:pounds?|lbs?)[ _-](?:force|f)\b", "lbf"),
        (r"(?<![a-z])(?:kilograms?|kg)[ _-](?:force|f)\b", "kgf"),
        (r"(?<![a-z])metric horsepower\b", "PS"),
        (r"(?<![a-z])horse[ -]power\b", "hp"),
        (r"(?<![a-z])per ?cent\b", "%"),
        (r"(?<![a-z])per\b", "/"),
        (r"(?<![a-z])(?:square|sq\b\.?) ?([a-z]+)", r"\1^2"),
        (r"(?<![a-z])(?:cubic|cu\b\.?) ?([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r"(?<![a-z])(million|billion|thousand|lakh|crore)s?(?: of)?\b", r"\1"),
        (r"(?<![a-z])(kilo|mega|giga|milli|centi|micro)[ -]", r"\1"),
        (r"(?<![a-z])(?-i:M) (rev)", r"M\1"),
        (r"(?<![a-z])ms(?=\^?\(?-[12])", "m s"),
        (r"(?<![a-z])mpa(?=[ .*·-]+s(?:ec)?\b)", "mPa"),
    )
]


def join_phrases(text: str) -> str:
    """Units that are written as several words, or with points, become one word each."""
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    return text
