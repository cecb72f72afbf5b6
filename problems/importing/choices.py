"""Moodle's multiple choice, true/false, matching and essay questions, as steps."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from string import ascii_lowercase

from problems.importing.numeric import points_of
from problems.importing.prompts import ABOVE, asking
from problems.importing.records import CannotConvert, Keys, filled, tidy
from problems.importing.text.blocks import lettered
from solver.fields import MOST_IN_AN_OPTION
from solver.schema import MOST_NAMES

_NUMBERINGS = {"abc": "a", "ABCD": "A", "123": "1", "iii": "i", "IIII": "I"}


@dataclass(frozen=True)
class Option:
    text: str
    """From `Draft.option` or `Draft.line`."""
    share: float = 0.0
    feedback: str = ""
    """Prose."""


def fits_an_option(prose: str) -> bool:
    return "\n" not in prose and len(prose) <= MOST_IN_AN_OPTION


def choice_step(
    options: Sequence[Option],
    *,
    single: bool,
    shuffle: bool = True,
    points: float = 1.0,
    numbering: str = "abc",
) -> Keys:
    """`numbering` is how Moodle labels the options."""
    options = [option for option in options if option.text or option.share > 0]
    if not 2 <= len(options) <= len(ascii_lowercase):
        raise CannotConvert(f"It has {len(options)} option(s), and a choice has from 2 to 26.")
    if not all(option.text for option in options):
        raise CannotConvert("An option that earns marks has no text.")
    if len({option.text for option in options}) < len(options):
        raise CannotConvert("Two of its options read the same.")
    set_out = ""
    if not all(fits_an_option(option.text) for option in options):
        set_out, options = _set_out(options, shuffle)
        shuffle = False
    elif not shuffle:
        options = _labelled(options, numbering)
    named = dict(zip(ascii_lowercase, options, strict=False))
    answer, credit = _key(named, single)
    return filled(
        {
            "ask": "Choose one." if single else "Choose one or more.",
            ABOVE: set_out,
            "options": {name: option.text for name, option in named.items()},
            "answer": answer,
            "credit": None
            if single and len(credit) == 1
            else {name: tidy(share) for name, share in credit.items()},
            "feedback": filled({name: option.feedback for name, option in named.items()}),
            "shuffle": None if shuffle else False,
            **points_of(points),
        }
    )


def _key(named: dict[str, Option], single: bool) -> tuple[str | list[str], dict[str, float]]:
    """The model answer, and what each option earns."""
    credit = {name: option.share for name, option in named.items() if option.share}
    answer: str | list[str]
    if single:
        answer = max(named, key=lambda name: named[name].share)
        if named[answer].share < 1:
            raise CannotConvert("None of its options earns full marks.")
        if min(credit.values()) < 0:
            raise CannotConvert(
                "A wrong option takes marks from other questions, and here no mark is below zero. "
                "Give such options no grade, and export it again."
            )
    else:
        answer = [name for name, share in credit.items() if share > 0]
        if (total := sum(credit[name] for name in answer)) < 0.995:
            raise CannotConvert(f"Its right options add up to {total:.0%}, and not to full marks.")
        if total < 1 - 1e-9:  # Three of 33.3 are meant as thirds.
            credit |= {name: credit[name] / total for name in answer}
    return answer, credit


def _set_out(options: list[Option], shuffle: bool) -> tuple[str, list[Option]]:
    """The options as prose under letters, and the letters as options."""
    if shuffle:  # The file's order may be the key.
        options = sorted(options, key=lambda option: sha256(option.text.encode()).digest())
    pairs = list(zip(ascii_lowercase.upper(), options, strict=False))
    prose = "\n\n".join(f"**{label}**\n\n{option.text}" for label, option in pairs)
    return prose, [replace(option, text=label) for label, option in pairs]


def _labelled(options: list[Option], numbering: str) -> list[Option]:
    """Our options have no labels, so they are written in if one says “Both a and c”."""
    if numbering not in _NUMBERINGS:
        return options
    labels = [lettered(place, _NUMBERINGS[numbering]) for place in range(1, len(options) + 1)]
    label = rf"(?<![\w.])(?:{'|'.join(labels)})(?!\w|\.\d)"
    two_labels = re.compile(rf"{label}[.)]?(?:,| &| [^\W\d]{{1,4}}) \(?{label}", re.IGNORECASE)
    if not any(two_labels.search(option.text) for option in options):
        return options
    return [
        replace(option, text=f"({label}) {option.text}")
        for label, option in zip(labels, options, strict=True)
    ]


def true_false_step(
    is_true: bool, *, if_true: str = "", if_false: str = "", points: float = 1.0
) -> Keys:
    """`if_true` is the prose for a student who answers “True”."""
    options = [Option("True", is_true, if_true), Option("False", not is_true, if_false)]
    step = choice_step(options, single=True, shuffle=False, points=points)
    return step | {"ask": "True or false?"}


def matching_steps(pairs: Sequence[tuple[str, str]], points: float = 1.0) -> Keys:
    """A choice for each (prose, line), all worth the same. One with no prose is a distractor."""
    answers = list(dict.fromkeys(answer for _, answer in pairs if answer))
    asked = [(ask, answer) for ask, answer in pairs if ask]
    if not asked or not all(answer for _, answer in asked):
        raise CannotConvert("It has nothing to match, or an item with no answer.")
    if not all(map(fits_an_option, answers)):
        raise CannotConvert(f"One of its answers has over {MOST_IN_AN_OPTION} characters.")
    if len(asked) > MOST_NAMES:
        raise CannotConvert(f"It has over {MOST_NAMES} items to match.")
    answers.sort()  # The file's order would be the key.
    return {
        f"match{place}": choice_step(
            [Option(answer, answer == right) for answer in answers],
            single=True,
            points=points / len(asked),
        )
        | asking(ask, otherwise="Choose one.")
        for place, (ask, right) in enumerate(asked, 1)
    }


def essay_step(*, for_graders: str = "", points: float = 1.0) -> Keys:
    """Moodle has no rubric, so the one criterion is the whole answer."""
    criterion = {"text": "The answer as a whole", **points_of(points)}
    return filled({"ask": "Your answer", "rubric": [criterion], "answer": for_graders})
