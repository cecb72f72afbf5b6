from django.urls import path

from lms.services import api as rest
from lms.services import views

_COURSE, _ASSIGNMENT = "courses/<int:course_id>/", "assignments/<int:assignment_id>/"

pages = [path(f"{_COURSE}platform/", views.platform_page, name="course-platform")]
api = [
    path(f"{_COURSE}platform-roster/", rest.PlatformRoster.as_view(), name="api-platform-roster"),
    path(
        f"{_ASSIGNMENT}platform-column/", rest.PlatformColumn.as_view(), name="api-platform-column"
    ),
    path(
        f"{_ASSIGNMENT}platform-scores/", rest.PlatformScores.as_view(), name="api-platform-scores"
    ),
]
