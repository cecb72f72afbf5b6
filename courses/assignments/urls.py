from django.urls import path

from courses.assignments import api as rest
from courses.assignments import views
from courses.models import Kind

_ONE = "assignments/<int:assignment_id>/"
_EXTENSION = f"{_ONE}extensions/<int:extension_id>/"

pages = [
    path("courses/<int:course_id>/assignments/new/", views.new_assignment, name="new-assignment"),
    path(
        "courses/<int:course_id>/exams/new/",
        views.new_assignment,
        {"kind": Kind.ONLINE_EXAM},
        name="new-exam",
    ),
    path(f"{_ONE}edit/", views.edit_assignment, name="edit-assignment"),
    path(f"{_ONE}delete/", views.delete_assignment, name="delete-assignment"),
    path(f"{_ONE}extensions/", views.extensions_page, name="extensions"),
    path(f"{_EXTENSION}withdraw/", views.withdraw_extension, name="withdraw-extension"),
]
api = [
    path(route, view.as_view(), name=f"api-{name}")
    for route, view, name in (
        ("courses/<int:course_id>/assignments/", rest.Assignments, "assignments"),
        ("courses/<int:course_id>/problems-to-set/", rest.ProblemsToSet, "problems-to-set"),
        (_ONE, rest.OneAssignment, "assignment"),
        (f"{_ONE}extensions/", rest.Extensions, "extensions"),
        (_EXTENSION, rest.OneExtension, "extension"),
    )
]
