from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class PitchlineConfig(AppConfig):
    name = "pitchline"

    def ready(self) -> None:
        # Not in the package's __init__, which the commands that need no Django also run.
        import_module("pitchline.celery")
        autodiscover_modules("tasks")
