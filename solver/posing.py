"""A choice as one student meets it.

An option is known by its text. The names of the givens and images in it could tell which is right,
so the text that a student sees, and sends back, has neither.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

from solver.formula import Values
from solver.images import REFERENCE
from solver.notation import Notation
from solver.problem import PLACEHOLDER, Asked, Problem
from solver.questions import Choice


def posed_steps(problem: Problem, givens: Values, decimal_comma: bool) -> Mapping[str, Asked]:
    """The asked steps, with the options of each choice as they read for these givens."""
    if not problem.posed_choices:
        return problem.asked
    notation = Notation(decimal_comma)
    posed = {it.name: _posed(problem, it, givens, notation) for it in problem.posed_choices}
    return {**problem.asked, **posed}


def has_twin_options(problem: Problem, choice: Choice, givens: Values) -> bool:
    return len(_posed(problem, choice, givens, Notation()).options) < len(choice.options)


def wording(problem: Problem, option: str) -> tuple[object, ...]:
    """All that an option's text rests on, but for the values of the givens."""
    printed = (problem.givens[name] for name in PLACEHOLDER.findall(option))
    forms = ((given.form, given.unit and given.unit.shown) for given in printed)
    return option, *forms, *(image.public_name for image in problem.images_in(option))


def _posed(problem: Problem, choice: Choice, givens: Values, notation: Notation) -> Choice:
    def renamed(found: re.Match[str]) -> str:
        image = problem.images.get(found[2])
        return f"![{found[1]}]({image.public_name})" if image else found[0]

    text = {
        source: " ".join(notation.filled(REFERENCE.sub(renamed, source), problem, givens).split())
        for source in choice.options
    }
    # Givens that were set by hand can make two read the same. The better one then stands for both.
    worst_first = sorted(text, key=lambda it: (it in choice.right, choice.credit.get(it, 0)))
    sources = {text[source]: source for source in worst_first}
    return replace(
        choice,
        options=tuple(sorted(sources) if choice.shuffle else dict.fromkeys(text.values())),
        right=frozenset(text[source] for source in choice.right),
        feedback={new: choice.feedback[it] for new, it in sources.items() if it in choice.feedback},
        credit={new: choice.credit[it] for new, it in sources.items() if it in choice.credit},
        sources=sources,
    )
