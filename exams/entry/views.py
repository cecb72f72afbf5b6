"""The grid in which staff enter papers, and the page of one paper."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.forms import CharField, Form, IntegerField
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.requests import form_page, page_of, signed_in
from courses.people.members import people_of, students_of
from courses.requests import refusal_told
from exams.codes import read_code
from exams.entry import entering
from exams.entry.cells import slots_on
from exams.entry.listing import STATES, boxes_on, exam_to_enter, history_of, paper_in, papers_of
from exams.entry.planning import unknown_code
from exams.entry.writers import label_of
from grading.gradebook.queue import waiting_in
from grading.models import Attempt


class _ChangeForm(Form):
    replaces = IntegerField()
    other = CharField(required=False)


@require_safe
def entry_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_to_enter(signed_in(request), assignment_id)
    words, state = request.GET.get("q", ""), request.GET.get("state", "")
    state = state if state in STATES else ""
    students = [one for one in people_of(exam.course) if not one.is_staff]
    context = {
        "member": member,
        "exam": exam,
        "has_papers": exam.papers.exists(),
        "students": [(label_of(one.user), one.student_id) for one in students],
        "entered": exam.papers.filter(written_by__in=students_of(exam.course)).count(),
        "to_mark": len(waiting_in(Attempt.objects.filter(item__assignment=exam))),
        "page": page_of(request, papers_of(exam, words, state)),
        "words": words,
        "state": state,
        "states": STATES,
    }
    return render(request, "exams/entry/entry.html", context)


@require_safe
def boxes(request: HttpRequest, assignment_id: int) -> HttpResponse:
    """The part of the grid that is one paper's."""
    member, exam = exam_to_enter(signed_in(request), assignment_id)
    text = request.GET.get("code", "")
    paper = papers_of(exam).filter(code=read_code(text)).first()
    if paper is None:
        return HttpResponse(
            unknown_code(text), content_type="text/plain; charset=utf-8", status=409
        )
    writer = paper.written_by or paper.printed_for
    context = {
        "member": member,
        "exam": exam,
        "paper": paper,
        "writer": label_of(writer) if writer else "",
        "boxes": boxes_on(paper),
    }
    return render(request, "exams/entry/boxes.html", context)


@form_page
def paper_page(request: HttpRequest, assignment_id: int, code: str) -> HttpResponse:
    member, exam = exam_to_enter(signed_in(request), assignment_id)
    paper = paper_in(exam, code)
    if request.method == "POST":
        form = _ChangeForm(request.POST)
        if not form.is_valid():
            raise BadRequest
        replaces, other = form.cleaned_data["replaces"], form.cleaned_data["other"]
        with refusal_told(request):
            if "withdraw" in request.POST:
                entering.withdraw(paper, member.user, replaces)
                messages.success(request, "The entry is withdrawn.")
            else:
                entering.exchange(paper, other, member.user, replaces)
                messages.success(request, "The two papers have changed hands.")
        return redirect(request.path)
    attempts = Attempt.objects.filter(item__assignment=exam, student=paper.written_by_id)
    problems = {problem["item"]: number for number, problem in enumerate(paper.problems, start=1)}
    waiting = {f"{problems[one.item]}.{one.step}": one for one in waiting_in(attempts)}
    context = {
        "member": member,
        "exam": exam,
        "paper": paper,
        "to_mark": [(slot, waiting[slot.key]) for slot in slots_on(paper) if slot.key in waiting],
        "history": history_of(paper),
    }
    return render(request, "exams/entry/paper.html", context)
