from django.urls import URLPattern, path

from grading.views.course import assignment_page

pages = [path("exams/<int:assignment_id>/", assignment_page, name="exam")]
api: list[URLPattern] = []
