from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.assignments.schedule import schedule_for
from exams.access import exam_for


@require_safe
def exam_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_for(signed_in(request), assignment_id)
    if not member.is_staff:
        # Until exams.online.views.student_page(request, member, exam) takes its place.
        return render(request, "base.html", {"member": member})
    context = {"member": member, "assignment": exam, "schedule": schedule_for(exam, None)}
    return render(request, "grading/assignment_for_staff.html", context)
