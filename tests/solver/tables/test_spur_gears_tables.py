"""The spur-gear tables, against the arithmetic and physics that they must obey."""

import math
from itertools import pairwise

import pytest

from solver.tables import bundled_table


def rows(table, **wanted):
    found = [row for row in bundled_table(table).rows if wanted.items() <= row.items()]
    assert found
    return found


def column(table, name, **wanted):
    return [row[name] for row in rows(table, **wanted)]


def rises(values):
    return len(values) > 1 and all(low < high for low, high in pairwise(values))


def test_modules_rise_and_each_second_choice_lies_midway_between_first_choices():
    modules = column("gear_modules", "m")
    assert rises(modules)
    assert column("gear_modules", "choice") == ["first", "second"] * 17 + ["first"]
    for at in range(1, len(modules), 2):
        assert modules[at] == pytest.approx((modules[at - 1] + modules[at + 1]) / 2, rel=0.025)


def test_tooth_depths_add_up():
    for row in rows("tooth_proportions"):
        assert row["system"].startswith(f"{row['phi']:g}°")
        assert row["working_depth"] == pytest.approx(2 * row["addendum"])
        assert row["whole_depth"] == pytest.approx(row["addendum"] + row["dedendum"])
        assert row["clearance"] == pytest.approx(row["dedendum"] - row["addendum"])
        assert row["thickness"] == pytest.approx(math.pi / 2, abs=1e-4)


@pytest.mark.parametrize("system", ["14.5° full depth", "20° full depth", "20° stub"])
def test_the_fewest_involute_teeth_just_clear_a_rack(system):
    [tooth] = rows("tooth_proportions", system=system)
    limit = 2 * tooth["addendum"] / math.sin(math.radians(tooth["phi"])) ** 2
    assert column("least_teeth", "T", system=system) == [math.ceil(limit)]


@pytest.mark.parametrize("teeth", [12, 30, 300])
def test_wider_and_shorter_teeth_have_larger_form_factors(teeth):
    factors = {row["system"]: row["A"] - row["B"] / teeth for row in rows("lewis_form_factors")}
    assert list(factors) == column("tooth_proportions", "system")
    assert factors["14.5° composite"] == factors["14.5° full depth"]
    assert 0 < factors["14.5° full depth"] < factors["20° full depth"] < factors["20° stub"]


def test_finer_cutting_gives_a_larger_velocity_factor():
    simple = [row for row in rows("velocity_factors") if "c" in row]
    assert rises([row["c"] for row in simple])
    for row in simple:
        assert row["factor"] == f"{row['c']:g} / ({row['c']:g} + v)"


def test_steels_are_about_three_and_a_half_times_as_strong_as_they_are_hard():
    for row in rows("gear_materials"):
        if "steel" in row["material"] and "BHN" in row:
            assert 3.1 <= row["sigma_u"] / row["BHN"] <= 4, row


def test_a_case_is_harder_than_its_core():
    cased = [row for row in rows("gear_materials") if "BHN_case" in row]
    assert len(cased) == 8
    assert all(row["BHN_case"] > row.get("BHN", 250) for row in cased)


def test_a_grade_of_iron_names_its_strength_unless_the_entry_is_doubtful():
    table = bundled_table("gear_materials")
    for at, row in enumerate(table.rows):
        if row["material"].startswith("cast iron grade"):
            agrees = row["sigma_u"] == 10 * int(row["material"].split()[-1])
            assert agrees != ((at, "sigma_u") in table.doubtful)


def test_better_grades_and_heat_treatment_raise_the_allowable_stress():
    stress = {row["material"]: row["sigma_o"] for row in rows("allowable_stresses")}
    assert rises(
        [stress[f"{grade} cast iron"] for grade in ("ordinary", "medium grade", "highest grade")]
    )
    for steel in ("cast steel", "forged carbon steel"):
        assert stress[f"untreated {steel}"] < stress[f"heat treated {steel}"]
    assert all(
        row["sigma_o"] < row.get("sigma_o_max", math.inf) for row in rows("allowable_stresses")
    )


def test_deformation_factors_follow_from_the_form_constants():
    modulus = {"steel": 207_000, "cast iron": 103_500}
    for row in rows("deformation_factors"):
        [k] = column("deformation_constants", "k", system=row["system"])
        compliance = 1 / modulus[row["pinion"]] + 1 / modulus[row["gear"]]
        assert row["C"] == pytest.approx(k * row["e"] / compliance, rel=0.035)


def test_deformation_factors_are_proportional_to_the_error():
    for row in rows("deformation_factors"):
        pair = {name: row[name] for name in ("system", "pinion", "gear")}
        [first] = column("deformation_factors", "C", e=0.01, **pair)
        assert row["C"] == pytest.approx(first * row["e"] / 0.01)


def test_faster_gears_are_allowed_no_more_error():
    errors = column("allowable_tooth_errors", "e")
    assert rises(column("allowable_tooth_errors", "v"))
    assert errors == sorted(errors, reverse=True)


def test_errors_grow_with_the_module_and_about_halve_with_each_class():
    classes = ("first class commercial", "carefully cut", "precision")
    errors = [column("tooth_errors", "e", cut=cut) for cut in classes]
    assert all(rises(series) for series in errors)
    for coarse, fine in pairwise(errors):
        assert fine == pytest.approx([error / 2 for error in coarse], rel=0.12)


@pytest.mark.parametrize(
    ("table", "name", "rule", "exceptions"),
    [
        ("flexural_endurance", "sigma_e", lambda hardness: 1.75 * hardness, {150, 350}),
        ("surface_endurance", "sigma_es", lambda hardness: 2.8 * hardness - 70, {240, 280}),
    ],
)
def test_endurance_limits_of_steel_follow_its_hardness(table, name, rule, exceptions):
    assert rises(column(table, name, material="steel"))
    for row in rows(table, material="steel"):
        allowed = 0.041 if row["BHN"] in exceptions else 1e-9
        assert row[name] == pytest.approx(rule(row["BHN"]), rel=allowed)


def test_rougher_and_longer_service_raises_the_factors():
    for name in ("load", "service"):
        for word in column("gear_service_factors", name):
            assert rises(column("gear_service_factors", "C_S", **{name: word}))
    assert rises(column("breakage_margins", "margin"))


def test_face_widths_are_about_whole_numbers_of_circular_pitches():
    widths = [row[end] / math.pi for row in rows("gear_face_widths") for end in ("k_min", "k_max")]
    assert widths == pytest.approx([2, 3, 3, 4], abs=0.1)


def test_larger_gears_have_more_arms_and_no_diameter_is_left_out():
    assert rises(column("gear_arms", "n"))
    assert all(small["D_max"] == large["D_min"] for small, large in pairwise(rows("gear_arms")))


def test_weaker_materials_have_thicker_hubs():
    order = ("forged steel in light service", "steel", "cast iron")
    assert rises([column("gear_hubs", "ratio", material=material)[0] for material in order])
