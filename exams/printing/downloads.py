"""Who may have the papers and the key, and the reply that carries one."""

from django.core.exceptions import PermissionDenied
from django.http import StreamingHttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from accounts.models import User
from courses.access import STAFF
from courses.models import Assignment, Kind, Membership
from exams.access import exam_for
from exams.models import PrintedFile


def may_download(member: Membership, exam: Assignment) -> bool:
    """Assistants invigilate and mark, and need neither file before the exam opens."""
    return member.is_instructor or (member.is_staff and exam.has_opened)


def file_name(file: PrintedFile) -> str:
    printing = file.printing
    stem = slugify(printing.assignment.title)[:60].strip("-") or "exam"
    return f"{stem}-{file.holds}{f'-further-{printing.pk}' if printing.only_new else ''}.pdf"


def download(user: User, assignment_id: int, printing_id: int, holds: str) -> StreamingHttpResponse:
    member, exam = exam_for(user, assignment_id, STAFF, Kind.PAPER_EXAM)
    if not may_download(member, exam):
        raise PermissionDenied("Until the exam opens, only its instructors can download this.")
    whole = PrintedFile.objects.filter(printing__assignment=exam, is_whole=True)
    file = get_object_or_404(whole, printing=printing_id, holds=holds)
    parts = list(file.parts.values_list("pk", flat=True))
    return StreamingHttpResponse(
        (bytes(file.parts.get(pk=part).content) for part in parts),
        content_type="application/pdf",
        headers={
            "Content-Disposition": content_disposition_header(True, file_name(file)),
            "Content-Length": file.size,
        },
    )
