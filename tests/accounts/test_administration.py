from functools import partial

import pytest

from accounts.first_run import administrators
from accounts.tokens import issue_token
from tests.factories import person, refusal
from tests.people import CHOSEN, PASSWORD, api_of, signs_in, use_code
from tests.together import at_once


@pytest.fixture
def administrator(db):
    return person("admin", name="Admin", is_superuser=True)


@pytest.fixture
def api(administrator):
    return api_of(administrator, "accounts/")


def test_a_colleague_gets_an_account_and_starts_a_course(administrator, client_of, client):
    sent = {"username": "new", "name": "New Colleague", "starts_courses": "on"}
    address = client_of(administrator).post("/accounts/new/", sent).context["address"]
    assert "New course" in client.post(address, CHOSEN, follow=True).text
    assert client.post("/courses/new/", {"title": "Gears", "time_zone": "UTC"}).status_code == 302
    assert client.get("/accounts/").status_code == 403
    assert "is taken" in client_of(administrator).post("/accounts/new/", sent).text


def test_accounts_are_found_by_any_words(api):
    made = api("post", "", username="arao", name="Asha Rao", email="asha@example.edu").json()
    assert (made["has_password"], made["is_administrator"]) == (False, False)
    for words in ("rao asha", "ARAO", "example.edu", "arao\0"):
        assert api("get", "", q=words).json()["results"] == [made]


def test_an_administrator_is_made_and_unmade(administrator, client_of, student):
    url, sent = f"/accounts/{student.pk}/", {"name": "Student", "is_active": "on"}
    for rights, status in (({"is_superuser": "on"}, 200), ({}, 403)):
        client_of(administrator).post(url, sent | rights)
        assert client_of(student).get("/accounts/").status_code == status


def test_nobody_unmakes_or_deactivates_themselves(api, administrator):
    for right in ("is_administrator", "is_active"):
        assert refusal(api("patch", f"{administrator.pk}/", **{right: False})) == (400, "invalid")
    assert administrators().get() == administrator


@pytest.mark.django_db(transaction=True)
def test_two_administrators_cannot_unmake_each_other(administrator):
    other = person("other", is_superuser=True)
    at_once(
        *(
            partial(api_of(by), "patch", f"accounts/{whom.pk}/", is_administrator=False)
            for by, whom in ((administrator, other), (other, administrator))
        )
    )
    assert administrators().count() == 1


def test_deactivating_ends_tokens_and_links_for_good(api, client):
    user = person("leaver", password=PASSWORD)
    headers = {"Authorization": f"Bearer {issue_token(user)}"}
    code = api("post", f"{user.pk}/links/").json()["code"]
    api("patch", f"{user.pk}/", is_active=False)
    assert not signs_in("leaver")
    assert api("post", f"{user.pk}/links/").status_code == 403
    api("patch", f"{user.pk}/", is_active=True)
    assert signs_in("leaver")
    assert client.get("/api/v1/courses/", headers=headers).status_code == 401
    assert refusal(use_code(code)) == (409, "bad_code")


def test_reactivating_revives_no_session(api, client_of):
    user = person("leaver", password=PASSWORD)
    for _ in range(2):
        user.refresh_from_db()
        browser = client_of(user)
        api("patch", f"{user.pk}/", is_active=True, name="Leaver")
        assert browser.get("/account/").status_code == 200
        api("patch", f"{user.pk}/", is_active=False)
        api("patch", f"{user.pk}/", is_active=True)
        assert browser.get("/account/").status_code == 302
