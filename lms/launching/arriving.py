"""The page that turns a held launch into a session, asking first whatever it must."""

from dataclasses import dataclass
from typing import Any

from django.contrib import auth, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.middleware import delayed
from accounts.models import User
from accounts.requests import form_page
from accounts.views.signing_in import SignInForm
from courses.errors import Refused
from courses.models import Course, Membership, Role
from courses.people.members import found_course
from courses.requests import faults_on
from lms import people
from lms.launching import identities, launches, linking, logins
from lms.launching.forms import NewCourseForm, OwnCourseForm
from lms.launching.messages import Message
from lms.launching.pages import frameable, from_platform
from lms.models import CourseLink, Identity, Launch


@dataclass(frozen=True)
class Arrival:
    launch: Launch
    message: Message
    person: people.Person
    link: CourseLink | None

    @property
    def issuer(self) -> str:
        return self.launch.platform.issuer


@from_platform
@form_page
def arrive(request: HttpRequest) -> HttpResponse:
    launch, message = launches.held_for(request.GET.get("ticket", ""))
    if not logins.is_bound(request, launch.nonce):
        launches.use_up(launch)
        raise Refused(
            "other_browser",
            "This launch did not begin in this browser, or its cookies are blocked here. "
            "Allow cookies for Pitchline, and open it in a window of its own.",
        )
    person = message.person
    arrival = Arrival(launch, message, person, linking.course_link_for(launch.platform, message))
    user = people.known_account(arrival.issuer, person.subject)
    if user:
        people.require_active(user)
    if arrival.link is None and person.role != Role.INSTRUCTOR:
        return frameable(request, "not_linked", {"arrival": arrival})
    # Whoever runs a platform can launch as anyone on it, and must not get to run this site.
    if user and user.is_superuser and request.user != user:
        return _ask_password(request, arrival, "administrator")
    is_newcomer = user is None or identities.is_placeholder(user)
    if is_newcomer and _may_have_account(arrival) and "then" not in request.GET:
        return _ask_password(request, arrival, "welcome")
    if arrival.link is None:
        return _set_up(request, arrival, user)
    return _enter(request, arrival, arrival.link)


def _may_have_account(arrival: Arrival) -> bool:
    """A class that came wholly from the platform is not asked."""
    if arrival.message.is_test_user:
        return False
    if arrival.link is None or arrival.person.role != Role.STUDENT:
        return True
    tied = Identity.objects.filter(issuer=arrival.issuer).values("user")
    return arrival.link.course.memberships.filter(role=Role.STUDENT).exclude(user__in=tied).exists()


def _ask_password(request: HttpRequest, arrival: Arrival, name: str) -> HttpResponse:
    """Even of someone who is signed in: a shared computer may hold the last person's session."""
    form = SignInForm(request, request.POST or None)
    form.fields["username"].widget.attrs.pop("autofocus")
    if form.is_valid():
        with faults_on(form):
            _require_not_posing(arrival, form.get_user())
            identities.tie(arrival.issuer, arrival.person.subject, form.get_user())
            _sign_in(request, form.get_user())
            return redirect(request.get_full_path())
    page = _page(request, name, arrival, form=form)
    return delayed(page, form.delay) if form.delay else page


def _require_not_posing(arrival: Arrival, user: User) -> None:
    """Staff who are acting as a student on the platform would give that student their account."""
    if arrival.link is None or arrival.person.role != Role.STUDENT:
        return
    as_staff = arrival.link.course.memberships.filter(user=user).exclude(role=Role.STUDENT)
    if as_staff.exists() and people.known_account(arrival.issuer, arrival.person.subject) != user:
        raise Refused(
            "staff_account",
            f"That account is on this course’s staff, but {arrival.launch.platform} says that you "
            "are a student. If you are acting as one there, go back to being yourself first.",
        )


def _set_up(request: HttpRequest, arrival: Arrival, user: User | None) -> HttpResponse:
    own, earlier = Course.objects.none(), Course.objects.none()
    if user and user.last_login:
        _sign_in(request, user)  # Last term's course may be closed on the platform.
        own, earlier = (linking.courses_taught(user, are_linked) for are_linked in (False, True))
    sent, is_linking = request.POST or None, "link" in request.POST
    initial = {"title": arrival.message.context_title[:200]}
    new_form = NewCourseForm(None if is_linking else sent, initial=initial)
    own_form = OwnCourseForm(sent if is_linking else None, own)
    if not (own_form if is_linking else new_form).is_valid():
        context = {"new_form": new_form, "own_form": own_form, "own": own, "earlier": earlier}
        return _page(request, "set_up", arrival, **context)
    with transaction.atomic():
        course = own_form.cleaned_data["course"] if is_linking else new_form.instance
        if not is_linking:
            found_course(course, people.account_for(arrival.issuer, arrival.person))
        link = linking.link_course(arrival.launch.platform, arrival.message, course)
    messages.success(request, f"{course} is linked. Its students can now come in.")
    return _enter(request, arrival, link)


def _enter(request: HttpRequest, arrival: Arrival, link: CourseLink) -> HttpResponse:
    launches.use_up(arrival.launch)
    try:
        member = people.admit(link, arrival.person)
    except Refused as refusal:
        if refusal.code != "last_instructor":
            raise
        raise Refused(
            refusal.code,
            f"{link.platform} no longer calls you an instructor, but you are this course’s only "
            "one in Pitchline. Go back to your instructor’s role there, or have another "
            "instructor open Pitchline first.",
        ) from None
    _sign_in(request, member.user)
    response = redirect(_destination(request, arrival.message, link, member))
    logins.unbind(response, arrival.launch.nonce)
    return response


def _sign_in(request: HttpRequest, user: User) -> None:
    if request.user == user:
        return  # To sign in again would spoil the forms of their other tabs, an exam's among them.
    if request.user.is_authenticated:
        messages.info(request, f"Another account was signed in here. You are now {user}.")
    auth.login(request, user)


def _destination(
    request: HttpRequest, message: Message, link: CourseLink, member: Membership
) -> str:
    """An exam's own page only offers to start it."""
    try:
        assignment = linking.assignment_for(link, message)
    except Refused as refusal:
        messages.error(request, str(refusal))
        assignment = None
    if assignment and not (assignment.published_at or member.is_staff):
        messages.info(request, "Your instructor has not published that assignment yet.")
        assignment = None
    return (assignment or link.course).get_absolute_url()


def _page(request: HttpRequest, name: str, arrival: Arrival, **context: Any) -> HttpResponse:
    return render(request, f"lms/launching/{name}.html", {"arrival": arrival, **context})
