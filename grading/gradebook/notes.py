"""The overrides and queries in a student's work, for the pages that show their marks."""

from dataclasses import dataclass
from functools import cache

from courses.assignments.schedule import schedule_for
from courses.models import Membership
from grading.gradebook.standing import Standing, standing_of, step_standing
from grading.gradebook.targets import RELATED, Target
from grading.models import MarkQuery, Override
from grading.scores import step_scores


@dataclass(frozen=True)
class Note:
    target: Target
    mark: Standing | None
    """Only where there is an override."""
    query: MarkQuery | None


def notes_for(member: Membership, whole: Target) -> list[Note]:
    """On all of one student's set. The student gets none until their marks are released."""
    if whole.problem_set is None or not (member.is_staff or whole.shows_marks):
        return []
    shows_steps = member.is_staff or schedule_for(whole.assignment, member.user_id).shows_problems
    found = notes_on(problem_set=whole.problem_set)
    return sorted((note for note in found if shows_steps or not note.target.attempt), key=_place)


def notes_on(**within: object) -> list[Note]:
    """`within` names a `problem_set` or an `attempt`, whose marks the reader may see."""
    overrides = Override.objects.filter(**within).select_related(*RELATED, "made_by")
    queries = MarkQuery.objects.filter(**within).select_related(*RELATED)
    latest = {(one.attempt_id, one.step): one for one in overrides}
    queried = {(one.attempt_id, one.step): one for one in queries}
    scores, notes = cache(step_scores), []
    for place, override in latest.items():
        if override.points is None:
            continue
        target = Target.of(override)
        if attempt := override.attempt:
            mark = step_standing(attempt, scores(attempt)[override.step], override)
        else:
            mark = standing_of(target)
        notes.append(Note(target, mark, queried.pop(place, None)))
    return notes + [Note(Target.of(query), None, query) for query in queried.values()]


def _place(note: Note) -> tuple[int, int]:
    return note.target.attempt.pk if note.target.attempt else 0, note.target.number
