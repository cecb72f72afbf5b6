import pytest

from tests.factories import person, refusal
from tests.people import PASSWORD, api_of, signs_in


@pytest.fixture
def user(db):
    return person("asha", name="Asha", email="asha@example.edu", password=PASSWORD)


def test_a_new_email_needs_the_password_and_is_not_vouched_for(user, client_of):
    client, sent = client_of(user), {"name": "Asha Rao", "email": "new@example.edu"}
    page = client.post("/account/", sent).text
    assert "give your current password" in page
    assert "new@example.edu" in page
    user.refresh_from_db()
    assert (user.name, user.email) == ("Asha", "asha@example.edu")
    client.post("/account/", sent | {"current_password": PASSWORD})
    user.refresh_from_db()
    assert (user.name, user.email, user.chose_email) == ("Asha Rao", "new@example.edu", True)


def test_nobody_gives_themselves_rights(user):
    before = api_of(user)("get", "account/").json()
    sent = dict.fromkeys(("is_administrator", "is_superuser", "starts_courses"), True)
    after = api_of(user)("patch", "account/", name="A. Rao", username="other", **sent).json()
    assert after == before | {"name": "A. Rao"}


def test_the_password_is_changed_through_the_api(user, client):
    api, sent = api_of(user), {"password": "another good one"}
    assert refusal(api("post", "account/password/", current_password="x", **sent))[0] == 400
    token = api("post", "account/password/", current_password=PASSWORD, **sent).json()["token"]
    assert signs_in("asha", "another good one")
    assert client.get("/api/v1/account/", headers={"Authorization": f"Bearer {token}"}).json()["id"]
