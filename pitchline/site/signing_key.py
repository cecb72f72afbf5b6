"""Django's `SECRET_KEY`, read from the database when it is first used."""

import secrets
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from django.db import DatabaseError
from django.utils.functional import SimpleLazyObject

_SHORTEST = 50


def signing_key(given: str, folder: Path) -> object:
    if given and len(given) < _SHORTEST:
        raise ImproperlyConfigured(
            f"PITCHLINE_SECRET_KEY must have at least {_SHORTEST} characters. "
            "Leave it unset, and the site makes its own."
        )
    return given or SimpleLazyObject(lambda: _stored(folder))


def _stored(folder: Path) -> str:
    from pitchline.models import ONLY_ROW, SigningKey  # The settings load before any model.

    try:
        key, _ = SigningKey.objects.get_or_create(pk=ONLY_ROW, defaults={"value": _first(folder)})
    except DatabaseError as error:
        raise ImproperlyConfigured(f"The secret key cannot be read: {error}") from error
    return key.value


def _first(folder: Path) -> str:
    """A site that kept its key in a file goes on with it, so that nobody is signed out."""
    with suppress(OSError):
        if kept := (folder / "secret-key").read_text().strip():
            return kept
    return secrets.token_urlsafe(_SHORTEST)
