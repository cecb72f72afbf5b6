from django.urls import path, register_converter
from django.urls.converters import StringConverter

from exams.running import acting, views
from exams.running import api as rest
from exams.running.releasing import RELEASES


class _Released(StringConverter):
    regex = "|".join(RELEASES)


register_converter(_Released, "released")

_EXAM = "exams/<int:assignment_id>/"
_SEAT = f"{_EXAM}hall/<int:student_id>/"
_RELEASE = f"{_EXAM}release/<released:what>/"

pages = [
    path(_EXAM, views.exam_page, name="exam"),
    path(f"{_EXAM}hall/", views.hall_part, name="exam-hall"),
    path(f"{_EXAM}scores/", views.scores_page, name="exam-scores"),
    path(f"{_EXAM}time/", acting.time_for_all, name="exam-time"),
    path(_SEAT, acting.seat_page, name="exam-seat"),
    path(_RELEASE, acting.release, name="exam-release"),
]
api = [
    path(route, view.as_view(), name=f"api-exam-{name}")
    for route, view, name in (
        (f"{_EXAM}hall/", rest.Hall, "hall"),
        (f"{_EXAM}time/", rest.TimeForAll, "time"),
        (f"{_SEAT}time/", rest.TimeForOne, "seat-time"),
        (f"{_SEAT}reopen/", rest.Reopening, "reopen"),
        (f"{_EXAM}record/", rest.Acts, "record"),
        (f"{_EXAM}release/", rest.Standing, "standing"),
        (_RELEASE, rest.Release, "release"),
    )
]
