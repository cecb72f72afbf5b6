"""Upload, preview, confirm. A browser forgets a chosen file, so the session holds it meanwhile."""

from base64 import b64decode, b64encode
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import get_random_string

from accounts.requests import signed_in
from courses import access
from courses.errors import Refused
from courses.models import Membership
from courses.rosters.forms import FIELD_CHOICES, PreviewForm, UploadForm
from courses.rosters.importing import import_roster, outcome_told
from courses.rosters.planning import Outcome, Plan, plan_import
from courses.rosters.reading import read_roster
from courses.rosters.reading.roster import Choices, Field
from courses.views import form_page
from solver.errors import SolverError
from solver.sheets.sheet import MOST_BYTES

KEPT = "roster"
_COLUMNS_OFFERED = 30


@form_page
def upload_roster(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    request.session.pop(KEPT, None)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        file, encoding = form.cleaned_data["file"], form.cleaned_data["encoding"]
        data = file.read(MOST_BYTES + 1)
        try:
            read_roster(data, file.name, Choices(encoding=encoding))
        except SolverError as error:
            form.add_error("file", str(error))
        else:
            request.session[KEPT] = kept = {
                "id": get_random_string(12),
                "course": course_id,
                "name": file.name,
                "encoding": encoding,
                "data": b64encode(data).decode(),
            }
            return redirect("roster-preview", course_id, kept["id"])
    return render(request, "rosters/upload.html", {"member": member, "form": form})


@form_page
def preview_roster(request: HttpRequest, course_id: int, upload: str) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    kept = request.session.get(KEPT, {})
    if (kept.get("id"), kept.get("course")) != (upload, course_id):
        messages.error(request, "That file is no longer held. Choose it again.")
        return redirect("roster", course_id)
    form, data = PreviewForm(request.POST), b64decode(kept["data"])
    context: dict[str, Any] = {"member": member, "form": form, "file": kept["name"]}
    if form.is_valid():
        try:
            choices, answers = form.choices(kept["encoding"]), form.answers()
            roster = read_roster(data, kept["name"], choices)
        except SolverError as error:
            form.add_error(None, str(error))
        else:
            if previewed := request.POST.get("confirm"):
                try:
                    plan = import_roster(member.course, roster, [member.user], answers, previewed)
                    return _onwards(request, member, plan)
                except Refused as refusal:
                    context["refusal"] = str(refusal)
            form.show(roster)
            context |= _shown(plan_import(member.course, roster, [member.user], answers), choices)
            context["exceptions"] = answers.exceptions
    return render(request, "rosters/preview.html", context)


def _shown(plan: Plan, choices: Choices) -> dict[str, Any]:
    columns = plan.roster.columns
    return {
        "plan": plan,
        "groups": [(outcome.capitalize(), plan.having(outcome)) for outcome in Outcome],
        "field_choices": FIELD_CHOICES,
        "columns": [
            one
            for one in columns
            if one.index < _COLUMNS_OFFERED
            or one.field is not Field.IGNORE
            or one.index in choices.columns
        ],
    }


def _onwards(request: HttpRequest, member: Membership, plan: Plan) -> HttpResponse:
    del request.session[KEPT]
    messages.success(request, outcome_told(plan))
    users = (entry.member.user for entry in plan.entries)
    is_anyone_locked_out = any(user.is_unclaimed and not user.relies_on_platform for user in users)
    return redirect("ways-in" if is_anyone_locked_out else "people", member.course_id)
