"""`pitchline backup` and `pitchline restore`"""

import os
import signal
import sys
from argparse import Namespace
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import Error as DatabaseError

from pitchline.backups.archive import BackupError
from pitchline.backups.restoring import restore
from pitchline.backups.saving import back_up


def run(options: Namespace) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that nothing is left behind.
    is_backup, path = options.command == "backup", Path(options.file)
    try:
        django.setup()
        print(_back_up(path, options) if is_backup else _restore(path, options))
    except (BackupError, ImproperlyConfigured) as error:
        cause = str(error)
    except DatabaseError as error:
        cause = f"The database said: {' '.join(str(error).split()).rstrip('.')}."
    except OSError as error:
        name = path if is_backup and ".part" in str(error.filename) else error.filename or path
        cause = f"{name} cannot be used: {error.strerror}."
    else:
        return 0
    print(f"Nothing was {'backed up' if is_backup else 'restored'}. {cause}", file=sys.stderr)
    return 1


def _back_up(path: Path, options: Namespace) -> str:
    manifest, left_out = back_up(path, overwrite=options.overwrite)
    if left_out:
        print(f"Left out, as not Pitchline’s own: {', '.join(left_out)}.", file=sys.stderr)
    megabytes = path.stat().st_size / 1e6
    return f"Backed up {manifest.rows:,} rows to {path} ({megabytes:,.1f} MB)."


def _restore(path: Path, options: Namespace) -> str:
    manifest = restore(path, replace=options.replace)
    return (
        f"Restored {manifest.rows:,} rows, as they were on "
        f"{manifest.made_at:%Y-%m-%d at %H:%M:%S} UTC. Now start the site."
    )
