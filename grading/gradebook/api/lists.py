"""The routes that list. Each pages cheap keys, and loads only the page."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.generics import ListAPIView

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for, membership_in
from grading.gradebook import audit, notes, queries, queue, rows
from grading.gradebook.api import serializers
from grading.gradebook.filters import Filter
from grading.gradebook.targets import Target, target_to_read
from grading.models import MarkQuery

_FILTERS = [
    OpenApiParameter("q", str, description="Part of a name, username, email or ID."),
    *(OpenApiParameter(name, int) for name in ("section", "assignment", "student")),
]


class Listed(ListAPIView[Any]):
    def listed(self) -> Any:
        raise NotImplementedError

    def loaded(self, page: list[Any]) -> list[Any]:
        return page

    def get_queryset(self) -> Any:
        return [] if getattr(self, "swagger_fake_view", False) else self.listed()

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return self.loaded(list(super().paginate_queryset(queryset) or ()))

    def narrowed(self) -> Filter:
        member = membership_in(signed_in(self.request), self.kwargs["course_id"], STAFF)
        narrowed = Filter(member, self.request.query_params)
        if not narrowed.is_valid():
            raise ValidationError({name: str(told[0]) for name, told in narrowed.errors.items()})
        return narrowed


@extend_schema(summary="The gradebook", parameters=_FILTERS)
class Gradebook(Listed):
    """For staff. A row for each student, with a score for each published assignment."""

    serializer_class = serializers.GradebookRowSerializer

    def listed(self) -> Any:
        self.filter = self.narrowed()
        return self.filter.members()

    def loaded(self, page: list[Any]) -> list[Any]:
        assignments = list(self.filter.assignments())
        return rows.scores_by_assignment(self.filter.member.course, assignments, page)


@extend_schema(summary="An assignment's scores, by problem")
class ScoresByProblem(Listed):
    """For staff."""

    serializer_class = serializers.ByProblemRowSerializer

    def listed(self) -> Any:
        _, assignment = assignment_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        return rows.scores_by_problem(assignment)


@extend_schema(summary="The audit trail", parameters=_FILTERS)
class AuditTrail(Listed):
    """For staff. Overrides, withdrawals, written marks and regrades, newest first."""

    serializer_class = serializers.MarkChangeSerializer

    def listed(self) -> Any:
        return audit.trail_of(**self.narrowed().sets_on_record())

    def loaded(self, page: list[Any]) -> list[Any]:
        return audit.changes_at(page)


@extend_schema(summary="The written answers that await marking", parameters=_FILTERS)
class MarkingQueue(Listed):
    """For staff. Mark each with `PUT attempts/{id}/marks/{step}/`."""

    serializer_class = serializers.WaitingAnswerSerializer

    def listed(self) -> Any:
        return queue.waiting_in(queue.homework_in(self.narrowed()))


@extend_schema(
    summary="The queries on marks",
    parameters=[*_FILTERS, OpenApiParameter("state", str, description="Such as `open`.")],
)
class Queries(Listed):
    """A student gets their own, and can filter only by `state`."""

    serializer_class = serializers.ListedQuerySerializer

    def listed(self) -> Any:
        member = membership_in(signed_in(self.request), self.kwargs["course_id"])
        state = self.request.query_params.get("state")
        if state not in (None, *MarkQuery.State.values):
            raise ValidationError({"state": f"Choose from {', '.join(MarkQuery.State.values)}."})
        wanted = {"state": state} if state else {}
        if member.is_staff:
            return queries.queries_in(self.narrowed()).filter(**wanted)
        return queries.own_queries(member, **wanted)

    def loaded(self, page: list[Any]) -> list[Any]:
        return [{**vars(query), "about": Target.of(query)} for query in page]


@extend_schema(summary="The overrides and queries in a student's set")
class Notes(Listed):
    """For the student it is empty until their marks are released."""

    serializer_class = serializers.MarkNoteSerializer

    def listed(self) -> Any:
        return notes.notes_for(*target_to_read(signed_in(self.request), **self.kwargs))
