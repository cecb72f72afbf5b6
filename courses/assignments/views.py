from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.requests import signed_in
from courses import access
from courses.assignments import saving
from courses.assignments.forms import AssignmentForm
from courses.errors import Refused
from courses.models import Assignment, Membership
from courses.views import form_page
from problems.catalogue import offered_versions


@form_page
def new_assignment(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    return _assignment_form(request, member, Assignment(course=member.course))


@form_page
def edit_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = access.assignment_for(
        signed_in(request), assignment_id, access.INSTRUCTORS
    )
    return _assignment_form(request, member, assignment)


def _assignment_form(
    request: HttpRequest, member: Membership, assignment: Assignment
) -> HttpResponse:
    with timezone.override(member.course.zone):
        form = AssignmentForm(request.POST or None, instance=assignment)
        if form.is_valid():
            try:
                if assignment.published_at:
                    saving.save_published(assignment)
                else:
                    saving.save_draft(assignment, form.cleaned_data["problems"])
                return redirect(assignment)
            except Refused as refusal:
                form.add_error(None, str(refusal))
        context = {"member": member, "form": form, "versions": offered_versions()}
        return render(request, "courses/assignment_form.html", context)


@require_POST
def delete_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = access.assignment_for(
        signed_in(request), assignment_id, access.INSTRUCTORS
    )
    try:
        saving.delete_draft(assignment)
        messages.success(request, f"“{assignment}” is deleted.")
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(member.course)
