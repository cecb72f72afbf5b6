from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.models import User
from accounts.requests import signed_in
from authoring import access
from authoring.banks import browsing, changes, history
from authoring.banks.api import serializers as s
from authoring.banks.diffs import diff
from authoring.banks.previews import preview
from authoring.drafts import draft_of, publish_draft
from problems.models import Bank, Problem

_WHOLE = s.WholeBankProblemSerializer


def _reply(problem: Problem, status: int = 200) -> Response:
    whole = {**vars(browsing.listing_of(problem)), "draft": draft_of(problem)}
    return Response(_WHOLE(whole).data, status)


def _bank_in(user: User, said: dict[str, Any]) -> Bank | None:
    return access.bank_to_edit(user, said["bank"]) if "bank" in said else None


@extend_schema_view(
    get=extend_schema(summary="Search the banks", parameters=[s.BankSearchSerializer])
)
class Problems(ListAPIView[Any]):
    serializer_class = s.BankProblemSerializer

    def get_queryset(self) -> Any:
        problems = access.problems_to_read(signed_in(self.request))
        asked = s.valid(s.BankSearchSerializer, self.request.query_params)
        within = problems.filter(bank=asked["bank"]) if "bank" in asked else problems
        return browsing.search(within, asked)

    @extend_schema(
        summary="Start a problem", request=s.NewBankProblemSerializer, responses={201: _WHOLE}
    )
    def post(self, request: Request) -> Response:
        user = access.author(signed_in(request))
        said = s.valid(s.NewBankProblemSerializer, request.data)
        bank = _bank_in(user, said)
        return _reply(changes.new_problem(bank, user, said["title"], said["chapter"]), 201)


class OneProblem(APIView):
    @extend_schema(summary="A problem in a bank", responses=_WHOLE)
    def get(self, request: Request, problem_id: int) -> Response:
        return _reply(access.problem_to_read(signed_in(request), problem_id))

    @extend_schema(
        summary="Delete a problem that was never published",
        parameters=[s.SeenRevisionSerializer],
        responses={204: None},
    )
    def delete(self, request: Request, problem_id: int) -> Response:
        problem = access.problem_to_edit(signed_in(request), problem_id)
        changes.delete_problem(problem, **s.valid(s.SeenRevisionSerializer, request.query_params))
        return Response(status=204)


class Preview(APIView):
    @extend_schema(
        summary="A variant, with its solution and tables",
        parameters=[s.VariantToShowSerializer],
        responses=s.BankPreviewSerializer,
    )
    def get(self, request: Request, problem_id: int) -> Response:
        problem = access.problem_to_read(signed_in(request), problem_id)
        asked = s.valid(s.VariantToShowSerializer, request.query_params)
        text = history.text_of(problem, asked["version"])
        return Response(preview(s.as_data, text, asked["variant"]))


class Copies(APIView):
    @extend_schema(
        summary="Copy a problem", request=s.ProblemCopySerializer, responses={201: _WHOLE}
    )
    def post(self, request: Request, problem_id: int) -> Response:
        user = signed_in(request)
        original = access.problem_to_read(user, problem_id)
        said = s.valid(s.ProblemCopySerializer, request.data)
        copy = changes.copy_problem(original, _bank_in(user, said), user, said["version"])
        return _reply(copy, 201)


class Withdrawal(APIView):
    @extend_schema(summary="Withdraw a problem", request=None, responses=_WHOLE)
    def put(self, request: Request, problem_id: int) -> Response:
        return self._set(request, problem_id, is_withdrawn=True)

    @extend_schema(summary="Offer a withdrawn problem again", responses={200: _WHOLE})
    def delete(self, request: Request, problem_id: int) -> Response:
        return self._set(request, problem_id, is_withdrawn=False)

    def _set(self, request: Request, problem_id: int, *, is_withdrawn: bool) -> Response:
        problem = access.problem_to_edit(signed_in(request), problem_id)
        changes.set_withdrawn(problem, is_withdrawn=is_withdrawn)
        return _reply(problem)


@extend_schema_view(get=extend_schema(summary="A problem's history, latest first"))
class Versions(ListAPIView[Any]):
    serializer_class = s.ProblemVersionSerializer

    def get_queryset(self) -> Any:
        problem = access.problem_to_read(signed_in(self.request), self.kwargs["problem_id"])
        return problem.versions.defer("source").order_by("-number")

    @extend_schema(
        summary="Publish the draft",
        request=s.PublishingSerializer,
        responses={201: s.ProblemVersionSerializer},
    )
    def post(self, request: Request, problem_id: int) -> Response:
        user = signed_in(request)
        problem = access.problem_to_edit(user, problem_id)
        version = publish_draft(problem, user, **s.valid(s.PublishingSerializer, request.data))
        return Response(s.ProblemVersionSerializer(version).data, 201)


class OneVersion(APIView):
    @extend_schema(summary="A version, with its text", responses=s.WholeProblemVersionSerializer)
    def get(self, request: Request, problem_id: int, number: int) -> Response:
        problem = access.problem_to_read(signed_in(request), problem_id)
        return Response(s.WholeProblemVersionSerializer(history.version_of(problem, number)).data)


class Restoring(APIView):
    @extend_schema(
        summary="Put a version's text in the draft",
        request=s.SeenRevisionSerializer,
        responses=_WHOLE,
    )
    def post(self, request: Request, problem_id: int, number: int) -> Response:
        user = signed_in(request)
        problem = access.problem_to_edit(user, problem_id)
        said = s.valid(s.SeenRevisionSerializer, request.data)
        history.restore_version(problem, user, number, **said)
        return _reply(problem)


class Differences(APIView):
    @extend_schema(
        summary="What differs between two versions, or one and the draft",
        parameters=[s.TextsToCompareSerializer],
        responses=s.HistoryLineSerializer(many=True),
    )
    def get(self, request: Request, problem_id: int) -> Response:
        problem = access.problem_to_read(signed_in(request), problem_id)
        asked = s.valid(s.TextsToCompareSerializer, request.query_params)
        old, new = (history.text_of(problem, asked[it]).source for it in ("old", "new"))
        return Response(s.HistoryLineSerializer(diff(old, new), many=True).data)
