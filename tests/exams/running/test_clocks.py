"""A sitting's stored end follows all that bears on it, and is never cut short unawares."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from courses.assignments.extensions import grant
from courses.assignments.schedule import is_closed_to_all, schedule_for
from courses.models import Role
from courses.people.members import change_member, enrol, remove
from exams.online.starting import start
from exams.running.timing import add_time
from tests.exams.running.conftest import allowed
from tests.factories import DAY, MINUTE, change, person, refusal
from tests.together import at_once


@pytest.fixture
def place(student):
    return student.memberships.get()


@pytest.fixture
def set_factor(api, place):
    path = f"courses/{place.course_id}/people/{place.pk}/"
    return lambda factor: api("patch", path, time_factor=factor)


@pytest.fixture
def late_starter(exam, student, began):
    """Started ten minutes ago, with thirty left of the window."""
    now = timezone.now()
    change(exam, due_at=now + 20 * MINUTE)
    return began(student, 10, started_at=now - 10 * MINUTE)


def test_the_factor_multiplies_the_duration_and_extends_the_window(exam, student, set_factor):
    assert set_factor(1.25).json()["time_factor"] == 1.25
    schedule = schedule_for(exam, student.pk)
    assert (schedule.duration, schedule.closes_at) == (75 * MINUTE, exam.due_at + 15 * MINUTE)


@pytest.mark.parametrize("factor", [0.99, 5.01, "nan", "inf", "much", None])
def test_a_factor_out_of_range_is_refused(set_factor, factor):
    assert refusal(set_factor(factor)) == (400, "invalid")


def test_the_factor_is_set_on_their_page_and_kept_from_assistants(
    exam, staff, place, began, client_of
):
    sitting, people = began(place.user, 10), f"/courses/{exam.course_id}/people/"
    staff.post(f"{people}{place.pk}/", {"role": "student", "time_factor": "1.5"})
    assert allowed(sitting) == 90
    assert "Exam time × 1.5" in staff.get(people).text
    seat = f"/exams/{exam.pk}/hall/{place.user_id}/"
    assistant = client_of(person("assistant", exam.course, Role.ASSISTANT))
    assert ["factor" in who.get(seat).text for who in (staff, assistant)] == [True, False]

    reply = staff.post(f"{people}{place.pk}/", {"role": "student", "time_factor": ""})
    assert "would take time from student" in reply.text
    place.refresh_from_db()
    assert (allowed(sitting), place.time_factor) == (90, 1.5)


def test_a_running_clock_follows_the_duration_and_the_window(api, exam, late_starter):
    path = f"assignments/{exam.pk}/"
    api("patch", path, due_at=exam.due_at + 10 * MINUTE)
    assert allowed(late_starter) == 40
    api("patch", path, due_at=exam.due_at + DAY, duration_minutes=70)
    assert allowed(late_starter) == 70

    assert refusal(api("patch", path, duration_minutes=50, title="New")) == (409, "cuts_short")
    exam.refresh_from_db()
    assert (allowed(late_starter), exam.duration_minutes, exam.title) == (70, 70, "Exam")
    api("patch", path, duration_minutes=50, confirm=True)
    assert allowed(late_starter) == 50
    assert "from 70 minutes between" in exam.acts.first().what


def test_the_form_asks_before_it_cuts_short(staff, exam, student, began):
    sitting, path = began(student, 10), f"/assignments/{exam.pk}/edit/"
    sent = {"title": "Exam", "duration_minutes": 30}
    for name in ("opens_at", "due_at"):
        sent[name] = f"{getattr(exam, name).astimezone(exam.course.zone):%Y-%m-%dT%H:%M}"
    assert "Do it anyway" in staff.post(path, sent).text
    assert allowed(sitting) == 60
    staff.post(path, sent | {"confirm": "on"})
    assert allowed(sitting) == 30


def test_a_make_up_lengthens_a_late_start_and_cannot_be_taken_from_it(staff, exam, late_starter):
    path = f"/assignments/{exam.pk}/extensions/"
    staff.post(path, {"whom": f"student-{late_starter.student_id}", "due_at": "2040-01-01T09:00"})
    assert allowed(late_starter) == 60
    assert exam.acts.get().what == "Gave student a make-up, until Sun 1 Jan 2040, 09:00 IST"
    reply = staff.post(f"{path}{exam.extensions.get().pk}/withdraw/", follow=True)
    assert "would take time from student" in reply.text
    assert (allowed(late_starter), exam.extensions.count()) == (60, 1)


@pytest.mark.parametrize("way", ["person", "moves", "roster"])
def test_a_move_into_a_section_with_a_make_up_counts(
    api, course, exam, place, late_starter, staff, way
):
    resit, _ = (course.sections.create(name=name) for name in ("Resit", "Usual"))
    grant(exam, resit, exam.due_at + DAY)
    change(place, student_id="71")

    def move_to(name):
        section, under = course.sections.get(name=name).pk, f"courses/{course.pk}/"
        if way == "person":
            return api("patch", f"{under}people/{place.pk}/", section=section)
        if way == "moves":
            return api("post", f"{under}people/moves/", members=[place.pk], section=section)
        sheet = SimpleUploadedFile(
            "a.csv", f"Username,Student ID,Section\nstudent,71,{name}\n".encode()
        )
        return staff.post(f"/api/v1/{under}roster/", {"file": sheet})

    assert move_to("Resit").status_code < 300
    assert allowed(late_starter) == 60
    assert refusal(move_to("Usual")) == (409, "cuts_short")
    assert resit.memberships.get() == place


def test_someone_removed_and_added_again_keeps_their_time(
    course, exam, place, began, set_factor, instructor
):
    sitting = began(place.user, 10)
    set_factor(2)
    remove(place, instructor.memberships.get())
    enrol(course, "student", Role.STUDENT)
    assert allowed(sitting) == 120
    add_time(exam, None, 5, by=instructor, key="a")
    assert allowed(sitting) == 125


def test_a_factor_does_not_quietly_let_anyone_back_in_after_release(
    exam, student, began, set_factor
):
    sitting = began(student, 65)
    change(exam, marks_released_at=timezone.now())
    assert refusal(set_factor(1.5)) == (409, "marks_seen")
    assert allowed(sitting) == 60


def test_an_exam_is_closed_only_when_nobody_can_answer(exam, place, began, close_window):
    def is_closed():
        exam.refresh_from_db()
        return is_closed_to_all(exam)

    assert not is_closed()
    close_window(10)
    assert is_closed()
    change(place, time_factor=1.25)
    assert not is_closed()
    sitting = began(place.user, 70, submitted_at=timezone.now())
    assert is_closed()
    change(sitting, submitted_at=None, ends_at=timezone.now() + MINUTE)
    assert not is_closed()


@pytest.mark.django_db(transaction=True)
def test_those_who_start_as_time_is_given_get_it_once(course, exam, instructor):
    places = [person(f"s{number}", course).memberships.get() for number in range(4)]
    at_once(
        *(lambda place=place: start(place, exam) for place in places),
        *[lambda: add_time(exam, None, 10, by=instructor, key="twice")] * 2,
        lambda: add_time(exam, places[0].user, 5, by=instructor, key="own"),
        lambda: change_member(course.memberships.get(pk=places[1].pk), instructor, time_factor=2),
    )
    assert [allowed(one) for one in exam.sittings.order_by("student")] == [75, 130, 70, 70]
