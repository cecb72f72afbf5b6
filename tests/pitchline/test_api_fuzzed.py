"""schemathesis against the app in this process, with real ids, as three kinds of people.

`PITCHLINE_FUZZ_EXAMPLES` makes the run longer. With `-s`, it says how far it reached.
"""

import json
import re
from contextlib import contextmanager
from functools import cache
from itertools import product
from types import SimpleNamespace

import pytest
import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, transaction
from django.urls import resolve, reverse
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from accounts.models import User
from accounts.tokens import issue_token
from courses.models import Course, Role
from grading.answering import check
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from pitchline.api import jobs
from pitchline.site.demo import make_course
from problems.catalogue import offered_versions
from tests.factories import person
from tests.pitchline import fuzzing
from tests.pitchline.test_demo import run_jobs
from tests.pitchline.test_routes import AREA_OF, ROUTES
from tests.samples import WINCH_SLIP

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
NAMES = [name for name in ROUTES if re.match("api-(?!schema$|docs$)", name)]
AREAS = sorted({AREA_OF[name] for name in NAMES}, key=lambda area: area.__name__)


@cache
def schema():
    return schemathesis.openapi.from_wsgi("/api/schema/?format=json", WSGIHandler())


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


@pytest.fixture(autouse=True)
def in_process(settings):
    settings.ALLOWED_HOSTS = ["localhost"]
    # As Django's own test client does, or the test's transaction would be closed.
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


class Caller:
    """Sends each case, undoes what it did, and keeps what was wrong with the reply."""

    def __init__(self, caplog):
        self.log, self.faults, self.statuses = caplog, {}, {}

    def __call__(self, case, token):
        self.log.clear()
        with undone():
            reply = case.call(headers={"Authorization": f"Bearer {token}"})
        label = case.operation.label
        self.statuses.setdefault(label, set()).add(reply.status_code)
        try:
            case.validate_response(reply, checks=CHECKS)
        except FailureGroup as found:
            crashes = [repr(it.exc_info[1])[:150] for it in self.log.records if it.exc_info]
            for cause in crashes or [str(it)[:400] for it in found.exceptions]:
                self.faults.setdefault(f"{label}: {cause}", ascii([case.query, case.body])[:300])
        return reply.status_code

    def found_nothing(self):
        missed = [label for label, seen in self.statuses.items() if min(seen) >= 300]
        print(
            f"\n{len(self.statuses) - len(missed)} of {len(self.statuses)} reached a 2xx.", missed
        )
        assert not self.faults, json.dumps(self.faults, indent=1)
        assert len(missed) <= len(self.statuses) / 2, "The ids or the sound values are stale."


@pytest.fixture
def scene(attempt, course, student, instructor, settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    other = Course.objects.create(title="Other")
    scene = SimpleNamespace(
        course=course,
        attempt=attempt,
        student=student,
        instructor=instructor,
        classmate=person("classmate", course),
        assistant=person("assistant", course, Role.ASSISTANT),
        other_instructor=person("other_instructor", other, Role.INSTRUCTOR),
        practice=offered_versions()
        .filter(problem__key__startswith="spur-gears/")
        .earliest("problem__key")
        .problem.key,
        tokens={},
    )
    for user in (instructor, student, person("administrator", is_superuser=True)):
        user.set_password(fuzzing.PASSWORD)
        user.save()
        scene.tokens[user.username] = issue_token(user)
    check(attempt, WINCH_SLIP)
    return scene


def template_of(name, path):
    route = resolve(reverse(name, kwargs=path)).route
    return "/" + re.sub(r"<(?:\w+:)?(\w+)>", r"{\1}", route)


def requests_to(name, scene):
    ids = {
        "course_id": scene.course.pk,
        "assignment_id": scene.attempt.assignment.pk,
        "attempt_id": scene.attempt.pk,
        "seed": 1,
        "step": "v",
    } | AREA_OF[name].arguments(name, scene)
    path = {key: ids[key] for key in ROUTES[name]}
    template, raw = template_of(name, path), schema().raw_schema
    known = fuzzing.sound_values(name, scene, ids)
    for method, described in raw["paths"][template].items():
        operation = schema()[template][method]
        yield fuzzing.Requests(operation, described, raw["components"]["schemas"], path, known)


@pytest.mark.parametrize("area", AREAS, ids=lambda area: area.__name__.split(".")[-1])
def test_no_request_breaks_the_server_or_the_schema(area, scene, caplog):
    send = Caller(caplog)
    for name in (name for name in NAMES if AREA_OF[name] is area):
        with undone():
            for requests in requests_to(name, scene):
                first = {token: send(requests.sound(), token) for token in scene.tokens.values()}
                # Whoever is turned away at the door would only be turned away again.
                let_in = [token for token in first if first[token] not in (403, 404)]
                for case, token in product(
                    fuzzing.drawn(requests.operation, requests.path), let_in
                ):
                    send(case, token)
                for case in requests.spoilt():
                    send(case, min(first, key=first.get))
    send.found_nothing()


def test_a_term_of_work_reads_as_the_schema_says(db, caplog):
    """An empty list matches any schema, so this reads a course that has been used."""
    course, send = make_course("!", students=4), Caller(caplog)
    run_jobs()
    staff, student = (User.objects.get(username=it) for it in ("instructor", "student1"))
    attempts = {it.assignment: it for it in student.attempts.all()}
    item = next(it.item for it in attempts.values() if it.item and it.marking)
    regrade = apply(item, Change(void_problem=True), staff, "A misprint.")
    run_jobs()
    ids = {
        "course_id": [course.pk],
        "assignment_id": [it.pk for it in course.assignments.all()],
        "attempt_id": [it.pk for it in attempts.values()],
        "sitting_id": [it.pk for it in student.sittings.all()],
        "student_id": [student.pk],
        "regrade_id": [regrade.pk],
        "position": [1],
    }
    tokens = [issue_token(staff), issue_token(student)]
    for name in (name for name in NAMES if ids.keys() >= set(ROUTES[name])):
        for values in product(*(ids[key] for key in ROUTES[name])):
            path = dict(zip(ROUTES[name], values, strict=True))
            operations = schema()[template_of(name, path)]
            for token in tokens if "get" in list(operations) else ():
                send(operations["get"].Case(path_parameters=path), token)
    send.found_nothing()


def test_a_crash_and_a_mismatch_would_be_found(scene, caplog, monkeypatch):
    send, case = Caller(caplog), schema()["/api/v1/jobs/"]["get"].Case()
    monkeypatch.setattr(jobs.JobSerializer, "to_representation", lambda *_: {"id": "one"})
    send(case, scene.tokens["instructor"])
    monkeypatch.setattr(jobs, "jobs_of", lambda user: 1 / 0)
    send(case, scene.tokens["instructor"])
    assert "violates schema" in str(send.faults)
    assert "ZeroDivisionError" in str(send.faults)
