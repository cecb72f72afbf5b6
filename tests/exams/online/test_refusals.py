"""A save from anyone but the sitter is refused, and leaves no trace."""

import pytest
from django.test import Client

from courses.models import Role, Sitting
from exams.models import LateText
from exams.online.sheets import field_name
from grading.models import Attempt, Draft, Submission
from tests.exams.online.conftest import Sitter
from tests.factories import person, sitting_of


def rows():
    models = (Sitting, Attempt, Draft, LateText, Submission)
    return [list(model.objects.order_by("pk").values()) for model in models]


def sends(sitter, client):
    answers, page = sitter.answers({"W": "2", "R": "3"}), f"/sittings/{sitter.sitting.pk}/answers/"
    form = {f"answer-{field_name(sitter.attempts[0].pk, 'm')}": "4"}
    yield client.post(f"{sitter.url}answers/", {"answers": answers}, "application/json")
    yield client.post(page, form)
    yield client.post(f"{sitter.url}submit/", {"answers": answers}, "application/json")


@pytest.mark.parametrize("is_over", [False, True], ids=["in time", "late"])
def test_a_refused_save_writes_nothing(sitter, course, instructor, client_of, is_over):
    classmate = person("classmate", course)
    Sitter(client_of(classmate), sitting_of(sitter.exam, classmate)).save({"W": "9"})
    sitter.save({"W": "1"})
    if is_over:
        sitter.end()
    others = (classmate, person("outsider"), person("helper", course, Role.ASSISTANT), instructor)
    before = rows()
    for user in others:
        assert [reply.status_code for reply in sends(sitter, client_of(user))] == [404] * 3
    assert [reply.status_code for reply in sends(sitter, Client())] == [401, 302, 401]
    assert rows() == before
    for _ in sends(sitter, sitter.client):  # The same requests do write, from the sitter.
        pass
    written = LateText.objects if is_over else sitter.attempts[0].drafts
    assert dict(written.values_list("step", "text")) == {"W": "2", "R": "3", "m": "4"}
