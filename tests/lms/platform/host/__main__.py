"""Serves the platform on loopback, with its tables in the working folder."""

import argparse

import django
from django.conf import settings
from django.core.management import call_command

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--port", required=True)
port = parser.parse_args().port

settings.configure(
    SECRET_KEY="for tests alone",
    ALLOWED_HOSTS=["localhost", "127.0.0.1"],
    ROOT_URLCONF="host.pages",
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "lti_consumer"],
    MIDDLEWARE=[
        "edx_django_utils.cache.middleware.RequestCacheMiddleware",
        "host.edx.sign_in",
        "host.pages.small_pages",
    ],
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": "platform.sqlite3",
            "OPTIONS": {"timeout": 60, "transaction_mode": "IMMEDIATE"},
        }
    },
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    LOGGING={
        "version": 1,
        "disable_existing_loggers": False,
        "handlers": {"log": {"class": "logging.StreamHandler"}},
        "root": {"handlers": ["log"], "level": "WARNING"},
    },
    # To a browser, localhost is another site than Pitchline's 127.0.0.1.
    LMS_ROOT_URL=f"http://localhost:{port}",
    OPENEDX_TELEMETRY=[],
    PLATFORM_NAME="Open edX",
    USAGE_ID_PATTERN="(?P<usage_id>[^/]+)",
)
django.setup()
call_command("migrate", verbosity=0, skip_checks=True)
call_command("runserver", f"127.0.0.1:{port}", use_reloader=False, skip_checks=True)
