"""The pages on which staff set a course up."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import form_page as form_page
from accounts.requests import signed_in
from courses import access
from courses.forms import CourseForm
from courses.people import members
from problems.display import given_rows, solution_steps
from problems.figures import shown_figures
from problems.rendering import Prose, Variant
from solver.notation import Notation
from solver.variants import draw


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
        members.found_course(form.instance, user)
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
