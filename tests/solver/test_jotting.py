from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.formula.jotting import jotter
from solver.formula.parser import parse

FIGURES = st.sets(st.integers(1, 9).map(float), min_size=1, max_size=3)


@pytest.mark.parametrize("pick", [min, max])
@given(held=st.fixed_dictionaries(dict.fromkeys("abcd", FIGURES)))
def test_the_least_or_greatest_of_many_is_that_of_each_pairing(pick, held):
    results = jotter(parse(f"{pick.__name__}(a, b, c, d)"))({}, held, 256)
    assert set(results) == set(map(pick, product(*held.values())))


def test_many_operands_are_not_paired():
    assert set(jotter(parse(f"max({'a, ' * 99} a)"))({}, {"a": {1.0, 2.0}}, 256)) == {1.0, 2.0}
