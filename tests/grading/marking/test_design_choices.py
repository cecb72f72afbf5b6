"""Design choices, on numbers worked with a calculator."""

import pytest

from grading.marking import score
from tests.grading.marking.scripts import mark_winch, marked, verdicts, winch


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
