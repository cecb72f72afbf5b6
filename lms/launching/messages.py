"""What we read of a launch's claims. An optional claim that is malformed counts as missing."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    AfterValidator,
    AliasPath,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
)
from pydantic_core import PydanticUseDefault

from courses.errors import Refused
from courses.models import Role
from lms.outgoing import LONGEST_URL, is_allowed
from lms.people import Person, role_from, tidy

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
VERSION = "1.3.0"
ASSIGNMENT_PARAMETER = "pitchline_assignment"
WHOLE_COURSE = "course"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_LONGEST_RETURN_URL = 20_000
"""It is never stored, and a platform may pack a whole signed token into it."""
_Value = TypeVar("_Value")


def _or_default(value: Any, read: ValidatorFunctionWrapHandler) -> Any:
    try:
        return read(value)
    except ValidationError:
        raise PydanticUseDefault from None


def _address(longest: int) -> AfterValidator:
    def allowed(url: str) -> str:
        if not is_allowed(url, longest):
            raise ValueError
        return url

    return AfterValidator(allowed)


def _texts_in(values: list[Any]) -> list[str]:
    return [tidy(value, 255) for value in values if isinstance(value, str)]


def _as_text(value: Any) -> Any:
    return str(value) if type(value) is int else value


def _filled_in(text: str) -> str:
    """A platform that has no value for a variable sends its name, such as $Person.sourcedId."""
    return "" if text.startswith("$") else tidy(text, 255)


_Optional = Annotated[_Value, WrapValidator(_or_default)]
_Id = Annotated[
    str,
    StringConstraints(min_length=1, max_length=255, pattern=r"^[^\x00]+$"),
    BeforeValidator(_as_text),
]
_Text = _Optional[Annotated[str, BeforeValidator(_as_text), AfterValidator(_filled_in)]]
_Url = Annotated[str, _address(LONGEST_URL)]


def _at(*path: str, **options: Any) -> Any:
    return Field(validation_alias=AliasPath(*path), **options)


class DeepLinking(BaseModel):
    deep_link_return_url: Annotated[str, _address(_LONGEST_RETURN_URL)]
    accept_types: list[str]
    accept_multiple: _Optional[bool] = False
    accept_lineitem: _Optional[bool] = True
    data: Any = None
    """The platform's own, which must go back as it came."""


class Message(BaseModel):
    model_config = ConfigDict(frozen=True)

    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = _at(f"{LTI}message_type")
    version: Literal["1.3.0"] = _at(f"{LTI}version")
    deployment_id: _Id = _at(f"{LTI}deployment_id")
    roles: Annotated[list[Any], AfterValidator(_texts_in)] = _at(f"{LTI}roles")
    subject: _Id = _at("sub", default="")
    context_id: _Id = _at(f"{LTI}context", "id", default="")
    context_title: _Text = _at(f"{LTI}context", "title", default="")
    resource_link_id: _Optional[_Id] = _at(f"{LTI}resource_link", "id", default="")
    assignment: _Text = _at(f"{LTI}custom", ASSIGNMENT_PARAMETER, default="")
    name: _Text = ""
    given_name: _Text = ""
    family_name: _Text = ""
    email: _Text = ""
    student_id: _Text = _at(f"{LTI}lis", "person_sourcedid", default="")
    memberships_url: _Optional[_Url] = _at(_ROSTER, "context_memberships_url", default="")
    line_items_url: _Optional[_Url] = _at(_GRADES, "lineitems", default="")
    line_item_url: _Optional[_Url] = _at(_GRADES, "lineitem", default="")
    scopes: _Optional[list[_Id]] = _at(_GRADES, "scope", default=[])
    deep_linking: DeepLinking | None = _at(f"{DEEP_LINKING}deep_linking_settings", default=None)

    @property
    def is_test_user(self) -> bool:
        """Such as Canvas's test student, which all of a course's staff share."""
        return _TEST_USER in self.roles

    @property
    def person(self) -> Person:
        if (role := role_from(self.roles)) is None:
            raise Refused(
                "no_role",
                "Pitchline is open to a course’s students, teaching assistants and instructors. "
                "The platform gives you none of those roles in this course. Mentors, observers, "
                "designers and administrators cannot come in.",
            )
        name = self.name or f"{self.given_name} {self.family_name}".strip()
        student_id = self.student_id if role == Role.STUDENT else ""
        return Person(self.subject, role, name, self.email, student_id)


def read_message(claims: dict[str, Any]) -> Message:
    is_deep_linking = claims.get(f"{LTI}message_type") == "LtiDeepLinkingRequest"
    unread = None if is_deep_linking else f"{DEEP_LINKING}deep_linking_settings"
    try:
        message = Message.model_validate({k: v for k, v in claims.items() if k != unread})
    except ValidationError as fault:
        raise _malformed(".".join(map(str, fault.errors()[0]["loc"])).rpartition("/")[2]) from None
    if is_deep_linking and message.deep_linking is None:
        raise _malformed("deep_linking_settings")
    if not is_deep_linking and not message.resource_link_id:
        raise _malformed("resource_link.id")
    if not message.subject:
        told = "The platform did not say who you are. It must not launch Pitchline anonymously."
        raise Refused("anonymous", told)
    if not message.context_id:
        raise Refused("no_context", "Open Pitchline from inside a course on the platform.")
    return message


def _malformed(claim: str) -> Refused:
    told = f"The launch’s “{claim}” is missing, or is not one that Pitchline can take."
    return Refused("malformed", told)
