import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.assignments.extensions import grant
from courses.assignments.saving import Part
from grading.models import Attempt
from tests.factories import DAY, change, homework, pass_due_date, person, stored, stored_problem
from tests.samples import QUIZ, WINCH, WINCH_SLIP


@pytest.fixture
def staff(instructor, client_of):
    return client_of(instructor)


def words(page):
    main = re.search(r'<div class="heading">.*</main>', page.text, re.DOTALL)[0]
    return re.sub(r"<[^>]+>", " ", main).split()


@pytest.mark.parametrize("release", ["at_once", "after_due"])
def test_staff_get_just_what_the_student_gets(api, attempt, assignment, student, staff, release):
    change(assignment, feedback_release=release, retries=0)
    api.check(WINCH_SLIP)
    api.type("D", "161")
    pass_due_date(assignment)
    grant(assignment, student, timezone.now() + DAY)
    one, whose = f"/assignments/{assignment.pk}/", f"preview/?student={student.pk}"
    with CaptureQueriesContext(connection) as queries:
        replies = [staff.get(f"/api/v1{one}{whose}").json(), staff.get(api.url + "preview/").json()]
        pages = [staff.get(one + whose), staff.get(f"/attempts/{attempt.pk}/preview/")]
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}
    assert replies == [api.client.get(f"/api/v1{one}problem-set/").json(), api.read()]
    for page, own in zip(pages, (one, attempt.get_absolute_url()), strict=True):
        assert words(page) == words(api.client.get(own))
        assert "Preview as student" in page.text
    assert "problem.js" not in pages[1].text


def test_before_it_opens_they_see_no_problem_either(attempt, assignment, student, staff):
    change(assignment, opens_at=timezone.now() + DAY)
    page = staff.get(f"/assignments/{assignment.pk}/preview/?student={student.pk}")
    assert "A winch pinion" not in page.text
    assert staff.get(f"/attempts/{attempt.pk}/preview/").status_code == 404


def test_only_the_courses_students_can_be_previewed(assignment, instructor, staff):
    for pk in (instructor.pk, person("outsider").pk, 10**30):
        assert staff.get(f"/assignments/{assignment.pk}/preview/?student={pk}").status_code == 404


def test_a_draft_is_previewed_with_samples_that_are_never_saved(course, staff):
    pool = Part([stored(WINCH), stored(WINCH.replace("samples/", "others/"))], draw=1, points=8)
    draft = homework(course, pool, stored(QUIZ), published=False, final_answers_only=True)
    url = f"/assignments/{draft.pk}/preview/"
    links = re.findall(rf'href="({url}\d+/\d+/)"', staff.get(url).text)
    winch, quiz = (staff.get(link).text for link in links)
    assert "Radial load" in winch
    assert "Pitch diameter" not in winch
    assert "Involute" in quiz
    assert "secret" not in quiz
    first, again, other = (staff.get(f"/api/v1{url}{seed}/1/").json() for seed in (1, 1, 2))
    assert first == again != other
    assert (first["out_of"], first["closed_because"]) == (8, None)
    assert staff.get(f"{url}1/3/").status_code == 404
    assert not Attempt.objects.exists()


def test_a_problem_that_cannot_be_drawn_is_explained(course, staff):
    hopeless = stored_problem({"y": "2 * x"}, {"x": 1}, require=["y > 777"])
    draft = homework(course, hopeless, published=False)
    assert "y &gt; 777" in staff.get(f"/assignments/{draft.pk}/preview/", follow=True).text
