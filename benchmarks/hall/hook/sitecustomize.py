"""Python runs this as each of the benchmark's servers starts, so they need no option for it."""

from django.core.signals import request_started


def add_the_bare_view(**_):
    from django.conf import settings

    settings.ROOT_URLCONF = "benchmarks.hall.urls"
    request_started.disconnect(add_the_bare_view)


request_started.connect(add_the_bare_view)
