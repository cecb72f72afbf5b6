from django.urls import URLPattern, path

from courses.assignments import views

pages = [
    path("courses/<int:course_id>/assignments/new/", views.new_assignment, name="new-assignment"),
    path("assignments/<int:assignment_id>/edit/", views.edit_assignment, name="edit-assignment"),
    path(
        "assignments/<int:assignment_id>/delete/", views.delete_assignment, name="delete-assignment"
    ),
]
api: list[URLPattern] = []
