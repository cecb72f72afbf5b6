from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework.exceptions import ValidationError
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import sent_as
from accounts.api.retries import retry_header, retry_key
from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF
from courses.models import Assignment, ExamAct, Kind
from exams.access import exam_for
from exams.running import hall, releasing, timing
from exams.running.forms import HallFilter
from exams.running.serializers import (
    ExamActSerializer,
    ExamConfirmSerializer,
    ExamStandingSerializer,
    MinutesSerializer,
    SeatSerializer,
)

_GIVES_TIME: dict[str, Any] = {
    "parameters": [retry_header("A request that repeats it does nothing more.", required=True)],
    "request": MinutesSerializer,
    "responses": ExamActSerializer,
}
_WHAT = OpenApiParameter("what", location="path", enum=releasing.RELEASES)


class Hall(GenericAPIView[Any]):
    serializer_class = SeatSerializer

    @extend_schema(
        summary="Where each student is in an online exam",
        parameters=[
            OpenApiParameter("q", description="Words of a name, username, email or student ID."),
            OpenApiParameter("section", int),
            OpenApiParameter("student", int),
            OpenApiParameter("status", enum=[*hall.Status.values, hall.LATE]),
        ],
        responses=SeatSerializer(many=True),
    )
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff."""
        member, exam = exam_for(signed_in(request), assignment_id, STAFF, Kind.ONLINE_EXAM)
        finder = HallFilter(member, request.query_params)
        if not finder.is_valid():
            raise ValidationError({**finder.errors})
        seats = self.paginate_queryset(finder.among(hall.seats_in(exam))) or []
        hall.count_answers(exam, seats)
        return self.get_paginated_response(SeatSerializer(seats, many=True).data)


class TimeForAll(APIView):
    @extend_schema(summary="Add time for everyone", **_GIVES_TIME)
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors."""
        member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS, Kind.ONLINE_EXAM)
        act = timing.add_time(exam, None, by=member.user, **_time_asked(request))
        return Response(ExamActSerializer(act).data)


@extend_schema_view(post=extend_schema(summary="Add time for one student", **_GIVES_TIME))
class TimeForOne(APIView):
    give: Callable[..., ExamAct] = staticmethod(timing.add_time)

    def post(self, request: Request, assignment_id: int, student_id: int) -> Response:
        """For instructors."""
        member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS, Kind.ONLINE_EXAM)
        student = hall.seat_of(exam, student_id).member.user
        act = self.give(exam, student, by=member.user, **_time_asked(request))
        return Response(ExamActSerializer(act).data)


@extend_schema_view(post=extend_schema(summary="Reopen a student's attempt", **_GIVES_TIME))
class Reopening(TimeForOne):
    give = staticmethod(timing.reopen)


@extend_schema(summary="What instructors have done in an exam, newest first")
class Acts(ListAPIView[ExamAct]):
    """For staff."""

    serializer_class = ExamActSerializer

    def get_queryset(self) -> QuerySet[ExamAct]:
        _, exam = exam_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        return exam.acts.select_related("by")


class Standing(APIView):
    @extend_schema(summary="What an exam has released", responses=ExamStandingSerializer)
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff."""
        return _standing(exam_for(signed_in(request), assignment_id, STAFF)[1])


@extend_schema(parameters=[_WHAT], responses={200: ExamStandingSerializer})
class Release(APIView):
    @extend_schema(summary="Release an exam's marks or solutions", request=ExamConfirmSerializer)
    def put(self, request: Request, assignment_id: int, what: str) -> Response:
        """For instructors. Every finished script is graded first."""
        member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS)
        releasing.release(exam, what, by=member.user, **sent_as(ExamConfirmSerializer, request))
        return _standing(exam)

    @extend_schema(summary="Withdraw an exam's marks or solutions")
    def delete(self, request: Request, assignment_id: int, what: str) -> Response:
        """For instructors. The solutions go with the marks."""
        member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS)
        releasing.withdraw(exam, what, by=member.user)
        return _standing(exam)


def _time_asked(request: Request) -> dict[str, Any]:
    return {"key": retry_key(request), **sent_as(MinutesSerializer, request)}


def _standing(exam: Assignment) -> Response:
    exam.refresh_from_db()
    return Response(ExamStandingSerializer(exam).data)
