"""Prints an exam, and reads the files back."""

import re
import unicodedata
from io import BytesIO

from pypdf import PdfReader

from courses.models import Kind
from exams import tasks  # noqa: F401
from exams.printing.printings import start_printing
from jobs.models import Job
from jobs.running import run_job
from tests.factories import exam


def paper_exam(course, *versions, **fields):
    return exam(course, *versions, kind=Kind.PAPER_EXAM, **fields)


def run_jobs():
    while job := Job.objects.filter(status="queued").order_by("pk").first():
        run_job(job.pk)


def print_exam(exam, spares=0, page_size="a4", only_new=False):
    printing = start_printing(exam, page_size, spares, only_new)
    run_jobs()
    printing.refresh_from_db()
    assert (printing.job.status, printing.job.error) == ("done", "")
    return printing


def content_of(printing, holds):
    return b"".join(part.content for part in printing.files.get(holds=holds).parts.all())


def plain(text):
    """With italic letters as ordinary ones, and no spaces, which a PDF does not keep."""
    return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text))


def pages_in(content):
    return [plain(page.extract_text()) for page in PdfReader(BytesIO(content), strict=True).pages]


def pages_of(printing, holds="papers"):
    return pages_in(content_of(printing, holds))


def by_code(printing, holds="papers"):
    """Each paper's pages, in the file's order."""
    papers = {}
    for page in pages_of(printing, holds):
        papers.setdefault(re.search("Paper([A-Z][0-9][A-Z0-9]{4})", page)[1], []).append(page)
    return papers


def text_of(printing, holds="papers"):
    return "".join(pages_of(printing, holds))


def warnings_of(printing, holds="papers"):
    return printing.files.get(holds=holds).warnings
