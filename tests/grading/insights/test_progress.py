"""A student's own progress."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading.answering import check
from grading.models import Attempt
from grading.practice import start_practice
from grading.retries import start_retry
from tests.factories import DAY, attempt_of, change, homework, pass_due_date, stored_problem
from tests.grading.insights.classes import WINCH_KILO, WINCH_SINE, sit
from tests.samples import WINCH_ANSWERS


@pytest.fixture
def browser(student, client_of):
    return client_of(student)


@pytest.fixture
def progress(course, browser):
    return lambda: browser.get(f"/api/v1/courses/{course.pk}/progress/").json()


@pytest.fixture
def seen(course, browser, progress):
    """All that the page and the API tell."""
    page = f"/courses/{course.pk}/progress/"
    return lambda: (progress(), re.sub(r'value="\w{64}"', "", browser.get(page).text))


@pytest.fixture
def gears(course):
    """Three problems of a chapter that is open for practice."""
    change(course, practice_chapters=["gears"])
    given = {"x": {"range": [101, 899], "by": 2}}
    steps = {"a": "3 * x", "b": "x + 2"}
    return [stored_problem(steps, given, id=f"gears/{name}", title=name) for name in "pqr"]


def answer(attempt, *wrong):
    x = attempt.givens["x"]
    right = {"a": 3 * x, "b": x + 2}
    return check(
        attempt, {n: str(value * (1000 if n in wrong else 1)) for n, value in right.items()}
    )


def practise(student, version):
    return start_practice(student.memberships.get(), version.problem.key)


def suggested(reply):
    return [suggestion["title"] for suggestion in reply["suggestions"]]


def test_a_chapter_adds_up_homework_and_practice(course, student, gears, progress):
    assignment = homework(course, gears[0], retries=1)
    answer(start_retry(answer(attempt_of(assignment, student), "a")), "a", "b")
    answer(answer(practise(student, gears[1]), "b"))
    practise(student, gears[2])
    missed = homework(course, gears[2])
    attempt_of(missed, student)
    pass_due_date(missed)
    assert progress()["chapters"] == [
        {
            "chapter": "gears",
            "title": "Gears",
            **{"right": 2, "mended": 1, "wrong": 3, "practised": 1},
            **{"homework_points": 1, "homework_points_pending": 0, "homework_out_of": 4},
        }
    ]
    assert [(slip["diagnosis"], slip["times"]) for slip in progress()["slips"]] == [
        ("power-of-ten", 4)
    ]


def test_their_slips_are_their_own_with_the_authors_words(course, winch, student, progress):
    for answers in (WINCH_KILO, WINCH_KILO, WINCH_SINE):
        last = sit(homework(course, winch), answers, WINCH_ANSWERS, student=student)
    sit(last.assignment, WINCH_SINE)
    common, listed = progress()["slips"]
    assert (common["name"], common["times"], common["step"]) == ("Slipped a power of ten", 2, "W")
    assert (listed["advice"], listed["times"], listed["attempt"]) == (
        "Take the tangent.",
        1,
        last.pk,
    )


def test_what_went_worst_is_suggested_until_it_goes_right(course, student, gears, progress):
    assert suggested(progress()) == ["p", "q", "r"]
    answer(answer(attempt_of(homework(course, gears[1]), student), "a"))
    answer(attempt_of(homework(course, gears[2]), student), "a")
    assert suggested(progress()) == ["r", "q", "p"]
    answer(practise(student, gears[2]))
    assert suggested(progress()) == ["q", "p"]
    change(course, practice_chapters=[])
    assert suggested(progress()) == []


def test_a_problem_is_not_suggested_while_practice_refuses_it(course, student, gears, progress):
    given = {"x": {"range": [101, 899], "by": 2}}
    chain = stored_problem({"a": "3 * x", "b": "a + 2"}, given, id="gears/s", title="s")
    assignment = homework(course, chain, final_answers_only=True)
    check(attempt_of(assignment, student), {"b": "1"})
    assert suggested(progress()) == ["p", "q", "r"]
    pass_due_date(assignment)
    assert suggested(progress()) == ["s", "p", "q"]


def test_the_button_starts_the_practice(course, student, gears, browser):
    page = browser.get(f"/courses/{course.pk}/progress/").text
    action, key = re.search(
        r'action="([^"]+practice/)".*?"problem" value="(.+?)"', page, re.S
    ).groups()
    started = browser.post(action, {"problem": key})
    attempt = Attempt.objects.get(student=student, item=None, version=gears[0])
    assert started.url == attempt.get_absolute_url()


def test_nothing_changes_with_marks_that_are_held_back(course, student, gears, seen, progress):
    assignment = homework(course, gears[2], feedback_release="after_due")
    attempt = answer(attempt_of(assignment, student))
    when_right = seen()
    answer(attempt, "a", "b")
    assert seen() == when_right
    assert [progress()[key] for key in ("chapters", "slips", "held_back")] == [[], [], 1]

    extension = assignment.extensions.create(student=student, due_at=timezone.now() + DAY)
    pass_due_date(assignment)
    assert seen() == when_right
    extension.delete()
    assert progress()["chapters"][0]["wrong"] == 2
    assert suggested(progress())[0] == "r"


def test_nothing_tells_of_homework_that_has_not_opened(course, student, gears, seen):
    before = seen()
    attempt_of(homework(course, gears[0], opens_at=timezone.now() + DAY), student)
    put_back = homework(course, gears[1])
    answer(attempt_of(put_back, student), "a")
    change(put_back, opens_at=timezone.now() + DAY)
    assert seen() == before


def test_the_queries_do_not_grow_with_the_work(course, student, gears, seen):
    def queries():
        answer(attempt_of(homework(course, *gears), student), "a")
        answer(practise(student, gears[1]), "a")
        with CaptureQueriesContext(connection) as made:
            seen()
        return len(made)

    assert queries() == queries() == queries()
