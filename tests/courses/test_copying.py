import re
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.forms import model_to_dict

from courses.assignments.saving import Part
from courses.copying import copy_course
from courses.models import Assignment, Course
from problems.catalogue import offered_versions
from tests.factories import DAY, attempt_of, change, exam, homework, own_table, refusal, sitting_of
from tests.people import api_of
from tests.test_docs import page

MOMENT = r"(\d{4}-\S+ \S+)"
EXAMPLES = re.findall(rf"^\| (\S+) \| {MOMENT} \| (\d+) \| {MOMENT} \|", page("people.md"), re.M)


def settings_of(row):
    return model_to_dict(row, exclude=["id", "course", "opens_at", "due_at", "late_until"])


def problems_of(assignment):
    return [[(it.version, it.points, it.draw) for it in part] for part in assignment.parts]


def test_a_copy_has_the_set_up_and_none_of_the_people(
    course, instructor, student, client_of, winch
):
    a, b, c, d = offered_versions().exclude(pk=winch.pk)[:4]
    parts = [Part([winch], points=7), Part([a, b], draw=1, points=3), Part([c, d], draw=2)]
    first = homework(course, *parts, tries=5, retries=2, try_penalty_percent=10, require_unit=True)
    change(first, late_until=first.due_at + DAY, late_penalty_percent=20)
    attempt_of(first, student)
    section, table = course.sections.create(name="A"), own_table(course)
    first.extensions.create(section=section, due_at=first.due_at + DAY)
    course.join_codes.create(code="abcd")
    starts_on = first.opens_at.astimezone(course.zone).date() + 100 * DAY

    sent = {"title": "Next term", "starts_on": starts_on}
    reply = client_of(instructor).post(f"/courses/{course.pk}/copy/", sent)

    copy = Course.objects.get(title="Next term")
    draft = copy.assignments.get()
    assert reply.url == copy.get_absolute_url()
    assert settings_of(copy) == settings_of(course) | {"title": "Next term"}
    assert (copy.sections.get().name, copy.tables.get().source) == ("A", table.source)
    assert (draft.state, draft.drawing, settings_of(draft)) == ("draft", None, settings_of(first))
    assert (draft.due_at, draft.late_until) == (first.due_at + 100 * DAY, first.due_at + 101 * DAY)
    assert problems_of(draft) == problems_of(first)
    assert {item.pool for item in draft.items.exclude(pool=None)} == set(draft.pools.all())
    assert copy.memberships.get().user == instructor
    assert [*draft.extensions.all(), *copy.join_codes.all(), *copy.attempts.all()] == []


def test_an_exam_is_copied_as_a_draft_with_none_of_its_running(course, instructor, student, winch):
    sat = exam(course, winch, access_code="pinion", added_minutes=10)
    sitting_of(sat, student)
    change(sat, marks_released_at=sat.due_at, solutions_released_at=sat.due_at)

    draft = copy_course(course, instructor, "Next").assignments.get()

    assert (draft.state, draft.kind, draft.duration_minutes) == ("draft", "online_exam", 60)
    assert (draft.access_code, draft.added_minutes, draft.sittings.count()) == ("", 0, 0)
    assert (draft.marks_released_at, draft.solutions_released_at) == (None, None)


def test_a_copied_exam_still_fits_its_window_on_a_short_night(course, instructor, winch):
    change(course, time_zone="Europe/Berlin")
    opens_at = datetime(2027, 3, 21, 1, tzinfo=course.zone)
    window = {"opens_at": opens_at, "due_at": opens_at.replace(hour=4)}
    exam(course, winch, published=False, duration_minutes=180, **window)
    draft = copy_course(course, instructor, "Next", date(2027, 3, 28)).assignments.get()
    assert draft.due_at == datetime(2027, 3, 28, 5, tzinfo=course.zone)


def test_copying_knows_all_that_hangs_on_a_course_or_an_assignment():
    """A new kind of row fails this until someone decides whether a copy has it."""
    copied = {"Assignment", "AssignmentItem", "CourseTable", "Pool", "Section"}
    left = {"Extension", "Invitation", "JoinCode", "Membership", "Origin"}
    left |= {"ExamAct", "Sitting"}
    links = (*Course._meta.related_objects, *Assignment._meta.related_objects)
    ours = {it.related_model for it in links if it.related_model._meta.app_label == "courses"}
    assert {model.__name__ for model in ours} <= copied | left


def copied(course, instructor, winch, zone, opens, hours, days):
    change(course, time_zone=zone)
    opens_at = datetime.fromisoformat(opens).replace(tzinfo=ZoneInfo(zone))
    due_at = opens_at + timedelta(hours=hours)
    homework(course, winch, published=False, opens_at=opens_at, due_at=due_at)
    draft = copy_course(course, instructor, "Next", opens_at.date() + days * DAY).assignments.get()
    return [f"{it.astimezone(course.zone):%Y-%m-%d %H:%M}" for it in (draft.opens_at, draft.due_at)]


@pytest.mark.parametrize("example", range(3))
def test_the_guides_dates_keep_their_clock_times(course, instructor, winch, example):
    zone, was, days, becomes = EXAMPLES[example]
    assert copied(course, instructor, winch, zone, was, 48, int(days))[0] == becomes


def test_dates_keep_their_order_through_the_hour_that_is_skipped(course, instructor, winch):
    dates = copied(course, instructor, winch, "Europe/Berlin", "2027-03-21 02:30", 0.5, 7)
    assert dates == ["2027-03-28 03:30", "2027-03-28 04:00"]


@pytest.mark.parametrize("starts_on", [date.min, date(2200, 12, 31), date.max])
def test_a_date_out_of_range_copies_nothing(assignment, instructor, starts_on):
    path = f"courses/{assignment.course_id}/copies/"
    reply = api_of(instructor)("post", path, title="Next", starts_on=starts_on)
    assert refusal(reply) == (400, "invalid")
    assert Course.objects.count() == 1


def test_a_course_with_no_assignments_needs_no_date(course, instructor, client_of):
    client_of(instructor).post(f"/courses/{course.pk}/copy/", {"title": "Next"})
    assert Course.objects.filter(title="Next").exists()
