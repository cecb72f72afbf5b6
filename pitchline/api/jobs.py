"""A job's progress, for those who may see what it works on."""

from collections.abc import Collection

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.models import User
from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF
from courses.models import Assignment, Role
from courses.people.mailing import MAIL_INVITATIONS, MAIL_WAYS_IN
from exams.grading import GRADE
from exams.models import AnswerSheet, CopyingReport, Printing
from grading.api.serializers import JobSerializer
from grading.models import Regrade
from jobs.models import Job


def jobs_of(user: User) -> QuerySet[Job]:
    """A kind of job that is not named here is nobody's to see."""

    def courses(roles: Collection[Role]) -> list[int]:
        return list(user.memberships.filter(role__in=roles).values_list("course", flat=True))

    taught = courses(INSTRUCTORS)
    assignments = Assignment.objects.filter(course__in=courses(STAFF))
    mine = Q(pk__in=assignments.values("drawing")) | Q(pk__in=user.bank_imports.values("job"))
    for owners in (
        Regrade.objects.filter(item__assignment__course__in=taught),
        CopyingReport.objects.filter(assignment__course__in=taught),
        Printing.objects.filter(assignment__in=assignments),
        AnswerSheet.objects.filter(assignment__in=assignments),
    ):
        mine |= Q(pk__in=owners.values("job"))
    exam_ids = list(assignments.values_list("pk", flat=True))
    mine |= Q(kind=GRADE, arguments__assignment_id__in=exam_ids)
    mine |= Q(kind__in=[MAIL_WAYS_IN, MAIL_INVITATIONS], arguments__course_id__in=taught)
    return Job.objects.filter(mine).defer("arguments").order_by("-pk")


@extend_schema(summary="The jobs of your courses and imports, the latest first")
class Jobs(ListAPIView[Job]):
    serializer_class = JobSerializer

    def get_queryset(self) -> QuerySet[Job]:
        return jobs_of(signed_in(self.request))


class OneJob(APIView):
    @extend_schema(summary="A job's progress", responses=JobSerializer)
    def get(self, request: Request, job_id: int) -> Response:
        job = get_object_or_404(jobs_of(signed_in(request)), pk=job_id)
        return Response(JobSerializer(job).data)
