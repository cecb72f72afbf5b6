"""A paper's code, such as K7M3XR. Its last character checks the others."""

import re
import secrets
import unicodedata

_DIGITS, _LETTERS = "02346789", "ACFHJKMNPRTVWXY"
_ALPHABET = _DIGITS + _LETTERS
"""No two are alike in handwriting. Their number is prime, which the check relies on."""
_LOOK_ALIKES = str.maketrans("OQDZGBU", "000268V")
# No number, date or time starts with a letter, a digit and a letter, so spreadsheets leave it be.
_SHAPE = (_LETTERS, _DIGITS, _LETTERS, _ALPHABET, _ALPHABET)


def new_code() -> str:
    start = "".join(secrets.choice(characters) for characters in _SHAPE)
    return start + _check_character(start)


def read_code(text: str) -> str:
    """As it is stored, whatever the case, spaces and dashes. It need not be any paper's."""
    plain = unicodedata.normalize("NFKC", text).upper()
    return re.sub(r"[\W_]", "", plain).translate(_LOOK_ALIKES)


def passes_check(code: str) -> bool:
    """No code does with one character wrong, or with two swapped."""
    is_whole = len(code) == len(_SHAPE) + 1 and set(code) <= set(_ALPHABET)
    return is_whole and code[-1] == _check_character(code[:-1])


def _check_character(start: str) -> str:
    total = sum(weight * _ALPHABET.index(one) for weight, one in enumerate(start, start=1))
    return _ALPHABET[total % len(_ALPHABET)]
