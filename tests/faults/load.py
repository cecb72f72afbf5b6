"""Students who work through a fault, and the comparison of what they were told with what is kept.

Each box is written once, so that no later save can hide the loss of an earlier one.
"""

import json
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import cycle
from threading import Event

import requests

from tests.faults.scene import UNFINISHED, ask
from tests.samples import WINCH_ANSWERS
from tests.sites import PATIENCE, wait_until

CLIENTS, _PAUSE = 12, 0.1
"""A student makes twelve requests, so the clients start a pause apart."""
_HALVES = [dict(list(WINCH_ANSWERS.items())[start : start + 3]) for start in (0, 3)]


class Load:
    def __init__(self, scene):
        self.scene = scene
        self.saved, self.checked, self.submitted, self.setbacks = [], [], [], []
        self._clients = []

    @contextmanager
    def running(self):
        """Answers are being acknowledged before the block starts, and again after it ends."""
        self.setbacks.clear()
        stop = Event()
        with ThreadPoolExecutor(CLIENTS) as threads:
            self._clients = [threads.submit(self._work, stop, n * _PAUSE) for n in range(CLIENTS)]
            try:
                self.wait_for(self.saved, 2 * CLIENTS)
                yield
                self.wait_for(self.saved, CLIENTS)
            finally:
                stop.set()
        for client in self._clients:
            client.result()

    def wait_for(self, record, more):
        wanted = len(record) + more
        wait_until(lambda: len(record) >= wanted or any(one.result() for one in self._ended()))

    def _ended(self):
        return [client for client in self._clients if client.done()]

    def _work(self, stop, delay):
        time.sleep(delay)  # So that a fault meets checks, saves and submits alike.
        while not stop.is_set():
            self._sit(self.scene.students.pop())

    def _sit(self, token):
        scene, webs = self.scene, cycle(self.scene.webs)

        def told(path, sent=None):
            """Like the pages, it sends the same again until it hears."""
            deadline = time.monotonic() + PATIENCE
            while time.monotonic() < deadline:
                time.sleep(_PAUSE)
                status = None
                with suppress(requests.RequestException):
                    reply = ask(next(webs), token, path, sent)
                    if (status := reply.status_code) != 503:
                        assert reply.ok, (path, status, reply.text)
                        return reply.json()
                self.setbacks.append(status)
            raise AssertionError(f"{path} was never answered.")

        def attempt_in(assignment):
            return told(f"assignments/{assignment}/problem-set/")["problems"][0]["attempt"]

        homework = attempt_in(scene.homework)
        for half in _HALVES:
            told(f"attempts/{homework}/submissions/", {"answers": half})
            self.checked.append((homework, half))
        sitting = told(f"exams/{scene.exam}/start/", {})["id"]
        script = attempt_in(scene.exam)
        for step, text in WINCH_ANSWERS.items():
            box = {"attempt": script, "step": step, "text": text}
            told(f"sittings/{sitting}/answers/", {"answers": [box]})
            self.saved.append((script, step, text))
        assert told(f"sittings/{sitting}/submit/", {})["submitted_at"]
        self.submitted.append((sitting, script, homework))

    def settle(self):
        waiting = "courses_sitting WHERE submitted_at IS NOT NULL AND graded_at IS NULL"
        wait_until(lambda: not self.scene.count(waiting))
        self.scene.wait_for_jobs()

    def faults(self):
        self.settle()
        with self.scene.connect() as db:
            return self.faults_in(db)

    def faults_in(self, db):
        def rows(query):
            return db.execute(query).fetchall()

        drafts = set(rows("SELECT attempt_id, step, text FROM grading_draft"))
        points = dict(rows("SELECT id, points FROM grading_attempt"))
        stamped = dict(rows("SELECT id, submitted_at FROM courses_sitting"))
        sent = defaultdict(list)
        for attempt, text in rows(
            "SELECT attempt_id, CAST(answers AS text) FROM grading_submission"
        ):
            sent[attempt].append(json.loads(text))
        found = [("save lost", box) for box in self.saved if box not in drafts]
        found += [
            ("check lost or repeated", attempt)
            for attempt, answers in self.checked
            if sent[attempt].count(answers) != 1
        ]
        for sitting, script, homework in self.submitted:
            found += [("submit lost", sitting)] if not stamped.get(sitting) else []
            found += [("not handed in once", script)] if sent[script] != [WINCH_ANSWERS] else []
            found += [("wrong points", pk) for pk in (script, homework) if points.get(pk) != 6]
        markings = Counter(rows("SELECT submission_id, regrade_id FROM grading_marking"))
        found += [("marked twice", pk) for (pk, _), times in markings.items() if times > 1]
        results = Counter(rows("SELECT attempt_id, regrade_id FROM grading_regraderesult"))
        found += [("regraded twice", pk) for (pk, _), times in results.items() if times > 1]
        unfinished = f"SELECT kind FROM jobs_job WHERE status = 'failed' OR {UNFINISHED}"
        return found + [("job not done", kind) for (kind,) in rows(unfinished)]
