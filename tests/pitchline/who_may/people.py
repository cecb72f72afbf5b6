from accounts import first_run
from tests.factories import person
from tests.pitchline.who_may import (
    ANY_INSTRUCTOR,
    EVERYONE,
    INSTRUCTOR,
    SIGNED_IN,
)

WHO_MAY = {
    "sign-in": {"GET": EVERYONE, "POST": EVERYONE},
    "sign-out": {"POST": EVERYONE},
    "change-password": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "first-run": {"GET": EVERYONE},
    "api-first-run": {"POST": EVERYONE},
    "home": {"GET": SIGNED_IN},
    "new-course": {"GET": ANY_INSTRUCTOR, "POST": ANY_INSTRUCTOR},
    "course-settings": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "people": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "remove-person": {"POST": INSTRUCTOR},
    "api-tokens": {"POST": EVERYONE},
    "api-current-token": {"DELETE": set()},  # It takes a token, not a session.
    "api-courses": {"GET": SIGNED_IN},
}


def arguments(name, scene):
    first_run.begin()
    return {"membership_id": person("leaver", scene.course).memberships.get().pk}
