"""Rate limits. They are counted in the database, so every host shares them and none needs Redis.

A limit allows a burst, then one more at each interval. It only ever delays, by at most an interval.
"""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from ipaddress import ip_network
from math import ceil
from typing import TypeVar

from django.db import connection, transaction
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from accounts.models import Tally
from accounts.proxy import client_address
from database.compiled import compiled

_Found = TypeVar("_Found")
# One statement, so that two requests cannot both take the last turn.
_SPEND = """
    INSERT INTO accounts_tally (digest, clear_at) VALUES (%(digest)s, %(now)s + %(step)s)
    ON CONFLICT (digest) DO UPDATE SET clear_at = %(step)s
        + CASE WHEN accounts_tally.clear_at > %(now)s THEN accounts_tally.clear_at ELSE %(now)s END
    WHERE accounts_tally.clear_at <= %(now)s + %(slack)s
"""
_tallies = compiled(
    lambda digests: Tally.objects.filter(digest__in=digests).values_list("digest", "clear_at")
)


class TooOften(Exception):
    """The message is a sentence for the user."""

    def __init__(self, told: str, seconds: int, code: str = "too_often") -> None:
        count, unit = (seconds, "second") if seconds < 120 else (ceil(seconds / 60), "minute")
        super().__init__(f"{told} Try again in {count} {unit}{'s' * (count != 1)}.")
        self.code = code
        self.headers = {"Retry-After": str(seconds)}


@dataclass(frozen=True)
class Limit:
    name: str
    burst: int
    seconds_apart: float
    told: str = ""

    def on(self, *who: object) -> "Count":
        """Only a keyed hash is stored: a mistyped username is often a password."""
        digest = salted_hmac(f"limit {self.name}", json.dumps(who), algorithm="sha256")
        return Count(self, digest.hexdigest())

    @property
    def step(self) -> int:
        return round(self.seconds_apart * 1000)

    @property
    def slack(self) -> int:
        return (self.burst - 1) * self.step


@dataclass(frozen=True)
class Count:
    limit: Limit
    digest: str


def require(*counts: Count) -> None:
    """Raises `TooOften` unless each has a turn left. It writes nothing."""
    limits, now = {count.digest: count.limit for count in counts}, _now()
    rows = _tallies([*limits])
    waits = [(at - now - limits[digest].slack, limits[digest].told) for digest, at in rows]
    wait, told = max(waits, default=(0, ""))
    if wait > 0:
        raise TooOften(told, ceil(wait / 1000))


def spend(*counts: Count) -> None:
    """Takes a turn from each, or raises `TooOften` and takes none."""
    with transaction.atomic(), connection.cursor() as cursor:
        for count in counts:
            sizes = {"step": count.limit.step, "slack": count.limit.slack}
            cursor.execute(_SPEND, {"digest": count.digest, "now": _now(), **sizes})
            if not cursor.rowcount:
                require(count)
                raise TooOften(count.limit.told, 1)


def guess(counts: Sequence[Count], find: Callable[[], _Found]) -> _Found:
    """What `find` finds. Only finding nothing takes a turn, so a right guess writes nothing."""
    require(*counts)
    found = find()
    # Guesses sent together all pass the first look. Past the limit, none learns how it did.
    (require if found else spend)(*counts)
    return found


def prune() -> None:
    Tally.objects.filter(clear_at__lte=_now()).delete()


def network_of(request: HttpRequest) -> str:
    """The client's address. With IPv6, one machine may have a whole /64."""
    address = client_address(request)
    return str(ip_network((address, 64), strict=False)) if ":" in address else address


def _now() -> int:
    return round(timezone.now().timestamp() * 1000)
