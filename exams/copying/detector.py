"""Finds the scripts whose wrong answers are right for another variant. No Django.

Each problem's variants are drawn independently. So whatever an honest student writes, the chance
that it fits a classmate's variants is the product, over the problems, of the share that it fits.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from itertools import accumulate
from math import comb
from operator import mul
from typing import Generic, NamedTuple, TypeVar

from exams.copying.variants import Variants
from exams.copying.work import Work, is_right

FALSE_ALARMS = 0.05
"""How many an honest class may be expected to raise."""
SHARED_AMONG = 1000
"""The fewest scripts that share that risk, so that a student in a small class bears no more."""
ANOTHER_MISTAKE = 0.05
"""The chance allowed that an honest solution has one more mistake, and that it fits a variant."""
FEWEST_MISTAKES = 2
FEWEST_ANSWERS = 3

Who = TypeVar("Who", bound=Hashable)
Place = tuple[int, str]
"""A problem's number and a step's name."""


@dataclass(frozen=True)
class Finding(Generic[Who]):
    sources: list[Who]
    """The best first. Every one fits all of `matches`."""
    matches: frozenset[Place]
    """The answers that are wrong for the script's variant and right for the source's."""
    mistakes: int
    """The fewest separate mistakes by which an honest student could have given them."""
    by_chance: float
    """How many matches as strong an honest class of this size would be expected to have."""


class _Weight(NamedTuple):
    chance: float
    mistakes: int


class Detector(Generic[Who]):
    """`scripts` holds the work on each problem, by its number. Unanswered ones can be sources."""

    def __init__(self, scripts: Mapping[Who, Mapping[int, Work]]) -> None:
        self.scripts = scripts
        self._owners: defaultdict[int, list[Who]] = defaultdict(list)
        for who, script in scripts.items():
            for number in script:
                self._owners[number].append(who)
        self._variants: dict[int, Variants] = {}
        self.answered = [
            who for who, script in scripts.items() if any(work.marks for work in script.values())
        ]
        classmates = max(len(scripts) - 1, 1)
        self._pairs = len(self.answered) * classmates
        self._bar = FALSE_ALARMS / (max(len(self.answered), SHARED_AMONG) * classmates)

    def variants(self, number: int) -> Variants:
        if number not in self._variants:
            works = [self.scripts[who][number] for who in self._owners[number]]
            self._variants[number] = Variants(works)
        return self._variants[number]

    def examine(self, who: Who) -> Finding[Who] | None:
        script = self.scripts[who]
        if sum(len(work.clues) for work in script.values()) < FEWEST_MISTAKES:
            return None
        found = []
        for source in self._candidates(script):
            weight = self._weigh(script, self.scripts[source])
            if weight.chance <= self._bar and weight.mistakes >= FEWEST_MISTAKES:
                found.append((self._matches(who, source), weight, source))
        if not found:
            return None
        matches, weight, best = min(found, key=lambda it: (-len(it[0]), it[1].chance))
        if len(matches) < FEWEST_ANSWERS:
            return None
        number, name = min(matches)
        others = self._fitting(number, name, script[number].misses[name])
        equals = [it for it in others if it != best and self._matches(who, it) >= matches]
        return Finding([best, *equals], matches, weight.mistakes, weight.chance * self._pairs)

    def _candidates(self, script: Mapping[int, Work]) -> list[Who]:
        """Those who would pass the bar if each match were exact and independent of the rest."""
        chances: dict[Who, float] = {}
        for number, work in script.items():
            for name, value in work.clues.items():
                variants = self.variants(number)
                exact = len(variants.fitting(name, value, value)) or 1
                least = ANOTHER_MISTAKE * exact / len(variants)
                for who in self._fitting(number, name, value):
                    chances[who] = chances.get(who, 1 / ANOTHER_MISTAKE) * least
        return [who for who, chance in chances.items() if chance <= self._bar]

    def _weigh(self, script: Mapping[int, Work], source: Mapping[int, Work]) -> _Weight:
        weights = sorted(
            _weigh_problem(work, source[number], self.variants(number))
            for number, work in script.items()
            if work.clues and number in source
        )
        # Any of the problems might have been the ones to match.
        products = enumerate(accumulate((it.chance for it in weights), mul), start=1)
        chance = min(product * comb(len(weights), count) for count, product in products)
        return _Weight(chance, sum(it.mistakes for it in weights))

    def _matches(self, who: Who, source: Who) -> frozenset[Place]:
        theirs = self.scripts[source]
        return frozenset(
            (number, name)
            for number, work in self.scripts[who].items()
            if number in theirs
            for name, value in work.misses.items()
            if is_right(work.problem.steps[name], value, theirs[number].key.get(name))
        )

    def _fitting(self, number: int, name: str, value: float) -> list[Who]:
        owners = self._owners[number]
        return [owners[at] for at in self.variants(number).fitting(name, value) if at < len(owners)]


def find_copying(scripts: Mapping[Who, Mapping[int, Work]]) -> dict[Who, Finding[Who]]:
    detector = Detector(scripts)
    return {who: finding for who in detector.answered if (finding := detector.examine(who))}


def _weigh_problem(work: Work, source: Work, variants: Variants) -> _Weight:
    steps, clues = work.problem.steps, work.clues
    matched = {it: clues[it] for it in clues if is_right(steps[it], clues[it], source.key.get(it))}
    if not matched:
        return _Weight(1.0, 0)
    # A mistake is no surprise where the class makes many, or from one who makes others too.
    unusual = _separate_mistakes(work, source, matched.keys() - variants.often_missed)
    surprises = max(unusual - 1 - (len(clues) - len(matched)), 0)
    ways = comb(len(clues), len(matched))
    chance = variants.chance_of(matched, source) * ways * ANOTHER_MISTAKE**surprises
    return _Weight(min(chance, 1.0), _separate_mistakes(work, source, matched))


def _separate_mistakes(work: Work, source: Work, matched: Iterable[str]) -> int:
    """How many of the answers share no cause, such as a misread given or a slip left unshown."""
    same = {name for name, value in work.givens.items() if value == source.givens.get(name)}
    causes = (work.causes(name) - same - {name} for name in matched)
    count, used = 0, set[str]()
    for own in sorted(filter(None, causes), key=lambda it: (len(it), sorted(it))):
        if used.isdisjoint(own):
            count += 1
            used |= own
    return max(count, 1)
