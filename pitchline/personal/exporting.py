"""All that the site holds on one person, as JSON. docs/personal-data.md gives the shape."""

import json
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import F, Q
from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from accounts.models import User
from courses.models import Assignment, Course, ExamAct, Membership
from courses.models.assignments import Extension
from exams.models import Entry, Paper
from grading.lockout import require_no_exam
from pitchline.personal.holdings import done_for_others
from pitchline.personal.work import Reader, fields_of

FORMAT = 1
_FOR_STAFF = (
    "What only staff see is left out for everyone, whether or not there is any: reasons for "
    "extensions, exams’ records, replaced marks and overrides, the history of a paper’s entry, "
    "seeds and signs of copying. An administrator can export it."
)
_LEFT = "You have left this course, so your work in it is left out. An administrator can export it."


def export_of(person: User, by: User | None) -> dict[str, Any]:
    """Their own holds only what their pages show, even if they are an administrator."""
    for member in by.memberships.select_related("user") if by else ():
        require_no_exam(member)
    reader = Reader(person, is_own=by == person)
    return {
        "format": FORMAT,
        "exported_at": timezone.now(),
        "is_complete": not reader.is_own,
        "held_back": [_FOR_STAFF] if reader.is_own else [],
        "account": _account(person),
        "courses": [_course(course, reader) for course in _courses_of(person)],
        "done_as_staff": done_for_others(person),
    }


def as_text(export: dict[str, Any]) -> str:
    return json.dumps(export, cls=DjangoJSONEncoder, indent=2, ensure_ascii=False) + "\n"


def download(person: User, by: User) -> HttpResponse:
    name = content_disposition_header(True, f"pitchline-{person.username}.json")
    return HttpResponse(
        as_text(export_of(person, by)).encode(errors="backslashreplace"),
        content_type="application/json",
        headers={"Content-Disposition": name},
    )


def _account(person: User) -> dict[str, Any]:
    origin = getattr(person, "origin", None)
    return fields_of(person, "id username name email is_active starts_courses") | {
        **fields_of(person, "created_at last_login"),
        "is_administrator": person.is_superuser,
        "made_for": origin and origin.course.title,
        "identities": list(person.identities.values("issuer", "subject", "created_at")),
        "api_tokens": list(person.api_tokens.order_by("pk").values("name", "created_at")),
        "sign_in_links": list(person.sign_in_links.values("created_at", "expires_at", "mailed_at")),
        "banks": list(person.banks.order_by("pk").values_list("title", flat=True)),
        "banks_shared_with_them": list(person.bank_shares.values_list("bank__title", flat=True)),
        "uploads_of_problems": list(person.bank_imports.values("name", "created_at")),
    }


def _assignments_of(person: User) -> Q:
    """Those that hold anything of theirs."""
    held = Q(pk__in=person.problem_sets.values("assignment"))
    for rows in (
        person.sittings.all(),
        Extension.objects.filter(student=person),
        ExamAct.objects.filter(student=person),
        Paper.objects.filter(printed_for=person),
    ):
        held |= Q(pk__in=rows.values("assignment"))
    return held | Q(pk__in=Entry.objects.filter(student=person).values("paper__assignment"))


def _courses_of(person: User) -> list[Course]:
    found = Course.objects.filter(
        Q(pk__in=person.memberships.values("course"))
        | Q(pk__in=person.attempts.values("course"))
        | Q(pk__in=person.listings.values("link__course"))
        | Q(pk__in=Assignment.objects.filter(_assignments_of(person)).values("course"))
    )
    return list(found.order_by("pk"))


def _course(course: Course, reader: Reader) -> dict[str, Any]:
    member = reader.person.memberships.filter(course=course).first()
    told = fields_of(course, "id title") | {"membership": member and _membership(member)}
    listing = reader.person.listings.filter(link__course=course)
    told["platform_roster"] = listing.values(
        "seen_at", held_section=F("section__name"), held_terms=F("terms")
    ).first()
    if reader.is_own and member is None:
        return told | {"held_back": [_LEFT], "assignments": [], "practice": []}
    assignments = course.assignments.filter(_assignments_of(reader.person)).order_by("pk")
    if reader.is_own:
        assignments = assignments.exclude(published_at=None)
    return told | {
        "held_back": [],
        "assignments": [reader.assignment(one) for one in assignments],
        "practice": reader.attempts(course=course, item=None),
    }


def _membership(member: Membership) -> dict[str, Any]:
    section = {"section": member.section and member.section.name}
    given = getattr(member, "given_role", None)
    told = fields_of(member, "role student_id listed_as time_factor created_at")
    return told | section | {"role_on_platform": given and given.role}
