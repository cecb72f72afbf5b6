"""A site's real settings, on a database that is thrown away."""

import os

import django
from django.core.management import call_command


def set_up_empty_site():
    """Import models only after this. Jobs are left for the caller to run."""
    os.environ.update(
        DJANGO_SETTINGS_MODULE="tests.settings",
        DATABASE_URL="",
        CELERY_BROKER_URL="memory://localhost/",
    )
    django.setup()
    call_command("migrate", verbosity=0)
