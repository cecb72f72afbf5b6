"""The winch has six steps of a point each. `WINCH_SLIP` loses the one for `v`."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.assignments.saving import Part
from courses.errors import Refused
from courses.models import FeedbackRelease, Role
from grading import answering
from grading.gradebook import overriding
from grading.gradebook.targets import Target, target_for_staff
from grading.models import Override, ProblemSet
from tests.factories import attempt_of, change, homework, pass_due_date, person, refusal
from tests.grading.gradebook.marks import listed, record_page, score_of, step_of, stored_score
from tests.samples import WINCH_ANSWERS, WINCH_SLIP


@pytest.fixture
def v(attempt):
    answering.check(attempt, WINCH_SLIP)
    return step_of(attempt, "v")


@pytest.fixture
def score(assignment, student):
    return lambda: stored_score(assignment, student)


def test_a_step_is_overridden_and_the_override_withdrawn(v, staff, score):
    assert v.set(staff, 0.5).json()["points"] == 0.5
    assert score() == 5.5
    assert v.set(staff, None, "The wrong student.").json()["override"] is None
    assert score() == 5
    assert refusal(v.set(staff, None)) == (409, "no_override")


def test_a_student_who_never_started_gets_a_score_and_loses_it_again(assignment, course, staff):
    absent = person("absent", course)
    whole = score_of(assignment, absent)
    assert staff.get(whole.override_page).status_code == 200
    assert not ProblemSet.objects.filter(student=absent).exists()
    whole.set(staff, 0)
    assert stored_score(assignment, absent) == 0
    whole.set(staff, None)
    assert stored_score(assignment, absent) is None


def test_the_whole_score_outranks_a_step(v, assignment, student, staff, score):
    score_of(assignment, student).set(staff, 3)
    v.set(staff, 1)
    assert score() == 3
    assert "The whole score is overridden" in staff.get(v.override_page).text


@pytest.mark.parametrize("points", [-0.01, 1.01, "NaN", "inf", "-inf", "1e999", "one", True, []])
def test_impossible_points_are_refused(v, staff, points):
    assert v.set(staff, points).status_code in (400, 409)
    sent = {"points": points, "reason": "Kept as typed.", "replaces": v.read(staff)["version"]}
    assert "Kept as typed." in staff.post(v.override_page, sent).text
    assert not Override.objects.exists()


@pytest.mark.parametrize("reason", ["", " \n", "x" * 2001, "a\0b"], ids=range(4))
def test_a_reason_is_needed(v, staff, reason):
    assert v.set(staff, 1, reason).status_code in (400, 409)
    assert not Override.objects.exists()


def test_full_marks_can_be_typed_as_the_page_shows_them(course, winch, student, staff):
    change(course, decimal_comma=True)
    assignment = homework(course, Part([winch], points=4))
    v = step_of(attempt_of(assignment, student), "v")
    assert "from 0 to 0,67" in staff.get(v.override_page).text
    sent = {"points": "0,67", "reason": "Seen.", "replaces": v.read(staff)["version"]}
    staff.post(v.override_page, sent)
    assert stored_score(assignment, student) == pytest.approx(4 / 6, abs=1e-6)


def test_a_colleagues_override_is_not_replaced_unseen(v, staff, colleague, score):
    seen = v.read(staff)["version"]
    v.set(colleague, 1, "Their reason.")
    for replaces in (seen, ""):
        assert refusal(v.set(staff, 0.5, replaces=replaces)) == (409, "out_of_date")
    sent = {"points": "0.5", "reason": "My reason.", "replaces": seen}
    slipped = staff.post(v.override_page, sent | {"points": "7"})
    assert slipped.context["replaces"] == seen
    page = staff.post(v.override_page, sent)
    assert (page.status_code, score()) == (409, 6)
    assert "Their reason." in page.text
    assert "My reason." in page.text
    staff.post(v.override_page, sent | {"replaces": page.context["replaces"]})
    assert score() == 5.5


def test_a_mark_that_the_student_has_bettered_meanwhile_is_not_overridden(v, attempt, staff):
    seen = v.read(staff)["version"]
    answering.check(attempt, {"v": "3.35"})
    assert refusal(v.set(staff, 0.5, replaces=seen)) == (409, "out_of_date")


@pytest.mark.django_db(transaction=True)
def test_of_two_overrides_at_once_one_is_refused(v, attempt, course, instructor):
    def send(user):
        try:
            _, target = target_for_staff(user, attempt_id=attempt.pk, step="v")
            overriding.override(target, user, points=1, reason=user.username)
        except Refused as cause:
            return cause.code
        finally:
            connection.close()

    with ThreadPoolExecutor() as pool:
        outcomes = pool.map(send, [instructor, person("assistant", course, Role.ASSISTANT)])
    assert set(outcomes) == {None, "out_of_date"}


def test_sending_again_adds_nothing(v, staff):
    seen = v.read(staff)["version"]
    assert [v.set(staff, 1, replaces=seen).status_code for _ in range(2)] == [200, 200]
    assert Override.objects.count() == 1


def test_nobody_overrides_their_own_work(v, assignment, course, student, own):
    course.memberships.filter(user=student).update(role=Role.ASSISTANT)
    for mark in (v, score_of(assignment, student)):
        assert refusal(mark.set(own, 1, replaces="")) == (403, "permission_denied")
    with pytest.raises(Refused, match="their own work"):
        overriding.override(Target(assignment, student, None), student, points=6, reason="Mine.")


def test_a_whole_score_gives_way_to_better_later_work(assignment, attempt, student, staff, score):
    score_of(assignment, student).set(staff, 3)
    answering.check(attempt, {"D": "160"})
    assert score() == 3
    answering.check(attempt, WINCH_ANSWERS)
    assert score() == 6


def test_an_override_outlasts_a_change_that_is_not_new_work(v, attempt, student, staff, score):
    score_of(attempt.assignment, student).set(staff, 5.5)
    v.set(staff, 1)
    assert score() == 5.5


def test_the_student_is_told_when_later_work_counts_instead(v, attempt, staff, own):
    v.set(staff, 0.5)
    assert "if it earned more than 0.5" in own.get(attempt.get_absolute_url()).text
    answering.check(attempt, {"v": "3.35"})
    assert "Later work earned 1, which is more" in own.get(attempt.get_absolute_url()).text


def test_the_student_sees_an_override_only_with_their_marks(v, attempt, student, staff, own):
    assignment = attempt.assignment
    change(assignment, feedback_release=FeedbackRelease.AFTER_DUE)
    whole = score_of(assignment, student)
    v.set(staff, 0.5, "A secret of the step.")
    whole.set(staff, 2, "A secret of the score.")
    urls = [attempt.get_absolute_url(), assignment.get_absolute_url(), v.query_page]
    urls += [whole.query_page, f"/api/v1{v.query_page}", f"/api/v1{whole.query_page}"]
    urls += [f"/api/v1{record_page(assignment, student)}notes/"]
    assert [url for url in urls if "A secret" in own.get(url).text] == []
    pass_due_date(assignment)
    assert [url for url in urls if "A secret" in own.get(url).text] == urls


def test_the_problem_page_takes_no_query_for_each_note(v, attempt, staff, own):
    counts = []
    for names in (["v"], ["m", "D", "W", "R"]):
        for name in names:
            step_of(attempt, name).set(staff, 0.5)
            step_of(attempt, name).say(own, "Why?")
        with CaptureQueriesContext(connection) as queries:
            own.get(attempt.get_absolute_url())
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_trail_says_who_changed_what_and_why(v, course, assignment, student, staff, colleague):
    v.set(staff, 0.5, "Half.")
    v.set(colleague, 1, "All.")
    v.set(staff, None, "None.")
    score_of(assignment, person("absent", course)).set(staff, 4, "Ill.")
    told = ("by", "action", "points_before", "points_after", "reason")
    trail = [tuple(one[key] for key in told) for one in listed(staff, course, "audit-trail")]
    assert trail == [
        ("instructor", "override", None, 4, "Ill."),
        ("instructor", "withdrawal", 1, 0, "None."),
        ("assistant", "override", 0.5, 1, "All."),
        ("instructor", "override", 0, 0.5, "Half."),
    ]
    assert len(listed(staff, course, "audit-trail", student=student.pk)) == 3
    course.memberships.filter(user=student).delete()
    assert len(listed(staff, course, "audit-trail")) == 4


def test_the_trail_cannot_be_rewritten(v, staff):
    v.set(staff, 1)
    row = Override.objects.get()
    for rewrite in (row.save, row.delete):
        with pytest.raises(TypeError):
            rewrite()


def test_a_step_that_gains_from_an_earlier_answer_outdoes_its_override(attempt, staff, score):
    answering.check(attempt, {"m": "8", "D": "160", "W": "2985"})
    step_of(attempt, "W").set(staff, 0.5)
    answering.check(attempt, {"v": "6.70"})
    assert score() == 3


def test_zero_is_zero_on_a_step_that_is_worth_next_to_nothing(course, winch, student, staff):
    attempt = attempt_of(homework(course, Part([winch], points=0.01)), student)
    assert step_of(attempt, "v").set(staff, 0).json()["points"] == 0


def test_the_trail_links_to_no_record_of_one_who_has_left(v, course, assignment, student, staff):
    v.set(staff, 1)
    trail, record = f"/courses/{course.pk}/audit-trail/", record_page(assignment, student)
    assert record in staff.get(trail).text
    course.memberships.filter(user=student).delete()
    page = staff.get(trail).text
    assert record not in page
    assert "no longer a student" in page
