"""The page and the API."""

import pytest
from django.urls import reverse

from courses.models import Role
from grading.answering import check
from pitchline.personal.erasing import erase
from pitchline.personal.exporting import export_of
from tests.factories import change, homework, person, refusal
from tests.grading.regrades.shaft import RIGHT, fresh, shaft
from tests.lms.mock import LEARNER

JSON = "application/json"
REASON = "No <b>such</b> user"


@pytest.fixture
def ada(campus, worker, assignment, placed, learner):
    """Her score is refused, and Ben's is taken."""
    placed(assignment)
    check(attempt := learner("ada", assignment), {"v": "16"})
    check(learner("ben", assignment), RIGHT)
    campus.trouble = lambda request: b'"ada"' in request.body and (422, {}, {"message": REASON})
    worker.settle()
    campus.trouble = lambda request: None
    return attempt


@pytest.fixture
def staff(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def url(course):
    return reverse("course-platform", args=[course.pk])


def test_the_page_gives_the_reason_and_sends_again(campus, worker, ada, staff, url):
    for way_in in ("gradebook", "course-settings"):
        assert url in staff.get(reverse(way_in, args=[ada.course_id])).text
    page = staff.get(url).text
    assert all(it in page for it in ("1 sent", "1 failed", "422: No &lt;b&gt;such", "1 of 3"))
    assert "3 of 3" not in page
    assert "3 of 3" in staff.get(url, {"assignment": ada.assignment.pk}).text
    sent = {"action": "send-again", "assignment": ada.assignment.pk, "student": ada.student_id}
    assert "1 waiting" in staff.post(url, sent, follow=True).text
    worker.settle()
    assert "2 sent" in staff.get(url).text
    assert len(campus.scores) == 2


def test_an_assistant_sees_it_and_has_no_buttons(ada, course, client_of, url):
    page = client_of(person("helper", course, Role.ASSISTANT)).get(url).text
    assert "1 failed" in page
    assert 'name="action"' not in page


def test_the_api_says_the_same(campus, worker, ada, staff):
    base = f"/api/v1/assignments/{ada.assignment.pk}/platform-"
    counts = {"is_on": True, "sent": 1, "waiting": 0, "failed": 1, "unlinked": 0, "outage": ""}
    assert staff.get(f"{base}column/").json() == counts
    rows = staff.get(f"{base}scores/").json()["results"]
    assert [(one["name"], one["points"], one["status"], one["reason"]) for one in rows] == [
        ("ada", 1, "failed", f"The platform answered 422: {REASON}"),
        ("ben", 3, "sent", ""),
    ]
    assert staff.post(f"{base}scores/", {"student": 10**30}, JSON).json() == counts
    campus.trouble = lambda request: (503, {}, "")
    assert staff.post(f"{base}scores/", {}, JSON).json()["waiting"] == 2
    worker.settle()
    assert staff.get(f"{base}column/").json()["outage"] == "The platform answered 503."


def test_sending_stops_and_catches_up(campus, worker, ada, staff, url):
    base = f"/api/v1/assignments/{ada.assignment.pk}/platform-"
    staff.put(f"{base}column/", {"is_on": False}, JSON)
    check(fresh(ada), RIGHT)
    worker.settle(hours=1)
    assert campus.grades() == {"ben": 3}
    assert refusal(staff.post(f"{base}scores/", {}, JSON)) == (409, "not_sending")
    staff.post(url, {"action": "scores-on", "assignment": ada.assignment.pk})
    worker.settle()
    assert campus.grades() == {"ada": 3, "ben": 3}


def test_the_roster_is_updated_on_demand(campus, worker, link, student, staff, url):
    route = f"/api/v1/courses/{link.course_id}/platform-roster/"
    assert refusal(staff.post(route)) == (409, "no_roster")
    change(link, memberships_url=f"{campus.lms.url}/members")
    campus.members = [{"user_id": "dee", "roles": LEARNER}]
    assert "1 student here has never come in" in staff.get(url).text
    assert "Updating" in staff.post(url, {"action": "update-roster"}, follow=True).text
    assert staff.post(route).json()["status"] == "waiting"
    assert worker.sweep() == 1
    assert "1 listed, 1 added" in staff.get(url).text
    assert staff.patch(route, {"is_automatic": True}, JSON).json()["is_automatic"]
    staff.post(url, {"action": "roster-off"})
    assert not staff.get(route).json()["is_automatic"]


def test_a_bad_request_changes_nothing(link, assignment, staff, url):
    draft = homework(link.course, shaft(), published=False)
    for sent in (
        {},
        {"action": "scores-on"},
        {"action": "scores-on", "assignment": draft.pk},
        {"action": "scores-on", "assignment": "9" * 30},
        {"action": "send-again", "assignment": assignment.pk, "student": "x"},
    ):
        assert staff.post(url, sent).status_code == 400
    assert not link.columns.exists()
    assert staff.get(url, {"assignment": "x", "page": "y"}).status_code == 200


def test_what_was_sent_is_exported_and_erased(worker, ada, link):
    (course,) = export_of(ada.student, None)["courses"]
    assert course["assignments"][0]["for_staff"]["sent_to_platform"]["points"] == 1
    erase(ada.student, "ada", None)
    worker.settle(hours=1)
    assert [str(one.student) for one in link.columns.get().deliveries.all()] == ["ben"]
