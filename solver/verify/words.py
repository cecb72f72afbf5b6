"""Is a name compared with a word that it can never be?"""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from solver.formula import Formula, Kind, nodes
from solver.formula.nodes import Node
from solver.problem import Problem, Range
from solver.verify.finding import Finding
from solver.verify.graph import Located, formulas
from solver.verify.units import alike


def word_findings(problem: Problem) -> Iterator[Finding]:
    known = _vocabulary(problem)
    mistakes = [
        Located(step.place, "mistakes", mistake.formula.tree)
        for step in problem.steps.values()
        for mistake in step.mistakes
    ]
    for place, key, tree, *_ in [*formulas(problem), *mistakes]:
        tests = list(dict.fromkeys(_tests(tree, known)))
        for name, word in tests:
            if word in known[name]:
                continue
            # A table may keep a row for a word that is no longer drawn, such as h7 beside H7.
            untested = {other for other in known[name] if (name, other) not in tests}
            misspelt = _folded(word) in map(_folded, untested)
            is_pick = name in problem.steps and bool(problem.steps[name].options)
            message = (
                f"{name} is never “{word}”: its words are {', '.join(sorted(known[name]))}. "
                "Mend the spelling, or remove the case."
            )
            is_fault = misspelt or (is_pick and untested == known[name])
            yield Finding(place, message, key, is_fault)


def _vocabulary(problem: Problem) -> dict[str, set[str]]:
    """The words that each name can be, or hold."""
    known: dict[str, set[str]] = {}
    for name, quantity in problem.quantities.items():
        if quantity.kind not in (Kind.WORD, Kind.WORDS):
            continue
        if step := problem.steps.get(name):
            known[name] = set(step.options) or _words(step.rule.tree, known)
        elif isinstance(source := problem.givens[name].source, Formula):
            known[name] = _words(source.tree, known)
        elif not isinstance(source, Range):
            lists = (value if isinstance(value, tuple) else (value,) for value in source)
            known[name] = {str(word) for words in lists for word in words}
    return known


def _words(node: Node, known: Mapping[str, set[str]]) -> set[str]:
    match node:
        case nodes.Constant(value=str(word)):
            return {word}
        case nodes.Name(name=name):
            return known.get(name, set())
        case nodes.Lookup(table=table, column=column):
            return {str(row[column]) for row in table.rows if column in row}
        case nodes.First((choices, _)):
            return _words(choices, known)
    return {word for part in alike(node) for word in _words(part, known)}


def _tests(tree: Node, known: Mapping[str, set[str]]) -> Iterator[tuple[str, str]]:
    """Each name and written word that are compared."""
    for node in nodes.walk(tree):
        for pair in pairwise(node.children) if isinstance(node, nodes.Comparison) else ():
            for side, other in (pair, pair[::-1]):
                if isinstance(side, nodes.Name) and side.name in known:
                    yield from ((side.name, word) for word in sorted(_written(other)))


def _written(node: Node) -> set[str]:
    if isinstance(node, nodes.Constant) and isinstance(node.value, str):
        return {node.value}
    return {word for part in alike(node) for word in _written(part)}


def _folded(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.casefold())
