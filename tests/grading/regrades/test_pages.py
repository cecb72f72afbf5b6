from unittest.mock import Mock

import pytest
from django.urls import reverse
from django.utils import timezone

from courses.models import Role
from grading.models import Regrade
from grading.regrades import applying, views
from grading.scores import KEPT, VOID
from grading.scripts import hand_in
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import Api, change, exam, homework, person, refusal, sitting_of
from tests.grading.regrades.shaft import BY_THE_FAULTY_KEY, RIGHT, finish, points, shaft, worked

REASON = "It doubled <b>nothing</b>."


@pytest.fixture
def work(course, faulty):
    return homework(course, faulty)


@pytest.fixture
def staff(client_of, instructor):
    return client_of(instructor)


def post(client, url, **sent):
    return client.post(url, sent, "application/json")


def test_a_regrade_by_api(work, mended, staff):
    gainer, loser = worked(work, "a", RIGHT), worked(work, "b", BY_THE_FAULTY_KEY)
    worked(work, "c", {"n": "9"})
    url = reverse("api-regrade-problem", args=[work.pk, 1])
    assert [one["id"] for one in staff.get(url).json()["versions"]] == [mended.pk]

    seen = post(staff, url + "preview/", version=mended.pk).json()
    assert (seen["attempts"], seen["count"]) == (3, 2)
    assert [(row["attempt"], row["points_after"]) for row in seen["results"]] == [
        (loser.pk, 2),
        (gainer.pk, 3),
    ]
    assert (seen["summary"]["gain"], seen["summary"]["lose"]) == (1, 1)
    assert [(it["step"], it["gain"], it["lose"]) for it in seen["summary"]["steps"]] == [
        ("v", 1, 1),
        ("F", 0, 0),
    ]

    sent = {"version": mended.pk, "reason": REASON, "digest": seen["digest"]}
    reply = post(staff, url, **sent)
    assert (reply.status_code, post(staff, url, **sent).status_code) == (202, 204)
    finish(Regrade.objects.get())
    made = staff.get(f"/api/v1/regrades/{reply.json()['id']}/").json()
    assert (made["status"], made["summary"]) == ("done", seen["summary"])
    assert staff.get(f"/api/v1/regrades/{made['id']}/results/").json()["results"] == seen["results"]
    (listed,) = staff.get(reverse("api-regrades", args=[work.pk])).json()["results"]
    assert listed["changes"] == ["The problem becomes version 2 of “Made for a test” in Pitchline."]

    assert post(staff, url, undo=made["id"], reason="No, it was right.").status_code == 202
    finish(Regrade.objects.last())
    assert points(gainer, loser) == [2, 3]


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        ({"void_steps": ["v"]}, (400, "invalid")),
        ({"reason": "x", "undo": 10**30}, (400, "invalid")),
        ({"reason": "x", "tolerances": ["v"]}, (400, "invalid")),
        ({"reason": "x", "tolerances": {"\ud800": "2%"}}, (409, "no_such_step")),
        ({"reason": "x", "tolerances": {"v": "1e99%"}}, (409, "bad_tolerance")),
        ({"reason": "x" * 2001, "void_problem": True}, (409, "too_long")),
    ],
)
def test_a_bad_request_changes_nothing(work, staff, sent, expected):
    assert (
        refusal(post(staff, reverse("api-regrade-problem", args=[work.pk, 1]), **sent)) == expected
    )
    assert not Regrade.objects.exists()


def test_only_copies_that_the_instructor_can_open_are_offered(work, faulty, instructor, staff):
    copies = []
    for owner in (instructor, person("stranger")):
        copies.append(add_version(Bank.objects.create(owner=owner, title="Own"), faulty.source))
        change(copies[-1].problem, family=faulty.problem.family)
    url = reverse("api-regrade-problem", args=[work.pk, 1])
    assert [one["id"] for one in staff.get(url).json()["versions"]] == [copies[0].pk]
    assert refusal(post(staff, url, version=copies[1].pk, reason="x")) == (400, "invalid")


def test_the_preview_is_paged_and_applied_once(work, mended, staff, monkeypatch):
    monkeypatch.setattr(views, "_ROWS_A_PAGE", 1)
    worked(work, "gainer", RIGHT), worked(work, "loser", BY_THE_FAULTY_KEY)
    url = reverse("preview-regrade", args=[work.pk, 1]) + f"?version={mended.pk}&tolerance-F=2%25"
    first, second = staff.get(url), staff.get(url + "&page=2")
    assert [page.context["rows"][0].attempt.student.username for page in (first, second)] == [
        "loser",
        "gainer",
    ]
    sent = {"previewed": first.context["preview"].stamp}
    assert "give a reason" in staff.post(url, sent).text
    assert (
        staff.post(url, sent | {"reason": REASON}).url == Regrade.objects.get().get_absolute_url()
    )
    assert "already marked that way" in staff.post(url, sent | {"reason": REASON}, follow=True).text
    assert work.items.get().tolerances == {"F": "2%"}


def test_turning_a_page_marks_nothing_unless_the_work_has_changed(work, mended, staff, monkeypatch):
    worked(work, "a", RIGHT)
    url = reverse("preview-regrade", args=[work.pk, 1]) + f"?version={mended.pk}"
    staff.get(url)
    marking = Mock(wraps=applying.replays_of)
    monkeypatch.setattr(applying, "replays_of", marking)
    assert (len(staff.get(url + "&page=1").context["rows"]), marking.called) == (1, False)
    worked(work, "b", BY_THE_FAULTY_KEY)
    assert staff.get(url + "&page=1").context["summary"].lose == 1
    assert staff.get(url + "&page=1&never_lower=on").context["summary"].lose == 0


def test_a_refusal_comes_back_on_the_form(work, staff):
    reply = staff.get(reverse("preview-regrade", args=[work.pk, 1]) + "?tolerance-v=0.5%25")
    assert reply.status_code == 409
    assert "can only be made wider" in reply.text
    assert 'value="0.5%"' in reply.text


def test_staff_see_the_old_marks_and_the_regrade(work, mended, regrade, course, client_of):
    attempt = worked(work, "a", {"v": "16"}, {"v": "10"})
    regrade(work, REASON, version=shaft(n=None))
    assistant = client_of(person("assistant", course, Role.ASSISTANT))
    place = [work.pk, attempt.student_id]
    record = assistant.get(reverse("api-student-record", args=place)).json()
    events = record["attempts"][0]["steps"][0]["events"]
    assert [(one["kind"], one["typed"], one["verdict"]) for one in events] == [
        ("try", "16", "wrong"),
        ("try", "10", "correct"),
        ("regraded", "16", "correct"),
    ]
    (entry,) = assistant.get(reverse("api-audit-trail", args=[course.pk])).json()["results"]
    said = [entry[name] for name in ("action", "by", "reason", "points_before", "points_after")]
    assert said == ["regrade", "instructor", REASON, 1, 1.5]
    regrade(work, undo=Regrade.objects.get())
    for url in (reverse("student-record", args=place), reverse("audit-trail", args=[course.pk])):
        assert "It doubled &lt;b&gt;nothing" in assistant.get(url).text


def test_a_student_is_told_what_changed_and_why(work, mended, regrade, client_of):
    attempt = worked(work, "a", {"v": "10"})
    regrade(work, REASON, version=mended, never_lower=True)
    regrade(work, "A misprint.", void_steps=["n"], never_lower=True)
    client = client_of(attempt.student)
    page = client.get(attempt.get_absolute_url()).text
    for words in ("It doubled &lt;b&gt;", "was correct, now wrong", "1 point is kept", VOID):
        assert words in page
    assert "was regraded" in client.get(work.get_absolute_url()).text
    told = Api(client, attempt).read()["regrades"]
    assert [one["reason"] for one in told] == [REASON, "A misprint."]


def test_kept_points_are_explained_at_their_step(work, mended, regrade, client_of):
    attempt = worked(work, "a", {"v": "10"})
    regrade(work, version=mended, never_lower=True)
    step = Api(client_of(attempt.student), attempt).steps()["v"]
    assert (step["verdict"], step["points"], step["deductions"]) == ("wrong", 1, [KEPT])


@pytest.mark.parametrize("is_exam", [True, False])
def test_nothing_is_told_before_the_marks_are(course, faulty, mended, regrade, client_of, is_exam):
    if is_exam:
        work = exam(course, faulty)
        attempt = worked(work, "a")
        sitting = sitting_of(work, attempt.student)
        hand_in({attempt.pk: RIGHT})
    else:
        work = homework(course, faulty, feedback_release="after_due")
        attempt = worked(work, "a", RIGHT)
    regrade(work, "A secret.", version=mended, void_steps=["n"])
    client = client_of(attempt.student)
    urls = [work.get_absolute_url(), attempt.get_absolute_url(), f"/api/v1/attempts/{attempt.pk}/"]
    for url in urls:
        text = client.get(url, follow=True).text
        assert "A secret." not in text
        assert VOID not in text
    now = timezone.now()
    change(work, marks_released_at=now, due_at=now)
    if is_exam:
        change(sitting, submitted_at=now, graded_at=now)
    assert all("A secret." in client.get(url, follow=True).text for url in urls)
