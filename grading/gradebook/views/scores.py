"""The pages that only read: the gradebook, a student's record and the audit trail."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses import access
from courses.assignments.schedule import schedule_for
from grading.gradebook import audit, grid, rows
from grading.gradebook.filters import Filter
from grading.gradebook.record import record_of
from grading.gradebook.targets import target_for_staff
from grading.insights.simulated import simulation_of

_CHANGES_A_PAGE = 50


def staff_filter(request: HttpRequest, course_id: int) -> Filter:
    return Filter(access.membership_in(signed_in(request), course_id, access.STAFF), request.GET)


@require_safe
def gradebook_page(request: HttpRequest, course_id: int) -> HttpResponse:
    narrowed = staff_filter(request, course_id)
    course, assignments = narrowed.member.course, list(narrowed.assignments())
    found = rows.scores_by_assignment(course, assignments, narrowed.members())
    context = {
        "member": narrowed.member,
        "filter": narrowed,
        "assignments": assignments,
        "out_of": sum(assignment.out_of for assignment in assignments),
        "rows": found,
        "rows_html": grid.rows_html(found, assignments, course),
        "means": grid.means_of(found),
        "simulation": simulation_of(course),
    }
    return render(request, "gradebook/gradebook.html", context)


@require_safe
def student_record(request: HttpRequest, assignment_id: int, student_id: int) -> HttpResponse:
    member, whole = target_for_staff(
        signed_in(request), assignment_id=assignment_id, student_id=student_id
    )
    classmates = list(rows.class_of(member.course).values_list("user", flat=True))
    place = classmates.index(student_id)
    assignments = list(access.assignments_for(member).exclude(published_at=None))
    enrolled = rows.class_of(member.course).filter(user=whole.student)
    (row,) = rows.scores_by_assignment(member.course, assignments, enrolled)
    context = {
        "member": member,
        "record": record_of(whole, member.user),
        "enrolment": row.member,
        "others": list(zip(assignments, row.cells, strict=True)),
        "schedule": schedule_for(whole.assignment, student_id),
        "previous": classmates[place - 1] if place else None,
        "next": next(iter(classmates[place + 1 :]), None),
    }
    return render(request, "gradebook/record.html", context)


@require_safe
def audit_trail(request: HttpRequest, course_id: int) -> HttpResponse:
    narrowed = staff_filter(request, course_id)
    keys = audit.trail_of(**narrowed.sets_on_record())
    page = Paginator(keys, _CHANGES_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "member": narrowed.member,
        "filter": narrowed,
        "page": page,
        "changes": audit.changes_at(page),
        "students": set(rows.class_of(narrowed.member.course).values_list("user", flat=True)),
    }
    return render(request, "gradebook/audit.html", context)
