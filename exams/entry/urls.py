from django.urls import path

from exams.entry import api as routes
from exams.entry import views

_EXAM = "exams/<int:assignment_id>/"
_PAPER = f"{_EXAM}papers/<str:code>/"

pages = [
    path(f"{_EXAM}entry/", views.entry_page, name="exam-entry"),
    path(f"{_EXAM}entry/boxes/", views.boxes, name="exam-entry-boxes"),
    path(_PAPER, views.paper_page, name="exam-paper"),
]
api = [
    path(f"{_EXAM}papers/", routes.Papers.as_view(), name="api-exam-papers"),
    path(_PAPER, routes.OnePaper.as_view(), name="api-exam-paper"),
    path(f"{_PAPER}reading/", routes.Reading.as_view(), name="api-exam-paper-reading"),
    path(f"{_PAPER}withdrawal/", routes.Withdrawal.as_view(), name="api-exam-paper-withdrawal"),
    path(f"{_EXAM}entries/", routes.Entries.as_view(), name="api-exam-entries"),
]
