"""The oil and journal tables are ordered as the physics requires."""

from itertools import pairwise

import pytest

from solver.tables import bundled_table

OILS = [f"SAE {grade}" for grade in range(10, 80, 10)]
TEMPERATURES = [*range(30, 85, 5), 90]


@pytest.fixture
def viscosity():
    return {(row["oil"], row["t"]): row["Z"] for row in bundled_table("oil_viscosity").rows}


@pytest.fixture
def designs():
    return bundled_table("journal_design_values").rows


def test_every_oil_has_every_temperature(viscosity):
    assert set(viscosity) == {(oil, t) for oil in OILS for t in TEMPERATURES}


@pytest.mark.parametrize("oil", OILS)
def test_an_oil_thins_as_it_warms_but_never_halves_in_one_step(viscosity, oil):
    for cool, warm in pairwise(TEMPERATURES):
        assert 1 < viscosity[oil, cool] / viscosity[oil, warm] < 2, (cool, warm)


@pytest.mark.parametrize("t", TEMPERATURES)
def test_a_higher_grade_is_more_viscous(viscosity, t):
    for thin, thick in pairwise(OILS):
        assert viscosity[thin, t] < viscosity[thick, t], (thin, thick)


def test_each_bearing_is_listed_once(designs):
    assert len({(row["machinery"], row["bearing"]) for row in designs}) == len(designs)


@pytest.mark.parametrize("quantity", ["p", "Z", "l_d"])
def test_ranges_run_upwards(designs, quantity):
    for row in designs:
        assert 0 < row[f"{quantity}_least"] <= row[f"{quantity}_greatest"], row


def test_clearances_are_about_a_thousandth_of_the_diameter(designs):
    ratios = [row["c_d"] for row in designs if "c_d" in row]
    assert min(ratios) >= 0.0005
    assert max(ratios) <= 0.002


def test_pressure_rises_and_the_film_thins_from_shaft_to_crank_pin_to_wrist_pin(designs):
    engines = [row["machinery"] for row in designs if row["bearing"] == "wrist pin"]
    assert engines
    for engine in engines:
        shaft, crank, wrist = (row for row in designs if row["machinery"] == engine)
        assert shaft["p_greatest"] < crank["p_greatest"] < wrist["p_greatest"], engine
        assert shaft["ZN_p"] > crank["ZN_p"] >= wrist["ZN_p"], engine
