"""Every place that shows a score shows the same one, with all the rules at work together."""

import pytest
from django.utils import timezone

from courses.assignments.extensions import grant
from courses.assignments.saving import Part
from courses.people import members
from grading import answering
from grading.problem_sets import problem_set_for
from grading.retries import start_retry
from tests.factories import DAY, Api, homework, stored, stored_problem
from tests.grading.gradebook.marks import listed, record_page, step_of
from tests.grading.test_penalties import turn_late
from tests.samples import QUIZ


@pytest.fixture
def staff(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def assignment(course):
    """Of 20 points: a quiz of 16, half of it written, and one sum of 4 from a pool of two."""
    given, steps = {"x": {"range": [101, 899], "by": 2}}, {"a": "3 * x", "b": "x + 2"}
    pool = [stored_problem(steps, given, id=f"samples/{name}") for name in "pq"]
    parts = (Part([stored(QUIZ)], points=16), Part(pool, draw=1, points=4))
    return homework(course, *parts, retries=1, try_penalty_percent=25)


@pytest.fixture
def scores(course, assignment, student, staff, client_of):
    def shown():
        own, api = client_of(student), f"/api/v1/assignments/{assignment.pk}"
        of_course = f"/api/v1/courses/{course.pk}"
        problem_set = own.get(f"{api}/problem-set/").json()
        chapters = own.get(f"{of_course}/progress/").json()["chapters"]
        export = staff.get(f"{of_course}/export/file/", {"layout": "csv"}).text
        found = (
            problem_set["points"],
            sum(problem["points"] for problem in problem_set["problems"]),
            sum(chapter["homework_points"] for chapter in chapters),
            listed(staff, course, "gradebook")[0]["total"],
            staff.get(f"{api}/scores/").json()["results"][0]["total"],
            staff.get(f"/api/v1{record_page(assignment, student)}").json()["mark"]["points"],
            20 * staff.get(f"{api}/insights/").json()["spread"]["mean"],
            float(export.strip().rpartition(",")[2]),
        )
        return {round(points, 6) for points in found}

    return shown


def test_all_agree(course, assignment, instructor, student, staff, scores):
    quiz, drawn = problem_set_for(assignment, student).attempts.order_by("item__position")
    answering.check(quiz, {"D": "1", "curve": "Parabola", "why": "No undercutting."})
    answering.check(quiz, {"D": "100"})
    answering.check(drawn, {"a": "1", "b": "1"})
    turn_late(assignment, percent=50)
    retry = start_retry(drawn)
    answering.check(retry, {"a": str(3 * retry.givens["x"]), "b": str(retry.givens["x"] + 2)})
    Api(staff, quiz).mark("why", "No undercutting.", [1])
    step_of(quiz, "curve").set(staff, 0.5)
    # A second try earns 1.5, the writing 6, the override 0.5, and the late retry half of 4.
    assert scores() == {10}

    section = course.sections.create(name="Evening")
    grant(assignment, section, timezone.now() + DAY)
    members.move(student.memberships.all(), section)
    assert scores() == {12}

    members.remove(student.memberships.get(), instructor.memberships.get())
    assert listed(staff, course, "gradebook") == []
    members.enrol(course, student.username, "student", is_recognised=True)
    assert scores() == {10}
