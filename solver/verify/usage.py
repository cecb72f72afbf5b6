"""Is every given, image and unasked step used, and printed where that was meant?"""

import re
from collections.abc import Iterator

from solver.errors import Place
from solver.formula.kinds import did_you_mean
from solver.images import REFERENCE
from solver.problem import PLACEHOLDER, Problem
from solver.questions import Symbolic
from solver.verify.finding import Finding
from solver.verify.graph import behind, inputs

_MATHS_OR_CODE = re.compile(r"\$\$[^$]*\$\$|\$[^$]*\$(?!\d)|`[^`]*`")
_BRACED = re.compile(r"\{{1,2}[^{}]{1,60}\}{1,2}")


def usage_findings(problem: Problem) -> Iterator[Finding]:
    read = set(_names_read(problem))
    printed = {name for text in problem.texts for name in PLACEHOLDER.findall(text)}
    expected = {name for example in problem.examples for name in example.expect}
    for name, given in problem.givens.items():
        # A step outside the graph has no formula, so to print a given is its way to use one.
        if name in read or (name in printed and problem.questions):
            continue
        if name in printed:
            message = f"{name} is printed, but no formula uses it. Keep it only as a distractor."
        else:
            message = f"{name} is unused: no formula, condition or text has it. Use or remove it."
        yield Finding(given.place, message, is_fault=name not in printed)
    for name, step in problem.steps.items():
        if name in read or step.ask:
            continue
        state = "used only by an example" if name in expected else "unused"
        message = f"{name} is not asked, and is {state}. Give it an “ask”, use it or remove it."
        yield Finding(step.place, message, is_fault=name not in expected)


def misprint_findings(problem: Problem) -> Iterator[Finding]:
    """Such as {P} or {{ 2 * P }}, which students would see as typed."""
    plain = (_MATHS_OR_CODE.sub("", PLACEHOLDER.sub("", text)) for text in problem.texts)
    misprints = {
        name: braced
        for text in plain
        for braced in _BRACED.findall(text)
        for name in re.findall(r"\w+", braced)
        if name in problem.givens
    }
    for name, braced in misprints.items():
        message = (
            f"A text has “{braced}”, which is shown as typed. Only {{{{ {name} }}}} prints it."
        )
        yield Finding(problem.givens[name].place, message, is_fault=False)


def image_findings(problem: Problem) -> Iterator[Finding]:
    texts = (_MATHS_OR_CODE.sub("x", text) for text in problem.texts)
    shown = {name: alt for text in texts for alt, name in REFERENCE.findall(text)}
    place = Place(problem.every_step[problem.order[0]].place.file, 1)
    for name in sorted(shown.keys() - problem.images.keys()):
        hint = did_you_mean(name, problem.images)
        yield Finding(place, f"A text shows the image “{name}”, which is not in “images”.{hint}")
    for name in problem.images:
        if name not in shown:
            told = f"No text shows the image “{name}”. Write ![a caption]({name}), or remove it."
            yield Finding(place, told, "images", is_fault=False)
        elif not shown[name].strip():
            told = f"Say what “{name}” shows, for those who cannot see it: ![here]({name})."
            yield Finding(place, told, "images", is_fault=False)


def hidden_findings(problem: Problem) -> Iterator[Finding]:
    """A student cannot work from a drawn given of which nothing is shown."""
    hidden = {name for name, given in problem.givens.items() if given.hidden and given.varies}
    if not hidden:
        return
    labels = (given.label for given in problem.givens.values() if not given.hidden)
    texts = [problem.statement, *labels, *(figure.caption for figure in problem.figures)]
    texts += (step.ask or "" for step in problem.asked.values())
    texts += (option for choice in problem.posed_choices for option in choice.options)
    shown = {name for text in texts for name in PLACEHOLDER.findall(text)}
    shown |= {name for name, given in problem.givens.items() if not given.hidden}
    needed = behind(problem, problem.asked.keys() & problem.steps.keys())
    for name in sorted(hidden & needed - behind(problem, shown)):
        told = f"An answer rests on {name}, which is hidden, and the question never prints it."
        yield Finding(problem.givens[name].place, told, "hidden", is_fault=False)


def _names_read(problem: Problem) -> Iterator[str]:
    for name in problem.quantities:
        yield from (other for other in inputs(problem, name) if other != name)
    for figure in problem.figures:
        yield from figure.reads
    for condition in problem.conditions:
        yield from condition.formula.names
    for step in problem.steps.values():
        for mistake in step.mistakes:
            yield from mistake.formula.names
    for question in problem.questions.values():
        if isinstance(question, Symbolic):
            yield from (name for name in question.expression.names if name in problem.givens)
