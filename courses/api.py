from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView

from accounts.requests import signed_in
from courses import access
from courses.models import Membership


class CourseSerializer(serializers.ModelSerializer[Membership]):
    id = serializers.IntegerField(source="course.pk")
    title = serializers.CharField(source="course.title")
    time_zone = serializers.CharField(source="course.time_zone")
    decimal_comma = serializers.BooleanField(source="course.decimal_comma")

    class Meta:
        model = Membership
        fields = ["id", "title", "time_zone", "decimal_comma", "role"]


@extend_schema(summary="Your courses")
class Courses(ListAPIView[Membership]):
    serializer_class = CourseSerializer

    def get_queryset(self) -> QuerySet[Membership]:
        return access.memberships_of(signed_in(self.request))
