from django.urls import path

from grading.gradebook.api import lists, marks
from grading.gradebook.views import changes, marking, scores

_COURSE = "courses/<int:course_id>/"
_STUDENT = "assignments/<int:assignment_id>/students/<int:student_id>/"
_ATTEMPT = "attempts/<int:attempt_id>/"

_SHARED = (
    (f"{_COURSE}gradebook/", "gradebook", scores.gradebook_page, lists.Gradebook),
    (f"{_COURSE}audit-trail/", "audit-trail", scores.audit_trail, lists.AuditTrail),
    (f"{_COURSE}marking-queue/", "marking-queue", marking.marking_queue, lists.MarkingQueue),
    (_STUDENT, "student-record", scores.student_record, marks.StudentRecord),
    (f"{_STUDENT}override/", "override-score", changes.override_page, marks.Overrides),
    (f"{_ATTEMPT}overrides/<str:step>/", "override-step", changes.override_page, marks.Overrides),
    (f"{_STUDENT}query/", "query-score", changes.query_page, marks.Query),
    (f"{_ATTEMPT}queries/<str:step>/", "query-step", changes.query_page, marks.Query),
)

pages = [
    *(path(route, page, name=name) for route, name, page, _ in _SHARED),
    path(f"{_ATTEMPT}marking/<str:step>/", marking.mark_in_turn, name="mark-in-turn"),
]
api = [
    *(path(route, view.as_view(), name=f"api-{name}") for route, name, _, view in _SHARED),
    path(f"{_COURSE}queries/", lists.Queries.as_view(), name="api-queries"),
    path(f"{_STUDENT}notes/", lists.Notes.as_view(), name="api-mark-notes"),
    path(
        "assignments/<int:assignment_id>/scores/",
        lists.ScoresByProblem.as_view(),
        name="api-scores-by-problem",
    ),
]
