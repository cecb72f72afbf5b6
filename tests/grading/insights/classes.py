"""Small classes whose every answer is known."""

from itertools import count

from grading.answering import check
from grading.problem_sets import problem_set_for
from tests.factories import attempt_of, person, stored_problem
from tests.samples import WINCH_ANSWERS

# The sine for the tangent, which the author lists: 5970 × 0.34202.
WINCH_SINE = WINCH_ANSWERS | {"R": "2040"}
# The 1000 of kilowatts left out, then carried on.
WINCH_KILO = WINCH_ANSWERS | {"W": "5.97", "R": "2.17"}

_numbers = count()


def newcomer(course):
    return person(f"learner{next(_numbers)}", course)


def sit(assignment, *checks, student=None):
    """A student's checks at the first problem."""
    attempt = attempt_of(assignment, student or newcomer(assignment.course))
    for answers in checks:
        attempt = check(attempt, answers)
    return attempt


def four_sums(name, chapter="samples"):
    """Four steps of a point each, none of which rests on another."""
    steps = {f"s{n}": f"x + {n}" for n in range(4)}
    return stored_problem(steps, {"x": 10}, id=f"{chapter}/{name}", title=name)


def earning(points):
    return {f"s{n}": str(10 + n if n < points else 777) for n in range(4)}


def sit_sums(assignment, *points, student=None):
    """The points at each problem of the student's set. None leaves one untouched."""
    problem_set = problem_set_for(assignment, student or newcomer(assignment.course))
    attempts = list(problem_set.attempts.order_by("item__position"))
    for attempt, earned in zip(attempts, points, strict=True):
        if earned is not None:
            check(attempt, earning(earned))
    return attempts


def pearson(pairs):
    n = len(pairs)
    x, y = sum(a for a, _ in pairs), sum(b for _, b in pairs)
    xx, yy = sum(a * a for a, _ in pairs), sum(b * b for _, b in pairs)
    xy = sum(a * b for a, b in pairs)
    return (n * xy - x * y) / ((n * xx - x * x) * (n * yy - y * y)) ** 0.5
