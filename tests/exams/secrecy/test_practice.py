"""Practice and homework, beside an exam."""

import pytest
from django.utils import timezone

from courses.models import Course, Kind, Role
from exams.grading import grade_finished
from grading.practice import start_practice
from problems.catalogue import add_version
from problems.models import Bank
from tests.exams.secrecy.walking import undone
from tests.factories import (
    DAY,
    MINUTE,
    Api,
    attempt_of,
    bundled,
    change,
    exam,
    homework,
    person,
    refusal,
    sitting_of,
    stored,
    stored_problem,
)
from tests.samples import QUIZ, WINCH, WINCH_ANSWERS


def one_of(*values):
    return stored_problem({"y": "2 * x"}, {"x": {"one_of": values}})


def private_copy(version, owner):
    copy = add_version(Bank.objects.create(title="Own", owner=owner), version.source)
    change(copy.problem, family=version.problem.family)
    return copy


@pytest.fixture
def practise(course, student, client_of):
    change(course, practice_chapters=["samples"])
    client, url = client_of(student), f"/api/v1/courses/{course.pk}/practice/"
    return lambda key: client.post(url, {"problem": key}, "application/json")


@pytest.mark.parametrize("is_drawn", [True, False])
def test_practice_does_not_tell_which_problems_an_exam_has(
    course, student, client_of, practise, is_drawn
):
    fixed = stored_problem({"a": "3 * x", "b": "a + 2"}, {"x": 4})
    versions, client = [fixed, stored(QUIZ), stored(WINCH)], client_of(student)

    def seen():
        lists = [f"/api/v1/courses/{course.pk}/{it}/" for it in ("practice", "progress")]
        with undone():
            statuses = [practise(one.problem.key).status_code for one in versions]
        return statuses, [client.get(url).json() for url in lists]

    before = seen()
    midterm = exam(course, *versions, final_answers_only=True)
    if is_drawn:
        attempt_of(midterm, student)
    assert seen() == before
    assert before[0] == [201] * 3
    assert before[1][1]["suggestions"][0]["problem"] == "samples/winch"


@pytest.mark.parametrize("is_a_copy", [False, True])
def test_practice_never_has_the_numbers_of_ones_exam(
    course, student, instructor, practise, is_a_copy
):
    version = one_of(11, 12)
    own = attempt_of(
        exam(course, private_copy(version, instructor) if is_a_copy else version), student
    )
    drawn = {practise("samples/made").json()["givens"][0]["value"] for _ in range(8)}
    assert drawn == {11, 12} - {own.givens["x"]}


def test_nor_a_classmates_while_there_are_others(course, student, practise, monkeypatch):
    monkeypatch.setattr("grading.drawing._MOST_DRAWS", 200)  # Or luck could fail the test.
    midterm = exam(course, one_of(11, 12, 13))
    taken = {attempt_of(midterm, who).givens["x"] for who in (student, person("other", course))}
    assert practise("samples/made").json()["givens"][0]["value"] not in taken


def test_an_exam_drawn_later_avoids_what_was_practised(course, student, practise):
    version = one_of(11, 12)
    practised = practise("samples/made").json()["givens"][0]["value"]
    assert attempt_of(exam(course, version), student).givens["x"] != practised


def test_all_other_work_is_closed_in_every_course_until_the_sitting_ends(
    course, student, attempt, winch, client_of, practise
):
    one_of(11, 12)
    client = client_of(student)
    earlier = start_practice(student.memberships.get(), "samples/made")
    Api(client, earlier).open_solution()
    elsewhere = Course.objects.create(title="Elsewhere")
    elsewhere.memberships.create(user=student, role=Role.STUDENT)
    sitting = sitting_of(exam(elsewhere, winch), student)

    def statuses():
        replies = [
            practise("samples/made"),
            client.get(earlier.get_absolute_url()),
            client.get(f"/api/v1/attempts/{earlier.pk}/"),
            client.get(f"/courses/{course.pk}/progress/"),
            Api(client, attempt).check(WINCH_ANSWERS),
        ]
        return [reply.status_code for reply in replies]

    assert statuses() == [403] * 5
    assert "You are sitting “Exam” in Elsewhere" in client.get(attempt.get_absolute_url()).text
    assert not attempt.submissions.exists()
    change(sitting, ends_at=timezone.now() - MINUTE)
    assert statuses() == [201, 200, 200, 200, 200]


def test_an_exam_to_take_home_closes_only_its_own_course(
    course, student, attempt, winch, client_of
):
    elsewhere = Course.objects.create(title="Elsewhere")
    elsewhere.memberships.create(user=student, role=Role.STUDENT)
    two_days = {"duration_minutes": 48 * 60, "due_at": timezone.now() + 3 * DAY}
    sitting_of(exam(elsewhere, winch, **two_days), student)
    client = client_of(student)
    assert Api(client, attempt).check(WINCH_ANSWERS).status_code == 200
    assert client.get(f"/courses/{elsewhere.pk}/progress/").status_code == 403


def test_an_exam_that_one_was_removed_from_closes_nothing(student, attempt, winch, client_of):
    elsewhere = Course.objects.create(title="Elsewhere")
    member = elsewhere.memberships.create(user=student, role=Role.STUDENT)
    sitting_of(exam(elsewhere, winch), student)
    member.delete()
    assert client_of(student).get(attempt.get_absolute_url()).status_code == 200


def test_a_student_is_told_beforehand_and_on_the_courses_page(course, student, winch, client_of):
    midterm, client, home = exam(course, winch), client_of(student), course.get_absolute_url()
    assert "homework and marked work are closed" in client.get(midterm.get_absolute_url()).text
    assert "are closed" not in client.get(home).text
    sitting = sitting_of(midterm, student)
    page = client.get(home).text
    assert f"are closed until you submit it, or {course.time_text(sitting.ends_at)}" in page
    assert f'<a href="{midterm.get_absolute_url()}">Go to the exam' in page


@pytest.mark.parametrize(
    ("opened", "closes", "fields", "status"),
    [
        (10, 50, {}, 403),
        (-10, 70, {}, 200),
        (70, -10, {}, 200),
        (10, 50, {"published": False}, 200),
        (10, 600, {}, 200),
    ],
)
def test_a_paper_exams_window_is_its_sitting_unless_it_is_long(
    course, student, attempt, winch, client_of, opened, closes, fields, status
):
    now = timezone.now()
    on_paper = exam(course, winch, kind=Kind.PAPER_EXAM, **fields)
    change(on_paper, opens_at=now - opened * MINUTE, due_at=now + closes * MINUTE)
    assert client_of(student).get(attempt.get_absolute_url()).status_code == status


def test_homeworks_ways_of_answering_are_refused(course, student, winch, client_of):
    midterm, client = exam(course, winch, retries=2), client_of(student)
    sitting, own = sitting_of(midterm, student, {"m": "8"}), attempt_of(midterm, student)
    api = Api(client, own)

    def refusals():
        retry = client.post(f"{api.url}retry/", {}, "application/json")
        return {
            *map(refusal, (api.check({"m": "9"}), api.type("m", "9"), api.open_solution(), retry))
        }

    assert refusals() == {(409, "exam")}
    assert (api.read()["retries_left"], api.steps()["m"]["box"]["text"]) == (0, "8")
    assert client.get(own.get_absolute_url()).url == midterm.get_absolute_url()
    now = timezone.now()
    change(sitting, submitted_at=now)
    grade_finished(midterm)
    change(midterm, marks_released_at=now, solutions_released_at=now)
    assert refusals() == {(409, "exam")}
    page = client.get(own.get_absolute_url()).text
    assert "Worked solution" in page
    assert "Show the solution" not in page


def test_a_released_exam_counts_in_progress_but_not_as_homework(course, student, winch, client_of):
    midterm, now = exam(course, winch), timezone.now()
    sitting_of(midterm, student, WINCH_ANSWERS | {"R": "9"}, submitted_at=now)
    grade_finished(midterm)
    change(midterm, marks_released_at=now)
    (chapter,) = client_of(student).get(f"/api/v1/courses/{course.pk}/progress/").json()["chapters"]
    assert (chapter["right"], chapter["wrong"], chapter["homework_out_of"]) == (5, 1, 0)


def test_a_shared_bank_keeps_an_exams_problem_back_until_its_solution_is_out(
    course, student, instructor, winch, client_of
):
    Course.objects.create(title="Theirs").memberships.create(user=student, role=Role.INSTRUCTOR)
    copy, now = private_copy(winch, instructor), timezone.now()
    copy.problem.bank.shares.create(user=student)
    midterm, client = exam(course, copy), client_of(student)
    sitting_of(midterm, student, submitted_at=now)
    grade_finished(midterm)
    change(midterm, marks_released_at=now)
    assert client.get(f"/api/v1/problems/{copy.problem_id}/").status_code == 403
    change(midterm, solutions_released_at=now)
    assert client.get(f"/api/v1/problems/{copy.problem_id}/").status_code == 200


def test_staff_are_told_which_problems_students_could_meet(course, instructor, client_of):
    bank = Bank.objects.create(title="Private", owner=instructor)
    unseen, set_before = add_version(bank, WINCH), add_version(bank, QUIZ)
    homework(course, set_before, title="Week 1", due_at=timezone.now() + DAY)
    versions = (
        unseen,
        set_before,
        private_copy(bundled("spur-gears/lewis-equation"), instructor),
        bundled("flat-belts/open-belt"),
    )
    draft, client = exam(course, *versions, published=False), client_of(instructor)
    found = client.get(f"/api/v1/exams/{draft.pk}/exposure/").json()["results"]
    names = ("position", "is_public", "is_in_practice", "homework", "has_one_key")
    assert [tuple(one[name] for name in names) for one in found] == [
        (2, False, False, ["Week 1"], True),
        (3, True, True, [], True),
        (4, True, False, [], False),
    ]
    page = client.get(draft.get_absolute_url()).text
    assert "could meet 3 of this exam’s problems" in page
    assert "is public and open for practice." in page
