from tests.factories import own_table
from tests.pitchline.who_may import (
    EVERYONE,
    INSTRUCTOR,
    MEMBERS,
    OWNER,
    STAFF,
)

WHO_MAY = {
    "course": {"GET": MEMBERS},
    "preview-problem": {"GET": STAFF},
    "data-book": {"GET": MEMBERS},
    "preview-book": {"GET": STAFF},
    "attempt-book": {"GET": OWNER | STAFF},
    "new-table": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "replace-table": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "remove-table": {"POST": INSTRUCTOR},
    "practice": {"GET": MEMBERS, "POST": MEMBERS},
    "attempt": {"GET": OWNER | STAFF, "POST": OWNER},
    "open-solution": {"POST": OWNER},
    "api-schema": {"GET": EVERYONE},
    "api-docs": {"GET": EVERYONE},
    "api-practice": {"GET": MEMBERS, "POST": MEMBERS},
    "api-tables": {"GET": MEMBERS, "POST": INSTRUCTOR},
    "api-table": {"GET": MEMBERS, "PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
    "api-attempt-tables": {"GET": OWNER | STAFF},
    "api-attempt": {"GET": OWNER | STAFF},
    "api-draft": {"PUT": OWNER},
    "api-submissions": {"GET": OWNER | STAFF, "POST": OWNER},
    "api-solution": {"POST": OWNER},
}


def arguments(name, scene):
    table = own_table(scene.course)
    return {"table_id": table.pk, "key": table.key}
