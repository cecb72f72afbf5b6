"""A whole hall asks for these pages at once."""

import pytest
from django.template.loader import render_to_string

from exams.online.sheets import attempts_in, exam_sheet
from exams.templatetags.blank_steps import blank_step
from tests import factories
from tests.exams.online.conftest import Sitter, queries_of
from tests.factories import change, person, sitting_of, stored_problem

MOST_QUERIES = {
    "sign-in page": 1,
    "sign in": 9,
    "home": 5,
    "course": 11,
    "before": 8,
    "start": 15,
    "exam": 11,
    "receipt": 11,
}


def counts_for(student, exam, client):
    student.set_password("spur and helical")
    student.save()
    counts, page = {}, exam.get_absolute_url()

    def ask(name, path, sent=None):
        def request():
            reply = client.post(path, sent) if sent else client.get(path)
            assert reply.status_code == (302 if sent else 200)

        counts[name] = len(queries_of(request))

    client.cookies.clear()
    ask("sign-in page", "/sign-in/")
    ask("sign in", "/sign-in/", {"username": student.username, "password": "spur and helical"})
    ask("home", "/")
    ask("course", exam.course.get_absolute_url())
    ask("before", page)
    ask("start", f"/exams/{exam.pk}/start/", {"access_code": "mesh"})
    ask("exam", page)
    Sitter(client, exam.sittings.get(student=student)).submit({"W": "1"})
    ask("receipt", page)
    return counts


def test_the_way_through_an_exam_takes_a_fixed_few_queries(exam, course, client):
    change(exam, access_code="mesh")
    counts = []
    for number in range(4):
        student = person(f"sitter{number}", course)
        factories.attempt_of(exam, student)
        counts.append(counts_for(student, exam, client))
    # The first also reads the problems, for everyone.
    assert counts[1] == counts[3]
    assert not {name: count for name, count in counts[3].items() if count > MOST_QUERIES[name]}


@pytest.mark.parametrize("require_unit", [False, True])
def test_a_remembered_step_is_the_one_that_would_be_rendered(exam, course, require_unit):
    steps = {"twice": {"formula": "2 * n", "ask": "Twice {{ n }} <b>", "points": 1.5}}
    asks_a_given = stored_problem(steps, {"n": {"range": [1, 900], "by": 1}})
    versions = [*(item.version for item in exam.items.all()), asks_a_given]
    exam, kinds = factories.exam(course, *versions, require_unit=require_unit), set()
    for number in range(3):
        change(course, decimal_comma=number == 2)
        sitting = sitting_of(exam, person(f"sitter{number}", course))
        for attempt in attempts_in(exam, sitting.student_id):
            sheet = exam_sheet(attempt, {})
            for step in sheet.steps:
                if remembered := blank_step(step, sheet, course):
                    context = {"step": step, "sheet": sheet, "member": {"course": course}}
                    assert remembered == render_to_string("exams/online/step.html", context)
                    kinds.add(step.kind)
    assert kinds == {"number", "single", "multiple"}
