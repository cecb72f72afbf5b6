from collections import Counter
from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from authoring import access
from authoring.banks.diffs import abridged, diff
from authoring.banks.history import DRAFT, Text
from authoring.banks.pages.forms import UploadForm
from authoring.banks.pages.shared import whole_number, zone_of
from authoring.banks.previews import as_html, preview
from authoring.banks.zips.accepting import accept_import
from authoring.banks.zips.reading import Unreadable
from authoring.banks.zips.report import report_of, shared_notes, target_of
from authoring.banks.zips.staging import start_import
from courses.errors import Refused
from courses.requests import refusal_told
from courses.views import form_page


@form_page
def upload(request: HttpRequest) -> HttpResponse:
    user = access.author(signed_in(request))
    sent = request.POST if request.method == "POST" else None
    form = UploadForm(user, sent, request.FILES or None, request.GET.get("bank"))
    if form.is_valid():
        try:
            return redirect(
                start_import(user, form.cleaned_data["file"], form.cleaned_data["bank"])
            )
        except Unreadable as fault:
            form.add_error("file", str(fault))
    waiting = user.bank_imports.filter(accepted_at=None).order_by("-pk")
    context = {"form": form, "waiting": waiting, "zone": zone_of(user)}
    return render(request, "authoring/upload.html", context)


@form_page
def report(request: HttpRequest, import_id: int) -> HttpResponse:
    user = signed_in(request)
    upload = access.import_of(user, import_id)
    ticked, publish = request.POST.getlist("replace"), "publish" in request.POST
    if request.method == "POST":
        pairs = (one.partition(" ") for one in ticked)
        replace = {whole_number(problem): whole_number(revision) for problem, _, revision in pairs}
        with refusal_told(request):
            accept_import(upload, publish=publish, replace=replace)
            return redirect(upload)
    is_ready = upload.is_ready
    rows = report_of(upload) if is_ready else []
    context = {
        "upload": upload,
        "bank": target_of(upload),
        "is_ready": is_ready,
        "rows": rows,
        "counts": dict(Counter(row.outcome.value for row in rows)),
        "are_questions": any(row.file.line for row in rows),
        "shared_notes": shared_notes(rows),
        "ticked": ticked,
        "publish": publish or request.method != "POST",
        "zone": zone_of(user),
    }
    return render(request, "authoring/import.html", context)


@require_safe
def one_file(request: HttpRequest, import_id: int, file_id: int) -> HttpResponse:
    """A problem as it would come in, and how it differs from the bank's."""
    upload = access.import_of(signed_in(request), import_id)
    file = get_object_or_404(upload.files.filter(outcome="", data=None), pk=file_id)
    problems = access.problems_to_read(upload.user).select_related("draft").exclude(draft=None)
    held = problems.filter(bank=target_of(upload), key=file.key).first()
    seed = whole_number(request.GET.get("variant"), 1)
    context: dict[str, Any] = {"upload": upload, "file": file, "seed": seed}
    if held:
        lines = diff(abridged(held.draft.source), abridged(file.source))
        context |= {"is_held": True, "lines": lines}
    if file.passes:
        with suppress(Refused):
            text = Text(DRAFT, file.source, file.name)
            context["preview"], context["varies"] = preview(as_html, text, seed)
    return render(request, "authoring/import_file.html", context)


@require_POST
def discard(request: HttpRequest, import_id: int) -> HttpResponse:
    upload = access.import_of(signed_in(request), import_id)
    upload.delete()
    messages.success(request, f"{upload} is discarded.")
    return redirect("banks")
