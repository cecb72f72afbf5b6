"""Every route, against who may use it."""

from collections import Counter
from importlib import import_module
from itertools import product
from pkgutil import iter_modules
from types import SimpleNamespace

import pytest
from django.core.management import call_command
from django.db.models import Value
from django.db.models.functions import Concat
from django.test import Client
from django.urls import URLResolver, get_resolver, include, path, reverse

from accounts.models import User
from courses.models import Course, Role
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import Api, attempt_of, homework, person, refusal
from tests.pitchline import who_may
from tests.samples import WINCH

AREAS = [import_module(f"{who_may.__name__}.{it.name}") for it in iter_modules(who_may.__path__)]
AREA_OF = {name: area for area in AREAS for name in area.WHO_MAY}
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
NOT_FOUND = "^api/v1/"
"""The one pattern with no name. It only says that nothing is there."""


def routes(patterns, outer=()):
    """The name of each, or else its pattern, and its arguments."""
    for one in patterns:
        arguments = [*outer, *one.pattern.regex.groupindex]
        if isinstance(one, URLResolver):
            yield from routes(one.url_patterns, arguments)
        elif str(one.pattern) != NOT_FOUND:
            yield one.name or str(one.pattern), arguments


ROUTES = dict(routes(get_resolver().url_patterns))


def inner_ids(name):
    return [key for key in ROUTES[name][1:] if key.endswith("_id") or key == "code"]


def unmatched(patterns):
    """Two routes with one name, or two rows, would each hide the other."""
    found = Counter(name for name, _ in routes(patterns))
    rows = Counter(name for area in AREAS for name in area.WHO_MAY)
    return {name for name in found | rows if (found[name], rows[name]) != (1, 1)}


def test_each_route_has_one_row_and_each_row_one_route():
    patterns = get_resolver().url_patterns
    assert unmatched(patterns) == set()
    more = [path("a/", print), path("b/", print, name="new"), path("c/", print, name="home")]
    assert unmatched([*patterns, path("more/", include(more))]) == {"a/", "new", "home"}


def scene_for(name, course, version):
    """Its people, and the route's arguments."""
    people = [
        person("student", course),
        person("instructor", course, Role.INSTRUCTOR),
        person("classmate", course),
        person("assistant", course, Role.ASSISTANT),
        person("other_instructor", Course.objects.create(title="Other"), Role.INSTRUCTOR),
    ]
    people = {user.username: user for user in people}
    attempt = attempt_of(homework(course, version), people["student"])
    known = {
        "course_id": course.pk,
        "assignment_id": attempt.assignment.pk,
        "attempt_id": attempt.pk,
        "version_id": attempt.version_id,
        "seed": 1,
        "step": "v",
    }
    known |= AREA_OF[name].arguments(
        name, SimpleNamespace(course=course, attempt=attempt, **people)
    )
    return people, {key: known[key] for key in ROUTES[name]}


@pytest.mark.parametrize("name", ROUTES)
def test_who_gets_in(name, course, winch, client_of):
    people, arguments = scene_for(name, course, winch)
    clients = {"anonymous": Client()} | {who: client_of(user) for who, user in people.items()}
    allowed, url = AREA_OF[name].WHO_MAY[name], reverse(name, kwargs=arguments)
    # The frameworks answer these two by themselves.
    assert clients["classmate"].options(url).status_code < 500
    for who in {"classmate", "other_instructor"} - allowed.get("GET", set()):
        assert not is_let_in(clients[who], "HEAD", url), who
    for method in METHODS:
        expected = allowed.get(method, set())
        if method == "PUT" and name in ("sign-in", "change-password"):  # Django takes it as POST.
            expected = allowed["POST"]
        # The instructor goes last, or what they remove would be missing for the others.
        order = sorted(clients, key=who_may.INSTRUCTOR.__contains__)
        assert {who for who in order if is_let_in(clients[who], method, url)} == expected, method


@pytest.mark.parametrize("name", [name for name in ROUTES if inner_ids(name)])
def test_anothers_id_is_refused_under_ones_own(name, course, winch, client_of):
    people, theirs = scene_for(name, Course.objects.create(title="Theirs"), winch)
    private = Bank.objects.create(title="Private", owner=people["instructor"])
    theirs["version_id"] = add_version(private, WINCH).pk
    User.objects.update(username=Concat(Value("their_"), "username"))
    people, own = scene_for(name, course, winch)
    for method, allowed in AREA_OF[name].WHO_MAY[name].items():
        for who, key in product(allowed, inner_ids(name)):
            url = reverse(name, kwargs=own | {key: theirs[key]})
            assert not is_let_in(client_of(people[who]), method, url), (who, method, key)


def is_let_in(client, method, url):
    """A 400 or a 409 counts as let in, so a route must ask who it is before what they sent."""
    reply = client.generic(method, url)
    assert reply.status_code not in (429, 500), "That says nothing of who may."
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


@pytest.mark.parametrize("tail", ["nothing/", f"attempts/{10**30}/", f"courses/{10**30}/practice/"])
def test_what_is_not_there_has_the_same_shape_of_error(student, client_of, tail):
    assert refusal(client_of(student).get(f"/api/v1/{tail}")) == (404, "not_found")


def test_the_schema_is_valid_and_covers_the_api(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=tmp_path / "schema.yaml")
    paths = client.get("/api/schema/?format=json").json()["paths"]
    assert len(paths) == sum(name.startswith("api-") for name in ROUTES) - 2
