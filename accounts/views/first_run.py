from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts import first_run
from accounts.forms import NewAccountForm
from accounts.guessing import is_right_code
from accounts.requests import form_page


@login_not_required
@form_page
def first_administrator(request: HttpRequest) -> HttpResponse:
    if not first_run.is_waiting():
        return render(request, "accounts/first_run.html", {"is_over": True}, status=410)
    code = request.GET.get("code", "")
    if not (code and is_right_code(request, first_run.matching(code).exists)):
        status = 403 if code or request.method == "POST" else 200
        return render(request, "accounts/first_run.html", {"is_wrong": code}, status=status)
    form = NewAccountForm(request.POST or None)
    if form.is_valid():
        try:
            login(request, first_run.make_administrator(code, **form.cleaned_data))
            messages.success(request, "You are this site’s administrator. Now start a course.")
            return redirect("new-course")
        except ValidationError as fault:
            form.add_error(None, fault)
    return render(request, "accounts/first_run.html", {"form": form})
