from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from exams.entry import entering, serializers
from exams.entry.entering import PaperAnswers
from exams.entry.listing import STATES, exam_to_enter, paper_in, papers_of


@extend_schema(
    summary="An exam's papers",
    parameters=[
        OpenApiParameter("q", str, description="A code, or part of a name or username."),
        OpenApiParameter("state", str, enum=list(STATES)),
    ],
)
class Papers(ListAPIView[Any]):
    """For staff."""

    serializer_class = serializers.ListedPaperSerializer

    def get_queryset(self) -> Any:
        if getattr(self, "swagger_fake_view", False):
            return []
        _, exam = exam_to_enter(signed_in(self.request), self.kwargs["assignment_id"])
        words, state = (self.request.query_params.get(name, "") for name in ("q", "state"))
        if state and state not in STATES:
            raise ValidationError({"state": f"Choose from {', '.join(STATES)}."})
        return papers_of(exam, words, state)


class OnePaper(APIView):
    @extend_schema(summary="A paper, and its entries", responses=serializers.WholePaperSerializer)
    def get(self, request: Request, assignment_id: int, code: str) -> Response:
        """For staff. It holds no key."""
        _, exam = exam_to_enter(signed_in(request), assignment_id)
        return Response(serializers.WholePaperSerializer(paper_in(exam, code)).data)


class Reading(APIView):
    @extend_schema(
        summary="How a paper's answers would be read",
        request=serializers.PaperTextsSerializer,
        responses=serializers.PaperReadingSerializer,
    )
    def post(self, request: Request, assignment_id: int, code: str) -> Response:
        """For staff. It marks nothing, and saves nothing."""
        _, exam = exam_to_enter(signed_in(request), assignment_id)
        paper = paper_in(exam, code)
        context = {"decimal_comma": paper.problems[0]["decimal_comma"]}
        sent = serializers.PaperTextsSerializer(data=request.data, context=context)
        sent.is_valid(raise_exception=True)
        [planned] = entering.plan_papers(exam, [PaperAnswers(paper.code, **sent.validated_data)])
        return Response(serializers.PaperReadingSerializer(planned).data)


class Entries(APIView):
    @extend_schema(
        summary="Enter and mark the answers of one paper, or of many",
        request=serializers.PaperBatchSerializer,
        responses=serializers.EnteredPapersSerializer,
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For staff. All are entered, or none. It is safe to send again."""
        member, exam = exam_to_enter(signed_in(request), assignment_id)
        with_commas = exam.papers.filter(problems__0__decimal_comma=True)
        context = {"with_commas": set(with_commas.values_list("code", flat=True))}
        sent = serializers.PaperBatchSerializer(data=request.data, context=context)
        sent.is_valid(raise_exception=True)
        papers = [PaperAnswers(**one) for one in sent.validated_data["papers"]]
        is_saved = not sent.validated_data["dry_run"]
        enter = entering.enter_papers if is_saved else entering.try_papers
        entered = enter(exam, papers, member.user)
        told = {"is_saved": is_saved, "out_of": exam.out_of, "papers": entered}
        return Response(serializers.EnteredPapersSerializer(told).data)


class Withdrawal(APIView):
    @extend_schema(
        summary="Withdraw a paper's entry",
        request=serializers.PaperWithdrawalSerializer,
        responses=serializers.WholePaperSerializer,
    )
    def post(self, request: Request, assignment_id: int, code: str) -> Response:
        """For staff. Its student is left as one who has not sat the exam."""
        member, exam = exam_to_enter(signed_in(request), assignment_id)
        paper = paper_in(exam, code)
        sent = serializers.PaperWithdrawalSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        entering.withdraw(paper, member.user, **sent.validated_data)
        return Response(serializers.WholePaperSerializer(paper_in(exam, code)).data)
