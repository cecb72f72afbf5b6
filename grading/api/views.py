from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF, assignment_for, membership_in
from courses.assignments.api import whole_assignment
from courses.assignments.serializers import WholeAssignmentSerializer
from grading import answering, practice, problem_sets, retries, rubrics
from grading.access import attempt_to_read, attempt_to_work_on, step_to_mark
from grading.api import serializers
from grading.boxes import boxes_of
from grading.models import Attempt
from grading.progress import progress_in_assignment
from grading.sheet import sheet_for
from problems.models import ProblemVersion


def sheet_reply(request: Request, attempt: Attempt, status: int = 200) -> Response:
    sheet = sheet_for(attempt, signed_in(request))
    return Response(serializers.AttemptSerializer(sheet).data, status)


def sent_for(request: Request, kind: type[Serializer[Any]], attempt: Attempt) -> Any:
    context = {"asked": attempt.variant.problem.asked, "decimal_comma": attempt.decimal_comma}
    sent = kind(data=request.data, context=context)
    sent.is_valid(raise_exception=True)
    return sent.validated_data


class Publish(APIView):
    @extend_schema(
        summary="Publish an assignment", request=None, responses=WholeAssignmentSerializer
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors. Publishing again only restarts a drawing that failed."""
        problem_sets.publish(assignment_for(signed_in(request), assignment_id, INSTRUCTORS)[1])
        return whole_assignment(request, assignment_id)


class ProblemSet(APIView):
    @extend_schema(summary="Your problem set", responses=serializers.ProblemSetSerializer)
    def get(self, request: Request, assignment_id: int) -> Response:
        """It has no problems before the assignment opens, nor for staff."""
        member, assignment = assignment_for(signed_in(request), assignment_id)
        found = progress_in_assignment(member, assignment)
        context = {"student_id": member.user_id}
        return Response(serializers.ProblemSetSerializer(found, context=context).data)


class Drawing(APIView):
    @extend_schema(summary="How far the sets are drawn", responses=serializers.JobSerializer)
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff, once the assignment is published."""
        _, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
        if assignment.drawing is None:
            raise Http404
        return Response(serializers.JobSerializer(assignment.drawing).data)


@extend_schema_view(get=extend_schema(summary="The problems open for practice"))
class Practice(ListAPIView[ProblemVersion]):
    serializer_class = serializers.PracticeProblemSerializer

    def get_queryset(self) -> QuerySet[ProblemVersion]:
        member = membership_in(signed_in(self.request), self.kwargs["course_id"])
        return practice.practice_versions(member.course)

    @extend_schema(summary="Draw a fresh variant", responses={201: serializers.AttemptSerializer})
    def post(self, request: Request, course_id: int) -> Response:
        member = membership_in(signed_in(request), course_id)
        sent = self.get_serializer(data=request.data)
        sent.is_valid(raise_exception=True)
        attempt = practice.start_practice(member, sent.validated_data["problem"]["key"])
        return sheet_reply(request, attempt, 201)


class OneAttempt(APIView):
    @extend_schema(summary="A problem, with your work", responses=serializers.AttemptSerializer)
    def get(self, request: Request, attempt_id: int) -> Response:
        return sheet_reply(request, attempt_to_read(signed_in(request), attempt_id)[1])


class Draft(APIView):
    @extend_schema(
        summary="Save a box, and see how it is read",
        request=serializers.DraftSerializer,
        responses=serializers.BoxSerializer,
    )
    def put(self, request: Request, attempt_id: int, step: str) -> Response:
        """A draft is not marked, and uses no try."""
        _, attempt = attempt_to_work_on(signed_in(request), attempt_id)
        if step not in attempt.variant.problem.asked:
            raise Http404
        sent = sent_for(request, serializers.DraftSerializer, attempt)
        typed_at = {step: sent["typed_at"]} if "typed_at" in sent else {}
        edited_from = {step: sent["edited_from"]}
        attempt = answering.save_drafts(attempt, {step: sent["text"]}, typed_at, edited_from)
        box = boxes_of(attempt, {step: answering.standing_answers(attempt)[step]})[step]
        return Response(serializers.BoxSerializer(box).data)


class Solution(APIView):
    @extend_schema(
        summary="Open the solution",
        request=serializers.FinishSerializer,
        responses=serializers.AttemptSerializer,
    )
    def post(self, request: Request, attempt_id: int) -> Response:
        """This makes the attempt's answers final."""
        _, attempt = attempt_to_work_on(signed_in(request), attempt_id)
        sent = sent_for(request, serializers.FinishSerializer, attempt)
        return sheet_reply(request, answering.open_solution(attempt, **sent))


class Retry(APIView):
    @extend_schema(
        summary="Start a problem again with new numbers",
        request=serializers.FinishSerializer,
        responses={201: serializers.AttemptSerializer},
    )
    def post(self, request: Request, attempt_id: int) -> Response:
        """This makes the attempt's answers final. Sending it again gives the same new attempt."""
        _, attempt = attempt_to_work_on(signed_in(request), attempt_id)
        sent = sent_for(request, serializers.FinishSerializer, attempt)
        return sheet_reply(request, retries.start_retry(attempt, **sent), 201)


class WrittenMark(APIView):
    @extend_schema(
        summary="Mark a written answer",
        request=serializers.WrittenMarkSerializer,
        responses=serializers.AttemptSerializer,
    )
    def put(self, request: Request, attempt_id: int, step: str) -> Response:
        """For staff. A mark that is replaced stays on record."""
        member, attempt, written = step_to_mark(signed_in(request), attempt_id, step)
        sent = sent_for(request, serializers.WrittenMarkSerializer, attempt)
        return sheet_reply(request, rubrics.mark_written(attempt, written, member.user, **sent))
