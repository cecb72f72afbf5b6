from unittest import mock

import pytest

from courses.errors import Refused
from grading.gradebook import rows
from grading.models import Attempt, ProblemSet
from grading.practice import start_practice
from grading.problem_sets import problem_set_for, publish
from jobs.models import Job
from jobs.running import run_job
from problems.catalogue import add_version
from problems.models import Bank
from solver.variants import draw
from tests.factories import (
    Api,
    attempt_of,
    bundled,
    change,
    homework,
    pass_due_date,
    person,
    refusal,
    stored_problem,
)
from tests.samples import FIXED_WINCH, WINCH_ANSWERS


def few_variants(count):
    return stored_problem({"y": "2 * x"}, {"x": {"range": [1, count], "by": 1}})


def test_the_job_draws_other_numbers_for_each_student(course, instructor):
    for number in range(12):
        person(f"s{number}", course)
    assignment = homework(course, few_variants(30), bundled("spur-gears/tooth-forces"))
    run_job(assignment.drawing_id)
    assert Job.objects.values_list("status", "done", "total").get() == ("done", 12, 12)
    assert len({str(attempt.givens) for attempt in Attempt.objects.all()}) == 24
    assert not instructor.attempts.exists()


def test_with_too_few_variants_every_student_still_gets_one(course):
    for number in range(5):
        person(f"s{number}", course)
    run_job(homework(course, few_variants(2)).drawing_id)
    assert Attempt.objects.count() == 5


def test_a_large_class_does_not_go_on_looking_for_variants_that_are_used_up(course):
    for number in range(100):
        person(f"s{number}", course)
    with mock.patch("grading.drawing.draw", wraps=draw) as drawing:
        run_job(homework(course, few_variants(2)).drawing_id)
    assert Attempt.objects.count() == 100
    assert drawing.call_count < 400


def test_a_student_ahead_of_the_worker_gets_a_set_and_keeps_it(assignment, student, client_of):
    url = f"/api/v1/assignments/{assignment.pk}/problem-set/"
    before = client_of(student).get(url).json()["problems"]
    run_job(assignment.drawing_id)
    assert [problem["attempt"] for problem in before] == [Attempt.objects.get().pk]


def test_a_student_who_enrols_late_gets_a_set(assignment, course, client_of):
    run_job(assignment.drawing_id)
    page = client_of(person("late", course)).get(assignment.get_absolute_url())
    assert "A winch pinion" in page.text
    assert ProblemSet.objects.get().student.username == "late"


def test_publishing_twice_is_publishing_once(assignment):
    publish(assignment)
    assert Job.objects.count() == 1


def test_an_assignment_past_its_due_date_is_not_published(course, winch):
    draft = homework(course, winch, published=False)
    pass_due_date(draft)
    with pytest.raises(Refused, match="due date has passed"):
        publish(draft)


def test_a_problem_that_cannot_be_drawn_is_explained_to_staff_alone(
    course, winch, student, instructor, client_of
):
    hopeless = stored_problem({"y": "2 * x"}, {"x": 1}, require=["y > 777"])
    assignment = homework(course, winch, hopeless)
    run_job(assignment.drawing_id)
    assert "y &gt; 777" in client_of(instructor).get(assignment.get_absolute_url()).text
    page = client_of(student).get(assignment.get_absolute_url()).text
    assert "could not be drawn" in page
    assert "&gt; 777" not in page
    assert not ProblemSet.objects.exists()
    publish(assignment)
    assert Job.objects.filter(status="queued").count() == 1


def test_a_new_version_does_not_change_work_already_set(assignment, student, client_of):
    add_version(Bank.objects.get(key=Bank.BUNDLED), FIXED_WINCH.replace("m * T", "m * T * 2"))
    api = Api(client_of(student), attempt_of(assignment, student))
    assert api.check(WINCH_ANSWERS).json()["points"] == 6


def test_practice_is_fresh_each_time_and_not_graded(course, student, client_of):
    client, url = client_of(student), f"/api/v1/courses/{course.pk}/practice/"
    problem = client.get(url).json()["results"][0]["problem"]
    drawn = [client.post(url, {"problem": problem}, "application/json").json() for _ in range(5)]
    assert len({str(attempt["givens"]) for attempt in drawn}) == 5
    assert (drawn[0]["assignment"], drawn[0]["steps"][0]["tries_left"]) == (None, None)
    assert Api(client, Attempt.objects.first()).open_solution().json()["solution"]


@pytest.mark.parametrize("problem", ["rolling-bearings/rating-for-reliability", "no/such"])
def test_a_chapter_that_is_not_open_cannot_be_practised(course, student, client_of, problem):
    url = f"/api/v1/courses/{course.pk}/practice/"
    reply = client_of(student).post(url, {"problem": problem}, "application/json")
    assert refusal(reply) == (409, "not_open_for_practice")


@pytest.mark.parametrize("is_drawn", [True, False])
def test_practice_never_gives_the_key_to_ones_homework(assignment, course, student, is_drawn):
    change(course, practice_chapters=["samples"])
    if is_drawn:
        problem_set_for(assignment, student)
    with pytest.raises(Refused, match="homework"):
        start_practice(student.memberships.get(), "samples/winch")


def test_a_page_made_as_the_drawing_ends_still_waits_for_it(
    assignment, student, instructor, client_of, monkeypatch
):
    read = rows.scores_by_problem

    def read_just_too_soon(assignment):
        found = read(assignment)
        run_job(assignment.drawing_id)
        return found

    monkeypatch.setattr(rows, "scores_by_problem", read_just_too_soon)
    page = client_of(instructor).get(assignment.get_absolute_url()).text
    assert "Not drawn" in page
    assert "data-progress-url" in page
