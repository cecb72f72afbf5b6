"""Tokens, retries, histories, jobs and batch grading."""

import re
from datetime import timedelta
from unittest.mock import Mock

import pytest
from django.test import Client
from django.utils import timezone

from accounts.limits import TooOften
from accounts.models import ApiToken
from courses.models import Course, Role
from grading.api import submissions
from grading.models import Submission
from jobs.running import start_job
from pitchline.api import batches
from tests.factories import (
    Api,
    attempt_of,
    bundled,
    change,
    exam,
    homework,
    pass_due_date,
    person,
    refusal,
    sitting_of,
)
from tests.samples import WINCH_ANSWERS, WINCH_SLIP
from tests.together import at_once

JSON = "application/json"
PASSWORD = "a long lever"


def bearing(token):
    return Client(headers={"Authorization": f"Bearer {token}"})


def test_tokens_are_named_listed_and_revoked_one_by_one(db, client, client_of):
    user = person("asha", password=PASSWORD)
    sent = {"username": "asha", "password": PASSWORD}
    first, second = (
        client.post("/api/v1/tokens/", sent | {"name": name}, JSON).json()["token"]
        for name in ("Laptop", "Nightly")
    )
    listed = bearing(first).get("/api/v1/account/tokens/")
    rows = listed.json()["results"]
    assert [(it["name"], it["is_current"]) for it in rows] == [("Nightly", False), ("Laptop", True)]
    assert first not in listed.text + str(list(ApiToken.objects.values()))
    url = f"/api/v1/account/tokens/{rows[0]['id']}/"
    assert client_of(person("other")).delete(url).status_code == 404
    assert bearing(first).delete(url).status_code == 204
    assert [bearing(it).get("/api/v1/account/").status_code for it in (first, second)] == [200, 401]
    user.set_password("another long lever")
    user.save()
    assert client_of(user).get("/api/v1/account/tokens/").json()["results"] == []


def test_the_account_page_makes_and_revokes_a_token(db, client_of):
    user = person("asha", password=PASSWORD)
    page, sent = client_of(user), {"name": "<b>Mine</b>", "password": PASSWORD}
    assert "not your password" in page.post("/account/tokens/new/", sent | {"password": "x"}).text
    token = re.search(r'id="token".*?value="(.+?)"', page.post("/account/tokens/new/", sent).text)[
        1
    ]
    assert bearing(token).get("/api/v1/account/").status_code == 200
    listed = page.get("/account/").text
    assert "&lt;b&gt;Mine" in listed
    assert token not in listed
    page.post(f"/account/tokens/{user.api_tokens.get().pk}/revoke/")
    assert bearing(token).get("/api/v1/account/").status_code == 401


def keyed(client, attempt, key, text):
    url = f"/api/v1/attempts/{attempt.pk}/submissions/"
    return client.post(url, {"answers": {"v": text}}, JSON, headers={"Idempotency-Key": key})


def standing(client, attempt):
    step = Api(client, attempt).steps()["v"]
    return step["answer"], step["box"]["text"], step["tries_used"]


def test_a_late_retry_spends_no_try_and_brings_nothing_back(attempt, student, client_of):
    client = client_of(student)
    # The second makes no submission, since its value stands already.
    for key, text in (("A", "9"), ("A2", "9"), ("B", "3.35")):
        assert keyed(client, attempt, key, text).status_code == 200
    assert [keyed(client, attempt, key, "9").status_code for key in ("A", "A2")] == [200, 200]
    assert standing(client, attempt) == ("3.35", "3.35", 2)
    assert refusal(keyed(client, attempt, "A", "8")) == (409, "key_used")
    assert refusal(keyed(client, attempt, "k" * 65, "8")) == (400, "invalid")
    pass_due_date(attempt.assignment)
    assert keyed(client, attempt, "B", "3.35").status_code == 200
    assert [refusal(keyed(client, attempt, "C", "8")) for _ in "12"] == [(409, "closed")] * 2


@pytest.mark.django_db(transaction=True)
def test_retries_that_arrive_together_count_once(course, winch, student, client_of):
    attempt = attempt_of(homework(course, winch, tries=9), student)
    clients = [client_of(student) for _ in range(3)]

    def together(*requests):
        sends = [
            lambda client=client, sent=sent: keyed(client, attempt, *sent).status_code
            for client, sent in zip(clients, requests, strict=True)
        ]
        assert at_once(*sends) == [200] * 3

    together(("A", "9"), ("A", "9"), ("A", "9"))
    together(("B", "8"), ("A", "9"), ("B", "8"))
    assert standing(clients[0], attempt) == ("8", "8", 2)
    assert Submission.objects.count() == 2


def test_an_exam_save_that_comes_again_leaves_the_later_text(course, winch, student, client_of):
    sitting, now = sitting_of(exam(course, winch), student), timezone.now()
    attempt, client = attempt_of(sitting.assignment, student), client_of(student)
    for text, ago in (("9", 2), ("3.35", 1), ("9", 2)):
        typed_at = now - timedelta(seconds=ago)
        box = {"attempt": attempt.pk, "step": "v", "text": text, "typed_at": typed_at}
        reply = client.post(f"/api/v1/sittings/{sitting.pk}/answers/", {"answers": [box]}, JSON)
        assert reply.status_code == 200
    assert attempt.drafts.get().text == "3.35"


def history(client, attempt):
    rows = client.get(f"/api/v1/attempts/{attempt.pk}/submissions/").json()["results"]
    return [(it["answers"], it["verdicts"] and it["verdicts"]["v"]) for it in rows]


def test_a_history_holds_back_marks(course, winch, student, instructor, client_of):
    attempt = attempt_of(homework(course, winch, feedback_release="after_due"), student)
    own = client_of(student)
    for text in ("9", "3.35"):
        Api(own, attempt).check({"v": text})
    assert history(own, attempt) == [({"v": "9"}, None), ({"v": "3.35"}, None)]
    marked = [({"v": "9"}, "wrong"), ({"v": "3.35"}, "correct")]
    assert history(client_of(instructor), attempt) == marked
    pass_due_date(attempt.assignment)
    assert history(own, attempt) == marked


def test_staff_list_the_problem_sets(attempt, student, instructor, client_of):
    Api(client_of(student), attempt).check(WINCH_ANSWERS)
    url = f"/api/v1/assignments/{attempt.assignment.pk}/problem-sets/"
    [row] = client_of(instructor).get(url).json()["results"]
    [drawn] = row["attempts"]
    assert (row["username"], row["points"], drawn["id"]) == ("student", 6, attempt.pk)
    assert drawn["givens"] == {"P": 20, "N": 400, "T": 20}


def test_a_job_is_for_the_staff_of_its_course(assignment, instructor, student, client_of):
    grading = start_job("grade-sittings", assignment_id=assignment.pk)
    mailing = start_job("mail.ways_in", course_id=assignment.course_id)
    start_job("mail.reset", email="asha@example.org")
    assistant = person("assistant", assignment.course, Role.ASSISTANT)
    outsider = person("outsider", Course.objects.create(title="Other"), Role.INSTRUCTOR)

    def seen_by(user):
        return [job["id"] for job in client_of(user).get("/api/v1/jobs/").json()["results"]]

    assert seen_by(instructor) == [mailing.pk, grading.pk, assignment.drawing_id]
    assert seen_by(assistant) == [grading.pk, assignment.drawing_id]
    assert seen_by(student) == seen_by(outsider) == []


def graded(client, version, *scripts):
    url = f"/api/v1/problems/{version.problem_id}/versions/{version.number}/grade/"
    return client.post(url, {"scripts": scripts}, JSON)


def test_a_batch_is_graded_in_order(winch, instructor, client_of):
    scripts = [{"seed": 1, "answers": it} for it in (WINCH_ANSWERS, WINCH_SLIP, {})]
    results = graded(client_of(instructor), winch, *scripts).json()["results"]
    assert [it["score"] for it in results] == pytest.approx([1, 5 / 6, 0])
    assert [results[1]["steps"][name]["verdict"] for name in "vW"] == ["wrong", "carried"]


def test_a_batch_is_bounded_and_names_its_faults(winch, instructor, client_of, monkeypatch):
    client, script = client_of(instructor), {"seed": 1, "answers": WINCH_SLIP}
    faulty = graded(client, winch, script, {"seed": 1, "answers": {"V": "1"}}, {"answers": {}})
    assert list(faulty.json()["error"]["details"]) == ["scripts.1", "scripts.2"]
    assert refusal(graded(client, winch, *[script] * 1001)) == (400, "invalid")
    monkeypatch.setattr(batches, "LIMITS", batches.Limits(0.01, 30, 512))
    assert refusal(graded(client, winch, *[script] * 1000)) == (409, "too_costly")


def test_a_batch_is_no_oracle_for_a_student_who_also_teaches(course, winch, student, client_of):
    Course.objects.create(title="Other").memberships.create(user=student, role=Role.INSTRUCTOR)
    client, script = client_of(student), {"seed": 1, "answers": WINCH_ANSWERS}
    assert graded(client, winch, script).status_code == 200
    work = homework(course, winch)
    assert refusal(graded(client, winch, script)) == (403, "permission_denied")
    change(work, published_at=None)
    assert graded(client, winch, script).status_code == 200
    sitting_of(exam(course, bundled("rolling-bearings/rating-for-peak-loads")), student)
    assert refusal(graded(client, winch, script)) == (403, "permission_denied")


def test_a_retry_past_the_rate_limit_brings_nothing_back(attempt, student, client_of, monkeypatch):
    client = client_of(student)
    for key, text in (("A", "9"), ("B", "3.35")):
        keyed(client, attempt, key, text)
    monkeypatch.setattr(submissions, "spend", Mock(side_effect=TooOften("Too fast.", 1)))
    assert keyed(client, attempt, "A", "9").status_code == 200
    assert standing(client, attempt) == ("3.35", "3.35", 2)
    assert refusal(keyed(client, attempt, "C", "8")) == (429, "too_often")
