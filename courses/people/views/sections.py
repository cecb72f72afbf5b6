from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.requests import form_page
from courses.models import Section
from courses.people import sections
from courses.people.forms import SectionForm
from courses.requests import faults_on, instructor_of, refusal_told


@form_page
def course_sections(request: HttpRequest, course_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    form = SectionForm(request.POST or None)
    if form.is_valid():
        with faults_on(form):
            section = sections.name_section(Section(course=member.course), **form.cleaned_data)
            messages.success(request, f"“{section}” is added.")
            return redirect("sections", course_id)
    context = {"member": member, "form": form, "sections": sections.sections_of(member.course)}
    return render(request, "people/sections.html", context)


@form_page
def one_section(request: HttpRequest, course_id: int, section_id: int) -> HttpResponse:
    member = instructor_of(request, course_id)
    section = sections.section_in(member.course, section_id)
    form = SectionForm(request.POST or None, initial={"name": section.name})
    if form.is_valid():
        with faults_on(form):
            sections.name_section(section, **form.cleaned_data)
            messages.success(request, f"The section is now called “{section}”.")
            return redirect("sections", course_id)
    context = {"member": member, "form": form, "section": section}
    return render(request, "people/section.html", context)


@require_POST
def remove_section(request: HttpRequest, course_id: int, section_id: int) -> HttpResponse:
    section = sections.section_in(instructor_of(request, course_id).course, section_id)
    with refusal_told(request):
        sections.remove_section(section)
        messages.success(request, f"“{section}” is removed. Its people are still in the course.")
    return redirect("sections", course_id)
