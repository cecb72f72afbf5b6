"""The pages on which a mark is overridden, or queried."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.requests import signed_in
from courses.errors import Refused
from courses.views import form_page
from grading.gradebook import overriding, queries
from grading.gradebook.forms import MessageForm, OverrideForm
from grading.gradebook.record import step_record
from grading.gradebook.standing import is_outranked, standing_of
from grading.gradebook.targets import target_for_staff, target_to_read


@form_page
def override_page(request: HttpRequest, **place: Any) -> HttpResponse:
    member, target = target_for_staff(signed_in(request), **place)
    form, refusal = OverrideForm(request.POST or None, member.course), None
    if form.is_valid():
        try:
            overriding.override(target, member.user, **form.cleaned_data)
        except Refused as cause:
            refusal = cause
        else:
            done = "withdrawn" if form.cleaned_data["points"] is None else "saved"
            messages.success(request, f"The override is {done}.")
            return redirect(target.record_url)
    mark = standing_of(target)
    context = {
        "member": member,
        "target": target,
        "mark": mark,
        "step": step_record(target, member.user),
        "is_outranked": is_outranked(target),
        "form": form,
        "refusal": refusal,
        "replaces": _seen(request, refusal, "replaces", mark.version),
    }
    return render(request, "gradebook/override.html", context, status=409 if refusal else 200)


@form_page
def query_page(request: HttpRequest, **place: Any) -> HttpResponse:
    member, target = target_to_read(signed_in(request), **place)
    form, refusal = MessageForm(request.POST or None, member.course), None
    if form.is_valid():
        try:
            queries.add_message(member, target, **form.message())
        except Refused as cause:
            refusal = cause
        else:
            if not member.is_staff:
                messages.success(request, "Your query is sent. The reply will appear here.")
                return redirect(target.query_url)
            messages.success(request, f"Your reply to {target.student} is sent.")
            return redirect("marking-queue", member.course_id)
    context: dict[str, Any] = {"member": member, "target": target, "form": form}
    try:
        thread = queries.read_thread(member, target)
    except Refused as cause:
        refusal = cause
    else:
        context |= {
            "thread": thread,
            "step": step_record(target, member.user) if member.is_staff else None,
            "is_outranked": member.is_staff and is_outranked(target),
            "replaces": _seen(request, refusal, "replaces", thread.mark.version),
            "after": _seen(request, refusal, "after", thread.last_message),
        }
    context["refusal"] = refusal
    return render(request, "gradebook/query.html", context, status=409 if refusal else 200)


def _seen(request: HttpRequest, refusal: Refused | None, name: str, latest: object) -> object:
    """A form that comes back for a slip of its own has not been told of a colleague's change."""
    is_told = refusal is not None and refusal.code == "out_of_date"
    return latest if is_told else request.POST.get(name, latest)
