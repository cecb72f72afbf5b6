"""Values that SQLite takes and PostgreSQL does not."""

import pytest
from django.db import DataError, connection, transaction
from django.http import HttpResponse
from django.urls import path, reverse

from accounts.models import User
from courses.errors import Refused
from courses.models import Kind
from courses.people.join_codes import add_join_code
from grading.gradebook.overriding import bounded_text
from jobs.models import Job
from pitchline import urls
from tests.factories import exam, refusal

UNSTORABLE = {
    "nul": ({"kind": "a\0"}, "null character"),
    "nul-in-json": ({"arguments": {"a": "\0"}}, "null character"),
    "long": ({"kind": "a" * 101}, "too long"),
    "large": ({"total": 2**31}, "too large"),
}


@transaction.atomic
def store(request, name):
    if name == "our-own-fault":
        raise DataError("division by zero")
    Job.objects.create(**UNSTORABLE[name][0])
    return HttpResponse()


urlpatterns = [path("store/<name>/", store), path("api/v1/store/<name>/", store), *urls.urlpatterns]


@pytest.mark.urls(__name__)
@pytest.mark.parametrize("name", UNSTORABLE)
def test_a_value_is_stored_or_refused_with_its_cause(student, client_of, name):
    client, told = client_of(student), UNSTORABLE[name][1]
    page, reply = client.post(f"/store/{name}/"), client.post(f"/api/v1/store/{name}/")
    if connection.vendor == "sqlite":
        assert (page.status_code, reply.status_code, Job.objects.count()) == (200, 200, 2)
    else:
        assert (page.status_code, refusal(reply), Job.objects.count()) == (400, (400, "invalid"), 0)
        assert told in page.text
        assert told in reply.json()["error"]["message"]


@pytest.mark.urls(__name__)
def test_another_fault_in_the_data_is_not_blamed_on_the_request(student, client_of):
    with pytest.raises(DataError):
        client_of(student).post("/store/our-own-fault/")


def test_an_address_with_a_nul_names_nothing(attempt, instructor, client_of):
    client = client_of(instructor)
    assert client.get(reverse("join", args=["a\0"])).status_code == 404
    reply = client.get(reverse("api-override-step", args=[attempt.pk, "v\0"]))
    assert refusal(reply) == (404, "not_found")


def test_a_nul_in_a_choice_is_no_server_error(course, winch, instructor, client_of):
    client, paper = client_of(instructor), exam(course, winch, kind=Kind.PAPER_EXAM)
    for reply in (
        client.get(reverse("api-exam-papers", args=[paper.pk]), {"state": "\0"}),
        client.post(reverse("practice", args=[course.pk]), {"problem": "\0"}, follow=True),
    ):
        assert reply.status_code in (200, 400, 409)


def test_a_reason_cannot_hold_a_nul():
    with pytest.raises(Refused, match="null character"):
        bounded_text("a\0b", "a reason")


def test_a_username_is_measured_as_it_is_stored(course, client):
    sent = {"code": add_join_code(course, None).code, "name": "A", "password": "a long phrase"}
    reply = client.post(
        reverse("api-registrations"), sent | {"username": "ﬃ" * 51}, "application/json"
    )
    assert refusal(reply) == (400, "invalid")
    assert "150 characters" in reply.json()["error"]["details"]["username"][0]
    assert not User.objects.exists()
