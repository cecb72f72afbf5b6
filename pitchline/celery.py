"""The Celery app: `celery -A pitchline worker`."""

import os

from celery import Celery

from jobs.sweeper import Sweeper

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")

app = Celery("pitchline")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.steps["worker"].add(Sweeper)
# The current app is kept by thread, and the web server has many.
app.set_default()
