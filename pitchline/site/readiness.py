"""Whether this code can run on the database."""

from functools import cache

from django.db import DatabaseError, connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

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


def unreachable(error: DatabaseError) -> CannotRun:
    cause = " ".join(str(error).partition("\n")[0].split()).rstrip(".")
    return CannotRun(f"The database cannot be opened: {cause}.")
