import json

from django.utils import timezone

from accounts.models import User
from grading.answering import check
from tests.factories import DAY, attempt_of, change, exam, homework, refusal, sitting_of
from tests.grading.regrades.shaft import RIGHT, set_points, shaft
from tests.manual import page
from tests.pitchline.personal.life import FOR_STAFF, IDENTITY, TYPED

OWN = "/api/v1/account/data/"


def keys_in(data):
    if isinstance(data, dict):
        free = ("answers", "listed_as", "done_as_staff")
        return set(data).union(*(keys_in(data[key]) for key in data if key not in free))
    return set().union(*map(keys_in, data)) if isinstance(data, list) else set()


def test_an_export_has_all_of_theirs_and_nothing_of_anyone_elses(life, admin, client_of):
    own = life.client.get("/account/data/")
    whole = client_of(admin).get(f"/accounts/{life.user.pk}/data/")
    assert own.headers["Content-Disposition"] == 'attachment; filename="pitchline-zquill.json"'
    for_staff = [FOR_STAFF, TYPED["withdrawn paper"], "by_chance", '"seed"', '"diagnosis"']
    planted = [*IDENTITY, *TYPED.values(), *for_staff]
    assert {word for word in planted if word not in own.text} == set(for_staff)
    assert [word for word in planted if word not in whole.text] == []
    user = User.objects.get(pk=life.user.pk)
    never = [
        user.password,
        life.token,
        life.link.digest,
        user.api_tokens.get().digest,
        "Cleo",
        "cleo",
    ]
    assert [word for word in never if word in own.text + whole.text] == []
    assert (own.json()["is_complete"], whole.json()["is_complete"]) == (False, True)
    (course,) = own.json()["courses"]
    assert course["membership"]["time_factor"] == 1.25
    (attempt,) = course["assignments"][0]["attempts"]
    assert [one["answers"]["v"] for one in attempt["submissions"]] == ["111.101", "111.202"]
    assert [one["reason"] for one in attempt["regrades"]] == ["Unfair"]
    assert course["assignments"][1]["sitting"]["added_minutes"] == 5
    assert (
        life.client.get(OWN).json()["courses"][0]["practice"][0]["steps"][0]["verdict"] == "wrong"
    )
    manual = page("personal-data.md")
    assert sorted(key for key in keys_in(whole.json()) if f"`{key}`" not in manual) == []


def test_homework_tells_no_mark_before_its_release(course, instructor, student, client_of):
    assignment = homework(course, shaft(), feedback_release="after_due")
    attempt = attempt_of(assignment, student)
    check(attempt, RIGHT | {"n": "1"})
    set_points(attempt, instructor, "n", 0.25)
    set_points(attempt, instructor, "n", 0.75)
    # An administrator's own export is held back like anyone's.
    change(student, is_superuser=True)

    def exported():
        reply = client_of(student).get(f"/api/v1/accounts/{student.pk}/data/")
        return reply.json()["courses"][0]["assignments"][0]

    held = exported()
    assert "until they are released" in held["held_back"][0]
    assert (held["points"], held["overrides"], held["attempts"][0]["points"]) == (None, [], None)
    steps = [(it["answer"], it["verdict"], it["points"]) for it in held["attempts"][0]["steps"]]
    assert steps == [("16", None, None), ("48", None, None), ("1", None, None)]
    change(assignment, due_at=timezone.now())
    released = exported()
    assert (released["held_back"], released["points"]) == ([], 2.75)
    assert [one["points"] for one in released["overrides"]] == [0.75]
    change(assignment, opens_at=timezone.now() + DAY, due_at=timezone.now() + 2 * DAY)
    assert exported()["attempts"] == []


def test_it_is_closed_during_an_exam(course, student, admin, client_of):
    sitting = sitting_of(exam(course, shaft()), student, {"v": "16"})
    client = client_of(student)
    assert refusal(client.get(OWN)) == (403, "permission_denied")
    assert "You are sitting" in client.get("/account/data/").text
    assert client_of(admin).get(f"/api/v1/accounts/{student.pk}/data/").status_code == 200
    change(sitting, submitted_at=timezone.now())
    (sat,) = client.get(OWN).json()["courses"][0]["assignments"]
    assert (len(sat["held_back"]), sat["attempts"]) == (2, [])


def test_work_in_a_course_that_they_left_comes_from_an_administrator(
    attempt, student, admin, client_of
):
    check(attempt, {"v": "111.101"})
    student.memberships.all().delete()
    (course,) = client_of(student).get(OWN).json()["courses"]
    assert "You have left" in course["held_back"][0]
    assert "111.101" not in json.dumps(course)
    assert "111.101" in client_of(admin).get(f"/accounts/{student.pk}/data/").text
