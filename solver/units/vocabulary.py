"""The units that Pitchline knows. Only the Pint names listed here ever reach Pint."""

PREFIXES = {
    "G": "giga",
    "M": "mega",
    "k": "kilo",
    "h": "hecto",
    "da": "deca",
    "d": "deci",
    "c": "centi",
    "m": "milli",
    "µ": "micro",
    "n": "nano",
}

# symbol: (Pint's name, the prefixes that it takes, its spelled-out names)
BASE_UNITS: dict[str, tuple[str, str, str]] = {
    "m": ("meter", "k d c m µ n", "metre meter"),
    "in": ("inch", "µ", "inch inches"),
    "ft": ("foot", "", "foot feet"),
    "yd": ("yard", "", "yard"),
    "mi": ("mile", "", "mile"),
    "mil": ("thou", "", "mil thou"),
    "L": ("liter", "m", "litre liter"),
    "g": ("gram", "M k m", "gram gramme"),
    "t": ("metric_ton", "", "tonne"),
    "lbm": ("pound", "", ""),
    "slug": ("slug", "", "slug"),
    "s": ("second", "m µ", "second sec"),
    "min": ("minute", "", "minute min"),
    "h": ("hour", "", "hour hr"),
    "day": ("day", "", "day"),
    "week": ("week", "", "week"),
    "year": ("year", "", "year yr"),
    "N": ("newton", "G M k da m µ", "newton"),
    "kgf": ("force_kilogram", "", "kilopond kp"),
    "tf": ("force_metric_ton", "", ""),
    "lbf": ("force_pound", "", ""),
    "ozf": ("force_ounce", "", ""),
    "kip": ("kip", "", "kip"),
    "Pa": ("pascal", "G M k h m µ", "pascal"),
    "bar": ("bar", "k m", "bar"),
    "atm": ("standard_atmosphere", "", "atmosphere"),
    "psi": ("psi", "k M", ""),
    "ksi": ("ksi", "", ""),
    "J": ("joule", "G M k m", "joule"),
    "cal": ("calorie", "k", "calorie"),
    "Btu": ("Btu", "", ""),
    "W": ("watt", "G M k m", "watt"),
    "hp": ("horsepower", "", "horsepower bhp"),
    "PS": ("metric_horsepower", "", ""),
    "P": ("poise", "c", "poise"),
    "St": ("stokes", "c", "stoke"),
    "reyn": ("reyn", "µ", "reyn"),
    "rad": ("radian", "m", "radian rad"),
    "deg": ("degree", "", "degree deg"),
    "arcmin": ("arcminute", "", "arcminute"),
    "arcsec": ("arcsecond", "", "arcsecond"),
    "rev": ("turn", "M k", "revolution rev turn cycle rotation"),
    "rpm": ("turn / minute", "", ""),
    "rps": ("turn / second", "", ""),
    # A shaft at 1 Hz turns once a second. Pint's own hertz would make that one radian.
    "Hz": ("turn / second", "k", "hertz"),
    "K": ("kelvin", "", "kelvin"),
    "degC": ("delta_degC", "", "celsius centigrade"),
    "degF": ("delta_degF", "", "fahrenheit"),
    "delta_degC": ("delta_degC", "", ""),
    "%": ("percent", "", "percent"),
}

SYMBOLS: dict[str, str] = {
    prefix + symbol: PREFIXES.get(prefix, "") + pint_name
    for symbol, (pint_name, prefixes, _) in BASE_UNITS.items()
    for prefix in ["", *prefixes.split()]
}

ALIASES = {"um": "µm", "μm": "µm", "ureyn": "µreyn", "μreyn": "µreyn", "°": "deg", "°C": "degC"}
"""Other ways to write a symbol in a problem file."""

SHOWN_AS = {"deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "Mrev": "million rev"}

ABSOLUTE_ZERO = {"K": 0.0, "degC": -273.15, "degF": -459.67}
"""Alone, each of these is a temperature. Inside another unit it is a difference."""
