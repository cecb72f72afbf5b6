"""What the student is told about each verdict."""

from collections.abc import Collection
from functools import lru_cache

from solver.problem import Problem, Step

BLANK = "No answer was given."
KEPT = "This followed from your work as it stood when you checked it, so it keeps its credit."
PARTLY = "This earns part of the credit."
TOO_ROUGH = "This step needs a closer answer. Keep more figures."
CHOSEN = "This is a sound choice. Later steps are marked from it."


@lru_cache(maxsize=4096)
def carried(problem: Problem, slips: frozenset[str]) -> str:
    answers = "answers to" if len(slips) > 1 else "answer to"
    return f"This follows correctly from your {answers} {steps_named(problem, slips)}."


def collapsed(problem: Problem, slips: Collection[str]) -> str:
    return (
        f"What you gave for {steps_named(problem, slips)} leaves nothing to work out here, "
        "so this step cannot earn credit from it."
    )


def wrong(problem: Problem, step: Step, answered: Collection[str]) -> str:
    """For a wrong answer that no known slip explains."""
    earlier = problem.ancestors[step.name]
    basis = "the given data" + (" or from your earlier answers" if earlier & {*answered} else "")
    if step.accept:
        return f"This choice does not meet the requirements, going by {basis}."
    told = f"This does not follow from {basis}."
    unstated = [
        name for name in earlier & problem.asked.keys() - {*answered} if problem.steps[name].accept
    ]
    if unstated:
        return (
            f"{told} If it rests on your choice in {steps_named(problem, unstated)}, give that too."
        )
    return told if step.options else f"{told} Check the formula and the numbers that you put in."


def steps_named(problem: Problem, names: Collection[str]) -> str:
    *others, last = (str(number) for name, number in problem.numbers.items() if name in names)
    return f"steps {', '.join(others)} and {last}" if others else f"step {last}"
