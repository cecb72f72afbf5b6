"""Tokens, and a platform in trouble."""

import json
from datetime import timedelta
from email.utils import format_datetime

import pytest
from django.utils import timezone

from grading.answering import check
from jobs.models import Job
from lms.models import Delivery
from lms.services import sending
from lms.services.starting import send_again
from tests.factories import change, homework
from tests.grading.regrades.shaft import RIGHT, shaft
from tests.lms.factories import NOWHERE

NAMES = ("ada", "ben", "cy")
ALL = dict.fromkeys(NAMES, 3)


@pytest.fixture(autouse=True)
def three_scores(assignment, placed, learner):
    placed(assignment)
    for name in NAMES:
        check(learner(name, assignment), RIGHT)


def at_scores(*reply, who=None):
    def trouble(request):
        if request.path.endswith("/scores") and who in (None, json.loads(request.body)["userId"]):
            return reply
        return None

    return trouble


def standing():
    return {one.student.username: (one.status, one.reason) for one in Delivery.objects.all()}


def test_a_token_is_kept_until_a_minute_before_it_expires(campus, worker, link, assignment):
    counts = []
    for minutes in (0, 58, 1.5):
        worker.settle(minutes=minutes)
        send_again(link, assignment)
        worker.settle()
        counts.append(len(campus.assertions))
    assert counts == [1, 1, 2]
    first, second = campus.assertions
    assert (first["iss"], first["sub"]) == ("client-1", "client-1")
    assert first["aud"] == f"{campus.lms.url}/token"
    assert first["jti"] != second["jti"]
    assert 0 < first["exp"] - first["iat"] <= 310


def test_the_audience_may_be_another(campus, worker, link):
    change(link.platform, token_audience="https://api.example/auth/token")
    worker.settle()
    assert campus.assertions[0]["aud"] == "https://api.example/auth/token"


def test_a_revoked_token_is_renewed(campus, worker, link, assignment):
    worker.settle()
    campus.tokens.clear()
    send_again(link, assignment)
    worker.settle()
    assert (len(campus.assertions), len(campus.scores)) == (2, 6)


def test_it_is_renewed_only_once(campus, worker):
    campus.trouble = at_scores(401, {}, {"errors": [{"message": "Key is off"}]})
    worker.settle()
    assert len(campus.lms.requests) == 4
    assert set(standing().values()) == {("failed", "The platform answered 401: Key is off")}


@pytest.mark.parametrize(
    ("reply", "told"),
    [
        ((400, {}, {"error": "invalid_client"}), "platform answered 400: invalid_client"),
        ((200, {}, {"access_token": "two\r\nlines"}), "gave none"),
        ((200, {}, []), "not in the form"),
        ((200, {}, "<html>"), "not JSON"),
    ],
)
def test_a_refused_token_fails_them_all_until_it_is_mended(campus, worker, reply, told):
    campus.trouble = lambda request: reply
    worker.settle()
    assert len(campus.lms.requests) == 1
    assert [status for status, reason in standing().values() if told in reason] == ["failed"] * 3
    campus.trouble = lambda request: None
    worker.settle(minutes=1)
    assert campus.grades() == ALL


def test_a_long_outage_costs_few_requests_and_no_score(campus, worker):
    campus.trouble = at_scores(502, {}, "<h1>Bad gateway</h1>")
    for _ in range(6 * 12):
        worker.settle(minutes=5)
    assert 20 <= len(campus.lms.requests) <= 40
    assert set(standing().values()) == {("waiting", "The platform answered 502.")}
    campus.trouble = lambda request: None
    worker.settle(hours=1)
    assert campus.grades() == ALL
    assert Job.objects.filter(kind="send-scores").count() == 1


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_honoured_even_if_staff_ask(campus, worker, link, assignment, as_date):
    after = format_datetime(timezone.now() + timedelta(hours=2)) if as_date else "7200"
    campus.trouble = at_scores(429, {"Retry-After": after}, "")
    worker.settle()
    campus.trouble = lambda request: None
    send_again(link, assignment)
    worker.settle(minutes=118)
    assert campus.scores == []
    worker.settle(minutes=3)
    assert campus.grades() == ALL


@pytest.mark.parametrize("after", ["soon", "-1", "9" * 5000, "9" * 30, "²"], ids=range(5))
def test_no_retry_after_stops_scores_for_over_a_day(campus, worker, after):
    campus.trouble = at_scores(503, {"Retry-After": after}, "")
    worker.settle()
    campus.trouble = lambda request: None
    worker.settle(days=1)
    assert campus.grades() == ALL


@pytest.mark.parametrize(
    ("status", "standing_of_ada"),
    [(422, "failed"), (404, "failed"), (500, "waiting"), (504, "waiting")],
)
def test_one_bad_student_holds_up_nobody(campus, worker, status, standing_of_ada):
    campus.trouble = at_scores(status, {}, {"errors": {"message": "No\0 such\nuser"}}, who="ada")
    worker.settle()
    worker.settle(seconds=31)
    assert campus.grades() == {"ben": 3, "cy": 3}
    assert standing()["ada"] == (standing_of_ada, f"The platform answered {status}: No such user")


def test_a_refusal_is_tried_for_a_month_and_then_when_staff_ask(campus, worker, link, assignment):
    campus.trouble = at_scores(422, {}, "Not a student", who="ada")
    for _ in range(36):
        worker.settle(days=1)
    assert sum(b'"ada"' in one.body for one in campus.lms.requests) == 1 + 3 + 30
    campus.trouble = lambda request: None
    send_again(link, assignment, Delivery.objects.get(status="failed").student_id)
    worker.settle()
    assert (campus.grades(), len(campus.scores)) == (ALL, 3)


def test_a_web_page_is_no_receipt(campus, worker):
    campus.trouble = at_scores(200, {}, "\n<!DOCTYPE html><h1>Back soon</h1>")
    worker.settle()
    assert {status for status, _ in standing().values()} == {"waiting"}
    campus.trouble = lambda request: None
    worker.settle(minutes=1)
    assert campus.grades() == ALL


def test_a_column_that_cannot_be_reached_holds_up_no_other(
    campus, worker, link, course, placed, learner
):
    link.assignment_links.update(line_item_url=f"{NOWHERE}/item")
    placed(second := homework(course, shaft()))
    check(learner("dee", second), RIGHT)
    worker.settle()
    worker.settle(seconds=31)
    assert campus.grades() == {"dee": 3}
    assert standing()["ada"] == ("waiting", f"{NOWHERE} could not be reached.")


def test_a_job_gives_up_the_worker_when_its_turn_is_over(campus, worker, monkeypatch):
    monkeypatch.setattr(sending, "TURN_SECONDS", 0)
    assert [(worker.sweep(), len(campus.scores)) for _ in NAMES] == [(1, 1), (1, 2), (1, 3)]


def test_a_job_reports_before_each_request(campus, worker, link, assignment):
    worker.settle()
    campus.tokens.clear()
    campus.lms.requests.clear()
    send_again(link, assignment)
    counts = {len(campus.lms.requests) for _ in sending.send_for_a_turn(link.platform_id)}
    assert counts == set(range(5))


def test_a_platform_that_is_off_is_not_called(campus, worker, link):
    change(link.platform, is_on=False)
    worker.settle()
    assert campus.lms.requests == []
    change(link.platform, is_on=True)
    worker.settle()
    assert campus.grades() == ALL
