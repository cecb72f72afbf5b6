"""Where a class list meets the other ways in."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import User
from tests.factories import refusal
from tests.people import PASSWORD, api_of, listed, register_with, use_code

ASHA = {"name": "Asha Rao", "email": "asha@example.edu"}


@pytest.fixture
def import_list(client_of, instructor, course):
    def imported(**sent):
        text = b"Name,Username,Email,Student ID\nAsha Rao,asha,asha@example.edu,0042\n"
        sent["file"] = SimpleUploadedFile("class.csv", text)
        return client_of(instructor).post(f"/api/v1/courses/{course.pk}/roster/", sent)

    return imported


def test_someone_on_the_list_gets_in_with_a_code(import_list, api):
    import_list()
    (link,) = api("post", "ways-in/").json()["links"]
    assert use_code(link["code"]).json()["username"] == "asha"


@pytest.mark.parametrize("how", ["join code", "own account"])
def test_taking_anothers_details_first_does_not_take_their_place(import_list, api, course, how):
    if how == "join code":
        register_with(api("post", "join-codes/").json()["code"], "asha", **ASHA)
    else:
        user = listed(course, "classmate", password=PASSWORD).user
        api_of(user)("patch", "account/", current_password=PASSWORD, **ASHA)
    claimant = User.objects.get(email=ASHA["email"])
    assert refusal(import_list()) == (409, "doubtful_people")
    import_list(doubtful="different")
    asha = course.memberships.get(student_id="0042").user
    assert asha != claimant
    assert asha.is_unclaimed
