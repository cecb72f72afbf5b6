"""Do the dimensions of each formula balance, and match its unit?"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.equation import Equation
from solver.formula import Formula, Kind, Values, nodes
from solver.formula.nodes import Node
from solver.problem import Given, Problem, Quantity, Step
from solver.verify.algebra import (
    PURE,
    Algebra,
    Clash,
    Dimension,
    Open,
    agree,
    described,
    dimension_of,
)
from solver.verify.finding import Finding
from solver.verify.graph import rule_key

_VARIANTS_FOR_POWERS = 10
_MEND = "Mend the formula or the units of its names."
_FOR_A_STEP = f"{_MEND} If a constant in it has a unit, make it a given, or add “empirical: true”."
_ELSEWHERE = f"{_MEND} If a constant in it has a unit, make that a given."


def dimension_findings(problem: Problem, variants: Sequence[Values]) -> Iterator[Finding]:
    checker = _Checker(problem, variants[:_VARIANTS_FOR_POWERS] or [{}])
    for given in problem.givens.values():
        yield from checker.given(given)
    for step in problem.steps.values():
        if not step.empirical:
            yield from checker.step(step)
    for condition in problem.conditions:
        if clash := checker.clash(condition.formula.tree):
            yield Finding(condition.place, f"{clash} {_ELSEWHERE}")


def _declared(quantity: Quantity) -> Dimension:
    # A list of sizes with no unit is as good as one written out in the formula.
    if quantity.unit is None and quantity.kind is not Kind.NUMBER:
        return Open.LITERAL
    return dimension_of(quantity.unit)


class _Checker:
    def __init__(self, problem: Problem, variants: Sequence[Values]) -> None:
        self.variants = variants
        self.known = {name: _declared(quantity) for name, quantity in problem.quantities.items()}

    def given(self, given: Given) -> Iterator[Finding]:
        if isinstance(given.source, Formula) and (clash := self.clash(given.source.tree, given)):
            # A given cannot be marked empirical, and a bore of `5 * code` is sound.
            scaled = all(agree(self.known[name], PURE) for name in given.source.names)
            yield Finding(given.place, f"{clash} {_ELSEWHERE}", "formula", is_fault=not scaled)
            if not scaled:
                self.known[given.name] = Open.UNKNOWN

    def step(self, step: Step) -> Iterator[Finding]:
        rule, own = step.rule, nodes.Name((), step.name)
        checks: list[tuple[str, Node, Step | None]] = []
        if isinstance(rule, Equation):
            bounds = nodes.Listing((own, rule.low.tree, rule.high.tree))
            checks += [("solve", rule.tree, None), ("between", bounds, None)]
        else:
            checks.append(("formula", rule.tree, step))
        if step.accept:
            checks.append(("accept", step.accept.tree, None))
        for key, tree, owner in checks:
            if clash := self.clash(tree, owner):
                yield Finding(step.place, f"{clash} {_FOR_A_STEP}", key)
                if key == rule_key(step):
                    # Its unit may be what is wrong, and later steps are not to blame for that.
                    self.known[step.name] = Open.UNKNOWN

    def clash(self, tree: Node, owner: Quantity | None = None) -> str | None:
        """What is wrong with the dimensions of `tree`, which should be those of `owner`."""
        named_power = any(
            isinstance(node, nodes.Arithmetic)
            and node.operator == "^"
            and nodes.names(node.children[1])
            for node in nodes.walk(tree)
        )
        for values in self.variants if named_power else self.variants[:1]:
            algebra = Algebra(self.known, values)
            clash = _clash(algebra, tree, owner)
            if clash and _clash(replace(algebra, gravity=True), tree, owner):
                return f"The dimensions do not agree. {clash}"
        return None


def _clash(algebra: Algebra, tree: Node, owner: Quantity | None) -> str | None:
    try:
        found = algebra.of(tree)
    except Clash as clash:
        return str(clash)
    if owner is None or agree(found, declared := dimension_of(owner.unit)):
        return None
    if owner.unit is None:
        return f"The formula is {described(found)}, but “unit” is missing."
    return (
        f"The formula is {described(found)}, "
        f"but the unit, {owner.unit.text}, is {described(declared)}."
    )
