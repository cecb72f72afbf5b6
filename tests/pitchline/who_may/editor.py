from authoring.banks.changes import new_problem
from authoring.drafts import publish_draft
from tests.pitchline.who_may import INSTRUCTOR

WHO_MAY = {
    "edit-problem": {"GET": INSTRUCTOR},
    "set-as-homework": {"POST": INSTRUCTOR},
    "api-problem-draft": {"GET": INSTRUCTOR, "PUT": INSTRUCTOR},
    "api-draft-conversion": {"POST": INSTRUCTOR},
    "api-draft-comparison": {"POST": INSTRUCTOR},
    "api-draft-check": {"POST": INSTRUCTOR},
    "api-draft-preview": {"POST": INSTRUCTOR},
    "api-draft-trial": {"POST": INSTRUCTOR},
    "api-draft-tables": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
}


def arguments(name, scene):
    """A colleague who may only read the bank gets into none of these."""
    problem = new_problem(None, scene.instructor, "Mine", "Shafts")
    problem.bank.shares.create(user=scene.other_instructor, may_edit=False)
    if name == "set-as-homework":
        publish_draft(problem, scene.instructor, revision=1)
    return {"problem_id": problem.pk}
