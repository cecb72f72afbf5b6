"""Browsing banks, and what their owners do with them."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from authoring import access
from authoring.banks import browsing, owning
from authoring.banks.pages.forms import BankForm, SearchForm, ShareForm
from authoring.banks.zips.writing import zip_reply
from courses.requests import faults_on, refusal_told
from courses.views import form_page
from problems.catalogue import closed_to
from problems.models import Bank

_ON_A_PAGE = 50


@require_safe
def browse(request: HttpRequest, bank_id: int | None = None) -> HttpResponse:
    user = signed_in(request)
    banks = browsing.banks_of(user)
    bank = None if bank_id is None else access.bank_to_read(user, bank_id)
    within = {"bank": bank} if bank else {"bank__in": access.banks_to_read(user)}
    problems = access.problems_to_read(user).filter(**within)
    everything = browsing.listings(problems)
    chapters = sorted({one.problem.chapter for one in everything})
    form = SearchForm(request.GET, chapters, browsing.tags_in(everything))
    asked = form.cleaned_data if form.is_valid() else {}
    found = browsing.search(problems, asked) if any(asked.values()) else everything
    context = {
        "banks": banks,
        "bank": bank,
        "may_edit": bank is None or access.may_edit(user, bank),
        "share": user.bank_shares.filter(bank=bank).first(),
        "form": form,
        "is_narrowed": any(asked.values()),
        "page": Paginator(found, _ON_A_PAGE).get_page(request.GET.get("page")),
        "closed": closed_to(user).filter(**within).count(),
    }
    return render(request, "authoring/banks.html", context)


@form_page
def new_bank(request: HttpRequest) -> HttpResponse:
    user = access.author(signed_in(request))
    form = BankForm(request.POST or None)
    if form.is_valid():
        with faults_on(form, "title"):
            return redirect(owning.save_bank(Bank(owner=user), form.cleaned_data["title"]))
    return render(request, "authoring/new_bank.html", {"form": form})


@form_page
def bank_settings(request: HttpRequest, bank_id: int) -> HttpResponse:
    bank = access.bank_to_manage(signed_in(request), bank_id)
    naming = BankForm(request.POST if "title" in request.POST else {"title": bank.title})
    sharing = ShareForm(request.POST if "colleague" in request.POST else None)
    if "title" in request.POST and naming.is_valid():
        with faults_on(naming, "title"):
            owning.save_bank(bank, naming.cleaned_data["title"])
            messages.success(request, "The bank is renamed.")
            return redirect("bank-settings", bank.pk)
    if sharing.is_valid():
        said = sharing.cleaned_data
        with faults_on(sharing, "colleague"):
            share = owning.share(bank, said["colleague"], may_edit=said["may"] == "edit")
            messages.success(request, f"{share.user} may now {said['may']} this bank.")
            return redirect("bank-settings", bank.pk)
    context = {
        "bank": bank,
        "naming": naming,
        "sharing": sharing,
        "shares": bank.shares.select_related("user").order_by("pk"),
        "count": bank.problems.count(),
    }
    return render(request, "authoring/bank_settings.html", context)


@require_POST
def end_share(request: HttpRequest, bank_id: int, share_id: int) -> HttpResponse:
    user = signed_in(request)
    share = access.share_to_end(user, bank_id, share_id)
    share.delete()
    messages.success(request, f"“{share.bank}” is no longer shared with {share.user}.")
    return redirect("banks") if share.user == user else redirect("bank-settings", bank_id)


@require_POST
def delete_bank(request: HttpRequest, bank_id: int) -> HttpResponse:
    bank = access.bank_to_manage(signed_in(request), bank_id)
    with refusal_told(request):
        owning.delete_bank(bank)
        messages.success(request, f"“{bank}” is deleted.")
    return redirect("banks")


@require_safe
def export_bank(request: HttpRequest, bank_id: int) -> HttpResponseBase:
    user = signed_in(request)
    return zip_reply(access.bank_to_read(user, bank_id), user)
