from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses import access
from grading.gradebook import rows


@require_safe
def gradebook_page(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    assignments = list(access.assignments_for(member).exclude(published_at=None))
    context = {
        "member": member,
        "assignments": assignments,
        "out_of": sum(assignment.out_of for assignment in assignments),
        "rows": rows.scores_by_assignment(member.course, assignments),
    }
    return render(request, "gradebook/gradebook.html", context)
