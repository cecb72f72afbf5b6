"""A student's pages of an exam. The exam is a plain form, which a script saves as it goes."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from accounts.requests import form_page, signed_in
from courses.assignments.schedule import ExamSchedule
from courses.errors import Refused
from courses.models import Assignment, Kind, Membership, Role
from courses.models.sittings import GRACE
from courses.requests import refusal_told
from exams.access import exam_for
from exams.online.late import latest_missed
from exams.online.receipts import receipt_of
from exams.online.saving import Typed, save_answers
from exams.online.sheets import attempts_in, exam_sheet, field_name
from exams.online.starting import own_schedule, start
from grading.boxes import MOST_SAVED
from grading.drafts import version_of
from grading.marking.questions import MOST_WRITTEN
from grading.models import Attempt
from grading.progress import progress_in_assignment
from grading.views.attempt import CheckForm


def student_page(request: HttpRequest, member: Membership, exam: Assignment) -> HttpResponse:
    schedule = own_schedule(member, exam)
    context = _context(member, schedule)
    if schedule.sitting is None or not schedule.has_started:
        ends_at = schedule.end_for(context["now"])
        minutes_left = int((ends_at - context["now"]).total_seconds() // 60)
        context |= {"minutes_left": minutes_left, "problems": sum(p[0].draw for p in exam.parts)}
        return render(request, "exams/online/before.html", context)
    if schedule.takes_answers:
        return _exam_page(request, member, schedule)
    if not exam.is_on_paper:
        context["receipt"] = receipt_of(exam, schedule.sitting)
    if schedule.shows_marks:
        context["progress"] = progress_in_assignment(member, exam)
    return render(request, "exams/online/after.html", context)


def sitter_of(user: User, assignment_id: int) -> tuple[Membership, Assignment]:
    member, exam = exam_for(user, assignment_id)
    if member.role != Role.STUDENT:
        raise PermissionDenied("Only students sit an exam.")
    return member, exam


@form_page
def start_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    member, exam = sitter_of(signed_in(request), assignment_id)
    if request.method == "POST":
        with refusal_told(request):
            start(member, exam, request.POST.get("access_code", ""))
    return redirect(exam)


@form_page
def answer_exam(request: HttpRequest, sitting_id: int) -> HttpResponse:
    user = signed_in(request)
    sitting = get_object_or_404(user.sittings, pk=sitting_id)
    member, exam = exam_for(user, sitting.assignment_id, kind=Kind.ONLINE_EXAM)
    if request.method != "POST":
        return redirect(exam)
    answers, then = _answers_in(request, attempts_in(exam, user.pk)), request.POST.get("then")
    try:
        save_answers(sitting.pk, user.pk, answers, submit=then == "submit")
    except Refused as refusal:
        if (schedule := own_schedule(member, exam)).takes_answers:
            return _exam_page(request, member, schedule, answers, refusal)
        messages.error(request, str(refusal))
    if then == "review":
        return redirect(f"{exam.get_absolute_url()}?review#review")
    return redirect(
        f"{exam.get_absolute_url()}#problem-{then}" if then and then.isdigit() else exam
    )


def _answers_in(request: HttpRequest, attempts: list[Attempt]) -> list[Typed]:
    places = {
        field_name(one.pk, name): (one, step)
        for one in attempts
        for name, step in one.variant.problem.asked.items()
    }
    form = CheckForm(request.POST, {name: step for name, (_, step) in places.items()})
    answers = [
        # With no version, it is not known to be an edit of anything.
        Typed(places[name][0].pk, places[name][1].name, text, None, form.edited_from[name] or "?")
        for name, text in form.edited.items()
    ]
    for name, version in form.to_restore.items():
        attempt, step = places[name]
        drafts = (draft for draft in attempt.drafts.all() if draft.step == step.name)
        earlier = (text for draft in drafts for text in draft.earlier_texts)
        answers += [
            Typed(attempt.pk, step.name, one) for one in earlier if version_of(one) == version
        ]
    return answers


def _exam_page(
    request: HttpRequest,
    member: Membership,
    schedule: ExamSchedule,
    refused: Sequence[Typed] = (),
    refusal: Refused | None = None,
) -> HttpResponse:
    exam = schedule.assignment
    attempts = attempts_in(exam, member.user_id)
    # What missed the end of a sitting that has since been reopened goes back in its box.
    missed = latest_missed(exam.pk, member.user_id)
    unsaved = {place: Typed(*place, one.text, one.typed_at) for place, one in missed.items()}
    unsaved |= {one.place: one for one in refused}
    context = _context(member, schedule) | {
        "sheets": [exam_sheet(attempt, unsaved) for attempt in attempts],
        "refusal": refusal,
        "is_reviewing": "review" in request.GET,
        "book_url": reverse("attempt-book", args=[attempts[0].pk]),
        "most_written": f"{MOST_WRITTEN:,}",
    }
    return render(request, "exams/online/during.html", context, status=409 if refusal else 200)


def _context(member: Membership, schedule: ExamSchedule) -> dict[str, Any]:
    return {
        "member": member,
        "assignment": schedule.assignment,
        "schedule": schedule,
        "sitting": schedule.sitting,
        "grace": int(GRACE.total_seconds()),
        "most_saved": MOST_SAVED,
        "now": timezone.now(),
    }
