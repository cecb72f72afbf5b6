"""The letters that stand for a step's options on paper. Needs no Django."""

import json
import re
from itertools import chain, product
from string import ascii_uppercase

from solver.problem import Asked, shown_options
from solver.questions import Choice


def option_letters(step: Asked, seed: int) -> dict[str, str]:
    """Each letter and its option's text, in the order printed. Empty if the step has no options.

    An option that is itself a letter, such as belt section B, keeps that letter, so that
    typing it can mean only one thing.
    """
    options = shown_options(step, seed)
    capitals = [option.upper() for option in options]
    every = chain(ascii_uppercase, map("".join, product(ascii_uppercase, repeat=2)))
    free = (letter for letter in every if letter not in capitals)
    return {
        own if re.fullmatch("[A-Z]", own) and capitals.count(own) == 1 else next(free): option
        for option, own in zip(options, capitals, strict=True)
    }


def spelt_out(step: Asked, seed: int, typed: str) -> str:
    """Letters, such as `b`, `(B)` or `A, C`, as the text that the marker reads.

    Anything else, such as an option's own text, is returned as it is.
    """
    letters = option_letters(step, seed)
    if not letters or typed.strip().casefold() in map(str.casefold, letters.values()):
        return typed
    named = re.findall(r"[^\s,;&+/().]+", typed.upper())
    if isinstance(step, Choice) and step.is_multiple:
        # AC is two letters, but not where it is an option's own text, as III may be.
        whole = {text.upper(): [key] for key, text in letters.items()}
        whole |= {key: [key] for key in letters}
        named = [one for word in named for one in whole.get(word, word)]
        if named and all(one in letters for one in named):
            return json.dumps([letters[one] for one in dict.fromkeys(named)], ensure_ascii=False)
    elif len(named) == 1 and named[0] in letters:
        return letters[named[0]]
    return typed
