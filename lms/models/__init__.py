from lms.models.links import AssignmentLink, CourseLink, Identity, resource_id_of
from lms.models.platforms import Platform, ToolKey, UsedLogin

__all__ = [
    "AssignmentLink",
    "CourseLink",
    "Identity",
    "Platform",
    "ToolKey",
    "UsedLogin",
    "resource_id_of",
]
