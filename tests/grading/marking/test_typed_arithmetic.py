"""Well-formed arithmetic is read, unless its writer may well have meant something else."""

import math
from itertools import permutations

import pytest

from grading.marking.reading import Unreadable
from tests.grading.marking.test_students_answers import each, read

WRAP = math.pi - 2 * math.asin(0.2)

READ = [
    ("N", 1.5e6, "1.5*10^3 kN | 1.5 x 1000 kN | 3*10^3/2 kN | (1+0.5)*1000 kN | 40*25*1.5 kN"),
    ("N", 250000, "1000/4 kN | 1000 kN/4 | 1000 kN*0.25 | 1000*0.25*1000 N | 1000 kW/(4 m/s)"),
    ("N", 500000, "1000*sin(30) kN"),
    ("N", -1000, "5 kN - 6 kN | 5 kN-6 kN | 5000 - 6000"),
    ("kN", 5, "5000/1000 kN | 5000/1000"),
    ("MPa", 15000 / math.pi, "(15*kN)/(pi*mm^2)"),
    ("MPa", 200, "(1000*kN)/(5000*mm^2) | 1000*kN/(5000*mm^2)"),
    ("m", 0.625, "2.5*10^3/4 mm"),
    ("mm", 50.8, "2*25.4 | 2*25.4 mm | 4 in/2 | 4/2 in"),
    ("mm", 44, "50-12/2 mm | 50 mm-12 mm/2"),
    ("mm", -20, "100 mm - 120 mm | 100 - 120 | 100 - 120 mm | 5-25"),
    ("in", 5.25, "10.5/2 in | 8-11/4 in"),
    ("mm^2", 30, "90 mm^2/3"),
    ("rpm", 7200, "60 Hz*2 | 12*10^1 Hz"),
    ("rpm", 3.6e6, "60*10^3 Hz | (60*10^3) Hz"),
    ("N", 1e9, "1000*10^3 kN | (1000*10^3) kN"),
    ("Mrev", 1440, "1440 x 10^6 rev"),
    ("rad", WRAP, "(180-2*asin(0.2))*pi/180 | pi - 2*asin(0.2)*pi/180 | (180-2*asin(0.2))°"),
    ("rad", math.pi / 4, "atan(1)*pi/180 | pi/180*atan(1) rad | 2*pi*atan(1)/360"),
    ("deg", (math.pi - 0.4) * 57.3, "(pi-0.4)*57.3 | 57.3*pi - 57.3*0.4"),
    (None, 87.5, "100-25/2"),
    (None, 192, "200-16/2"),
    (None, 38.5, "40-3/2"),
    (None, 500 * math.exp(0.84), "500*e^(0.3*2.8) | 500e^(0.3*2.8) | 500 e^0.84 | 500/e^-0.84"),
    (None, math.exp(2), "e^2 | e² | 1*e^2"),
    (None, -0.02, "25 - 25.02 | 24.98-25"),
    (None, -2, "3-5 | 5 - 7"),
    (None, 74, "8*10-2*3 | 8 × 10 - 6 | 8*10 - 6 | 9*10-16 | 8x10-12/2"),
    (None, 20 - 25 * math.pi, "20-25pi"),
    (None, 185, "20*10-15"),
    (None, math.pi / 4 * 20.1**2, "pi/4*20.10^2 | 20.10²*pi/4"),
    (None, 250, "10^3/4 | 2.5*10^2 | 7.5*10^2/3 | 5000*10^-1/2"),
    (None, 100 * math.pi, "pi*20^2/4"),
    (None, 2000, "40^3/32"),
    (None, 3, "27^(1/3) | (3^2)/3 | 3²/3"),
    (None, 1e6, "1e6 cycles | 1 million cycles"),
    (None, 1, "5^0 | 5⁰ | tan(45^0)"),
]

REFUSED = [
    ("rad/s", "twice", "2*pi*25 Hz | 2*pi/60*1500 rpm | 2*3.14*1500 rpm/60 | 1500 rpm/9.55"),
    ("rad/s", "twice", "0.105*1500 rpm | 2*22/7*1500/60 rpm | 2pi(25 Hz) | 2*pi*1000 rpm/60"),
    ("rad", "twice", "(π/180)×160° | (180°-20°)*pi/180 | pi/180*100*1.6°"),
    ("rpm", "twice", "25 rev/s*60 | 60*25 Hz | 60*25/s | 25*60 Hz | 60*10 Hz | 60*100 rev/s"),
    ("deg", "twice", "180/pi*0.5 rad | 10° + 0.5 rad*57.3"),
    ("mm", "twice", "2 in*25.4 | 0.5 m*1000 | 1000*0.5 m | 0.5 m*10^3 | 5 mm + 2 in*25.4"),
    ("mm", "twice", "25.4*10 in | 2 ft*12*25.4"),
    ("mm^2", "twice", "pi*(2 in*25.4)^2/4"),
    ("N", "twice", "50 kgf*9.81 | 15 kW*1000/(4 m/s)"),
    ("%", "twice", "100*45 kW/50 kW | 45 kW/50000 W*100"),
    ("N", "could be a fraction", "5*1000^1/3 kN"),
    (None, "could be a fraction", "27^1/3 | 3.5^10/3 | 2^1/2 | 8^2/3 | 4^-1/2 | 10^1/3 | 27**1/3"),
    (None, "could be a fraction", "2*(1+(30/4)^10/3) | 27^1/(3) | 27^1 / 3.33 | e^1/2"),
    (None, "lost its raised digit", "5*10- 3 | 5*10 -3 | 5*10-3 | 5x10- 3 | 17×10-3 | 1.2*10-3*5"),
    (None, "all that is in the power", "e^0.3pi | e^0.3(2.8)"),
    (None, "below the line", "1/2e^0.5"),
    (None, "point could mean times", "5.10^2 | 45.10^3/4 | 2*45.10^25"),
    (None, "mixed number", r"2\frac{100}{3}"),
    ("rad", "give degrees", "pi-2*asin(0.2) | 3.14-2*asin(0.2) | 2*atan(1)"),
    ("deg", "give degrees", "atan(1) radians | atan(1)*57.3 | 180-2*asin(0.2)*180/pi"),
    ("N", "give degrees", "500*exp(0.3*(pi-2*asin(0.2))) | 5*sin(atan(1) rad)"),
]


@pytest.mark.parametrize(("typed", "unit", "value"), each(READ))
def test_read(typed, unit, value):
    assert read(typed, unit) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(("typed", "unit", "cause"), each(REFUSED))
def test_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(Unreadable, match=cause):
        read(typed, unit)


@pytest.mark.parametrize("factors", list(permutations(["*2", "*pi", "/60", "*1450 rpm"])))
def test_a_second_conversion_is_found_in_any_order(factors):
    with pytest.raises(Unreadable, match="twice"):
        read(("1" + "".join(factors)).removeprefix("1*"), "rad/s")


@pytest.mark.parametrize(
    ("typed", "unit", "shown"),
    [("5 N", "MPa", "MPa"), ("5 N", "mm^4", "mm⁴"), ("5 kg", "kgf", "kgf"), ("20 °C", "K", "K")],
)
def test_a_required_unit_is_not_given_away(typed, unit, shown):
    for require_unit in (False, True):
        with pytest.raises(Unreadable) as refusal:
            read(typed, unit, require_unit=require_unit)
        assert (shown in str(refusal.value)) != require_unit
