from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, assignment_for
from courses.requests import refusal_told
from exams.copying.reports import has_scripts, is_outdated, report_on, start_search

_CASES_A_PAGE = 20


@require_http_methods(["GET", "HEAD", "POST"])
def copying_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
    if request.method == "POST":
        with refusal_told(request):
            start_search(assignment)
        return redirect("exam-copying", assignment.pk)
    report = report_on(assignment)
    context: dict[str, object] = {
        "member": member,
        "assignment": assignment,
        "report": report,
        "has_scripts": has_scripts(assignment),
    }
    if report:
        cases = Paginator(report.cases.select_related("student"), _CASES_A_PAGE)
        context |= {
            "page": cases.get_page(request.GET.get("page")),
            "is_outdated": is_outdated(report),
        }
    return render(request, "exams/copying/report.html", context)
