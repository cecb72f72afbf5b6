"""Draws a variant that is not already somebody's."""

import json
import secrets
from hashlib import blake2b

from django.db.models import QuerySet

from courses.errors import Refused
from courses.models import Course
from grading.models import Attempt
from problems.models import ProblemVersion
from solver.errors import SolverError
from solver.variants import draw

_MOST_DRAWS = 20


Taken = QuerySet[Attempt] | set[str]
"""Attempts or, where many are drawn, their fingerprints."""


def fresh_attempt(
    course: Course, student_id: int, version: ProblemVersion, *to_avoid: Taken
) -> Attempt:
    """Not yet saved. Where variants run short, it avoids the first of `to_avoid` above all."""
    if not version.definition.varies:
        return drawn_attempt(course, student_id, version)
    candidates: list[tuple[list[bool], Attempt]] = []
    for _ in range(_MOST_DRAWS):
        attempt = drawn_attempt(course, student_id, version)
        clashes = [_holds(taken, attempt.fingerprint) for taken in to_avoid]
        if not any(clashes):
            return attempt
        candidates.append((clashes, attempt))
    return min(candidates, key=lambda candidate: candidate[0])[1]


def _holds(taken: Taken, fingerprint: str) -> bool:
    if isinstance(taken, set):
        return fingerprint in taken
    return taken.filter(fingerprint=fingerprint).exists()


def drawn_attempt(
    course: Course, student_id: int, version: ProblemVersion, seed: int | None = None
) -> Attempt:
    seed = secrets.randbits(63) if seed is None else seed
    try:
        givens = draw(version.definition, seed)
    except SolverError as error:
        # Its message quotes the problem's conditions, so it travels only as the cause.
        raise Refused("not_drawn", f"“{version}” could not be drawn.") from error
    identity = json.dumps([version.problem_id, givens], sort_keys=True)
    return Attempt(
        course=course,
        student_id=student_id,
        version=version,
        seed=seed,
        givens=givens,
        fingerprint=blake2b(identity.encode(), digest_size=16).hexdigest(),
        decimal_comma=course.decimal_comma,
    )
