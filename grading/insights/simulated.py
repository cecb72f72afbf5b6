"""Whether a course's class is simulated, which every page of its figures must say."""

from courses.models import Course
from jobs.models import Job

SIMULATE_CLASS = "simulate-class"


def simulation_of(course: Course) -> Job | None:
    """The latest of the jobs that do the class's homework, if it has any."""
    return Job.objects.filter(kind=SIMULATE_CLASS, arguments__course_id=course.pk).last()
