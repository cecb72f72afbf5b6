"""Choose a change, preview it, apply it, and read what it did."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import form_page, signed_in
from courses.access import INSTRUCTORS, assignment_for
from courses.errors import Refused
from courses.models import AssignmentItem, Membership
from courses.requests import faults_on
from grading.gradebook.overriding import MOST_TEXT
from grading.models import RegradeResult
from grading.regrades import access, applying, reports
from grading.regrades.forms import ChangeForm
from grading.regrades.keys import changes_by, steps_of
from problems.catalogue import banks_open_to

_ROWS_A_PAGE = 50


@require_safe
def regrades_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, assignment = assignment_for(signed_in(request), assignment_id, INSTRUCTORS)
    context = {
        "member": member,
        "assignment": assignment,
        "items": [(item, steps_of(item)) for item in access.items_of(assignment)],
        "history": [(one, changes_by(one)) for one in access.regrades_of(assignment)],
    }
    return render(request, "regrades/regrades.html", context)


@require_safe
def choose(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    member, item = access.item_to_regrade(signed_in(request), assignment_id, position)
    return _form_page(request, member, item, ChangeForm(request.GET or None, item, member.user))


@form_page
def preview_page(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    """The change is in the address, so that the preview can be paged and posted back."""
    member, item = access.item_to_regrade(signed_in(request), assignment_id, position)
    form, refusal = ChangeForm(request.GET, item, member.user), None
    reason, previewed = request.POST.get("reason", ""), request.POST.get("previewed", "")
    if not form.is_valid():
        if request.method == "POST" and form.data.get("version") == str(item.version_id):
            return _nothing_to_do(request, item)  # Sent twice.
        return _form_page(request, member, item, form)
    if request.method == "POST":
        try:
            made = applying.apply(item, form.change(), member.user, reason, previewed)
        except Refused as cause:
            refusal = cause
        else:
            return redirect(made) if made else _nothing_to_do(request, item)
    with faults_on(form):
        seen = applying.preview(item, form.change(), is_paging="page" in request.GET)
        context = {
            "member": member,
            "item": item,
            "preview": seen,
            "change": form.change(),
            "refusal": refusal,
            "reason": reason,
            "most_text": MOST_TEXT,
            **_report(request, seen.results),
        }
        return render(request, "regrades/preview.html", context, status=409 if refusal else 200)
    return _form_page(request, member, item, form)


@form_page
def regrade_page(request: HttpRequest, regrade_id: int) -> HttpResponse:
    member, regrade = access.regrade_for(signed_in(request), regrade_id)
    if request.method == "POST":
        applying.resume(regrade.item)
        return redirect(regrade)
    context = {
        "member": member,
        "regrade": regrade,
        "item": regrade.item,
        "changes": changes_by(regrade),
        **_report(request, list(regrade.results.all())),
    }
    return render(request, "regrades/regrade.html", context)


def _nothing_to_do(request: HttpRequest, item: AssignmentItem) -> HttpResponse:
    messages.info(request, "Nothing was changed: the problem is already marked that way.")
    return redirect("regrades", item.assignment_id)


def _form_page(
    request: HttpRequest, member: Membership, item: AssignmentItem, form: ChangeForm
) -> HttpResponse:
    problem = item.version.problem
    context = {
        "member": member,
        "item": item,
        "form": form,
        "is_bank_open": banks_open_to(member.user).filter(pk=problem.bank_id).exists(),
    }
    return render(request, "regrades/choose.html", context, status=409 if form.errors else 200)


def _report(request: HttpRequest, results: Sequence[RegradeResult]) -> dict[str, Any]:
    page = Paginator(reports.losses_first(results), _ROWS_A_PAGE).get_page(request.GET.get("page"))
    return {"summary": reports.summary_of(results), "page": page, "rows": reports.rows_of(page)}
