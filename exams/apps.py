from importlib import import_module

from django.apps import AppConfig


class ExamsConfig(AppConfig):
    name = "exams"

    def ready(self) -> None:
        import_module("exams.regrading")  # It listens for a signal.
