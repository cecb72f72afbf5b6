from accounts import first_run
from courses.models import Role
from courses.people.invitations import invite
from courses.people.join_codes import add_join_code
from courses.people.members import account_made_for
from tests.pitchline.who_may import (
    ANY_INSTRUCTOR,
    EVERYONE,
    INSTRUCTOR,
    MEMBERS,
    SIGNED_IN,
)

ADMINISTRATORS = set()
"""There is none in the scene. tests/accounts/test_administration.py lets one in."""


def open_to(who, *methods):
    return dict.fromkeys(methods or ("GET", "POST"), who)


WHO_MAY = {
    "first-run": {"GET": EVERYONE},  # To post, it takes the code.
    "sign-in": open_to(EVERYONE),
    "sign-out": {"POST": EVERYONE},
    "enter-code": open_to(EVERYONE),
    "join": open_to(EVERYONE),
    "way-in": open_to(EVERYONE),
    "forgotten-password": open_to(EVERYONE),
    "change-password": open_to(SIGNED_IN),
    "own-account": open_to(SIGNED_IN),
    "accounts": {"GET": ADMINISTRATORS},
    "new-account": open_to(ADMINISTRATORS),
    "account": open_to(ADMINISTRATORS),
    "account-link": {"POST": ADMINISTRATORS},
    "home": {"GET": SIGNED_IN},
    "new-course": open_to(ANY_INSTRUCTOR),
    "course-settings": open_to(INSTRUCTOR),
    "copy-course": open_to(INSTRUCTOR),
    "people": open_to(INSTRUCTOR),
    "move-people": {"POST": INSTRUCTOR},
    "person": open_to(INSTRUCTOR),
    "remove-person": {"POST": INSTRUCTOR},
    "person-link": {"POST": INSTRUCTOR},
    "sections": open_to(INSTRUCTOR),
    "section": open_to(INSTRUCTOR),
    "remove-section": {"POST": INSTRUCTOR},
    "join-codes": open_to(INSTRUCTOR),
    "change-join-code": {"POST": INSTRUCTOR},
    "invitations": open_to(INSTRUCTOR),
    "cancel-invitation": {"POST": INSTRUCTOR},
    "ways-in": {"GET": INSTRUCTOR},
    "ways-in-sheet": {"POST": INSTRUCTOR},
    "mail-ways-in": {"POST": INSTRUCTOR},
    "cancel-ways-in": {"POST": INSTRUCTOR},
    "api-first-run": {"POST": EVERYONE},
    "api-tokens": {"POST": EVERYONE},
    "api-current-token": {"DELETE": set()},  # It takes a token, not a session.
    "api-registrations": {"POST": EVERYONE},
    "api-passwords": {"POST": EVERYONE},
    "api-password-resets": {"POST": EVERYONE},
    "api-joins": {"POST": SIGNED_IN},
    "api-own-account": open_to(SIGNED_IN, "GET", "PATCH"),
    "api-own-password": {"POST": SIGNED_IN},
    "api-accounts": open_to(ADMINISTRATORS),
    "api-account": open_to(ADMINISTRATORS, "GET", "PATCH"),
    "api-account-links": {"POST": ADMINISTRATORS},
    "api-courses": {"GET": SIGNED_IN, "POST": ANY_INSTRUCTOR},
    "api-course": {"GET": MEMBERS, "PATCH": INSTRUCTOR},
    "api-course-copies": {"POST": INSTRUCTOR},
    "api-people": open_to(INSTRUCTOR),
    "api-moves": {"POST": INSTRUCTOR},
    "api-person": open_to(INSTRUCTOR, "GET", "PATCH", "DELETE"),
    "api-person-links": {"POST": INSTRUCTOR},
    "api-sections": open_to(INSTRUCTOR),
    "api-section": open_to(INSTRUCTOR, "PUT", "DELETE"),
    "api-join-codes": open_to(INSTRUCTOR),
    "api-join-code": {"PATCH": INSTRUCTOR},
    "api-invitations": open_to(INSTRUCTOR),
    "api-invitation": {"DELETE": INSTRUCTOR},
    "api-ways-in": open_to(INSTRUCTOR, "GET", "POST", "DELETE"),
    "api-mailings": open_to(INSTRUCTOR),
}


def arguments(name, scene):
    first_run.begin()
    course = scene.course
    newcomer = account_made_for(course, "newcomer", None)
    join_code = add_join_code(course)
    return {
        "user_id": newcomer.pk,
        "membership_id": course.memberships.create(user=newcomer, role=Role.STUDENT).pk,
        "section_id": course.sections.create(name="A").pk,
        "join_code_id": join_code.pk,
        "code": join_code.code,
        "invitation_id": invite(scene.instructor.memberships.get(), Role.STUDENT)[0].pk,
    }
