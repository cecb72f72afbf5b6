"""A queue for SQLite's one write lock.

SQLite's own waiters sleep for longer and longer, so the lock stands idle or goes to a newcomer.
"""

import fcntl
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.conf import settings
from django.db import connection, transaction

_SECONDS_A_THREAD = 0.00002


@contextmanager
def atomic_in_turn() -> Iterator[None]:
    """`transaction.atomic`. The queue is only for speed: the database's locks keep things right."""
    with ExitStack() as held:
        # One who has the write lock already must not queue behind those who wait for it.
        if connection.vendor == "sqlite" and not connection.in_atomic_block:
            # Settings make no folder where both the database and the broker are named.
            settings.DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
            fcntl.flock(
                held.enter_context((settings.DATA_DIR / "turn").open("ab", 0)), fcntl.LOCK_EX
            )
            # After each statement it waits for Python's lock, and all the others wait for it.
            held.callback(sys.setswitchinterval, sys.getswitchinterval())
            sys.setswitchinterval(_SECONDS_A_THREAD)
        with transaction.atomic():
            yield
