from django.urls import URLPattern, path

from grading.gradebook import views

pages = [
    path("courses/<int:course_id>/gradebook/", views.gradebook_page, name="gradebook"),
]
api: list[URLPattern] = []
