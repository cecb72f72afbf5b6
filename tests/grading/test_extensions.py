from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.assignments.extensions import grant
from courses.assignments.saving import Part
from courses.models import Course
from grading import answering
from grading.problem_sets import problem_set_for
from tests.factories import DAY, Api, attempt_of, change, homework, pass_due_date, person, refusal
from tests.samples import WINCH_ANSWERS


@pytest.fixture
def classmate(assignment, course, client_of):
    user = person("classmate", course)
    return Api(client_of(user), attempt_of(assignment, user))


@pytest.fixture
def section(course, student):
    section = course.sections.create(name="Evening")
    student.memberships.update(section=section)
    return section


@pytest.mark.parametrize("whom", ["student", "section"])
def test_an_extension_is_for_its_holder_alone(request, api, classmate, assignment, course, whom):
    pass_due_date(assignment)
    grant(assignment, request.getfixturevalue(whom), datetime(2040, 1, 2, 3, 30, tzinfo=UTC))
    assert api.check(WINCH_ANSWERS).json()["points"] == 6
    assert refusal(classmate.check(WINCH_ANSWERS)) == (409, "closed")
    url = f"/api/v1/courses/{course.pk}/assignments/"
    own, other = (one.client.get(url).json()["results"][0] for one in (api, classmate))
    assert (own["state"], own["due_at"], other["state"]) == (
        "open",
        "2040-01-02T03:30:00Z",
        "closed",
    )
    for page in (course.get_absolute_url(), assignment.get_absolute_url(), api.url[7:]):
        assert "2 Jan 2040, 09:00 IST" in api.client.get(page).text


def test_a_students_own_wins_over_their_sections(api, assignment, student, section):
    change(assignment, due_at=timezone.now() - 2 * DAY)
    grant(assignment, student, timezone.now() - DAY)
    grant(assignment, section, timezone.now() + DAY)
    assert refusal(api.check(WINCH_ANSWERS)) == (409, "closed")


def test_an_extension_never_gives_less_time_than_the_class_has(api, assignment, student):
    grant(assignment, student, timezone.now() - DAY)
    assert api.check(WINCH_ANSWERS).json()["is_late"] is False


@pytest.mark.parametrize("holds", [True, False])
def test_what_is_held_waits_for_whoever_can_still_answer(
    api, classmate, assignment, student, holds
):
    change(assignment, feedback_release="after_due")
    for one in (api, classmate):
        one.check(WINCH_ANSWERS)
    pass_due_date(assignment)
    extension = grant(assignment, student, timezone.now() + DAY, holds_release=holds)

    def seen(one):
        in_set = one.client.get(f"/api/v1/assignments/{assignment.pk}/problem-set/").json()
        listed = "6 / 6" in one.client.get(assignment.course.get_absolute_url()).text
        solved = one.open_solution().status_code == 200
        return {one.read()["points"] == 6, in_set["points"] == 6, listed, solved}

    assert (seen(api), seen(classmate)) == ({False}, {not holds})
    change(extension, due_at=timezone.now())
    assert (seen(api), seen(classmate)) == ({True}, {True})


def test_what_is_held_waits_for_the_cut_off(api, assignment):
    change(assignment, feedback_release="after_due", late_until=timezone.now() + DAY)
    pass_due_date(assignment)
    assert api.check(WINCH_ANSWERS).json()["points"] is None
    assert refusal(api.open_solution()) == (409, "solution_not_released")


def test_an_opened_solution_is_not_reopened(api, assignment, student):
    pass_due_date(assignment)
    api.open_solution()
    grant(assignment, student, timezone.now() + DAY)
    assert refusal(api.check(WINCH_ANSWERS)) == (409, "closed")


def test_the_page_grants_replaces_and_withdraws(assignment, student, instructor, api, client_of):
    client, url = client_of(instructor), f"/assignments/{assignment.pk}/extensions/"
    sent = {"whom": f"student-{student.pk}", "reason": "<b>Flu", "holds_release": "on"}
    refused = client.post(url, sent | {"due_at": "2001-01-01T10:00"}).text
    assert "cannot end before" in refused
    assert 'value="&lt;b&gt;Flu"' in refused
    for day in (1, 2):
        page = client.post(url, sent | {"due_at": f"2040-01-0{day}T09:00"}, follow=True).text
    extension = assignment.extensions.get()
    assert extension.due_at == datetime(2040, 1, 2, 3, 30, tzinfo=UTC)
    assert "&lt;b&gt;Flu" in page
    assert "Flu" not in api.client.get(assignment.get_absolute_url()).text
    client.post(f"{url}{extension.pk}/withdraw/")
    assert not assignment.extensions.exists()


def test_the_api_names_what_is_wrong(assignment, student, section, instructor, client_of):
    client, url = client_of(instructor), f"/api/v1/assignments/{assignment.pk}/extensions/"
    foreign = Course.objects.create(title="Other").sections.create(name="B")
    for sent, field in [
        ({}, "student"),
        ({"student": student.pk, "section": section.pk}, "student"),
        ({"student": instructor.pk}, "student"),
        ({"student": 10**30}, "student"),
        ({"section": foreign.pk}, "section"),
        ({"section": section.pk, "late_until": "2039-01-01T00:00"}, "late_until"),
        ({"section": section.pk, "due_at": "9999-01-01T00:00"}, "due_at"),
    ]:
        reply = client.post(url, {"due_at": "2040-01-01T00:00"} | sent, "application/json")
        assert list(reply.json()["error"]["details"]) == [field]
    assert client.get(url).json()["results"] == []


def test_a_students_pages_take_no_more_queries_for_more_work(course, winch, student, client_of):
    client, counts = client_of(student), []
    for size in (1, 4):
        for _ in range(size):
            assignment = homework(course, Part([winch] * size, draw=size), retries=1)
            grant(assignment, student, assignment.due_at + DAY)
        for attempt in problem_set_for(assignment, student).attempts.all():
            answering.check(attempt, WINCH_ANSWERS)
        with CaptureQueriesContext(connection) as queries:
            for page in (course, assignment):
                client.get(page.get_absolute_url())
        counts.append(len(queries))
    assert counts[0] == counts[1]
