"""Follow-through must be earned, and an honest slip must earn it."""

import pytest

from grading.marking import mark_script, score
from tests.grading.marking.scripts import marked, winch
from tests.samples import WINCH_GIVENS, problem_of


class TestFarming:
    factor = {"v": "4.02", "C": "3 / (3 + v)"}

    def test_zeros_carry_nothing(self):
        assert score(winch, mark_script(winch, WINCH_GIVENS, dict.fromkeys(winch.asked, "0"))) == 0
        assert marked(self.factor, v="0", C="1") == "wrong wrong"

    def test_ones_carry_nothing(self):
        steps = {"a": "3", "b": "5", "c": "a * b", "d": "(c / a)^3"}
        assert marked(steps, a="1", b="1", c="1", d="1") == "wrong wrong wrong wrong"

    def test_equal_terms_do_not_cancel_for_free(self):
        assert marked({"a": "3", "b": "5", "c": "b - a"}, a="7", b="7", c="0").endswith("wrong")

    @pytest.mark.parametrize("v", ["1e-9", "0.001", "0.01", "4.02e-9"])
    def test_a_formula_that_flattens_out(self, v):
        assert marked(self.factor, v=v, C="1") == "wrong wrong"

    def test_a_formula_with_cases_is_guarded_in_the_case_taken(self):
        steps = {"v": "8", "C": "3 / (3 + v) if v < 12.5 else 0.1"}
        assert marked(steps, v="1e-9", C="1") == "wrong wrong"
        assert marked(steps, v="13", C="0.1") == "wrong carried"

    def test_a_one_or_a_repeat_that_comes_by_chance_still_carries(self):
        assert marked({"s": "100", "n": "200 / s"}, s="200", n="1") == "wrong carried"
        steps = {"a": "134", "b": "43", "c": "sqrt(a^2 - a * b + b^2)"}
        assert marked(steps, a="134", b="134", c="134") == "correct wrong carried"

    def test_one_number_in_every_box_carries_nothing(self):
        steps = {"a": "30", "b": "50", "c": "max(a, b) + 0", "d": "a * b / 1000"}
        assert marked(steps, a="21", b="21", c="21", d="21") == "wrong wrong wrong wrong"

    @pytest.mark.parametrize(
        "step", ["ceil(a)", "a + 2", {"formula": "a", "accept": "a <= b <= 1.3 * a"}]
    )
    def test_an_absurd_value_that_is_only_repeated(self, step):
        assert marked({"a": "231.4", "b": step}, a="7e11", b="7e11") == "wrong wrong"

    def test_a_slip_that_two_causes_fit_is_honest_all_the_same(self):
        steps, given = {"v": "k * 4.02", "C": "3 / (3 + v / 1000)"}, {"k": 1000}
        assert marked(steps, given, v="4.02", C="0.999") == "wrong carried"

    def test_copying_a_given_down_to_zero(self):
        given = {"T": {"value": 2000, "unit": "N"}, "th": {"value": 150, "unit": "deg"}}
        steps = {"r": "exp(0.15 * radians(th))", "S": "T / r", "F": "T - S", "P": "F * 10"}
        assert marked(steps, given, r="1", S="2000", F="0", P="0").endswith("wrong wrong")
        assert marked(steps, given, S="2000", F="0", P="0") == "blank wrong wrong wrong"

    @pytest.mark.parametrize(
        ("a", "verdict"),
        [("-5", "wrong"), ("7e-9", "wrong"), ("3.14", "carried"), ("0.0314", "carried")],
    )
    @pytest.mark.parametrize(
        ("step", "answer"),
        [
            ("next_up(a, [16, 25, 40])", "16"),
            ({"formula": "40", "accept": "b >= a"}, "16"),
            ({"formula": "'safe' if a < 20 else 'unsafe'", "options": ["safe", "unsafe"]}, "safe"),
        ],
    )
    def test_junk_that_makes_a_size_or_a_verdict_certain(self, step, answer, a, verdict):
        assert marked({"a": "31.4", "b": step}, a=a, b=answer) == f"wrong {verdict}"

    def test_a_zero_read_from_the_wrong_row_of_a_table_carries(self):
        steps = {"r": "0.4", "Y": "0 if r <= 0.3 else 1.8", "W": "5 + 2 * Y"}
        assert marked(steps, r="0.4", Y="0", W="5") == "correct wrong carried"

    def test_a_refusal_to_carry_says_so(self):
        mark = mark_script(problem_of(self.factor), {}, {"v": "1e-9", "C": "1"})["C"]
        assert "step 1 leaves nothing to work out" in mark.feedback

    def test_millimetres_a_minute_still_carry(self):
        assert marked({"v": "4.19", "W": "5 + 90 / v"}, v="251400", W="5") == "wrong carried"

    def test_a_term_that_vanishes_and_leaves_work_to_do(self):
        steps = {"a": "12.3", "b": "5.7", "c": "(a + b) / 7.38"}
        assert marked(steps, a="0.008", b="5.7", c="0.773") == "wrong correct carried"

    def test_a_swamped_sum(self):
        assert marked({"a": "53", "b": "a + 40"}, a="1e9", b="1e9") == "wrong wrong"

    def test_an_undefined_formula(self):
        assert marked({"a": "4", "b": "sqrt(a)"}, a="-9", b="3") == "wrong wrong"

    @pytest.mark.parametrize("v", [40.2, 241.2, 4020, 0.402, 0.067, 0.00402])
    def test_honest_slips_of_scale_still_carry(self, v):
        assert marked(self.factor, v=str(v), C=f"{3 / (3 + v):.3g}") == "wrong carried"

    def test_an_honest_slip_carries_even_where_it_swamps(self):
        steps = {"M": "168", "T": "sqrt(M^2 + 119^2)"}
        assert marked(steps, M="168000", T="168000") == "wrong carried"

    def test_a_slip_of_about_ten_carries_even_where_it_swamps(self):
        assert marked({"M": "168", "T": "sqrt(M^2 + 119^2)"}, M="1604", T="1610") == "wrong carried"

    def test_a_root_beyond_the_bounds_still_carries(self):
        steps = {"a": "8", "x": {"solve": "x^3 == a", "between": [1, 5]}}
        assert marked(steps, a="8000", x="20") == "wrong carried"

    def test_of_two_roots_beyond_the_bounds_the_nearer_carries(self):
        steps = {"a": "12", "x": {"solve": "x + 1 / x == a", "between": [5, 20]}}
        assert marked(steps, a="31", x="30.97") == "wrong carried"
