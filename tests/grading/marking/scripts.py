from grading.marking import mark_script
from solver.loading import load_problem
from solver.variants import draw
from tests.samples import WINCH, WINCH_ANSWERS, WINCH_GIVENS, problem_of

winch = load_problem(WINCH)


def mark_winch(**changes):
    return mark_script(winch, WINCH_GIVENS, WINCH_ANSWERS | changes)


def verdicts(marks):
    return " ".join(mark.verdict for mark in marks.values())


def marked(steps, given=None, **answers):
    problem = problem_of(steps, given)
    return verdicts(mark_script(problem, draw(problem, 0), answers))
