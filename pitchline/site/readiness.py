"""Whether this code can run on the database and the broker."""

from functools import cache

from django.conf import settings
from django.db import DatabaseError, connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from kombu.transport import TRANSPORT_ALIASES

from pitchline.site.supervisor import CannotRun


@cache
def _needed() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).graph.leaf_nodes())


def is_migrated() -> bool:
    """Raises `DatabaseError` if the database cannot be reached."""
    return _needed() <= MigrationRecorder(connection).applied_migrations().keys()


def require_database() -> None:
    try:
        if not is_migrated():
            raise CannotRun("The database is not up to date. Run `pitchline migrate` first.")
    except DatabaseError as error:
        raise unreachable(error) from None


def require_known_broker() -> None:
    """It need not answer yet: a site outlasts its broker."""
    scheme, mark, _ = settings.CELERY_BROKER_URL.partition("://")
    if not mark or scheme.partition("+")[0] not in TRANSPORT_ALIASES:
        raise CannotRun(
            "CELERY_BROKER_URL must be like redis://:PASSWORD@redis.example.edu:6379/0."
        )


def unreachable(error: DatabaseError) -> CannotRun:
    cause = " ".join(str(error).partition("\n")[0].split()).rstrip(".")
    return CannotRun(f"The database cannot be opened: {cause}.")
