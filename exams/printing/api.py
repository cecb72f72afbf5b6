from collections.abc import Collection
from typing import Any

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import (
    OpenApiParameter,
    extend_schema,
    extend_schema_field,
    extend_schema_view,
)
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import FileView, sent_as
from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF
from courses.models import Assignment, Kind, Role
from exams.access import exam_for
from exams.models import PageSize, PrintedFile, Printing
from exams.papers import MOST_SPARES
from exams.printing import downloads, printings
from grading.api.serializers import JobSerializer


class PrintingOrderSerializer(serializers.Serializer[Any]):
    page_size = serializers.ChoiceField(PageSize.choices, default=PageSize.A4.value)
    spares = serializers.IntegerField(
        min_value=0, max_value=MOST_SPARES, default=0, help_text="In all, with those made before."
    )
    only_new = serializers.BooleanField(
        default=False, help_text="Leaves out the papers that an earlier printing holds."
    )


class PrintedFileSerializer(serializers.ModelSerializer[PrintedFile]):
    url = serializers.SerializerMethodField()
    is_outdated = serializers.SerializerMethodField(help_text="The exam has changed since.")
    warnings = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = PrintedFile
        fields = ["holds", "url", "papers", "pages", "size", "is_outdated", "warnings"]

    def get_url(self, file: PrintedFile) -> str:
        place = [file.printing.assignment_id, file.printing_id, file.holds]
        return reverse("api-exam-printed-file", args=place)

    def get_is_outdated(self, file: PrintedFile) -> bool:
        return printings.is_outdated(file)


class PrintingSerializer(serializers.ModelSerializer[Printing]):
    job = JobSerializer()
    files = serializers.SerializerMethodField(help_text="Those that are ready.")

    class Meta:
        model = Printing
        fields = ["id", "page_size", "spares", "only_new", "created_at", "job", "files"]

    @extend_schema_field(PrintedFileSerializer(many=True))
    def get_files(self, printing: Printing) -> Any:
        whole = [file for file in printing.files.all() if file.is_whole]
        return PrintedFileSerializer(whole, many=True).data


def _exam(request: Request, assignment_id: int, roles: Collection[Role]) -> Assignment:
    return exam_for(signed_in(request), assignment_id, roles, Kind.PAPER_EXAM)[1]


def _printing(exam: Assignment, printing_id: int) -> Printing:
    return get_object_or_404(printings.printings_of(exam), pk=printing_id)


@extend_schema_view(get=extend_schema(summary="An exam's printings", description="For staff."))
class Printings(ListAPIView[Printing]):
    serializer_class = PrintingSerializer
    queryset = Printing.objects.none()

    def get_queryset(self) -> QuerySet[Printing]:
        return printings.printings_of(_exam(self.request, self.kwargs["assignment_id"], STAFF))

    @extend_schema(
        summary="Print an exam's papers and key",
        request=PrintingOrderSerializer,
        responses={202: PrintingSerializer},
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors. Once done, a printing of every paper replaces those before it."""
        exam = _exam(request, assignment_id, INSTRUCTORS)
        printing = printings.start_printing(exam, **sent_as(PrintingOrderSerializer, request))
        return Response(PrintingSerializer(printing).data, 202)


class OnePrinting(APIView):
    @extend_schema(summary="A printing", responses=PrintingSerializer)
    def get(self, request: Request, assignment_id: int, printing_id: int) -> Response:
        """For staff."""
        exam = _exam(request, assignment_id, STAFF)
        return Response(PrintingSerializer(_printing(exam, printing_id)).data)


class PrintingJob(APIView):
    @extend_schema(summary="A printing's progress", responses=JobSerializer)
    def get(self, request: Request, assignment_id: int, printing_id: int) -> Response:
        """For staff. Each paper counts twice: once for itself, and once for its key."""
        exam = _exam(request, assignment_id, STAFF)
        return Response(JobSerializer(_printing(exam, printing_id).job).data)


class PrintingKey(APIView):
    @extend_schema(summary="Make the key again", request=None, responses={202: PrintingSerializer})
    def post(self, request: Request, assignment_id: int, printing_id: int) -> Response:
        """For instructors."""
        exam = _exam(request, assignment_id, INSTRUCTORS)
        printings.remake_key(_printing(exam, printing_id))
        return Response(PrintingSerializer(_printing(exam, printing_id)).data, 202)


class PrintedPdf(FileView):
    @extend_schema(
        summary="Download the papers or the key",
        parameters=[OpenApiParameter("holds", str, "path", enum=PrintedFile.Holds.values)],
        responses={(200, "application/pdf"): OpenApiTypes.BINARY},
    )
    def get(
        self, request: Request, assignment_id: int, printing_id: int, holds: str
    ) -> StreamingHttpResponse:
        """For instructors, and for assistants once the exam has opened."""
        return downloads.download(signed_in(request), assignment_id, printing_id, holds)
