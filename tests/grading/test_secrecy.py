"""All that a student can get from the site, in each phase of homework and in practice."""

from unittest import mock

import pytest
from django.test import Client
from django.utils import timezone

from accounts.limits import TooOften
from courses.assignments.saving import Part
from courses.assignments.schedule import Schedule
from courses.models import Role
from grading.answering import check, open_solution
from grading.practice import start_practice
from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from lms.keys import current_key
from problems.catalogue import add_version
from problems.models import Bank, ProblemVersion
from tests.exams.secrecy.hall import ESSAY, OTHER_KEY, TYPED, hoist
from tests.exams.secrecy.walking import STUDENTS_ROUTES, places_of, undone, walk
from tests.factories import DAY, Api, attempt_of, change, homework, pass_due_date, person, stored
from tests.grading.regrades.shaft import finish

HELD, SEEN = {"feedback_release": "after_due"}, "problem step unit"
# The settings, what has happened, and which secrets the student may then have.
PHASES = {
    "upcoming": ({}, "upcoming", ""),
    "open": ({}, "answer", f"{SEEN} marks"),
    "marks held, and regraded": (HELD, "answer regrade", SEEN),
    "past due, but extended": (HELD, "answer close extend", SEEN),
    "solutions never": (HELD | {"solution_release": "never"}, "answer close", f"{SEEN} marks"),
    "solution opened": ({}, "answer close solve", f"{SEEN} marks solution"),
    "final answers only": ({"final_answers_only": True}, "", "problem"),
    "unit hidden": ({"require_unit": True}, "", "problem step"),
}
IN_THE_POOL = ("zebra", "eland")


@pytest.fixture(autouse=True)
def still_clock(monkeypatch):
    now = timezone.now().replace(microsecond=0)
    monkeypatch.setattr(timezone, "now", lambda: now)


def source(key, slip, name="zebra"):
    """The first step is in a unit that nothing else has."""
    text = hoist(key, slip).replace("unit: N\n    formula", "unit: lbf\n    formula")
    return text.replace("zebra", name).replace("tapirs/hoist", f"tapirs/{name}")


class Homework:
    """A pool of two, of which the student gets one. It stands where the walk expects an exam."""

    def __init__(self, course, settings):
        self.course, self.instructor = course, person("instructor", course, Role.INSTRUCTOR)
        self.student, self.classmate = person("student", course), person("classmate", course)
        bank = Bank.objects.create(title="Private", owner=self.instructor)
        pool = [add_version(bank, source("x - 200", "x + 100", name)) for name in IN_THE_POOL]
        self.exam = homework(course, Part(pool, draw=1), **settings)
        self.attempt = attempt_of(self.exam, self.student)
        self.other = attempt_of(self.exam, self.classmate)
        self.version, self.pull = self.attempt.version, self.attempt.givens["x"]
        self.drawn, self.undrawn = sorted(IN_THE_POOL, key=lambda it: it not in self.version.title)

    def secrets(self):
        (other_pull,) = TYPED.keys() - {self.pull}
        return {
            "problem": [self.drawn, "quagga", str(self.pull)],
            "step": ["okapi"],
            "unit": ["lbf"],
            "marks": ['"verdict":"wrong"', 'data-verdict="wrong"', "narwhal"],
            "solution": ["wombat", "dugong", OTHER_KEY[self.pull]],
            "never": [self.undrawn, str(other_pull), OTHER_KEY[other_pull], str(self.attempt.seed)],
        }

    def replies_after(self, events):
        for event in events.split():
            getattr(self, event)()
        return walk(self, self.student, STUDENTS_ROUTES) | dict(self._errors())

    def _errors(self):
        api = Api(Client(), self.attempt)
        api.client.force_login(self.student)
        for text in ("1 kg", "1 +", "x", "9" * 30_000):
            with undone():
                yield ("check", text[:9]), (0, api.check({"y": text, "z": text}).text)
        with undone():
            yield ("check", "no such step"), (0, api.check({"Y": "1"}).text)
            yield ("check", "stale"), (0, api.check({"z": "1 N"}, after=9).text)
            with mock.patch("grading.api.submissions.spend", side_effect=TooOften("Too fast.", 1)):
                yield ("check", "too fast"), (0, api.check({"z": "1 N"}).text)

    def make_right(self):
        right = source("x + 100", "x - 200", self.drawn)
        ProblemVersion.objects.filter(pk=self.version.pk).update(source=right)

    def upcoming(self):
        change(self.exam, opens_at=timezone.now() + DAY)

    def answer(self):
        check(self.attempt, {"y": TYPED[self.pull], "why": ESSAY})

    def regrade(self):
        item, wider = self.exam.items.get(version=self.version), Change(tolerances={"y": "5%"})
        finish(apply(item, wider, self.instructor, "Too narrow.", preview(item, wider).stamp))

    def close(self):
        pass_due_date(self.exam)

    def extend(self):
        self.exam.extensions.create(student=self.student, due_at=timezone.now() + DAY)

    def solve(self):
        open_solution(self.attempt, leave_unchecked=True)


def faults_in(course, phase):
    settings, events, allowed = PHASES[phase]
    work, when_right = Homework(course, settings), {}
    if phase == "marks held, and regraded":
        current_key()  # Or each walk would make its own.
        with undone():
            work.make_right()
            when_right = work.replies_after(events)
    replies = work.replies_after(events)
    for group, secrets in work.secrets().items():
        # A check that the walk itself makes is marked at once, unless marks are held.
        is_earned = group == "marks" and "problem" in allowed and not settings.keys() & HELD.keys()
        for secret in secrets:
            places = places_of(secret, replies)
            if group in allowed.split():
                yield from () if places else [f"“{secret}” is nowhere to be seen"]
            elif not is_earned:
                yield from (f"“{secret}” leaks at {place}" for place in places)
    for place in when_right.keys() & replies.keys():  # A regrade made again may have another id.
        if when_right[place] != replies[place]:
            yield f"{place} tells right from wrong"


@pytest.mark.parametrize("phase", PHASES)
def test_a_student_gets_what_is_released_to_them_and_no_more(course, phase):
    assert list(faults_in(course, phase)) == []


def test_the_walk_finds_a_solution_that_is_offered_too_soon(course, monkeypatch):
    monkeypatch.setattr(Schedule, "offers_solutions", True)
    assert "“dugong” leaks at ('POST', '/api/v1/attempts/" in "\n".join(faults_in(course, "open"))


def test_practice_gives_its_own_key_when_asked_and_never_the_homeworks(course, student):
    version = stored(hoist("x - 200", "x + 100").partition("  why:")[0])
    change(course, practice_chapters=[version.problem.chapter])
    work = mock.Mock(course=course, student=student, classmate=student, version=version)
    work.exam = homework(course, version)
    work.attempt = attempt_of(work.exam, student)
    work.other = start_practice(student.memberships.get(), version.problem.key)
    replies = walk(work, student, STUDENTS_ROUTES)
    assert places_of(OTHER_KEY[work.attempt.givens["x"]], replies) == []
    assert places_of(OTHER_KEY[work.other.givens["x"]], replies) == [
        ("POST", f"{under}/attempts/{work.other.pk}/solution/") for under in ("/api/v1", "")
    ]
