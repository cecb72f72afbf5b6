import re
from functools import partial

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import User
from courses.models import Course, Membership, Role
from tests.factories import change, person, refusal
from tests.people import api_of
from tests.test_docs import page
from tests.together import at_once


@pytest.fixture
def add(client_of, instructor, course):
    url = f"/courses/{course.pk}/people/"
    return lambda **sent: client_of(instructor).post(url, {"role": "student", **sent})


def test_a_new_person_can_sign_in_with_the_password_shown(add, client):
    reply = add(username="newcomer", name="New Comer")
    assert reply.context["password"] in reply.text
    assert client.login(username="newcomer", password=reply.context["password"])


def test_an_existing_account_is_enrolled_unchanged(add, course):
    known = person("known", name="Known", password="their own")
    assert add(username="KNOWN").context["password"] is None
    assert course.memberships.get(user=known).user.check_password("their own")


@pytest.mark.parametrize(
    ("sent", "told"),
    [
        ({"username": "student"}, "already in this course"),
        ({"username": "mistyped"}, "no account yet"),
        ({"username": "known", "name": "Someone Else"}, "another name"),
        ({"username": "two words", "name": "A"}, "valid username"),
    ],
)
def test_a_doubtful_addition_is_refused(add, course, student, sent, told):
    person("known", name="Known")
    assert told in add(**sent).text
    assert (course.memberships.count(), User.objects.count()) == (2, 3)


def test_a_removed_student_loses_access_but_not_their_work(add, attempt, instructor, client_of):
    course, student = attempt.course, attempt.student
    for member in course.memberships.all():
        client_of(instructor).post(f"/courses/{course.pk}/people/{member.pk}/remove/")
    assert course.memberships.get().user == instructor
    assert client_of(student).get(attempt.get_absolute_url()).status_code == 404
    add(username="student")
    assert client_of(student).get(attempt.get_absolute_url()).status_code == 200


def test_an_administrator_starts_a_course_as_its_instructor(db, client_of):
    sent = {"title": "Design", "time_zone": "Europe/Berlin", "practice_chapters": ["spur-gears"]}
    client_of(person("admin", is_superuser=True)).post("/courses/new/", sent)
    course = Course.objects.get()
    assert (course.zone.key, course.practice_chapters) == ("Europe/Berlin", ["spur-gears"])
    assert course.memberships.get().is_instructor


def test_a_role_section_and_student_id_are_changed(pages, course, student):
    member, section = student.memberships.get(), course.sections.create(name="A")
    pages(f"people/{member.pk}/", {"role": "assistant", "section": section.pk, "student_id": "007"})
    member.refresh_from_db()
    assert (member.role, member.section, member.student_id) == ("assistant", section, "007")


def test_a_change_names_only_what_it_changes(api, course):
    section = course.sections.create(name="A").pk
    sent = {"username": "new", "name": "New", "role": "assistant", "section": section}
    added = api("post", "people/", **sent).json()
    assert User.objects.get(username="new").check_password(added["password"])
    changed = api("patch", f"people/{added['id']}/", student_id="01").json()
    assert (changed["role"], changed["section"], changed["student_id"]) == (
        "assistant",
        section,
        "01",
    )


def test_no_two_people_have_one_student_id(api, student):
    change(student.memberships.get(), student_id="ME01")
    reply = api("post", "people/", username="new", name="New", student_id="me01")
    assert "student already has this" in reply.json()["error"]["message"]
    assert not User.objects.filter(username="new").exists()


def test_the_last_active_instructor_stays(api, pages, course, instructor):
    own = f"people/{instructor.memberships.get().pk}/"
    other = person("other", course, Role.INSTRUCTOR, is_active=False)
    assert refusal(api("patch", own, role="student")) == (409, "last_instructor")
    assert "needs an instructor" in pages(own, {"role": "student"}).text
    change(other, is_active=True)
    assert pages(own, {"role": "assistant"}).status_code == 200
    assert instructor.memberships.get().role == "assistant"


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("method", ["patch", "delete"])
def test_two_instructors_cannot_unseat_each_other(course, instructor, method):
    other = person("other", course, Role.INSTRUCTOR)

    def unseat(by, whom):
        path = f"courses/{course.pk}/people/{whom.memberships.get().pk}/"
        return partial(api_of(by), method, path, role="student")

    at_once(unseat(instructor, other), unseat(other, instructor))
    assert course.memberships.filter(role=Role.INSTRUCTOR).count() == 1


def test_another_courses_people_and_sections_are_out_of_reach(api, other_course, student):
    theirs, section = other_course.memberships.get().pk, other_course.sections.create(name="A").pk
    ours = student.memberships.get().pk
    assert api("patch", f"people/{theirs}/", role="student").status_code == 404
    assert api("delete", f"sections/{section}/").status_code == 404
    for bad in (section, 10**30, "A", True):
        assert refusal(api("patch", f"people/{ours}/", section=bad)) == (400, "invalid")
    for members in ([theirs], [ours] * 1001):
        assert api("post", "people/moves/", members=members, section=None).status_code == 400


def test_people_are_found_by_any_words_role_or_section(api, course):
    section = course.sections.create(name="A")
    asha = person("arao", course, name="Asha Rao", email="asha@example.edu").memberships.get()
    change(asha, student_id="0042", section=section)
    person("bk", course, name="Bela Rao")

    def found(**asked):
        return [one["username"] for one in api("get", "people/", **asked).json()["results"]]

    assert found() == ["instructor", "arao", "bk"]
    assert found(q="rao") == found(role="student") == ["arao", "bk"]
    assert found(q="Rao, Asha") == found(q="0042") == found(section=section.pk) == ["arao"]
    assert found(section="none", role="student") == ["bk"]
    assert found(q="%") == []
    assert refusal(api("get", "people/", role="dean")) == (400, "invalid")


@pytest.mark.parametrize("path", ["people/", "ways-in/"])
def test_a_large_class_comes_in_pages_with_no_more_queries(pages, course, student, path):
    def queries():
        with CaptureQueriesContext(connection) as made:
            pages(path)
        return len(made)

    section = course.sections.create(name="A")
    few = queries()
    users = User.objects.bulk_create(User(username=f"s{n:03}", password="!") for n in range(999))
    Membership.objects.bulk_create(
        Membership(course=course, user=user, role="student", section=section) for user in users
    )
    assert queries() == few
    assert pages(f"{path}?page=2").text.count('<th scope="row">') == 50


def test_courses_are_made_and_changed_through_the_api(instructor):
    api = api_of(instructor)
    made = api("post", "courses/", title="Design", time_zone="Europe/Berlin").json()
    assert (made["role"], made["practice_chapters"]) == ("instructor", [])
    path = f"courses/{made['id']}/"
    changed = api("patch", path, practice_chapters=["spur-gears"]).json()
    assert changed == made | {"practice_chapters": ["spur-gears"]}
    for bad in ({"time_zone": "Mars/Olympus"}, {"practice_chapters": ["x"]}, {"title": ""}):
        assert list(api("patch", path, **bad).json()["error"]["details"]) == list(bad)


def test_the_guides_requests_are_real(client):
    paths = client.get("/api/schema/?format=json").json()["paths"]
    real = {re.sub(r"\{\w+\}", "{id}", path): set(methods) for path, methods in paths.items()}
    rows = re.findall(r"^\| `([A-Z`, ]+) (\S+/)` \|", page("people.md"), re.MULTILINE)
    assert len(rows) > 20
    for methods, path in rows:
        assert set(re.findall(r"\w+", methods.lower())) <= real[f"/api/v1/{path}"]


def test_a_move_of_someone_who_cannot_exist_moves_nobody(client_of, course, instructor, student):
    member = student.memberships.get()
    sent = {"members": [member.pk, "9" * 30], "section": course.sections.create(name="A").pk}
    reply = client_of(instructor).post(f"/courses/{course.pk}/people/move/", sent, follow=True)
    assert "not one of the available choices" in reply.text
    assert student.memberships.get().section is None
