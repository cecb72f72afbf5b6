"""A running site with a class in it, and a way into its database that is not through the site."""

import json
import sqlite3
import time
from contextlib import closing, contextmanager

import psycopg
import requests

from tests.sites import PATIENCE, wait_until

LONG_AGO = "'2020-01-01 00:00:00'"
UNFINISHED = "status IN ('queued', 'running')"


def ask(web, token, path, sent=None):
    """One request, on a connection of its own. It is a POST if anything is `sent`."""
    with requests.Session() as client:
        client.trust_env = False
        return client.request(
            "GET" if sent is None else "POST",
            f"{web.url}/api/v1/{path}",
            json=sent,
            headers={"Authorization": f"Bearer {token}"},
            timeout=PATIENCE,
        )


class Scene:
    def __init__(self, campus):
        self.campus, self.webs, self.workers = campus, campus.webs, campus.workers
        self.database, self.broker = campus.database, campus.broker
        seeded = json.loads(campus.python("-m", "tests.faults.seed"))
        self.instructor, self.students = seeded["instructor"], seeded["students"]
        self.exam, self.homework, self.paper = seeded["exam"], seeded["homework"], seeded["paper"]
        self.drafts, self.abandoned = seeded["drafts"], seeded["abandoned"]

    def connect(self):
        if self.database:
            return closing(psycopg.connect(self.database.url))
        path = self.campus.folder / "data/pitchline.sqlite3"
        return closing(sqlite3.connect(path, timeout=PATIENCE))

    def rows(self, query):
        with self.connect() as db:
            return db.execute(query).fetchall()

    def count(self, rows):
        return self.rows(f"SELECT count(*) FROM {rows}")[0][0]

    def alter(self, statement):
        with self.connect() as db:
            db.execute(statement)
            db.commit()

    def instruct(self, path, **sent):
        reply = ask(self.webs[0], self.instructor, path, sent)
        assert reply.ok, reply.text
        return reply.json()

    def publish(self):
        draft = self.drafts.pop()
        self.instruct(f"assignments/{draft}/publish/")
        return draft

    def run_out_of_time(self):
        exam = self.abandoned.pop()
        self.alter(f"UPDATE courses_sitting SET ends_at = {LONG_AGO} WHERE assignment_id = {exam}")
        return exam

    def void_last_step(self, exam):
        path = f"assignments/{exam}/problems/1/regrade/"
        self.instruct(path, void_steps=["R"], reason="The pressure angle was not given.")

    def points_in(self, assignment):
        found = f"SELECT points FROM grading_problemset WHERE assignment_id = {assignment}"
        return [points for (points,) in self.rows(found)]

    def freeze_in_mid_job(self, worker, assignment):
        """Returns the id of the assignment's job, which the worker has begun and not finished."""
        partly = "SELECT id FROM jobs_job WHERE status = 'running' AND done > 0 AND done < total"
        partly += f" AND CAST(arguments AS text) = '{json.dumps({'assignment_id': assignment})}'"
        deadline = time.monotonic() + PATIENCE
        with self.connect() as db:
            while not (found := db.execute(partly).fetchall()):
                assert time.monotonic() < deadline, "The job was never seen under way."
                time.sleep(0.005)
            worker.freeze()
            assert db.execute(partly).fetchall() == found
        return found[0][0]

    def job(self, job_id):
        return self.rows(f"SELECT status, runs FROM jobs_job WHERE id = {job_id}")[0]

    def pass_the_silence(self):
        """Stands for the half minute after which a job is given up for dead."""
        self.alter(f"UPDATE jobs_job SET heard_at = {LONG_AGO} WHERE {UNFINISHED}")

    def wait_for_jobs(self):
        wait_until(lambda: not self.count(f"jobs_job WHERE {UNFINISHED}"))

    @contextmanager
    def holding(self, lock):
        """On PostgreSQL. Yields a function that waits until someone is held up by the lock."""
        with self.connect() as db:
            db.execute(lock)
            behind = f"pg_stat_activity WHERE {db.info.backend_pid} = ANY(pg_blocking_pids(pid))"
            yield lambda: wait_until(lambda: self.count(behind))

    @contextmanager
    def without(self, *servers):
        try:
            for server in servers:
                server.kill()
            yield
        finally:
            for server in servers:
                server.start()
