"""The pages on which staff set a course up."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import form_page as form_page
from accounts.requests import signed_in
from courses import access
from courses.copying import copy_course, first_opening
from courses.forms import CopyForm, CourseForm
from courses.people import members
from courses.requests import faults_on, instructor_of
from problems.display import explanation_of, given_rows, solution_steps
from problems.figures import shown_figures
from problems.rendering import Prose, Variant
from solver.errors import SolverError
from solver.notation import Notation
from solver.variants import draw


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    context = {
        "memberships": access.listed_memberships(user),
        "may_create": access.may_create_courses(user),
    }
    return render(request, "courses/home.html", context)


@form_page
def new_course(request: HttpRequest) -> HttpResponse:
    user = members.founder(signed_in(request))
    form = CourseForm(request.POST or None)
    if form.is_valid():
        members.found_course(form.instance, user)
        return redirect(form.instance)
    return render(request, "courses/new_course.html", {"form": form})


@form_page
def course_settings(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    form = CourseForm(request.POST or None, instance=member.course)
    if form.is_valid():
        form.save()
        messages.success(request, "The settings are saved.")
        return redirect(member.course)
    member.refresh_from_db()  # The form has put its refused values on the course.
    return render(request, "courses/settings.html", {"member": member, "form": form})


@form_page
def copy_to_new_term(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    first = first_opening(member.course)
    next_year = first and first + timedelta(weeks=52)
    form = CopyForm(
        request.POST or None, initial={"title": member.course.title, "starts_on": next_year}
    )
    if first is None:
        del form.fields["starts_on"]
    if form.is_valid():
        with faults_on(form):
            copy = copy_course(member.course, member.user, **form.cleaned_data)
            told = "This is the copy. Its assignments are drafts: check their dates, and publish."
            messages.success(request, told)
            return redirect(copy)
    return render(request, "courses/copy.html", {"member": member, "form": form, "first": first})


@require_safe
def preview_problem(
    request: HttpRequest, course_id: int, version_id: int, seed: int
) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    version = get_object_or_404(access.versions_for(member), pk=version_id)
    problem = version.definition
    try:
        givens = draw(problem, seed)
    except SolverError as error:
        messages.error(request, f"“{version}” could not be drawn. {error}")
        return redirect(member.course)
    variant = Variant(problem, givens, Notation(member.course.decimal_comma), seed)
    context = {
        "member": member,
        "version": version,
        "seed": seed,
        "statement": Prose(problem.statement, variant),
        "figures": shown_figures(variant),
        "givens": given_rows(variant),
        "solution": solution_steps(variant),
        "explanation": explanation_of(variant),
    }
    return render(request, "courses/preview.html", context)
