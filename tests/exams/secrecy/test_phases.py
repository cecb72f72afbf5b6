"""All that a student can get from the site, in each phase of an exam."""

import re

import pytest
from django.utils import timezone
from django.utils.html import strip_tags

from courses.assignments.schedule import ExamSchedule
from courses.models import Kind
from grading.progress import AssignmentProgress
from lms.keys import current_key
from tests.exams.secrecy.hall import Hall
from tests.exams.secrecy.walking import places_of, undone, walk

ONLINE, PAPER = Kind.ONLINE_EXAM, Kind.PAPER_EXAM
GRADED, ABSENT = "sit submit close grade", "close override"
SOLVED = f"{GRADED} release solutions"
# What has happened, and which secrets the student may then have.
PHASES = {
    "draft": (ONLINE, "draft", ""),
    "upcoming": (ONLINE, "upcoming", ""),
    "open": (ONLINE, "open", ""),
    "sitting": (ONLINE, "sit", "problem"),
    "graded while others sit": (ONLINE, "sit submit grade", ""),
    "marks released": (ONLINE, f"{GRADED} release", "problem score marks"),
    "solutions released": (ONLINE, SOLVED, "problem score marks solution"),
    "release withdrawn": (ONLINE, f"{SOLVED} withdraw", ""),
    "reopened after release": (ONLINE, f"{SOLVED} reopen", "problem"),
    "submitted again, not yet graded": (ONLINE, f"{SOLVED} reopen submit", ""),
    "absent": (ONLINE, ABSENT, ""),
    "absent, after release": (ONLINE, f"{ABSENT} release solutions", "score"),
    "make-up to sit, after release": (ONLINE, f"{ABSENT} release solutions make_up", ""),
    "paper, in the hall": (PAPER, "open", ""),
    "paper entered": (PAPER, GRADED, ""),
    "paper not entered, after release": (PAPER, f"{ABSENT} release solutions", "score"),
    "paper, solutions released": (PAPER, SOLVED, "problem score marks solution"),
}
HOMEWORKS_WORDS = re.compile(r"\b(due|tries|try used|retr(y|ies)|checked|extension)\b", re.I)


@pytest.fixture(autouse=True)
def still_clock(monkeypatch):
    now = timezone.now().replace(microsecond=0)
    monkeypatch.setattr(timezone, "now", lambda: now)


def go_through(hall, events):
    for event in events.split():
        getattr(hall, event)()


def faults_in(course, phase):
    kind, events, allowed = PHASES[phase]
    hall, when_right = Hall(course, kind), None
    current_key()  # Or each walk would make, and publish, a key of its own.
    if {"sit", "override"} & set(events.split()) and "score" not in allowed:
        with undone():
            go_through(hall, events)
            when_right = walk(hall, hall.student)
        hall.exam.refresh_from_db()
    hall.make_wrong()
    go_through(hall, events)
    own, classmates = walk(hall, hall.student), walk(hall, hall.classmate)
    for group, secrets in hall.secrets().items():
        for secret in secrets:
            places = places_of(secret, own)
            if group not in allowed.split():
                yield from (f"“{secret}” leaks at {place}" for place in places)
            elif not places:
                yield f"“{secret}” is nowhere to be seen"
            yield from (
                f"“{secret}” reaches a classmate at {it}" for it in places_of(secret, classmates)
            )
    for place, reply in (when_right or {}).items():
        # On PostgreSQL, a regrade that is made again has another id.
        if ("/regrades/" not in place[1] or place in own) and reply != own[place]:
            yield f"{place} tells right from wrong"
    for (method, url), (status, text) in own.items():
        is_page = method == "GET" and status == 200 and not url.startswith("/api/")
        if is_page and re.search(r"^/(exams|attempts|courses/\d+/$)", url) and "book" not in url:
            yield from (
                f"{url} says “{it[0]}”" for it in HOMEWORKS_WORDS.finditer(strip_tags(text))
            )


@pytest.mark.parametrize("phase", PHASES)
def test_a_student_gets_what_is_released_to_them_and_no_more(course, phase):
    assert list(faults_in(course, phase)) == []


def test_the_walk_finds_marks_that_are_shown_too_soon(course, monkeypatch):
    monkeypatch.setattr(ExamSchedule, "shows_marks", True)
    faults = "\n".join(faults_in(course, "reopened after release"))
    assert "“narwhal” leaks at ('GET', '/api/v1/attempts/" in faults
    assert "“2.37” leaks at ('GET', '/courses/" in faults


def test_the_walk_finds_a_hint_that_holds_no_secret(course, monkeypatch):
    has_that_score = property(lambda it: it.problem_set.points == 2.37)
    monkeypatch.setattr(AssignmentProgress, "is_started", has_that_score)
    assert list(faults_in(course, "graded while others sit")) == [
        f"('GET', '/courses/{course.pk}/') tells right from wrong"
    ]
