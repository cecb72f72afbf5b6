import pytest
from django.core.management import call_command

from accounts.models import ApiToken, User
from tests.factories import change, person, refusal

PASSWORD = "involute pinion"


@pytest.fixture
def user(db):
    return person("Reader", email="reader@example.edu", password=PASSWORD)


def ask_for_token(client, password=PASSWORD):
    sent = {"username": "reader", "password": password}
    return client.post("/api/v1/tokens/", sent, "application/json")


def bearer(client):
    return {"Authorization": f"Bearer {ask_for_token(client).json()['token']}"}


@pytest.mark.parametrize("name", ["Reader", "reader", " reader ", "READER@example.edu"])
def test_by_username_or_email_in_any_case(client, user, name):
    assert client.post("/sign-in/", {"username": name, "password": PASSWORD}).url == "/"


def test_a_wrong_password_and_an_unknown_name_get_the_same_words(client, user):
    for name in ("reader", "nobody"):
        reply = client.post("/sign-in/", {"username": name, "password": "wrong"})
        assert "The username or the password is wrong." in reply.text


def test_signing_in_never_leads_to_another_site(client, user):
    sent = {"username": "reader", "password": PASSWORD, "next": "//example.org/"}
    assert client.post("/sign-in/", sent).url == "/"


def test_a_token_works_until_it_is_revoked_and_is_not_stored(client, user):
    headers = bearer(client)
    assert headers["Authorization"].split()[1] not in str(ApiToken.objects.values())
    assert client.get("/api/v1/courses/", headers=headers).status_code == 200
    assert client.delete("/api/v1/tokens/current/", headers=headers).status_code == 204
    assert client.get("/api/v1/courses/", headers=headers).status_code == 401


def test_no_token_for_a_wrong_password(client, user):
    assert refusal(ask_for_token(client, "wrong")) == (401, "authentication_failed")


def test_a_new_password_ends_old_tokens(client, client_of, user):
    headers, new = bearer(client), "a quite different one"
    sent = {"old_password": PASSWORD, "new_password1": new, "new_password2": new}
    assert client_of(user).post("/password/", sent).status_code == 302
    assert client.get("/api/v1/courses/", headers=headers).status_code == 401
    assert ask_for_token(client, new).status_code == 201


def test_a_disabled_account_has_no_way_in(client, client_of, user):
    headers, session = bearer(client), client_of(user)
    change(user, is_active=False)
    assert client.get("/api/v1/courses/", headers=headers).status_code == 401
    assert session.get("/").status_code == 302
    assert ask_for_token(client).status_code == 401


def test_the_first_administrator_is_made_from_the_command_line(db, client, monkeypatch):
    monkeypatch.setenv("DJANGO_SUPERUSER_PASSWORD", PASSWORD)
    call_command("createsuperuser", "--noinput", username="first", email="first@example.edu")
    assert User.objects.get().is_superuser
    assert client.login(username="first", password=PASSWORD)
