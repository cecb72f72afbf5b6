"""The real settings, on a data folder that is removed at exit."""

import os
from tempfile import TemporaryDirectory
from unittest import mock

_folder = TemporaryDirectory(prefix="pitchline-tests-")
with mock.patch.dict(os.environ, PITCHLINE_DATA_DIR=_folder.name):
    from pitchline.settings import *  # noqa: F403
    from pitchline.settings import DATA_DIR, DATABASES

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that tests with threads meet the locking that a real site has.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
# Scanning the static folders for each test client would take most of the run.
WHITENOISE_AUTOREFRESH = True
# A real site reads it from the database, which many tests do not have.
SECRET_KEY = "a key for the tests alone"
