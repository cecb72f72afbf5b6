from grading.regrades.applying import apply
from grading.regrades.keys import Change
from tests.pitchline.who_may import INSTRUCTOR

_READ, _BOTH = {"GET": INSTRUCTOR}, {"GET": INSTRUCTOR, "POST": INSTRUCTOR}
WHO_MAY = {
    "regrades": _READ,
    "regrade-problem": _READ,
    "preview-regrade": _BOTH,
    "regrade": _BOTH,
    "api-regrades": _READ,
    "api-regrade-problem": _BOTH,
    "api-preview-regrade": {"POST": INSTRUCTOR},
    "api-regrade": _BOTH,
    "api-regrade-results": _READ,
}


def arguments(name, scene):
    made = apply(scene.attempt.item, Change(void_steps=["v"]), scene.instructor, "A misprint.")
    return {"position": 1, "regrade_id": made.pk}
