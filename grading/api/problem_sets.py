from django.db.models import Prefetch, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.generics import ListAPIView

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for
from courses.models import Role
from grading.models import Attempt, ProblemSet


class DrawnAttemptSerializer(s.Serializer[Attempt]):
    id = s.IntegerField()
    position = s.IntegerField(source="item.position", help_text="Of its problem in the assignment.")
    retry = s.IntegerField(help_text="How many attempts at the problem came before it.")
    problem = s.CharField(source="version.problem.key")
    version = s.IntegerField(source="version_id")
    givens = s.DictField(help_text="By name. Batch grading takes them as `given`.")
    points = s.FloatField(allow_null=True, help_text="Null before the first check.")
    out_of = s.FloatField()


class DrawnSetSerializer(s.Serializer[ProblemSet]):
    student = s.IntegerField(source="student_id")
    name = s.CharField(source="student.name")
    username = s.CharField(source="student.username")
    points = s.FloatField(allow_null=True, help_text="Null before the first check.")
    points_pending = s.FloatField()
    attempts = DrawnAttemptSerializer(many=True)


@extend_schema(summary="The students' problem sets")
class ProblemSets(ListAPIView[ProblemSet]):
    """For staff. In the order that they were drawn."""

    serializer_class = DrawnSetSerializer

    def get_queryset(self) -> QuerySet[ProblemSet]:
        _, assignment = assignment_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        students = assignment.course.memberships.filter(role=Role.STUDENT).values("user")
        attempts = (
            Attempt.objects.select_related("item", "version__problem")
            .defer("version__source")
            .order_by("item__position", "retry")
        )
        sets = assignment.problem_sets.filter(student__in=students).select_related("student")
        return sets.prefetch_related(Prefetch("attempts", attempts)).order_by("pk")
