"""Every route, against who may use it."""

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from courses.models import Course, Role
from tests.factories import Api, attempt_of, homework, own_table, person, refusal, stored
from tests.samples import QUIZ

INSTRUCTOR = {"instructor"}
ANY_INSTRUCTOR = {*INSTRUCTOR, "other_instructor"}
STAFF = {*INSTRUCTOR, "assistant"}
MEMBERS = {*STAFF, "student", "classmate"}
SIGNED_IN = {*MEMBERS, "other_instructor"}
EVERYONE = {*SIGNED_IN, "anonymous"}
OWNER = {"student"}

WHO_MAY = {
    "sign-in": {"GET": EVERYONE, "POST": EVERYONE},
    "sign-out": {"POST": EVERYONE},
    "change-password": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "home": {"GET": SIGNED_IN},
    "new-course": {"GET": ANY_INSTRUCTOR, "POST": ANY_INSTRUCTOR},
    "course": {"GET": MEMBERS},
    "course-settings": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "people": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "remove-person": {"POST": INSTRUCTOR},
    "preview-problem": {"GET": STAFF},
    "data-book": {"GET": MEMBERS},
    "preview-book": {"GET": STAFF},
    "attempt-book": {"GET": OWNER | STAFF},
    "new-table": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "replace-table": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "remove-table": {"POST": INSTRUCTOR},
    "gradebook": {"GET": STAFF},
    "practice": {"GET": MEMBERS, "POST": MEMBERS},
    "assignment": {"GET": MEMBERS},
    "new-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "edit-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "delete-assignment": {"POST": INSTRUCTOR},
    "publish": {"POST": INSTRUCTOR},
    "attempt": {"GET": OWNER | STAFF, "POST": OWNER},
    "open-solution": {"POST": OWNER},
    "mark": {"POST": STAFF},
    "api-mark": {"PUT": STAFF},
    "api-schema": {"GET": EVERYONE},
    "api-docs": {"GET": EVERYONE},
    "api-tokens": {"POST": EVERYONE},
    "api-current-token": {"DELETE": set()},  # It takes a token, not a session.
    "api-courses": {"GET": SIGNED_IN},
    "api-assignments": {"GET": MEMBERS},
    "api-practice": {"GET": MEMBERS, "POST": MEMBERS},
    "api-tables": {"GET": MEMBERS, "POST": INSTRUCTOR},
    "api-table": {"GET": MEMBERS, "PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-attempt-tables": {"GET": OWNER | STAFF},
    "api-problem-set": {"GET": MEMBERS},
    "api-drawing": {"GET": STAFF},
    "api-attempt": {"GET": OWNER | STAFF},
    "api-draft": {"PUT": OWNER},
    "api-submissions": {"POST": OWNER},
    "api-solution": {"POST": OWNER},
}


def routes(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns)
        elif pattern.name:
            yield pattern.name, list(pattern.pattern.converters)


ROUTES = dict(routes(get_resolver().url_patterns))


@pytest.mark.parametrize("name", ROUTES)
def test_who_gets_in(name, attempt, course, student, instructor, client_of):
    people = [
        student,
        instructor,
        person("classmate", course),
        person("assistant", course, Role.ASSISTANT),
        person("other_instructor", Course.objects.create(title="Other"), Role.INSTRUCTOR),
    ]
    clients = {"anonymous": Client()} | {user.username: client_of(user) for user in people}
    table = own_table(course)
    known = {
        "table_id": table.pk,
        "key": table.key,
        "course_id": course.pk,
        "assignment_id": attempt.assignment.pk,
        "attempt_id": attempt.pk,
        "version_id": attempt.version_id,
        "membership_id": person("leaver", course).memberships.get().pk,
        "seed": 1,
        "step": "v",
    }
    if name in ("mark", "api-mark"):
        essay = attempt_of(homework(course, stored(QUIZ)), student)
        known |= {"attempt_id": essay.pk, "step": "why"}
    url = reverse(name, kwargs={key: known[key] for key in ROUTES[name]})
    for method in ("GET", "POST", "PUT", "DELETE"):
        # The instructor goes last, or what they remove would be missing for the others.
        order = sorted(clients, key=INSTRUCTOR.__contains__)
        let_in = set()
        for who in order:
            if is_let_in(clients[who].generic(method, url)):
                let_in.add(who)
        expected = WHO_MAY[name].get(method, set())
        if method == "PUT" and name in ("sign-in", "change-password"):  # Django takes it as POST.
            expected = WHO_MAY[name]["POST"]
        assert let_in == expected, method


def is_let_in(reply):
    is_sent_to_sign_in = reply.headers.get("Location", "").startswith("/sign-in/?next=")
    return reply.status_code not in (401, 403, 404, 405) and not is_sent_to_sign_in


def test_a_session_needs_the_csrf_token(attempt, student):
    client = Client(enforce_csrf_checks=True)
    client.force_login(student)
    assert refusal(Api(client, attempt).check({"v": "1"})) == (403, "permission_denied")
    assert client.post(attempt.get_absolute_url(), {"check": "*"}).status_code == 403


@pytest.mark.parametrize(
    ("body", "status", "told"),
    [
        ("{", 400, "JSON parse error"),
        ("[]", 400, "Expected a dictionary"),
        ("{}", 400, "answers: This field is required"),
        ('{"answers": {"V": "1"}}', 400, "“V” is not a step"),
        ('{"answers": {"\\ud800": [1]}}', 400, "as text"),
        ('{"answers": {"v": [1]}}', 400, "answers.v: Send the answer as text"),
        ("[" * 100_000, 400, "nested too deeply"),
        (" " * 1_000_001, 413, "1,000,000 bytes"),
    ],
    ids=range(8),
)
def test_a_bad_request_names_its_cause(attempt, student, client_of, body, status, told):
    url = f"/api/v1/attempts/{attempt.pk}/submissions/"
    reply = client_of(student).post(url, body, "application/json")
    assert reply.status_code == status
    assert told in reply.json()["error"]["message"]


@pytest.mark.parametrize("path", ["nothing/", f"attempts/{10**30}/", f"courses/{10**30}/practice/"])
def test_what_is_not_there_has_the_same_shape_of_error(student, client_of, path):
    assert refusal(client_of(student).get(f"/api/v1/{path}")) == (404, "not_found")


def test_the_schema_is_valid_and_covers_the_api(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=tmp_path / "schema.yaml")
    paths = client.get("/api/schema/?format=json").json()["paths"]
    assert len(paths) == sum(name.startswith("api-") for name in ROUTES) - 2


def test_pages_are_not_cached_and_load_nothing_from_elsewhere(student, client_of):
    headers = client_of(student).get("/").headers
    assert "no-store" in headers["Cache-Control"]
    assert "default-src 'self'" in headers["Content-Security-Policy"]
