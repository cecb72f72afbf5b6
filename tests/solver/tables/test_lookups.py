"""Look-ups in formulas. Expected values are read from the tables below by eye."""

import json

import pytest

from grading.marking import mark_script
from solver.errors import Doubtful, ProblemError, Undefined
from solver.fairness import unfairness
from solver.formula.plain import plain_text
from solver.loading import load_problem
from solver.notation import Notation
from solver.reference import solve
from solver.solution import worked_solution
from solver.variants import draw
from solver.verify import findings

TABLES = {
    "bars": {
        "title": "Bars",
        "columns": {
            "code": {"label": "Code"},
            "d": {"label": "Diameter", "unit": "mm"},
            "steel": {"label": "Steel", "across": ["mild", "alloy"]},
            "F_y": {"label": "Yield load", "unit": "kN"},
            "F_u": {"label": "Breaking load", "unit": "kN"},
        },
        "rows": """
            A, 10, 20, 32, 45, 61
            B, 12, 28, 46, -, -
            C, 16, 50, 82, 115, 155
            D, 20, 79, 128, 180?, 245
        """,
    },
    "oils": {
        "title": "Oils",
        "columns": {
            "oil": {"label": "Oil"},
            "t": {"label": "Temperature", "unit": "degC", "across": [40, 50, 60, 80]},
            "Z": {"label": "Viscosity", "unit": "Pa*s", "symbol": "Z"},
        },
        "rows": "light, 0.040, 0.030, 0.020, 0.010\nheavy, 0.2, 0.12, 0.076, 0.5?",
    },
}


def problem_of(steps, given=None, **more):
    head = {"format": 1, "id": "t/t", "title": "T", "statement": "S", "tables": TABLES}
    steps = {name: {"ask": name, **step} for name, step in steps.items()}
    return load_problem(json.dumps({**head, "given": given or {}, "steps": steps, **more}))


def value(formula):
    given = {"x": {"formula": formula}}
    return problem_of({"y": {"formula": "1"}}, given).givens["x"].source({})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("lookup(bars.d, code == 'C')", 16),
        ("lookup(bars.F_u, d == 0.1 * 3 * 40, steel == 'mild')", 46),
        ("lookup(bars.code, steel == 'mild', F_y >= 28)", "B"),
        ("lookup(bars.code, steel == 'mild', F_y > 28)", "C"),
        ("lookup(bars.code, steel == 'alloy', F_u >= 62)", "C"),
        ("lookup(bars.d, steel == 'mild', F_y <= 50)", 16),
        ("lookup(bars.d, steel == 'mild', F_y < 50)", 12),
        ("lookup(bars.d, F_u >= 50)", 10),
        ("lookup(bars.d, d >= 12, steel == 'mild', F_u >= 1)", 12),
        ("lookup(bars.F_y, code in ['A', 'C'], steel == 'mild', d >= 11)", 50),
        ("interpolate(oils.Z, oil == 'light', t == 65)", pytest.approx(0.0175)),
        ("interpolate(oils.Z, oil == 'light', t == 80)", 0.01),
        ("interpolate(oils.Z, oil == 'heavy', t == 60)", 0.076),
        ("interpolate(oils.t, oil == 'light', Z == 0.025)", pytest.approx(55)),
        ("nearest(oils.Z, oil == 'light', t == 69)", 0.02),
        ("nearest(oils.Z, oil == 'light', t == 70)", 0.01),
        ("nearest(oils.Z, oil == 'light', t == 5)", 0.04),
        ("nearest(oils.Z, oil == 'light', t == 500)", 0.01),
        ("bars.d", (10, 12, 16, 20)),
        ("list(bars.code, steel == 'alloy')", ("A", "C", "D")),
        ("next_up(12.5, bars.d)", 16),
        ("2 * lookup(bars.F_u, steel == 'mild', d == lookup(bars.d, code == 'A'))", 64),
    ],
)
def test_a_look_up_finds_its_row(formula, expected):
    assert value(formula) == expected


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("lookup(bars.d, code == 'E')", "no row of bars has code == 'E'"),
        ("lookup(bars.F_u, code == 'B', steel == 'alloy')", "no row"),
        ("lookup(bars.d, steel == 'mild', F_y >= 80)", "no row"),
        ("lookup(bars.d, steel == 'mild', F_y < 20)", "no row"),
        ("lookup(bars.F_u, code == 'A')", "different entries"),
        ("interpolate(oils.Z, t == 45)", "different entries"),
        ("interpolate(oils.Z, oil == 'light', t == 39)", "39 lies outside"),
        ("interpolate(oils.Z, oil == 'light', t == 81)", "81 lies outside"),
    ],
)
def test_a_look_up_never_guesses(formula, cause):
    with pytest.raises(Undefined, match=cause):
        value(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "lookup(bars.F_y, code == 'D', steel == 'alloy')",
        "lookup(bars.code, steel == 'alloy', F_y >= 120)",
        "lookup(bars.code, steel == 'alloy', F_y <= 170)",
        "interpolate(oils.Z, oil == 'heavy', t == 61)",
        "nearest(oils.Z, oil == 'heavy', t == 75)",
        "list(bars.F_y, steel == 'alloy')",
    ],
)
def test_nothing_rests_on_a_doubtful_entry(formula):
    with pytest.raises(Doubtful):
        value(formula)


@pytest.mark.parametrize(
    ("formula", "told"),
    [
        ("lookup(bar.d, code == 'A')", "“bar” is not a table. Did you mean “bars”"),
        ("bars.e", "“e” is not a column of bars, which has code, d, steel"),
        ("lookup(bars.d, size == 1)", "“size” is not a column"),
        ("lookup(bars.d)", "lookup takes a table's column and then tests"),
        ("lookup(3, code == 'A')", "lookup takes a table's column"),
        ("lookup(bars.d, 10 <= d <= 12)", "A test has a column's name on the left"),
        ("lookup(bars.d, code == 3)", "column code: Each side of “==” must be a word"),
        ("lookup(bars.d, code >= 'A')", "must be a number"),
        ("interpolate(oils.Z, t == 45, oil == 'light')", "last test of interpolate"),
        ("interpolate(bars.code, d == 11)", "cannot be interpolated"),
    ],
)
def test_a_faulty_look_up_is_refused_on_loading(formula, told):
    with pytest.raises(ProblemError, match=told):
        value(formula)


def test_a_look_up_reads_back_as_it_was_written():
    text = "2 * lookup(bars.F_u, steel == 'mild', d >= next_up(3 + 8, bars.d))"
    assert plain_text(problem_of({"y": {"formula": text}}).steps["y"].rule.tree) == text


def test_a_given_is_drawn_from_a_column():
    given = {"code": {"one_of": "list(bars.code, steel == 'alloy')"}}
    problem = problem_of({"d": {"formula": "lookup(bars.d, code == code)"}}, given)
    assert {draw(problem, seed)["code"] for seed in range(40)} == {"A", "C", "D"}


@pytest.mark.parametrize("text", ["3", "list(bars.code, d >= x)", "list(bars.d, d > 99)"])
def test_a_given_cannot_be_drawn_from_what_is_no_fixed_list(text):
    with pytest.raises(ProblemError, match="given row"):
        problem_of({"y": {"formula": "1"}}, {"x": {"value": 1}, "row": {"one_of": text}})


BAR = {
    "F": {"formula": "1.5 * W", "unit": "kN"},
    "d": {
        "accept": "d in bars.d and F <= lookup(bars.F_y, steel == 'mild', d == d) <= 3 * F",
        "unit": "mm",
        "tolerance": "exact",
    },
    "F_u": {
        "formula": "lookup(bars.F_u, steel == 'mild', d == d)",
        "unit": "kN",
        "tolerance": "exact",
    },
    "n": {"formula": "F_u / W"},
}
LOAD = {"W": {"unit": "kN", "range": [8, 50], "by": 0.01}}


def verdicts(problem, givens, **typed):
    marks = mark_script(problem, givens, {name: str(text) for name, text in typed.items()})
    return [(marks[name].verdict, marks[name].diagnosis) for name in typed]


@pytest.mark.parametrize(("load", "model"), [(8, 10), (15, 12), (30, 16), (50, 20)])
def test_the_model_choice_is_the_first_sound_one(load, model):
    assert solve(problem_of(BAR, LOAD), {"W": float(load)})["d"] == model


def test_the_first_sound_option_is_in_the_authors_order():
    step = {"options": ["D", "C", "B"], "accept": "lookup(bars.d, code == bar) <= x"}
    assert solve(problem_of({"bar": step}, {"x": {"value": 17}}), {"x": 17.0})["bar"] == "C"


def test_a_choice_with_no_formula_needs_a_list():
    with pytest.raises(ProblemError, match="list the choices"):
        problem_of({"d": {"accept": "d > 3"}})


def test_any_sound_row_is_followed_through():
    found = verdicts(problem_of(BAR, LOAD), {"W": 15.0}, d=16, F_u=82, n=5.47)
    assert [verdict for verdict, _ in found] == ["correct"] * 3


def test_a_skipped_choice_is_found_from_the_entry_read():
    found = verdicts(problem_of(BAR, LOAD), {"W": 15.0}, F_u=82, n=5.47)
    assert [verdict for verdict, _ in found] == ["correct"] * 2


def test_an_unsound_row_costs_one_step_and_is_told_why():
    found = verdicts(problem_of(BAR, LOAD), {"W": 15.0}, d=10, F_u=32, n=2.13)
    assert found[0] == ("wrong", "too-small")
    assert [verdict for verdict, _ in found[1:]] == ["carried"] * 2


@pytest.mark.parametrize(
    ("entry", "slip"), [(128, "neighbouring-row"), (50, "other-column"), (155, "other-column")]
)
def test_a_misread_table_is_named_and_carried(entry, slip):
    found = verdicts(problem_of(BAR, LOAD), {"W": 15.0}, d=16, F_u=entry, n=entry / 15)
    assert found[1] == ("wrong", slip)
    assert found[2][0] == "carried"


@pytest.mark.parametrize(("chosen", "told"), [(1, "too-small"), (2, "too-small"), (6, "too-large")])
def test_a_catalogue_whose_ratings_dip_still_says_which_way_to_go(chosen, told):
    columns = {"n": {"label": "Number"}, "C": {"label": "Rating"}}
    table = {"title": "T", "columns": columns, "rows": "1, 9\n2, 8\n3, 20\n4, 24\n5, 45\n6, 41"}
    step = {"accept": "n in t.n and 18 <= lookup(t.C, n == n) <= 30", "tolerance": "exact"}
    assert verdicts(problem_of({"n": step}, tables={"t": table}), {}, n=chosen) == [("wrong", told)]


def test_a_condition_that_names_a_choice_turns_down_draws_with_no_sound_one():
    heavy = {"W": {"unit": "kN", "range": [8, 70], "by": 0.01}}
    assert "none of the listed choices" in str(findings(problem_of(BAR, heavy), 200)[0])
    assert findings(problem_of(BAR, heavy, require=["d > 0"]), 200) == []


def oil_problem(function, **step):
    return problem_of(
        {
            "t": {"formula": "t_a + 1.3 * rise", "unit": "degC"},
            "Z": {"formula": f"{function}(oils.Z, oil == 'light', t == t)", "unit": "Pa*s", **step},
        },
        {"t_a": {"unit": "degC", "value": 20}, "rise": {"unit": "delta_degC", "value": 20}},
    )


@pytest.mark.parametrize(("function", "typed"), [("interpolate", 0.03), ("nearest", 0.034)])
def test_the_other_way_of_reading_is_named(function, typed):
    found = verdicts(oil_problem(function), {"t_a": 20.0, "rise": 20.0}, t=46, Z=typed)
    assert found[1] == ("wrong", "interpolation")


@pytest.mark.parametrize(
    ("typed", "verdict"), [(0.03, "correct"), (0.034, "correct"), (0.04, "wrong"), (0.029, "wrong")]
)
def test_a_problem_can_accept_both_ways_of_reading(typed, verdict):
    both = "[interpolate(oils.Z, oil == 'light', t == t), nearest(oils.Z, oil == 'light', t == t)]"
    problem = oil_problem("interpolate", accept=f"0.99 * min({both}) <= Z <= 1.01 * max({both})")
    assert verdicts(problem, {"t_a": 20.0, "rise": 20.0}, Z=typed)[0][0] == verdict


@pytest.mark.parametrize(
    ("function", "t_a", "rise", "is_unfair"),
    [
        ("nearest", 20, 20.1, False),
        ("nearest", 20, 19.3, True),
        ("nearest", 19, 20, True),
        ("interpolate", 20, 19.3, False),
        ("interpolate", 20, 15.4, True),
    ],
)
def test_rounding_may_not_decide_the_row(function, t_a, rise, is_unfair):
    problem = oil_problem(function)
    values = solve(problem, {"t_a": float(t_a), "rise": float(rise)})
    assert bool(unfairness(problem, values)) is is_unfair


def test_a_load_at_the_edge_of_a_rating_is_unfair():
    problem = problem_of(BAR, LOAD)
    assert unfairness(problem, solve(problem, {"W": 18.67}))
    assert not unfairness(problem, solve(problem, {"W": 18.01}))


def test_the_solution_shows_the_rows_that_it_interpolates_between():
    problem = oil_problem("interpolate")
    values = solve(problem, {"t_a": 20.0, "rise": 20.0})
    _, step = worked_solution(problem, values, Notation())
    lines, (reading,) = step.lines, step.readings
    assert reading.replace("\N{NO-BREAK SPACE}", " ") == (
        "Oils, between rows: where “Oil” is light and “Temperature” is 46 °C, "
        "“Viscosity” is 0.034 Pa·s."
    )
    assert r"\frac{46 - 40}{50 - 40} \times \left(0.03 - 0.04\right)" in lines[-2]
    assert "0.034" in lines[-1]


def test_a_sound_problem_with_tables_has_no_findings():
    assert findings(problem_of(BAR, LOAD), 200) == []


@pytest.mark.parametrize(
    ("step", "told"),
    [
        ({"formula": "lookup(bars.d, steel == 'mild', F_y >= W)", "unit": "kN"}, "is a length"),
        ({"formula": "lookup(bars.F_y, steel == 'mild', d >= W / 3)"}, "column d is a length"),
        ({"formula": "lookup(bars.d, F_u >= V)", "unit": "mm"}, "F_u is in kN, but “V” is in N"),
        ({"formula": "lookup(bars.d, F_u >= 2 * V)", "unit": "mm"}, "lack a factor"),
        ({"formula": "lookup(bars.F_u, F_u >= W)", "unit": "N"}, "lack a factor"),
        ({"formula": "lookup(bars.d, steel == 'alloy', F_y >= 3 * W)", "unit": "mm"}, "doubtful"),
        (
            {"accept": "y in bars.d and lookup(bars.F_y, steel == 'alloy', d == y) >= W"},
            "a doubtful entry of a table decides whether 20 is sound",
        ),
    ],
)
def test_verify_holds_look_ups_to_their_columns(step, told):
    problem = problem_of({"y": step}, LOAD | {"V": {"unit": "N", "value": 40}})
    assert any(told in str(finding) for finding in findings(problem, 200))


def test_a_problem_knows_the_tables_that_its_steps_read():
    steps = {"m": {"formula": "next_up(3.2, gear_modules.m)"}}
    problem = problem_of(steps, {"x": {"formula": "min(ball_bearings.d)"}})
    assert set(problem.tables) == {"bars", "oils", "gear_modules"}


def test_a_student_whose_slip_leads_to_a_doubtful_entry_reads_it_as_printed():
    steps = {
        "d": {"formula": "2 * x", "tolerance": "exact"},
        "F": {"formula": "lookup(bars.F_y, steel == 'alloy', d == d)", "tolerance": "exact"},
    }
    problem = problem_of(steps, {"x": {"value": 8}})
    assert verdicts(problem, {"x": 8.0}, d=20, F=180)[1][0] == "carried"
    with pytest.raises(ProblemError, match="doubtful"):
        solve(problem, {"x": 10.0})


@pytest.mark.parametrize(
    ("typed", "last"),
    [({"z": 0, "w": 0}, "wrong"), ({"z": 0}, "wrong"), ({"w": 7}, "carried")],
)
def test_a_zero_from_the_next_row_carries_only_into_real_work(typed, last):
    columns = {"x": {"label": "X"}, "y": {"label": "Y"}}
    table = {"title": "T", "columns": columns, "rows": "10, 0\n20, 5\n30, 9"}
    formulas = {"y": "lookup(t.y, x >= a)", "z": "y * a", "w": "3 * y + 7"}
    steps = {name: {"formula": formula} for name, formula in formulas.items()}
    problem = problem_of(steps, {"a": {"value": 15}}, tables={"t": table})
    assert verdicts(problem, {"a": 15.0}, y=0, **typed)[-1][0] == last


def test_a_ratio_may_be_rounded_before_it_is_interpolated():
    columns = {"x": {"label": "X"}, "y": {"label": "Y"}}
    table = {"title": "T", "columns": columns, "rows": "1, 10\n1.1, 30"}
    steps = {"y": {"formula": "interpolate(t.y, x == a / 1000)"}}
    problem = problem_of(steps, {"a": {"value": 1022}}, tables={"t": table})
    assert [verdicts(problem, {"a": 1022.0}, y=y)[0][0] for y in (14, 14.2)] == ["correct", "wrong"]


@pytest.mark.parametrize("unit", [{}, {"unit": "m"}, {"unit": "kN"}])
def test_a_given_drawn_from_a_column_has_the_columns_unit(unit):
    with pytest.raises(ProblemError, match="The column is in mm"):
        problem_of({"y": {"formula": "d"}}, {"d": {"one_of": "bars.d", **unit}})
