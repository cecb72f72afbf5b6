from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.models import User
from accounts.requests import signed_in
from courses import access
from courses.assignments import extensions, saving
from courses.assignments.forms import AssignmentForm, ExamForm, ExtensionForm
from courses.assignments.parts_form import PartsForm
from courses.assignments.schedule import dates_under, schedule_for
from courses.models import Assignment, Kind, Membership, Section
from courses.requests import faults_on, refusal_told
from courses.views import form_page

_PUBLISHED_MEANWHILE = (
    "It was published after you opened the form, so its problems and the other settings that "
    "publishing fixes were not changed. The rest is saved."
)


@form_page
def new_assignment(
    request: HttpRequest, course_id: int, kind: Kind = Kind.HOMEWORK
) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    return _assignment_form(request, member, Assignment(course=member.course, kind=kind))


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
        shape, page = (ExamForm, "exam") if assignment.is_exam else (AssignmentForm, "assignment")
        form = shape(request.POST or None, instance=assignment)
        is_draft = not assignment.published_at
        parts = PartsForm(request.POST or None, member.user, assignment) if is_draft else None
        if form.is_valid() and (parts is None or parts.is_valid()):
            with faults_on(form):
                if parts is None:
                    confirm = form.cleaned_data.get("confirm", False)
                    saving.save_published(assignment, member.user, confirm=confirm)
                    if "problems" in request.POST:
                        messages.error(request, _PUBLISHED_MEANWHILE)
                else:
                    saving.save_draft(assignment, parts.cleaned_data["parts"])
                return redirect(assignment)
        context = {"member": member, "form": form, "parts": parts}
        return render(request, f"courses/{page}_form.html", context)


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
            with faults_on(form):
                extensions.grant(assignment, **form.cleaned_data, by=member.user)
                _tell_granted(request, assignment, form.cleaned_data["whom"])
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


def _tell_granted(request: HttpRequest, assignment: Assignment, whom: User | Section) -> None:
    messages.success(request, f"The {_term(assignment)} for {whom} is saved.")
    if isinstance(whom, User) and assignment.kind == Kind.ONLINE_EXAM:
        sitting = assignment.sittings.filter(student=whom).first()
        if sitting and sitting.is_finished:
            told = f"{whom} has already sat the exam. To let them back in, reopen their attempt."
            messages.error(request, told)


def _term(assignment: Assignment) -> str:
    return "make-up" if assignment.is_exam else "extension"


@require_POST
def withdraw_extension(request: HttpRequest, assignment_id: int, extension_id: int) -> HttpResponse:
    member, assignment = access.assignment_for(
        signed_in(request), assignment_id, access.INSTRUCTORS
    )
    extension = get_object_or_404(assignment.extensions, pk=extension_id)
    with refusal_told(request):
        extensions.withdraw(extension, member.user)
        whom = extension.student or extension.section
        messages.success(request, f"The {_term(assignment)} for {whom} is withdrawn.")
    return redirect("extensions", assignment.pk)
