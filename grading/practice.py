"""Endless fresh variants of the problems in a course's open chapters.

No exam has a say in what is offered or refused, or its problems could be found out beforehand.
"""

from collections.abc import Iterable, Iterator

from django.db.models import QuerySet

from courses.access import assignments_for
from courses.assignments.finals import finals_only
from courses.assignments.schedule import schedule_for
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem, Course, Kind, Membership
from grading.drawing import fresh_attempt
from grading.lockout import require_no_exam
from grading.models import Attempt
from grading.problem_sets import problem_set_for
from problems.catalogue import offered_versions
from problems.models import ProblemVersion
from solver.problem import Problem

_MOST_DRAWS = 20


def practice_versions(course: Course) -> QuerySet[ProblemVersion]:
    return offered_versions().filter(problem__chapter__in=course.practice_chapters)


def practice_so_far(member: Membership) -> QuerySet[Attempt]:
    attempts = member.user.attempts.filter(course=member.course, item=None)
    return attempts.select_related("version").order_by("-pk")


def start_practice(member: Membership, problem_key: str) -> Attempt:
    require_no_exam(member)
    version = practice_versions(member.course).filter(problem__key=problem_key).first()
    if version is None:
        raise Refused("not_open_for_practice", "That problem is not open for practice.")
    # A copy in another bank may have the same answers.
    family = version.problem.family
    homework = assignments_for(member).filter(
        kind=Kind.HOMEWORK, items__version__problem__family=family
    )
    # Homework that the worker has yet to draw could not be told apart from this variant later.
    for assignment in () if member.is_staff else homework.distinct():
        problem_set_for(assignment, member.user)
    if any(held_back(member, [version])):
        raise Refused(
            "not_open_for_practice",
            "This problem is in homework that is not over yet. You can practise it after that.",
        )
    # Practice shows the solution, which would be the key to these.
    unsolved = member.user.attempts.filter(
        item__isnull=False, solution_seen_at=None, version__problem__family=family
    )
    in_homework = unsolved.filter(item__assignment__kind=Kind.HOMEWORK)
    if version.definition.has_fixed_answers and in_homework.exists():
        raise Refused(
            "no_other_variant",
            "This problem has the same answers as your homework. "
            "You can practise it once you have opened that solution.",
        )
    # With one variant, only a refusal could keep an exam's numbers back, and it would tell.
    secret = unsolved if version.definition.varies else in_homework
    attempt = _unlike(member, version, list(secret.values_list("givens", flat=True)))
    attempt.save()
    return attempt


def _unlike(member: Membership, version: ProblemVersion, secret: list[object]) -> Attempt:
    """A copy's variant has another fingerprint, so the student's own are told by their givens."""
    own, classmates = (one.attempts.exclude(item=None) for one in (member.user, member.course))
    to_avoid = [own, classmates, practice_so_far(member)]
    for _ in range(_MOST_DRAWS if version.definition.varies else 1):
        attempt = fresh_attempt(member.course, member.user_id, version, *to_avoid)
        if attempt.givens not in secret:
            return attempt
        to_avoid = []  # They may be what leads to the same numbers each time.
    raise Refused("no_other_variant", "This problem has no numbers but your homework's.")


def has_one_key(problem: Problem) -> bool:
    """Whether one student's solution gives away another's answers."""
    return problem.has_fixed_answers or not problem.varies


def held_back(
    member: Membership, versions: Iterable[ProblemVersion]
) -> Iterator[tuple[ProblemVersion, Assignment]]:
    """Those that would show what some homework keeps back while anyone can still answer it."""
    if member.is_staff:
        return
    by_family = {version.problem.family: version for version in versions}
    items = AssignmentItem.objects.filter(
        assignment__course=member.course,
        assignment__kind=Kind.HOMEWORK,
        assignment__published_at__isnull=False,
    ).prefetch_related("assignment__extensions")
    own = member.user.attempts.filter(item__in=items)
    rows = own.values_list("item__assignment", "version__problem__family", "solution_seen_at")
    drawn = {row[:2] for row in rows}
    solved = {row[:2] for row in rows if row[2]}
    for item in items.select_related("version__problem").defer("version__source"):
        homework, family = item.assignment, item.version.problem.family
        if family not in by_family or (homework.pk, family) in solved:
            continue
        if schedule_for(homework, member.user_id).is_released:
            continue
        problem = by_family[family].definition
        is_classmates_key = (homework.pk, family) not in drawn and has_one_key(problem)
        hides_steps = (
            homework.final_answers_only and finals_only(problem).numbers != problem.numbers
        )
        if is_classmates_key or hides_steps:
            yield by_family[family], homework
