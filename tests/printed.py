"""Numbers and units for the tests that paste back what a page prints."""

from hypothesis import strategies as st

from solver.units import parse_unit
from solver.units.vocabulary import SYMBOLS

COMPOUNDS = [
    "N*m", "m/s^2", "W/(m^2*K)", "1/min", "1/(mm*s)", "deg/s", "m/(s*mm)", "kg*m^2", "kg/m^3",
    "Pa*s", "MPa*s", "mPa*s", "Mrev/h", "degC/W", "J/(kg*degC)", "N*m/rad", "mm^4", "%/h", "K*W",
]  # fmt: skip
UNITS = [None, *map(parse_unit, [*SYMBOLS, *COMPOUNDS])]
NUMBERS = st.just(0.0) | st.builds(
    lambda sign, digits, power: sign * float(f"0.{digits}e{power}"),
    st.sampled_from([1, 1, -1]),
    st.integers(1, 999) | st.integers(1, 10**10) | st.just(9_999_999_999),
    st.integers(-4, 9) | st.integers(-20, 20),
)
