"""Launches that must not get in, and the platform's keys."""

import hmac
import time
from datetime import timedelta
from functools import partial
from hashlib import sha256
from unittest import mock

import jwt
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from django.utils import timezone
from jwt.utils import base64url_encode

from accounts.models import User
from lms.launching.launches import prune_launches
from lms.models import Launch
from tests.factories import change
from tests.lms.browsing import CHOOSE, LAUNCH, Browser, reason
from tests.lms.factories import registered
from tests.lms.mock import GRADES, LTI, ROSTER, private_key, public_key
from tests.together import at_once

pytestmark = pytest.mark.usefixtures("link")


def test_the_login_asks_the_platform_as_the_standard_says(visitor, lms, registration):
    change(registration, login_url=f"{lms.url}/auth?tenant=4")
    asked = visitor.begin()
    assert asked.pop("state")
    assert asked.pop("nonce") != visitor.begin()["nonce"]
    assert asked == {
        "tenant": "4",
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": "client-1",
        "redirect_uri": LAUNCH,
        "login_hint": "hint",
        "lti_message_hint": '{"id": 7}',
    }


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"iss": "https://other.example"}, "unknown_platform"),
        ({"iss": "a\0b"}, "unknown_platform"),
        ({"client_id": "other"}, "unknown_platform"),
        ({"login_hint": ""}, "malformed"),
        ({"lti_message_hint": "x" * 5000}, "malformed"),
        ({"target_link_uri": "https://other.example/lti/launch/"}, "wrong_target"),
        ({"target_link_uri": "http://[/"}, "wrong_target"),
    ],
)
def test_a_bad_login_is_refused(visitor, lms, changes, code):
    assert reason(visitor.get("/lti/login/", lms.login(LAUNCH) | changes)) == (400, code)


def test_a_login_with_no_client_id_goes_by_its_deployment(visitor, lms):
    asked = lms.login(LAUNCH) | {"client_id": ""}
    assert "client_id=client-1" in visitor.get("/lti/login/", asked)["Location"]
    registered(lms.url, client_id="second", deployment_ids=["d2"])
    assert reason(visitor.get("/lti/login/", asked)) == (400, "unknown_platform")
    onward = visitor.get("/lti/login/", asked | {"lti_deployment_id": "d2"})["Location"]
    assert "client_id=second" in onward


def test_a_registration_that_is_off_does_not_hide_its_successor(visitor, lms):
    registered(lms.url, client_id="former", is_on=False)
    onward = visitor.get("/lti/login/", lms.login(LAUNCH) | {"client_id": ""})["Location"]
    assert "client_id=client-1" in onward


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"iss": "https://other.example"}, "wrong_issuer"),
        ({"aud": "other"}, "wrong_audience"),
        ({"aud": "xclient-1x"}, "wrong_audience"),
        ({"aud": None}, "wrong_audience"),
        ({"aud": []}, "wrong_audience"),
        ({"aud": ["client-1", "other"]}, "wrong_audience"),
        ({"aud": ["client-1", "other"], "azp": "other"}, "wrong_audience"),
        ({"aud": "other", "azp": "client-1"}, "wrong_audience"),
        ({"exp": 1_700_000_000}, "expired"),
        ({"exp": None}, "malformed"),
        ({"exp": [1]}, "malformed"),
        ({"iat": 4_000_000_000}, "not_yet_valid"),
        ({"nonce": "other"}, "wrong_nonce"),
        ({"sub": None}, "anonymous"),
        ({"sub": ""}, "malformed"),
        ({f"{LTI}context": {"id": None}}, "malformed"),
        ({"sub": "a\0"}, "malformed"),
        ({"sub": "\ud800"}, "malformed"),
        ({"sub": "x" * 256}, "malformed"),
        ({f"{LTI}deployment_id": "other"}, "unknown_deployment"),
        ({f"{LTI}target_link_uri": "https://other.example/lti/launch/"}, "wrong_target"),
        ({f"{LTI}target_link_uri": CHOOSE}, "wrong_target"),
        ({f"{LTI}target_link_uri": None}, "wrong_target"),
        ({f"{LTI}version": "1.1"}, "malformed"),
        ({f"{LTI}message_type": "LtiSubmissionReviewRequest"}, "malformed"),
        ({f"{LTI}message_type": "LtiDeepLinkingRequest"}, "malformed"),
        ({f"{LTI}resource_link": None}, "malformed"),
        ({f"{LTI}roles": None}, "malformed"),
        ({f"{LTI}context": None}, "no_context"),
    ],
)
def test_a_bad_claim_is_refused(visitor, changes, code):
    assert reason(visitor.launch(changes=changes)) == (400, code)
    assert not User.objects.exists()


@pytest.mark.parametrize(
    "changes",
    [
        {"aud": ["client-1"]},
        {"aud": ["client-1", "other"], "azp": "client-1"},
        {"sub": 42, "name": None, "email": "not an address"},
        {"name": "A\0da\n" * 200, "email": ["x"]},
        {"name": "A\ud800"},
        {f"{LTI}roles": [None, {}, "Learner"]},
        {f"{LTI}roles": ["urn:lti:role:ims/lis/Learner"]},
        {f"{LTI}custom": [], f"{LTI}lis": {"person_sourcedid": None}},
        {GRADES: {"lineitems": "ftp://x", "scope": 3}, ROSTER: "?"},
        {f"{LTI}target_link_uri": "http://LOCALHOST:80/lti/launch?a=1"},
    ],
)
def test_a_harmless_oddity_gets_in(visitor, changes):
    assert visitor.launch(changes=changes).status_code == 200
    assert visitor.user


def test_a_platform_whose_clock_is_half_a_minute_ahead_gets_in(visitor):
    visitor.launch(changes={"iat": int(time.time()) + 30})
    assert visitor.user


def signed_with_the_public_key(claims):
    pem = private_key("first").public_key().public_bytes(Encoding.PEM, PublicFormat.PKCS1)
    text = jwt.encode(claims, "x" * 32, "HS256", headers={"kid": "first"}).rpartition(".")[0]
    return f"{text}.{base64url_encode(hmac.digest(pem, text.encode(), sha256)).decode()}"


@pytest.mark.parametrize(
    "sign",
    [
        lambda claims: jwt.encode(claims, None, "none", headers={"kid": "first"}),
        signed_with_the_public_key,
        lambda claims: jwt.encode(claims, private_key("other"), "RS256", {"kid": "first"}),
        lambda claims: jwt.encode(claims, private_key("other"), "RS256", {"kid": "other"}),
        lambda claims: jwt.encode(
            claims, private_key("other"), "RS256", {"jwk": public_key("other")}
        ),
    ],
)
def test_a_bad_signature_is_refused(visitor, sign):
    assert reason(visitor.launch(sign=sign)) == (400, "bad_signature")


@pytest.mark.parametrize("token", ["", "a.b.c", "é.é.é", "W10.e30."])
def test_what_is_no_token_is_refused(visitor, token):
    assert reason(visitor.launch(sign=lambda _: token)) == (400, "malformed")


def test_a_launch_works_once(visitor, lms):
    fields = visitor.signed()
    page = visitor.deliver(fields)
    assert visitor.user
    prune_launches()
    for browser in (visitor, Browser(lms)):
        assert reason(browser.deliver(fields)) == (400, "replayed")
    assert reason(visitor.deliver(fields | {"state": visitor.begin()["state"]}))[1] == "wrong_nonce"
    assert page.status_code == 200
    assert list(Launch.objects.values_list("message", flat=True)) == [{}]


@pytest.mark.django_db(transaction=True)
def test_launches_at_one_moment_spend_a_nonce_once_and_make_one_account(visitor, lms, link):
    fields = visitor.signed()
    replies = at_once(*(partial(Browser(lms).post, "/lti/launch/", fields) for _ in range(3)))
    assert sorted(reply.status_code for reply in replies) == [303, 400, 400]
    tabs = [Browser(lms) for _ in range(3)]
    at_once(*(partial(tab.deliver, tab.signed()) for tab in tabs))
    assert {tab.user for tab in tabs} == {User.objects.get()}
    assert link.course.memberships.count() == 1


def test_its_ticket_works_once(visitor):
    address = visitor.post("/lti/launch/", visitor.signed())["Location"]
    cookies = {name: cookie.value for name, cookie in visitor.cookies.items()}
    assert visitor.get(address).status_code == 302
    visitor.cookies.load(cookies)
    assert reason(visitor.get(address)) == reason(visitor.get("/lti/arrive/")) == (400, "replayed")


def test_only_the_browser_that_began_it_gets_in(visitor, lms):
    other = Browser(lms)
    other.begin()
    address = other.post("/lti/launch/", visitor.signed())["Location"]
    assert reason(other.get(address)) == (400, "other_browser")
    assert reason(visitor.get(address)) == (400, "replayed")
    assert not User.objects.exists()


def test_two_tabs_may_launch_at_once(visitor):
    first, second = visitor.signed(), visitor.signed()
    assert [visitor.deliver(one).status_code for one in (first, second)] == [200, 200]


def test_an_old_or_altered_login_is_refused(visitor):
    fields = visitor.signed()
    assert reason(visitor.deliver(fields | {"state": "x" + fields["state"]})) == (400, "bad_state")
    with mock.patch("django.core.signing.time.time", return_value=time.time() + 601):
        assert reason(visitor.deliver(fields)) == (400, "expired")


def test_a_held_launch_expires_and_is_pruned(visitor):
    address = visitor.post("/lti/launch/", visitor.signed())["Location"]
    Launch.objects.update(expires_at=timezone.now())
    assert reason(visitor.get(address)) == (400, "replayed")
    prune_launches()
    assert not Launch.objects.exists()


def test_a_platform_that_is_off_is_refused_at_every_stage(visitor, lms, registration):
    fields, address = visitor.signed(), visitor.post("/lti/launch/", visitor.signed())["Location"]
    change(registration, is_on=False)
    login = visitor.get("/lti/login/", lms.login(LAUNCH))
    for page in (login, visitor.deliver(fields), visitor.get(address)):
        assert reason(page) == (400, "platform_off")


def test_the_platforms_own_error_is_shown_as_text(visitor):
    page = visitor.deliver({"state": visitor.begin()["state"], "error": "<b>login_required"})
    assert "&lt;b&gt;login_required" in page.text


def test_keys_are_kept_and_fetched_again_when_they_change(visitor, lms):
    for kid, fetches in (("first", 1), ("first", 1), ("other", 2), ("other", 2)):
        lms.kid = kid
        assert visitor.launch().status_code == 200
        assert len(lms.asked_for("/keys")) == fetches


def test_unknown_keys_cause_only_so_many_fetches(visitor, lms):
    def sign(claims):
        return jwt.encode(claims, private_key("other"), "RS256", {"kid": "other"})

    with mock.patch("accounts.limits._now", return_value=0):
        for _ in range(25):
            assert reason(visitor.launch(sign=sign)) == (400, "bad_signature")
        assert visitor.launch().status_code == 200
    assert len(lms.asked_for("/keys")) == 20


def test_a_withdrawn_key_stops_working_within_the_hour(visitor, lms, registration):
    visitor.launch()
    lms.routes["/keys"] = lambda _: (200, {}, {"keys": [public_key("other")]})
    change(registration, keys_fetched_at=timezone.now() - timedelta(minutes=61))
    assert reason(visitor.launch()) == (400, "bad_signature")


@pytest.mark.parametrize(("hours", "outcome"), [(2, (200, None)), (25, (502, "no_keys"))])
def test_known_keys_outlast_a_short_outage(visitor, lms, registration, hours, outcome):
    visitor.launch()
    lms.routes["/keys"] = lambda _: (503, {}, "")
    change(registration, keys_fetched_at=timezone.now() - timedelta(hours=hours))
    assert reason(visitor.launch()) == outcome


@pytest.mark.parametrize(
    "body",
    [
        lambda: "<html>",
        lambda: [],
        lambda: {
            "keys": [None, "x", {"kty": "oct", "n": "", "e": ""}, {"kty": "RSA", "n": 1, "e": 2}]
        },
        lambda: {"keys": [public_key("weak"), public_key("first") | {"use": "enc"}]},
    ],
)
def test_a_key_set_with_no_usable_key_is_named_as_the_cause(visitor, lms, body):
    lms.routes["/keys"] = lambda _: (200, {}, body())
    assert reason(visitor.launch()) == (502, "no_keys")


@pytest.mark.parametrize(
    ("before", "listed", "header"),
    [(0, None, {}), (0, None, {"kid": "k"}), (0, "k", {}), (80, "k", {"kid": "k"})],
)
def test_a_key_is_found_with_no_id_or_among_many(visitor, lms, before, listed, header):
    keys = [public_key("other")] * before + [public_key("first") | {"kid": listed}]
    lms.routes["/keys"] = lambda _: (200, {}, {"keys": keys})
    visitor.launch(sign=lambda claims: jwt.encode(claims, private_key("first"), "RS256", header))
    assert visitor.user
