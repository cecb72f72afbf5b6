import operator
from datetime import timedelta
from random import Random

import pytest
from django.apps import apps
from django.urls import reverse
from django.utils import timezone

from courses.assignments.saving import Part
from courses.models import Kind
from grading.answering import check
from grading.gradebook.queue import waiting_in
from grading.insights.analysis import report_on
from grading.insights.cohort import Cohort
from grading.insights.errors import work_in
from grading.insights.own_work import own_work
from grading.models import Attempt, Marking, StepMark
from grading.regrades.applying import preview
from grading.regrades.keys import Change
from grading.retries import start_retry
from grading.rubrics import mark_written
from grading.scores import KEPT, VOID, rescore_many, step_scores
from grading.scripts import hand_in
from tests.factories import DAY, attempt_of, change, exam, homework, person
from tests.grading.regrades.shaft import (
    BY_THE_FAULTY_KEY,
    RIGHT,
    fresh,
    points,
    set_points,
    shaft,
    verdicts,
    worked,
)

WHY = {"rubric": ["Says why", "Says how"], "answer": "Because."}


def every_row():
    models = [
        *apps.get_app_config("grading").get_models(),
        *apps.get_app_config("jobs").get_models(),
    ]
    return [list(model.objects.order_by("pk").values()) for model in models]


def test_a_corrected_version_marks_homework_again(course, faulty, mended, regrade):
    work = homework(course, faulty)
    right, misled = worked(work, "a", RIGHT), worked(work, "b", BY_THE_FAULTY_KEY)
    idle, old = worked(work, "c"), list(StepMark.objects.order_by("pk").values())
    assert points(right, misled, idle) == [2, 3, None]

    made = regrade(work, version=mended)

    assert points(right, misled, idle) == [3, 2, None]
    assert verdicts(misled) == {"v": "wrong", "F": "carried", "n": "correct"}
    assert list(StepMark.objects.order_by("pk").values())[: len(old)] == old
    assert made.results.get(attempt=right).steps == [
        {"step": "v", "number": 1, "verdict_before": "wrong", "verdict_after": "correct"}
        | {"points_before": 0, "points_after": 1},
        {"step": "F", "number": 2, "verdict_before": "carried", "verdict_after": "correct"}
        | {"points_before": 1, "points_after": 1},
    ]
    assert work_in(Attempt.objects.filter(pk=right.pk)) == {}
    assert points(check(idle, RIGHT), worked(work, "d", RIGHT)) == [3, 3]


@pytest.mark.parametrize("kind", [Kind.ONLINE_EXAM, Kind.PAPER_EXAM])
def test_an_exam_is_marked_on_its_last_script(course, faulty, mended, regrade, kind):
    test = exam(course, faulty, kind=kind)
    one, other, later = (worked(test, name) for name in "abc")
    hand_in({one.pk: RIGHT, other.pk: RIGHT})
    hand_in({other.pk: {"v": "10", "n": "nine?"}})
    regrade(test, version=mended)
    hand_in({later.pk: RIGHT})
    assert points(one, other, later) == [3, 0, 3]
    assert verdicts(other) == {"v": "wrong", "F": "blank", "n": "unreadable"}


def test_a_preview_saves_nothing_and_a_second_run_changes_nothing(course, faulty, mended, regrade):
    work = homework(course, faulty)
    worked(work, "a", RIGHT), worked(work, "b", BY_THE_FAULTY_KEY)
    asked = {"version": mended, "tolerances": {"F": "3%"}, "void_steps": ["n"], "never_lower": True}
    before = every_row()
    assert len(preview(work.items.get(), Change(**asked)).results) == 2
    assert every_row() == before

    regrade(work, **asked)
    after = every_row()
    assert regrade(work, **asked) is None
    assert every_row() == after != before


def test_students_keep_their_givens_and_a_retry_draws_from_the_new_version(course, regrade):
    drawn = {"range": [1, 900], "by": 1}
    first = shaft({"x": drawn, "y": {"formula": "x + 1"}, "spare": 1}, n="y")
    work = homework(course, first, retries=1)
    attempt = worked(work, "a")
    x = attempt.givens["x"]
    check(attempt, {"n": f"{x + 1}"})
    regrade(work, version=shaft({"x": drawn, "y": {"formula": "x + 500"}}, n="y"))
    assert (fresh(attempt).variant.givens, points(attempt)) == ({"x": x, "y": x + 1}, [1])
    again = start_retry(attempt)
    assert again.givens["y"] == again.givens["x"] + 500


@pytest.mark.parametrize(
    ("kind", "more"), [("homework", 500), ("online_exam", 500), ("paper_exam", 1)]
)
def test_a_given_that_nobody_can_have_seen_is_corrected(course, regrade, kind, more):
    drawn, now = {"range": [1, 900], "by": 1}, timezone.now()
    first = shaft({"x": drawn, "y": {"formula": "x + 1"}})
    work = exam(course, first, kind=kind, opens_at=now + DAY, due_at=now + 2 * DAY)
    attempt = worked(work, "a")
    regrade(work, version=shaft({"x": drawn, "y": {"formula": "x + 500"}}))
    givens = fresh(attempt).givens
    assert givens["y"] == givens["x"] + more


def test_a_wider_tolerance_acts_as_the_file_would(course, regrade):
    rough = {"v": "16.5", "F": "49.5"}
    work = homework(course, shaft(), carried_percent=50)
    attempt = worked(work, "a", rough)
    assert points(attempt) == [0.5]
    made = regrade(work, tolerances={"v": "4 %"})
    by_file = worked(homework(course, shaft(v={"formula": "2 * x", "tolerance": "4%"})), "b", rough)
    assert (points(attempt, by_file), verdicts(attempt)) == ([2, 2], verdicts(by_file))
    regrade(work, undo=made)
    assert points(attempt) == [0.5]


@pytest.mark.parametrize("release", ["at_once", "after_due"])
def test_a_replay_agrees_with_work_done_under_the_right_key(
    course, faulty, mended, regrade, release
):
    """Where marks were shown, one who was misled may come out better, but never worse."""
    terms = {"tries": None, "try_penalty_percent": 20, "carried_percent": 50}
    spoilt = homework(course, faulty, feedback_release=release, **terms)
    sound = homework(course, mended, feedback_release=release, **terms)
    texts = {"v": ["16", "10", "7", "?", ""], "F": ["48", "30", "21", "5"], "n": ["9", "2"]}
    chance, pairs = Random(1), []
    for number in range(12):
        checks = [
            {name: chance.choice(texts[name]) for name in chance.sample(list(texts), 2)}
            for _ in range(4)
        ]
        pairs.append([worked(it, f"s{number}-{it.pk}", *checks) for it in (spoilt, sound)])
    first = [points(one) for one, _ in pairs]
    made = regrade(spoilt, version=mended)
    regraded, wanted = zip(*(points(*pair) for pair in pairs), strict=True)
    assert all(map(operator.ge if release == "at_once" else operator.eq, regraded, wanted))
    assert first != [points(one) for one, _ in pairs]
    regrade(spoilt, undo=made)
    assert first == [points(one) for one, _ in pairs]


class TestTries:
    def test_a_right_answer_that_was_called_wrong_and_changed_counts(
        self, course, faulty, mended, regrade
    ):
        work = homework(course, faulty, try_penalty_percent=25, carried_percent=50)
        attempt = worked(work, "a", {"v": "16"}, {"v": "17"}, {"v": "10"}, {"F": "30"})
        assert points(attempt) == [1.5]
        made = regrade(work, version=mended)
        mark = fresh(attempt).marking.steps.get(step="v")
        assert (points(attempt), mark.typed, mark.tries) == ([2], "16", 1)

        boxes = dict(attempt.drafts.values_list("step", "text"))
        check(attempt, boxes | {"n": "9"})
        assert (boxes, points(attempt)) == ({"v": "16", "F": "30"}, [3])
        regrade(work, undo=made)
        assert points(attempt) == [2.5]

    def test_not_if_marks_were_held_back(self, course, faulty, mended, regrade):
        work = homework(course, faulty, feedback_release="after_due")
        attempt = worked(work, "a", {"v": "16"}, {"v": "17"})
        regrade(work, version=mended)
        assert points(attempt) == [0]

    def test_nor_if_they_had_been_told_that_it_was_right(self, course, faulty, mended, regrade):
        work = homework(course, faulty)
        attempt = worked(work, "a", {"n": "9"}, {"n": "4"}, {"v": "16"})
        regrade(work, version=mended)
        check(attempt, {"v": "3"})
        regrade(work, tolerances={"F": "2%"})
        assert points(attempt) == [0]

    def test_only_tries_that_are_wrong_by_the_new_key_cost(self, course, regrade):
        work = homework(course, shaft(), try_penalty_percent=25)
        attempt = worked(work, "a", {"v": "20"}, {"v": "16.5"}, {"v": "16"})
        assert points(attempt) == [0.5]
        regrade(work, tolerances={"v": "4%"})
        assert points(attempt) == [0.75]

    def test_what_was_right_on_time_is_on_time(self, course, faulty, mended, regrade):
        now = timezone.now()
        work = homework(course, faulty, late_until=now + 9 * DAY, late_penalty_percent=50)
        early, misled = worked(work, "a", {"v": "16"}), worked(work, "b", {"v": "10"})
        change(work, due_at=timezone.now())
        check(early, {"v": "10"}), check(misled, {"v": "16"})
        assert points(early, misled) == [0.5, 1]
        regrade(work, version=mended)
        assert points(early, misled) == [1, 0.5]
        change(work, due_at=now + timedelta(hours=1))
        rescore_many([misled.pk])
        assert points(misled) == [1]


class TestVoiding:
    def test_a_void_step_earns_its_points_and_so_does_what_follows_it(self, course, regrade):
        work = homework(course, shaft(), carried_percent=50)
        slip, blank = worked(work, "a", BY_THE_FAULTY_KEY), worked(work, "b", {"n": "1"})
        absent = worked(work, "c")
        made = regrade(work, void_steps=["v"])
        assert points(slip, blank, absent) == [3, 1, None]
        assert step_scores(fresh(blank))["v"].deductions == (VOID,)
        assert points(check(absent, {"v": "1", "F": "3"})) == [2]
        regrade(work, undo=made)
        assert points(slip, blank, absent) == [1.5, 0, 0.5]

    def test_a_void_problem_counts_for_all_who_did_any_of_the_set(self, course, winch, regrade):
        work = homework(course, winch, Part([shaft()], points=6))
        before, after = worked(work, "a", {"m": "8"}), worked(work, "b")
        made = regrade(work, position=2, void_problem=True)
        assert (points(before, after), work.out_of) == ([7, None], 12)
        assert points(check(after, {"m": "8"})) == [7]
        regrade(work, position=2, undo=made)
        assert points(before, after) == [1, 1]

    @pytest.mark.parametrize("overridden", [1, 2])
    def test_so_does_a_void_step_after_an_override(self, course, instructor, regrade, overridden):
        work = homework(course, shaft(), shaft(keys={"id": "samples/other"}))
        attempt = worked(work, "a")
        regrade(work, position=2, void_steps=["v"])
        set_points(work.items.get(position=overridden).attempts.get(), instructor, "F", 0.5)
        assert points(check(attempt, {"n": "9"})) == [2.5]

    def test_insights_leave_a_void_step_out(self, course, regrade, client_of, instructor):
        work = homework(course, shaft())
        attempt = worked(work, "a", BY_THE_FAULTY_KEY)
        regrade(work, void_steps=["v"])
        (report,) = report_on(work, Cohort(course)).problems
        assert ([step.name for step in report.steps], report.faultless) == (["F", "n"], 1)
        (own,) = own_work(course.memberships.get(user=attempt.student)).worked
        assert own.outcomes == {"carried": 1, "right": 1}
        regrade(work, void_problem=True)
        assert (
            client_of(instructor).get(reverse("assignment-insights", args=[work.pk])).status_code
            == 200
        )

    def test_a_void_written_step_needs_no_marking(self, course, regrade):
        work = homework(course, shaft(why=WHY))
        attempt = worked(work, "a", {"why": "It is so."})
        made = regrade(work, void_steps=["why"])
        assert (points(attempt), fresh(attempt).points_pending) == ([2], 0)
        assert not waiting_in(Attempt.objects.all())
        regrade(work, undo=made)
        assert (points(attempt), fresh(attempt).points_pending) == ([0], 2)
        assert waiting_in(Attempt.objects.all())

    def test_undoing_one_regrade_leaves_the_others(self, course, faulty, mended, regrade):
        work = homework(course, faulty)
        voiding = regrade(work, void_steps=["n"])
        regrade(work, version=mended, tolerances={"F": "5%"}, void_steps=["v"])
        regrade(work, undo=voiding)
        item = work.items.get()
        assert (item.version, item.tolerances, item.voided) == (mended, {"F": "5%"}, ["v"])


@pytest.mark.parametrize("make", [homework, exam])
def test_a_persons_mark_of_writing_stands(course, instructor, regrade, make):
    work = make(course, shaft(v="x + 2", why=WHY))
    attempt, answers = attempt_of(work, person("a", course)), {"v": "16", "why": "It is so."}
    hand_in({attempt.pk: answers}) if work.is_exam else check(attempt, answers)
    step = attempt.variant.problem.asked["why"]
    mark_written(attempt, step, instructor, answer="It is so.", criteria_met=[2], comment="Half.")
    regrade(work, version=shaft(why=WHY | {"rubric": ["Tells why", "Says how"]}))
    mark = fresh(attempt).marking.steps.get(step="why")
    assert (points(attempt), mark.criteria_met, mark.feedback) == ([2], [2], "Half.")
    assert Marking.objects.filter(superseded_by=None).latest("pk").marked_by == instructor


class TestOverrides:
    @pytest.mark.parametrize(("step", "total"), [("v", 0.5), ("", 0.5)])
    def test_one_stands_though_the_regrade_earns_more(
        self, course, instructor, faulty, mended, regrade, step, total
    ):
        work = homework(course, faulty, tries=None)
        attempt = worked(work, "a", {"v": "16"})
        set_points(attempt, instructor, step, 0.5)
        check(attempt, {"v": "17", "n": "1"})
        regrade(work, version=mended)
        assert points(attempt) == [total]
        check(attempt, {"n": "2"})
        assert points(attempt) == [total]

    def test_real_later_work_still_beats_it(self, course, instructor, faulty, mended, regrade):
        work = homework(course, faulty)
        whole, step = worked(work, "a", {"v": "16"}), worked(work, "b", {"v": "10"})
        set_points(whole, instructor, "", 0.5), set_points(step, instructor, "v", 0.5)
        regrade(work, version=mended)
        assert points(check(whole, {"n": "9"}), check(step, {"v": "16"})) == [2, 1]

    def test_one_that_later_work_had_beaten_stays_beaten(
        self, course, instructor, faulty, mended, regrade
    ):
        work = homework(course, faulty)
        attempt = worked(work, "a", {"v": "16"})
        set_points(attempt, instructor, "v", 0.5)
        check(attempt, {"v": "10"})
        regrade(work, version=mended)
        assert points(attempt) == [1]

    @pytest.mark.parametrize(("never_lower", "total"), [(False, 4), (True, 5)])
    def test_also_when_its_step_loses_weight(self, course, instructor, regrade, never_lower, total):
        work = homework(course, shaft(F={"formula": "3 * v", "points": 4}), carried_percent=50)
        attempt = worked(work, "a", {"v": "10", "F": "30"})
        set_points(attempt, instructor, "F", 0.5)
        assert points(check(attempt, {"v": "16", "F": "48"})) == [5]
        regrade(work, version=shaft(), never_lower=never_lower)
        assert points(attempt) == [total]

    def test_one_that_comes_back_lowers_no_score_that_is_held(self, course, instructor, regrade):
        work = homework(course, shaft(v={"formula": "2 * x", "points": 4}))
        attempt = worked(work, "a", {"v": "1"})
        set_points(attempt, instructor, "v", 2.5)
        assert points(check(attempt, {"v": "16"})) == [4]
        regrade(work, version=shaft(), never_lower=True)
        assert points(attempt) == [4]


class TestNeverLower:
    @pytest.fixture
    def held(self, course, faulty, mended, regrade):
        work = homework(course, faulty)
        attempt = worked(work, "a", {"v": "10", "F": "30"})
        gainer = worked(work, "b", RIGHT)
        made = regrade(work, version=mended, never_lower=True)
        assert points(attempt, gainer) == [2, 3]
        assert made.results.get(attempt=attempt).points_kept == 1
        return attempt

    def test_the_verdict_is_true_and_the_points_are_explained(self, held):
        assert verdicts(held)["v"] == "wrong"
        assert step_scores(fresh(held))["v"].deductions == (KEPT,)

    def test_it_holds_through_rescoring_and_later_regrades(self, held, regrade):
        rescore_many([held.pk])
        assert points(held) == [2]
        regrade(held.assignment, version=shaft(F="4 * v"))
        assert (verdicts(held)["F"], points(held)) == ("wrong", [2])

    def test_it_holds_through_a_regrade_after_later_work(self, held, regrade):
        check(held, {"n": "9"})
        regrade(held.assignment, tolerances={"F": "2%"})
        assert points(held) == [3]

    def test_a_step_that_is_voided_later_adds_its_points(self, held, regrade):
        made = regrade(held.assignment, void_steps=["n"])
        assert points(held) == [3]
        regrade(held.assignment, undo=made)
        assert points(held) == [2]

    def test_undoing_takes_a_gain_back_though_later_work_earned_less(self, held, regrade):
        assert points(check(held, {"F": "5"})) == [1]
        regrade(held.assignment, undo=regrade(held.assignment, void_steps=["n"]))
        assert points(held) == [1]

    def test_it_holds_under_an_override_through_a_regrade(self, held, regrade, instructor):
        set_points(held, instructor, "v", 0)
        regrade(held.assignment, tolerances={"F": "2%"})
        set_points(held, instructor, "v", None)
        assert points(held) == [2]

    def test_later_work_adds_only_what_was_not_kept(self, held):
        assert points(check(held, {"v": "16"})) == [2]
        assert points(check(held, {"n": "9"})) == [3]

    def test_a_later_override_can_lower_it(self, held, instructor):
        set_points(held, instructor, "v", 0)
        assert points(held) == [1]
        set_points(held, instructor, "v", None)
        assert points(held) == [2]

    def test_a_gain_at_one_step_makes_up_for_a_loss_at_another(self, course, regrade):
        work = homework(course, shaft(v="x + 2", n="x"))
        attempt = worked(work, "a", {"v": "10", "n": "9"})
        regrade(work, version=shaft(), never_lower=True)
        assert (points(attempt), fresh(attempt).kept_points) == ([1], {})

    def test_thirds_are_kept_at_the_step_that_fell_alone(self, course, faulty, mended, regrade):
        work = homework(course, Part([faulty], points=1))
        attempt = worked(work, "a", {"v": "10", "n": "9"})
        regrade(work, version=mended, never_lower=True)
        assert (points(attempt), list(fresh(attempt).kept_points)) == ([0.666667], ["v"])

    def test_it_holds_when_weights_change_and_never_passes_full_marks(self, course, regrade):
        work = homework(course, shaft(v={"formula": "2 * x", "points": 4}))
        attempt = worked(work, "a", {"v": "16"})
        regrade(work, version=shaft(), never_lower=True)
        assert points(attempt) == [4]
        assert points(check(attempt, RIGHT)) == [6]
