from tests.lms.factories import linked, registered
from tests.pitchline.who_may import EVERYONE, INSTRUCTOR
from tests.pitchline.who_may.people import ADMINISTRATORS, open_to

WHO_MAY = {
    # Each of these four takes a platform's word or a signed note, and never a session.
    "lti-login": open_to(EVERYONE),
    "lti-launch": open_to(EVERYONE),
    "lti-arrive": open_to(EVERYONE),
    "lti-choose": open_to(EVERYONE),
    "lti-keys": {"GET": EVERYONE},
    "platforms": {"GET": ADMINISTRATORS},
    "new-platform": open_to(ADMINISTRATORS),
    "rotate-key": {"POST": ADMINISTRATORS},
    "platform": open_to(ADMINISTRATORS),
    "remove-platform": {"POST": ADMINISTRATORS},
    "untie-account": {"POST": ADMINISTRATORS},
    "unlink-course": open_to(INSTRUCTOR),
    "api-platforms": open_to(ADMINISTRATORS),
    "api-platform": open_to(ADMINISTRATORS, "GET", "PATCH", "DELETE"),
    "api-tool": {"GET": ADMINISTRATORS},
    "api-tool-keys": {"POST": ADMINISTRATORS},
    "api-identities": {"DELETE": ADMINISTRATORS},
    "api-platform-link": {"DELETE": INSTRUCTOR},
}


def arguments(name, scene):
    link = linked(scene.course, registered(client_id=f"client-{scene.course.pk}"))
    return {"platform_id": link.platform_id, "user_id": scene.student.pk}
