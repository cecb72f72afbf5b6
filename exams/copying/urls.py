from django.urls import path

from exams.copying import api as rest
from exams.copying import views

_COPYING = "assignments/<int:assignment_id>/copying/"

pages = [path(_COPYING, views.copying_page, name="exam-copying")]
api = [
    path(_COPYING, rest.Report.as_view(), name="api-copying"),
    path(f"{_COPYING}cases/", rest.Cases.as_view(), name="api-copying-cases"),
]
