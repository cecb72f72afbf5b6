from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.administration import account_for
from accounts.requests import form_page, signed_in
from courses.requests import faults_on
from pitchline.personal.erasing import erase, preview_of
from pitchline.personal.exporting import download


class ErasureForm(forms.Form):
    username = forms.CharField(
        label="Type their username to confirm",
        max_length=150,
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "none"}),
    )


@require_safe
def own_data(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    return download(user, user)


@require_safe
def account_data(request: HttpRequest, user_id: int) -> HttpResponse:
    user = signed_in(request)
    return download(account_for(user, user_id), user)


@form_page
def erase_account(request: HttpRequest, user_id: int) -> HttpResponse:
    user = signed_in(request)
    account, form = account_for(user, user_id), ErasureForm(request.POST or None)
    if form.is_valid():
        with faults_on(form, "username"):
            erase(account, form.cleaned_data["username"], user)
            messages.success(request, "The account and its data are erased.")
            return redirect("accounts")
    context = {"account": account, "form": form, "preview": preview_of(account, user)}
    return render(request, "personal/erase.html", context)
