from django.http import HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF
from courses.models import Kind
from courses.requests import faults_on, refusal_told
from exams.access import exam_for
from exams.printing import downloads, printings
from exams.printing.forms import PrintingForm

_USUAL_SPARES = 5


@require_http_methods(["GET", "HEAD", "POST"])
def printing_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    is_sent = request.method == "POST"
    roles = INSTRUCTORS if is_sent else STAFF
    member, exam = exam_for(signed_in(request), assignment_id, roles, Kind.PAPER_EXAM)
    made = list(printings.printings_of(exam))
    initial = {"page_size": made[-1].page_size} if made else {}
    spares = printings.spare_count(exam) or (0 if made else _USUAL_SPARES)
    form = PrintingForm(request.POST if is_sent else None, initial=initial | {"spares": spares})
    if form.is_valid():
        with faults_on(form):
            printings.start_printing(exam, **form.cleaned_data)
            return redirect("exam-printing", exam.pk)
    files = [[file for file in one.files.all() if file.is_whole] for one in made]
    context = {
        "member": member,
        "exam": exam,
        "form": form,
        "printings": [
            {
                "printing": printing,
                "files": [(file, printings.is_outdated(file)) for file in whole],
                "warnings": list(dict.fromkeys(one for file in whole for one in file.warnings)),
            }
            for printing, whole in zip(made, files, strict=True)
        ],
        "has_papers": any(files),
        "is_under_way": any(printing.is_under_way for printing in made),
        "unprinted": printings.unprinted_count(exam),
        "may_download": downloads.may_download(member, exam),
    }
    return render(request, "exams/printing/printing.html", context)


@require_POST
def remake_key(request: HttpRequest, assignment_id: int, printing_id: int) -> HttpResponse:
    _, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS, Kind.PAPER_EXAM)
    with refusal_told(request):
        printings.remake_key(get_object_or_404(exam.printings, pk=printing_id))
    return redirect("exam-printing", exam.pk)


@require_safe
def printed_file(
    request: HttpRequest, assignment_id: int, printing_id: int, holds: str
) -> StreamingHttpResponse:
    return downloads.download(signed_in(request), assignment_id, printing_id, holds)
