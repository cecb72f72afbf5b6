"""The pages on which staff set a course up."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.requests import signed_in
from courses import access, assignments, people
from courses.errors import Refused
from courses.forms import AssignmentForm, CourseForm, PersonForm
from courses.models import Assignment, Membership
from problems.catalogue import offered_versions
from problems.display import given_rows, solution_steps
from problems.figures import shown_figures
from problems.rendering import Prose, Variant
from solver.notation import Notation
from solver.variants import draw

form_page = require_http_methods(["GET", "HEAD", "POST"])


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    context = {
        "memberships": access.memberships_of(user),
        "may_create": access.may_create_courses(user),
    }
    return render(request, "courses/home.html", context)


@form_page
def new_course(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if not access.may_create_courses(user):
        raise PermissionDenied("Only instructors and administrators can start a course.")
    form = CourseForm(request.POST or None)
    if form.is_valid():
        people.found_course(form.instance, user)
        return redirect(form.instance)
    return render(request, "courses/new_course.html", {"form": form})


@form_page
def course_settings(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    form = CourseForm(request.POST or None, instance=member.course)
    if form.is_valid():
        form.save()
        messages.success(request, "The settings are saved.")
        return redirect(member.course)
    member.refresh_from_db()  # The form has put its refused values on the course.
    return render(request, "courses/settings.html", {"member": member, "form": form})


@form_page
def course_people(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    form, added, password = PersonForm(request.POST or None), None, None
    if form.is_valid():
        try:
            added, password = people.enrol(member.course, **form.cleaned_data)
            form = PersonForm()
        except Refused as refusal:
            form.add_error(None, str(refusal))
    everyone = member.course.memberships.select_related("user")
    # No redirect: the password would have to wait for the next page in a cookie.
    context = {
        "member": member,
        "form": form,
        "added": added,
        "password": password,
        "people": sorted(everyone, key=lambda one: (not one.is_staff, str(one.user).casefold())),
    }
    return render(request, "courses/people.html", context)


@require_POST
def remove_person(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    leaver = get_object_or_404(member.course.memberships, pk=membership_id)
    try:
        people.remove(leaver, by=member)
        told = f"{leaver.user} is removed. Add “{leaver.user.username}” again to restore them."
        messages.success(request, told)
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("people", course_id)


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
                    assignments.save_published(assignment)
                else:
                    assignments.save_draft(assignment, form.cleaned_data["problems"])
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
        assignments.delete_draft(assignment)
        messages.success(request, f"“{assignment}” is deleted.")
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(member.course)


@require_safe
def preview_problem(
    request: HttpRequest, course_id: int, version_id: int, seed: int
) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    version = get_object_or_404(access.versions_for(member), pk=version_id)
    problem = version.definition
    variant = Variant(problem, draw(problem, seed), Notation(member.course.decimal_comma), seed)
    context = {
        "member": member,
        "version": version,
        "seed": seed,
        "statement": Prose(problem.statement, variant),
        "figures": shown_figures(variant),
        "givens": given_rows(variant),
        "solution": solution_steps(variant),
    }
    return render(request, "courses/preview.html", context)
