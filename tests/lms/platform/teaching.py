"""What an instructor and their students do in Pitchline, once a launch has signed them in."""

from datetime import UTC, datetime, timedelta

from tests.lms.platform.open_edx import Block, Course
from tests.sites import wait_until


class Taught:
    """A course on the platform, whose instructor has opened Pitchline and started one there."""

    def __init__(self, platform, teacher, *students, **options):
        self.teacher, self.course = teacher, Course(platform, teacher.person, *students, **options)
        teacher.launch(Block(self.course)).submit(time_zone="UTC")
        self.api, self.path = teacher.api, teacher.path.lstrip("/")

    def publish(self, title, version, **terms):
        now = datetime.now(UTC)
        terms |= {
            "title": title,
            "opens_at": (now - timedelta(hours=1)).isoformat(),
            "due_at": (now + timedelta(hours=3)).isoformat(),
            "problems": [{"versions": [version], "points": 10}],
        }
        assignment = self.api("POST", f"{self.path}assignments/", **terms)["id"]
        self.api("POST", f"assignments/{assignment}/publish/")
        return assignment

    def link_to(self, assignment, **options):
        self.teacher.deep_link(block := Block(self.course, **options), assignment)
        return block

    def roles(self):
        people = self.api("GET", f"{self.path}people/")["results"]
        return {one["name"]: one["role"] for one in people}

    def read_roster(self):
        path = f"{self.path}platform-roster/"
        self.api("POST", path)
        wait_until(lambda: self.api("GET", path)["status"] != "waiting")
        assert (sync := self.api("GET", path))["status"] == "done", sync

    def override(self, assignment, student, points):
        path = f"assignments/{assignment}/students/{student.api('GET', 'account/')['id']}/override/"
        version = self.api("GET", path)["version"]
        self.api("POST", path, points=points, reason="Seen on paper.", replaces=version)

    def widen(self, assignment, **tolerances):
        path, change = f"assignments/{assignment}/problems/1/regrade/", {"tolerances": tolerances}
        digest = self.api("POST", f"{path}preview/", **change)["digest"]
        self.api("POST", path, **change, digest=digest, reason="The band was too narrow.")


def attempt_in(assignment, student):
    return student.api("GET", f"assignments/{assignment}/problem-set/")["problems"][0]["attempt"]


def answer(assignment, student, answers):
    student.api("POST", f"attempts/{attempt_in(assignment, student)}/submissions/", answers=answers)


def sit(exam, student, answers):
    sitting = student.api("POST", f"exams/{exam}/start/")
    box = {"attempt": attempt_in(exam, student), "typed_at": sitting["now"]}
    boxes = [box | {"step": step, "text": text} for step, text in answers.items()]
    student.api("POST", f"sittings/{sitting['id']}/submit/", answers=boxes)
