"""The addresses that a platform is given."""

from urllib.parse import urlencode

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe

from accounts.requests import form_page
from courses.errors import Refused
from lms import keys
from lms.addresses import addresses_for, is_same_page
from lms.launching import deep_links, launches, logins
from lms.launching.forms import ContentForm
from lms.launching.pages import frameable, from_platform, is_in_frame
from lms.people import tidy

_LONGEST_LOGIN = 4000  # The web server takes no longer an address.


@login_not_required
@require_safe
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.key_set())


@csrf_exempt
@from_platform
@form_page
def login(request: HttpRequest) -> HttpResponse:
    sent, ours = request.POST or request.GET, addresses_for(request)
    asked = {name: str(sent[name]) for name in logins.PARAMETERS if name in sent}
    if len(query := urlencode(asked)) > _LONGEST_LOGIN:
        raise Refused("malformed", "The platform’s login request is too long.")
    begun = logins.begin(asked, ours)
    is_choosing = is_same_page(asked.get("target_link_uri", ""), ours.deep_linking_url)
    if is_in_frame(request) and not is_choosing:
        # Before the platform is asked, since some answer each login only once.
        context = {"address": f"{ours.login_url}?{query}", "platform": begun.platform}
        return frameable(request, "new_window", context)
    response = HttpResponseRedirect(logins.authorisation_url(begun, asked, ours))
    if not is_choosing:
        logins.bind(response, begun.nonce)
    return response


@csrf_exempt
@from_platform
@form_page
def launch(request: HttpRequest) -> HttpResponse:
    if not request.POST:
        raise Refused("no_launch", "This address is for a learning platform to open.")
    begun = logins.login_of(request.POST.get("state", ""))
    if error := request.POST.get("error"):
        said = tidy(f"{error}. {request.POST.get('error_description', '')}", 300)
        raise Refused("platform_error", f"{begun.platform} did not sign you in. It said: {said}")
    token = request.POST.get("id_token", "")
    accepted, message = launches.accept(begun, token, addresses_for(request))
    if message.deep_linking:
        choosing = deep_links.begin_choosing(begun.platform, message, message.deep_linking)
        return _choices(request, choosing, ContentForm(None, choosing))
    ticket = launches.hold(accepted, message)
    return HttpResponseRedirect(f"{reverse('lti-arrive')}?ticket={ticket}", status=303)


@csrf_exempt  # The signed note does that job, and there may be no cookies.
@from_platform
@form_page
def choose(request: HttpRequest) -> HttpResponse:
    if "note" not in request.POST:
        raise Refused("no_launch", "This address is for a learning platform to open.")
    choosing = deep_links.choosing_of(request.POST.get("note", ""))
    form, is_cancelled = ContentForm(request.POST, choosing), "cancel" in request.POST
    if not (is_cancelled or form.is_valid()):
        return _choices(request, choosing, form)
    chosen = [] if is_cancelled else form.chosen
    signed = deep_links.reply(choosing, chosen, addresses_for(request).launch_url)
    return frameable(request, "returning", {"choosing": choosing, "jwt": signed}, posts_away=True)


def _choices(
    request: HttpRequest, choosing: deep_links.Choosing, form: ContentForm
) -> HttpResponse:
    return frameable(request, "choose", {"choosing": choosing, "form": form})
