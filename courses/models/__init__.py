from courses.models.acts import Deed, ExamAct
from courses.models.assignments import (
    Assignment,
    AssignmentItem,
    FeedbackRelease,
    Kind,
    Pool,
    SolutionRelease,
)
from courses.models.course import Course
from courses.models.people import Invitation, JoinCode, Membership, Origin, Role, Section
from courses.models.sittings import Sitting
from courses.models.tables import CourseTable

__all__ = [
    "Assignment",
    "AssignmentItem",
    "Course",
    "CourseTable",
    "Deed",
    "ExamAct",
    "FeedbackRelease",
    "Invitation",
    "JoinCode",
    "Kind",
    "Membership",
    "Origin",
    "Pool",
    "Role",
    "Section",
    "Sitting",
    "SolutionRelease",
]
