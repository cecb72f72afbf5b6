import pytest
from django.db import DataError
from django.utils import timezone

from courses.assignments.extensions import grant
from courses.assignments.schedule import schedule_for
from courses.models import Kind
from grading import scripts
from grading.recording import store_markings
from tests import factories
from tests.factories import DAY, person, refusal, sitting_of, stored
from tests.samples import QUIZ, WINCH_ANSWERS


@pytest.fixture
def release(api, exam):
    return lambda what, how="put", **sent: api(how, f"exams/{exam.pk}/release/{what}/", **sent)


def shown(exam, student):
    exam.refresh_from_db()
    schedule = schedule_for(exam, student.pk)
    return schedule.shows_marks, schedule.offers_solutions


def test_marks_then_solutions_and_back(exam, student, began, release):
    began(student, 70, WINCH_ANSWERS)
    assert refusal(release("solutions")) == (409, "marks_first")
    assert shown(exam, student) == (False, False)
    assert release("marks").json() == release("marks").json()
    assert exam.problem_sets.get().points == exam.out_of, "Graded, with no worker"
    assert shown(exam, student) == (True, False)
    release("solutions")
    assert shown(exam, student) == (True, True)
    release("solutions", "delete")
    assert shown(exam, student) == (True, False)
    release("solutions")
    for _ in range(2):
        release("marks", "delete")
    release("marks")
    assert shown(exam, student) == (True, False)
    assert [act.what for act in exam.acts.reverse()] == [
        *("Released the marks", "Released the solutions", "Withdrew the solutions"),
        *("Released the solutions", "Withdrew the marks and solutions", "Released the marks"),
    ]


def test_it_names_those_who_have_not_finished(course, exam, student, began, release, staff):
    began(student, 10)
    for number in range(8):
        person(f"s{number}", course)
    told = "student is sitting it now. s0, s1, s2, s3, s4 and 3 others can still start."
    assert release("marks").json()["error"]["message"] == told
    assert told in staff.post(f"/exams/{exam.pk}/release/marks/").text
    assert release("marks", confirm=True).json()["marks_released_at"]
    assert shown(exam, student) == (False, False)
    assert refusal(release("solutions")) == (409, "still_sitting")


def test_it_names_a_student_whose_script_cannot_be_stored(
    course, exam, student, began, release, staff, close_window, monkeypatch
):
    def refusing_hers(new):
        if any(one.attempt.student == asha for one in new):
            raise DataError
        return store_markings(new)

    asha = person("asha", course)
    for one in (asha, student):
        began(one, 70, WINCH_ANSWERS)
    close_window(5)
    told = "A fault on the server stopped the grading of asha."
    with monkeypatch.context() as spoilt:
        spoilt.setattr(scripts, "store_markings", refusing_hers)
        assert refusal(release("marks")) == (409, "not_graded")
        assert told in staff.post(f"/exams/{exam.pk}/release/marks/").text
        assert shown(exam, student) == (False, False)
        assert release("marks", confirm=True).json()["marks_released_at"]
    assert (shown(exam, student), shown(exam, asha)) == ((True, False), (False, False))
    release("solutions")
    assert shown(exam, asha) == (True, True)


def test_it_waits_for_a_make_up_but_not_for_an_absentee(exam, student, release, close_window):
    close_window(5)
    make_up = grant(exam, student, exam.due_at + DAY)
    assert refusal(release("marks")) == (409, "still_sitting")
    make_up.delete()
    assert release("marks").status_code == 200


def test_it_tells_of_writing_that_is_not_marked(course, student, staff):
    quiz = factories.exam(course, stored(QUIZ))
    written = list(quiz.items.get().definition.asked)[-1]
    sitting_of(quiz, student, {written: "Because it bends."}, submitted_at=timezone.now())
    reply = staff.post(f"/exams/{quiz.pk}/release/marks/", follow=True)
    assert "The marks are released. 1 written answer is still to be marked." in reply.text


def test_paper_has_a_release_and_no_clocks(course, winch, student, staff, api):
    paper = factories.exam(course, winch, kind=Kind.PAPER_EXAM)
    assert "Entered for 0 of 1 student." in staff.get(paper.get_absolute_url()).text
    assert "student may still be writing" in api("put", f"exams/{paper.pk}/release/marks/").text
    assert api("post", f"exams/{paper.pk}/time/", minutes=5).status_code == 404
