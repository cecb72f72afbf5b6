import hashlib

import pytest

from solver.errors import ProblemError, SolverError
from solver.loading import load_problem
from solver.reference import solve
from solver.variants import draw
from tests.samples import WINCH, problem_of

ONE_TO_TEN = {"range": [1, 10], "by": 1}


def test_a_seed_draws_by_the_documented_hash():
    lots = int(hashlib.shake_128(b"7/0").hexdigest(20), 16)
    assert draw(load_problem(WINCH), 7) == {
        "P": 5 + 0.5 * (lots % 41),
        "N": 200 + 20 * (lots // 41 % 36),
        "T": 18 + lots // (41 * 36) % 13,
    }


def test_a_range_gives_every_value_and_clean_decimals():
    problem = problem_of({"y": "x"}, {"x": {"range": [0.1, 0.7], "by": 0.1}})
    drawn = {draw(problem, seed)["x"] for seed in range(200)}
    assert drawn == {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7}


def test_draws_meet_conditions_on_givens_and_steps():
    problem = problem_of({"y": "x^2"}, {"x": ONE_TO_TEN}, require=["x > 2", "y < 30"])
    assert {draw(problem, seed)["x"] for seed in range(100)} == {3, 4, 5}


def test_drawing_gives_up_and_names_the_condition():
    problem = problem_of({"y": "x^2"}, {"x": ONE_TO_TEN}, require=["x > 2", "y > 500"])
    with pytest.raises(ProblemError, match=r"condition 2: .* 1000 tries.*“y > 500” fails"):
        draw(problem, 1)


def test_fixed_givens_override_ranges_and_conditions_and_leave_the_rest():
    given = {"x": ONE_TO_TEN, "z": ONE_TO_TEN, "twice": {"formula": "2 * x"}}
    problem = problem_of({"y": "twice + z"}, given, require=["x < 5"])
    assert draw(problem, 4, {"x": 99}) == {"x": 99, "z": draw(problem, 4)["z"], "twice": 198}


def test_wholly_fixed_givens_need_no_draw():
    problem = problem_of({"y": "x"}, {"x": ONE_TO_TEN}, require=["x > 50"])
    assert draw(problem, 0, {"x": 3}) == {"x": 3}


@pytest.mark.parametrize("fixed", [{"q": 1}, {"x": "ten"}, {"x": True}, {"x": float("nan")}])
def test_unusable_fixed_givens(fixed):
    with pytest.raises(SolverError, match="given"):
        draw(problem_of({"y": "x"}, {"x": ONE_TO_TEN}), 0, fixed)


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("x^2 == 2", [0, 5], 1.4142135624),
        ("x^3 - 2 * x == 5", [2, 3], 2.0945514815),
        ("1 / x == 4", [0, 10], 0.25),
        ("tan(x) - radians(x) == 0.014904384", [1, 80], 20),
        ("x == 3", [3, "2 * 4"], 3),
        ("exp(x) == 1", [-3, 50], 0),
    ],
)
def test_roots(equation, between, root):
    problem = problem_of({"x": {"solve": equation, "between": between}})
    assert solve(problem, {})["x"] == pytest.approx(root, rel=1e-7, abs=1e-11)


@pytest.mark.parametrize("equation", ["x^2 == -1", "1 / (x - 2.123) == 0", "floor(x) == 1.5"])
def test_a_pole_or_a_jump_is_no_root(equation):
    problem = problem_of({"x": {"solve": equation, "between": [0, 5]}})
    with pytest.raises(ProblemError, match=r"step x: .*no root between 0 and 5"):
        solve(problem, {})


@pytest.mark.parametrize(("equation", "root"), [("2 / d == 4", 0.5), ("sqrt(9 - d) == 0.1", 8.99)])
def test_a_root_beside_values_where_the_equation_has_none(equation, root):
    problem = problem_of({"d": {"solve": equation, "between": [0, 1000]}})
    assert solve(problem, {})["d"] == pytest.approx(root)


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("1000 / y == 125 * y^2", [0.5, 50], 2),
        ("y - 7 == 0", [1, 9], 7),
        ("y^3 == -27", [-9, 9], -3),
        ("sin(y) == 0.5", [0, 90], 30),
        ("y + 100 / y == 101", [10, 500], 100),
        ("y + 100 / y == 101", [0.1, 10], 1),
    ],
)
def test_the_root_within_the_bounds(equation, between, root):
    problem = problem_of({"y": {"solve": equation, "between": between}})
    assert solve(problem, {})["y"] == pytest.approx(root, rel=1e-12)
