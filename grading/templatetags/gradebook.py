"""Overrides and queries, on the pages that show a student's marks."""

from dataclasses import replace
from typing import Any

from django import template

from courses.models import Assignment, Membership
from grading.gradebook import notes, queries
from grading.gradebook.filters import Filter
from grading.gradebook.targets import Target
from grading.models import MarkQuery, RegradeResult
from grading.sheet import Sheet, SheetStep

register = template.Library()


@register.simple_tag(takes_context=True)
def note_on(context: template.Context, sheet: Sheet, step: SheetStep) -> notes.Note | None:
    """Only for a sheet that shows its marks. The first step reads the notes of them all."""
    kept: dict[Any, Any] = context.render_context.dicts[0]
    if (key := (note_on, sheet.id)) not in kept:
        kept[key] = {note.target.step: note for note in notes.notes_on(attempt=sheet.id)}
    note: notes.Note | None = kept[key].get(step.name)
    return note


@register.simple_tag
def own_score(member: Membership, assignment: Assignment) -> dict[str, Any]:
    problem_set = assignment.problem_sets.filter(student=member.user).first()
    whole = Target(assignment, member.user, problem_set)
    found = notes.notes_for(member, whole)
    is_queried = any(note.query and not note.target.attempt for note in found)
    has_score = problem_set is not None and problem_set.points is not None
    may_query = has_score and not is_queried and whole.shows_marks
    regraded = RegradeResult.objects.filter(attempt__problem_set=problem_set or 0)
    results = list(regraded.select_related("attempt__version", "regrade"))
    return {
        "notes": found,
        "regrades": [one for one in results if replace(whole, attempt=one.attempt).shows_marks],
        "query_url": whole.query_url if may_query else None,
    }


@register.simple_tag
def open_queries(member: Membership, assignment: Assignment) -> int:
    asked = queries.queries_in(Filter(member, {"assignment": assignment.pk}))
    return asked.filter(state=MarkQuery.State.OPEN).count()


@register.simple_tag
def new_replies(member: Membership) -> list[Target]:
    return [Target.of(one) for one in queries.new_replies(member)]
