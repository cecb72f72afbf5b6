from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF, assignment_for, assignments_for, membership_in
from courses.assignments import extensions, saving
from courses.assignments.choosing import parts_of
from courses.assignments.schedule import schedules_of
from courses.assignments.serializers import (
    AssignmentSerializer,
    ExtensionSerializer,
    ProblemToSetSerializer,
    WholeAssignmentSerializer,
)
from courses.models import Assignment
from courses.models.assignments import Extension
from problems.catalogue import versions_open_to
from problems.models import ProblemVersion


def whole_assignment(request: Request, assignment_id: int, status: int = 200) -> Response:
    _, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
    return Response(WholeAssignmentSerializer(assignment).data, status)


def _save(request: Request, assignment: Assignment) -> None:
    context = {"user": signed_in(request)}
    with timezone.override(assignment.course.zone):
        sent = WholeAssignmentSerializer(
            assignment, data=request.data, partial=bool(assignment.pk), context=context
        )
        sent.is_valid(raise_exception=True)
    if assignment.published_at:
        saving.save_published(
            assignment, context["user"], confirm=sent.validated_data.get("confirm", False)
        )
    else:
        saving.save_draft(assignment, sent.validated_data.get("problems") or parts_of(assignment))


@extend_schema_view(get=extend_schema(summary="A course's assignments"))
class Assignments(ListAPIView[Assignment]):
    serializer_class = AssignmentSerializer

    def get_queryset(self) -> QuerySet[Assignment]:
        member = membership_in(signed_in(self.request), self.kwargs["course_id"])
        if not member.is_staff:
            schedules = schedules_of(member, assignments_for(member).prefetch_related(None))
            self.as_student = {"student_id": member.user_id, "schedules": schedules}
        return assignments_for(member).prefetch_related("extensions")

    def get_serializer_context(self) -> dict[str, object]:
        return getattr(self, "as_student", {})

    @extend_schema(
        summary="Draft an assignment",
        request=WholeAssignmentSerializer,
        responses={201: WholeAssignmentSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors."""
        member = membership_in(signed_in(request), course_id, INSTRUCTORS)
        _save(request, assignment := Assignment(course=member.course))
        return whole_assignment(request, assignment.pk, 201)


class OneAssignment(APIView):
    serializer_class = WholeAssignmentSerializer

    @extend_schema(summary="An assignment, with its problems")
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff."""
        return whole_assignment(request, assignment_id)

    @extend_schema(summary="Change an assignment")
    def patch(self, request: Request, assignment_id: int) -> Response:
        """For instructors. Scores follow a change to a date or a penalty."""
        _save(request, assignment_for(signed_in(request), assignment_id, INSTRUCTORS)[1])
        return whole_assignment(request, assignment_id)

    @extend_schema(summary="Delete a draft", responses={204: None})
    def delete(self, request: Request, assignment_id: int) -> Response:
        """For instructors."""
        saving.delete_draft(assignment_for(signed_in(request), assignment_id, INSTRUCTORS)[1])
        return Response(status=204)


@extend_schema(summary="The problems that you can set")
class ProblemsToSet(ListAPIView[ProblemVersion]):
    serializer_class = ProblemToSetSerializer

    def get_queryset(self) -> QuerySet[ProblemVersion]:
        member = membership_in(signed_in(self.request), self.kwargs["course_id"], INSTRUCTORS)
        return versions_open_to(member.user)


@extend_schema_view(get=extend_schema(summary="An assignment's extensions"))
class Extensions(ListAPIView[Extension]):
    serializer_class = ExtensionSerializer

    def get_queryset(self) -> QuerySet[Extension]:
        _, assignment = assignment_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        return extensions.extensions_of(assignment)

    @extend_schema(summary="Grant an extension", responses={201: ExtensionSerializer})
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors. It replaces any that the student or section has."""
        member, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
        with timezone.override(member.course.zone):
            sent = ExtensionSerializer(data=request.data, context={"assignment": assignment})
            sent.is_valid(raise_exception=True)
        granted = extensions.grant(assignment, **sent.validated_data, by=member.user)
        return Response(ExtensionSerializer(granted).data, 201)


class OneExtension(APIView):
    @extend_schema(summary="Withdraw an extension", responses={204: None})
    def delete(self, request: Request, assignment_id: int, extension_id: int) -> Response:
        """For instructors. What was checked under it is kept, as late work."""
        member, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
        extensions.withdraw(get_object_or_404(assignment.extensions, pk=extension_id), member.user)
        return Response(status=204)
