"""Exams of the winch and the quiz, set on a running site."""

import os
import sqlite3
import struct
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from playwright.sync_api import expect

from tests.sites import environment

_SET_EXAMS = """
from courses.models import Course
from tests.factories import exam, stored
from tests.samples import FIXED_WINCH, QUIZ
course, problems = Course.objects.earliest("pk"), (stored(FIXED_WINCH), stored(QUIZ))
for title in {titles!r}:
    exam(course, *problems, title=title, access_code="Tiger 42")
"""


def set_exams(site, *titles):
    root = os.fspath(Path(__file__).parents[2])
    command = [sys.executable, "-m", "pitchline", "shell", "-c", _SET_EXAMS.format(titles=titles)]
    subprocess.run(command, env=environment(site.database.parent, PYTHONPATH=root), check=True)


class Sat:
    """One student's exam, and what the server has of it."""

    def __init__(self, site, page, title):
        self.site, self.page = site, page
        page.get_by_role("link", name=title, exact=True).click()
        page.wait_for_url("**/exams/*/")
        self.url, self.id = page.url, int(page.url.split("/")[-2])

    def start(self):
        self.page.get_by_label("Access code").fill("tiger42")
        self.page.get_by_role("button", name="Start the exam").click()
        expect(self.page.locator("#saving")).to_have_text("Saved")
        return self

    def leave_seconds(self, seconds):
        """Stands for most of the hour passing."""
        self.site.alter(
            f"UPDATE courses_sitting SET ends_at = datetime('now', '{seconds} seconds'),"
            f" started_at = datetime('now', '{seconds - 3600} seconds')"
            f" WHERE assignment_id = {self.id} AND started_at IS NOT NULL"
        )

    def rows(self, query):
        with closing(sqlite3.connect(self.site.database)) as db:
            return db.execute(query, [self.id]).fetchall()

    def graded(self):
        """Empty until the worker has been."""
        return {
            step: (typed, verdict)
            for step, typed, verdict in self.rows(
                "SELECT step, typed, verdict FROM grading_stepmark m"
                " JOIN grading_attempt a ON a.marking_id = m.marking_id"
                " JOIN grading_problemset p ON p.id = a.problem_set_id"
                " JOIN courses_sitting s USING (assignment_id, student_id)"
                " WHERE p.assignment_id = ? AND typed != '' AND graded_at IS NOT NULL"
            )
        }

    def as_instructor(self, route, **sent):
        [(student_id,)] = self.rows(
            "SELECT student_id FROM courses_sitting WHERE assignment_id = ? AND ends_at IS NOT NULL"
        )
        path = f"exams/{self.id}/hall/{student_id}/{route}/"
        self.site.api_as("instructor")(path, sent, **{"Idempotency-Key": route})


def box(page, step, problem=1):
    return page.locator(f"#problem-{problem} [id^=box-][id$='-{step}']")


def look_again(page):
    """As when the student comes back to the window. It asks the server sooner than it would."""
    page.wait_for_timeout(1100)
    page.evaluate("dispatchEvent(new Event('focus'))")


def seconds_shown(page):
    parts = page.get_by_role("timer").inner_text().split(":")
    return sum(int(part) * 60**power for power, part in enumerate(reversed(parts)))


def zone_file(changes_at):
    """In the TZif format: an hour ahead of UTC as SUM, until the clocks go back to WIN."""
    header = b"TZif" + bytes(16) + struct.pack(">6l", 0, 0, 0, 2, 2, 8)
    changes = struct.pack(">2L2B", 0, changes_at, 0, 1)
    return header + changes + struct.pack(">lBBlBB", 3600, 1, 0, 0, 0, 4) + b"SUM\0WIN\0"
