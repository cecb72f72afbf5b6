from tests.factories import exam
from tests.pitchline.who_may import INSTRUCTOR, MEMBERS, STAFF

WHO_MAY = {
    "exam": {"GET": MEMBERS},
    "exam-hall": {"GET": STAFF},
    "exam-scores": {"GET": STAFF},
    "exam-time": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "exam-seat": {"GET": STAFF, "POST": INSTRUCTOR},
    "exam-release": {"POST": INSTRUCTOR},
    "api-exam-hall": {"GET": STAFF},
    "api-exam-time": {"POST": INSTRUCTOR},
    "api-exam-seat-time": {"POST": INSTRUCTOR},
    "api-exam-reopen": {"POST": INSTRUCTOR},
    "api-exam-record": {"GET": STAFF},
    "api-exam-standing": {"GET": STAFF},
    "api-exam-release": {"PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
}


def arguments(name, scene):
    assignment_id = exam(scene.course, scene.attempt.version).pk
    return {"assignment_id": assignment_id, "student_id": scene.student.pk, "what": "marks"}
