"""The chain tables, against the geometry and physics behind them."""

from itertools import pairwise

import pytest

from solver.tables import bundled_table


def series(name, fixed, along, column):
    """Each run of sound entries in `column` that share the `fixed` columns, ordered by `along`."""
    table, runs = bundled_table(name), {}
    for index, row in enumerate(table.rows):
        if column in row and (index, column) not in table.doubtful:
            runs.setdefault(tuple(row[key] for key in fixed), []).append((row[along], row[column]))
    assert runs
    return [[entry for _, entry in sorted(run)] for run in runs.values()]


def test_a_chains_number_is_its_pitch_in_sixteenths_of_an_inch():
    smallest, *others = bundled_table("roller_chains").rows
    assert (smallest["chain"], smallest["p"]) == ("05B", 8)
    assert len(others) == 11
    for row in others:
        assert row["p"] == pytest.approx(int(row["chain"][:2]) * 25.4 / 16)


def test_rollers_leave_room_for_teeth_and_strands_leave_room_for_plates():
    for row in bundled_table("roller_chains").rows:
        assert 0.55 < row["d_1"] / row["p"] < 0.7
        assert 1.6 < row["p_1"] / row["b_1"] < 2.05


def test_each_strand_adds_nearly_its_own_strength():
    for row in bundled_table("roller_chains").rows:
        assert 1.7 < row["W_duplex"] / row["W_simple"] < 2.01
        assert 2.49 < row["W_triplex"] / row["W_simple"] < 3.01


@pytest.mark.parametrize(
    ("name", "fixed", "along", "column"),
    [
        ("roller_chains", [], "p", "d_1"),
        ("roller_chains", [], "p", "W_simple"),
        ("chain_safety_factors", ["type", "p_least"], "N", "n"),
        ("chain_power_ratings", ["chain"], "N", "P"),
        ("chain_power_ratings", ["N"], "chain", "P"),
        ("chain_rating_factors", [], "hours", "K_3"),
    ],
)
def test_it_rises(name, fixed, along, column):
    for run in series(name, fixed, along, column):
        assert all(low < high for low, high in pairwise(run))


@pytest.mark.parametrize(
    ("name", "fixed", "along", "column"),
    [
        ("chain_safety_factors", ["type", "N"], "p_least", "n"),
        ("chain_speed_limits", ["type", "p"], "T_least", "N_max"),
    ],
)
def test_it_never_falls(name, fixed, along, column):
    for run in series(name, fixed, along, column):
        assert run == sorted(run)


@pytest.mark.parametrize(
    ("name", "fixed", "along", "column"),
    [
        ("chain_speed_limits", ["type", "T_least"], "p", "N_max"),
        ("sprocket_teeth", ["type"], "ratio", "T"),
    ],
)
def test_it_falls(name, fixed, along, column):
    for run in series(name, fixed, along, column):
        assert all(high > low for high, low in pairwise(run))


def test_only_the_doubtful_rating_breaks_the_law_of_low_speeds():
    table = bundled_table("chain_power_ratings")
    at_100 = {row["chain"]: row["P"] for row in table.rows if row["N"] == 100}
    strays = {
        (index, "P")
        for index, row in enumerate(table.rows)
        if row["N"] <= 700
        and row["P"] != pytest.approx(at_100[row["chain"]] * (row["N"] / 100) ** 0.9, rel=0.04)
    }
    assert strays == set(table.doubtful)


def test_harsher_service_has_the_larger_factor():
    load = {row["load"]: row["K_1"] for row in bundled_table("chain_load_factors").rows}
    oil = {
        row["lubrication"]: row["K_2"] for row in bundled_table("chain_lubrication_factors").rows
    }
    assert 1 == load["constant load"] < load["mild shock"] < load["heavy shock"]
    assert oil["continuous"] < oil["drop"] == 1 < oil["periodic"]
