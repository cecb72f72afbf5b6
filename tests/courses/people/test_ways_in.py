"""Sign-in codes, and whose account an instructor cannot get into with one."""

import csv
from functools import partial

import pytest
from django.utils import timezone

from accounts.models import SignInLink
from courses.models import Role
from problems.models import Bank
from tests.factories import DAY, change, person, refusal
from tests.people import CHOSEN, PASSWORD, api_of, listed, signs_in, use_code
from tests.together import at_once

DEAD, NOT_YOURS = (409, "bad_code"), (409, "not_your_account")


@pytest.fixture
def newcomer(course):
    return listed(course, "asha", name="Asha Rao", email="asha@example.edu")


@pytest.fixture
def link_for(api):
    return lambda member: api("post", f"people/{member.pk}/links/")


def test_a_slip_lets_a_student_choose_a_password_once(pages, client, newcomer):
    sheet = pages("ways-in/sheet/", {})
    (slip,) = sheet.context["slips"]
    code = slip["link"].code
    assert code in sheet.text
    assert code not in str(SignInLink.objects.values())
    address = client.post("/join/", {"code": code.upper()}).url
    assert "Asha Rao" in client.get(address).text
    assert client.post(address, CHOSEN, follow=True).context["user"] == newcomer.user
    assert signs_in("asha")
    assert client.get(address).status_code == 410
    assert "Everyone has a password" in pages("ways-in/").text


def test_the_csv_has_working_codes_and_no_formulas(pages, course):
    listed(course, "@x", name="=1+1;=2\n")
    listed(course, "has-one", password=PASSWORD)
    text = pages("ways-in/sheet/", {"csv": ""}).content.decode("utf-8-sig")
    (row,) = csv.DictReader(text.splitlines())
    assert (row["Name"], row["Username"]) == ("'=1+1;'=2", "'@x")
    assert row["Link"] == f"http://testserver/way-in/{row['Code']}/"
    assert use_code(row["Code"]).json()["username"] == "@x"


def test_a_second_sheet_spoils_nothing_until_one_code_is_used(api, newcomer):
    first, second = (api("post", "ways-in/").json()["links"][0]["code"] for _ in range(2))
    assert use_code(first, "short").status_code == 400
    assert use_code(first).status_code == 201
    assert refusal(use_code(second)) == DEAD


def test_a_forgotten_password_is_replaced_and_old_sessions_end(link_for, course, client_of):
    member = listed(course, "asha", password="the old one")
    session, link = client_of(member.user), link_for(member).json()
    assert SignInLink.objects.get().expires_at < timezone.now() + 2 * DAY
    assert signs_in("asha", "the old one")
    use_code(link["code"])
    assert session.get("/").status_code == 302
    assert signs_in("asha")


def victims(course, other):
    """Ways to make an account that the instructor of `course` must not get into."""

    def ours(role=Role.STUDENT, elsewhere=None, **fields):
        user = listed(course, "victim", role, **fields).user
        if elsewhere:
            other.memberships.create(user=user, role=elsewhere)
        return user

    return {
        "in no course": lambda: person("victim"),
        "on another list": lambda: listed(other, "victim").user,
        "another's student": lambda: listed(other, "victim", password=PASSWORD).user,
        "administrator": partial(ours, is_superuser=True),
        "starts courses": partial(ours, starts_courses=True),
        "assistant elsewhere": partial(ours, elsewhere=Role.ASSISTANT),
        "studies elsewhere": partial(ours, elsewhere=Role.STUDENT, password=PASSWORD),
        "co-instructor": partial(ours, Role.INSTRUCTOR, password=PASSWORD),
        "own assistant": partial(ours, Role.ASSISTANT, password=PASSWORD),
        "has a bank": lambda: Bank.objects.create(title="Mine", owner=ours()).owner,
    }


@pytest.mark.parametrize("kind", victims(None, None))
def test_no_way_into_an_account_that_is_not_theirs(api, link_for, course, other_course, kind):
    user = victims(course, other_course)[kind]()
    api("post", "people/", username="victim")
    for step in ("as added", "demoted", "added again"):
        path = f"people/{course.memberships.get(user=user).pk}/"
        if step == "demoted":
            assert api("patch", path, role="student").status_code == 200
        if step == "added again":
            api("delete", path)
            path = f"people/{api('post', 'people/', username='victim').json()['id']}/"
        assert refusal(api("post", f"{path}links/")) == NOT_YOURS, step
        assert refusal(api("patch", path, email="mine@example.edu")) == NOT_YOURS, step
        assert api("post", "ways-in/").json() == {"links": []}, step


def test_making_the_first_courses_instructor_a_colleague_opens_nothing(api, link_for, other_course):
    user = listed(other_course, "victim").user
    api("post", "people/", username="colleague", role="instructor")
    api("post", "people/", username="victim")
    assert refusal(link_for(user.memberships.latest("pk"))) == NOT_YOURS


def test_the_first_course_lets_in_a_newcomer_who_is_on_two_lists(link_for, newcomer, other_course):
    other_course.memberships.create(user=newcomer.user, role=Role.STUDENT)
    assert use_code(link_for(newcomer).json()["code"]).status_code == 201


def test_an_email_is_corrected_only_until_the_account_is_used(api, pages, link_for, newcomer):
    path, sent = f"people/{newcomer.pk}/", {"role": "student", "name": "Asha Rao"}
    pages(path, sent | {"email": "right@example.edu"})
    use_code(link_for(newcomer).json()["code"])
    pages(path, sent | {"email": "mine@example.edu"})
    assert refusal(api("patch", path, email="mine@example.edu", student_id="1")) == NOT_YOURS
    now = api("get", path).json()
    assert (now["email"], now["student_id"]) == ("right@example.edu", "")


@pytest.mark.parametrize(
    "end", ["expired", "cancelled", "new email", "promoted", "staff elsewhere", "issuer left"]
)
def test_how_a_code_ends(api, link_for, newcomer, other_course, instructor, end):
    code, user = link_for(newcomer).json()["code"], newcomer.user
    {
        "expired": lambda: SignInLink.objects.update(expires_at=timezone.now()),
        "cancelled": lambda: api("delete", "ways-in/"),
        "new email": lambda: change(user, email="new@example.edu"),
        "promoted": lambda: change(user, is_superuser=True),
        "staff elsewhere": lambda: other_course.memberships.create(user=user, role="assistant"),
        "issuer left": lambda: instructor.memberships.all().delete(),
    }[end]()
    assert refusal(use_code(code)) == DEAD


def test_an_administrators_code_ends_with_their_office(newcomer):
    administrator = person("admin", is_superuser=True)
    link = api_of(administrator)("post", f"accounts/{newcomer.user_id}/links/").json()
    change(administrator, is_superuser=False)
    assert refusal(use_code(link["code"])) == DEAD


@pytest.mark.django_db(transaction=True)
def test_a_code_used_twice_at_once_sets_one_password(link_for, newcomer):
    code, passwords = link_for(newcomer).json()["code"], [f"{PASSWORD} {n}" for n in (1, 2)]
    replies = at_once(*(partial(use_code, code, password) for password in passwords))
    assert sorted(reply.status_code for reply in replies) == [201, 409]
    assert [signs_in("asha", one) for one in passwords] == [it.status_code == 201 for it in replies]
