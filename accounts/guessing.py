"""The limits on guessing passwords and codes. Only wrong guesses count."""

import secrets
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache

from django.conf import settings
from django.contrib.auth.hashers import check_password, make_password
from django.http import HttpRequest

from accounts.limits import Limit, TooOften, guess, network_of, require, spend
from accounts.models import User
from accounts.vouching import vouchers_for

_PASSWORDS = "Too many wrong passwords have been tried for this account."
NAME_AT_ADDRESS = Limit("name at address", 10, 60, _PASSWORDS)
NAME = Limit("name", 50, 30, _PASSWORDS)
"""It mends faster than one address can spend it, so guesses made elsewhere keep nobody out."""
ADDRESS = Limit("address", 3000, 1)
"""Past this, the next limit applies too. An address alone never keeps anyone out."""
NAME_AT_BUSY_ADDRESS = Limit("name at busy address", 3, 900, _PASSWORDS)
VOUCHED = Limit("vouched", 10, 60, _PASSWORDS)
CURRENT_PASSWORD = Limit("current password", 10, 60, _PASSWORDS)

CODES = Limit("codes", 20, 30, "You have tried too many wrong codes.")
CODES_AT_ADDRESS = Limit(
    "codes at address", 3000, 0.1, "Too many wrong codes have come from your network."
)


def owner_of(
    password: str, name: str, candidates: Sequence[User], request: HttpRequest
) -> User | None:
    """It counts by the name as typed, so one that no account has is treated like any other."""
    name, address = folded(name), network_of(request)
    counts = [NAME_AT_ADDRESS.on(name, address), NAME.on(name)]
    try:
        require(ADDRESS.on(address))
    except TooOften:
        counts.append(NAME_AT_BUSY_ADDRESS.on(name, address))
    try:
        user = guess(counts, lambda: _first_with(password, candidates))
    except TooOften:
        # Whoever used up those turns cannot reach these, which are good for one account only.
        for candidate in candidates:
            for voucher in vouchers_for(candidate, request):
                with suppress(TooOften):
                    return _vouched(password, candidate, voucher)
        raise
    if user is None:
        with suppress(TooOften):
            spend(ADDRESS.on(address))
    return user


def folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().casefold()


def _vouched(password: str, user: User, voucher: str) -> User | None:
    return guess([VOUCHED.on(user.pk, voucher)], lambda: _first_with(password, [user]))


def _first_with(password: str, candidates: Sequence[User]) -> User | None:
    possible = [user for user in candidates if user.has_usable_password()]
    if not possible:
        # As slow as a real check, so timing tells nothing.
        check_password(password, _nobodys_hash())
    return next((user for user in possible if user.check_password(password)), None)


@cache
def _nobodys_hash() -> str:
    return make_password(secrets.token_hex())


def is_current_password(user: User, password: str) -> bool:
    """For someone who is signed in, perhaps at a computer that another has left."""
    return guess([CURRENT_PASSWORD.on(user.pk)], lambda: user.check_password(password))


def is_right_code(request: HttpRequest, is_right: Callable[[], bool]) -> bool:
    if request.user.is_authenticated:
        return guess([CODES.on(request.user.pk)], is_right)
    # One browser is stopped long before it can spend what its class shares.
    browser = request.COOKIES.get(settings.CSRF_COOKIE_NAME)
    own = [CODES.on(browser)] if browser else []
    return guess([*own, CODES_AT_ADDRESS.on(network_of(request))], is_right)
