from django.urls import path

from courses.rosters import views
from courses.rosters.api import RosterImport, RosterPreview

pages = [
    path("courses/<int:course_id>/roster/", views.upload_roster, name="roster"),
    path(
        "courses/<int:course_id>/roster/<slug:upload>/", views.preview_roster, name="roster-preview"
    ),
]
api = [
    path("courses/<int:course_id>/roster/", RosterImport.as_view(), name="api-roster"),
    path(
        "courses/<int:course_id>/roster/preview/",
        RosterPreview.as_view(),
        name="api-roster-preview",
    ),
]
