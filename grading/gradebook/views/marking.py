"""The queue of written answers and queries, and the page that marks one answer after another."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.requests import signed_in
from courses.errors import Refused
from courses.views import form_page
from grading import rubrics
from grading.access import attempt_to_read, step_to_mark
from grading.gradebook import queries, queue
from grading.gradebook.filters import Filter
from grading.gradebook.targets import Target
from grading.gradebook.views.scores import staff_filter
from grading.models import MarkQuery
from grading.sheet import sheet_for
from grading.views.attempt import MarkForm


@require_safe
def marking_queue(request: HttpRequest, course_id: int) -> HttpResponse:
    narrowed = staff_filter(request, course_id)
    waiting = queue.waiting_in(queue.homework_in(narrowed))
    asked = queries.queries_in(narrowed).filter(state=MarkQuery.State.OPEN)
    context = {
        "member": narrowed.member,
        "filter": narrowed,
        "waiting": waiting,
        "questions": queue.questions_among(waiting),
        "queries": [(query, Target.of(query)) for query in asked],
    }
    return render(request, "gradebook/queue.html", context)


@form_page
def mark_in_turn(request: HttpRequest, attempt_id: int, step: str) -> HttpResponse:
    member, attempt = attempt_to_read(signed_in(request), attempt_id)
    if attempt.student_id != member.user_id and queue.has_no_rubric(attempt, step):
        return redirect("override-step", attempt_id, step)
    member, attempt, written = step_to_mark(member.user, attempt_id, step)
    if attempt.item is None:
        raise Http404
    homework = queue.homework_in(Filter(member, request.GET))
    place = queue.Waiting(
        attempt.item.assignment_id, attempt.item.pk, step, attempt.pk, attempt.student_id
    )
    waiting, refusal, sent = queue.waiting_in(homework), None, None
    following = queue.next_after(place, waiting)
    if request.method == "POST":
        form = MarkForm(request.POST, written)
        if not form.is_valid():
            raise BadRequest
        try:
            rubrics.mark_written(attempt, written, member.user, **form.cleaned_data)
        except Refused as cause:
            refusal, sent = cause, form.cleaned_data
            _, attempt, _ = step_to_mark(member.user, attempt_id, step)
        else:
            messages.success(request, f"The mark for {attempt.student} is saved.")
            return redirect(_address(request, member.course_id, following))
    sheet, total = sheet_for(attempt, member.user), queue.handed_in(homework, place)
    shown = next(one for one in sheet.steps if one.name == step)
    met = [one.number for one in shown.rubric or () if one.is_met]
    context = {
        "member": member,
        "attempt": attempt,
        "sheet": sheet,
        "step": shown,
        "solved": next(one for one in sheet.solution or () if one.name == step),
        "entered": sent or {"criteria_met": met, "comment": shown.feedback if shown.answer else ""},
        "refusal": refusal,
        "total": total,
        "done": total - sum((one.item, one.step) == (place.item, step) for one in waiting),
        "left": len(waiting),
        "has_next": following is not None,
        "next_url": _address(request, member.course_id, following),
    }
    return render(request, "gradebook/mark.html", context, status=409 if refusal else 200)


def _address(request: HttpRequest, course_id: int, place: queue.Waiting | None) -> str:
    """With nothing left, it is the queue's. The filter goes along."""
    route, args = (
        ("mark-in-turn", [place.attempt, place.step]) if place else ("marking-queue", [course_id])
    )
    return reverse(route, args=args, query=request.GET)
