"""Starting a homework problem again with new numbers. The best attempt counts."""

from django.db import transaction

from courses.errors import Refused
from grading.answering import locked, refuse_if_exam, refuse_if_unchecked, same_problem
from grading.drawing import fresh_attempt
from grading.models import Attempt
from grading.terms import terms_of
from solver.formula import Formula
from solver.problem import Problem


def suits_retries(problem: Problem) -> bool:
    """Not if a retry would ask again for an answer that the feedback has given away."""
    if problem.has_fixed_answers or not problem.varies:
        return False
    moving: set[str] = set()
    for name, given in problem.givens.items():
        names = given.source.names if isinstance(given.source, Formula) else ()
        if given.varies or moving.intersection(names):
            moving.add(name)
    for name, step in problem.steps.items():
        if moving.intersection(step.reads):
            moving.add(name)
        elif step.ask and step.options:
            return False
    return True


def retries_left(attempt: Attempt) -> int:
    assignment = attempt.assignment
    if assignment is None or assignment.is_exam or assignment.retries <= attempt.retry:
        return 0
    is_open = not terms_of(attempt).closed_because and suits_retries(attempt.variant.problem)
    return assignment.retries - attempt.retry if is_open else 0


@transaction.atomic
def start_retry(attempt: Attempt, *, leave_unchecked: bool = False) -> Attempt:
    """Asking twice gives the same new attempt."""
    attempt = locked(attempt)
    refuse_if_exam(attempt)
    if attempt.is_replaced:
        return same_problem(attempt).get(retry=attempt.retry + 1)
    _refuse_unless_allowed(attempt)
    if not leave_unchecked:
        refuse_if_unchecked(attempt)
    # The student's own include their practice, whose solutions they may have opened.
    own = attempt.student.attempts.all()
    classmates = Attempt.objects.filter(item=attempt.item)
    version = attempt.item.version if attempt.item else attempt.version
    fresh = fresh_attempt(attempt.course, attempt.student_id, version, own, classmates)
    met = own.filter(version__problem__family=attempt.version.problem.family)
    if fresh.givens in met.values_list("givens", flat=True):
        raise Refused("no_other_variant", "No numbers were found that you have not had before.")
    fresh.problem_set, fresh.item = attempt.problem_set, attempt.item
    fresh.retry = attempt.retry + 1
    fresh.save()
    attempt.is_replaced = True
    attempt.save(update_fields=["is_replaced"])
    return fresh


def _refuse_unless_allowed(attempt: Attempt) -> None:
    if reason := terms_of(attempt).closed_because:
        raise Refused("closed", reason)
    if attempt.assignment and not suits_retries(attempt.variant.problem):
        raise Refused("no_retry", "This problem would have the same answers, so it has no retry.")
    if not retries_left(attempt):
        raise Refused("no_retry", "You have no retries left for this problem.")
    if attempt.marking is None:
        raise Refused("no_retry", "Check an answer with these numbers before you ask for others.")
