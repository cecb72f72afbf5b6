from courses.models import Kind
from exams.papers import ensure_papers
from tests.factories import exam
from tests.pitchline.who_may import STAFF

WHO_MAY = {
    "exam-entry": {"GET": STAFF},
    "exam-entry-boxes": {"GET": STAFF},
    "exam-paper": {"GET": STAFF, "POST": STAFF},
    "api-exam-papers": {"GET": STAFF},
    "api-exam-paper": {"GET": STAFF},
    "api-exam-paper-reading": {"POST": STAFF},
    "api-exam-paper-withdrawal": {"POST": STAFF},
    "api-exam-entries": {"POST": STAFF},
}


def arguments(name, scene):
    paper_exam = exam(scene.course, scene.attempt.version, kind=Kind.PAPER_EXAM)
    return {"assignment_id": paper_exam.pk, "code": ensure_papers(paper_exam)[0].code}
