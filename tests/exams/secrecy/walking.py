"""Asks for every route that the site has, with every id that bears on an exam."""

import re
from contextlib import contextmanager
from copy import deepcopy
from itertools import product

from django.db import transaction
from django.test import Client
from django.urls import reverse

from grading.models import Regrade
from tests.pitchline.test_routes import AREA_OF, ROUTES

_THE_SAME_FOR_ALL = ("api-schema", "api-docs")
STUDENTS_ROUTES = [
    name
    for name in AREA_OF
    if any("student" in who for who in AREA_OF[name].WHO_MAY[name].values())
]
_TOKENS = re.compile(r'name="csrfmiddlewaretoken" value="\w+"')
_SENT = {
    **{"access_code": "a guess", "problem": "tapirs/hoist", "text": "1", "after": 0},
    **{"check": "*", "answer-y": "1", "leave_unchecked": True},
}


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def _arguments(hall):
    """An argument that is not here is given as 1."""
    return {
        "course_id": [hall.course.pk],
        "assignment_id": [hall.exam.pk],
        "attempt_id": [hall.attempt.pk, hall.other.pk],
        "student_id": [hall.student.pk, hall.classmate.pk],
        "sitting_id": [1],
        "version_id": [hall.version.pk],
        "problem_id": [hall.version.problem_id],
        "bank_id": [hall.version.problem.bank_id],
        "regrade_id": list(Regrade.objects.values_list("pk", flat=True)) or [1],
        "key": ["problem-ropes"],
        "step": ["z"],
        "what": ["marks"],
        "file_type": ["csv"],
        "holds": ["key"],
        "code": [paper.code for paper in hall.exam.papers.filter(printed_for=hall.student)] or [1],
    }


def walk(hall, user, names=ROUTES):
    """The status and text of each reply, by method and address. No request changes anything."""
    client, known, replies = Client(), _arguments(hall), {}
    client.force_login(user)
    cookies = deepcopy(client.cookies)
    for name in {*names} - {*_THE_SAME_FOR_ALL}:
        is_on_the_exam = bool(known.keys() & ROUTES[name])
        who_may = AREA_OF[name].WHO_MAY[name] if is_on_the_exam else {}
        methods = {"GET", *(method for method, who in who_may.items() if "student" in who)}
        for values in product(*(known.get(argument, [1]) for argument in ROUTES[name])):
            for method in methods:
                url = reverse(name, args=values)
                with undone():
                    reply = _send(client, method, url)
                client.cookies = deepcopy(cookies)
                replies[method, url] = reply.status_code, _TOKENS.sub("", reply.text)
    return replies


def _send(client, method, url):
    send = getattr(client, method.lower())
    if method == "GET":
        return send(url, follow=True)
    if not url.startswith("/api/"):
        return send(url, _SENT, follow=True)
    answers = {"answers": {"y": "1"}} if "/attempts/" in url else {}
    return send(url, _SENT | answers, "application/json")


def places_of(secret, replies):
    return sorted(key for key, (_, text) in replies.items() if secret in text.lower())
