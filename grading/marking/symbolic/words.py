"""Splits a run of letters, such as `σbπmy`, into the variables and functions that it names."""

import re
import unicodedata
from collections import defaultdict
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from grading.marking.reading import Unreadable
from solver.algebra import FUNCTIONS
from solver.formula.functions import INVERSES
from solver.formula.kinds import did_you_mean
from solver.notation import GREEK, name_parts

RECIPROCALS = {"sec": "cos", "csc": "sin", "cosec": "sin", "cot": "tan"}
_FUNCTIONS = {name: name for name in (*FUNCTIONS, *RECIPROCALS, "cbrt")}
_FUNCTIONS |= {f"arc{name[1:]}": name for name in INVERSES}
_WHICH_LOG = "“log” could mean two things. Write ln or log10."


class Token(NamedTuple):
    kind: str
    """`name`, `function`, `pi`, `number`, `superscript`, `end`, or the sign itself."""
    text: str = ""
    value: float = 0.0
    is_spaced: bool = False
    """Whether a space, or a point that means times, comes before it."""
    is_dotted: bool = False


def spellings(name: str) -> set[str]:
    """`sigma_w` may also be typed as `σ_w`, `σw` or `sigmaw`."""
    base, *below = name_parts(name)
    found = {name}
    forms = (below, [glyph(part) for part in below])
    for parts, (first, later) in product(forms, (("_", "_"), ("_", ""), ("", ""))):
        subscript = first + later.join(parts) if parts else ""
        found |= {base + subscript, glyph(base) + subscript}
    return found


def glyph(word: str) -> str:
    if not GREEK.fullmatch(word):
        return word
    case = "CAPITAL" if word[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {word.upper().replace('LAMBDA', 'LAMDA')}")


@lru_cache(maxsize=256)
def _vocabulary(variables: tuple[str, ...]) -> tuple[dict[str, set[Token]], set[str]]:
    """What each word may be, and the names of functions and of π that the variables also spell."""
    known: dict[str, set[Token]] = defaultdict(set)
    for name in variables:
        for spelling in spellings(name):
            known[spelling].add(Token("name", name))
    fixed = {word: Token("function", name) for word, name in _FUNCTIONS.items()}
    fixed |= dict.fromkeys(("pi", "π"), Token("pi", "π"))
    cased = {form: word for word in fixed for form in (word, word.upper(), word.title())}
    spelled = {form for form in cased if _splits(form, known)}
    for form, word in cased.items():
        # PI and Ln are only allowed for, so they give way to the variables.
        if form == word or form not in spelled:
            known[form].add(fixed[word])
    return dict(known) | {name: {Token("name", name)} for name in variables}, spelled


def command(word: str) -> Token:
    """A function after a backslash, which no variables can be taken for."""
    if word not in _FUNCTIONS:
        unknown = f"“\\{word}” is not known here, or lacks its braces."
        raise Unreadable(_WHICH_LOG if word == "log" else unknown)
    return Token("function", _FUNCTIONS[word])


def split_word(word: str, variables: tuple[str, ...], *, is_raised: bool) -> tuple[Token, ...]:
    """`is_raised` says that a power follows, so that a last `e` can be the exponential."""
    known, spelled = _vocabulary(variables)
    is_fixed = word.lower() in ("pi", *_FUNCTIONS) and word in known and word not in spelled
    if word in variables or is_fixed:
        if word in INVERSES and "a" in variables:
            raise Unreadable(
                f"“{word}” could mean two things. Write a*{word[1:]} or arc{word[1:]}."
            )
        return tuple(known[word])
    if word == "log" or (word.lower() == "log" and not _splits(word, known)):
        raise Unreadable(_WHICH_LOG)
    # “beta” is the name of a letter, even where b and eta are variables.
    splits = set() if GREEK.fullmatch(word) else _splits(word, known)
    if not splits and is_raised and word.endswith("e") and "e" not in variables:
        splits = {(*split, Token("e", "e")) for split in _splits(word[:-1], known)}
    if len(splits) > 1:
        one, other = (_written(split, spelled) for split in sorted(splits)[:2])
        raise Unreadable(f"“{word}” could mean {one} or {other}. Write the one that you mean.")
    if not splits:
        raise Unreadable(_unknown(word, variables))
    return splits.pop()


def _written(split: tuple[Token, ...], spelled: set[str]) -> str:
    """In a way that has only this reading."""
    text = ""
    for token in split:
        if token.kind == "function":
            text += f"\\{token.text} " if token.text in spelled else f"{token.text} "
        else:
            text += r"\pi*" if token.kind == "pi" and "pi" in spelled else f"{token.text}*"
    return text[:-1]


def _splits(word: str, known: dict[str, set[Token]]) -> set[tuple[Token, ...]]:
    """No more than two, which is enough to know that the word is ambiguous."""
    longest = max(map(len, known), default=0)
    splits: list[set[tuple[Token, ...]]] = [{()}]
    for end in range(1, len(word) + 1):
        found = {
            (*before, token)
            for start in range(max(end - longest, 0), end)
            for token in known.get(word[start:end], ())
            for before in splits[start]
        }
        splits.append(set(sorted(found)[:2]))
    return splits[-1]


def _unknown(word: str, variables: tuple[str, ...]) -> str:
    told = f"“{word}” is not made of the variables, which are {', '.join(sorted(variables))}."
    if re.search(r"[^\W\d_][0-9]", word) and word.rstrip("0123456789") in variables:
        return f"{told} Write a power with ^, and a product with *."
    return told + did_you_mean(word, variables)
