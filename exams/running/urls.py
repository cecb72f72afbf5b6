from django.urls import URLPattern, path

from exams.running import views

pages = [path("exams/<int:assignment_id>/", views.exam_page, name="exam")]
api: list[URLPattern] = []
