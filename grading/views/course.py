"""The pages that list work and scores."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from courses import access
from courses.assignments.choosing import outdated_items
from courses.assignments.schedule import schedule_for
from courses.errors import Refused
from courses.models import Assignment, Membership
from courses.requests import refusal_told
from courses.views import form_page
from grading import practice, problem_sets, progress
from grading.gradebook import rows
from grading.lockout import lockout_of
from grading.retries import suits_retries

_RECENT_PRACTICE = 5


@require_safe
def course_page(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id)
    # What can still be worked on comes first, so that a term's closed work does not bury it.
    listed = sorted(
        progress.progress_in_course(member), key=lambda row: row.schedule.state == "closed"
    )
    context = {"member": member, "rows": listed, "lockout": lockout_of(member)}
    return render(request, "grading/course.html", context)


@require_safe
def assignment_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = access.assignment_for(signed_in(request), assignment_id)
    if assignment.is_exam:
        return redirect(assignment)
    if member.is_staff:
        return _staff_page(request, member, assignment)
    try:
        found = progress.progress_in_assignment(member, assignment)
    except Refused as refusal:
        messages.error(request, f"{refusal} Please tell your instructor.")
        found = progress.AssignmentProgress(schedule_for(assignment, member.user_id))
    context = {
        "member": member,
        "assignment": assignment,
        "progress": found,
        "problem_set": found.problem_set,
        "problems": [(one, reverse("attempt", args=[one.attempt_id])) for one in found.problems],
    }
    return render(request, "grading/assignment.html", context)


def _staff_page(request: HttpRequest, member: Membership, assignment: Assignment) -> HttpResponse:
    items = assignment.items.all()
    context = {
        # Read before the rows. If the job ends between the two, the page then loads itself again.
        "drawing": assignment.drawing,
        "member": member,
        "assignment": assignment,
        "schedule": schedule_for(assignment, None),
        "rows": rows.scores_by_problem(assignment) if assignment.published_at else [],
        "without_retry": [
            item for item in items if assignment.retries and not suits_retries(item.definition)
        ],
        "outdated": [] if assignment.published_at else outdated_items(member.user, assignment),
    }
    return render(request, "grading/assignment_for_staff.html", context)


@require_POST
def publish_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    _, assignment = access.assignment_for(signed_in(request), assignment_id, access.INSTRUCTORS)
    with refusal_told(request):
        problem_sets.publish(assignment)
    return redirect(assignment)


@form_page
def practice_page(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id)
    if request.method == "POST":
        with refusal_told(request):
            return redirect(practice.start_practice(member, request.POST.get("problem", "")))
    context = {
        "member": member,
        "versions": practice.practice_versions(member.course),
        "recent": practice.practice_so_far(member)[:_RECENT_PRACTICE],
    }
    return render(request, "grading/practice.html", context)
