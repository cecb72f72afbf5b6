"""The slips that students make, each as a wrong version of a step's formula."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache, reduce

from benchmarks.arithmetic import evaluate, result
from benchmarks.students import PREFIXES, Variant, prefixed
from solver.formula.nodes import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    Lookup,
    Name,
    Negative,
    Pi,
    names,
    walk,
)

MEMBERS = [("P", "G"), ("p", "g"), ("W", "G"), ("1", "2"), ("A", "B"), ("i", "o")]
MISTAKEN_FOR = {"sin": ("cos", "tan"), "cos": ("sin",), "tan": ("sin",)}
MISTAKEN_FOR |= {f"a{right}": [f"a{it}" for it in wrong] for right, wrong in MISTAKEN_FOR.items()}
AUTHORS = "author's mistake"


@dataclass(frozen=True)
class Slip:
    kind: str
    tree: object
    scale: float = 1.0
    """A factor on the result."""

    def value(self, step, inputs):
        if any(name not in inputs for name in names(self.tree) if name != step.name):
            return None
        value = result(step, inputs, self.tree)
        return value * self.scale if isinstance(value, float) else value


def number(value):
    return Constant((), float(value))


def times(node, factor):
    return Arithmetic((node, number(factor)), "*")


def is_operation(node, operators):
    return isinstance(node, Arithmetic) and node.operator in operators


def one_place(node, change):
    """Each tree in which `change` has altered one node. Conditions and exponents are let be."""
    yield from change(node)
    for at, child in enumerate(node.children):
        if at != 1 or not (isinstance(node, Conditional) or is_operation(node, "^")):
            for new in one_place(child, change):
                yield replace(node, children=(*node.children[:at], new, *node.children[at + 1 :]))


def everywhere(node, change):
    """The tree with `change` made wherever it gives a node. Conditions are let be."""
    children = tuple(
        child if at == 1 and isinstance(node, Conditional) else everywhere(child, change)
        for at, child in enumerate(node.children)
    )
    node = replace(node, children=children)
    return change(node) or node


def substituted(tree, **new):
    return everywhere(tree, lambda node: isinstance(node, Name) and new.get(node.name))


def scaled(tree, factor, *chosen):
    return substituted(tree, **{name: times(Name((), name), factor) for name in chosen})


def factors(node, side="*"):
    """A product as (`*` or `/`, factor) pairs."""
    if not is_operation(node, "*/"):
        return [(side, node)]
    left, right = node.children
    return factors(left, side) + factors(right, "*" if side == node.operator else "/")


def product(pairs):
    return reduce(lambda left, pair: Arithmetic((left, pair[1]), pair[0]), pairs, number(1))


def each_factor(tree, change):
    """Each tree in which one factor of a product is replaced, and some name is left in it."""

    def in_product(node):
        pairs = factors(node) if is_operation(node, "*/") else []
        for at, (side, factor) in enumerate(pairs):
            for new in change(factor):
                if names(changed := product([*pairs[:at], (side, new), *pairs[at + 1 :]])):
                    yield changed

    return one_place(tree, in_product)


def constant(node):
    """The value of a factor such as 60000 or 10^6, or else 0."""
    is_plain = not any(isinstance(part, Name | Pi | Call | Lookup) for part in walk(node))
    return evaluate(node, {}) if is_plain else 0


def thousands(node):
    """The unit conversion in a factor: 1000 in 60000, and 100 in a percentage."""
    value = constant(node)
    return next(
        (ten for ten in (1e9, 1e6, 1e3) if value and value % ten == 0), value == 100 and 100
    )


def sixties(node):
    return constant(node) / (thousands(node) or 1) in (60, 3600)


def unit_of(quantity):
    return quantity.unit.text if quantity.unit else ""


def power_of_ten(tree, step, known):
    yield from ((tree, scale) for scale in (10, 0.1))
    if prefixed(step):
        yield from ((tree, scale) for scale in (1000, 0.001))
    yield from each_factor(tree, lambda it: [times(it, 1 / thousands(it))] if thousands(it) else [])
    for name in set(names(tree)) & known.keys():
        if (parts := prefixed(known[name])) and parts[0]:
            yield scaled(tree, 10.0 ** PREFIXES[parts[0]], name)


def sixty(tree, step, known):
    yield from each_factor(tree, lambda factor: [times(factor, 1 / 60)] if sixties(factor) else [])
    for name in names(tree):
        if name in known and unit_of(known[name]) in ("rps", "rev/s"):
            yield scaled(tree, 60, name)


def two_pi(tree, step, known):
    def left_out(node):
        pairs = factors(node)
        for side in "*/":
            if (side, Pi(())) in pairs and (side, number(2)) in pairs:
                yield product([*pairs, (side, number(1 / math.tau))])

    yield from one_place(tree, left_out)
    for name in names(tree):
        unit = unit_of(known[name]) if name in known else ""
        if unit == "rad/s" or (unit == "rpm" and Pi(()) in walk(tree)):
            yield scaled(tree, 60 / math.tau, name)


def radians(tree, step, known):
    def in_radian_mode(node):
        match node:
            case Call((angle,), "sin" | "cos" | "tan"):
                return replace(node, children=(Call((angle,), "degrees"),))
            case Call(_, "asin" | "acos" | "atan"):
                return Call((node,), "radians")
        return None

    def unconverted(node):
        is_conversion = isinstance(node, Call) and node.function in ("radians", "degrees")
        return node.children if is_conversion else ()

    yield everywhere(tree, in_radian_mode)
    yield from one_place(tree, unconverted)


def radius_diameter(tree, step, known):
    def is_round(quantity):
        is_length = unit_of(quantity) in ("mm", "cm", "m", "in", "ft")
        return is_length and re.search("diameter|radius", quantity.label.lower())

    round_ones = [name for name in names(tree) if name in known and is_round(known[name])]
    for factor in (2, 0.5):
        yield from (scaled(tree, factor, name) for name in round_ones)
        yield scaled(tree, factor, *round_ones)
        if is_round(step):
            yield tree, factor


def upside_down(tree, step, known):
    """Only a ratio of like quantities, or a pure fraction, is ever taken the wrong way up."""

    def units(node):
        used = [known.get(name, step) for name in names(node)]
        return {(prefixed(it) or ("", unit_of(it)))[1:] for it in used}

    def inverted(node):
        if not is_operation(node, "/"):
            return
        top, bottom = node.children
        if not step.unit if node is tree else units(top) and units(top) == units(bottom):
            yield replace(node, children=(bottom, top))
        elif is_operation(top, "*") and units(bottom) and units(top.children[1]) == units(bottom):
            yield product([("*", top.children[0]), ("*", bottom), ("/", top.children[1])])

    return one_place(tree, inverted)


def sign(tree, step, known):
    def flipped(node):
        if is_operation(node, "+-"):
            yield replace(node, operator="+" if node.operator == "-" else "-")
        if is_operation(node, "-"):
            yield Negative((node,))
        if isinstance(node, Negative):
            yield node.children[0]

    return one_place(tree, flipped)


def trig_function(tree, step, known):
    def mistaken(node):
        others = MISTAKEN_FOR.get(node.function, ()) if isinstance(node, Call) else ()
        return [replace(node, function=other) for other in others]

    return one_place(tree, mistaken)


def other_member(tree, step, known):
    for pair in MEMBERS:
        twins = {}
        for name in names(tree):
            stem, _, member = name.rpartition("_")
            twin = f"{stem}_{pair[pair[0] == member]}"
            if member in pair and {name, twin} <= known.keys():
                twins[name] = Name((), twin)
        yield substituted(tree, **twins)
        for name, twin in twins.items():
            if twin.name not in names(tree):
                yield substituted(tree, **{name: twin})


def misread(node, across):
    """One entry out, down the page or across it."""
    is_entry = isinstance(node, Lookup) and node.function != "list"
    for at, (key, sign) in enumerate(node.tests if is_entry else ()):
        is_last = at == len(node.tests) - 1
        is_movable = node.function != "interpolate" if is_last else sign == "=="
        if is_movable and bool(node.table.columns[key].across) == across:
            yield from (replace(node, misread=(at, by)) for by in (1, -1))


def interpolation(tree, step, known):
    def other_way(node):
        other = {"interpolate": "nearest", "nearest": "interpolate"}
        is_between = isinstance(node, Lookup) and node.function in other
        if is_between and not node.table.columns[node.column].is_word:
            yield replace(node, function=other[node.function])

    return one_place(tree, other_way)


def other_column(tree, step, known):
    def beside(node):
        yield from misread(node, across=True)
        if isinstance(node, Lookup) and node.function != "list":
            columns = list(node.table.columns.values())
            at = list(node.table.columns).index(node.column)
            for other in columns[max(at - 1, 0) : at + 2]:
                is_like = (other.unit, other.is_word) == (columns[at].unit, columns[at].is_word)
                if is_like and not other.across and other.name not in dict(node.tests):
                    yield replace(node, column=other.name)

    return one_place(tree, beside)


def neighbouring_row(tree, step, known):
    def is_table(node):
        condition = node.children[1] if isinstance(node, Conditional) else None
        return isinstance(condition, Comparison) and condition.operators[0][0] in "<>"

    def shifted(node):
        if isinstance(node, Call) and node.function == "next_up":
            yield from (
                replace(node, children=(*node.children, Constant((), by))) for by in (1, -1)
            )
        yield from misread(node, across=False)
        rows, limits = [], []
        while is_table(node):
            row, limit, node = node.children
            rows, limits = [*rows, row], [*limits, limit]
        for moved in ([*rows[1:], node, node], [*rows[:1], *rows]) if rows else ():
            table = moved[-1]
            for row, limit in reversed(list(zip(moved, limits, strict=False))):
                table = Conditional((row, limit, table))
            yield table

    return one_place(tree, shifted)


def wrong_power(tree, step, known):
    def mistaken(node):
        if isinstance(node, Call) and node.function == "sqrt":
            yield node.children[0]
        if is_operation(node, "^") and names(node.children[0]):
            base, power = node.children[0], constant(node.children[1])
            others = {2: [3], 3: [2, 1 / 3], 4: [3, 2], 1 / 3: [1 / 2, 3]}.get(power)
            for other in [1, *(others or ([1 / power] if power else []))]:
                yield Arithmetic((base, number(other)), "^")

    return one_place(tree, mistaken)


def factor_left_out(tree, step, known):
    def has_unit(node):
        return any(known.get(name, step).unit for name in names(node))

    # Nobody leaves out the one quantity that the rest only scale.
    made = each_factor(tree, lambda it: [] if thousands(it) or sixties(it) else [number(1)])
    return [it for it in made if has_unit(it) == has_unit(tree)]


# A wrong formula that two kinds give belongs to the first, which is the more particular.
KINDS = {
    make.__name__.replace("_", "-"): make
    for make in (
        *(interpolation, neighbouring_row, other_column),
        *(power_of_ten, sixty, two_pi, radians, radius_diameter, upside_down, sign),
        *(trig_function, other_member, wrong_power, factor_left_out),
    )
}


def _every_slip(problem, step, values):
    order = list(problem.givens) + list(problem.steps)
    earlier = order[: order.index(step.name)]
    known = {it: problem.quantities[it] for it in earlier if isinstance(values[it], float)}
    for kind, make in KINDS.items():
        made = [it if isinstance(it, tuple) else (it,) for it in make(step.rule.tree, step, known)]
        yield from sorted((Slip(kind, *it) for it in made), key=repr)


@cache
def slips_of(problem):
    """By kind, each (step, slip) that changes a value. A wrong formula is listed once."""
    trials = [Variant.drawn(problem, seed).reference for seed in range(12)]

    def outcomes(step, slip):
        values = [slip.value(step, trial) for trial in trials]
        return tuple(None if value is None else f"{value:.6e}" for value in values)

    found = {}
    for step in problem.steps.values():
        if not step.ask or step.accept:
            continue
        for mistake in step.mistakes:
            found.setdefault(AUTHORS, []).append((step, Slip(AUTHORS, mistake.formula.tree)))
        if not step.options:
            seen = {outcomes(step, Slip("", step.rule.tree)), (None,) * len(trials)}
            for slip in _every_slip(problem, step, trials[0]):
                if (outcome := outcomes(step, slip)) not in seen:
                    seen.add(outcome)
                    found.setdefault(slip.kind, []).append((step, slip))
    return found
