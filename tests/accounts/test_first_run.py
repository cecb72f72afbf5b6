from functools import partial

import pytest
from django.test import Client

from accounts import first_run
from accounts.models import FirstRun, User
from tests.factories import person, refusal
from tests.people import CHOSEN
from tests.together import at_once

TYPED = {"username": "first", "name": "First", **CHOSEN}


@pytest.fixture
def code(db):
    return first_run.begin()


def by_api(code, **sent):
    return Client().post("/api/v1/first-run/", TYPED | {"code": code} | sent, "application/json")


def test_the_address_makes_an_administrator_and_leads_to_a_new_course(client, code):
    assert code not in str(FirstRun.objects.values())
    reply = client.post(f"/first-run/?code={code}", TYPED, follow=True)
    assert reply.redirect_chain == [("/courses/new/", 302)]
    assert reply.context["user"].is_superuser
    assert Client().post(f"/first-run/?code={code}", TYPED | {"username": "b"}).status_code == 410
    assert first_run.begin() is None


def test_a_visitor_without_the_code_is_told_where_it_is(client, code):
    page = client.get("/", follow=True).text
    assert "look in the terminal" in page
    assert code not in page


@pytest.mark.parametrize("guess", ["", "-", "abcd", "%00"])
def test_a_guess_makes_nobody(client, code, guess):
    assert client.post(f"/first-run/?code={guess}", TYPED).status_code == 403
    assert by_api(guess).status_code in (400, 403)
    assert not User.objects.exists()


def test_a_refused_form_does_not_use_the_code_up(client, code):
    person("taken")
    url = f"/first-run/?code={code}"
    assert "passwords differ" in client.post(url, TYPED | {"again": "another"}).text
    assert "is taken" in client.post(url, TYPED | {"username": "Taken"}).text
    assert "too common" in by_api(code, password="password").json()["error"]["message"]
    assert refusal(by_api(code, username="taken")) == (400, "invalid")
    assert by_api(code.upper()).json()["token"]


def test_a_restart_or_an_administrator_made_elsewhere_ends_the_code(code):
    newer = first_run.begin()
    assert refusal(by_api(code)) == (403, "permission_denied")
    person("other", is_superuser=True)
    assert refusal(by_api(newer)) == (403, "permission_denied")


@pytest.mark.django_db(transaction=True)
def test_two_requests_at_once_make_one_administrator():
    code = first_run.begin()
    replies = at_once(*(partial(by_api, code, username=name) for name in "ab"))
    assert sorted(reply.status_code for reply in replies) == [201, 403]
    assert User.objects.count() == 1
