"""The staff's pages for watching an exam."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.access import STAFF
from courses.assignments.choosing import outdated_items
from courses.assignments.schedule import schedule_for
from courses.models import Assignment, Kind, Membership
from exams.access import exam_for
from exams.online.views import student_page
from exams.running import hall
from exams.running.forms import HallFilter, MinutesForm
from exams.running.releasing import unmarked_answers
from grading.gradebook.rows import scores_by_problem

_SEATS_A_PAGE = 50


@require_safe
def exam_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_for(signed_in(request), assignment_id)
    if not member.is_staff:
        return student_page(request, member, exam)
    context = {"member": member, "assignment": exam, "schedule": schedule_for(exam, None)}
    if exam.published_at:
        context |= _hall(request, member, exam) | {
            "form": MinutesForm(),
            "unmarked": unmarked_answers(exam),
            "acts": exam.acts.select_related("by"),
        }
    else:
        context["outdated"] = outdated_items(member.user, exam)
    return render(request, "exams/running/exam.html", context)


@require_safe
def hall_part(request: HttpRequest, assignment_id: int) -> HttpResponse:
    """What the exam's page fetches to keep its list of students up to date."""
    member, exam = exam_for(signed_in(request), assignment_id, STAFF, Kind.ONLINE_EXAM)
    context = {"member": member, "assignment": exam, **_hall(request, member, exam)}
    return render(request, "exams/running/hall.html", context)


def _hall(request: HttpRequest, member: Membership, exam: Assignment) -> dict[str, Any]:
    seats = hall.seats_in(exam)
    if exam.is_on_paper:
        return {"size": len(seats), "entered": sum(seat.schedule.has_started for seat in seats)}
    finder = HallFilter(member, request.GET)
    page = Paginator(finder.among(seats), _SEATS_A_PAGE).get_page(request.GET.get("page"))
    hall.count_answers(exam, page)
    late = sum(bool(seat.late) for seat in seats)
    return {"finder": finder, "page": page, "tally": hall.tally(seats).items(), "late": late}


@require_safe
def scores_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_for(signed_in(request), assignment_id, STAFF)
    context = {"member": member, "assignment": exam, "rows": scores_by_problem(exam)}
    return render(request, "exams/running/scores.html", context)
