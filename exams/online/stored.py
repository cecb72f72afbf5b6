"""A sitting with its boxes, read in one query and written in one.

A whole class does this every few seconds. The ORM takes longer to build these statements than the
rest of a save takes, so they are written out. PostgreSQL plans subqueries sooner than more joins.
"""

import json
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache

from django.db import connection
from django.http import Http404

from courses.assignments.finals import finals_only
from courses.models import Kind, Role, Sitting
from courses.models.sittings import GRACE
from database.compiled import LARGEST_ID
from database.statements import changed_by, rows_from
from grading.boxes import Box, box_of
from grading.marking import Policy
from grading.models import Attempt, Draft
from problems.models import ProblemVersion
from solver.posing import posed_steps
from solver.problem import Asked, Problem
from solver.variants import kept_givens

Place = tuple[int, str]
"""An attempt's id, and the name of one of its steps."""

_READ = """
SELECT s.assignment_id, s.started_at, s.ends_at, s.saved_at, s.submitted_at, s.graded_at,
       e.created_at, e.final_answers_only, e.require_unit,
       a.id, (SELECT version_id FROM courses_assignmentitem WHERE id = a.item_id), a.decimal_comma,
       d.step, d.text, d.typed_at, d.saved_at, d.earlier_texts
FROM courses_sitting s
JOIN courses_assignment e ON e.id = s.assignment_id
JOIN grading_attempt a ON a.problem_set_id = (
    SELECT id FROM grading_problemset
    WHERE assignment_id = s.assignment_id AND student_id = s.student_id
)
LEFT JOIN grading_draft d ON d.attempt_id = a.id AND ({wanted})
WHERE s.id = %s AND s.student_id = %s AND s.started_at IS NOT NULL
  AND e.kind = %s AND %s = (
    SELECT role FROM courses_membership WHERE course_id = e.course_id AND user_id = s.student_id
  )
"""
_STAMP = """
UPDATE courses_sitting SET saved_at = COALESCE(%s, saved_at)
WHERE id = %s AND student_id = %s AND submitted_at IS NULL AND ends_at >= %s AND graded_at IS NULL
"""
_WRITE = """
INSERT INTO grading_draft (attempt_id, step, text, typed_at, saved_at, earlier_texts) VALUES {rows}
ON CONFLICT (attempt_id, step) DO UPDATE SET text = excluded.text, typed_at = excluded.typed_at,
    saved_at = excluded.saved_at, earlier_texts = excluded.earlier_texts
"""


@dataclass(frozen=True)
class PlacedBox:
    attempt: int
    step: str
    box: Box


@dataclass
class Script:
    sitting: Sitting
    """Only its ids and its clock are filled in."""
    problems: dict[int, tuple[Problem, Policy]] = field(default_factory=dict)
    """By attempt id."""
    drafts: dict[Place, Draft] = field(default_factory=dict)
    """Only those asked for."""

    def step_at(self, attempt_id: int, name: str) -> Asked | None:
        return self.problems[attempt_id][0].asked.get(name) if attempt_id in self.problems else None

    @property
    def boxes(self) -> list[PlacedBox]:
        """None once it is over, when they would tell of problems that others have yet to see."""
        if self.sitting.is_finished:
            return []
        return [
            PlacedBox(attempt_id, name, self._box(attempt_id, step, draft))
            for (attempt_id, name), draft in self.drafts.items()
            if (step := self.step_at(attempt_id, name))
        ]

    def _box(self, attempt_id: int, step: Asked, draft: Draft) -> Box:
        problem, policy = self.problems[attempt_id]
        if step in problem.posed_choices:  # No other box needs the givens to be read.
            stored = Attempt.objects.values_list("givens", flat=True).get(pk=attempt_id)
            step = posed_steps(problem, kept_givens(problem, stored), policy.decimal_comma)[
                step.name
            ]
        return box_of(step, draft, policy)


def stamp(sitting_id: int, student_id: int, now: datetime, *, is_saving: bool) -> bool:
    """Locks the student's sitting, if it is `taking_answers` and has not been graded."""
    if sitting_id > LARGEST_ID:
        raise Http404
    values = [_to_store(now if is_saving else None), sitting_id, student_id, _to_store(now - GRACE)]
    return bool(changed_by(_STAMP, values))


def read_script(
    sitting_id: int, student_id: int, places: Collection[Place] = (), since: datetime | None = None
) -> Script:
    """With the drafts at `places`, and any saved after `since`. It must be the student's own."""
    if sitting_id > LARGEST_ID:
        raise Http404
    wanted = " OR ".join(
        ["d.saved_at > %s", *["(d.attempt_id = %s AND d.step = %s)"] * len(places)]
    )
    values = [_to_store(since), *(part for place in places for part in place)]
    own = (sitting_id, student_id, Kind.ONLINE_EXAM.value, Role.STUDENT.value)
    rows = rows_from(_READ.format(wanted=wanted), [*values, *own])
    if not rows:
        raise Http404
    exam_id, *clock, created_at, final_answers_only, require_unit = rows[0][:9]
    names = ("started_at", "ends_at", "saved_at", "submitted_at", "graded_at")
    times = dict(zip(names, map(_as_read, clock), strict=True))
    script = Script(Sitting(pk=sitting_id, assignment_id=exam_id, student_id=student_id, **times))
    for *_, attempt_id, version_id, decimal_comma, step, text, typed_at, saved_at, earlier in rows:
        problem = _definition(version_id, created_at)
        script.problems[attempt_id] = (
            finals_only(problem) if final_answers_only else problem,
            Policy(decimal_comma=bool(decimal_comma), require_unit=bool(require_unit)),
        )
        if step is not None:
            script.drafts[attempt_id, step] = Draft(
                attempt_id=attempt_id,
                step=step,
                text=text,
                typed_at=_as_read(typed_at) or created_at,
                saved_at=_as_read(saved_at),
                earlier_texts=json.loads(earlier),
            )
    return script


def write_drafts(drafts: Collection[Draft]) -> None:
    values: list[object] = []
    for one in drafts:
        times = _to_store(one.typed_at), _to_store(one.saved_at)
        values += one.attempt_id, one.step, one.text, *times, json.dumps(one.earlier_texts)
    if drafts:
        rows = ", ".join(["(%s, %s, %s, %s, %s, %s)"] * len(drafts))
        changed_by(_WRITE.format(rows=rows), values)


@lru_cache(maxsize=512)
def source_of(version_id: int, exam_created_at: datetime) -> str:
    """A version never changes. The date tells it from one with its id in a restored database."""
    return ProblemVersion.objects.get(pk=version_id).source


@lru_cache(maxsize=512)
def _definition(version_id: int, exam_created_at: datetime) -> Problem:
    return ProblemVersion(source=source_of(version_id, exam_created_at)).definition


def _to_store(moment: datetime | None) -> str | None:
    return connection.ops.adapt_datetimefield_value(moment)


def _as_read(moment: datetime | None) -> datetime | None:
    """SQLite stores UTC, and does not say so."""
    return moment and moment.replace(tzinfo=moment.tzinfo or UTC)
