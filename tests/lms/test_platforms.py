from datetime import timedelta

import jwt
import pytest
from django.utils import timezone

from lms import keys
from lms.models import Identity, Platform, ToolKey
from tests.factories import person, refusal
from tests.lms.browsing import reason
from tests.lms.factories import NOWHERE, details_of
from tests.people import api_of


@pytest.fixture
def head(db):
    return person("head", is_superuser=True)


def test_a_platform_is_registered_on_the_page(head, client_of, lms, visitor, settings):
    typed = details_of(lms.url, deployment_ids=" deployment-1\r\n\r\nd2\nd2", is_on="on")
    typed["client_id"] += " "
    client = client_of(head)
    assert "Campus is saved." in client.post("/platforms/new/", typed, follow=True).text
    platform = Platform.objects.get()
    assert platform.deployment_ids == ["deployment-1", "d2"]
    assert "not ready yet" in visitor.launch().text
    assert "registered already" in client.post("/platforms/new/", typed).text
    assert "deployment-1\nd2</textarea>" in client.get(f"/platforms/{platform.pk}/").text
    typed["key_set_url"] = f"{lms.url}/typo"
    assert "status 404" in client.post(f"/platforms/{platform.pk}/", typed, follow=True).text
    assert reason(visitor.launch()) == (502, "no_keys")
    settings.SITE_URL = "https://pitchline.example.edu"
    assert "https://pitchline.example.edu/lti/login/" in client.get("/platforms/").text


def test_the_api_keeps_platforms(head):
    api = api_of(head)
    made = api("post", "platforms/", **details_of()).json()
    assert made == details_of(id=made["id"], token_audience="", is_on=True)
    assert api("get", "platforms/").json()["results"] == [made]
    one = f"platforms/{made['id']}/"
    assert api("patch", one, is_on=False).json() == made | {"is_on": False}
    assert api("post", "platforms/", **details_of()).status_code == 400
    for bad in ({"login_url": "http://lms.example/auth"}, {"deployment_ids": "d"}, {"issuer": ""}):
        assert next(iter(bad)) in api("patch", one, **bad).json()["error"]["message"]
    assert api("delete", one).status_code == 204


def test_a_platform_with_courses_keeps_its_issuer_and_stays(head, link, instructor):
    api, one = api_of(head), f"platforms/{link.platform_id}/"
    assert api("patch", one, issuer=NOWHERE).status_code == 400
    assert refusal(api("delete", one)) == (409, "platform_in_use")
    assert (
        api_of(instructor)("delete", f"courses/{link.course_id}/platform-link/").status_code == 204
    )
    assert api("delete", one).status_code == 204
    assert instructor.memberships.exists()


def test_an_untied_subject_comes_back_as_a_newcomer(head, link, visitor, client_of):
    visitor.launch()
    first = visitor.user
    assert "Untie" in client_of(head).get(f"/accounts/{first.pk}/").text
    client_of(head).post(f"/accounts/{first.pk}/untie/")
    assert not Identity.objects.exists()
    assert "I have a Pitchline account" in visitor.launch().text


def test_an_old_key_is_published_for_an_hour(head, client):
    def is_believed(token):
        published = client.get("/lti/keys/").json()["keys"]
        assert all(set(key) == {"kty", "n", "e", "kid", "alg", "use"} for key in published)
        kid = jwt.get_unverified_header(token)["kid"]
        return any(jwt.decode(token, jwt.PyJWK(key)) for key in published if key["kid"] == kid)

    old = keys.sign({"a": 1})
    kid = api_of(head)("post", "lti/keys/").json()["key_id"]
    new = keys.sign({"a": 1})
    assert jwt.get_unverified_header(new)["kid"] == kid
    assert (is_believed(old), is_believed(new)) == (True, True)
    ToolKey.objects.exclude(kid=kid).update(retired_at=timezone.now() - timedelta(minutes=61))
    assert (is_believed(old), is_believed(new)) == (False, True)
