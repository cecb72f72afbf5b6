from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.requests import signed_in
from courses import access
from courses.errors import Refused
from courses.people import members
from courses.people.forms import PersonForm
from courses.views import form_page


@form_page
def course_people(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    form, added, password = PersonForm(request.POST or None), None, None
    if form.is_valid():
        try:
            added, password = members.enrol(member.course, **form.cleaned_data)
            form = PersonForm()
        except Refused as refusal:
            form.add_error(None, str(refusal))
    everyone = member.course.memberships.select_related("user")
    # No redirect: the password would have to wait for the next page in a cookie.
    context = {
        "member": member,
        "form": form,
        "added": added,
        "password": password,
        "people": sorted(everyone, key=lambda one: (not one.is_staff, str(one.user).casefold())),
    }
    return render(request, "courses/people.html", context)


@require_POST
def remove_person(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    leaver = get_object_or_404(member.course.memberships, pk=membership_id)
    try:
        members.remove(leaver, by=member)
        told = f"{leaver.user} is removed. Add “{leaver.user.username}” again to restore them."
        messages.success(request, told)
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("people", course_id)
