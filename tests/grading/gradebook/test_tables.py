import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.assignments.saving import Part
from courses.models import Course
from grading import answering, retries
from tests.factories import Api, attempt_of, homework, person, refusal, stored
from tests.grading.gradebook.marks import listed, record_page, score_of, step_of
from tests.samples import QUIZ, WINCH, WINCH_SLIP


def test_the_page_prints_zero_and_leaves_no_attempt_empty(course, assignment, staff):
    slipper, zero, idle = (person(name, course) for name in "abc")
    answering.check(attempt_of(assignment, slipper), WINCH_SLIP)
    answering.check(attempt_of(assignment, zero), {"v": "99"})
    attempt_of(assignment, idle)
    page = staff.get(f"/courses/{course.pk}/gradebook/").text
    cells = [re.sub("<.*?>", "", cell) for cell in re.findall("<td>(.*?)</td>", page)]
    assert cells == ["5", "5", "0", "0", "", "", "2.5", "2.5"]
    assert f'<td><a href="{record_page(assignment, zero)}">0</a>' in page


def test_names_ids_and_sections_stay_text(course, assignment, staff):
    section = course.sections.create(name="<s>A")
    person("a", course, name="<i>Ada").memberships.update(student_id="<u>7", section=section)
    page = staff.get(f"/courses/{course.pk}/gradebook/").text
    assert "&lt;i&gt;Ada" in page
    assert "&lt;u&gt;7 · &lt;s&gt;A" in page


def test_the_class_is_narrowed_by_section_and_by_search(course, staff):
    section = course.sections.create(name="A")
    for username, name, student_id in (("a1", "Ada King", "007"), ("b2", "Ben King", "018")):
        user = person(username, course, name=name)
        user.memberships.update(student_id=student_id, section=section if user.pk % 2 else None)
    in_section = course.memberships.get(section=section).user.username

    def found(**narrowed):
        return [row["username"] for row in listed(staff, course, "gradebook", **narrowed)]

    assert found(q="king") == ["a1", "b2"]
    assert found(q="king ada") == found(q="007") == found(q="A1") == ["a1"]
    assert found(q="%") == []
    assert found(section=section.pk) == [in_section]


@pytest.mark.parametrize("name", ["gradebook", "audit-trail", "marking-queue"])
def test_a_bad_filter_is_named_and_lets_nothing_through(name, attempt, course, staff):
    foreign = Course.objects.create(title="Other").sections.create(name="A")
    url = f"/courses/{course.pk}/{name}/"
    for bad in ({"section": foreign.pk}, {"assignment": 10**30}, {"student": "x"}, {"q": "\0"}):
        assert refusal(staff.get(f"/api/v1{url}", bad)) == (400, "invalid")
        page = staff.get(url, bad)
        assert "errorlist" in page.text
        assert not page.context["filter"].members()


def test_scores_by_problem_follow_pools_retries_and_overrides(course, winch, student, staff):
    pool = Part([winch, stored(QUIZ)], draw=1, points=3)
    varying = stored(WINCH.replace("samples/winch", "samples/varying"))
    assignment = homework(course, varying, pool, retries=1)
    first = attempt_of(assignment, student)
    answering.check(first, {"m_min": "999"})
    step_of(first, "v").set(staff, 1)
    answering.check(retries.start_retry(first), {"m_min": "999"})
    score_of(assignment, student).set(staff, 8)
    person("undrawn", course)
    row, _ = staff.get(f"/api/v1/assignments/{assignment.pk}/scores/").json()["results"]
    best, *pooled = row["scores"]
    assert (best["points"], best["attempt"], best["attempts"]) == (1, first.pk, 2)
    assert sorted(one["attempts"] for one in pooled) == [0, 1]
    assert (row["total"], row["has_override"], best["has_override"]) == (8, True, True)


def test_no_list_takes_more_queries_for_a_larger_class(course, staff, client_of):
    quiz = stored(QUIZ)
    first = homework(course, quiz)
    section = course.sections.create(name="A")
    urls = [
        f"/courses/{course.pk}/{name}/" for name in ("gradebook", "audit-trail", "marking-queue")
    ]
    urls += [f"/assignments/{first.pk}/"]
    urls += [f"/api/v1{url}" for url in (*urls[:3], f"/courses/{course.pk}/queries/")]
    counts = []
    for size in (1, 3):
        for number in range(size):
            student = person(f"s{size}{number}", course)
            student.memberships.update(section=section)
            marked, waiting = (attempt_of(one, student) for one in (first, homework(course, quiz)))
            for attempt in (marked, waiting):
                answering.check(attempt, {"D": "7", "why": "So."})
            Api(staff, marked).mark("why", "So.", [1])
            step_of(marked, "D").set(staff, 1)
            step_of(waiting, "D").say(client_of(student), "Why?")
        counts.append({})
        for url in urls:
            with CaptureQueriesContext(connection) as queries:
                assert staff.get(url).status_code == 200
            counts[-1][url] = len(queries)
    assert counts[0] == counts[1]


@pytest.mark.parametrize("name", ["student", "section", "assignment"])
def test_a_filter_on_an_impossible_id_is_refused(course, staff, name):
    url = f"/courses/{course.pk}/gradebook/?{name}={10**30}"
    assert "Select a valid choice" in staff.get(url).text
    assert refusal(staff.get(f"/api/v1{url}")) == (400, "invalid")
