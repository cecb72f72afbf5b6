from tests.pitchline.who_may import (
    INSTRUCTOR,
    MEMBERS,
    STAFF,
)

WHO_MAY = {
    "assignment": {"GET": MEMBERS},
    "new-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "edit-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "delete-assignment": {"POST": INSTRUCTOR},
    "publish": {"POST": INSTRUCTOR},
    "api-assignments": {"GET": MEMBERS},
    "api-problem-set": {"GET": MEMBERS},
    "api-drawing": {"GET": STAFF},
}


def arguments(name, scene):
    return {}
