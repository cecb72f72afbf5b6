"""Where Celery looks for this app's task."""

from jobs.running import run_job

__all__ = ["run_job"]
