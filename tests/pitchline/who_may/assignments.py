from courses.assignments.extensions import grant
from tests.factories import DAY
from tests.pitchline.who_may import (
    INSTRUCTOR,
    MEMBERS,
    OWNER,
    STAFF,
)

WHO_MAY = {
    "assignment": {"GET": MEMBERS},
    "new-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "new-exam": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "edit-assignment": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "delete-assignment": {"POST": INSTRUCTOR},
    "publish": {"POST": INSTRUCTOR},
    "extensions": {"GET": STAFF, "POST": INSTRUCTOR},
    "withdraw-extension": {"POST": INSTRUCTOR},
    "retry": {"POST": OWNER},
    "preview-assignment": {"GET": STAFF},
    "preview-attempt": {"GET": STAFF},
    "preview-sample": {"GET": STAFF},
    "api-assignments": {"GET": MEMBERS, "POST": INSTRUCTOR},
    "api-assignment": {"GET": STAFF, "PATCH": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-problems-to-set": {"GET": INSTRUCTOR},
    "api-publish": {"POST": INSTRUCTOR},
    "api-problem-set": {"GET": MEMBERS},
    "api-drawing": {"GET": STAFF},
    "api-extensions": {"GET": STAFF, "POST": INSTRUCTOR},
    "api-extension": {"DELETE": INSTRUCTOR},
    "api-retry": {"POST": OWNER},
    "api-preview-assignment": {"GET": STAFF},
    "api-preview-attempt": {"GET": STAFF},
    "api-preview-sample": {"GET": STAFF},
}


def arguments(name, scene):
    assignment = scene.attempt.assignment
    extension = grant(assignment, scene.student, assignment.due_at + DAY)
    return {"extension_id": extension.pk, "number": 1}
