"""What every route shares: the shape of an error, pages and names."""

from collections import defaultdict

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from drf_spectacular.generators import SchemaGenerator
from rest_framework.request import Request

from accounts.models import User
from pitchline.api import jobs
from pitchline.api.pagination import StablePages
from tests.factories import person

JSON = "application/json"


def code_of(reply):
    assert reply["Content-Type"] == JSON
    assert list(reply.json()["error"]) == ["code", "message", "details"]
    return reply.status_code, reply.json()["error"]["code"]


@pytest.mark.parametrize(
    ("method", "path", "options", "expected"),
    [
        ("GET", "courses", {}, (404, "not_found")),
        ("GET", "courses/1/tables/a%00b/", {}, (404, "not_found")),
        ("GET", "problems/?q=%00", {}, (400, "invalid")),
        ("GET", "courses/?" + "a=1&" * 20_000, {}, (400, "bad_request")),
        ("GET", "courses/", {"headers": {"Host": "not a host"}}, (400, "bad_request")),
        ("PUT", "courses/", {}, (405, "method_not_allowed")),
        ("GET", "courses/", {"headers": {"Accept": "text/html"}}, (406, "not_acceptable")),
        ("POST", "courses/", {"data": "a"}, (415, "unsupported_media_type")),
        ("POST", "courses/", {"data": b"\xff", "content_type": JSON}, (400, "parse_error")),
        (
            "GET",
            "courses/",
            {"headers": {"Authorization": "Bearer é"}},
            (401, "authentication_failed"),
        ),
    ],
    ids=range(10),
)
def test_each_refusal_has_the_one_shape(instructor, client_of, method, path, options, expected):
    assert code_of(client_of(instructor).generic(method, f"/api/v1/{path}", **options)) == expected


def test_a_crash_has_it_too_and_tells_nothing(instructor, monkeypatch):
    monkeypatch.setattr(jobs, "jobs_of", lambda user: {}["a secret"])
    client = Client(raise_request_exception=False)
    client.force_login(instructor)
    reply = client.get("/api/v1/jobs/")
    assert code_of(reply) == (500, "server_error")
    assert "secret" not in reply.text


def test_rows_that_tie_are_paged_by_id(db, rf):
    person("asha")
    with CaptureQueriesContext(connection) as queries:
        StablePages().paginate_queryset(User.objects.order_by("name"), Request(rf.get("/")))
    assert '"name" ASC, "accounts_user"."id" ASC' in queries[-1]["sql"]


def test_a_name_for_a_student_or_a_problem_has_one_type():
    types = defaultdict(set)
    for shape in SchemaGenerator().get_schema(public=True)["components"]["schemas"].values():
        for name, field in shape.get("properties", {}).items():
            types[name].add(field.get("type"))
    assert types["student"] == types["problem_id"] == {"integer"}
    assert types["student_id"] == types["problem"] == {"string"}
