"""Endless fresh variants of the problems in a course's open chapters."""

from django.db.models import QuerySet

from courses.access import assignments_for
from courses.assignments.finals import finals_only
from courses.assignments.schedule import schedule_for
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem, Course, Membership
from grading.drawing import fresh_attempt
from grading.models import Attempt, ProblemSet
from grading.problem_sets import problem_set_for
from problems.catalogue import offered_versions
from problems.models import ProblemVersion


def practice_versions(course: Course) -> QuerySet[ProblemVersion]:
    return offered_versions().filter(problem__chapter__in=course.practice_chapters)


def practice_so_far(member: Membership) -> QuerySet[Attempt]:
    attempts = member.user.attempts.filter(course=member.course, item=None)
    return attempts.select_related("version").order_by("-pk")


def start_practice(member: Membership, problem_key: str) -> Attempt:
    version = practice_versions(member.course).filter(problem__key=problem_key).first()
    if version is None:
        raise Refused("not_open_for_practice", "That problem is not open for practice.")
    # A copy in another bank may have the same answers.
    family = version.problem.family
    assignments = assignments_for(member).filter(items__version__problem__family=family).distinct()
    # Homework that the worker has yet to draw could not be told apart from this variant later.
    for assignment in () if member.is_staff else assignments:
        problem_set = problem_set_for(assignment, member.user)
        if not schedule_for(assignment, member.user_id).is_released:
            _refuse_if_secret(assignment, problem_set, version)
    homework = member.user.attempts.exclude(item=None)
    to_avoid = (homework, member.course.attempts.exclude(item=None), practice_so_far(member))
    attempt = fresh_attempt(member.course, member.user_id, version, *to_avoid)
    # Practice shows the solution, which would be the key to that homework.
    unsolved = homework.filter(solution_seen_at=None, version__problem__family=family)
    if version.definition.has_fixed_answers and unsolved.exists():
        raise Refused(
            "no_other_variant",
            "This problem has the same answers as your homework. "
            "You can practise it once you have opened that solution.",
        )
    if any(one.givens == attempt.givens for one in unsolved):
        raise Refused("no_other_variant", "This problem has no numbers but your homework's.")
    attempt.save()
    return attempt


def _refuse_if_secret(
    assignment: Assignment, problem_set: ProblemSet, version: ProblemVersion
) -> None:
    """While anyone can still answer, practice must not show what the assignment holds back."""
    own = problem_set.attempts.filter(version__problem__family=version.problem.family)
    if own.exclude(solution_seen_at=None).exists():
        return
    problem = version.definition
    is_classmates_key = not own.exists() and (problem.has_fixed_answers or not problem.varies)
    if is_classmates_key or _hides_steps(assignment, version):
        raise Refused(
            "not_open_for_practice",
            "This problem is in homework that is not over yet. You can practise it after that.",
        )


def _hides_steps(assignment: Assignment, version: ProblemVersion) -> bool:
    problem = version.definition
    return assignment.final_answers_only and finals_only(problem).numbers != problem.numbers


def families_with_hidden_steps(member: Membership) -> set[str]:
    """Those that practice refuses for now, on account of homework that the student can see."""
    solved = member.user.attempts.exclude(item=None).exclude(solution_seen_at=None).values("item")
    items = (
        AssignmentItem.objects.filter(
            assignment__course=member.course, assignment__final_answers_only=True
        )
        .exclude(pk__in=solved)
        .select_related("version__problem")
        .prefetch_related("assignment__extensions")
    )
    return {
        item.version.problem.family
        for item in items
        if item.assignment.has_opened
        and not schedule_for(item.assignment, member.user_id).is_released
        and _hides_steps(item.assignment, item.version)
    }
