from django.urls import path

from grading.insights import api as rest
from grading.insights import views

_COURSE = "courses/<int:course_id>/insights/"
_ASSIGNMENT = "assignments/<int:assignment_id>/insights/"
_PROGRESS = "courses/<int:course_id>/progress/"

pages = [
    path(_COURSE, views.overview_page, name="insights"),
    path(_ASSIGNMENT, views.assignment_page, name="assignment-insights"),
    path(_PROGRESS, views.progress_page, name="progress"),
]
api = [
    path(_COURSE, rest.CourseInsights.as_view(), name="api-insights"),
    path(_ASSIGNMENT, rest.AssignmentInsights.as_view(), name="api-assignment-insights"),
    path(_PROGRESS, rest.OwnProgress.as_view(), name="api-progress"),
]
