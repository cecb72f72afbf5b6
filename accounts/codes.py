"""Secrets that are easy to read out, and to type on a phone."""

import re
from hashlib import sha256
from textwrap import wrap

from django.utils.crypto import get_random_string

_UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789"
_GROUP = 4
LONGEST_CODE = 100
DEAD_CODE = "This link or code is wrong, has been used, or has expired or been cancelled."


def new_code(groups: int) -> str:
    return "-".join(get_random_string(_GROUP, _UNMISTAKABLE) for _ in range(groups))


def code_from(secret: bytes) -> str:
    return tidied("".join(_UNMISTAKABLE[byte % len(_UNMISTAKABLE)] for byte in secret))


def tidied(typed: str) -> str:
    """A code as it was issued, in whatever case and with whatever gaps it was typed."""
    return "-".join(wrap(re.sub(r"[^a-z0-9]", "", typed[:LONGEST_CODE].lower()), _GROUP))


def digest_of(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()
