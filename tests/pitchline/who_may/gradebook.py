from tests.factories import attempt_of, homework, stored
from tests.pitchline.who_may import (
    STAFF,
)
from tests.samples import QUIZ

WHO_MAY = {
    "gradebook": {"GET": STAFF},
    "mark": {"POST": STAFF},
    "api-mark": {"PUT": STAFF},
}


def arguments(name, scene):
    essay = attempt_of(homework(scene.course, stored(QUIZ)), scene.student)
    return {"attempt_id": essay.pk, "step": "why"}
