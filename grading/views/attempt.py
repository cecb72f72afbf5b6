"""The problem page. It is a plain form; its script only saves the round trips."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.limits import TooOften, spend
from accounts.middleware import delayed
from accounts.models import User
from accounts.requests import signed_in
from courses.errors import Refused
from courses.forms import MomentField
from courses.models import Membership
from courses.views import form_page
from grading import access, answering, retries, rubrics
from grading.boxes import MOST_SAVED, storable
from grading.drafts import version_of
from grading.marking.questions import MOST_WRITTEN
from grading.models import Attempt
from grading.sheet import sheet_for
from solver.problem import Asked
from solver.questions import Written

_EVERY_STEP = "*"


class CheckForm(forms.Form):
    check = forms.CharField(required=False)
    """A step's name, or every step. Without it, the boxes are only saved."""
    after = forms.IntegerField(required=False)

    def __init__(self, sent: QueryDict, steps: Mapping[str, Asked]) -> None:
        super().__init__(sent)
        self.boxes = {name: _text_in(sent, name) for name in steps if f"answer-{name}" in sent}
        self.fields.update({f"typed-{name}": MomentField(required=False) for name in self.boxes})
        self.edited_from = {name: sent.get(f"version-{name}", "") for name in self.boxes}
        # A form sends every box, and one that was left alone must not undo another tab's work.
        self.edited = {
            name: text
            for name, text in self.boxes.items()
            if version_of(storable(steps[name], text)) != self.edited_from[name]
        }
        self.to_restore = {
            name: version for name in steps if (version := sent.get(f"restore-{name}"))
        }

    def typed_at(self) -> answering.Times:
        """The script says when each text was typed. A plain form cannot."""
        return {name: at for name in self.boxes if (at := self.cleaned_data[f"typed-{name}"])}


def _text_in(sent: QueryDict, name: str) -> str:
    """Ticks become the same JSON that the script would send."""
    if ticked := sent.getlist(f"ticked-{name}"):
        return json.dumps(ticked, ensure_ascii=False, separators=(",", ":"))
    return sent.get(f"answer-{name}", "")


class MarkForm(forms.Form):
    answer = forms.CharField(required=False)
    comment = forms.CharField(required=False)
    replaces = forms.CharField(required=False)

    def __init__(self, sent: QueryDict, step: Written) -> None:
        super().__init__(sent)
        numbers = [(number, number) for number in range(1, len(step.rubric) + 1)]
        self.fields["criteria_met"] = forms.TypedMultipleChoiceField(
            choices=numbers, coerce=int, required=False
        )


@form_page
def attempt_page(request: HttpRequest, attempt_id: int) -> HttpResponse:
    if request.method != "POST":
        return _page(request, *access.attempt_to_read(signed_in(request), attempt_id))
    member, attempt = access.attempt_to_work_on(signed_in(request), attempt_id)
    form = CheckForm(request.POST, attempt.variant.problem.asked)
    if not form.is_valid():
        raise BadRequest
    boxes, typed_at = form.boxes, form.typed_at()
    wanted, after = form.cleaned_data["check"], form.cleaned_data["after"]
    checked = {
        name: text
        for name, text in boxes.items()
        if wanted in (name, _EVERY_STEP) and (text.strip() or name in form.edited)
    }
    try:
        # Saved first, so that the text outlives a check that is refused.
        if form.edited:
            answering.save_drafts(attempt, form.edited, typed_at, form.edited_from)
        if checked:
            spend(answering.CHECKS.on(attempt.student_id))
        answering.check(
            attempt, checked, after=after, typed_at=typed_at, edited_from=form.edited_from
        )
        for name, version in form.to_restore.items():
            answering.restore_earlier_text(attempt, name, version)
    except (Refused, TooOften) as refusal:
        _, attempt = access.attempt_to_read(member.user, attempt_id)
        # The script keeps its own text, and needs to be told of any that is newer.
        return _page(request, member, attempt, refusal, None if typed_at else form.edited)
    wanted = next(iter(form.to_restore), wanted)
    place = f"#step-{wanted}" if wanted in boxes else ""
    return redirect(attempt.get_absolute_url() + place)


@require_POST
def open_solution(request: HttpRequest, attempt_id: int) -> HttpResponse:
    member, attempt = access.attempt_to_work_on(signed_in(request), attempt_id)
    try:
        answering.open_solution(attempt, leave_unchecked="leave_unchecked" in request.POST)
    except Refused as refusal:
        return _page(request, member, attempt, refusal)
    return redirect(f"{attempt.get_absolute_url()}#solution")


@require_POST
def retry(request: HttpRequest, attempt_id: int) -> HttpResponse:
    member, attempt = access.attempt_to_work_on(signed_in(request), attempt_id)
    leave_unchecked = "leave_unchecked" in request.POST
    try:
        return redirect(retries.start_retry(attempt, leave_unchecked=leave_unchecked))
    except Refused as refusal:
        return _page(request, member, attempt, refusal)


@require_POST
def mark_written(request: HttpRequest, attempt_id: int, step: str) -> HttpResponse:
    member, attempt, written = access.step_to_mark(signed_in(request), attempt_id, step)
    form = MarkForm(request.POST, written)
    if not form.is_valid():
        raise BadRequest
    try:
        rubrics.mark_written(attempt, written, member.user, **form.cleaned_data)
    except Refused as refusal:
        _, attempt = access.attempt_to_read(member.user, attempt_id)
        answer = storable(written, form.cleaned_data["answer"])
        draft_mark = {**form.cleaned_data, "step": step, "answer": answer}
        return _page(request, member, attempt, refusal, draft_mark=draft_mark)
    return redirect(f"{attempt.get_absolute_url()}#step-{step}")


def _page(
    request: HttpRequest,
    member: Membership,
    attempt: Attempt,
    refusal: Refused | TooOften | None = None,
    unsaved: Mapping[str, str] | None = None,
    draft_mark: Mapping[str, object] | None = None,
) -> HttpResponse:
    context = attempt_context(member, attempt, member.user, unsaved)
    if context["sheet"].is_exam and context["sheet"].is_open:
        if refusal:
            messages.error(request, str(refusal))
        return redirect(context["assignment"])
    context |= {"refusal": refusal, "draft_mark": draft_mark}
    page = render(request, "grading/attempt.html", context, status=409 if refusal else 200)
    return delayed(page, refusal) if isinstance(refusal, TooOften) else page


def attempt_context(
    member: Membership,
    attempt: Attempt,
    seen_by: User,
    unsaved: Mapping[str, str] | None = None,
    route: str = "attempt",
) -> dict[str, Any]:
    """`route` is the one by which the page links to other attempts."""
    in_set = attempt.problem_set.attempts if attempt.problem_set else Attempt.objects.none()
    latest = in_set.filter(is_replaced=False).select_related("version").defer("version__source")
    siblings = list(latest.order_by("item__position"))
    return {
        "member": member,
        "student": attempt.student,
        "assignment": attempt.assignment,
        "sheet": sheet_for(attempt, seen_by, unsaved),
        "route": route,
        "pager": pager_of(attempt, siblings, [reverse(route, args=[one.pk]) for one in siblings]),
        "book_url": reverse("attempt-book", args=[attempt.pk]),
        "storage_key": attempt.created_at
        and f"drafts/{attempt.pk}/{attempt.created_at.timestamp()}",
        "most_written": f"{MOST_WRITTEN:,}",
        "most_saved": MOST_SAVED,
        "now": timezone.now(),
    }


def pager_of(
    current: Attempt, attempts: Sequence[Attempt], links: Sequence[str]
) -> list[tuple[str, str, bool]]:
    return [
        (link, one.version.title, one.item_id == current.item_id)
        for one, link in zip(attempts, links, strict=True)
    ]
