import json

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from authoring.access import problem_to_edit
from authoring.drafts import LONGEST_NOTE, draft_of
from authoring.editor.api import whole_draft
from authoring.editor.vocabulary import USUAL_UNITS, vocabulary
from courses.access import INSTRUCTORS, membership_in
from courses.assignments.forms import AssignmentForm
from courses.assignments.saving import save_draft
from courses.models import Assignment, Role
from problems.catalogue import versions_open_to


@require_safe
@ensure_csrf_cookie
def edit_problem(request: HttpRequest, problem_id: int) -> HttpResponse:
    user = signed_in(request)
    problem = problem_to_edit(user, problem_id)
    context = {
        "problem": problem,
        "title": draft_of(problem).title,
        "draft": json.dumps(whole_draft(problem)),
        "vocabulary": vocabulary(),
        "units": {kind: units.split() for kind, units in USUAL_UNITS.items()},
        "longest_note": LONGEST_NOTE,
        "teaching": user.memberships.filter(role=Role.INSTRUCTOR)
        .select_related("course")
        .order_by("-course_id"),
    }
    return render(request, "authoring/editor/page.html", context)


@require_POST
def set_as_homework(request: HttpRequest, problem_id: int, course_id: int) -> HttpResponse:
    """Drafts an assignment of this one problem, with a new one's dates, and opens its form."""
    user = signed_in(request)
    course = membership_in(user, course_id, INSTRUCTORS).course
    version = get_object_or_404(versions_open_to(user), problem=problem_to_edit(user, problem_id))
    with timezone.override(course.zone):
        usual = AssignmentForm().initial
    dates = {name: usual[name] for name in ("opens_at", "due_at")}
    assignment = Assignment(course=course, title=version.title, **dates)
    save_draft(assignment, [version])
    return redirect("edit-assignment", assignment.pk)
