"""The pages on which an instructor gives time and releases marks."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST

from accounts.requests import form_page, signed_in
from courses.access import INSTRUCTORS, STAFF
from courses.errors import Refused
from courses.models import Kind
from courses.requests import faults_on
from exams.access import exam_for
from exams.running import releasing, timing
from exams.running.forms import MinutesForm
from exams.running.hall import late_answers, seat_of


@form_page
def time_for_all(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS, Kind.ONLINE_EXAM)
    form = MinutesForm(request.POST or None)
    if form.is_valid():
        with faults_on(form):
            act = timing.add_time(exam, None, by=member.user, **form.cleaned_data)
            messages.success(request, f"{act}.")
            return redirect(exam)
    context = {"member": member, "assignment": exam, "form": form}
    return render(request, "exams/running/time.html", context)


@form_page
def seat_page(request: HttpRequest, assignment_id: int, student_id: int) -> HttpResponse:
    roles = INSTRUCTORS if request.method == "POST" else STAFF
    member, exam = exam_for(signed_in(request), assignment_id, roles, Kind.ONLINE_EXAM)
    seat = seat_of(exam, student_id)
    sent = request.POST or None
    adding = MinutesForm(None if "reopen" in request.POST else sent, auto_id="add_%s")
    reopening = MinutesForm(sent if "reopen" in request.POST else None, auto_id="reopen_%s")
    for form, do in ((adding, timing.add_time), (reopening, timing.reopen)):
        if form.is_valid():
            with faults_on(form):
                act = do(exam, seat.member.user, by=member.user, **form.cleaned_data)
                messages.success(request, f"{act}.")
                return redirect(exam)
    context = {
        "member": member,
        "assignment": exam,
        "seat": seat,
        "late": late_answers(exam, student_id),
        "adding": adding,
        "reopening": reopening,
        "acts": exam.acts.filter(student=student_id).select_related("by"),
    }
    return render(request, "exams/running/seat.html", context)


@require_POST
def release(request: HttpRequest, assignment_id: int, what: str) -> HttpResponse:
    member, exam = exam_for(signed_in(request), assignment_id, INSTRUCTORS)
    if "withdraw" in request.POST:
        releasing.withdraw(exam, what, by=member.user)
        messages.success(request, f"The {what} are withdrawn.")
        return redirect(exam)
    try:
        releasing.release(exam, what, by=member.user, confirm="confirm" in request.POST)
    except Refused as refusal:
        if refusal.code in ("still_sitting", "not_graded"):
            context = {"member": member, "assignment": exam, "what": what, "who": refusal}
            return render(request, "exams/running/release.html", context)
        messages.error(request, str(refusal))
    else:
        told = f"The {what} are released."
        if count := releasing.unmarked_answers(exam):
            told += f" {count:,} written answer{pluralize(count, ' is,s are')} still to be marked."
        messages.success(request, told)
    return redirect(exam)
