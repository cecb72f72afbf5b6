"""The pages for someone who holds a code, or needs one. None needs a sign-in."""

from contextlib import suppress

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.codes import tidied
from accounts.forms import NewAccountForm, NewPasswordForm
from accounts.limits import network_of
from accounts.requests import form_page
from accounts.vouching import remember_browser
from courses.errors import Refused
from courses.people import joining, mailing, ways_in
from courses.people.codes import count_if_wrong
from courses.people.forms import CodeForm, ResetForm
from courses.requests import faults_on, refusal_told


@login_not_required
@form_page
def enter_code(request: HttpRequest) -> HttpResponse:
    form = CodeForm(request.POST or None)
    if form.is_valid():
        code = tidied(form.cleaned_data["code"].rstrip("/").rpartition("/")[2])
        count_if_wrong(request, code)
        with suppress(Refused):
            ways_in.usable_link(code)
            return redirect("way-in", code)
        with faults_on(form):
            joining.offer_for(code)
            return redirect("join", code)
    return render(request, "people/enter_code.html", {"form": form})


@login_not_required
@form_page
def join(request: HttpRequest, code: str) -> HttpResponse:
    count_if_wrong(request, code)
    try:
        offer = joining.offer_for(code)
    except Refused as refusal:
        return _dead_end(request, refusal)
    form = None
    if not request.user.is_authenticated:
        form = NewAccountForm(request.POST or None, initial={"email": getattr(offer, "email", "")})
        if form.is_valid():
            with faults_on(form):
                login(request, joining.join_as_newcomer(code, **form.cleaned_data).user)
                return remember_browser(request, redirect(offer.course))
    elif request.method == "POST":
        with refusal_told(request):
            return redirect(joining.join(code, request.user).course)
        return redirect("home")
    context = {"offer": offer, "role": joining.role_of(offer).label, "form": form}
    return render(request, "people/join.html", context)


@login_not_required
@form_page
def way_in(request: HttpRequest, code: str) -> HttpResponse:
    """Looking uses nothing up, since mail scanners open every link."""
    count_if_wrong(request, code)
    try:
        link = ways_in.usable_link(code)
    except Refused as refusal:
        return _dead_end(request, refusal)
    form = NewPasswordForm(request.POST or None)
    if form.is_valid():
        with faults_on(form):
            login(request, ways_in.choose_password(code, **form.cleaned_data))
            told = f"Your password is saved. From now on, sign in as “{link.user.username}”."
            messages.success(request, told)
            return remember_browser(request, redirect("home"))
    return render(request, "people/way_in.html", {"account": link.user, "form": form})


@login_not_required
@form_page
def forgotten_password(request: HttpRequest) -> HttpResponse:
    form, asked = ResetForm(request.POST or None), None
    if form.is_valid():
        with faults_on(form):
            mailing.mail_reset(form.cleaned_data["email"], network_of(request))
            asked = form.cleaned_data["email"]
    context = {"form": form, "asked": asked, "sends_mail": settings.SENDS_MAIL}
    return render(request, "people/forgotten.html", context)


def _dead_end(request: HttpRequest, refusal: Refused) -> HttpResponse:
    return render(request, "people/dead_code.html", {"refusal": refusal}, status=410)
