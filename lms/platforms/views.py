from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.administration import administrator
from accounts.requests import form_page, signed_in
from courses.requests import instructor_of, refusal_told
from lms import keys
from lms.addresses import addresses_for
from lms.launching.signatures import fetch_keys
from lms.models import CourseLink, Platform
from lms.outgoing import Unreachable
from lms.platforms import registering
from lms.platforms.forms import PlatformForm


@require_safe
def all_platforms(request: HttpRequest) -> HttpResponse:
    platforms, ours = registering.platforms_for(signed_in(request)), addresses_for(request)
    context = {
        "platforms": platforms,
        "ours": ours,
        "is_secure": ours.launch_url.startswith("https:"),
        "key": keys.current_key(),
    }
    return render(request, "lms/platforms/all.html", context)


@form_page
def new_platform(request: HttpRequest) -> HttpResponse:
    administrator(signed_in(request))
    return _edit(request, Platform())


@form_page
def one_platform(request: HttpRequest, platform_id: int) -> HttpResponse:
    return _edit(request, registering.platform_for(signed_in(request), platform_id))


def _edit(request: HttpRequest, platform: Platform) -> HttpResponse:
    form = PlatformForm(request.POST or None, initial=model_to_dict(platform))
    if form.is_valid():
        try:
            registering.save_platform(platform, **form.cleaned_data)
        except ValidationError as fault:
            form.add_error(None, fault)
        else:
            _try_keys(request, platform)
            return redirect("platforms")
    links = platform.course_links.select_related("course") if platform.pk else []
    context = {"form": form, "platform": platform, "links": links}
    return render(request, "lms/platforms/one.html", context)


def _try_keys(request: HttpRequest, platform: Platform) -> None:
    """So that a mistyped address is found now, and not by a class."""
    try:
        if platform.is_on:
            fetch_keys(platform)
        messages.success(request, f"{platform} is saved.")
    except Unreachable as fault:
        messages.error(request, f"{platform} is saved, but its keys could not be fetched. {fault}")


@require_POST
def remove_platform(request: HttpRequest, platform_id: int) -> HttpResponse:
    platform = registering.platform_for(signed_in(request), platform_id)
    with refusal_told(request):
        registering.remove_platform(platform)
        messages.success(request, f"{platform} is removed.")
    return redirect("platforms")


@require_POST
def rotate_key(request: HttpRequest) -> HttpResponse:
    administrator(signed_in(request))
    keys.rotate()
    messages.success(request, "Pitchline signs with a new key. Platforms fetch it by themselves.")
    return redirect("platforms")


@require_POST
def untie_account(request: HttpRequest, user_id: int) -> HttpResponse:
    registering.untie(signed_in(request), user_id)
    messages.success(request, "No platform opens this account now.")
    return redirect("account", user_id)


@form_page
def unlink_course(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    link = get_object_or_404(CourseLink, course=course_id)
    if request.method == "POST":
        link.delete()
        messages.success(request, f"The course is no longer linked to {link.platform}.")
        return redirect("course-settings", course_id)
    return render(request, "lms/platforms/unlink.html", {"member": member, "link": link})
