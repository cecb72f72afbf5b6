from functools import partial

import pytest
from django.utils import timezone

from accounts.models import User
from courses.models import Invitation, Role
from tests.factories import change, person, refusal
from tests.people import CHOSEN, PASSWORD, api_of, listed, register_with, signs_in
from tests.together import at_once

DEAD = (409, "bad_code")


@pytest.fixture
def join_code(api):
    return api("post", "join-codes/").json()


@pytest.fixture
def invite(api):
    def invited(role="assistant", **sent):
        return api("post", "invitations/", role=role, **sent).json()["invitations"][0]

    return invited


def test_a_newcomer_types_a_sections_code_and_is_in(api, client, course):
    section = course.sections.create(name="A")
    code = api("post", "join-codes/", section=section.pk).json()["code"]
    address = client.post("/join/", {"code": code.upper().replace("-", " ")}).url
    sent = {"username": "joiner", "name": "Joiner", "role": "instructor", **CHOSEN}
    assert client.post(address, sent, follow=True).context["member"].section == section
    assert User.objects.get(username="joiner").memberships.get().role == "student"
    assert signs_in("joiner")


def test_an_account_joins_only_when_it_asks_to(join_code, client_of, course):
    user = person("known")
    client_of(user).get(join_code["link"])
    assert not user.memberships.exists()
    assert client_of(user).post(join_code["link"]).url == course.get_absolute_url()


def test_a_join_code_changes_no_members_role_or_section(api, course, instructor, student):
    code = api("post", "join-codes/", section=course.sections.create(name="A").pk).json()["code"]
    for user in (instructor, student):
        assert refusal(api_of(user)("post", "joins/", code=code)) == (409, "already_enrolled")
    assert set(course.memberships.values_list("role", "section")) == {
        ("instructor", None),
        ("student", None),
    }


def test_a_code_that_is_off_or_replaced_lets_nobody_in(api, pages, client, join_code):
    path, code = f"join-codes/{join_code['id']}/", join_code["code"]
    pages(path, {"off": ""})
    assert refusal(register_with(code)) == DEAD
    assert client.get(join_code["link"]).status_code == 410
    replaced = api("patch", path, is_on=True, replace=True).json()
    assert refusal(register_with(code)) == DEAD
    assert register_with(replaced["code"]).status_code == 201
    assert refusal(api("post", "join-codes/")) == (409, "has_join_code")


@pytest.mark.parametrize(
    ("sent", "told"),
    [
        ({"username": "ASHA"}, "is taken"),
        ({"username": "bela@example.edu"}, "not an email address"),
        ({"username": "bela＠example.edu"}, "username"),
        ({"email": "Asha@example.edu"}, "already has an account"),
        ({"password": "short"}, "too short"),
    ],
)
def test_a_newcomer_cannot_have_a_listed_persons_details(join_code, course, sent, told):
    listed(course, "asha", email="asha@example.edu")
    assert told in register_with(join_code["code"], **sent).json()["error"]["message"]
    assert User.objects.count() == 2


def test_a_self_chosen_username_is_not_added_elsewhere_unasked(join_code, other_course, client_of):
    register_with(join_code["code"], "asha", name="Asha Rao")
    colleague, url = client_of(other_course.memberships.get().user), f"/courses/{other_course.pk}"
    sent = {"username": "asha", "name": "Asha Rao", "role": "assistant"}
    assert "I know that this account is theirs" in colleague.post(f"{url}/people/", sent).text
    assert other_course.memberships.count() == 1
    colleague.post(f"{url}/people/", sent | {"is_recognised": "on"})
    assert other_course.memberships.count() == 2


def test_others_claiming_an_address_do_not_lock_its_owner_out(join_code, other_course):
    for number in range(5):
        register_with(join_code["code"], f"u{number}", email="a@example.edu")
    listed(other_course, "asha", password=f"her {PASSWORD}", email="a@example.edu")
    assert signs_in("a@example.edu", f"her {PASSWORD}")


@pytest.mark.parametrize("role", Role.values)
def test_an_invitation_gives_its_role_once(invite, api, course, role):
    code = invite(role)["code"]
    assert code not in str(Invitation.objects.values()) + api("get", "invitations/").text
    assert register_with(code).status_code == 201
    assert course.memberships.get(user__username="joiner").role == role
    assert refusal(register_with(code, "second")) == DEAD


def test_only_the_address_invited_counts_as_vouched_for(invite):
    for name in ("asha", "bela"):
        code = invite(emails=["asha@example.edu" if name == "asha" else "b@example.edu"])["code"]
        register_with(code, name, email=f"{name}@example.edu")
    assert [user.username for user in User.objects.filter(chose_email=True)] == ["bela"]


def test_an_invitation_raises_a_role_and_never_lowers_one(invite, instructor, student):
    code = invite()["code"]
    assert refusal(api_of(instructor)("post", "joins/", code=code)) == (409, "already_enrolled")
    assert api_of(student)("post", "joins/", code=code).json()["role"] == "assistant"


@pytest.mark.parametrize("end", ["expired", "cancelled", "sent again", "demoted", "deactivated"])
def test_how_an_invitation_ends(invite, api, instructor, end):
    made = invite(emails=["new@example.edu"])
    {
        "expired": lambda: Invitation.objects.update(expires_at=timezone.now()),
        "cancelled": lambda: api("delete", f"invitations/{made['id']}/"),
        "sent again": lambda: invite(emails=["NEW@example.edu"]),
        "demoted": lambda: change(instructor.memberships.get(), role="assistant"),
        "deactivated": lambda: change(instructor, is_active=False),
    }[end]()
    assert refusal(register_with(made["code"])) == DEAD


@pytest.mark.django_db(transaction=True)
def test_two_people_at_once_cannot_share_an_invitation(invite):
    code = invite()["code"]
    replies = at_once(*(partial(register_with, code, name) for name in "ab"))
    assert sorted(reply.status_code for reply in replies) == [201, 409]
    assert User.objects.count() == 2


def test_addresses_are_read_as_people_paste_them(pages, course):
    sent = {"role": "student", "days": 14}
    listed(course, "asha", email="asha@example.edu")
    for bad, told in (("a@example.edu b", "“b” is not"), ("ASHA@example.edu", "Already in")):
        page = pages("invitations/", sent | {"emails": bad}).text
        assert told in page
        assert bad in page
    pasted = 'a@example.edu, "Rao, Bela" <b@example.edu>;\r\nc@example.edu A@example.edu\n'
    links = pages("invitations/", sent | {"emails": pasted}).context["links"]
    assert [one.email.lower()[0] for one, _ in links] == ["a", "b", "c"]


def test_an_instructors_invitations_go_when_they_step_down(invite, api, course, instructor):
    invite()
    person("successor", course, Role.INSTRUCTOR)
    api("patch", f"people/{instructor.memberships.get().pk}/", role="assistant")
    assert not course.invitations.exists()
