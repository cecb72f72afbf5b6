import pytest

from accounts.models import User
from courses.models import Course
from tests.factories import person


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
