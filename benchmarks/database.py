"""A site's real settings, on a database that is thrown away."""

import os
import sys
import time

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


def run_jobs():
    """Returns the seconds of the longest turn."""
    from jobs.models import Job
    from jobs.running import run_job

    longest = 0
    while job := Job.objects.filter(status=Job.Status.QUEUED).first():
        started = time.perf_counter()
        run_job(job.pk)
        longest = max(longest, time.perf_counter() - started)
    if job := Job.objects.exclude(status=Job.Status.DONE).first():
        sys.exit(f"The job {job} did not finish. {job.error}")
    return longest
