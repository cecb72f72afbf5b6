from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses import access
from courses.rosters.importing import import_roster
from courses.rosters.planning import Answers, Entry, Plan, plan_import
from courses.rosters.reading import read_roster
from courses.rosters.reading.roster import Choices, Field, Roster, read_columns, read_lines
from solver.errors import SolverError
from solver.sheets.code_pages import ENCODINGS
from solver.sheets.sheet import MOST_BYTES


def _optional(help_text: str) -> serializers.CharField:
    return serializers.CharField(default="", allow_blank=True, help_text=help_text)


class RosterFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="CSV, TSV or XLSX.")
    sheet = _optional("One of a workbook's sheets.")
    encoding = serializers.ChoiceField([*ENCODINGS], default="", allow_blank=True)
    header_line = serializers.IntegerField(min_value=0, required=False, help_text="0 if none.")
    columns = _optional(f"Such as `A=name,B=student_id`. The fields are {', '.join(Field)}.")
    leave_out = _optional("Lines, such as `4,17`.")
    doubtful = serializers.ChoiceField(
        ["same", "different"],
        required=False,
        help_text="Whether those in `doubts` are the people whom they resemble.",
    )
    exceptions = _optional("The lines where it is the other way.")
    digest = _optional("From the preview. Nobody is imported if the plan has changed since.")


class RosterColumnSerializer(serializers.Serializer[Any]):
    letter = serializers.CharField()
    heading = serializers.CharField()
    field = serializers.CharField()


class RosterRemarkSerializer(serializers.Serializer[Any]):
    line = serializers.IntegerField(allow_null=True)
    cause = serializers.CharField()
    text = serializers.CharField(help_text="How the line starts.")


class RosterPersonSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(allow_null=True)
    email = serializers.CharField(allow_null=True)
    student_id = serializers.CharField(allow_null=True)
    username = serializers.CharField(allow_null=True)
    section = serializers.CharField(allow_null=True)


class RosterEntrySerializer(serializers.Serializer[Entry]):
    line = serializers.IntegerField(source="person.line")
    person = RosterPersonSerializer(source="person.summary", help_text="As the file has them.")
    outcome = serializers.CharField(help_text="`new`, `changed` or `unchanged`.")
    username = serializers.CharField(help_text="Of their account here.")
    notes = serializers.ListField(child=serializers.CharField())


class RosterAbsenteeSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(source="user.name")
    username = serializers.CharField(source="user.username")
    student_id = serializers.CharField()


class RosterPlanSerializer(serializers.Serializer[Plan]):
    platform = serializers.CharField(source="roster.platform")
    sheets = serializers.ListField(source="roster.sheets", child=serializers.CharField())
    header_line = serializers.IntegerField(source="roster.header_line")
    columns = RosterColumnSerializer(source="roster.columns", many=True)
    notices = serializers.ListField(source="roster.notices", child=serializers.CharField())
    faults = RosterRemarkSerializer(many=True, help_text="Any of these stops the import.")
    doubts = RosterRemarkSerializer(many=True, help_text="Answer them with `doubtful`.")
    skipped = RosterRemarkSerializer(many=True)
    entries = RosterEntrySerializer(many=True)
    absent = RosterAbsenteeSerializer(many=True, help_text="In the course, but not in the file.")
    new_sections = serializers.ListField(child=serializers.CharField())
    digest = serializers.CharField()


def _sent(request: Request) -> tuple[Roster, Answers, str]:
    sent = RosterFileSerializer(data=request.data)
    sent.is_valid(raise_exception=True)
    said = sent.validated_data

    def read(name: str, reader: Any) -> Any:
        try:
            return reader(said[name])
        except SolverError as error:
            raise serializers.ValidationError({name: [str(error)]}) from None

    choices = Choices(
        said["sheet"],
        said["encoding"],
        said.get("header_line"),
        read("columns", lambda text: read_columns(text.split(",") if text else [])),
        read("leave_out", read_lines),
    )
    answers = Answers(said.get("doubtful", ""), read("exceptions", read_lines))
    roster = read("file", lambda file: read_roster(file.read(MOST_BYTES + 1), file.name, choices))
    return roster, answers, said["digest"]


class RosterPreview(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Preview a roster", request=RosterFileSerializer, responses=RosterPlanSerializer
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors. It changes nothing."""
        member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
        roster, answers, _ = _sent(request)
        plan = plan_import(member.course, roster, [member.user], answers)
        return Response(RosterPlanSerializer(plan).data)


class RosterImport(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Import a roster", request=RosterFileSerializer, responses=RosterPlanSerializer
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors. It imports everyone or nobody."""
        member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
        roster, answers, digest = _sent(request)
        plan = import_roster(member.course, roster, [member.user], answers, digest)
        return Response(RosterPlanSerializer(plan).data)
