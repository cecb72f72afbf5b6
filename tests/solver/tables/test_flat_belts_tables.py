"""The flat-belt and pulley tables, against each other and the preferred numbers."""

from itertools import pairwise
from math import log10

import pytest

from solver.tables import bundled_table


def column(name, key):
    return [row[key] for row in bundled_table(name).rows]


def is_preferred(size):
    """Whether it is within 2 % of a term of the R20 series."""
    return size == pytest.approx(10 ** (round(20 * log10(size)) / 20), rel=0.02)


@pytest.mark.parametrize(
    ("name", "key"),
    [("flat_belt_widths", "b"), ("pulley_diameters", "D"), ("pulley_widths", "B")],
)
def test_sizes_rise(name, key):
    assert all(low < high for low, high in pairwise(column(name, key)))


def test_pulley_sizes_are_preferred_numbers_but_for_the_one_noted():
    assert [size for size in column("pulley_diameters", "D") if not is_preferred(size)] == [5400]
    assert all(map(is_preferred, column("pulley_widths", "B")))


def test_only_the_six_smallest_pulleys_are_kept_from_flat_belts():
    rows = bundled_table("pulley_diameters").rows
    assert [row["D"] for row in rows if row["belts"] == "V only"] == [20, 22, 25, 28, 32, 36]


@pytest.mark.parametrize("name", ["flat_belt_width_steps", "pulley_face_allowances"])
def test_bands_of_width_leave_no_gap(name):
    assert column(name, "b_least")[1:] == column(name, "b_greatest")[:-1]


def test_the_standard_widths_follow_from_the_steps():
    stepped = {
        width
        for band in bundled_table("flat_belt_width_steps").rows
        for width in range(int(band["b_least"]), int(band["b_greatest"]) + 1, int(band["step"]))
    }
    assert column("flat_belt_widths", "b") == sorted(stepped - {199})


def test_face_allowances_go_up_by_half_inches():
    expected = [12.7, 25.4, 38.1, 50.8]
    assert column("pulley_face_allowances", "allowance") == pytest.approx(expected, abs=1)


def test_every_standard_pulley_in_range_has_one_row_of_spokes():
    rows = bundled_table("pulley_spokes").rows
    for size in column("pulley_diameters", "D"):
        matches = [row for row in rows if row["D_least"] <= size <= row["D_greatest"]]
        assert len(matches) == (280 <= size <= 1800)
    for key in ("n", "d"):
        assert column("pulley_spokes", key) == sorted(column("pulley_spokes", key))


def test_water_and_grease_lower_friction_and_facings_raise_it():
    order = ["greasy iron", "wet iron", "dry iron", "wood", "compressed paper", "leather", "rubber"]
    table, belts = bundled_table("belt_friction"), {}
    for index, row in enumerate(table.rows):
        if "mu" in row and (index, "mu") not in table.doubtful:
            belts.setdefault(row["belt"], {})[row["pulley"]] = row["mu"]
    assert len(belts) == 6
    for grip in belts.values():
        assert sorted(grip, key=grip.get) == [surface for surface in order if surface in grip]


def test_each_ply_of_leather_adds_about_the_same_thickness():
    plies = {"single": 1, "double": 2, "triple": 3, "quadruple": 4}
    ply = {"light": 3, "medium": 4, "heavy": 5}
    made = [row for row in bundled_table("leather_belts").rows if "t" in row]
    assert len(made) == 10
    for row in made:
        assert row["t"] == pytest.approx(plies[row["plies"]] * ply[row["grade"]], abs=1)


def test_belting_is_a_little_denser_than_water():
    assert all(1000 <= rho <= 1250 for rho in column("belt_densities", "rho"))
