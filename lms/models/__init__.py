from lms.models.links import AssignmentLink, CourseLink, GivenRole, Identity, resource_id_of
from lms.models.platforms import Launch, Platform, ToolKey
from lms.models.services import Column, Contact, Delivery, Listing, RosterSync

__all__ = [
    "AssignmentLink",
    "Column",
    "Contact",
    "CourseLink",
    "Delivery",
    "GivenRole",
    "Identity",
    "Launch",
    "Listing",
    "Platform",
    "RosterSync",
    "ToolKey",
    "resource_id_of",
]
