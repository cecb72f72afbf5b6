"""The problem page. It is a plain form; its script only saves the round trips."""

from collections.abc import Mapping

from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.requests import signed_in
from courses.errors import Refused
from courses.models import Membership
from courses.views import form_page
from grading import access, answering
from grading.models import Attempt
from grading.sheet import sheet_for

_EVERY_STEP = "*"


class CheckForm(forms.Form):
    check = forms.CharField(required=False)
    """A step's name, or every step. Without it, the boxes are only saved."""
    after = forms.IntegerField(required=False)
    typed_at = forms.DateTimeField(required=False)


@form_page
def attempt_page(request: HttpRequest, attempt_id: int) -> HttpResponse:
    if request.method != "POST":
        return _page(request, *access.attempt_to_read(signed_in(request), attempt_id))
    member, attempt = access.attempt_to_work_on(signed_in(request), attempt_id)
    form = CheckForm(request.POST)
    if not form.is_valid():
        raise BadRequest
    boxes = {
        name: request.POST.get(f"answer-{name}", "")
        for name in attempt.variant.problem.asked
        if f"answer-{name}" in request.POST
    }
    wanted, after, typed_at = (form.cleaned_data[key] for key in ("check", "after", "typed_at"))
    checked = {name: text for name, text in boxes.items() if wanted in (name, _EVERY_STEP)}
    try:
        answering.check(attempt, checked, after=after, typed_at=typed_at)
        answering.save_drafts(attempt, {n: boxes[n] for n in boxes.keys() - checked}, typed_at)
    except Refused as refusal:
        _, attempt = access.attempt_to_read(member.user, attempt_id)
        return _page(request, member, attempt, refusal, boxes)
    place = f"#step-{wanted}" if wanted in boxes else ""
    return redirect(attempt.get_absolute_url() + place)


@require_POST
def open_solution(request: HttpRequest, attempt_id: int) -> HttpResponse:
    _, attempt = access.attempt_to_work_on(signed_in(request), attempt_id)
    try:
        answering.open_solution(attempt)
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(f"{attempt.get_absolute_url()}#solution")


def _page(
    request: HttpRequest,
    member: Membership,
    attempt: Attempt,
    refusal: Refused | None = None,
    unsaved: Mapping[str, str] | None = None,
) -> HttpResponse:
    siblings = attempt.problem_set.attempts if attempt.problem_set else Attempt.objects.none()
    context = {
        "member": member,
        "student": attempt.student,
        "assignment": attempt.assignment,
        "sheet": sheet_for(attempt, member.user, unsaved),
        "refusal": refusal,
        "siblings": siblings.order_by("item__position").values("pk", "version__title"),
        "storage_key": f"drafts/{attempt.pk}/{attempt.created_at.timestamp()}",
        "now": timezone.now(),
    }
    return render(request, "grading/attempt.html", context, status=409 if refusal else 200)
