from courses.models import Kind
from exams.printing.printings import start_printing
from tests.factories import exam
from tests.pitchline.who_may import INSTRUCTOR, STAFF

WHO_MAY = {
    "exam-printing": {"GET": STAFF, "POST": INSTRUCTOR},
    "exam-remake-key": {"POST": INSTRUCTOR},
    "exam-printed-file": {"GET": STAFF},
    "api-exam-printings": {"GET": STAFF, "POST": INSTRUCTOR},
    "api-exam-printing": {"GET": STAFF},
    "api-exam-printing-job": {"GET": STAFF},
    "api-exam-remake-key": {"POST": INSTRUCTOR},
    "api-exam-printed-file": {"GET": STAFF},
}


def arguments(name, scene):
    on_paper = exam(scene.course, scene.attempt.version, kind=Kind.PAPER_EXAM)
    printing = start_printing(on_paper, "a4", 0, only_new=False)
    printing.files.create(holds="key", is_whole=True)
    return {"assignment_id": on_paper.pk, "printing_id": printing.pk, "holds": "key"}
