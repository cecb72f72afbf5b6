from exams.models import CopyingReport
from jobs.models import Job
from tests.pitchline.who_may import INSTRUCTOR

WHO_MAY = {
    "exam-copying": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "api-copying": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "api-copying-cases": {"GET": INSTRUCTOR},
}


def arguments(name, scene):
    CopyingReport.objects.create(assignment=scene.attempt.assignment, job=Job.objects.create())
    return {}
