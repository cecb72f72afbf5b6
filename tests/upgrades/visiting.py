"""Opens a site as its users would, and prints what they see. It runs in a process of its own."""

import json
import re
import sys
from datetime import timedelta
from pathlib import Path

import django

_MARKS = {"points", "points_pending", "out_of", "total", "verdict", "credit", "value", "typed"}
_SCORE = re.compile(r"(?<= )(\d+(?:\.\d+)?) (?:/|of) (\d+(?:\.\d+)?)")


def marks_in(reply, place=""):
    """By their place in an API's reply, or the scores that a page shows."""
    if isinstance(reply, str) and not place:
        return {" of ".join(score): "shown" for score in _SCORE.findall(reply)}
    if isinstance(reply, dict | list):
        parts = reply.items() if isinstance(reply, dict) else enumerate(reply)
        return {
            at: mark for key, part in parts for at, mark in marks_in(part, f"{place}/{key}").items()
        }
    return {place: reply} if place.rpartition("/")[2] in _MARKS else {}


def seen(ways_in):
    from django.test import Client
    from django.utils.html import strip_tags

    clients = {way: Client(headers={"host": "localhost"}) for way in ways_in["visits"]}
    clients["token"].defaults["HTTP_AUTHORIZATION"] = f"Bearer {ways_in['token']}"
    clients["cookie"].cookies.load(ways_in["cookie"])
    clients["password"].post(
        "/sign-in/", {"username": "instructor", "password": ways_in["password"]}
    )
    replies = {}
    for way, paths in ways_in["visits"].items():
        for path in paths:
            reply = clients[way].get(path, follow=True)
            assert reply.status_code == 200, (way, path, reply.status_code)
            assert "sign-in" not in reply.request["PATH_INFO"], (way, path)
            replies[f"{way} {path}"] = (
                reply.json()
                if way == "token"
                else " ".join(strip_tags(reply.text.replace("<", " <")).split())
            )
    return replies


def replayed_marks():
    """Each attempt's stored answers, marked afresh; and its givens, drawn afresh."""
    from grading.models import Attempt
    from grading.regrades.replay import records_of, replayed
    from solver.variants import draw

    found = {}
    for attempt in Attempt.objects.exclude(marking=None).order_by("pk"):
        record = records_of([attempt], is_exam=attempt.assignment.is_exam)[attempt.pk]
        again = replayed(attempt, record)[-1].answers
        found[str(attempt.pk)] = {
            "stored": {row.step: [row.verdict, row.credit] for row in attempt.marking.steps.all()},
            "again": {name: [one.mark.verdict, one.mark.credit] for name, one in again.items()},
            "givens": attempt.givens,
            "drawn": draw(attempt.variant.problem, attempt.seed),
        }
    return found


def carried_on():
    """The kinds of the unfinished jobs, and how each ends once a worker has swept."""
    from jobs.models import Job
    from jobs.running import run_job, sweep

    unfinished = list(Job.objects.filter(status__in=["queued", "running"]).values_list("pk"))
    sweep(silence=timedelta(0))
    for (pk,) in unfinished:
        run_job(pk)
    return [list(Job.objects.values_list("kind", "status").get(pk=pk)) for (pk,) in unfinished]


def main(ways_in):
    django.setup()
    from django.conf import settings
    from django.core.management import call_command

    settings.WHITENOISE_AUTOREFRESH = True  # Or each client scans the static folders.
    call_command("migrate", verbosity=0, skip_checks=True)
    replies = seen(json.loads(Path(ways_in).read_text()))
    print(json.dumps({"replies": replies, "attempts": replayed_marks(), "jobs": carried_on()}))


if __name__ == "__main__":
    main(sys.argv[1])
