from django.urls import path

from courses import views
from courses.api import Courses

pages = [
    path("", views.home, name="home"),
    path("courses/new/", views.new_course, name="new-course"),
    path("courses/<int:course_id>/settings/", views.course_settings, name="course-settings"),
    path("courses/<int:course_id>/people/", views.course_people, name="people"),
    path(
        "courses/<int:course_id>/people/<int:membership_id>/remove/",
        views.remove_person,
        name="remove-person",
    ),
    path(
        "courses/<int:course_id>/problems/<int:version_id>/variants/<int:seed>/",
        views.preview_problem,
        name="preview-problem",
    ),
    path("courses/<int:course_id>/assignments/new/", views.new_assignment, name="new-assignment"),
    path("assignments/<int:assignment_id>/edit/", views.edit_assignment, name="edit-assignment"),
    path(
        "assignments/<int:assignment_id>/delete/", views.delete_assignment, name="delete-assignment"
    ),
]
api = [path("courses/", Courses.as_view(), name="api-courses")]
