"""Runs a whole exam through Pitchline's API, as an instructor and three made-up students.

It leaves a course, a problem and three accounts behind, so try it on a site that is not in use.
"""

import argparse
import getpass
import json
import math
import secrets
import time
from datetime import UTC, datetime, timedelta
from urllib.error import HTTPError
from urllib.request import Request, urlopen

PROBLEM = """\
format: 1
id: {key}
title: Torque in a shaft
statement: A shaft carries {{{{ P }}}} at {{{{ N }}}}.
given:
  P: {{label: Power, unit: kW, range: [5, 25], by: 0.5}}
  N: {{label: Speed, unit: rpm, range: [200, 900], by: 20}}
steps:
  omega: {{ask: Angular speed, unit: rad/s, formula: 2 * pi * N / 60}}
  T: {{ask: Torque, unit: N*m, formula: 1000 * P / omega}}
"""
# What each student multiplies the angular speed by, and then the torque.
HABITS = {"Exact": (1, 1), "Forgets two pi": (1 / math.tau, 1), "Two per cent out": (1, 1.02)}


class Api:
    def __init__(self, site, token=None):
        self.site, self.token = site.rstrip("/"), token

    def __call__(self, method, path, **fields):
        return self.send(method, path, json.dumps(fields) if fields else "", "application/json")

    def upload(self, path, name, text):
        edge = secrets.token_hex()
        part = f'Content-Disposition: form-data; name="file"; filename="{name}"\r\n\r\n{text}'
        body = f"--{edge}\r\n{part}\r\n--{edge}--\r\n"
        return self.send("POST", path, body, f"multipart/form-data; boundary={edge}")

    def send(self, method, path, body, content_type):
        request = Request(f"{self.site}/api/v1/{path}", body.encode() or None, method=method)
        request.add_header("Content-Type", content_type)
        if self.token:
            request.add_unredirected_header("Authorization", f"Bearer {self.token}")
        try:
            with urlopen(request, timeout=120) as reply:
                return json.loads(reply.read() or "null")
        except HTTPError as refusal:
            raise SystemExit(f"{method} {path}: {refusal.code} {refusal.read().decode()}") from None

    def wait(self, path, is_done=lambda job: job["status"] == "done"):
        for _ in range(300):
            if is_done(found := self("GET", path)):
                return
            if found.get("status") == "failed":
                raise SystemExit(found["error"])
            time.sleep(1)
        raise SystemExit(f"{path} did not finish. Is a worker running?")


def enrol(staff, course):
    """Imports a roster, and signs each student in with the code that they would be handed."""
    rows = [f"{name},example-{secrets.token_hex(4)}" for name in HABITS]
    staff.upload(f"courses/{course}/roster/", "roster.csv", "\n".join(["Name,Username", *rows]))
    students = {}
    for link in staff("POST", f"courses/{course}/ways-in/")["links"]:
        chosen = {"code": link["code"], "password": secrets.token_urlsafe()}
        token = Api(staff.site)("POST", "passwords/", **chosen)["token"]
        students[link["name"]] = Api(staff.site, token)
    return students


def write_problem(staff):
    problem = staff("POST", "problems/", title="Torque in a shaft", chapter="examples")
    path, source = f"problems/{problem['id']}/", PROBLEM.format(key=problem["key"])
    draft = staff("PUT", f"{path}draft/", source=source, revision=problem["revision"])
    return staff("POST", f"{path}versions/", revision=draft["revision"])["id"]


def set_exam(staff, course, version):
    now = datetime.now(UTC)
    exam = staff(
        "POST",
        f"courses/{course}/assignments/",
        kind="online_exam",
        title="Midterm",
        opens_at=(now - timedelta(minutes=5)).isoformat(),
        due_at=(now + timedelta(hours=2)).isoformat(),
        duration_minutes=60,
        problems=[{"versions": [version], "points": 10}],
    )["id"]
    staff("POST", f"assignments/{exam}/publish/")
    staff.wait(f"assignments/{exam}/drawing/")
    return exam


def sit(student, exam, habits):
    sitting = student("POST", f"exams/{exam}/start/")
    attempt = student("GET", f"assignments/{exam}/problem-set/")["problems"][0]["attempt"]
    given = {it["name"]: it["value"] for it in student("GET", f"attempts/{attempt}/")["givens"]}
    omega = math.tau * given["N"] / 60 * habits[0]
    torque = 1000 * given["P"] / omega * habits[1]
    for step, value in (("omega", omega), ("T", torque)):
        # With `typed_at`, a save that is sent again never replaces a later one.
        box = {"attempt": attempt, "step": step, "text": f"{value:.5g}", "typed_at": sitting["now"]}
        student("POST", f"sittings/{sitting['id']}/answers/", answers=[box])
    student("POST", f"sittings/{sitting['id']}/submit/", answers=[])


def regrade(staff, exam):
    path, change = f"assignments/{exam}/problems/1/regrade/", {"tolerances": {"T": "3%"}}
    digest = staff("POST", f"{path}preview/", **change)["digest"]
    made = staff("POST", path, **change, digest=digest, reason="The torque may be 3 % out.")
    staff.wait(f"regrades/{made['id']}/")


def show_gradebook(staff, course, heading):
    rows = staff("GET", f"courses/{course}/gradebook/")["results"]
    print(heading, {row["name"]: row["total"] for row in rows})


def run(staff):
    course = staff("POST", "courses/", title="An exam by API")["id"]
    students = enrol(staff, course)
    exam = set_exam(staff, course, write_problem(staff))
    for name, student in students.items():
        sit(student, exam, HABITS[name])
    staff.wait(f"exams/{exam}/hall/", lambda hall: all(it["graded_at"] for it in hall["results"]))
    show_gradebook(staff, course, "Graded:")
    regrade(staff, exam)
    staff("PUT", f"exams/{exam}/release/marks/")
    show_gradebook(staff, course, "Regraded:")
    own = f"assignments/{exam}/problem-set/"
    print("Students see:", {name: api("GET", own)["points"] for name, api in students.items()})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("site", help="its address, with http:// or https://")
    parser.add_argument("username", help="of someone who may start a course")
    parser.add_argument("--password", help="asked for if left out")
    options = parser.parse_args()
    sign_in = {"username": options.username, "password": options.password or getpass.getpass()}
    token = Api(options.site)("POST", "tokens/", **sign_in, name="An exam by API")["token"]
    instructor = Api(options.site, token)
    try:
        run(instructor)
    finally:
        instructor("DELETE", "tokens/current/")
