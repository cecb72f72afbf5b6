from django import forms
from django.contrib import messages
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts.requests import form_page, page_of
from courses.people import members, ways_in
from courses.people.forms import FinderForm, MemberForm, MoveForm, PersonForm, UnclaimedMemberForm
from courses.people.trust import may_correct, may_let_in
from courses.requests import faults_on, instructor_of, refusal_told


@form_page
def course_people(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    course = member.course
    form, added, password = PersonForm(course, request.POST or None), None, None
    if form.is_valid():
        with faults_on(form):
            added, password = members.enrol(course, **form.cleaned_data)
            form = PersonForm(course)
    if form.has_error(NON_FIELD_ERRORS, "self_registered"):
        form.fields["is_recognised"].widget = forms.CheckboxInput()
    finder = FinderForm(course, request.GET)
    # No redirect: the password would have to wait for the next page in a cookie.
    context = {
        "member": member,
        "form": form,
        "added": added,
        "password": password,
        "finder": finder,
        "mover": MoveForm(course),
        "page": page_of(request, finder.found().prefetch_related("user__identities")),
        "waiting": ways_in.waiting_in(course).count(),
    }
    return render(request, "people/members.html", context)


@require_POST
def move_people(request: HttpRequest, course_id: int) -> HttpResponse:
    form = MoveForm(instructor_of(request, course_id).course, request.POST)
    if form.is_valid():
        movers, section = form.cleaned_data["members"], form.cleaned_data["section"]
        who = f"{len(movers)} {pluralize(movers, 'person is,people are')}"
        where = f"“{section}”" if section else "no section"
        with refusal_told(request):
            members.move(movers, section)
            messages.success(request, f"{who} now in {where}.")
    for faults in form.errors.values():
        messages.error(request, str(faults[0]))
    return redirect(reverse("people", args=[course_id], query=request.GET))


@form_page
def one_person(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    person = members.person_in(member.course, membership_id)
    now = forms.model_to_dict(person) | {"name": person.user.name, "email": person.user.email}
    shape = UnclaimedMemberForm if may_correct(member.user, person.user) else MemberForm
    form = shape(member.course, request.POST or None, initial=now)
    if form.is_valid():
        with faults_on(form):
            members.change_member(person, member.user, **form.cleaned_data)
            messages.success(request, f"The changes to {person.user} are saved.")
            has_stepped_down = person == member and not person.is_instructor
            return redirect("course" if has_stepped_down else "people", course_id)
        person.refresh_from_db()
    context = {
        "member": member,
        "person": person,
        "form": form,
        "may_let_in": may_let_in(member.user, person.user),
        "why_not": ways_in.NOT_IN_YOUR_CARE,
    }
    return render(request, "people/person.html", context)


@require_POST
def remove_person(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    leaver = members.person_in(member.course, membership_id)
    with refusal_told(request):
        members.remove(leaver, by=member)
        told = f"{leaver.user} is removed. Add “{leaver.user.username}” again to restore them."
        messages.success(request, told)
    return redirect("people", course_id)
