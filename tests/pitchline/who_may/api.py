from accounts.tokens import issue_token
from tests.pitchline.who_may import ANY_INSTRUCTOR, OWNER, SIGNED_IN, STAFF

WHO_MAY = {
    "new-token": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "revoke-token": {"POST": OWNER},
    "api-own-tokens": {"GET": SIGNED_IN},
    "api-own-token": {"DELETE": OWNER},
    "api-problem-sets": {"GET": STAFF},
    "api-jobs": {"GET": SIGNED_IN},
    "api-job": {"GET": STAFF},
    "api-batch-grading": {"POST": ANY_INSTRUCTOR},
}


def arguments(name, scene):
    issue_token(scene.student)
    return {
        "token_id": scene.student.api_tokens.latest("pk").pk,
        "job_id": scene.attempt.assignment.drawing_id,
        "problem_id": scene.attempt.version.problem_id,
        "number": 1,
    }
