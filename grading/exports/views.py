from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses import access
from grading.exports.forms import ExportForm


@require_safe
def export_page(request: HttpRequest, course_id: int) -> HttpResponse:
    """The warnings come first. The link under them adds `download`."""
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    form = ExportForm(member, request.GET)
    export = form.export() if form.is_valid() else None
    if export and "download" in request.GET:
        return export.response()
    context = {
        "member": member,
        "form": form,
        "export": export,
        "has_headings": any(field.value() for field in form.headings()),
    }
    return render(request, "exports/export.html", context)
