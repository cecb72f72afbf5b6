from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts import administration
from accounts.forms import ColleagueForm, RightsForm
from accounts.links import address_of
from accounts.models import SignInLink
from accounts.registering import register
from accounts.requests import form_page, page_of, signed_in


@require_safe
def all_accounts(request: HttpRequest) -> HttpResponse:
    found = administration.accounts_for(signed_in(request), request.GET.get("q", ""))
    page = page_of(request, found.prefetch_related("identities"))
    return render(request, "accounts/all.html", {"page": page})


@form_page
def new_account(request: HttpRequest) -> HttpResponse:
    user = administration.administrator(signed_in(request))
    form = ColleagueForm(request.POST or None)
    if form.is_valid():
        try:
            return link_page(request, administration.link_for(register(**form.cleaned_data), user))
        except ValidationError as fault:
            form.add_error(None, fault)
    return render(request, "accounts/new.html", {"form": form})


@form_page
def one_account(request: HttpRequest, user_id: int) -> HttpResponse:
    user = signed_in(request)
    account = administration.account_for(user, user_id)
    form = RightsForm(request.POST or None, initial=model_to_dict(account, RightsForm.base_fields))
    if form.is_valid():
        try:
            administration.change_account(account, user, **form.cleaned_data)
            messages.success(request, f"The account of {account} is saved.")
            return redirect("account", user_id)
        except ValidationError as fault:
            form.add_error(None, fault)
    places = account.memberships.select_related("course").order_by("course__title")
    context = {"account": account, "form": form, "places": places}
    return render(request, "accounts/one.html", context)


@require_POST
def account_link(request: HttpRequest, user_id: int) -> HttpResponse:
    user = signed_in(request)
    account = administration.account_for(user, user_id)
    return link_page(request, administration.link_for(account, user))


def link_page(request: HttpRequest, link: SignInLink, **context: Any) -> HttpResponse:
    """No redirect: the secret would have to wait for the next page in a cookie."""
    context |= {
        "link": link,
        "address": address_of(request, "way-in", link.code),
        "code_page": address_of(request, "enter-code"),
    }
    return render(request, "accounts/link.html", context)
