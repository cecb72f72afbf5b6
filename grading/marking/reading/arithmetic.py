"""Works out typed arithmetic, with one chosen meaning for each unit in it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from grading.marking.reading.amounts import INVERSES_GIVE_DEGREES, Amount, Factor
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.tokens import MOST_DEPTH, PI, E, Function, Group, Number, Token, Word
from solver.formula.functions import FUNCTIONS, INVERSES
from solver.units.measures import PURE, Measure, measure

_DEGREE = (("deg", 1),)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_JOINS = ("·", ".", "-")


class Meaning(NamedTuple):
    """Of one word. A power falls on the last unit alone: Nm-2 is N/m²."""

    last: Measure
    others: Measure = Measure(1.0)


@dataclass(frozen=True)
class Calculator:
    units: Mapping[str, Meaning]
    wide_slash: bool
    """Whether the * in W/m^2*K leaves K below the line."""

    def work_out(self, tokens: Sequence[Token]) -> Amount:
        amount = self._with_trailing_unit(tokens)
        for term in (amount, *amount.terms):
            if term.is_degrees() and (is_in_radians(term.unit) or term.converts_by(180 / math.pi)):
                raise Unreadable(INVERSES_GIVE_DEGREES)
        return amount

    def _with_trailing_unit(self, tokens: Sequence[Token]) -> Amount:
        start = start_of_trailing_unit(tokens)
        if start is None:
            return _Parser(self, tokens).whole()
        # A unit at the end belongs to all before it: 3/4 in is not 3/(4 in).
        numbers, unit = list(tokens[:start]), list(tokens[start:])
        if numbers[-1] == "/":
            numbers.pop()
            unit = [Number(1.0), "/", *unit]
            if numbers[-1:] == [Number(1.0, 1)] and _is_value(numbers[-2:-1]):  # 1500 1/min
                numbers.pop()
        elif numbers[-1] in ("*", "·", "-"):  # a 3-mm module
            numbers.pop()
        scale = _Parser(self, unit).whole()
        if scale.number != 1:
            raise Unreadable("A + or − in the unit is out of place.")
        is_sum = any(
            sign in ("+", "-") and _is_value([before]) for before, sign in pairwise(numbers)
        )
        if is_sum and scale.unit and scale.unit.dimension == PURE:
            return _Parser(self, tokens).whole()  # 1 + 10 % is not 11 %.
        return _Parser(self, numbers).whole().times(Amount(1.0, scale.unit))


def is_in_radians(unit: Measure | None) -> bool:
    return unit is not None and unit.dimension[-1] > 0 and unit.size == 1


def _is_value(tokens: Sequence[Token]) -> bool:
    return bool(tokens) and isinstance(tokens[0], Number | Group)


def _has_unit(token: Token) -> bool:
    return isinstance(token, Word) or (
        isinstance(token, Group) and any(map(_has_unit, token.tokens))
    )


def has_no_number(tokens: Sequence[Token]) -> bool:
    """Whether these tokens are at most a unit. The 2 in mm^2 does not count."""
    in_power = False
    for part in tokens:
        if isinstance(part, Function) or (isinstance(part, Number) and not in_power):
            return False
        if isinstance(part, Group) and not in_power and not has_no_number(part.tokens):
            return False
        in_power = part == "^" or (in_power and part == "-")
    return True


def start_of_trailing_unit(tokens: Sequence[Token]) -> int | None:
    def outside_functions(index: int) -> bool:
        return not index or not isinstance(tokens[index - 1], Function)

    start = next(
        (i for i, token in enumerate(tokens) if _has_unit(token) and outside_functions(i)), 0
    )
    # In tan 20°, the unit is the angle's.
    bare_argument = start >= 2 and isinstance(tokens[start - 2], Function)
    if bare_argument and isinstance(tokens[start - 1], Number):
        return None
    return start if start and has_no_number(tokens[start:]) else None


class _Parser:
    def __init__(self, calculator: Calculator, tokens: Sequence[Token]) -> None:
        self.calculator, self.tokens, self.position = calculator, tokens, 0
        self.tower = 0

    def peek(self, ahead: int = 0) -> Token | None:
        index = self.position + ahead
        return self.tokens[index] if index < len(self.tokens) else None

    def take(self, *operators: str) -> Token | None:
        token = self.peek()
        if token is None or (operators and token not in operators):
            return None
        self.position += 1
        return token

    def whole(self) -> Amount:
        total = self.product()
        while sign := self.take("+", "-"):
            term = self.product()
            total = total.plus(term if sign == "+" else replace(term, number=-term.number))
        if isinstance(self.peek(), Number):
            raise Unreadable("There are two numbers with nothing between them. Give one value.")
        if self.peek() is not None:
            raise Unreadable(f"“{self.peek()}” is out of place.")
        return total

    def product(self) -> Amount:
        result = self.adjacent(divisor=False)
        while operator := self.take("*", "·", "/"):
            factor = self.adjacent(divisor=operator == "/")
            result = result.times(factor.below_the_line() if operator == "/" else factor)
        return result

    def adjacent(self, *, divisor: bool) -> Amount:
        """Factors side by side, which hold together below a line: kg/m-s, 15 kN/3 mm."""
        is_quantity = isinstance(self.peek(), Number)
        result = self.signed()
        joins = (*_JOINS, "*") if divisor and self.calculator.wide_slash else _JOINS
        while True:
            if isinstance(self.peek(1), Word) and self.last_was_unit():
                if divisor and is_quantity and self.take("/"):  # 17 kW / 4 m/s
                    result = result.times(self.power().below_the_line())
                    continue
                self.take(*joins)
            following = self.peek()
            if not (isinstance(following, Word | Group | Function) or following in (PI, E)):
                return result
            if divisor and not has_no_number([following]):
                raise Unreadable("Use brackets to show all that is below the line: 1/(2*pi).")
            result = result.times(self.power())

    def last_was_unit(self) -> bool:
        recent = self.tokens[max(self.position - 4, 0) : self.position]  # At most mm ^ - 2.
        before = [part for part in recent if part != "-"]
        return isinstance(before[-3 if before[-2:-1] == ["^"] else -1], Word)

    def signed(self) -> Amount:
        sign = self.take("+", "-")
        result = self.power()
        return replace(result, number=-result.number) if sign == "-" else result

    def power(self) -> Amount:
        word = self.peek()
        base = self.atom()
        if self.take("^"):
            base = base.to_power(self.exponent())
            is_open = not isinstance(self.peek(-1), Group)
            if word is E and is_open and (self.peek() is PI or isinstance(self.peek(), Group)):
                raise Unreadable("Use brackets to show all that is in the power: e^(0.3*pi).")
        if isinstance(word, Word):
            return base.times(Amount(1.0, self.calculator.units[word.text].others))
        return base

    def exponent(self) -> float:
        self.tower += 1
        if self.tower > MOST_DEPTH:
            raise Unreadable(f"Powers may be nested at most {MOST_DEPTH} deep.")
        exponent = self.signed()
        self.tower -= 1
        return exponent.pure("A power")

    def atom(self) -> Amount:
        match token := self.take():
            case Number(value):
                return Amount(value, None, float(token is PI), (Factor.of(value),))
            case Word(text):
                return Amount(1.0, self.calculator.units[text].last)
            case Group(tokens):
                return self.calculator.work_out(tokens)
            case Function(name):
                return _apply(name, self.argument(name))
            case None:
                raise Unreadable("It ends too soon: a number is missing.")
        raise Unreadable(f"“{token}” is out of place.")

    def argument(self, function: str) -> Amount:
        if isinstance(self.peek(), Group):
            return self.atom()
        if isinstance(self.peek(), Number):
            argument = self.atom()
            if self.peek() in (Word("°"), Word("deg"), Word("rad")) and function not in _ROOTS:
                argument = argument.times(self.atom())
            # tan 20/2 and sin 2 pi could each mean two things.
            if self.peek() in (None, "+", "-", "*", "·") or isinstance(self.peek(), Word):
                return argument
        raise Unreadable(f"Put brackets after {function}, as in {function}(20).")


def _apply(function: str, argument: Amount) -> Amount:
    if function in _ROOTS:
        return argument.to_power(_ROOTS[function])
    if function == "abs":
        return replace(argument, number=abs(argument.number))
    if function not in ("sin", "cos", "tan"):
        value = FUNCTIONS[function](argument.pure(f"The argument of {function}"))
        return Amount(value, factors=(Factor.of(value, is_degrees=function in INVERSES),))
    if argument.unit is None:
        if argument.seems_radians():
            raise Unreadable(f"Angles are in degrees. For radians, write {function}(pi/6 rad).")
        return Amount(FUNCTIONS[function](argument.number))
    degree = measure(_DEGREE)
    if argument.unit.dimension != degree.dimension:
        raise Unreadable(f"The argument of {function} must be an angle.")
    return Amount(FUNCTIONS[function](argument.number * (argument.unit.size / degree.size)))
