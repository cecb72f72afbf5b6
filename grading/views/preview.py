"""A student's pages, shown to staff with every control switched off."""

from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for
from courses.errors import Refused
from courses.models import Assignment
from grading import preview
from grading.views.attempt import attempt_context, pager_of


class PreviewForm(forms.Form):
    student = forms.IntegerField(required=False)
    seed = forms.IntegerField(required=False, min_value=0)


@require_safe
def preview_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
    form = PreviewForm(request.GET)
    if not form.is_valid():
        raise BadRequest
    student, seed = form.cleaned_data["student"], form.cleaned_data["seed"] or 1
    try:
        previewed, progress = preview.previewed_progress(member, assignment, student, seed)
    except Refused as refusal:
        return _not_drawn(request, assignment, refusal)
    links = [
        reverse("preview-attempt", args=[problem.attempt_id])
        if previewed.pk
        else reverse("preview-sample", args=[assignment.pk, seed, problem.number])
        for problem in progress.problems
    ]
    context = {
        "member": member,
        "previewed": previewed,
        "assignment": assignment,
        "progress": progress,
        "problem_set": progress.problem_set,
        "problems": zip(progress.problems, links, strict=True),
        "other_sample": f"?seed={seed + 1}",
    }
    return render(request, "grading/assignment.html", context)


@require_safe
def preview_attempt(request: HttpRequest, attempt_id: int) -> HttpResponse:
    member, previewed, attempt = preview.attempt_to_preview(signed_in(request), attempt_id)
    context = attempt_context(member, attempt, attempt.student, route="preview-attempt")
    back = reverse("preview-assignment", args=[context["assignment"].pk])
    context |= {"previewed": previewed, "back": f"{back}?student={attempt.student_id}"}
    return render(request, "grading/attempt.html", context)


@require_safe
def preview_sample(
    request: HttpRequest, assignment_id: int, seed: int, number: int
) -> HttpResponse:
    member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
    try:
        attempts = preview.sample_set(member, assignment, seed)
    except Refused as refusal:
        return _not_drawn(request, assignment, refusal)
    attempt = preview.numbered(attempts, number)
    links = [
        reverse("preview-sample", args=[assignment.pk, seed, place + 1])
        for place in range(len(attempts))
    ]
    context = attempt_context(member, attempt, member.user) | {
        "previewed": preview.sample_student(member),
        "back": f"{reverse('preview-assignment', args=[assignment.pk])}?seed={seed}",
        "pager": pager_of(attempt, attempts, links),
        "book_url": reverse("preview-book", args=[member.course_id, attempt.version_id]),
        "other_sample": reverse("preview-sample", args=[assignment.pk, seed + 1, number]),
        "solved": reverse("preview-problem", args=[member.course_id, attempt.version_id, seed]),
    }
    return render(request, "grading/attempt.html", context)


def _not_drawn(request: HttpRequest, assignment: Assignment, refusal: Refused) -> HttpResponse:
    messages.error(request, f"{refusal} {refusal.__cause__}")
    return redirect(assignment)
