"""The data folder, which holds the embedded database and broker."""

import os
import secrets
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path

DEMO_MARKER = "this-is-a-demo"
BROKER_FILE = "broker.sqlite3"


def data_dir() -> Path:
    named = os.environ.get("PITCHLINE_DATA_DIR")
    return Path(named).expanduser().resolve() if named else user_data_path("pitchline")


def kept_secret(path: Path, make: Callable[[], str] = lambda: secrets.token_urlsafe(50)) -> str:
    """The secret in `path`, made on first use and readable by its owner alone."""
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(make())
            draft.flush()
            os.fsync(draft.fileno())
            # A link appears whole or not at all, and of two processes only one can make it.
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()
