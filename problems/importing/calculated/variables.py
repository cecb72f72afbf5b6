"""A randomised question's variables, and the givens that they become."""

import re
import unicodedata
from collections.abc import Collection, Hashable, Iterable, Sequence
from itertools import count

from problems.importing.calculated.operations import name, written
from problems.importing.records import CannotConvert, Keys, tidy
from solver.errors import FormulaError
from solver.formula import nodes
from solver.formula.edits import fixed_value, number, substituted
from solver.formula.nodes import Node
from solver.formula.parser import MOST_CHARACTERS, RESERVED, parse
from solver.formula.plain import plain_text

MOST_VARIABLES = 1000
MOST_WORK = 500_000
"""Names, numbers and signs that are gone through in converting one question."""
_CHANGED_IN_A_FORMULA = re.compile("['\"‘’“”−–×·\n]")
_MOST_CASES = 25
"""In one formula, whose depth and length have limits."""
_LONGEST_STEM = 28


def formula_text(tree: Node) -> str:
    try:
        parse(text := plain_text(tree))
    except FormulaError as error:
        raise CannotConvert(f"One of its formulas does not fit a problem file. {error}") from None
    return text


def bounded(tree: Node) -> Node:
    """Some operations repeat their operands, so a short formula can grow without end."""
    if nodes.size(tree) > MOST_CHARACTERS:
        raise CannotConvert("A formula is too long for a problem file, once it is written out.")
    return tree


class Variables:
    """Each has one value, so a variable that is assigned twice is two of these."""

    def __init__(self) -> None:
        self.drawn: dict[str, Keys] = {}
        """With the keys that say how."""
        self.formulas: dict[str, Node] = {}
        self.data: set[str] = set()
        """Those with a formula that a student does not work out: they are printed or looked up."""
        self.shown: set[str] = set()
        """Those that the question prints, where others are only in its feedback."""
        self._words: set[str] = set()
        self._styles: dict[str, dict[str, int]] = {}
        self.figures: dict[Node, int] = {}
        """The values that are printed to so many significant figures."""
        self._work = 0
        self._taken = set(RESERVED)
        self._defined: dict[Hashable, str] = {}

    def spend(self, work: int) -> None:
        self._work += work
        if self._work > MOST_WORK:
            raise CannotConvert("Its variables take too much work to convert.")

    def sayable(self, node: Node) -> Node:
        """A word that a formula could not quote as it is becomes a given."""
        is_awkward = isinstance(node, nodes.Constant) and _CHANGED_IN_A_FORMULA.search(
            str(node.value)
        )
        return self.define("word", node) if is_awkward else node

    def new_name(self, wanted: str) -> str:
        letters = "".join(map(_spelled, unicodedata.normalize("NFKD", wanted)))
        stem = re.sub(r"[^A-Za-z0-9_]+", "_", letters).strip("_")[:_LONGEST_STEM]
        stem = stem if stem[:1].isalpha() else f"x{stem}"
        if len(self._taken) > MOST_VARIABLES:
            raise CannotConvert(f"It has over {MOST_VARIABLES:,} variables.")
        found = stem
        numbers = count(2)
        while found in self._taken:
            found = f"{stem}_{next(numbers)}"
        self._taken.add(found)
        return found

    def draw(self, wanted: str, values: Sequence[float | str]) -> Node:
        listed = [value if isinstance(value, str) else tidy(value) for value in values]
        found = self.new_name(wanted)
        self.drawn[found] = {"one_of": listed} if len(set(listed)) > 1 else {"value": listed[0]}
        if isinstance(listed[0], str):
            self._words.add(found)
        return name(found)

    def draw_between(self, wanted: str, low: float, high: float, by: float) -> Node:
        found = self.new_name(wanted)
        self.drawn[found] = {"range": [*map(tidy, (low, high))], "by": tidy(by)}
        return name(found)

    def define(self, wanted: str, tree: Node) -> Node:
        return name(self._define(wanted, tree, {}))

    def _define(self, wanted: str, tree: Node, style: dict[str, int]) -> str:
        """Parts often repeat a definition, and then share it."""
        if (key := (wanted, tree, *style.items())) not in self._defined:
            found = self._defined[key] = self.new_name(wanted)
            self.formulas[found], self._styles[found] = tree, style
            if self.is_word(tree):
                self._words.add(found)
            if found in self._words or not nodes.names(tree) or self._is_looked_up(tree):
                self.data.add(found)
        return self._defined[key]

    def selected(self, wanted: str, index: Node, items: Sequence[Node], first: int) -> Node:
        """The item at `index`, where they count from `first`. Any other index gives the last."""
        items = [*map(self.sayable, items)]
        cases: dict[Node, list[Node]] = {}
        for at, item in enumerate(items, start=first):
            cases.setdefault(item, []).append(number(at))
        cases[items[-1]] = cases.pop(items[-1])
        tree = cases.popitem()[0]
        for left, (item, places) in reversed(list(enumerate(cases.items(), start=1))):
            if left % _MOST_CASES == 0 and left < len(cases):
                tree = self.define(f"{wanted}_later", tree)
            test = written("i == n", i=index, n=places[0])
            if len(places) > 1:
                test = nodes.Comparison((index, nodes.Listing(tuple(places))), ("in",))
            tree = nodes.Conditional((item, test, tree))
        return tree

    def is_word(self, tree: Node) -> bool:
        match tree:
            case nodes.Constant(value=str()):
                return True
            case nodes.Name(name=found):
                return found in self._words
            case nodes.Conditional((then, _, _)):
                return self.is_word(then)
        return False

    def _is_looked_up(self, tree: Node) -> bool:
        """Whether it only chooses among fixed values, as a drawn number says."""
        if not isinstance(tree, nodes.Conditional):
            return False
        test = tree.children[1]
        is_by_index = isinstance(test, nodes.Comparison) and test.operators[0] in ("==", "in")
        read = nodes.names(test)
        return (
            is_by_index
            and all(map(self.is_given, read))
            and all(
                not nodes.names(branch)
                or self._is_looked_up(branch)
                or (isinstance(branch, nodes.Name) and branch.name in self.data)
                for branch in tree.children[::2]
            )
        )

    def is_given(self, variable: str) -> bool:
        return variable in self.drawn or variable in self.data

    def printed(self, tree: Node, style: dict[str, int], *, is_shown: bool) -> str:
        """The given that prints this value. `style` may have `decimals` or `significant`."""
        stem = "printed"
        if tree in self.figures:
            style = {"significant": self.figures[tree]}
        if isinstance(tree, nodes.Name):
            stem = f"{tree.name}_printed"
            if is_shown:
                self.shown.add(tree.name)
                self.data |= {tree.name} - self.drawn.keys()
            if not self.is_given(tree.name):
                tree = self.formulas[tree.name]
            elif not style:
                return tree.name
        self.data.add(found := self._define(stem, tree, style))
        return found

    def written_out(self, tree: Node, keeping: Collection[str] = ()) -> Node:
        """With each variable's formula in its place."""
        needed = self.behind(nodes.names(tree), keeping)
        inner: dict[str, Node] = {}
        for it, formula in self.formulas.items():
            if it in needed and it not in keeping:
                inner[it] = bounded(substituted(formula, inner))
                self.spend(nodes.size(inner[it]))
        return bounded(substituted(tree, inner))

    def fixed(self, tree: Node) -> float | None:
        """Its value, if that is a number and the same in every draw."""
        if self.is_word(tree) or self.varies(tree):
            return None
        return fixed_value(self.written_out(tree))

    def behind(self, wanted: Iterable[str], short_of: Collection[str] = ()) -> set[str]:
        found = set(wanted)
        self.spend(len(self.formulas) // 20)
        for it in reversed(self.formulas):
            if it in found and it not in short_of:
                found.update(nodes.names(self.formulas[it]))
        return found

    def varies(self, tree: Node) -> bool:
        return not self.behind(nodes.names(tree)).isdisjoint(self.drawn)

    def givens(self, wanted: Iterable[str], steps: Collection[str]) -> dict[str, Keys]:
        """Those that are `wanted`, and all that they rest on. The prose alone shows them."""
        needed = self.behind(wanted)
        found = {it: {**keys, "hidden": True} for it, keys in self.drawn.items() if it in needed}
        # A given cannot read a step, so it works that value out for itself.
        copies: dict[str, Node] = {}
        for it, tree in self.formulas.items():
            if it in needed:
                own = self.new_name(f"{it}_value") if it in steps else it
                source = _source(substituted(tree, copies))
                found[own] = {**source, **self._styles.get(it, {}), "hidden": True}
                copies[it] = name(own)
        return found


def _source(tree: Node) -> Keys:
    match tree:
        case nodes.Constant(value=value):
            return {"value": value if isinstance(value, str) else tidy(value)}
        case nodes.Negative((nodes.Constant(value=float(value)),)):
            return {"value": tidy(-value)}
    return {"formula": formula_text(tree)}


def _spelled(letter: str) -> str:
    """Greek letters by name, as a symbol is set from them, and others with no accent."""
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, "")):
        word = greek[2].lower().replace("lamda", "lambda")
        return word if greek[1] == "SMALL" else word.title()
    return "" if unicodedata.combining(letter) else letter
