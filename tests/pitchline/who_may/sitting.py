from tests.factories import exam, sitting_of
from tests.pitchline.who_may import OWNER, STAFF

STUDENTS = {*OWNER, "classmate"}
WHO_MAY = {
    "start-exam": {"GET": STUDENTS, "POST": STUDENTS},
    "answer-exam": {"GET": OWNER, "POST": OWNER},
    "api-own-sitting": {"GET": STUDENTS},
    "api-start-exam": {"POST": STUDENTS},
    "api-exam-answers": {"GET": OWNER, "POST": OWNER},
    "api-submit-exam": {"POST": OWNER},
    "api-late-texts": {"GET": STAFF},
}


def arguments(name, scene):
    sat = exam(scene.course, scene.attempt.version)
    return {"assignment_id": sat.pk, "sitting_id": sitting_of(sat, scene.student).pk}
