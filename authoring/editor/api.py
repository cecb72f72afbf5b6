"""The editor's page works through these routes alone."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from accounts.requests import signed_in
from authoring.access import problem_to_edit
from authoring.bounded import bounded
from authoring.checking import check
from authoring.drafts import draft_of, save_draft
from authoring.editor import serializers as shapes
from authoring.editor.comparison import compare
from authoring.editor.conversion import Views, source_of, views_of
from authoring.editor.parser import DraftParser
from authoring.editor.preview import preview, trial
from authoring.editor.vocabulary import bundled_tables, table_from
from problems.models import Problem


def whole_draft(problem: Problem) -> Any:
    draft = draft_of(problem)
    saved = shapes.SavedDraftSerializer(draft).data
    return {**saved, **shapes.DraftViewsSerializer(views_of(draft.source)).data}


class _Editing(APIView):
    parser_classes = (DraftParser,)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.problem = problem_to_edit(signed_in(request), kwargs["problem_id"])

    def sent(self, shape: type[Serializer[Any]]) -> dict[str, Any]:
        serializer = shape(data=self.request.data)
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def text_in(self, sent: dict[str, Any]) -> str:
        source = sent["source"] if "source" in sent else draft_of(self.problem).source
        return source_of(source, sent.get("fields"))


class Draft(_Editing):
    @extend_schema(summary="A draft, as YAML and as fields", responses=shapes.WholeDraftSerializer)
    def get(self, request: Request, problem_id: int) -> Response:
        return Response(whole_draft(self.problem))

    @extend_schema(
        summary="Save a draft",
        request=shapes.DraftSaveSerializer,
        responses=shapes.SavedDraftSerializer,
    )
    def put(self, request: Request, problem_id: int) -> Response:
        """Any text is saved, sound or not."""
        sent = self.sent(shapes.DraftSaveSerializer)
        source, revision = self.text_in(sent), sent["revision"]
        saved = save_draft(self.problem, signed_in(request), source, revision=revision)
        return Response(shapes.SavedDraftSerializer(saved).data)


class Conversion(_Editing):
    @extend_schema(
        summary="Turn YAML into fields, or fields into YAML",
        request=shapes.DraftEditSerializer,
        responses=shapes.DraftViewsSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        sent = self.sent(shapes.DraftEditSerializer)
        source, fields = self.text_in(sent), sent.get("fields")
        views = views_of(source) if fields is None else Views(source, fields)
        return Response(shapes.DraftViewsSerializer(views).data)


class Comparing(_Editing):
    @extend_schema(
        summary="Compare a text with the saved draft",
        request=shapes.DraftToCompareSerializer,
        responses=shapes.DraftComparisonSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        sent = self.sent(shapes.DraftToCompareSerializer)
        mine, theirs = self.text_in(sent), draft_of(self.problem)
        compared = bounded(compare, mine, theirs.source, sent.get("edited_from"))
        is_own = theirs.saved_by_id == request.user.pk
        found = {"mine": mine, "theirs": theirs, "is_own": is_own, **vars(compared)}
        return Response(shapes.DraftComparisonSerializer(found).data)


class Check(_Editing):
    @extend_schema(
        summary="Verify a draft",
        request=shapes.DraftTextSerializer,
        responses=shapes.DraftReportSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        report = check(self.text_in(self.sent(shapes.DraftTextSerializer)))
        return Response(shapes.DraftReportSerializer(report).data)


class Previewing(_Editing):
    @extend_schema(
        summary="Preview a draft",
        request=shapes.DraftVariantSerializer,
        responses=shapes.DraftPreviewSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        sent = self.sent(shapes.DraftVariantSerializer)
        shown = bounded(preview, self.text_in(sent), sent["seed"])
        return Response(shapes.DraftPreviewSerializer(shown).data)


class Trying(_Editing):
    @extend_schema(
        summary="Try answers to a draft",
        request=shapes.DraftAnswersSerializer,
        responses=shapes.DraftTrialSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        """They are marked as a student's would be. Nothing is stored."""
        sent = self.sent(shapes.DraftAnswersSerializer)
        tried = bounded(trial, self.text_in(sent), sent["seed"], sent["answers"])
        return Response(shapes.DraftTrialSerializer(tried).data)


class Tables(_Editing):
    @extend_schema(
        summary="The bundled tables, as formulas name them",
        responses=shapes.FormulaTableSerializer(many=True),
    )
    def get(self, request: Request, problem_id: int) -> Response:
        return Response(shapes.FormulaTableSerializer(bundled_tables(), many=True).data)

    @extend_schema(
        summary="Read a spreadsheet as a table for a draft",
        request=shapes.SheetToReadSerializer,
        responses=shapes.ReadSheetSerializer,
    )
    def post(self, request: Request, problem_id: int) -> Response:
        """It changes nothing."""
        sent = self.sent(shapes.SheetToReadSerializer)
        read = bounded(table_from, sent["data"], sent["name"], sent.get("decimal_mark"))
        return Response(shapes.ReadSheetSerializer(read).data)
