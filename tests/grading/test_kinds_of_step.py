"""Choice and symbolic steps, and required units, through the pages and the API."""

import re

import pytest

from courses.assignments.forms import AssignmentForm
from courses.errors import Refused
from grading.practice import start_practice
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
from tests.grading.test_release import all_that_is_sent
from tests.samples import QUIZ, QUIZ_ANSWERS


@pytest.fixture
def assignment(course):
    return homework(course, stored(QUIZ), tries=9)


def checked(api, name, answer):
    assert api.check({name: answer}).status_code == 200
    step = api.steps()[name]
    return step["verdict"], step["tries_used"]


def test_every_kind_is_marked(api):
    reply = api.check(QUIZ_ANSWERS).json()
    assert [(step["kind"], step["verdict"]) for step in reply["steps"]] == [
        *(("single", "correct"), ("number", "correct"), ("multiple", "correct")),
        *(("symbolic", "correct"), ("written", "pending")),
    ]
    assert (reply["points"], reply["points_pending"], reply["out_of"]) == (4, 4, 8)


def test_no_key_is_sent_before_the_solution(api, attempt, instructor, client_of):
    api.check({"curve": "Parabola", "thrust": ["Spur", "Bevel"], "v": "d N", "why": "No idea."})
    Api(client_of(instructor), attempt).mark("why", "No idea.", [2])
    pass_due_date(attempt.assignment)
    assert not re.search(r"secret|60.?000|π|is_right", all_that_is_sent(api, attempt))
    solution = api.open_solution().json()["solution"]
    assert [step["value"] for step in solution] == [
        *("Involute", 100, ["Bevel", "Helical"], "pi * d * N / 60000", None)
    ]
    page = api.client.get(attempt.get_absolute_url()).text
    for told in ("secret reason", "secret is straight", "secret model", "secret least", "π"):
        assert told in page


def test_the_page_is_the_same_whatever_the_key_and_the_authors_order(api, attempt):
    before = all_that_is_sent(api, attempt)
    other = QUIZ.replace("answer: secret_a", "answer: secret_c")
    other = other.replace("[Helical, Bevel]", "[Spur]").replace("N / 60000", "N^2")
    change(attempt, version=stored(other.replace("Helical, Bevel, Spur", "Spur, Bevel, Helical")))
    assert all_that_is_sent(api, attempt) == before


def test_each_student_keeps_an_order_of_their_own(assignment, course, client_of):
    orders = set()
    for number in range(8):
        student = person(f"s{number}", course)
        attempt = attempt_of(assignment, student)
        api = Api(client_of(student), attempt)
        order = api.steps()["thrust"]["options"]
        api.check({"thrust": order[:1]})
        page = api.client.get(attempt.get_absolute_url()).text
        assert re.findall(r'id="box-thrust-\d" value="(\w+)"', page) == order
        orders.add(tuple(order))
    assert len(orders) > 1


def test_a_single_choice(api):
    for typed in ("secret_a", "1", "A", ["Involute", "Parabola"]):
        assert checked(api, "curve", typed) == ("unreadable", 0)
    assert checked(api, "curve", "parabola") == ("wrong", 1)
    assert api.steps()["curve"]["feedback"] == "Think of a string."
    assert checked(api, "curve", "A circle, $r = c$") == ("wrong", 2)
    assert refusal(api.check({"curve": "Involute"})) == (409, "no_tries_left")


def test_a_multiple_choice_is_all_or_nothing_in_any_order(api):
    assert checked(api, "thrust", []) == checked(api, "thrust", "[ ]") == ("blank", 0)
    assert checked(api, "why", "[]") == ("pending", 1)
    assert checked(api, "thrust", "Bevel") == ("wrong", 1)
    too_few = api.steps()["thrust"]["feedback"]
    assert checked(api, "thrust", ["Bevel", "Spur", "Helical"]) == ("wrong", 2)
    assert api.steps()["thrust"]["feedback"] == too_few
    assert checked(api, "thrust", ["Spur", "Helical", "Bevel", "Spur"]) == ("wrong", 2)
    assert checked(api, "thrust", ["Helical", "Bevel"]) == ("correct", 3)
    assert api.steps()["thrust"]["tries_left"] == 0


def test_a_plain_form_ticks_and_unticks(api, attempt):
    url = attempt.get_absolute_url()
    api.client.post(url, {"answer-thrust": "", "ticked-thrust": ["Spur"]})
    assert 'value="Spur" checked' in api.client.get(url).text
    api.client.post(url, {"answer-thrust": ""})
    assert api.steps()["thrust"]["box"]["text"] == ""


def test_an_expression_is_typeset_before_it_counts(api):
    box = api.type("v", "πdN/7").json()
    assert (box["read_as"], box["is_checked"]) == ("pi * d * N / 7", False)
    assert "<mfrac>" in box["mathml"]
    box = api.type("v", "<img>").json()
    assert (box["mathml"], box["unreadable"]) == (None, "“<” cannot stand in an expression.")


def test_another_form_of_the_same_expression_uses_no_try(api):
    assert checked(api, "v", "πdN/1000") == ("wrong", 1)
    assert api.steps()["v"]["feedback"] == "The speed is per minute."
    assert api.type("v", "0.001 N d pi").json()["is_checked"]
    assert checked(api, "v", "0.001 N d pi") == ("wrong", 1)
    assert checked(api, "v", "d/") == ("wrong", 1)
    assert checked(api, "v", "d N/19100") == ("correct", 2)
    # Were this called checked, a draft would tell whether it is right.
    assert not api.type("v", "πdN/60000").json()["is_checked"]


@pytest.mark.parametrize(
    "step",
    [{"options": ["a", "b"], "answer": "a"}, {"options": ["a", "b"], "formula": "'a'"}],
)
def test_practice_waits_for_homework_that_has_the_same_answers(course, student, client_of, step):
    change(course, practice_chapters=["samples"])
    version = stored_problem({"y": "2 * x", "q": step}, {"x": {"range": [1, 999], "by": 1}})
    assignment = homework(course, version, solution_release="after_finish")
    with pytest.raises(Refused, match="same answers as your homework"):
        start_practice(student.memberships.get(), "samples/made")
    Api(client_of(student), attempt_of(assignment, student)).open_solution()
    assert start_practice(student.memberships.get(), "samples/made").pk


def test_a_problem_with_no_givens_can_be_practised_again_and_again(course, student):
    member = student.memberships.get()
    assert len({start_practice(member, "spur-gears/lewis-equation").pk for _ in range(3)}) == 3


def test_a_required_unit(api, attempt):
    url = attempt.get_absolute_url()
    assert 'id="unit-D">mm' in api.client.get(url).text
    change(attempt.assignment, require_unit=True)
    page = api.client.get(url).text
    assert 'id="unit-D">mm' not in page
    assert "Type the unit" in page
    assert "Must be typed" in api.client.get(attempt.assignment.get_absolute_url()).text
    assert (api.read()["require_unit"], api.steps()["D"]["unit"]) == (True, None)
    assert "unit" in api.type("D", "100").json()["unreadable"]
    assert checked(api, "D", "100") == ("unreadable", 0)
    assert checked(api, "D", "10 cm") == ("correct", 1)
    assert checked(api, "D", "99999") == ("correct", 1)


@pytest.mark.parametrize("published", [True, False])
def test_publishing_fixes_the_rule_on_units(course, winch, instructor, client_of, published):
    assignment = homework(course, winch, published=published)
    sent = AssignmentForm(instance=assignment).initial | {"require_unit": "on", "title": "New"}
    sent["late_until"] = ""
    client_of(instructor).post(f"/assignments/{assignment.pk}/edit/", sent | {"problems": winch.pk})
    assignment.refresh_from_db()
    assert (assignment.title, assignment.require_unit) == ("New", not published)
