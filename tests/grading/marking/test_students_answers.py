"""Answers as keyboards, phones, calculators, pastes and each country's habits make them."""

import math

import pytest

from grading.marking.reading import Unreadable, read_value
from solver.units import parse_unit

LBF, KGF, PSI = 4.4482216152605, 9.80665, 6894.757293168

# The step's unit, the value in it, and the ways that it is typed.
READ = [
    (None, 1200, r"1.2E+03 | 1.2×10⁰³ | 1.2ᴇ3 | 1.2⏨3 | 1.2EE3 | 1.2 ⨯ 10^3 | 1.2х10^3"),
    (None, 1200, r"1.2x10ˆ3 | 1.2 x 10^³ | 1,2·10³ | 1.2\times10^{3} | 1\,200 | १२०० | 1.2 × 10 3"),
    (None, 0.0012, r"1.2ᴇ⁻3 | 1.2×10¯³ | 1.2×10-³ | 1.2x10^-³ | $1.2 \cdot 10^{-3}$"),
    (None, 4.02, r"4{,}02 | ٤٫٠٢ | 4。02 | '4.02 | “4.02” | 4.02, | 4.02… | 4.02 × 10⁰ | 4.02:1"),
    (None, 4.02, r"Ans. 4.02 | Ans: 4.02 | ∴ i = 4.02 | => 4.02 | ca. 4.02 | 4.02 (approx)"),
    (None, 1.5, r"1¹⁄₂ | 1¹/₂ | 1\frac{1}{2} | \frac{\frac{9}{2}}{3} | 1.5 times | 1.5x | 2 - 1/2"),
    (None, 200000, r"2 00 000 | 2 lakhs | 2 lacs | 0.2 million"),
    (None, 24, r"24 T | 24 teeth. | 24 Nos. | 24 pitches | 24 V-belts | 24 plies | 2*10+4"),
    (None, 45, r"tan^-1(1) | tan⁻¹(1) | 90*cos(60) | 15*∛27 | 45*PI()/pi | 15*log₁₀(1000)"),
    (None, 1421.4, r"13.8*103"),
    (None, -5, r"(20-25) | 2*10 - 25"),
    ("N", 5000, r"5 k N | 5 kN x 1 | 5\,\text{kN} | 5 thousand | 5 kN per belt | 5 kN each"),
    ("N", 5000, r"6 kN-1 kN | 20 kW / 4 m/s | F_{t} = 5000 | Ft = 5000 | F (kN) = 5 kN"),
    ("N", 5 * KGF, r"5 kg-wt | 5 kg.f | 5 kp | 0.005 tonne-force"),
    ("mm", 1676.4, r"""5'6" | 5' 6" | 5'-6" | 5 ft 6 in | 5ft-6in | 66'' | 6 ft - 6 in"""),
    ("mm", 50, r"Ø50 | ⌀ 50 mm | 50 mm dia | 50-mm | 5 cms | 0.05 mtr | d_{m} = 50 | m = 50"),
    ("MPa", 5, r"5 Nmm-2 | 5 Nmm⁻² | 5e6 Nm^-2 | 5 N/sqmm | 5 N/mm 2 | 5 M Pa | 5 N/㎟ | 5 ㎫"),
    ("MPa", 5, r"500 N/(20 mm x 5 mm) | 5 N/mm squared | \sigma_b = 5\ \mathrm{N/mm^{2}}"),
    ("Pa", PSI, r"144 psf | 1 lbs/sq in | 1e-6 Msi"),
    ("N*m", 5, r"5 N x m | 5 newtonmeter | 5000 mN.M | 0.5 kW/(100 rad/s) | 1 kN x 5 mm"),
    ("N*m", 0.0254 * LBF, r"1 in.-lb | 16 oz-in | 1 inch pounds"),
    ("rpm", 300, r"300 U/min | 300 tr/min | 300 rev./min. | 5 cps | 0.3k rpm | 300 r p m"),
    ("Mrev", 5, r"5 mr | 5 Mio. U | 5 mill rev | 5 Mcycles | 50 lakh rev | 5 M.rev"),
    ("h", 5.5, r"5 h 30 min | 5,5 Std | 330 mins"),
    ("deg", 20, r"20⁰ | 20ᵒ | 20^o | 20^0 | 20^\circ | 20^{\circ} | 22°-2° | pi/9*180/pi"),
    ("deg", 20.5, r"20 deg 30 min | 20⁰30' | 20°29,5'30'' | 20°30′"),
    ("degC", 55, r"55⁰C | 55 oC | 55° | 55 degrees | 55^\circ C | 55℃ | 131℉ | 55 C°"),
    ("Pa*s", 0.025, r"25 cps | 25 mPa.S | 25 mpas | 25e-9 MPa-s | 25e-9 MPas | 25e-9 N-s/mm2"),
    ("Pa*s", 0.025, r"0.025 kg/ms | 0.025 Nsm-2"),
    ("kW", 15, r"15 K.W. | 100 Nm*150 rad/s"),
    ("m/s", 5, r"5 m.p.s. | 300 mpm | 18 kmh | 5000 mms-1 | 0.05 m*100 rad/s"),
    ("%", 90, r"90\% | 90 pct | 45 kW/50 kW | 45/50*100"),
    ("kg*m^2", 5, r"5 kgm2 | 5 kgm² | 5e6 kgmm^2"),
    ("W/(m^2*K)", 5, r"5 Wm-2K-1 | 5 W/m²°C"),
    ("L/min", 3.785411784, r"1 gpm | 3.785411784 lpm"),
    ("1/in", 8, r"8 teeth/in | 8 tpi"),
    ("rad/s", 2 * math.pi, r"2*pi*60/60 rad/s | 2*pi*rad/s"),
]

# The step's unit, words of the cause, and what is refused for it.
REFUSED = [
    (None, "lost its raised digit", r"13.8✕103 | 13.8 ｘ 103 | 1.2×1012 | 1.2 x 10-12 | 1.2*10-3"),
    (None, "lost its raised digit", r"1.2x10+3 | 1,2 · 103 | 1.2 x 10 - 3 | 1.2×1003 | 2 × 10 − 3"),
    (None, "power of ten or of e", r"1.2 exp 3 | 1.2EXP-3 | 1.2e^3 | 1.2e³"),
    (None, "not both at once", r"1.2*10e3 | 1.2x10E3"),
    (None, "above or below the line", r"1.2x10^3/4x10^2"),
    (None, "cannot be part", r"10₂ | 1② | 1.2×₁₀3"),
    (None, "ln or log10", r"log100 | log105"),
    (None, "one value", r"5 ± 0.1 | 5+-0.1 | 5+/-0.1 | 23.4 (24) | 23.4 say 24 | 0.5 to 1"),
    (None, "result alone", r"v = 2*3 = 6 | 23.4 ≈ 24"),
    (None, "divide with /", r"1:3 | pi:4 | sqrt(9):3"),
    (None, "space by the point or comma", r"4, 02 | 44, 200 | 4. 02 | 4 , 02"),
    (None, "bracket after “RADIANS”", r"=TAN(RADIANS(20))"),
    (None, "power after the angle", r"sin^2(30) | cos²30"),
    ("in", "mixed number", r"""1-1/2 | 1-½" | 1.1/2" | 11⁄2"""),
    ("mm", "range", r"50-60 | 50–60 mm"),
    ("N", "unit after the number", r"F in kN = 5 | F [kN] = 5 | F/kN = 5 | kN: 5"),
    ("kW", "unit after the number", r"hp = 5"),
    ("N", "write kgf", r"5 kg | 5 tonnes"),
    ("N", "metric, short or long", r"5 tons"),
    ("N", "prefix", r"5k"),
    ("N", "out of place", r"5 kN-(N)"),
    ("Mrev", "in digits", r"432000000/million"),
    ("deg", "could be in radians", r"pi/6 | π/6"),
    ("deg", "give degrees", r"atan(0.5)*180/pi"),
    ("rad", "twice", r"170° * pi/180"),
    ("rad/s", "twice", r"2*pi*1440 rpm/60"),
    ("%", "twice", r"45 kW/50 kW*100"),
    ("N*m", "turns or angles", r"10 kW/1440 rpm | 5 Nm/rad"),
    ("Pa*s", "Mind its capitals", r"5 Mpa.s | 5 MPA S"),
    ("Pa*s", "kinematic", r"5 cSt"),
    ("Pa*s", "Saybolt", r"150 SUS | SAE 30"),
    ("mm^2", "a length", r"5 mm"),
]


def each(rows):
    return [(typed, unit, outcome) for unit, outcome, ways in rows for typed in ways.split(" | ")]


def read(typed, unit, **options):
    return read_value(typed, parse_unit(unit) if unit else None, **options).value


@pytest.mark.parametrize(("typed", "unit", "value"), each(READ))
def test_read(typed, unit, value):
    assert read(typed, unit) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(("typed", "unit", "cause"), each(REFUSED))
def test_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(Unreadable) as refusal:
        read(typed, unit)
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "unit"),
    [
        ("4.02", "m/s"), ("4,02e3", "N"), ("v = 4.02", "m/s"), ("20 million", "Mrev"),
        ("5 thousand", "N"), ("5357*tan(20°)", "N"), ("5357*tan 20°", "N"), ("81.5", "%"),
        ("atan(1)", "deg"), ("F (N) = 5", "N"), ("0", "mm"), ("500*sin(1 rad)", "N"),
    ],
)  # fmt: skip
def test_a_required_unit_is_asked_for(typed, unit):
    read(typed, unit)
    with pytest.raises(Unreadable, match="needs its unit"):
        read(typed, unit, require_unit=True)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("0.43", None, 0.43), ("2 million", None, 2e6), ("5 kN", "N", 5000), ("81.5 %", "%", 81.5),
        ("20 million rev", "Mrev", 20), ("5 kN*tan(45°)", "N", 5000), ("22°30'", "deg", 22.5),
        ("1500 /min", "rpm", 1500),
    ],
)  # fmt: skip
def test_a_required_unit_is_found(typed, unit, value):
    assert read(typed, unit, require_unit=True) == pytest.approx(value)
