"""The short cut for usual answers gives exactly what the whole reader gives."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking.reading import Unreadable
from grading.marking.reading.usual import work_out_usual
from grading.marking.reading.working import work_out
from solver.units import parse_unit

TAILS = {
    None: ["", "%", " teeth", " million", " mm/m", " pi", " percent", " squared"],
    "N": ["", " N", "kN", " KN", "*kN", " lb", "\xa0kgf", " kg", " N.", " N ", " thousand N"],
    "N*m": [" N*m", " N-m", " Nmm", " ft-lb", " N·m", " kN.m", " N m", "*N*m", " kg-cm"],
    "MPa": [" N/mm2", " N/mm^2", " N/mm²", " mpa", " kg/cm2", " N per sq. mm", " N/(mm^2)"],
    "W": [" mw", " kw", " h.p."],
    "rpm": [" Hz", " r.p.m.", " rad/s", " per min", " 1/min", " 1/s"],
    "1/mm": [" 1/mm", " 1/in", " 1/m", " 1/", " 1/pi", "1/mm", " /mm"],
    "degC": ["°C", " °F", " K", "°"],
    "deg": ["°", " rad", " deg"],
}
PIECES = [*"0123.,-*/^() ex°%²·", "10", "mm", "m", "N", "in", "pi", "sin", "sqrt", "per", "e3"]
NUMERALS = st.from_regex(
    r"-?[0-9]{1,5}([.,][0-9]{1,4}){0,2}([eE][-+]?[0-9]{1,2}| ?[x×*] ?10\^-?[0-9])?", fullmatch=True
) | st.floats(-1e9, 1e9).map(repr)


@st.composite
def answers(draw):
    unit = draw(st.sampled_from(list(TAILS)))
    junk = st.just([]) | st.lists(st.sampled_from(PIECES), max_size=3)
    tail = draw(st.sampled_from(TAILS[unit])) + "".join(draw(junk))
    return draw(NUMERALS) + tail, parse_unit(unit) if unit else None


@settings(derandomize=True, deadline=None, max_examples=3000)
@given(answers(), st.booleans(), st.booleans())
def test_the_short_cut_changes_nothing(answer, decimal_comma, require_unit):
    options = {"decimal_comma": decimal_comma, "require_unit": require_unit}
    try:
        usual = work_out_usual(*answer, **options)
    except Unreadable:
        with pytest.raises(Unreadable):
            work_out(*answer, **options)
    else:
        assert usual is None or usual == work_out(*answer, **options)


@pytest.mark.parametrize(
    "typed", ["4.02", "4,02", "7.87 kN", "44,200 N", "1.2e3 N", "4.42 x 10^4 N", "3.2*kg*m/s^2"]
)
def test_usual_answers_take_the_short_cut(typed):
    assert work_out_usual(typed, parse_unit("N"), False, False)


def test_a_reciprocal_unit_takes_the_short_cut():
    assert work_out_usual("250 1/m", parse_unit("1/mm"), False, False) == (250, 0.001, 0, 2)
