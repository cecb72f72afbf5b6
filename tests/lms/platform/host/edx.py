"""Stands in for edx-platform: its people, course content and gradebook, all held in memory.

The library reaches these through its `compat` module and the XBlock runtime, and nowhere else.
"""

from collections import defaultdict
from types import SimpleNamespace

from lti_consumer import LtiConsumerXBlock
from lti_consumer.plugin import compat
from xblock.fields import ScopeIds
from xblock.reference.user_service import XBlockUser
from xblock.runtime import DictKeyValueStore, KvsFieldData, NullI18nService
from xblock.test.tools import TestRuntime

PEOPLE = {}  # By username.
ROLES = defaultdict(dict)  # By course, then username.
GRADES = defaultdict(dict)  # By block, then username.
FIELDS = KvsFieldData(DictKeyValueStore())


def enrol(course, people):
    ROLES[course] = {person["username"]: person["role"] for person in people}
    for person in people:
        PEOPLE[person["username"]] = SimpleNamespace(**person)


def sign_in(respond):
    """Middleware. A cookie says who is there."""

    def middleware(request):
        request.user = PEOPLE.get(request.COOKIES.get("username"))
        return respond(request)

    return middleware


class Block(LtiConsumerXBlock):
    due = graceperiod = None  # edx-platform gives every block these.


class Runtime(TestRuntime):
    """It is also the block's user service."""

    def __init__(self, course, person):
        services = {"field-data": FIELDS, "i18n": NullI18nService()}
        super().__init__(services=services | {"user": self, "rebind_user": self})
        self.course, self.person = course, person

    def get_current_user(self):
        user = XBlockUser(full_name=self.person.name, emails=[self.person.email])
        user.opt_attrs = {
            "edx-platform.is_authenticated": True,
            "edx-platform.user_id": self.person.id,
            "edx-platform.username": self.person.username,
            "edx-platform.user_role": ROLES[self.course][self.person.username],
        }
        return user

    def get_external_user_id(self, _kind):
        return self.person.subject

    def rebind_noauth_module_to_user(self, _block, person):
        self.person = person

    def publish(self, block, _event_type, event):
        GRADES[block.scope_ids.usage_id][self.person.username] = event["value"]


def load_block(location, person=None):
    ids = ScopeIds(person and person.id, "lti_consumer", location, location)
    return Block(Runtime(location.course_key, person), scope_ids=ids)


def members_of(course):
    return {
        PEOPLE[username].id: vars(PEOPLE[username]) | {"roles": [role]}
        for username, role in ROLES[course].items()
    }


def external_ids(_users):
    return {it.id: SimpleNamespace(external_user_id=it.subject) for it in PEOPLE.values()}


def person_with(subject):
    return next(person for person in PEOPLE.values() if person.subject == subject)


def may_edit(person, course):
    return person is not None and ROLES[course].get(person.username) in ("instructor", "staff")


def course_named(key):
    return SimpleNamespace(display_name_with_default=key.course, display_org_with_default=key.org)


compat.load_enough_xblock = compat.load_block_as_user = load_block
compat.get_course_by_id = course_named
compat.get_course_members = members_of
compat.batch_get_or_create_externalids = external_ids
compat.get_user_from_external_user_id = person_with
compat.user_has_studio_write_access = may_edit
