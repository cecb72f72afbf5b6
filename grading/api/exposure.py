from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.generics import ListAPIView

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for
from grading.exposure import exposures_of


class ExposureSerializer(s.Serializer[Any]):
    position = s.IntegerField(source="item.position")
    title = s.CharField(source="item.version.title")
    is_public = s.BooleanField(help_text="Whether it is a bundled problem, or a copy of one.")
    is_in_practice = s.BooleanField(help_text="Whether its chapter is open in this course.")
    homework = s.ListField(child=s.CharField(), help_text="The titles of those that have it.")
    has_one_key = s.BooleanField(help_text="Whether some answers are the same for everyone.")


@extend_schema(summary="An exam's problems that students could meet beforehand")
class Exposures(ListAPIView[Any]):
    """For staff."""

    serializer_class = ExposureSerializer

    def get_queryset(self) -> Any:
        _, exam = assignment_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        if not exam.is_exam:
            raise Http404
        return exposures_of(exam)
