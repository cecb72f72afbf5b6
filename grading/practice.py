"""Endless fresh variants of the problems in a course's open chapters."""

from django.db.models import QuerySet

from courses.access import assignments_for
from courses.errors import Refused
from courses.models import Course, Membership
from grading.drawing import fresh_attempt
from grading.models import Attempt
from grading.problem_sets import problem_set_for
from problems.catalogue import offered_versions
from problems.models import ProblemVersion


def practice_versions(course: Course) -> QuerySet[ProblemVersion]:
    return offered_versions().filter(problem__chapter__in=course.practice_chapters)


def practice_so_far(member: Membership) -> QuerySet[Attempt]:
    attempts = member.user.attempts.filter(course=member.course, item=None)
    return attempts.select_related("version", "marking").order_by("-pk")


def start_practice(member: Membership, problem_key: str) -> Attempt:
    version = practice_versions(member.course).filter(problem__key=problem_key).first()
    if version is None:
        raise Refused("not_open_for_practice", "That problem is not open for practice.")
    # Homework that the worker has yet to draw could not be told apart from this variant later.
    if not member.is_staff:
        for assignment in assignments_for(member).filter(items__version__problem=version.problem):
            problem_set_for(assignment, member.user)
    homework = member.user.attempts.exclude(item=None)
    to_avoid = (homework, member.course.attempts.exclude(item=None), practice_so_far(member))
    attempt = fresh_attempt(member.course, member.user_id, version, *to_avoid)
    # Practice shows the solution, which would be the key to that homework.
    unsolved = homework.filter(solution_seen_at=None, version__problem=version.problem)
    if version.definition.has_fixed_answers and unsolved.exists():
        raise Refused(
            "no_other_variant",
            "This problem has the same answers as your homework. "
            "You can practise it once you have opened that solution.",
        )
    if unsolved.filter(fingerprint=attempt.fingerprint).exists():
        raise Refused("no_other_variant", "This problem has no numbers but your homework's.")
    attempt.save()
    return attempt
