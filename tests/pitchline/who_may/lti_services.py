from tests.lms.factories import NOWHERE, linked, registered
from tests.pitchline.who_may import INSTRUCTOR, STAFF

WHO_MAY = {
    "course-platform": {"GET": STAFF, "POST": INSTRUCTOR},
    "api-platform-roster": {"GET": STAFF, "POST": INSTRUCTOR, "PATCH": INSTRUCTOR},
    "api-platform-column": {"GET": STAFF, "PUT": INSTRUCTOR},
    "api-platform-scores": {"GET": STAFF, "POST": INSTRUCTOR},
}


def arguments(name, scene):
    platform = registered(client_id=f"client-{scene.course.pk}")
    linked(scene.course, platform, memberships_url=f"{NOWHERE}/members")
    return {}
