"""Exams in the pages that staff share with homework."""

import csv

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from django.utils.html import strip_tags

from courses.models import Sitting
from courses.people.members import remove
from exams.grading import grade_finished
from grading.marking.questions import MOST_WRITTEN
from grading.scripts import hand_in
from tests.exams.secrecy.test_phases import HOMEWORKS_WORDS
from tests.factories import (
    DAY,
    MINUTE,
    Api,
    attempt_of,
    change,
    exam,
    person,
    refusal,
    sitting_of,
    stored,
)
from tests.samples import QUIZ, WINCH_ANSWERS, WINCH_SLIP


@pytest.fixture
def staff(instructor, client_of):
    return client_of(instructor)


def finished(midterm, student, answers):
    sitting = sitting_of(midterm, student, answers, submitted_at=timezone.now())
    grade_finished(midterm)
    sitting.refresh_from_db()
    return sitting


def close(midterm):
    change(midterm, opens_at=timezone.now() - 2 * DAY, due_at=timezone.now() - DAY)


def test_a_platform_gets_an_unreleased_exam_only_by_name_and_absent_is_blank(
    course, student, assignment, winch, staff
):
    midterm = exam(course, winch)
    person("absent", course)
    finished(midterm, student, WINCH_ANSWERS)
    finished(midterm, person("blank", course), {})
    close(midterm)
    for member in course.memberships.all():
        change(member, listed_as={"blackboard": {"username": member.user.username}})

    def exported(query):
        url = f"/api/v1/courses/{course.pk}/export/"
        rows = csv.DictReader(staff.get(f"{url}file/?{query}").text.splitlines())
        warnings = staff.get(f"{url}?{query}").json()["warnings"]
        scores = [row.get("Exam", row.get("Exam (of 6)")) for row in rows]
        return scores, {one["code"]: one["subjects"] for one in warnings}

    scores, warnings = exported("layout=blackboard")
    assert (scores, warnings["unreleased_left_out"]) == ([None] * 3, ["Exam"])
    scores, warnings = exported(f"layout=blackboard&assignment={midterm.pk}")
    assert (scores, warnings["unreleased"]) == (["", "0", "6"], ["Exam"])
    assert warnings["no_exam_score"] == ["absent: Exam"]
    assert exported("layout=csv")[0] == ["", "0", "6"]
    change(midterm, marks_released_at=timezone.now())
    scores, warnings = exported("layout=blackboard")
    assert scores == ["", "0", "6"]
    assert not {"unreleased", "unreleased_left_out"} & warnings.keys()


def test_writing_is_marked_only_from_a_graded_sitting(course, student, staff):
    midterm, url = exam(course, stored(QUIZ)), f"/api/v1/courses/{course.pk}/marking-queue/"
    sitting = sitting_of(midterm, student, {"why": "No undercutting."})
    api = Api(staff, attempt_of(midterm, student))

    def is_held_back():
        told = refusal(api.mark("why", "No undercutting.", [1]))
        return (staff.get(url).json()["count"], told) == (0, (409, "not_markable"))

    assert is_held_back()
    change(sitting, submitted_at=timezone.now())
    assert is_held_back()
    grade_finished(midterm)
    assert staff.get(url).json()["count"] == 1
    change(sitting, submitted_at=None, graded_at=None)
    assert is_held_back()
    change(sitting, submitted_at=timezone.now())
    grade_finished(midterm)
    assert api.mark("why", "No undercutting.", [1]).json()["points"] == 3


def test_marking_a_text_that_was_too_long_keeps_the_rest_of_the_script(course, student, staff):
    midterm, essay = exam(course, stored(QUIZ)), "w" * (MOST_WRITTEN + 1)
    finished(midterm, student, {"D": "100", "why": essay})
    own = attempt_of(midterm, student)
    (row,) = staff.get(f"/api/v1/assignments/{midterm.pk}/scores/").json()["results"]
    assert row["scores"][0]["has_writing_not_handed_in"]
    assert Api(staff, own).mark("why", essay[:-1], [1]).json()["points"] == 4
    assert own.submissions.latest("number").answers["D"] == "100"


def test_a_script_that_is_replaced_is_on_record_but_is_no_slip(course, student, winch, staff):
    midterm = exam(course, winch)
    finished(midterm, student, WINCH_SLIP)
    hand_in({attempt_of(midterm, student).pk: WINCH_ANSWERS | {"R": ""}})
    record = f"assignments/{midterm.pk}/students/{student.pk}/"
    steps = {it["name"]: it for it in staff.get(f"/api/v1/{record}").json()["attempts"][0]["steps"]}
    assert [(it["typed"], it["verdict"]) for it in steps["v"]["events"]] == [
        ("6.70", "wrong"),
        ("3.35", "correct"),
    ]
    assert [it["verdict"] for it in steps["R"]["events"]] == ["carried", "blank"]
    assert not HOMEWORKS_WORDS.search(strip_tags(staff.get(f"/{record}").text))
    (problem,) = staff.get(f"/api/v1/assignments/{midterm.pk}/insights/").json()["problems"]
    outcomes = [max(it["outcomes"], key=it["outcomes"].get) for it in problem["steps"]]
    assert outcomes == ["right"] * 5 + ["blank"]


def test_a_preview_starts_no_clock_and_shows_what_the_student_sees(course, student, winch, staff):
    midterm = exam(course, winch, stored(QUIZ))
    own, url = attempt_of(midterm, student), f"/assignments/{midterm.pk}/preview/"
    for place, title in (("", "A winch"), ("1/1/", "A winch"), ("1/2/", "A quiz")):
        page = strip_tags(staff.get(url + place).text)
        assert title in page
        assert not HOMEWORKS_WORDS.search(page)
        assert "Check" not in page
    assert not Sitting.objects.exists()

    def shown():
        listed = "A winch" in staff.get(f"{url}?student={student.pk}").text
        return listed, staff.get(f"/attempts/{own.pk}/preview/").status_code

    assert shown() == (False, 404)
    sitting = sitting_of(midterm, student)
    assert shown() == (True, 200)
    change(sitting, submitted_at=timezone.now())
    grade_finished(midterm)
    assert shown() == (False, 404)


def test_a_student_who_is_removed_while_sitting_is_still_graded(course, student, instructor, winch):
    midterm = exam(course, winch)
    sitting = sitting_of(midterm, student, WINCH_ANSWERS)
    remove(student.memberships.get(), instructor.memberships.get())
    change(sitting, ends_at=timezone.now() - MINUTE)
    grade_finished(midterm)
    assert midterm.problem_sets.get(student=student).points == 6


def test_the_course_list_has_the_students_own_window_and_state(course, student, winch, client_of):
    noon = timezone.now().astimezone(course.zone).replace(hour=12, minute=0) + DAY
    midterm = exam(course, winch, opens_at=noon, due_at=noon + 120 * MINUTE)
    change(student.memberships.get(), time_factor=1.5)

    def row():
        return " ".join(strip_tags(client_of(student).get(course.get_absolute_url()).text).split())

    assert "Online exam of 90 minutes" in row()
    assert "14:30 IST, your own window Upcoming" in row()
    sitting = sitting_of(midterm, student)
    assert "In progress" in row()
    change(sitting, submitted_at=timezone.now())
    assert "Marks not released Finished" in row()


def test_more_exams_and_students_take_no_more_queries(course, student, winch, staff, client_of):
    quiz, own, now = stored(QUIZ), client_of(student), timezone.now()

    def grow(number):
        newcomer = person(f"newcomer{number}", course)
        exam(course, winch, quiz, marks_released_at=now)
        for one in course.assignments.all():
            for who in (student, newcomer):
                if not one.sittings.filter(student=who).exists():
                    finished(one, who, {"m": "8"})

    def counts():
        first, found = course.assignments.earliest("pk"), {}
        here = f"courses/{course.pk}/"
        for client, paths in (
            (own, (here, f"{here}progress/", f"api/v1/{here}assignments/")),
            (staff, (here, f"{here}gradebook/", f"{here}marking-queue/", f"{here}insights/")),
            (staff, (f"{here}export/?layout=canvas", f"api/v1/assignments/{first.pk}/scores/")),
        ):
            for path in paths:
                with CaptureQueriesContext(connection) as queries:
                    assert client.get(f"/{path}").status_code == 200
                found[client is staff, path] = len(queries)
        return found

    grow(0)
    few = counts()
    grow(1)
    grow(2)
    assert counts() == few
