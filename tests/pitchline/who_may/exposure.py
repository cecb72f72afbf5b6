from tests.factories import exam
from tests.pitchline.who_may import STAFF

WHO_MAY = {"api-exam-exposure": {"GET": STAFF}}


def arguments(name, scene):
    return {"assignment_id": exam(scene.course, scene.attempt.version).pk}
