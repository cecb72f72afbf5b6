"""The data book's pages. The panel beside a problem fetches the same ones."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import signed_in
from courses import access
from courses.book.contents import LONGEST_QUERY, contents, search, table_in
from courses.book.forms import TableForm
from courses.book.uploads import save_table
from courses.models import CourseTable, Membership
from courses.requests import faults_on
from courses.views import form_page
from problems.printed_tables import printed
from solver.notation import Notation
from solver.problem import Problem
from solver.tables.block import tables_block
from solver.tables.build import build_table


@require_safe
def course_book(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id)
    return book_page(request, member, Notation(member.course.decimal_comma))


@require_safe
def preview_book(request: HttpRequest, course_id: int, version_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    version = get_object_or_404(access.versions_for(member), pk=version_id)
    return book_page(request, member, Notation(member.course.decimal_comma), version.definition)


def book_page(
    request: HttpRequest, member: Membership, notation: Notation, problem: Problem | None = None
) -> HttpResponse:
    """The table that `table` names; or else the contents, narrowed by `q`."""
    book, query = contents(member.course, problem), request.GET.get("q", "")[:LONGEST_QUERY].strip()
    may_edit = member.is_instructor and problem is None
    context: dict[str, object] = {
        "member": member,
        "problem": problem,
        "query": query,
        "may_edit": may_edit,
    }
    if key := request.GET.get("table"):
        shown = table_in(book, key)
        context |= {
            "shown": shown,
            "table": printed(shown.table, notation),
            "others": [one for one in book if one.section == shown.section and one is not shown],
        }
        if may_edit and shown.stored:
            context["paste"] = tables_block(shown.table.name, shown.stored.spec)
    else:
        context["book"] = search(book, query)
    return render(request, "book/page.html", context)


@form_page
def new_table(request: HttpRequest, course_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    return _table_form(request, member, CourseTable(course=member.course))


@form_page
def replace_table(request: HttpRequest, course_id: int, table_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    return _table_form(request, member, get_object_or_404(member.course.tables, pk=table_id))


def _table_form(request: HttpRequest, member: Membership, stored: CourseTable) -> HttpResponse:
    form = TableForm(request, stored)
    context = {"member": member, "form": form, "stored": stored}
    if form.is_valid() and form.reading:
        if "save" in request.POST and form.is_as_previewed:
            with faults_on(form):
                save_table(stored, form.reading.spec)
                messages.success(request, f"“{stored}” is in the course’s data book.")
                return redirect(stored)
        table = build_table("preview", form.reading.spec)
        context["table"] = printed(table, Notation(member.course.decimal_comma))
    return render(request, "book/upload.html", context)


@require_POST
def remove_table(request: HttpRequest, course_id: int, table_id: int) -> HttpResponse:
    member = access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)
    stored = get_object_or_404(member.course.tables, pk=table_id)
    stored.delete()
    messages.success(request, f"“{stored}” is removed.")
    return redirect("data-book", course_id)
