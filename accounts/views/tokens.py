from django import forms
from django.contrib import messages
from django.contrib.auth import authenticate
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.passwords import LONGEST_PASSWORD
from accounts.requests import form_page, signed_in
from accounts.tokens import LONGEST_NAME, issue_token, tokens_of


class NewTokenForm(forms.Form):
    name = forms.CharField(
        max_length=LONGEST_NAME, help_text="Such as the script that will use it."
    )
    password = forms.CharField(
        label="Your password",
        max_length=LONGEST_PASSWORD,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )


@form_page
def new_token(request: HttpRequest) -> HttpResponse:
    """It takes the password, since a token outlasts the session that made it."""
    user, form, token = signed_in(request), NewTokenForm(request.POST or None), None
    if form.is_valid():
        said = form.cleaned_data
        # Signing in may hash the password afresh, and the token is tied to that hash.
        proven = authenticate(request, username=user.username, password=said["password"])
        if proven == user:
            user.refresh_from_db()
            token = issue_token(user, said["name"])
        else:
            form.add_error("password", "That is not your password.")
    return render(request, "accounts/new_token.html", {"form": form, "token": token})


@require_POST
def revoke_token(request: HttpRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(tokens_of(signed_in(request)), pk=token_id)
    token.delete()
    messages.success(request, f"“{token}” is revoked.")
    return redirect("own-account")
