from django.urls import URLPattern, path

from courses.people import views

pages = [
    path("courses/<int:course_id>/people/", views.course_people, name="people"),
    path(
        "courses/<int:course_id>/people/<int:membership_id>/remove/",
        views.remove_person,
        name="remove-person",
    ),
]
api: list[URLPattern] = []
