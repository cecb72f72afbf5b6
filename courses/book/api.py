from typing import Any

from django.core.exceptions import PermissionDenied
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

from accounts.requests import signed_in
from courses import access
from courses.book.contents import Listed, contents, listed, search, table_in
from courses.book.uploads import LONGEST_NOTES, LONGEST_TITLE, described, save_table
from courses.models import CourseTable
from solver.errors import SolverError
from solver.tables.spreadsheet import read_spreadsheet

_ENTRY = {"oneOf": [{"type": "number"}, {"type": "string"}]}


@extend_schema_field(_ENTRY)
class EntryField(serializers.ReadOnlyField):
    """A number in its column's unit, or a word."""


class ColumnSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    symbol = serializers.CharField(help_text="LaTeX, or empty.")
    unit = serializers.CharField(source="unit.text", allow_null=True)
    is_word = serializers.BooleanField()
    across = serializers.ListField(
        child=EntryField(), help_text="The values that run across a two-way table."
    )


class DoubtSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(help_text="Its place in `rows`, from 0.")
    column = serializers.CharField()


class ListedTableSerializer(serializers.Serializer[Listed]):
    key = serializers.CharField()
    title = serializers.CharField(source="table.title")
    section = serializers.CharField(help_text="Its heading in the data book.")
    standard = serializers.CharField(source="table.standard")


class TableSerializer(ListedTableSerializer):
    notes = serializers.CharField(source="table.notes", help_text="Markdown, with `$maths$`.")
    corrections = serializers.ListField(source="table.corrections", child=serializers.CharField())
    columns = serializers.SerializerMethodField()
    rows = serializers.ListField(
        source="table.rows",
        child=serializers.DictField(child=EntryField()),
        help_text="By column name. A blank is left out.",
    )
    doubtful = serializers.SerializerMethodField()

    @extend_schema_field(ColumnSerializer(many=True))
    def get_columns(self, one: Listed) -> Any:
        return ColumnSerializer(list(one.table.columns.values()), many=True).data

    @extend_schema_field(DoubtSerializer(many=True))
    def get_doubtful(self, one: Listed) -> list[dict[str, int | str]]:
        return [{"row": row, "column": column} for row, column in sorted(one.table.doubtful)]


class SavedTableSerializer(TableSerializer):
    notices = serializers.SerializerMethodField(help_text="What had to be assumed of the file.")

    def get_notices(self, one: Listed) -> list[str]:
        return list(self.context["notices"])


class UploadSerializer(serializers.Serializer[Any]):
    csv = serializers.CharField(trim_whitespace=False, help_text="The text of a CSV file.")
    title = serializers.CharField(max_length=LONGEST_TITLE)
    standard = serializers.CharField(max_length=LONGEST_TITLE, allow_blank=True, default="")
    notes = serializers.CharField(max_length=LONGEST_NOTES, allow_blank=True, default="")
    decimal_mark = serializers.ChoiceField(
        ["point", "comma"], required=False, help_text="Needed where the numbers do not show it."
    )


def _saved(request: Request, stored: CourseTable, status: int) -> Response:
    sent = UploadSerializer(data=request.data)
    sent.is_valid(raise_exception=True)
    said = dict(sent.validated_data)
    try:
        read = read_spreadsheet(said.pop("csv").encode(), "CSV", said.pop("decimal_mark", None))
    except SolverError as error:
        raise serializers.ValidationError({"csv": [str(error)]}) from None
    saved = listed(save_table(stored, described(read.spec, **said)))
    return Response(SavedTableSerializer(saved, context={"notices": read.notices}).data, status)


@extend_schema_view(
    get=extend_schema(
        summary="The tables of the data book",
        parameters=[OpenApiParameter("q", description="Words to search for.")],
    )
)
class Tables(ListAPIView[Any]):
    serializer_class = ListedTableSerializer

    def get_queryset(self) -> Any:
        member = access.membership_in(signed_in(self.request), self.kwargs["course_id"])
        return search(contents(member.course), self.request.query_params.get("q", ""))

    @extend_schema(
        summary="Add a table", request=UploadSerializer, responses={201: SavedTableSerializer}
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors."""
        member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
        return _saved(request, CourseTable(course=member.course), 201)


class OneTable(APIView):
    @extend_schema(summary="A table", responses=TableSerializer)
    def get(self, request: Request, course_id: int, key: str) -> Response:
        member = access.membership_in(signed_in(request), course_id)
        return Response(TableSerializer(table_in(contents(member.course), key)).data)

    @extend_schema(
        summary="Replace a table", request=UploadSerializer, responses=SavedTableSerializer
    )
    def put(self, request: Request, course_id: int, key: str) -> Response:
        """For instructors, and only one of the course's own."""
        return _saved(request, _own(request, course_id, key), 200)

    @extend_schema(summary="Remove a table", responses={204: None})
    def delete(self, request: Request, course_id: int, key: str) -> Response:
        """For instructors, and only one of the course's own."""
        _own(request, course_id, key).delete()
        return Response(status=204)


def _own(request: Request, course_id: int, key: str) -> CourseTable:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    if stored := table_in(contents(member.course), key).stored:
        return stored
    raise PermissionDenied("A bundled table cannot be changed.")
