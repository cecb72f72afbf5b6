from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.requests import signed_in
from courses import access
from courses.assignments import extensions, saving
from courses.assignments.forms import AssignmentForm, ExtensionForm
from courses.assignments.parts_form import PartsForm
from courses.assignments.schedule import dates_under, schedule_for
from courses.errors import Refused
from courses.models import Assignment, Membership
from courses.requests import refusal_told
from courses.views import form_page

_PUBLISHED_MEANWHILE = (
    "It was published after you opened the form, so its problems and the other settings that "
    "publishing fixes were not changed. The rest is saved."
)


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
        is_draft = not assignment.published_at
        parts = PartsForm(request.POST or None, member.user, assignment) if is_draft else None
        if form.is_valid() and (parts is None or parts.is_valid()):
            try:
                if parts is None:
                    saving.save_published(assignment)
                    if "problems" in request.POST:
                        messages.error(request, _PUBLISHED_MEANWHILE)
                else:
                    saving.save_draft(assignment, parts.cleaned_data["parts"])
                return redirect(assignment)
            except Refused as refusal:
                form.add_error(None, str(refusal))
        context = {"member": member, "form": form, "parts": parts}
        return render(request, "courses/assignment_form.html", context)


@require_POST
def delete_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = access.assignment_for(
        signed_in(request), assignment_id, access.INSTRUCTORS
    )
    with refusal_told(request):
        saving.delete_draft(assignment)
        messages.success(request, f"“{assignment}” is deleted.")
    return redirect(member.course)


@form_page
def extensions_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    roles = access.INSTRUCTORS if request.method == "POST" else access.STAFF
    member, assignment = access.assignment_for(signed_in(request), assignment_id, roles)
    with timezone.override(member.course.zone):
        form = ExtensionForm(request.POST or None, assignment)
        if form.is_valid():
            extensions.grant(assignment, **form.cleaned_data, by=member.user)
            messages.success(request, f"The extension for {form.cleaned_data['whom']} is saved.")
            return redirect("extensions", assignment.pk)
        granted = extensions.extensions_of(assignment)
        context = {
            "member": member,
            "assignment": assignment,
            "schedule": schedule_for(assignment, None),
            "rows": [(one, *dates_under(assignment, one)) for one in granted],
            "form": form,
        }
        return render(request, "courses/extensions.html", context)


@require_POST
def withdraw_extension(request: HttpRequest, assignment_id: int, extension_id: int) -> HttpResponse:
    _, assignment = access.assignment_for(signed_in(request), assignment_id, access.INSTRUCTORS)
    extension = get_object_or_404(assignment.extensions, pk=extension_id)
    extensions.withdraw(extension)
    whom = extension.student or extension.section
    messages.success(request, f"The extension for {whom} is withdrawn.")
    return redirect("extensions", assignment.pk)
