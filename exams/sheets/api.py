from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers as s
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import FileView
from accounts.requests import signed_in
from exams.entry.listing import exam_to_enter
from exams.models import AnswerSheet
from exams.sheets import saving
from exams.sheets.previewing import Preview, preview_of
from exams.sheets.rows import Change, Row, RowFault
from exams.sheets.template import FILE_TYPES, template_response
from grading.api.serializers import JobSerializer
from grading.exports.export import XLSX
from solver.errors import SolverError
from solver.sheets.code_pages import ENCODINGS
from solver.sheets.sheet import MOST_ROWS


class AnswerFileSerializer(s.Serializer[Any]):
    file = s.FileField(help_text="CSV, TSV or XLSX.")
    encoding = s.ChoiceField([*ENCODINGS], default="", allow_blank=True)
    sheet = s.CharField(default="", allow_blank=True, max_length=255, help_text="Of a workbook.")


class AnswerSheetChoicesSerializer(s.Serializer[Any]):
    leave_out = s.ListField(
        child=s.IntegerField(min_value=1, max_value=10**8), max_length=MOST_ROWS, help_text="Lines."
    )
    accepts_unreadable = s.BooleanField(help_text="They are as the students wrote them.")


class AnswerSheetDigestSerializer(s.Serializer[Any]):
    digest = s.CharField(max_length=64, help_text="From the preview.")


class AnswerFaultSerializer(s.Serializer[RowFault]):
    code = s.CharField()
    message = s.CharField()
    step = s.CharField(help_text="Such as `2.4`. Empty if the fault is the row's.")
    column = s.CharField()
    text = s.CharField(help_text="What the cell holds.")


class AnswerChangeSerializer(s.Serializer[Change]):
    step = s.CharField()
    before = s.CharField()
    after = s.CharField()


class AnswerRowSerializer(s.Serializer[Row]):
    line = s.IntegerField()
    code = s.CharField()
    student = s.IntegerField(source="student.pk", allow_null=True, help_text="A user's id.")
    username = s.CharField(source="student.username", allow_null=True)
    outcome = s.CharField(help_text="`new`, `corrected`, `unchanged` or `faulty`.")
    answered = s.IntegerField(help_text="How many steps will have an answer.")
    notes = s.ListField(child=s.CharField())
    changes = AnswerChangeSerializer(many=True)
    faults = AnswerFaultSerializer(many=True)


class AnswerPreviewSerializer(s.Serializer[Preview]):
    is_sound = s.BooleanField(help_text="Whether neither the file nor any row has a fault.")
    faults = s.ListField(child=s.CharField(), help_text="Of the file as a whole.")
    notices = s.ListField(child=s.CharField())
    rows = AnswerRowSerializer(many=True, help_text="Those with answers that are not left out.")
    empty = s.IntegerField(help_text="How many rows have no answers.")
    not_entered = s.IntegerField(help_text="How many students will still have no paper entered.")
    digest = s.CharField()


class AnswerSheetSerializer(AnswerSheetChoicesSerializer):
    id = s.IntegerField()
    name = s.CharField()
    state = s.CharField(help_text="`preview`, `saving` or `saved`.")
    job = JobSerializer(allow_null=True)
    entered = s.IntegerField(help_text="How many papers it has entered or corrected so far.")
    saved = s.DictField(child=s.IntegerField(), allow_null=True, help_text="Counts of papers.")
    preview = AnswerPreviewSerializer(allow_null=True, help_text="Only in the state `preview`.")


def _sheet(request: Request, assignment_id: int, sheet_id: int) -> AnswerSheet:
    _, exam = exam_to_enter(signed_in(request), assignment_id)
    return saving.sheet_of(exam, sheet_id)


def _shown(sheet: AnswerSheet, status: int = 200) -> Response:
    names = ("id", "name", "leave_out", "accepts_unreadable", "state", "job", "entered", "saved")
    told = {name: getattr(sheet, name) for name in names}
    told["preview"] = preview_of(sheet) if sheet.state == "preview" else None
    return Response(AnswerSheetSerializer(told).data, status)


class SheetTemplate(FileView):
    @extend_schema(
        summary="Download a paper exam's empty answer sheet",
        parameters=[OpenApiParameter("file_type", str, "path", enum=FILE_TYPES)],
        responses={(200, "text/csv"): OpenApiTypes.STR, (200, XLSX): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, assignment_id: int, file_type: str) -> HttpResponse:
        """For staff."""
        _, exam = exam_to_enter(signed_in(request), assignment_id)
        if file_type not in FILE_TYPES:
            raise Http404
        return template_response(exam, file_type)


class Sheets(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Upload an answer sheet",
        request=AnswerFileSerializer,
        responses={201: AnswerSheetSerializer},
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For staff. It enters nothing."""
        member, exam = exam_to_enter(signed_in(request), assignment_id)
        sent = AnswerFileSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        said = sent.validated_data
        try:
            sheet = saving.hold(exam, member.user, said["file"], said["encoding"], said["sheet"])
        except SolverError as error:
            raise s.ValidationError({"file": [str(error)]}) from None
        return _shown(sheet, 201)


class Sheet(APIView):
    @extend_schema(summary="Preview an answer sheet", responses=AnswerSheetSerializer)
    def get(self, request: Request, assignment_id: int, sheet_id: int) -> Response:
        """For staff."""
        return _shown(_sheet(request, assignment_id, sheet_id))

    @extend_schema(
        summary="Leave out rows of an answer sheet, or accept its unreadable answers",
        request=AnswerSheetChoicesSerializer,
        responses=AnswerSheetSerializer,
    )
    def patch(self, request: Request, assignment_id: int, sheet_id: int) -> Response:
        """For staff."""
        sheet = _sheet(request, assignment_id, sheet_id)
        sent = AnswerSheetChoicesSerializer(data=request.data, partial=True)
        sent.is_valid(raise_exception=True)
        said = sent.validated_data
        accepts = said.get("accepts_unreadable", sheet.accepts_unreadable)
        saving.choose(sheet, said.get("leave_out", sheet.leave_out), accepts_unreadable=accepts)
        return _shown(sheet)


class SheetJob(APIView):
    @extend_schema(summary="Follow the saving of an answer sheet", responses=JobSerializer)
    def get(self, request: Request, assignment_id: int, sheet_id: int) -> Response:
        """For staff."""
        sheet = _sheet(request, assignment_id, sheet_id)
        if sheet.job is None:
            raise Http404
        return Response(JobSerializer(sheet.job).data)

    @extend_schema(
        summary="Confirm an answer sheet",
        request=AnswerSheetDigestSerializer,
        responses={202: JobSerializer},
    )
    def post(self, request: Request, assignment_id: int, sheet_id: int) -> Response:
        """For staff. Confirming twice is confirming once."""
        member, exam = exam_to_enter(signed_in(request), assignment_id)
        sheet = saving.sheet_of(exam, sheet_id)
        sent = AnswerSheetDigestSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        saving.confirm(sheet, member.user, sent.validated_data["digest"])
        return Response(JobSerializer(sheet.job).data, 202)
