from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for, membership_in
from courses.models import Membership
from grading.insights.analysis import report_on
from grading.insights.cohort import Cohort
from grading.insights.overview import overview_of
from grading.insights.progress import progress_of
from grading.insights.simulated import simulation_of


@require_safe
def overview_page(request: HttpRequest, course_id: int) -> HttpResponse:
    member = membership_in(signed_in(request), course_id, STAFF)
    cohort = Cohort.chosen(member.course, request.GET.get("section", ""))
    return _page(request, "overview", member, cohort=cohort, overview=overview_of(cohort))


@require_safe
def assignment_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
    cohort = Cohort.chosen(member.course, request.GET.get("section", ""))
    return _page(request, "assignment", member, cohort=cohort, report=report_on(assignment, cohort))


@require_safe
def progress_page(request: HttpRequest, course_id: int) -> HttpResponse:
    member = membership_in(signed_in(request), course_id)
    return _page(request, "progress", member, progress=progress_of(member))


def _page(request: HttpRequest, name: str, member: Membership, **shown: object) -> HttpResponse:
    context = {"member": member, "simulation": simulation_of(member.course), **shown}
    return render(request, f"insights/{name}.html", context)
