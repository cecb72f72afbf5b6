from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.forms import OwnAccountForm
from accounts.own import change_details
from accounts.requests import form_page, signed_in
from accounts.tokens import tokens_of


@form_page
def own_account(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = OwnAccountForm(request.POST or None, initial={"name": user.name, "email": user.email})
    if form.is_valid():
        try:
            change_details(user, **form.cleaned_data)
            messages.success(request, "Your account is saved.")
            return redirect("own-account")
        except ValidationError as fault:
            form.add_error(None, fault)
    return render(request, "accounts/own.html", {"form": form, "tokens": tokens_of(user)})
