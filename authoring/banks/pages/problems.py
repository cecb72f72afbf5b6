"""A problem's page and its history, and what is done from them."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from authoring import access
from authoring.banks import browsing, changes, history
from authoring.banks.diffs import abridged, diff
from authoring.banks.pages.forms import CopyForm, NewProblemForm
from authoring.banks.pages.shared import whole_number, zone_of
from authoring.banks.previews import as_html, preview
from authoring.drafts import LONGEST_NOTE, draft_of, holder_of, publish_draft
from courses.errors import Refused
from courses.requests import faults_on, refusal_told
from courses.views import form_page
from problems.models import Problem


@form_page
def new_problem(request: HttpRequest) -> HttpResponse:
    user = access.author(signed_in(request))
    form = NewProblemForm(user, request.POST or None, request.GET.get("bank"))
    if form.is_valid():
        with faults_on(form, "chapter"):
            problem = changes.new_problem(user=user, **form.cleaned_data)
            return redirect("edit-problem", problem.pk)
    chapters = browsing.chapters_in(access.problems_to_read(user))
    return render(request, "authoring/new_problem.html", {"form": form, "chapters": chapters})


@require_safe
def problem_page(request: HttpRequest, problem_id: int) -> HttpResponse:
    problem = access.problem_to_read(signed_in(request), problem_id)
    return _problem_page(request, problem, request.GET.get("show", ""))


def _problem_page(request: HttpRequest, problem: Problem, which: str, **more: str) -> HttpResponse:
    text, seed = history.text_of(problem, which), whole_number(request.GET.get("variant"), 1)
    context: dict[str, Any] = _about(request, problem) | more
    context |= {
        "text": text,
        "seed": seed,
        "copying": CopyForm(signed_in(request), which=text.which),
        "holder": holder_of(context["draft"].key, problem),
        "longest_note": LONGEST_NOTE,
    }
    try:
        context["preview"], context["varies"] = preview(as_html, text, seed)
    except Refused as refusal:
        context["no_preview"] = str(refusal)
    return render(request, "authoring/problem.html", context)


def _about(request: HttpRequest, problem: Problem) -> dict[str, Any]:
    user = signed_in(request)
    return {
        "problem": problem,
        "listing": browsing.listing_of(problem),
        "draft": draft_of(problem),
        "may_edit": access.may_edit(user, problem.bank),
        "zone": zone_of(user),
    }


@require_safe
def problem_history(request: HttpRequest, problem_id: int) -> HttpResponse:
    problem = access.problem_to_read(signed_in(request), problem_id)
    context = _about(request, problem)
    versions = list(problem.versions.defer("source").order_by("-number"))
    texts = [str(version.number) for version in versions]
    if context["listing"].has_changes or context["listing"].state == "draft":
        texts.insert(0, history.DRAFT)
    new = history.text_of(problem, request.GET.get("to") or texts[0])
    old = history.text_of(problem, request.GET.get("from") or texts[:2][-1])
    context |= {"versions": versions, "texts": texts, "old": old, "new": new}
    context["lines"] = diff(abridged(old.source), abridged(new.source))
    return render(request, "authoring/history.html", context)


@require_POST
def publish(request: HttpRequest, problem_id: int) -> HttpResponse:
    user, note = signed_in(request), request.POST.get("note", "").strip()
    problem = access.problem_to_edit(user, problem_id)
    with refusal_told(request):
        version = publish_draft(problem, user, revision=_revision(request), note=note)
        messages.success(request, f"Version {version.number} is published.")
        return redirect(problem)
    return _problem_page(
        request, access.problem_to_edit(user, problem_id), history.DRAFT, note=note
    )


@require_POST
def copy(request: HttpRequest, problem_id: int) -> HttpResponse:
    user = signed_in(request)
    original, form = access.problem_to_read(user, problem_id), CopyForm(user, request.POST)
    if not form.is_valid():
        messages.error(request, "Nothing was copied: that is not a bank that you can change.")
        return redirect(original)
    with refusal_told(request):
        made = changes.copy_problem(original, user=user, **form.cleaned_data)
        messages.success(request, f"This is your copy, {made.key}, in “{made.bank}”.")
        return redirect("edit-problem", made.pk)
    return redirect(original)


@require_POST
def withdraw(request: HttpRequest, problem_id: int, *, is_withdrawn: bool) -> HttpResponse:
    problem = access.problem_to_edit(signed_in(request), problem_id)
    with refusal_told(request):
        changes.set_withdrawn(problem, is_withdrawn=is_withdrawn)
        messages.success(request, "It is withdrawn." if is_withdrawn else "It is on offer again.")
    return redirect(problem)


@require_POST
def delete(request: HttpRequest, problem_id: int) -> HttpResponse:
    problem = access.problem_to_edit(signed_in(request), problem_id)
    with refusal_told(request):
        changes.delete_problem(problem, revision=_revision(request))
        messages.success(request, "The draft is deleted.")
        return redirect(problem.bank)
    return redirect(problem)


@require_POST
def restore_version(request: HttpRequest, problem_id: int, number: int) -> HttpResponse:
    user = signed_in(request)
    problem = access.problem_to_edit(user, problem_id)
    with refusal_told(request):
        history.restore_version(problem, user, number, revision=_revision(request))
        messages.success(request, f"The draft now has the text of version {number}.")
        return redirect(f"{problem.get_absolute_url()}?show={history.DRAFT}")
    return redirect("problem-history", problem.pk)


def _revision(request: HttpRequest) -> int:
    return whole_number(request.POST.get("revision"))
