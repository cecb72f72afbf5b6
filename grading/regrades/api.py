"""For instructors."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, assignment_for
from courses.models import AssignmentItem
from grading.gradebook.api.lists import Listed
from grading.regrades import access, applying, reports, serializers
from grading.regrades.keys import Change


@extend_schema(summary="An assignment's regrades, newest first")
class Regrades(Listed):
    serializer_class = serializers.RegradeSerializer

    def listed(self) -> Any:
        user, pk = signed_in(self.request), self.kwargs["assignment_id"]
        return access.regrades_of(assignment_for(user, pk, INSTRUCTORS)[1])


@extend_schema(summary="What a regrade did to each attempt, losses first")
class Results(Listed):
    serializer_class = serializers.RegradeRowSerializer

    def listed(self) -> Any:
        _, regrade = access.regrade_for(signed_in(self.request), self.kwargs["regrade_id"])
        return reports.losses_first(list(regrade.results.all()))

    def loaded(self, page: list[Any]) -> list[Any]:
        return reports.rows_of(page)


class ProblemKey(APIView):
    @extend_schema(
        summary="What a problem is marked by", responses=serializers.ProblemKeySerializer
    )
    def get(self, request: Request, **place: int) -> Response:
        _, item = access.item_to_regrade(signed_in(request), **place)
        return Response(serializers.ProblemKeySerializer(item, context={"request": request}).data)

    @extend_schema(
        summary="Regrade a problem",
        request=serializers.NewRegradeSerializer,
        responses={
            202: serializers.RegradeSerializer,
            204: OpenApiResponse(description="It is already marked that way."),
        },
    )
    def post(self, request: Request, **place: int) -> Response:
        """It is safe to send again."""
        item, said = _sent(request, serializers.NewRegradeSerializer, place)
        reason, previewed = said.pop("reason"), said.pop("digest")
        made = applying.apply(item, Change(**said), signed_in(request), reason, previewed)
        if made is None:
            return Response(status=204)
        return Response(serializers.RegradeSerializer(made).data, 202)


class Preview(APIView):
    @extend_schema(
        summary="Who would gain and lose by a regrade",
        parameters=[OpenApiParameter("page", int)],
        request=serializers.RegradeChangeSerializer,
        responses=serializers.RegradePreviewSerializer,
    )
    def post(self, request: Request, **place: int) -> Response:
        """It saves nothing."""
        item, said = _sent(request, serializers.RegradeChangeSerializer, place)
        is_paging = request.query_params.get("page", "1") != "1"
        seen = applying.preview(item, Change(**said), is_paging=is_paging)
        pages = PageNumberPagination()
        results: Any = reports.losses_first(seen.results)
        rows = reports.rows_of(pages.paginate_queryset(results, request) or ())
        whole = {
            **vars(seen),
            **pages.get_paginated_response(rows).data,
            "summary": reports.summary_of(seen.results),
        }
        return Response(serializers.RegradePreviewSerializer(whole).data)


class OneRegrade(APIView):
    @extend_schema(summary="A regrade", responses=serializers.WholeRegradeSerializer)
    def get(self, request: Request, regrade_id: int) -> Response:
        _, regrade = access.regrade_for(signed_in(request), regrade_id)
        return Response(serializers.WholeRegradeSerializer(regrade).data)

    @extend_schema(
        summary="Take up a regrade that failed",
        request=None,
        responses=serializers.WholeRegradeSerializer,
    )
    def post(self, request: Request, regrade_id: int) -> Response:
        applying.resume(access.regrade_for(signed_in(request), regrade_id)[1].item)
        return self.get(request, regrade_id)


def _sent(
    request: Request, shape: type[serializers.RegradeChangeSerializer], place: dict[str, int]
) -> tuple[AssignmentItem, dict[str, Any]]:
    member, item = access.item_to_regrade(signed_in(request), **place)
    sent = shape(data=request.data, context={"item": item, "user": member.user})
    sent.is_valid(raise_exception=True)
    return item, dict(sent.validated_data)
