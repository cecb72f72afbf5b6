from datetime import UTC, datetime

import pytest

from courses.assignments.saving import save_draft
from courses.errors import Refused
from courses.models import Assignment
from grading.problem_sets import publish
from tests.factories import bundled, change, homework


@pytest.fixture
def form(winch):
    return {
        "title": "Gears",
        "opens_at": "2031-01-10T09:00",
        "due_at": "2031-01-17T23:59",
        "tries": "2",
        "carried_percent": "50",
        "feedback_release": "at_once",
        "solution_release": "after_due",
        "problems": [winch.pk],
    }


@pytest.fixture
def create(client_of, instructor, course):
    return lambda sent: client_of(instructor).post(
        f"/courses/{course.pk}/assignments/new/", sent, follow=True
    )


def test_dates_are_set_and_shown_in_the_courses_zone(create, form, client_of, instructor):
    assert "Fri 17 Jan 2031, 23:59 IST" in create(form).text
    assignment = Assignment.objects.get()
    assert assignment.due_at == datetime(2031, 1, 17, 18, 29, tzinfo=UTC)
    edit = client_of(instructor).get(f"/assignments/{assignment.pk}/edit/")
    assert 'value="2031-01-17T23:59"' in edit.text
    assert edit.context["parts"].chosen == [str(form["problems"][0])]


@pytest.mark.parametrize(
    ("fault", "told"),
    [
        ({"due_at": "2031-01-10T09:00"}, "must come after"),
        ({"due_at": "soon"}, "valid date"),
        ({"due_at": "9999-12-31T23:59"}, "year must be"),
        ({"opens_at": "0001-01-01T00:00"}, "year must be"),
        ({"due_at": "2031-03-30T01:30"}, "does not exist"),
        ({"due_at": "2031-10-26T01:30"}, "happens twice"),
        ({"problems": []}, "at least one problem"),
        ({"problems": ["9" * 30]}, "valid choice"),
        ({"tries": "0"}, "greater than or equal to 1"),
        ({"carried_percent": "101"}, "less than or equal to 100"),
        ({"feedback_release": "after_due", "solution_release": "after_finish"}, "before the marks"),
    ],
)
def test_a_fault_is_named_and_nothing_is_saved(create, course, form, fault, told):
    change(course, time_zone="Europe/London")
    page = create(form | fault).text
    assert told in page
    assert 'value="Gears"' in page
    assert not Assignment.objects.exists()


def test_once_published_its_problems_and_credit_are_fixed(assignment, form, client_of, instructor):
    sent = form | {"problems": [bundled("spur-gears/tooth-forces").pk]}
    client_of(instructor).post(f"/assignments/{assignment.pk}/edit/", sent)
    assignment.refresh_from_db()
    assert (assignment.title, assignment.tries, assignment.carried_percent) == ("Gears", 2, 100)
    assert assignment.items.get().version.title == "A winch pinion"


def test_an_edit_begun_before_publishing_does_not_undo_it(course, winch):
    stale = homework(course, winch, published=False)
    publish(Assignment.objects.get())
    with pytest.raises(Refused):
        save_draft(stale, [winch])
    assert Assignment.objects.get().published_at


def test_only_a_draft_can_be_deleted(assignment, course, winch, client_of, instructor):
    for one in (assignment, homework(course, winch, published=False)):
        client_of(instructor).post(f"/assignments/{one.pk}/delete/")
    assert Assignment.objects.get() == assignment


def test_students_do_not_see_a_draft(course, winch, student, client_of):
    draft, client = homework(course, winch, published=False, title="Secret"), client_of(student)
    assert "Secret" not in client.get(course.get_absolute_url()).text
    assert client.get(f"/api/v1/courses/{course.pk}/assignments/").json()["results"] == []
    assert client.get(draft.get_absolute_url()).status_code == 404


def test_a_drafts_form_sent_after_publishing_says_what_was_not_saved(
    assignment, winch, instructor, client_of
):
    client, url = client_of(instructor), f"/assignments/{assignment.pk}/edit/"
    sent = {
        "title": "Renamed",
        "opens_at": "2040-01-10T09:00",
        "due_at": "2040-01-17T09:00",
        "feedback_release": "at_once",
        "solution_release": "never",
    }
    assert "were not changed" not in client.post(url, sent, follow=True).text
    assert "were not changed" in client.post(url, sent | {"problems": winch.pk}, follow=True).text
