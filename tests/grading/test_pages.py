"""The pages, with no script running."""

import re

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading import answering
from tests.factories import DAY, attempt_of, change, homework, pass_due_date, person
from tests.samples import WINCH_SLIP

MARKUP = "<img src=x onerror=alert(1)>"


def boxes(answers):
    return {f"answer-{name}": text for name, text in answers.items()}


def test_checking_one_step_saves_the_others(api, attempt):
    api.client.post(attempt.get_absolute_url(), {"check": "D", **boxes(WINCH_SLIP)})
    steps = api.steps()
    assert [name for name, step in steps.items() if step["tries_used"]] == ["D"]
    assert {name: step["box"]["text"] for name, step in steps.items()} == WINCH_SLIP


def test_verdicts_are_in_words(api, attempt):
    sent = {"check": "*", **boxes(WINCH_SLIP | {"m_min": "3 kg"})}
    page = api.client.post(attempt.get_absolute_url(), sent, follow=True).text
    assert re.findall(r'class="verdict">\s*<b>(.*?)</b>', page) == [
        *("Unreadable", "Correct", "Correct", "Wrong"),
        *("Follows from your slip", "Follows from your slip"),
    ]


def test_a_refused_check_keeps_what_was_typed(api, attempt):
    api.check({"v": "1"})
    sent = {"check": "*", "after": 0, **boxes({"W": "5970"})}
    reply = api.client.post(attempt.get_absolute_url(), sent)
    assert reply.status_code == 409
    assert 'value="5970"' in reply.text


def test_a_time_of_typing_out_of_all_range_is_a_bad_request(api, attempt):
    sent = {"check": "*", "answer-v": "1", "typed-v": "0001-01-01T00:00:00+10:00"}
    assert api.client.post(attempt.get_absolute_url(), sent).status_code == 400


def test_a_step_checked_ahead_of_its_inputs_says_so(api, attempt):
    page = api.client.post(
        attempt.get_absolute_url(), {"check": "W", **boxes({"v": "6.70", "W": "2985"})}, follow=True
    )
    assert "Step 4 is typed but not checked" in page.text


def test_the_assignment_page_warns_of_unchecked_answers(api, assignment):
    api.type("v", "3.35")
    assert "1 typed but not checked" in api.client.get(assignment.get_absolute_url()).text


def test_what_people_type_stays_text(api, attempt, student, instructor, client_of):
    api.check({"v": MARKUP, "W": f'">{MARKUP}'})
    change(student, name=MARKUP)
    for row in (attempt.course, attempt.assignment):
        change(row, title=MARKUP)
    pass_due_date(attempt.assignment)
    course = attempt.course.get_absolute_url()
    urls = [attempt.get_absolute_url(), attempt.assignment.get_absolute_url(), course, "/"]
    for url in [*urls, course + "gradebook/", course + "people/"]:
        page = client_of(instructor).get(url).text
        assert "&lt;img src=x" in page
        assert "<img src=x" not in page


def test_open_work_is_listed_before_closed_work(course, winch, student, client_of):
    now = timezone.now()
    for title, days in (("Week 3", 9), ("Week 1", -1), ("Week 2", 2)):
        change(homework(course, winch, title=title), due_at=now + days * DAY)
    page = client_of(student).get(course.get_absolute_url()).text
    assert re.findall(r"Week (\d)", page) == ["2", "3", "1"]


def test_the_gradebook_tells_no_work_from_no_marks(course, winch, instructor, client_of):
    first, second = homework(course, winch, winch), homework(course, winch)
    slipper, zero, idle = (person(name, course) for name in ("a", "b", "c"))
    attempt_of(first, idle)
    answering.check(attempt_of(first, zero), {"v": "99"})
    answering.check(attempt_of(second, slipper), {"D": "160"})
    attempt_of(first, slipper)
    for attempt in slipper.attempts.filter(item__assignment=first):
        answering.check(attempt, WINCH_SLIP)
    context = client_of(instructor).get(f"/courses/{course.pk}/gradebook/").context
    table = [[*(cell.points for cell in row.cells), row.total] for row in context["rows"]]
    assert table == [[10, 1, 11], [0, None, 0], [None, None, None]]
    assert context["out_of"] == 18


def test_the_gradebook_takes_no_more_queries_for_more_rows(course, winch, instructor, client_of):
    client, counts = client_of(instructor), []
    for size in (1, 4):
        for number in range(size):
            attempt = attempt_of(homework(course, winch), person(f"s{size}{number}", course))
            answering.check(attempt, WINCH_SLIP)
        with CaptureQueriesContext(connection) as queries:
            client.get(f"/courses/{course.pk}/gradebook/")
        counts.append(len(queries))
    assert counts[0] == counts[1]
