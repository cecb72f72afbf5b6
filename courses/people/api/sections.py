from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from courses.models import Section
from courses.people import sections
from courses.people.api.base import InstructorView


class CourseSectionSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField(max_length=100)
    size = serializers.IntegerField(read_only=True, default=0, help_text="How many are in it.")


@extend_schema_view(get=extend_schema(summary="The sections of a course"))
class Sections(InstructorView, ListAPIView[Section]):
    serializer_class = CourseSectionSerializer

    def get_queryset(self) -> QuerySet[Section]:
        return sections.sections_of(self.course)

    @extend_schema(summary="Add a section", responses={201: CourseSectionSerializer})
    def post(self, request: Request, course_id: int) -> Response:
        name = self.sent(CourseSectionSerializer)["name"]
        section = sections.name_section(Section(course=self.course), name)
        return Response(CourseSectionSerializer(section).data, 201)


class OneSection(InstructorView):
    serializer_class = CourseSectionSerializer

    @extend_schema(summary="Rename a section")
    def put(self, request: Request, course_id: int, section_id: int) -> Response:
        section = sections.section_in(self.course, section_id)
        sections.name_section(section, self.sent(CourseSectionSerializer)["name"])
        return Response(CourseSectionSerializer(section).data)

    @extend_schema(summary="Remove a section", responses={204: None})
    def delete(self, request: Request, course_id: int, section_id: int) -> Response:
        """Its people stay in the course."""
        sections.remove_section(sections.section_in(self.course, section_id))
        return Response(status=204)
