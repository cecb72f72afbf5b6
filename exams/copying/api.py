from django.db.models import QuerySet
from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, assignment_for
from exams.copying.reports import report_on, start_search
from exams.copying.serializers import CopyingCaseSerializer, CopyingReportSerializer
from exams.models import CopyingCase, CopyingReport


def _report(request: Request, assignment_id: int) -> CopyingReport:
    _, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
    if (report := report_on(assignment)) is None:
        raise Http404
    return report


class Report(APIView):
    @extend_schema(summary="The latest search for copying", responses=CopyingReportSerializer)
    def get(self, request: Request, assignment_id: int) -> Response:
        """For instructors, once a search has been started."""
        return Response(CopyingReportSerializer(_report(request, assignment_id)).data)

    @extend_schema(
        summary="Search for copying", request=None, responses={202: CopyingReportSerializer}
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors. Its report takes the place of the last. It changes no mark."""
        _, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
        return Response(CopyingReportSerializer(start_search(assignment)).data, 202)


@extend_schema(summary="The scripts that fit another variant")
class Cases(ListAPIView[CopyingCase]):
    """For instructors. The strongest match comes first."""

    serializer_class = CopyingCaseSerializer

    def get_queryset(self) -> QuerySet[CopyingCase]:
        if getattr(self, "swagger_fake_view", False):
            return CopyingCase.objects.none()
        return _report(self.request, self.kwargs["assignment_id"]).cases.select_related("student")
