from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from authoring import access
from authoring.banks.api.serializers import valid
from authoring.banks.zips.accepting import accept_import
from authoring.banks.zips.reading import Unreadable
from authoring.banks.zips.report import Outcome, report_of, target_of
from authoring.banks.zips.staging import start_import
from authoring.models import BankImport
from grading.api.serializers import JobSerializer


class BankUploadSerializer(s.Serializer[Any]):
    file = s.FileField(help_text="Moodle XML, GIFT, a problem file, or a zip of problem files.")
    bank = s.IntegerField(required=False, help_text="Default: your own that the file names.")


class ImportedFileSerializer(s.Serializer[Any]):
    name = s.CharField(source="file.name", help_text="Of the file, or of the question.")
    line = s.IntegerField(source="file.line", allow_null=True, help_text="In Moodle XML or GIFT.")
    key = s.CharField(source="file.key")
    title = s.CharField()
    outcome = s.CharField(help_text=f"One of {', '.join(f'`{it}`' for it in Outcome)}.")
    left_out_because = s.CharField(source="because")
    faults = s.ListField(source="file.faults", child=s.CharField())
    notes = s.ListField(child=s.CharField(), help_text="What converting the question lost.")
    problem_id = s.IntegerField(allow_null=True, help_text="Of the bank's problem.")
    revision = s.IntegerField(source="held.revision", allow_null=True, help_text="Of its draft.")
    is_unpublished = s.BooleanField(help_text="Whether replacing would lose that draft's text.")


class BankImportSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    bank = s.IntegerField(allow_null=True, help_text="Null if one is to be made.")
    job = JobSerializer(allow_null=True, help_text="The converting and checking.")
    is_accepted = s.BooleanField()
    files = ImportedFileSerializer(many=True, allow_null=True, help_text="Null until checked.")


class ReplacementSerializer(s.Serializer[Any]):
    problem_id = s.IntegerField()
    revision = s.IntegerField()


class ImportChoicesSerializer(s.Serializer[Any]):
    publish = s.BooleanField(default=True, help_text="With false, nothing is put on offer.")
    replace = s.ListField(
        child=ReplacementSerializer(), default=list, help_text="From the files that differ."
    )


def _reply(upload: BankImport, status: int = 200) -> Response:
    bank = target_of(upload)
    shown = {
        "id": upload.pk,
        "bank": bank.pk if bank else None,
        "job": upload.job,
        "is_accepted": bool(upload.accepted_at),
        "files": report_of(upload) if upload.is_ready else None,
    }
    return Response(BankImportSerializer(shown).data, status)


class Imports(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Upload problems, Moodle XML or GIFT to be checked",
        request=BankUploadSerializer,
        responses={202: BankImportSerializer},
    )
    def post(self, request: Request) -> Response:
        """No bank changes until the import is accepted."""
        user = access.author(signed_in(request))
        said = valid(BankUploadSerializer, request.data)
        bank = access.bank_to_edit(user, said["bank"]) if "bank" in said else None
        try:
            return _reply(start_import(user, said["file"], bank), 202)
        except Unreadable as fault:
            raise s.ValidationError({"file": [str(fault)]}) from None


class OneImport(APIView):
    @extend_schema(summary="An import's report", responses=BankImportSerializer)
    def get(self, request: Request, import_id: int) -> Response:
        return _reply(access.import_of(signed_in(request), import_id))

    @extend_schema(summary="Discard an import", responses={204: None})
    def delete(self, request: Request, import_id: int) -> Response:
        access.import_of(signed_in(request), import_id).delete()
        return Response(status=204)


class Progress(APIView):
    @extend_schema(summary="How far an import's checking has got", responses=JobSerializer)
    def get(self, request: Request, import_id: int) -> Response:
        job = access.import_of(signed_in(request), import_id).job
        if job is None:
            raise Http404
        return Response(JobSerializer(job).data)


class Acceptance(APIView):
    @extend_schema(
        summary="Accept an import", request=ImportChoicesSerializer, responses=BankImportSerializer
    )
    def post(self, request: Request, import_id: int) -> Response:
        upload = access.import_of(signed_in(request), import_id)
        said = valid(ImportChoicesSerializer, request.data)
        replace = {one["problem_id"]: one["revision"] for one in said["replace"]}
        accept_import(upload, publish=said["publish"], replace=replace)
        return _reply(upload)
