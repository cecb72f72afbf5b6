"""The rolling-bearing tables, against the rules that their figures must obey."""

from itertools import pairwise

import pytest

from solver.tables import bundled_table

TYPES = ["deep groove", "angular contact", "double-row angular contact", "self-aligning"]
SMALL_BORES = {0: 10, 1: 12, 2: 15, 3: 17}


def rows(name, **wanted):
    found = [row for row in bundled_table(name).rows if wanted.items() <= row.items()]
    assert found
    return found


def column(found, name):
    return [row[name] for row in found if name in row]


def rises(values):
    return len(values) > 1 and all(first < second for first, second in pairwise(values))


def never_falls(values):
    return len(values) > 1 and values == sorted(values)


@pytest.mark.parametrize("name", ["ball_bearings", "ball_bearing_sizes"])
def test_a_number_gives_its_series_and_bore(name):
    for row in rows(name):
        hundreds, code = divmod(row["bearing"], 100)
        assert (row["series"], row["d"]) == (100 * hundreds, SMALL_BORES.get(code, 5 * code))
    assert never_falls(column(rows(name), "bearing"))
    assert {*column(rows(name), "series")} < {*column(rows("ball_bearing_series"), "series")}


@pytest.mark.parametrize("size", ["D", "B"])
def test_sizes_grow_with_the_bore_and_with_the_series(size):
    for series in (200, 300, 400):
        assert rises(column(rows("ball_bearing_sizes", series=series), size))
    for bore in column(rows("ball_bearing_sizes"), "d"):
        assert rises(column(rows("ball_bearing_sizes", d=bore), size))


@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.parametrize("rating", ["C_0", "C"])
def test_ratings_grow_with_the_bore_and_with_the_series(kind, rating):
    listed = [row for row in rows("ball_bearings", type=kind) if rating in row]
    for first, second in pairwise(listed):
        assert first["series"] != second["series"] or first[rating] <= second[rating]
    for first, second in pairwise(sorted(listed, key=lambda row: (row["d"], row["series"]))):
        assert first["d"] != second["d"] or first[rating] < second[rating]


def test_a_listed_bearing_has_both_ratings():
    assert all(("C" in row) == ("C_0" in row) for row in rows("ball_bearings"))


def test_a_second_row_adds_rating_but_does_not_double_it():
    single = {row["bearing"]: row.get("C") for row in rows("ball_bearings", type=TYPES[1])}
    pairs = [(single.get(r["bearing"]), r.get("C")) for r in rows("ball_bearings", type=TYPES[2])]
    gains = [two / one for one, two in pairs if one and two]
    assert 1 < min(gains) <= max(gains) < 2


@pytest.mark.parametrize(
    "kind", ["angular_contact", "self_aligning", "spherical_roller", "taper_roller"]
)
def test_the_equivalent_load_does_not_jump_at_the_limit(kind):
    # The misprinted limits of taper roller bearings make jumps of about 4 %.
    for row in rows(f"{kind}_factors"):
        below, above = (row[f"X_{side}"] + row[f"Y_{side}"] * row["e"] for side in (1, 2))
        assert above == pytest.approx(below, rel=0.02)


def test_deep_groove_factors_are_in_order_and_do_not_jump():
    found = rows("deep_groove_factors")
    assert rises(column(found, "ratio"))
    assert rises(column(found, "e"))
    assert rises(column(found, "Y")[::-1])
    for row in found:
        assert row["X"] + row["Y"] * row["e"] == pytest.approx(1, rel=0.01)


@pytest.mark.parametrize("series", [200, 300])
def test_each_self_aligning_bearing_has_one_row_of_factors(series):
    ranges = rows("self_aligning_factors", series=series)
    for row in rows("ball_bearings", type="self-aligning", series=series):
        if "C" in row:
            assert sum(r["d_least"] <= row["d"] <= r["d_greatest"] for r in ranges) == 1


@pytest.mark.parametrize("name", ["spherical_roller_factors", "taper_roller_factors"])
def test_ranges_of_bore_are_in_order(name):
    assert never_falls([row[end] for row in rows(name) for end in ("d_least", "d_greatest")])


@pytest.mark.parametrize(
    ("name", "least_bores"),
    [("self_aligning_factors", {25, 55}), ("spherical_roller_factors", {100})],
)
def test_unconfirmed_bores_are_doubtful(name, least_bores):
    table = bundled_table(name)
    assert {table.rows[index]["d_least"] for index, _ in table.doubtful} == least_bores


def test_a_second_row_doubles_the_static_factors_of_an_inclined_contact():
    for name, axial in [
        ("angular_contact_static_factors", "Y_0"),
        ("static_load_factors", "Y_tan"),
    ]:
        single, double = (rows(name, layout=layout) for layout in ("single row", "double row"))
        pairs = [(one, two) for one, two in zip(single, double, strict=True) if axial in one]
        assert pairs
        for one, two in pairs:
            assert (two["X_0"], two[axial]) == pytest.approx((2 * one["X_0"], 2 * one[axial]))


def test_a_steeper_contact_makes_less_of_the_thrust():
    found = rows("angular_contact_static_factors", layout="single row")
    assert rises(column(found, "alpha"))
    assert rises(column(found, "Y_0")[::-1])


def test_a_thrust_bearing_shares_its_load_among_four_or_five_times_as_many_elements():
    factor = {row["type"]: row["f_0"] for row in rows("static_rating_factors")}
    for thrust, radial in [("thrust ball", "deep groove ball"), ("thrust roller", "radial roller")]:
        assert 3.9 < factor[thrust] / factor[radial] < 5
    assert factor["self-aligning ball"] < factor["deep groove ball"]


def test_harder_duties_ask_for_more():
    lives = [row[end] for row in rows("bearing_lives") for end in ("L_least", "L_greatest")]
    assert never_falls(lives)
    assert rises(column(rows("bearing_service_factors"), "K_S"))
    inner, outer = rows("bearing_rotation_factors")
    assert inner["V"] == inner["V_s"] == outer["V_s"] == 1 < outer["V"]
