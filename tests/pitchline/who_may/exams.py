from tests.factories import exam
from tests.pitchline.who_may import MEMBERS

WHO_MAY = {"exam": {"GET": MEMBERS}}


def arguments(name, scene):
    return {"assignment_id": exam(scene.course, scene.attempt.version).pk}
