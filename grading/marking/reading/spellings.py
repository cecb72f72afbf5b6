"""The ways that people write a unit. A spelling may have several meanings."""

from functools import cache, lru_cache

from solver.units import parse_unit
from solver.units.measures import Powers
from solver.units.vocabulary import BASE_UNITS, PREFIXES, SYMBOLS

_FORCES = ("N", "kN", "MN", "mN", "µN", "daN", "kgf", "lbf", "kip", "ozf")
_ARMS = ("m", "cm", "mm", "in", "ft")
# A power after a run-together spelling belongs to its last unit: kgm2 is kg*m^2.
_OTHERS = {
    "lb lbs pound pounds": ["lbf", "lbm"],
    "oz ounce ounces": ["ozf"],
    "klbf klb": ["kip"],
    "lbft": ["lbf*ft", "lbm*ft"],
    "lbin": ["lbf*in", "lbm*in"],
    "ftlb ftlbs lbsft": ["lbf*ft"],
    "inlb inlbs lbsin": ["lbf*in"],
    "ozin inoz": ["ozf*in"],
    "kgm": ["kgf*m", "kg*m"],
    "kgcm": ["kgf*cm", "kg*cm"],
    "kgmm": ["kgf*mm", "kg*mm"],
    "kpm mkg mkp": ["kgf*m"],
    "newtonmetre newtonmetres newtonmeter newtonmeters": ["N*m"],
    "kgs kilo kilos": ["kg"],
    "psf": ["lbf/ft^2"],
    "ksc": ["kgf/cm^2"],
    "Msi": ["Mpsi"],
    "Pas": ["Pa*s"],
    "mPas": ["mPa*s"],
    "MPas": ["MPa*s"],
    "cps": ["cP", "rps"],
    "Ns": ["N*s"],
    "Nsm": ["N*s*m"],
    "Wm": ["W*m"],
    "kWh": ["kW*h"],
    "kmph kph kmh": ["km/h"],
    "mph": ["mi/h"],
    "mps": ["m/s"],
    "mpm": ["m/min"],
    "fpm sfm": ["ft/min"],
    "fps": ["ft/s"],
    "ips": ["in/s"],
    "tpi": ["1/in"],
    "cc": ["cm^3"],
    "l ltr ltrs": ["L"],
    "lpm": ["L/min"],
    "gpm": ["gal/min"],
    "mtr mtrs mts": ["m"],
    "cms": ["cm"],
    "mms": ["mm", "mm*s"],
    "ins": ["in"],
    "µ micron microns": ["µm"],
    "Std": ["h"],
    "r U tr giri": ["rev"],
    "rads": ["rad", "rad*s"],
    "revs": ["rev", "rev*s"],
    "rpms cpm Upm": ["rpm"],
    "krpm": ["krev/min"],
    "Mrevs Mcycles mr": ["Mrev"],
    "C": ["degC"],
    "F": ["degF"],
    "CV ch": ["PS"],
    "pct": ["%"],
    "°": ["deg"],
    '"': ["in", "arcsec"],
    "'": ["ft", "arcmin"],
}
# kg/cm² is metric-technical, and kg/ms is a viscosity. Alone, each has only its own meaning.
_ALSO_IN_A_COMPOUND = {"kg": "kgf", "ms": "m*s"}
# Too like a commoner unit to be guessed from the wrong case: Nm is not nm, and Mpa is not mPa.
_ONLY_IN_OWN_CASE = frozenset({"nm", "mPa", "mbar"})

MULTIPLIERS = {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}

UNCLEAR = {
    word: cause
    for words, cause in {
        "log": "“log” could mean two things. Write ln or log10.",
        "or to and say": "Give one value, not several.",
        "ton tons": "A ton could be metric, short or long. Write t for a tonne, or tf for a force.",
        "e": "“e” needs a whole power of ten straight after it, as in 2e3.",
        "sus ssu sae": "That is a grade or a Saybolt time. Give the viscosity itself.",
    }.items()
    for word in words.split()
}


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
    if in_compound:
        units += [also for unit, also in _ALSO_IN_A_COMPOUND.items() if unit in units]
    return tuple(parse_unit(unit).powers for unit in dict.fromkeys(units))
