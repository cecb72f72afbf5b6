import time
from unittest import mock

import jwt
import pytest
from django.test import Client

from accounts.models import User
from courses.models import Course
from tests.factories import change, homework
from tests.lms.browsing import CHOOSE, LAUNCH, field, reason
from tests.lms.mock import ASSISTANT, DEEP, LEARNER, LTI, TEACHER


def picker(visitor, roles=TEACHER, **settings):
    changes = visitor.lms.deep_linking(**settings)
    return visitor.launch("grace", roles, target=CHOOSE, changes=changes)


def choose(page, **fields):
    bare = Client(enforce_csrf_checks=True, headers={"Host": "localhost"})
    return bare.post("/lti/choose/", {"note": field(page, "note"), **fields})


def claims_in(page, lms):
    token, keys = field(page, "JWT"), jwt.PyJWKSet.from_dict(Client().get("/lti/keys/").json())
    key = keys[jwt.get_unverified_header(token)["kid"]]
    return jwt.decode(token, key, ["RS256"], audience=lms.url, issuer="client-1")


def test_the_reply_carries_a_link_and_a_line_item(visitor, lms, link, assignment):
    change(assignment.items.get(), points=12.5)
    page = choose(picker(visitor, data="opaque é"), content=assignment.pk)
    claims = claims_in(page, lms)
    assert f'action="{lms.url}/return"' in page.text
    assert claims[f"{LTI}message_type"] == "LtiDeepLinkingResponse"
    assert (claims[f"{LTI}deployment_id"], claims[f"{DEEP}data"]) == ("deployment-1", "opaque é")
    assert claims[f"{DEEP}content_items"] == [
        {
            "type": "ltiResourceLink",
            "title": "Homework",
            "url": LAUNCH,
            "custom": {"pitchline_assignment": str(assignment.pk)},
            "window": {"targetName": "_blank"},
            "lineItem": {
                "label": "Homework",
                "scoreMaximum": 12.5,
                "resourceId": f"pitchline-assignment-{assignment.pk}",
            },
        }
    ]
    assert not User.objects.exists()
    assert not visitor.cookies


def test_the_platforms_settings_are_obeyed(visitor, lms, link, assignment):
    both = [assignment.pk, "course"]
    for settings, has_line_items in (
        ({"accept_multiple": True}, [True, False]),
        ({"accept_multiple": True, "accept_lineitem": False}, [False, False]),
        ({}, [False]),
    ):
        claims = claims_in(choose(picker(visitor, **settings), content=both), lms)
        assert ["lineItem" in item for item in claims[f"{DEEP}content_items"]] == has_line_items
        assert f"{DEEP}data" not in claims
    assert reason(picker(visitor, accept_types=["file"])) == (400, "no_links_here")
    assert reason(picker(visitor, deep_link_return_url="javascript:1")) == (400, "malformed")


def test_titles_stay_text(visitor, link, assignment):
    for row in (assignment, link.course):
        change(row, title="<i>x")
    page = picker(visitor)
    assert ("<i>" in page.text, page.text.count("&lt;i&gt;x")) == (False, 2)


def test_cancelling_sends_nothing_back(visitor, lms, link):
    assert claims_in(choose(picker(visitor), cancel=1), lms)[f"{DEEP}content_items"] == []


def test_before_a_course_is_linked_it_offers_the_link_that_sets_one_up(visitor, lms, registration):
    page = picker(visitor)
    assert "not set up" in page.text
    (item,) = claims_in(choose(page, content="course"), lms)[f"{DEEP}content_items"]
    assert item["custom"] == {"pitchline_assignment": "course"}


@pytest.mark.parametrize("roles", [LEARNER, ASSISTANT, []])
def test_only_instructors_choose(visitor, link, roles):
    assert reason(picker(visitor, roles)) == (403, "no_role")


def test_the_note_reaches_only_its_course_and_only_for_a_while(visitor, link, assignment, winch):
    page, foreign = picker(visitor), homework(Course.objects.create(title="Other"), winch)
    assert "no longer in the course" in choose(page, content=foreign.pk).text
    assert "Choose what" in choose(page).text
    assert reason(choose(page, note=field(page, "note") + "x")) == (400, "expired")
    with mock.patch("django.core.signing.time.time", return_value=time.time() + 1801):
        assert reason(choose(page, content="course")) == (400, "expired")
    link.delete()
    assert "no longer in the course" in choose(page, content=assignment.pk).text


def test_a_long_return_address_comes_back_whole(visitor, lms, link):
    address = f"{lms.url}/return?data={'x' * 5000}"
    page = choose(picker(visitor, deep_link_return_url=address), content="course")
    assert f'action="{address}"' in page.text
