import operator
from random import Random

import pytest
from django.apps import apps
from django.utils import timezone

from courses.models import Kind
from grading.answering import check
from grading.insights.errors import work_in
from grading.models import Attempt, Marking, StepMark
from grading.regrades.applying import preview
from grading.regrades.keys import Change
from grading.retries import start_retry
from grading.rubrics import mark_written
from grading.scripts import hand_in
from tests.factories import DAY, attempt_of, exam, homework, person
from tests.grading.regrades.shaft import (
    BY_THE_FAULTY_KEY,
    RIGHT,
    WHY,
    fresh,
    points,
    shaft,
    verdicts,
    worked,
)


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
