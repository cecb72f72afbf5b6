"""An instructor's choice of content, from inside the platform's frame.

There may be no cookies there. So nobody is signed in, and the page carries a signed note of the
launch, which is good only for making links to that course.
"""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.core import signing
from django.utils import timezone

from courses.errors import Refused
from courses.models import Assignment, Course, Role
from lms import keys
from lms.launching.linking import course_link_for
from lms.launching.logins import LAUNCH_LASTS, platform_in_use
from lms.launching.messages import (
    ASSIGNMENT_PARAMETER,
    DEEP_LINKING,
    LTI,
    VERSION,
    WHOLE_COURSE,
    DeepLinking,
    Message,
)
from lms.models import Platform, resource_id_of
from lms.people import known_account, require_active
from lms.services.starting import begin_column

_SALT = "lti deep linking"
_REPLY_LASTS = timedelta(minutes=10)
_RESOURCE_LINK = "ltiResourceLink"


@dataclass(frozen=True)
class Choosing:
    platform: Platform
    deployment_id: str
    asked: DeepLinking
    course: Course | None
    """None until an instructor has linked one."""

    @property
    def note(self) -> str:
        course_id = self.course and self.course.pk
        said = [self.platform.pk, self.deployment_id, self.asked.model_dump(), course_id]
        return signing.dumps(said, salt=_SALT, compress=True)


def begin_choosing(platform: Platform, message: Message, asked: DeepLinking) -> Choosing:
    if message.person.role != Role.INSTRUCTOR:
        raise Refused("no_role", "Only the course’s instructors can add links to Pitchline.")
    if user := known_account(platform.issuer, message.subject):
        require_active(user)
    if _RESOURCE_LINK not in asked.accept_types:
        raise Refused("no_links_here", "The platform takes no link to a tool in this place.")
    link = course_link_for(platform, message)
    return Choosing(platform, message.deployment_id, asked, link.course if link else None)


def choosing_of(note: str) -> Choosing:
    try:
        said = signing.loads(note, salt=_SALT, max_age=LAUNCH_LASTS)
    except signing.BadSignature:
        raise Refused("expired", "This page has expired.") from None
    platform_id, deployment_id, asked, course_id = said
    course = Course.objects.filter(pk=course_id, platform_link__platform=platform_id).first()
    return Choosing(platform_in_use(platform_id), deployment_id, DeepLinking(**asked), course)


def reply(choosing: Choosing, chosen: Sequence[Assignment | None], launch_url: str) -> str:
    """The signed message for the platform. None is the whole course."""
    _start_scores(choosing, chosen)
    now = timezone.now()
    claims = {
        "iss": choosing.platform.client_id,
        "aud": choosing.platform.issuer,
        "iat": now,
        "exp": now + _REPLY_LASTS,
        "nonce": secrets.token_hex(16),
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": VERSION,
        f"{LTI}deployment_id": choosing.deployment_id,
        f"{DEEP_LINKING}content_items": [_item(choosing, one, launch_url) for one in chosen],
    }
    if choosing.asked.data is not None:
        claims[f"{DEEP_LINKING}data"] = choosing.asked.data
    return keys.sign(claims)


def _start_scores(choosing: Choosing, chosen: Sequence[Assignment | None]) -> None:
    """Nobody may ever open the link, as with an exam on paper."""
    for assignment in filter(None, chosen):
        # The platform makes the reply's line item only when the instructor saves the link there.
        may_create = not choosing.asked.accept_lineitem
        begin_column(assignment.course.platform_link, assignment, may_create=may_create)


def _item(choosing: Choosing, assignment: Assignment | None, launch_url: str) -> dict[str, Any]:
    item: dict[str, Any] = {
        "type": _RESOURCE_LINK,
        "title": assignment.title if assignment else "Pitchline",
        "url": launch_url,
        "custom": {ASSIGNMENT_PARAMETER: str(assignment.pk) if assignment else WHOLE_COURSE},
        "window": {"targetName": "_blank"},
    }
    if assignment and choosing.asked.accept_lineitem:
        item["lineItem"] = {
            "label": assignment.title,
            # It must be above zero, and a draft may have no problems yet. Scores are scaled to it.
            "scoreMaximum": assignment.out_of or 100,
            "resourceId": resource_id_of(assignment),
        }
    return item
