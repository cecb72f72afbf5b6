"""PHP's operators and functions, said in the formula language of a problem file."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from inspect import signature

from problems.importing.records import CannotConvert
from solver.formula import nodes
from solver.formula.edits import factors, fixed_value, number, product, substituted
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.formula.parser import parse

ZERO, ONE, PI = number(0), number(1), nodes.Pi(())
_template = cache(parse)


def name(text: str) -> Node:
    return nodes.Name((), text)


def call(function: str, *arguments: Node) -> Node:
    return nodes.Call(arguments, function)


def signed(value: float) -> Node:
    """A negative constant would lose its brackets, in a power."""
    return nodes.Negative((number(-value),)) if value < 0 else number(value)


def written(template: str, **parts: Node) -> Node:
    return substituted(_template(template), parts)


def is_condition(node: Node) -> bool:
    return isinstance(node, nodes.Comparison | nodes.Logic)


def as_number(node: Node) -> Node:
    """In PHP, a condition counts as 1 or 0."""
    return nodes.Conditional((ONE, node, ZERO)) if is_condition(node) else node


def as_condition(node: Node) -> Node:
    if isinstance(node, nodes.Conditional) and node.children[::2] == (ONE, ZERO):
        return node.children[1]
    return node if is_condition(node) else nodes.Comparison((node, ZERO), ("!=",))


def choice(condition: Node, then: Node, otherwise: Node) -> Node:
    return nodes.Conditional((as_number(then), as_condition(condition), as_number(otherwise)))


def unary(operator: str, operand: Node) -> Node:
    if operator == "!":
        return nodes.Logic((as_condition(operand),), "not")
    return nodes.Negative((as_number(operand),)) if operator == "-" else as_number(operand)


def binary(operator: str, left: Node, right: Node) -> Node:
    if operator in ("&&", "||"):
        word = "and" if operator == "&&" else "or"
        return nodes.Logic((as_condition(left), as_condition(right)), word)
    left, right = as_number(left), as_number(right)
    match operator:
        case "+" | "-":
            return nodes.Arithmetic((left, right), operator)
        case "*" | "/":
            return _without_round_trip(nodes.Arithmetic((left, right), operator))
        case "**":
            return nodes.Arithmetic((left, right), "^")
        case "%":
            return remainder(whole_part(left), whole_part(right))
        case "<" | "<=" | ">" | ">=" | "==" | "!=" | "<>":
            return nodes.Comparison((left, right), (operator.replace("<>", "!="),))
        case "^":
            raise CannotConvert(
                "A formula has “^”, which in Moodle is an exclusive or of bits, and not a power. "
                "If a power was meant, write pow(a, b) there."
            )
    raise CannotConvert(f"A formula has “{operator}”, and a problem file cannot work on bits.")


def whole_part(node: Node) -> Node:
    if isinstance(node, nodes.Constant) and isinstance(node.value, float):
        return number(int(node.value))
    if isinstance(node, nodes.Call) and node.function in ("floor", "ceil"):
        return node
    return written("floor(x) if x >= 0 else ceil(x)", x=node)


def remainder(dividend: Node, divisor: Node) -> Node:
    """It has the sign of the dividend."""
    times = whole_part(written("a / b", a=dividend, b=divisor))
    return written("a - b * n", a=dividend, b=divisor, n=times)


def _without(node: Node, *unwanted: tuple[Node, int]) -> Node | None:
    """A product with these factors taken out, if it has them all."""
    parts = factors(node)
    for factor in unwanted:
        if factor not in parts:
            return None
        parts.remove(factor)
    return product(parts)


def _without_round_trip(node: Node) -> Node:
    """`radians(atan(x)) * 180 / pi` is `atan(x)`."""
    for part, side in factors(node):
        if isinstance(part, nodes.Call) and (part.function, side) == ("radians", 1):
            rest = _without(node, (part, 1), (number(180), 1), (PI, -1))
            if rest is not None:
                return (
                    part.children[0]
                    if rest == ONE
                    else written("k * x", k=rest, x=part.children[0])
                )
    return node


def in_degrees(angle: Node) -> Node:
    """As an author would write it: `theta * pi / 180` is `theta`."""
    return _unconverted(angle) or call("degrees", angle)


def _unconverted(angle: Node) -> Node | None:
    """The degrees that this angle in radians was made from, if it plainly was."""
    if isinstance(angle, nodes.Arithmetic) and angle.operator in "+-":
        left, right = map(_unconverted, angle.children)
        return nodes.Arithmetic((left, right), angle.operator) if left and right else None
    parts = factors(angle)
    for at, (part, side) in enumerate(parts):
        if isinstance(part, nodes.Call) and (part.function, side) == ("radians", 1):
            return product([*parts[:at], (part.children[0], 1), *parts[at + 1 :]])
    return _without(angle, (PI, 1), (number(180), -1))


def _direct(function: str, angle: Node) -> Node:
    return call(function, in_degrees(angle))


def _inverse(function: str, ratio: Node) -> Node:
    return call("radians", call(function, ratio))


def _of_one(template: str) -> Callable[[Node], Node]:
    return lambda x: written(template, x=x)


def _log(x: Node, base: Node | None = None) -> Node:
    if base is None:
        return call("ln", x)
    return call("log10", x) if base == number(10) else written("ln(x) / ln(b)", x=x, b=base)


def _round(x: Node, places: Node = ZERO) -> Node:
    if places == ZERO:
        return call("round", x)
    fixed = fixed_value(places)
    return call("round", x, places if fixed is not None and fixed % 1 == 0 else whole_part(places))


def _extreme(function: str, first: Node, *others: Node) -> Node:
    return call(function, first, *others) if others else first


def _atan2(y: Node, x: Node) -> Node:
    turn = (
        "atan(y / x) if x > 0 else atan(y / x) + (180 if y >= 0 else -180) if x < 0 "
        "else 90 if y > 0 else -90 if y < 0 else 0"
    )
    return call("radians", written(turn, x=x, y=y))


FUNCTIONS: dict[str, Callable[..., Node]] = {
    **{same: _of_one(f"{same}(x)") for same in ("abs", "ceil", "floor", "exp", "log10", "sqrt")},
    **{function: partial(_direct, function) for function in TRIGONOMETRY},
    **{function: partial(_inverse, function) for function in INVERSES},
    "atan2": _atan2,
    "deg2rad": _of_one("radians(x)"),
    "rad2deg": in_degrees,
    "sinh": _of_one("(exp(x) - exp(-x)) / 2"),
    "cosh": _of_one("(exp(x) + exp(-x)) / 2"),
    "tanh": _of_one("(1 - exp(-2 * abs(x))) / (1 + exp(-2 * abs(x))) * (1 if x >= 0 else -1)"),
    "asinh": _of_one("ln(abs(x) + sqrt(x^2 + 1)) * (1 if x >= 0 else -1)"),
    "acosh": _of_one("ln(x + sqrt(x^2 - 1))"),
    "atanh": _of_one("ln((1 + x) / (1 - x)) / 2"),
    "expm1": _of_one("exp(x) - 1"),
    "log1p": _of_one("ln(1 + x)"),
    "log": _log,
    "pow": partial(binary, "**"),
    "fmod": remainder,
    "round": _round,
    "min": partial(_extreme, "min"),
    "max": partial(_extreme, "max"),
    "pi": lambda: PI,
}


def unknown(function: str) -> CannotConvert:
    return CannotConvert(
        f"A formula uses {function[:40]}(), which a problem file has no way to say."
    )


def applied(function: str, rule: Callable[..., Node], arguments: Sequence[Node]) -> Node:
    check_arguments(function, rule, arguments)
    return rule(*map(as_number, arguments))


def check_arguments(
    function: str, rule: Callable[..., object], arguments: Sequence[object]
) -> None:
    try:
        signature(rule).bind(*arguments)
    except TypeError:
        raise CannotConvert(f"A formula gives {function}() the wrong number of values.") from None
