"""Tokens to a formula tree. A product needs no sign, wherever that leaves only one reading."""

from grading.marking.reading import Unreadable
from grading.marking.symbolic.words import RECIPROCALS, Token
from solver.formula import nodes
from solver.formula.functions import TRIGONOMETRY
from solver.formula.nodes import Node

MOST_NESTING = 12
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_LETTERS = ("name", "pi")
_OF_ANGLES = (*TRIGONOMETRY, *RECIPROCALS)


def _number(value: float) -> Node:
    return nodes.Constant((), value) if value >= 0 else nodes.Negative((_number(-value),))


def _joined(left: Node, operator: str, right: Node) -> Node:
    return nodes.Arithmetic((left, right), operator)


def _is_constant(tree: Node) -> bool:
    return not nodes.names(tree)


class Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens, self.position = tokens, 0
        self.nesting = 0
        self.is_within_bars = False

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> Token | None:
        if self.next.kind not in kinds:
            return None
        self.position += 1
        return self.tokens[self.position - 1]

    def out_of_place(self) -> Unreadable:
        if self.next.kind == "end":
            return Unreadable("It ends too soon. Look for a missing bracket or term.")
        return Unreadable(f"“{self.next.text}” is out of place.")

    def starts_factor(self) -> bool:
        if self.next.kind == "|":
            return not self.is_within_bars
        return self.next.kind in (*_LETTERS, *_CLOSERS, "number", "function", "e")

    def whole(self) -> Node:
        tree = self.sum()
        if self.next.kind != "end":
            raise self.out_of_place()
        return tree

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = _joined(tree, sign.kind, self.product())
        return tree

    def product(self) -> Node:
        tree = factor = self.signed()
        operator, is_coefficient = "*", False
        while True:
            may_be_numerator = operator == "*" and _is_constant(factor)
            if sign := self.take("*", "/"):
                operator = sign.kind
            elif not self.starts_factor():
                return tree
            elif operator == "/" and not (is_coefficient and self.stands_apart_from(factor)):
                raise Unreadable(
                    "It is not clear how much is under the /. Write a/(b c) or (a/b) c, not a/b c."
                )
            elif self.next.kind == "number":
                raise Unreadable(f"Put * or ^ before “{self.next.text}”.")
            else:
                operator = "*"
            # The fraction in π/4 d^2 is a coefficient. 16/π d^3 is too often meant otherwise.
            is_coefficient = may_be_numerator and self.next.kind != "pi"
            factor = self.signed()
            tree = _joined(tree, operator, factor)

    def stands_apart_from(self, divisor: Node) -> bool:
        is_two_pi = divisor == _number(2.0) and self.next.kind == "pi"
        is_spaced = self.next.is_spaced and not self.next.is_dotted
        return is_spaced and _is_constant(divisor) and not is_two_pi

    def signed(self) -> Node:
        self.nesting += 1
        if self.nesting > MOST_NESTING:
            raise Unreadable(f"Brackets and powers may be at most {MOST_NESTING} deep.")
        if sign := self.take("+", "-"):
            tree = self.signed() if sign.kind == "+" else nodes.Negative((self.signed(),))
        elif self.take("e"):
            tree = nodes.Call((self.exponent() or _number(1),), "exp")
        else:
            base, power = self.atom(), self.exponent()
            tree = _joined(base, "^", power) if power else base
        self.nesting -= 1
        return tree

    def exponent(self) -> Node | None:
        if raised := self.take("superscript"):
            return _number(raised.value)
        if not self.take("^"):
            return None
        power = self.signed()
        last = self.tokens[self.position - 1]
        if last.kind in _CLOSERS.values():
            return power
        # d^3 t and d^2/4 are plain. e^2x, e^a b, L^1/k and L^10/3 are not.
        is_apart = last.kind == "number" and (self.next.is_spaced or self.next.kind in _CLOSERS)
        is_fraction = self.next.kind == "/" and (
            last.value == 1
            or (last.value == 10 and self.tokens[self.position + 1].kind == "number")
        )
        if is_fraction or (self.starts_factor() and not is_apart):
            raise Unreadable("It is not clear where the power ends. Put it in brackets: x^(1/2).")
        return power

    def atom(self) -> Node:
        if number := self.take("number"):
            self.take("°")
            return _number(number.value)
        if letter := self.take(*_LETTERS):
            return nodes.Name((), letter.text) if letter.kind == "name" else nodes.Pi(())
        if function := self.take("function"):
            return self.call(function.text)
        if not self.starts_factor() or not (opener := self.take("|", *_CLOSERS)):
            raise self.out_of_place()
        was_within_bars, self.is_within_bars = self.is_within_bars, opener.kind == "|"
        tree = self.sum()
        self.is_within_bars = was_within_bars
        if not self.take(_CLOSERS.get(opener.kind, "|")):
            raise self.out_of_place()
        return nodes.Call((tree,), "abs") if opener.kind == "|" else tree

    def call(self, function: str) -> Node:
        power = self.power_of_function()
        if power == -1 and function in TRIGONOMETRY:
            function, power = f"a{function}", None
        elif power is not None and power < 0:
            raise Unreadable(f"A negative power of {function} could mean two things.")
        argument = self.atom() if self.next.kind in _CLOSERS else self.bare_argument(function)
        tree: Node = nodes.Call((argument,), RECIPROCALS.get(function, function))
        if function in RECIPROCALS:
            tree = _joined(_number(1.0), "/", tree)
        elif function == "cbrt":
            tree = _joined(argument, "^", _joined(_number(1.0), "/", _number(3.0)))
        return tree if power is None else _joined(tree, "^", _number(power))

    def power_of_function(self) -> float | None:
        """As in sin²φ, sin^2 φ and tan^(-1) x."""
        if raised := self.take("superscript"):
            return raised.value
        if not self.take("^"):
            return None
        opener, minus, number = self.take(*_CLOSERS), self.take("-"), self.take("number")
        if not number or (opener and not self.take(_CLOSERS[opener.kind])):
            raise self.out_of_place()
        return -number.value if minus else number.value

    def bare_argument(self, function: str) -> Node:
        """As in sin φ, cos 2φ and √3."""
        if self.next.kind not in ("number", *_LETTERS):
            raise Unreadable(f"Put what follows {function} in brackets.")
        tree = self.atom()
        is_root = function in ("sqrt", "cbrt")
        ends_in_number = self.tokens[self.position - 1].kind == "number"
        is_multiple = self.next.kind in _LETTERS and not self.next.is_spaced
        if ends_in_number and is_multiple and function in _OF_ANGLES:
            tree, ends_in_number = _joined(tree, "*", self.atom()), False
        if self.next.kind == "/":
            is_root_of_number = is_root and ends_in_number
            may_go_on = self.tokens[self.position + 1].kind != "function" and not is_root_of_number
        elif self.next.kind == "*":
            may_go_on = ends_in_number and not is_root
        elif self.next.kind == "function":
            may_go_on = is_root and not ends_in_number
        else:
            may_go_on = self.starts_factor() or self.next.kind in ("^", "superscript")
        if may_go_on:
            raise Unreadable(f"It is not clear what {function} applies to. Put that in brackets.")
        return tree
