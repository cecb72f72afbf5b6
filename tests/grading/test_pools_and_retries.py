from collections import Counter

import pytest

from courses.assignments.saving import Part
from courses.errors import Refused
from grading.models import Attempt
from grading.practice import start_practice
from grading.problem_sets import problem_set_for
from grading.retries import suits_retries
from problems.models import Problem
from tests.factories import (
    Api,
    attempt_of,
    change,
    homework,
    pass_due_date,
    person,
    refusal,
    stored,
    stored_problem,
)
from tests.samples import FIXED_WINCH, QUIZ, problem_of

PICK = {"options": ["yes", "no"], "answer": "yes"}
X = {"x": {"range": [11, 90], "by": 1}}


def doubling(name="made", given=X):
    return stored_problem({"y": "2 * x", "z": "x + 5"}, given, id=f"samples/{name}")


def right(api):
    x = api.read()["givens"][0]["value"]
    return {"y": str(2 * x), "z": str(x + 5)}


def retry(api, **sent):
    return api.client.post(api.url + "retry/", sent, "application/json")


def retried(api):
    return Api(api.client, Attempt.objects.get(pk=retry(api).json()["id"]))


@pytest.fixture
def assignment(course):
    return homework(course, doubling(), retries=2, solution_release="after_finish")


def test_each_student_gets_their_draw_and_the_same_total(course, winch):
    pool = Part([doubling(name) for name in "abc"], draw=2, points=5)
    assignment, drawn = homework(course, pool, winch), Counter()
    for number in range(20):
        attempts = problem_set_for(assignment, person(f"s{number}", course)).attempts.all()
        assert [attempt.out_of for attempt in attempts.order_by("item__position")] == [5, 5, 6]
        assert len({attempt.item for attempt in attempts}) == 3
        drawn.update(attempt.item.position for attempt in attempts)
    assert (assignment.out_of, sorted(drawn), drawn[4]) == (16, [1, 2, 3, 4], 20)


def test_the_best_attempt_counts(api, assignment):
    api.check({"y": right(api)["y"]})
    second = retried(api)
    second.check(right(second))
    third = retried(second)
    sheet = third.check({"y": "1"}).json()
    assert [(one["points"], one["counts"]) for one in sheet["attempts"]] == [
        *((1, False), (2, True), (0, False))
    ]
    found = api.client.get(f"/api/v1/assignments/{assignment.pk}/problem-set/").json()
    [problem] = found["problems"]
    assert (found["points"], problem["points"], problem["attempt"]) == (2, 2, sheet["id"])
    assert refusal(retry(third)) == (409, "no_retry")
    assert refusal(api.check(right(api))) == (409, "closed")


def test_asking_twice_uses_one_retry(api, attempt):
    api.check({"y": "1"})
    for _ in range(2):
        page = api.client.post(f"/attempts/{attempt.pk}/retry/", follow=True)
    assert "You have 1 retry left" in page.text
    assert Attempt.objects.count() == 2


def test_a_retry_needs_a_check_and_asks_about_unchecked_text(api):
    assert refusal(retry(api)) == (409, "no_retry")
    api.check({"y": "1"})
    api.type("z", "2")
    assert refusal(retry(api)) == (409, "unchecked_answers")
    assert retry(api, leave_unchecked=True).status_code == 201


def test_a_solution_and_a_retry_are_never_both_had(api, assignment):
    api.check({"y": "1"})
    second = retried(api)
    assert refusal(api.open_solution()) == (409, "solution_not_released")
    second.check({"y": "1"})
    second.open_solution()
    assert refusal(retry(second)) == (409, "closed")
    assert api.read()["solution"]


def test_an_earlier_attempts_solution_ends_the_latest_too(api, assignment):
    api.check({"y": "1"})
    second, due_at = retried(api), assignment.due_at
    pass_due_date(assignment)
    api.open_solution()
    change(assignment, due_at=due_at)
    assert refusal(second.check(right(second))) == (409, "closed")


def test_a_retry_never_has_numbers_met_before_even_in_practice(course, student, client_of):
    change(course, practice_chapters=["samples"])
    assignment = homework(course, doubling(given={"x": {"one_of": [11, 12]}}), retries=5)
    api = Api(client_of(student), attempt_of(assignment, student))
    api.check({"y": "1"})
    start_practice(student.memberships.get(), "samples/made")
    assert refusal(retry(api)) == (409, "no_other_variant")
    assert api.read()["closed_because"] is None


@pytest.mark.parametrize(
    ("step", "given", "suits"),
    [
        ("3 * x", X, True),
        ({"options": ["yes", "no"], "formula": "'yes' if y > 99 else 'no'"}, X, True),
        ("3 * x", {"x": 4}, False),
        (PICK, X, False),
        ({"options": ["yes", "no"], "formula": "'yes' if c > 1 else 'no'"}, X | {"c": 2}, False),
    ],
)
def test_a_retry_is_only_for_answers_that_change(step, given, suits):
    assert suits_retries(problem_of({"y": "2 * x", "other": step}, given)) == suits


def test_a_fixed_answer_has_no_retry_and_staff_are_told(course, student, instructor, client_of):
    assignment = homework(course, stored_problem({"y": "2 * x", "pick": PICK}, X), retries=1)
    api = Api(client_of(student), attempt_of(assignment, student))
    assert api.check({"pick": "no"}).json()["retries_left"] == 0
    assert refusal(retry(api)) == (409, "no_retry")
    assert "No retry" in client_of(instructor).get(assignment.get_absolute_url()).text


def test_practice_gives_no_key_to_a_classmates_draw(course, student):
    change(course, practice_chapters=["samples"])
    pool = [stored(QUIZ), stored(FIXED_WINCH)]
    assignment, member = homework(course, Part(pool, draw=1)), student.memberships.get()
    for version in pool:
        with pytest.raises(Refused, match="homework"):
            start_practice(member, version.problem.key)
    pass_due_date(assignment)
    pool.remove(student.attempts.get().version)
    assert start_practice(member, pool[0].problem.key).version == pool[0]


@pytest.mark.parametrize("source", [QUIZ, FIXED_WINCH])
def test_practice_gives_no_key_to_a_copy(course, student, source):
    change(course, practice_chapters=["samples"])
    original, copy = stored(source).problem, stored(source.replace("samples/", "copies/"))
    Problem.objects.filter(pk=copy.problem_id).update(family=original.family)
    homework(course, copy)
    with pytest.raises(Refused, match="homework"):
        start_practice(student.memberships.get(), original.key)
