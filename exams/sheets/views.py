"""Download the template; upload it filled in, see the preview, and confirm."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import form_page, signed_in
from courses.errors import Refused
from courses.models import Membership
from exams.entry.listing import exam_to_enter
from exams.models import AnswerSheet
from exams.sheets import saving
from exams.sheets.forms import ChoicesForm, UploadForm
from exams.sheets.previewing import preview_of
from exams.sheets.template import FILE_TYPES, template_response
from solver.errors import SolverError

_MOST_FAULTS_SHOWN = 500


@form_page
def upload_sheet(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_to_enter(signed_in(request), assignment_id)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        said = form.cleaned_data
        try:
            sheet = saving.hold(exam, member.user, said["file"], said["encoding"], said["sheet"])
            return redirect("exam-sheet-preview", exam.pk, sheet.pk)
        except (SolverError, Refused) as error:
            form.add_error("file", str(error))
    context = {"member": member, "exam": exam, "form": form, "papers": exam.papers.count()}
    return render(request, "exams/sheets/upload.html", context)


@require_safe
def download_template(request: HttpRequest, assignment_id: int, file_type: str) -> HttpResponse:
    _, exam = exam_to_enter(signed_in(request), assignment_id)
    if file_type not in FILE_TYPES:
        raise Http404
    try:
        return template_response(exam, file_type)
    except Refused:
        return redirect("exam-sheet", exam.pk)


@form_page
def preview_sheet(request: HttpRequest, assignment_id: int, sheet_id: int) -> HttpResponse:
    member, exam = exam_to_enter(signed_in(request), assignment_id)
    sheet = saving.sheet_of(exam, sheet_id)
    chosen = {
        "leave_out": ", ".join(map(str, sheet.leave_out)),
        "accepts_unreadable": sheet.accepts_unreadable,
    }
    form = ChoicesForm(request.POST if request.method == "POST" else None, initial=chosen)
    if form.is_valid():
        try:
            _act(request, member, sheet, form.cleaned_data)
        except Refused as refusal:
            if "confirm" not in request.POST or refusal.code != "confirmed":  # A second press.
                messages.error(request, str(refusal))
        return redirect(request.path)
    context: dict[str, Any] = {"member": member, "exam": exam, "sheet": sheet, "form": form}
    if sheet.state != "preview":
        return render(request, "exams/sheets/saving.html", context)
    preview = preview_of(sheet)
    faulty = preview.having("faulty")
    faults = [(row, fault) for row in faulty for fault in row.faults]
    context |= {
        "preview": preview,
        "faulty": faulty,
        "faulty_lines": ",".join(str(row.line) for row in faulty),
        "faults": faults[:_MOST_FAULTS_SHOWN],
        "fault_count": len(faults),
        "has_unreadable": any(fault.code == "unreadable" for _, fault in faults),
        **{outcome: preview.having(outcome) for outcome in ("new", "corrected", "unchanged")},
    }
    return render(request, "exams/sheets/preview.html", context)


def _act(
    request: HttpRequest, member: Membership, sheet: AnswerSheet, said: dict[str, Any]
) -> None:
    """The choices on the page come first, so that a changed one makes the preview out of date."""
    lines = said["leave_out"] | said["also_leave_out"]
    saving.choose(sheet, lines, accepts_unreadable=said["accepts_unreadable"])
    if digest := request.POST.get("confirm"):
        saving.confirm(sheet, member.user, digest)
