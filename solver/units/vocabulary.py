"""The units that Pitchline knows. `measures` gives their sizes."""

PREFIXES = {
    "": ("", 1.0),
    "G": ("giga", 1e9),
    "M": ("mega", 1e6),
    "k": ("kilo", 1e3),
    "h": ("hecto", 1e2),
    "da": ("deca", 1e1),
    "d": ("deci", 1e-1),
    "c": ("centi", 1e-2),
    "m": ("milli", 1e-3),
    "µ": ("micro", 1e-6),
    "n": ("nano", 1e-9),
}

# symbol: (the prefixes that it takes, its spelled-out names)
BASE_UNITS: dict[str, tuple[str, str]] = {
    "m": ("k d c m µ n", "metre meter"),
    "in": ("µ", "inch inches"),
    "ft": ("", "foot feet"),
    "yd": ("", "yard"),
    "mi": ("", "mile"),
    "mil": ("", "mil thou"),
    "L": ("m", "litre liter"),
    "gal": ("", ""),
    "g": ("M k m", "gram gramme"),
    "t": ("", "tonne"),
    "lbm": ("", ""),
    "slug": ("", "slug"),
    "s": ("m µ", "second sec"),
    "min": ("", "minute min"),
    "h": ("", "hour hr"),
    "day": ("", "day"),
    "week": ("", "week"),
    "year": ("", "year yr"),
    "N": ("G M k da m µ", "newton"),
    "kgf": ("", "kilopond kp"),
    "tf": ("", ""),
    "lbf": ("", ""),
    "ozf": ("", ""),
    "kip": ("", "kip"),
    "Pa": ("G M k h m µ", "pascal"),
    "bar": ("k m", "bar"),
    "atm": ("", "atmosphere"),
    "psi": ("k M", ""),
    "ksi": ("", ""),
    "J": ("G M k m", "joule"),
    "cal": ("k", "calorie"),
    "Btu": ("", ""),
    "W": ("G M k m", "watt"),
    "hp": ("", "horsepower bhp"),
    "PS": ("", ""),
    "P": ("c", "poise"),
    "St": ("c", "stoke"),
    "reyn": ("µ", "reyn"),
    "rad": ("m", "radian rad"),
    "deg": ("", "degree deg"),
    "arcmin": ("", "arcminute"),
    "arcsec": ("", "arcsecond"),
    "rev": ("M k", "revolution rev turn cycle rotation"),
    "rpm": ("", ""),
    "rps": ("", ""),
    "Hz": ("k", "hertz"),
    "K": ("", "kelvin"),
    "degC": ("", "celsius centigrade"),
    "degF": ("", "fahrenheit"),
    "delta_degC": ("", ""),
    "%": ("", "percent"),
}

SYMBOLS: dict[str, tuple[str, str]] = {
    prefix + base: (prefix, base)
    for base, (prefixes, _) in BASE_UNITS.items()
    for prefix in ["", *prefixes.split()]
}

ALIASES = {"um": "µm", "μm": "µm", "ureyn": "µreyn", "μreyn": "µreyn", "°": "deg", "°C": "degC"}
"""Other ways to write a symbol in a problem file."""

SHOWN_AS = {"deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "Mrev": "million rev"}

ABSOLUTE_ZERO = {"K": 0.0, "degC": -273.15, "degF": -459.67}
"""Alone, each of these is a temperature. Inside another unit it is a difference."""
