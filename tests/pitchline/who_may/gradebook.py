from tests.factories import attempt_of, homework, stored
from tests.pitchline.who_may import MEMBERS, OWNER, STAFF
from tests.samples import QUIZ

_ON_PAGES_AND_API = {
    "gradebook": {"GET": STAFF},
    "audit-trail": {"GET": STAFF},
    "marking-queue": {"GET": STAFF},
    "student-record": {"GET": STAFF},
    "override-score": {"GET": STAFF, "POST": STAFF},
    "override-step": {"GET": STAFF, "POST": STAFF},
    "query-score": {"GET": OWNER | STAFF, "POST": OWNER | STAFF},
    "query-step": {"GET": OWNER | STAFF, "POST": OWNER | STAFF},
}
WHO_MAY = {
    **_ON_PAGES_AND_API,
    **{f"api-{name}": who for name, who in _ON_PAGES_AND_API.items()},
    "mark": {"POST": STAFF},
    "mark-in-turn": {"GET": STAFF, "POST": STAFF},
    "api-mark": {"PUT": STAFF},
    "api-queries": {"GET": MEMBERS},
    "api-mark-notes": {"GET": OWNER | STAFF},
    "api-scores-by-problem": {"GET": STAFF},
}


def arguments(name, scene):
    essay = attempt_of(homework(scene.course, stored(QUIZ)), scene.student)
    return {"attempt_id": essay.pk, "step": "why", "student_id": scene.student.pk}
