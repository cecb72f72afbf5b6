"""The pages on which an instructor hands out sign-in links."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.links import address_of
from accounts.requests import page_of
from accounts.views.administration import link_page
from courses.people import mailing, members, slips, ways_in
from courses.people.trust import accounts_in_care_of
from courses.requests import instructor_of, refusal_told


@require_safe
def waiting_people(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    waiting = ways_in.waiting_in(member.course)
    in_care = waiting.filter(user__in=accounts_in_care_of(member.user))
    context = {
        "member": member,
        "page": page_of(request, waiting),
        "in_care": set(in_care.values_list("pk", flat=True)),
        "with_email": waiting.exclude(user__email="").count(),
        "has_handed_out": ways_in.handed_out(member.course).exists(),
        "sends_mail": settings.SENDS_MAIL,
        "mailing": mailing.mailings_of(member.course).filter(kind=mailing.MAIL_WAYS_IN).first(),
    }
    return render(request, "people/ways_in.html", context)


@require_POST
def person_link(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    person = members.person_in(member.course, membership_id)
    with refusal_told(request):
        return link_page(request, ways_in.link_for(person, member.user), member=member)
    return redirect("person", course_id, membership_id)


@require_POST
def sheet_of_codes(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    links = ways_in.links_for_all(member.course, member.user)
    if "csv" in request.POST:
        reply = HttpResponse(slips.as_csv(request, links), "text/csv; charset=utf-8")
        reply["Content-Disposition"] = 'attachment; filename="sign-in-codes.csv"'
        return reply
    context = {
        "member": member,
        "slips": [{"person": person, "link": link} for person, link in links.items()],
        "code_page": address_of(request, "enter-code"),
    }
    return render(request, "people/sheet.html", context)


@require_POST
def mail_links(request: HttpRequest, course_id: int) -> HttpResponse:
    with refusal_told(request):
        mailing.mail_ways_in(instructor_of(request, course_id).course)
    return redirect("ways-in", course_id)


@require_POST
def cancel_links(request: HttpRequest, course_id: int) -> HttpResponse:
    ways_in.handed_out(instructor_of(request, course_id).course).delete()
    messages.success(request, "The codes and links that were handed out no longer work.")
    return redirect("ways-in", course_id)
