import pytest

from courses.models import FeedbackRelease
from grading import answering
from grading.models import Override, QueryMessage
from tests.factories import attempt_of, change, homework, pass_due_date, refusal, stored
from tests.grading.gradebook.marks import listed, score_of, step_of, stored_score
from tests.samples import QUIZ, WINCH_ANSWERS, WINCH_SLIP

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def v(attempt):
    answering.check(attempt, WINCH_SLIP)
    return step_of(attempt, "v")


def test_a_query_gets_a_reply_that_the_student_notices(v, attempt, course, own, staff):
    def pages_with_news():
        urls = (attempt.get_absolute_url(), attempt.assignment.get_absolute_url())
        notice = own.get(course.get_absolute_url()).text
        return sum("New reply" in own.get(url).text for url in urls) + ("has a reply" in notice)

    assert own.get(attempt.get_absolute_url()).text.count("Query this mark") == 1
    own.post(v.query_page, {"text": "I used the radius.", "after": 0})
    assert "1 query awaits a reply" in staff.get(attempt.assignment.get_absolute_url()).text
    assert v.query_page in staff.get(f"/courses/{course.pk}/marking-queue/").text
    assert pages_with_news() == 0
    v.say(staff, "That is the slip.")
    assert listed(staff, course, "queries", state="open") == []
    assert pages_with_news() == 3
    assert "That is the slip." in own.get(v.query_page).text
    assert pages_with_news() == 0
    v.say(own, "But the method is right.")
    assert [one["about"]["step"] for one in listed(staff, course, "queries", state="open")] == ["v"]


def test_a_reply_can_override_and_then_both_count_or_neither(v, assignment, student, own, staff):
    v.say(own, "Please look again.")
    assert refusal(v.say(staff, "Fair.", override={"points": 2})) == (409, "out_of_range")
    assert QueryMessage.objects.count() == 1
    page = staff.get(v.query_page).context
    sent = {"text": "Fair.", "points": "0.5", "after": page["after"], "replaces": page["replaces"]}
    for _ in range(2):
        assert staff.post(v.query_page, sent).status_code == 302
    assert (stored_score(assignment, student), Override.objects.get().reason) == (5.5, "Fair.")
    assert QueryMessage.objects.count() == 2


def test_a_student_cannot_override_through_a_query(v, own):
    assert refusal(v.say(own, "Mine.", override={"points": 1})) == (403, "permission_denied")
    assert own.post(v.query_page, {"text": "Mine.", "after": 0, "points": 1}).status_code == 403
    assert not Override.objects.exists()


def test_the_students_view_of_a_query_holds_no_key(v, own, staff):
    v.say(own, "Why?")
    assert "3.35" in staff.get(v.query_page).text
    assert "3.35" not in own.get(v.query_page).text + v.thread(own).text


def test_only_a_mark_in_sight_can_be_queried(course, student, own, staff):
    assignment = homework(course, stored(QUIZ), feedback_release=FeedbackRelease.AFTER_DUE)
    attempt, whole = attempt_of(assignment, student), score_of(assignment, student)
    answering.check(attempt, {"D": "7", "why": "Because."})
    checked, blank, written = (step_of(attempt, name) for name in ("D", "v", "why"))
    for mark in (checked, whole):
        assert refusal(mark.say(own, "Why?")) == (409, "marks_not_released")
    assert "Query this" not in own.get(attempt.get_absolute_url()).text
    change(assignment, feedback_release=FeedbackRelease.AT_ONCE)
    for mark in (blank, written):
        assert refusal(mark.say(own, "Why?")) == (409, "query_closed")
    assert refusal(checked.say(staff, "Unasked.")) == (409, "query_closed")
    pass_due_date(assignment)
    assert [mark.say(own, "Why?").status_code for mark in (checked, blank, whole)] == [200] * 3


def test_a_thread_is_held_back_again_with_the_marks(v, attempt, course, own, staff):
    v.say(own, "Why?")
    v.say(staff, "It is 3.35.")
    change(attempt.assignment, feedback_release=FeedbackRelease.AFTER_DUE)
    assert listed(own, course, "queries") == []
    assert "3.35" not in own.get(v.query_page).text + v.thread(own).text


def test_a_message_that_crosses_another_is_kept_in_the_form(v, own, staff):
    seen = v.say(own, "First.").json()["last_message"]
    v.say(own, "Second.")
    page = staff.post(v.query_page, {"text": "To the first.", "after": seen})
    assert page.status_code == 409
    assert all(text in page.text for text in ("Second.", "To the first."))
    assert v.thread(own).json()["state"] == "open"


def test_queries_are_bounded(course, winch, student, own):
    assignment = homework(course, winch, winch)
    attempt_of(assignment, student)
    marks = []
    for attempt in student.attempts.all():
        answering.check(attempt, WINCH_ANSWERS)
        marks += [step_of(attempt, name) for name in WINCH_ANSWERS]
    assert refusal(marks[0].say(own, "x" * 2001)) == (409, "too_long")
    assert [mark.say(own, "x" * 2000).status_code for mark in marks] == [200] * 10 + [409] * 2
    assert [marks[0].say(own, str(n)).status_code for n in range(5)] == [200] * 4 + [409]
    assert "One more." in own.post(marks[0].query_page, {"text": "One more.", "after": 0}).text


def test_what_people_write_stays_text(v, attempt, course, student, own, staff):
    change(student, name=MARKUP)
    answering.check(attempt, {"v": MARKUP, "D": "161"})
    v.say(own, MARKUP)
    v.say(staff, MARKUP, override={"points": 1})
    v.say(own, f"{MARKUP}?")
    urls = [
        v.query_page,
        v.override_page,
        f"/assignments/{attempt.assignment.pk}/students/{student.pk}/",
    ]
    urls += [f"/courses/{course.pk}/{name}/" for name in ("audit-trail", "marking-queue")]
    pages = [staff.get(url).text for url in urls]
    pages += [own.get(one.get_absolute_url()).text for one in (attempt, attempt.assignment)]
    assert all("&lt;img src=x" in page and "<img src=x" not in page for page in pages)
