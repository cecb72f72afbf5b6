"""Tries, drafts and checks. The winch has six steps of one point, and three tries at each."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.utils import timezone

from courses.errors import Refused
from grading import answering
from grading.marking import Policy
from grading.marking.tries import after_check
from grading.models import Attempt
from tests.factories import (
    DAY,
    Api,
    attempt_of,
    change,
    homework,
    pass_due_date,
    refusal,
    stored_problem,
)
from tests.samples import WINCH_ANSWERS, WINCH_SLIP


def test_one_slip_costs_one_step(api):
    assert api.check(WINCH_SLIP).json()["points"] == 5
    assert list(api.verdicts().values()) == ["correct"] * 3 + ["wrong", "carried", "carried"]


def test_an_assignment_may_lower_follow_through_credit(api, assignment):
    change(assignment, carried_percent=25)
    assert api.check(WINCH_SLIP).json()["points"] == 3.5


def test_the_order_of_checking_does_not_matter(api):
    for name in reversed(WINCH_SLIP):
        api.check({name: WINCH_SLIP[name]})
    assert api.read()["points"] == 5
    assert {step["tries_used"] for step in api.steps().values()} == {1}


def test_mending_a_slip_keeps_the_credit_of_what_followed_it(api):
    api.check(WINCH_SLIP)
    assert api.check({"v": "3.35"}).json()["points"] == 6
    assert "keeps its credit" in api.steps()["W"]["feedback"]


def test_a_changed_answer_is_marked_afresh(api):
    api.check(WINCH_ANSWERS)
    assert api.check({"R": "999"}).json()["points"] == 5


def test_tries_run_out_and_a_refused_check_counts_for_nothing(api):
    for wrong in "123":
        api.check({"v": wrong})
    assert refusal(api.check({"D": "160", "v": "3.35"})) == (409, "no_tries_left")
    steps = api.steps()
    assert (steps["v"]["answer"], steps["v"]["tries_left"]) == ("3", 0)
    assert steps["D"]["tries_used"] == 0
    assert api.check({"D": "160", "v": "3"}).status_code == 200


def test_lowering_the_tries_does_not_block_the_other_steps(api, assignment):
    for wrong in "12":
        api.check({"v": wrong})
    change(assignment, tries=1)
    assert api.check({"v": "2", "D": "160"}).json()["points"] == 1


@pytest.mark.parametrize("again", ["3.35", "3.350 m/s", "335 cm/s", "", "3.35 kg", "9^9^9^9"])
def test_the_same_value_a_blank_or_nonsense_uses_no_try_and_displaces_nothing(api, again):
    api.check({"v": "3.35"})
    api.check({"v": again})
    step = api.steps()["v"]
    assert (step["answer"], step["verdict"], step["tries_used"]) == ("3.35", "correct", 1)
    assert step["box"]["text"] == again


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("3 kg", "a mass"), ("1" * 5000, "500 characters"), ("3\0", "\ufffd"), ("\ud83d", "\ufffd")],
    ids=["unit", "long", "nul", "surrogate"],
)
def test_an_unreadable_answer_is_told_why(api, typed, cause):
    api.check({"v": typed, "W": "5970"})
    steps = api.steps()
    assert (steps["v"]["verdict"], steps["v"]["tries_left"]) == ("unreadable", 3)
    assert cause in steps["v"]["feedback"]
    assert steps["W"]["verdict"] == "correct"


def test_a_pick_cannot_be_won_by_trying_each_option(course, student, client_of):
    version = stored_problem({"side": {"formula": "'left'", "options": ["left", "right"]}})
    api = Api(client_of(student), attempt_of(homework(course, version), student))
    api.check({"side": "right"})
    assert refusal(api.check({"side": "left"})) == (409, "no_tries_left")


def test_a_stale_tab_cannot_replace_a_newer_answer(api):
    api.check({"v": "9"}, after=0)
    api.check({"v": "3.35"}, after=1)
    assert refusal(api.check({"v": "9"}, after=1)) == (409, "out_of_date")
    assert api.steps()["v"]["box"]["text"] == "3.35"


def test_sending_a_check_twice_is_sending_it_once(api, attempt):
    first, second = (api.check(WINCH_SLIP, after=0).json() for _ in range(2))
    assert first["last_submission"] == second["last_submission"] == 1
    assert attempt.submissions.get().answers == WINCH_SLIP


def test_a_draft_is_read_and_kept_but_not_marked(api):
    assert api.type("v", "201 m/min").json()["read_as"] == "3.35\xa0m/s"
    step = api.steps()["v"]
    assert (step["box"]["text"], step["verdict"], step["tries_used"]) == ("201 m/min", "blank", 0)


def test_a_late_request_does_not_replace_a_newer_draft(api):
    api.type("v", "new")
    assert (
        api.type("v", "old", typed_at=timezone.now() - timedelta(seconds=5)).json()["text"] == "new"
    )


def test_a_fast_clock_does_not_shut_out_later_drafts(api):
    api.type("v", "first", typed_at=timezone.now() + DAY)
    assert api.type("v", "second").json()["text"] == "second"


def test_nothing_changes_after_the_due_date(api, assignment):
    api.check({"D": "160"})
    pass_due_date(assignment)
    assert refusal(api.check(WINCH_ANSWERS)) == refusal(api.type("v", "1")) == (409, "closed")
    assert api.read()["points"] == 1


def test_a_course_switched_to_decimal_commas_rereads_nothing(api, course):
    api.check({"W": "5,970"})
    change(course, decimal_comma=True)
    api.check({"D": "160"})
    assert api.steps()["W"]["value"] == 5970


@pytest.mark.parametrize("typed", ["3,351", 3.351])
def test_decimal_commas(course, winch, student, client_of, typed):
    change(course, decimal_comma=True)
    api = Api(client_of(student), attempt_of(homework(course, winch), student))
    api.check({"v": typed})
    step = api.steps()["v"]
    assert (step["verdict"], step["box"]["read_as"]) == ("correct", "3,351\xa0m/s")


def test_what_is_stored_replays_to_the_same_marks(api, attempt):
    for answers in (WINCH_SLIP, {"v": "3 kg"}, {"v": "3.35", "R": "5"}, {"m": "9"}):
        api.check(answers)
    attempt, replayed = Attempt.objects.get(), {}
    for submission in attempt.submissions.order_by("number"):
        variant = attempt.variant
        replayed = after_check(
            variant.problem, variant.givens, replayed, submission.answers, Policy()
        )
    assert replayed == answering.standing_answers(attempt)


@pytest.mark.django_db(transaction=True)
def test_checks_at_the_same_moment_cannot_exceed_the_tries(attempt):
    together = Barrier(8)

    def check(number):
        together.wait()
        try:
            answering.check(attempt, {"v": str(number + 10)})
        except Refused as refused:
            return refused.code
        finally:
            connection.close()
        return "counted"

    with ThreadPoolExecutor(8) as pool:
        assert sorted(pool.map(check, range(8))) == ["counted"] * 3 + ["no_tries_left"] * 5
    assert attempt.submissions.count() == 3
