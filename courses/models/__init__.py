from courses.models.assignments import (
    Assignment,
    AssignmentItem,
    FeedbackRelease,
    Pool,
    SolutionRelease,
)
from courses.models.course import Course
from courses.models.people import Membership, Role, Section
from courses.models.tables import CourseTable

__all__ = [
    "Assignment",
    "AssignmentItem",
    "Course",
    "CourseTable",
    "FeedbackRelease",
    "Membership",
    "Pool",
    "Role",
    "Section",
    "SolutionRelease",
]
