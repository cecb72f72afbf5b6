from typing import Any

from django.db.models import QuerySet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.api.base import RuleView, sent_as
from courses.models import Course, Membership, Section
from courses.requests import instructor_of


class InstructorView(RuleView):
    """For the course's instructors."""

    member: Membership
    course: Course

    def initial(self, request: Any, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method in self.allowed_methods:
            self.member = instructor_of(request, kwargs["course_id"])
            self.course = self.member.course

    def sent(self, shape: type[serializers.Serializer[Any]], **options: Any) -> Any:
        return sent_as(shape, self.request, context={"course": self.course}, **options)


@extend_schema_field(OpenApiTypes.INT)
class CourseRowField(serializers.PrimaryKeyRelatedField[Any]):
    """The id of one of the course's own `rows`, such as its sections."""

    def __init__(self, rows: str, **options: Any) -> None:
        self.rows = rows
        super().__init__(pk_field=serializers.IntegerField(), **options)

    def get_queryset(self) -> QuerySet[Section | Membership]:
        rows: QuerySet[Section | Membership] = getattr(self.context["course"], self.rows).all()
        return rows


def section_field(**options: Any) -> CourseRowField:
    return CourseRowField("sections", allow_null=True, help_text="A section's id.", **options)
