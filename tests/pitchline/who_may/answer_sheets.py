from courses.models import Kind
from exams.papers import ensure_papers
from jobs.models import Job
from tests.factories import exam
from tests.pitchline.who_may import STAFF

WHO_MAY = {
    "exam-sheet": {"GET": STAFF, "POST": STAFF},
    "exam-sheet-template": {"GET": STAFF},
    "exam-sheet-preview": {"GET": STAFF, "POST": STAFF},
    "api-exam-sheets": {"POST": STAFF},
    "api-exam-sheet-template": {"GET": STAFF},
    "api-exam-sheet": {"GET": STAFF, "PATCH": STAFF},
    "api-exam-sheet-job": {"GET": STAFF, "POST": STAFF},
}


def arguments(name, scene):
    on_paper = exam(scene.course, scene.attempt.version, kind=Kind.PAPER_EXAM)
    ensure_papers(on_paper)
    sheet = on_paper.answer_sheets.create(
        uploaded_by=scene.attempt.student,
        name="answers.csv",
        data=b"Code,Q1.1\n",
        job=Job.objects.create(status=Job.Status.FAILED),
    )
    return {"assignment_id": on_paper.pk, "sheet_id": sheet.pk, "file_type": "csv"}
