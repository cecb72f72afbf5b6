from django.urls import path

from exams.online import api as rest
from exams.online import views

pages = [
    path("exams/<int:assignment_id>/start/", views.start_exam, name="start-exam"),
    path("sittings/<int:sitting_id>/answers/", views.answer_exam, name="answer-exam"),
]
api = [
    path(route, view.as_view(), name=f"api-{name}")
    for route, view, name in (
        ("sittings/<int:sitting_id>/answers/", rest.Answers, "exam-answers"),
        ("sittings/<int:sitting_id>/submit/", rest.Submit, "submit-exam"),
        ("exams/<int:assignment_id>/sitting/", rest.OwnSitting, "own-sitting"),
        ("exams/<int:assignment_id>/start/", rest.Start, "start-exam"),
        ("exams/<int:assignment_id>/late-texts/", rest.LateTexts, "late-texts"),
    )
]
