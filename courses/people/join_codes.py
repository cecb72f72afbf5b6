from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from accounts.codes import new_code
from courses.errors import Refused
from courses.models import Course, JoinCode, Section
from courses.people.members import lock


def join_codes_of(course: Course) -> QuerySet[JoinCode]:
    return course.join_codes.select_related("section")


def join_code_in(course: Course, join_code_id: int) -> JoinCode:
    return get_object_or_404(join_codes_of(course), pk=join_code_id)


@transaction.atomic
def add_join_code(course: Course, section: Section | None = None) -> JoinCode:
    lock(course)
    if course.join_codes.filter(section=section).exists():
        whose = f"“{section}”" if section else "The course"
        raise Refused("has_join_code", f"{whose} already has a join code. You can replace it.")
    return course.join_codes.create(section=section, code=new_code(groups=3))


def switch(join_code: JoinCode, *, is_on: bool) -> None:
    join_code.is_on = is_on
    join_code.save(update_fields=["is_on"])


def replace(join_code: JoinCode) -> None:
    join_code.code = new_code(groups=3)
    join_code.save(update_fields=["code"])
