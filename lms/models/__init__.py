from lms.models.links import AssignmentLink, CourseLink, GivenRole, Identity, resource_id_of
from lms.models.platforms import Launch, Platform, ToolKey

__all__ = [
    "AssignmentLink",
    "CourseLink",
    "GivenRole",
    "Identity",
    "Launch",
    "Platform",
    "ToolKey",
    "resource_id_of",
]
