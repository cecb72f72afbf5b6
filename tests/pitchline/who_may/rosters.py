from tests.pitchline.who_may import INSTRUCTOR, STAFF

WHO_MAY = {
    "roster": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "roster-preview": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "api-roster": {"POST": INSTRUCTOR},
    "api-roster-preview": {"POST": INSTRUCTOR},
    "export-gradebook": {"GET": STAFF},
    "api-export": {"GET": STAFF},
    "api-export-file": {"GET": STAFF},
}


def arguments(name, scene):
    return {"upload": "gone"}
