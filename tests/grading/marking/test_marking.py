"""Each rule of docs/marking.md, on numbers worked with a calculator."""

import re

import pytest

from grading.marking import Policy, mark_script, score
from solver.loading import load_problem
from solver.variants import draw
from tests.samples import WINCH, WINCH_ANSWERS, WINCH_GIVENS, problem_of

winch = load_problem(WINCH)


def mark_winch(**changes):
    return mark_script(winch, WINCH_GIVENS, WINCH_ANSWERS | changes)


def verdicts(marks):
    return " ".join(mark.verdict for mark in marks.values())


def marked(steps, given=None, **answers):
    problem = problem_of(steps, given)
    return verdicts(mark_script(problem, draw(problem, 0), answers))


def test_three_figure_work_gets_full_marks():
    assert score(winch, mark_winch()) == 1


def test_one_slip_costs_one_step():
    marks = mark_winch(v="4.1", W="4878", R="1775")
    assert verdicts(marks) == "correct correct correct wrong carried carried"
    assert score(winch, marks) == pytest.approx(5 / 6)
    assert marks["R"].feedback == "This follows correctly from your answer to step 4."


def test_a_slip_carries_through_a_skipped_step():
    assert verdicts(mark_winch(v="4.1", W="", R="1775")).endswith("wrong blank carried")


def test_a_second_slip_costs_a_second_step():
    assert verdicts(mark_winch(v="4.1", W="4000", R="1456")).endswith("wrong wrong carried")


def test_a_miscopied_step_is_lost_alone():
    assert verdicts(mark_winch(v="3.53")).endswith("wrong correct correct")


def test_a_step_miscopied_after_a_slip_is_lost_alone():
    assert verdicts(mark_winch(v="4.1", W="4788", R="1775")).endswith("wrong wrong carried")


def test_a_wrong_answer_is_carried_on_with_or_miscopied_but_not_both():
    steps = {"v": "4", "W": "1200 / v", "P": "W * v + 50"}
    assert marked(steps, v="5", W="240", P="1010") == "wrong carried wrong"


def test_a_student_who_notices_their_slip_may_go_back_to_the_right_value():
    steps = {"a": "3.0147", "b": "a / 3", "c": "b^3"}
    assert marked(steps, a="4", b="1.33", c="1.00") == "wrong carried correct"


def test_an_unreadable_step_names_the_cause_and_later_steps_are_marked():
    marks = mark_winch(v="3.35 m")
    assert verdicts(marks).endswith("unreadable correct correct")
    assert marks["v"].value is None
    assert "a length" in marks["v"].feedback


def test_an_assignment_may_lower_carried_credit():
    answers = WINCH_ANSWERS | {"W": "5000", "R": "1820"}
    marks = mark_script(winch, WINCH_GIVENS, answers, Policy(carried_credit=0.5))
    assert score(winch, marks) == pytest.approx(4.5 / 6)


def test_points_weigh_the_steps():
    problem = problem_of({"a": {"formula": "5", "points": 3}, "b": "7"})
    assert score(problem, mark_script(problem, {}, {"a": "5"})) == 0.75


class TestRounding:
    cube = {"a": "1.0049", "b": "a^3"}
    difference = {"a": "104.4", "b": "99.56", "c": "a - b"}

    @pytest.mark.parametrize("b", ["1.00", "1.01", "1.0148"])
    @pytest.mark.parametrize("a", ["1.00", ""])
    def test_rounded_or_unrounded_shown_or_skipped(self, a, b):
        assert marked(self.cube, a=a, b=b).endswith("correct")

    @pytest.mark.parametrize("c", ["4.84", "4.4", "4.8", "4.44"])
    def test_each_way_of_carrying_into_a_difference(self, c):
        assert marked(self.difference, a="104", b="99.6", c=c) == "correct correct correct"

    @pytest.mark.parametrize("c", ["4.6", "4.2", "5.1"])
    def test_typed_inputs_keep_the_band_tight(self, c):
        assert marked(self.difference, a="104", b="99.6", c=c) == "correct correct wrong"

    def test_rounding_that_was_not_done_excuses_nothing(self):
        assert marked(self.difference, a="104.4", b="99.56", c="4.4").endswith("wrong")

    @pytest.mark.parametrize(("c", "verdict"), [("4.4", "correct"), ("4.3", "wrong")])
    def test_skipped_inputs_widen_it_by_their_rounding_alone(self, c, verdict):
        assert marked(self.difference, c=c) == f"blank blank {verdict}"

    def test_a_wrong_value_may_be_carried_unrounded(self):
        steps = {"a": "3", "b": "a^4"}
        assert marked(steps, a="10.0", b=f"{10.049**4:.0f}") == "wrong carried"

    @pytest.mark.parametrize(
        ("c", "verdict"), [("6", "carried"), ("5.6", "carried"), ("6.4", "wrong")]
    )
    def test_a_named_slip_hides_only_its_own_figures(self, c, verdict):
        steps, given = {"a": "x / 10", "c": "a - 98"}, {"x": 103.6}
        assert marked(steps, given, a="104", c=c) == f"wrong {verdict}"

    def test_drift_within_tolerance_stays_correct(self):
        assert marked({"a": "200", "b": "a^3"}, a="201.8", b="8218000") == "correct correct"

    def test_three_figures_in_another_unit(self):
        steps = {"a": {"formula": "25.5", "unit": "mm", "tolerance": 0.01}}
        assert marked(steps, a="1.00 in") == "correct"

    def test_an_exact_step_is_exact(self):
        assert marked({"a": {"formula": "1234", "tolerance": "exact"}}, a="1230") == "wrong"

    def test_nothing_between_two_sizes_passes(self):
        steps = {"a": "8.002", "b": "next_up(a, [8, 10])"}
        found = [marked(steps, b=b) for b in ("8", "9", "10")]
        assert found == ["blank correct", "blank wrong", "blank correct"]

    def test_a_zero_reference(self):
        assert marked({"a": "0.1 + 0.2 - 0.3", "b": "a + 4"}, a="0", b="4") == "correct correct"

    @pytest.mark.parametrize(("z", "verdict"), [("-1.4e-14", "correct"), ("0.001", "wrong")])
    def test_a_calculator_may_leave_a_speck_for_zero(self, z, verdict):
        assert marked({"z": "x - x"}, {"x": 84.3}, z=z) == verdict

    def test_many_inputs_all_wrong_still_carry(self):
        steps = {f"a{n}": str(n) for n in range(1, 11)}
        steps["total"] = " + ".join(steps)
        answers = {f"a{n}": str(n * 1.5) for n in range(1, 11)}
        assert marked(steps, **answers, total="82.5").endswith("wrong carried")


class TestRoundingFarBack:
    count = {
        "x": "7 / 3",
        "y": "x * 1.13",
        "z": "y * 410",
        "n": {"formula": "ceil(z)", "tolerance": "exact"},
    }
    terms = {f"s{n}": f"{10.34 + n if n % 2 else 20.16 + n}" for n in range(8)}
    terms["t"] = "s0 - s1 + s2 - s3 + s4 - s5 + s6 - s7 - 35"

    # Unrounded, z is 1081.03. With 2.33 it is 1079.5, and with 2.63 it is 1078.3.
    @pytest.mark.parametrize("n", ["1079", "1080", "1082"])
    def test_a_count_may_be_any_that_rounding_reaches(self, n):
        assert marked(self.count, n=n).endswith("correct")

    @pytest.mark.parametrize("n", ["1070", "1080.5", "1090"])
    def test_but_no_other(self, n):
        assert marked(self.count, n=n).endswith("wrong")

    # Each of the eight roundings adds 0.04 to the true 0.28.
    @pytest.mark.parametrize(("t", "verdict"), [("0.6", "correct"), ("0.64", "wrong")])
    def test_eight_skipped_inputs(self, t, verdict):
        assert marked(self.terms, t=t).endswith(verdict)

    def test_eight_typed_inputs_half_of_them_carried_rounded(self):
        typed = {f"s{n}": f"{10.3 + n if n % 2 else 20.2 + n:.1f}" for n in range(8)}
        assert marked(self.terms, **typed, t="0.44").endswith("correct")


class TestDesignChoices:
    seven = {"m": "7", "D": "140", "v": "2.93", "W": "6820", "R": "2480"}

    def test_any_sound_choice_becomes_the_reference(self):
        assert score(winch, mark_winch(**self.seven)) == 1

    def test_what_follows_only_from_the_model_choice_is_wrong(self):
        assert mark_winch(m="7")["D"].verdict == "wrong"
        assert verdicts(mark_winch(m="7", D="", v="", W="")).endswith("wrong")

    @pytest.mark.parametrize("m", ["6", "7.5", "10"])
    def test_an_unsound_choice_is_wrong_and_carries(self, m):
        marks = mark_winch(m=m, D=f"{m}*20")
        assert (marks["m"].verdict, marks["D"].verdict) == ("wrong", "carried")

    def test_a_choice_that_suits_an_earlier_slip_is_carried(self):
        assert verdicts(mark_winch(m_min="4.4", m="5", D="100")).startswith("wrong carried carried")

    def test_a_skipped_choice_is_found_from_the_later_work(self):
        marks = mark_winch(**self.seven | {"m": "", "D": ""})
        assert verdicts(marks) == "correct blank blank correct correct correct"

    def test_a_miscopied_choice_is_lost_alone(self):
        assert score(winch, mark_winch(**self.seven | {"m": "77"})) == pytest.approx(5 / 6)

    def test_a_choice_from_a_range_with_its_point_slipped_is_lost_alone(self):
        steps = {"d": {"formula": "40", "accept": "40 <= d <= 52"}, "area": "d^2"}
        assert marked(steps, d="450", area="2025") == "wrong correct"
        assert marked(steps, d="30", area="2025") == "wrong wrong"

    def test_a_skipped_choice_that_is_sound_anyway_owes_nothing_to_a_slip(self):
        choice = {"formula": "next_up(a, [5, 6])", "accept": "m in [5, 6] and m >= a"}
        steps = {"a": "4.5", "m": choice, "D": "20 * m"}
        assert marked(steps, a="5.4", D="120") == "wrong blank correct"

    @pytest.mark.parametrize(
        ("area", "edge", "expected"),
        [
            ("2025", "180", "correct correct"),
            ("2025", "200", "correct wrong"),
            ("1590", "160", "correct correct"),
            ("1444", "152", "wrong wrong"),
        ],
    )
    def test_a_skipped_choice_from_a_range_is_found_too(self, area, edge, expected):
        steps = {"d": {"formula": "42", "accept": "40 <= d <= 52"}, "area": "d^2", "edge": "4 * d"}
        assert marked(steps, area=area, edge=edge) == f"blank {expected}"

    def test_an_unsound_choice_that_was_carried_on_is_no_miscopy(self):
        # 6820 would follow from the sound choice of 7.
        marks = mark_winch(m="6", D="120", v="2.51", W="6820", R="")
        assert verdicts(marks) == "correct wrong carried carried wrong blank"

    def test_a_skipped_choice_must_still_be_sound(self):
        assert mark_winch(m="", D="120")["D"].verdict == "wrong"

    def test_two_skipped_choices_that_explain_an_answer_only_together(self):
        m, k = (
            {"formula": "4", "accept": "m in [4, 5]"},
            {"formula": "10", "accept": "k in [10, 12]"},
        )
        assert marked({"m": m, "k": k, "b": "k * m"}, b="60") == "blank blank correct"
        assert marked({"m": m, "k": k, "b": "k * m"}, b="55") == "blank blank wrong"

    def test_a_skipped_choice_behind_one_that_is_shown(self):
        steps = {
            "C": {"formula": "6", "accept": "5 <= C <= 10"},
            "d": {"formula": "C", "accept": "C <= d <= 1.1 * C"},
            "D": "C * d",
        }
        assert marked(steps, d="9.5") == "blank correct blank"
        assert marked(steps, d="9.5", D="85.5") == "blank correct correct"
        assert marked(steps, d="12") == "blank wrong blank"

    def test_a_skipped_choice_is_one_choice(self):
        steps = {"m": {"formula": "2", "accept": "m in [2, 3]"}, "a": "10 * m", "b": "7 * m"}
        assert marked(steps, a="20", b="21") == "blank correct wrong"

    def test_a_choice_in_another_unit(self):
        assert mark_winch(m="0.007 m")["m"].verdict == "correct"

    def test_a_rounded_choice_at_its_limit(self):
        steps = {"b": {"formula": "30", "accept": "b >= 23.74"}}
        assert [marked(steps, b=b) for b in ("23.7", "23.6")] == ["correct", "wrong"]


class TestPicks:
    steps = {
        "a": "12",
        "weaker": {"formula": "'pinion' if a < 10 else 'gear'", "options": ["pinion", "gear"]},
        "s": "a if weaker == 'pinion' else 10",
    }

    def test_in_any_case(self):
        assert marked(self.steps, weaker=" Gear ") == "blank correct blank"

    def test_follows_a_slip(self):
        assert marked(self.steps, a="8", weaker="pinion", s="8") == "wrong carried carried"

    def test_a_wrong_pick_carries(self):
        assert marked(self.steps, a="12", weaker="pinion", s="12") == "correct wrong carried"

    def test_another_word_is_unreadable(self):
        assert marked(self.steps, weaker="rack") == "blank unreadable blank"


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


class TestFeedback:
    @pytest.mark.parametrize("changes", [{"R": "2041"}, {"W": "5000", "R": "1710"}])
    def test_the_authors_mistake_is_found_on_any_line(self, changes):
        mark = mark_winch(**changes)["R"]
        assert (mark.feedback, mark.diagnosis) == ("Take the tangent.", "mistake-1")

    @pytest.mark.parametrize(
        ("v", "diagnosis"),
        [("3350", "power-of-ten"), ("201", "sixty"), ("-3.35", "sign"), ("4.1", "")],
    )
    def test_slips_of_scale(self, v, diagnosis):
        mark = mark_winch(v=v)["v"]
        assert mark.diagnosis == diagnosis
        assert mark.feedback
        assert re.findall(r"\d+", mark.feedback) == (["60"] if diagnosis == "sixty" else [])
