from tests.pitchline.who_may import SIGNED_IN
from tests.pitchline.who_may.people import ADMINISTRATORS

WHO_MAY = {
    "own-data": {"GET": SIGNED_IN},
    "account-data": {"GET": ADMINISTRATORS},
    "erase-account": {"GET": ADMINISTRATORS, "POST": ADMINISTRATORS},
    "api-own-data": {"GET": SIGNED_IN},
    "api-account-data": {"GET": ADMINISTRATORS},
    "api-erasure": {"GET": ADMINISTRATORS, "POST": ADMINISTRATORS},
}


def arguments(name, scene):
    return {"user_id": scene.student.pk}
