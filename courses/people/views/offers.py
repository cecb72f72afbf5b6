"""The pages on which an instructor makes join codes and invitations."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.links import address_of
from accounts.requests import form_page, page_of
from courses.people import invitations, join_codes, mailing
from courses.people.forms import InvitationForm, JoinCodeForm
from courses.requests import faults_on, instructor_of


@form_page
def course_join_codes(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    form = JoinCodeForm(member.course, request.POST or None)
    if form.is_valid():
        with faults_on(form):
            join_codes.add_join_code(member.course, **form.cleaned_data)
            return redirect("join-codes", course_id)
    codes = join_codes.join_codes_of(member.course)
    context = {
        "member": member,
        "form": form,
        "codes": [(one, address_of(request, "join", one.code)) for one in codes],
        "code_page": address_of(request, "enter-code"),
    }
    return render(request, "people/join_codes.html", context)


@require_POST
def change_join_code(request: HttpRequest, course_id: int, join_code_id: int) -> HttpResponse:
    join_code = join_codes.join_code_in(instructor_of(request, course_id).course, join_code_id)
    if "replace" in request.POST:
        join_codes.replace(join_code)
        messages.success(request, "The code is replaced, and the old one no longer works.")
    else:
        join_codes.switch(join_code, is_on="on" in request.POST)
        messages.success(request, f"The code is switched {'on' if join_code.is_on else 'off'}.")
    return redirect("join-codes", course_id)


@form_page
def course_invitations(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    form, links = InvitationForm(member.course, request.POST or None), []
    if form.is_valid():
        with faults_on(form):
            by_mail = "by_mail" in request.POST
            made = invitations.invite(member, by_mail=by_mail, **form.cleaned_data)
            if by_mail:
                return redirect("invitations", course_id)
            links = [(one, address_of(request, "join", one.code)) for one in made]
            form = InvitationForm(member.course)
    context = {
        "member": member,
        "form": form,
        "links": links,
        "page": page_of(request, invitations.invitations_of(member.course)),
        "sends_mail": settings.SENDS_MAIL,
        "mailing": mailing.mailings_of(member.course).filter(kind=mailing.MAIL_INVITATIONS).first(),
        "code_page": address_of(request, "enter-code"),
    }
    return render(request, "people/invitations.html", context)


@require_POST
def cancel_invitation(request: HttpRequest, course_id: int, invitation_id: int) -> HttpResponse:
    course = instructor_of(request, course_id).course
    get_object_or_404(course.invitations, pk=invitation_id).delete()
    messages.success(request, "The invitation is cancelled.")
    return redirect("invitations", course_id)
