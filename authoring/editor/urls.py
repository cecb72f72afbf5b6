from django.urls import path

from authoring.editor import api as routes
from authoring.editor import views

_DRAFT = "problems/<int:problem_id>/draft/"

pages = [
    path("problems/<int:problem_id>/edit/", views.edit_problem, name="edit-problem"),
    path(
        "problems/<int:problem_id>/set-in/<int:course_id>/",
        views.set_as_homework,
        name="set-as-homework",
    ),
]
api = [
    path(_DRAFT, routes.Draft.as_view(), name="api-problem-draft"),
    path(f"{_DRAFT}conversion/", routes.Conversion.as_view(), name="api-draft-conversion"),
    path(f"{_DRAFT}comparison/", routes.Comparing.as_view(), name="api-draft-comparison"),
    path(f"{_DRAFT}check/", routes.Check.as_view(), name="api-draft-check"),
    path(f"{_DRAFT}preview/", routes.Previewing.as_view(), name="api-draft-preview"),
    path(f"{_DRAFT}trial/", routes.Trying.as_view(), name="api-draft-trial"),
    path(f"{_DRAFT}tables/", routes.Tables.as_view(), name="api-draft-tables"),
]
