import pytest

from solver.units import parse_unit
from solver.units.vocabulary import SYMBOLS
from tests.pint_units import in_si


@pytest.mark.parametrize("unit", [*SYMBOLS, "lbf*ft", "W/(m^2*K)", "kgf/cm^2", "1/min"])
def test_sizes_and_dimensions_are_pints(unit):
    size, dimension = in_si(unit)
    assert parse_unit(unit).measure.dimension == dimension
    assert parse_unit(unit).measure.size == pytest.approx(size, rel=1e-14, abs=0)
