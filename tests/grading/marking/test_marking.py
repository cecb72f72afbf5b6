"""Each rule of docs/marking.md, on numbers worked with a calculator."""

import re

import pytest

from grading.marking import Policy, mark_script, score
from tests.grading.marking.scripts import mark_winch, marked, verdicts, winch
from tests.samples import WINCH_ANSWERS, WINCH_GIVENS, problem_of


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
