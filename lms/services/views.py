from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.requests import signed_in
from courses.access import STAFF, membership_in
from courses.models import Course
from courses.requests import instructor_of, refusal_told
from lms.models import CourseLink
from lms.services import starting
from lms.services.roster import unlisted
from lms.services.status import Status, columns_in, deliveries_in, link_of, outage_of

_SCORES_A_PAGE = 50
_OF_ROSTER = ("update-roster", "roster-on", "roster-off")
_OF_SCORES = ("send-again", "scores-on", "scores-off")


class _Choice(forms.Form):
    """What a link or a button on the page is about."""

    def __init__(self, course: Course, data: dict[str, str]) -> None:
        super().__init__(data)
        published = course.assignments.exclude(published_at=None)
        self.fields["assignment"] = forms.ModelChoiceField(published, required=False)
        self.fields["student"] = forms.IntegerField(required=False, min_value=1)


@require_http_methods(["GET", "HEAD", "POST"])
def platform_page(request: HttpRequest, course_id: int) -> HttpResponse:
    if request.method == "POST":
        link = link_of(instructor_of(request, course_id).course)
        with refusal_told(request):
            messages.success(request, _act(link, request.POST.dict()))
        return redirect(request.get_full_path())
    member = membership_in(signed_in(request), course_id, STAFF)
    link, choice = link_of(member.course), _Choice(member.course, request.GET.dict())
    chosen = choice.cleaned_data["assignment"] if choice.is_valid() else None
    scores = deliveries_in(link)
    if chosen:
        scores = scores.filter(column__assignment=chosen)
    else:
        scores = scores.filter(column__is_on=True).exclude(status=Status.SENT)
    sync = starting.sync_of(link) if link.memberships_url else None
    context = {
        "member": member,
        "link": link,
        "outage": outage_of(link),
        "columns": columns_in(link),
        "chosen": chosen,
        "page": Paginator(scores, _SCORES_A_PAGE).get_page(request.GET.get("page")),
        "sync": sync,
        "unlisted": unlisted(sync).count() if sync and sync.status == sync.Status.DONE else 0,
        "without_identity": starting.students_without_identity(link),
    }
    return render(request, "lms/services/platform.html", context)


def _act(link: CourseLink, sent: dict[str, str]) -> str:
    action, choice = sent.get("action"), _Choice(link.course, sent)
    if action == "update-roster":
        starting.update_roster(link)
        return "The roster is being updated."
    if action in _OF_ROSTER:
        starting.keep_roster(link, is_automatic=action == "roster-on")
        return f"Automatic updates are {action.removeprefix('roster-')}."
    if not (action in _OF_SCORES and choice.is_valid() and choice.cleaned_data["assignment"]):
        raise BadRequest
    assignment = choice.cleaned_data["assignment"]
    if action == "send-again":
        starting.send_again(link, assignment, choice.cleaned_data["student"])
        return "Queued to be sent again."
    starting.switch_column(link, assignment, is_on=action == "scores-on")
    return f"The scores of “{assignment}” will {'' if action == 'scores-on' else 'not '}be sent."
