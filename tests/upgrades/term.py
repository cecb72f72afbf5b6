"""A small term's work, done by the product's own rules. It is over, so it reads alike any day."""

from datetime import timedelta
from random import Random
from unittest import mock

from django.conf import settings
from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from accounts.tokens import issue_token
from authoring.drafts import draft_of, save_draft
from courses.models import Course, Kind, Role
from exams.copying.reports import start_search
from exams.entry.entering import PaperAnswers, enter_papers
from exams.grading import grade_finished
from exams.papers import ensure_papers
from exams.printing.printings import start_printing
from exams.running.releasing import release
from grading.answering import check
from grading.models import Attempt
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from grading.rubrics import mark_written
from jobs.models import Job
from jobs.running import run_job
from lms.models.services import Column
from problems.catalogue import add_version
from problems.models import Bank, Problem, ProblemVersion
from tests.factories import (
    DAY,
    attempt_of,
    bundled,
    change,
    exam,
    homework,
    own_table,
    person,
    sitting_of,
)
from tests.grading.regrades.shaft import set_points
from tests.lms.factories import linked, registered
from tests.samples import FIXED_WINCH, WINCH_ANSWERS, WINCH_SLIP
from tests.upgrades.scripts import ESSAY, PROBLEM, scripts_for, worked_answers

PASSWORD = "only-for-this-fixture"


@mock.patch("secrets.randbits", Random(0).getrandbits)  # The same seeds each time.
def build():
    """Returns the ways in, and what to visit."""
    course = Course.objects.create(title="Machine Design", time_zone="Asia/Kolkata")
    teacher = person("instructor", course, Role.INSTRUCTOR, password=PASSWORD)
    students = [
        person(username, course, name=name, password=PASSWORD)
        for username, name in (("right", "Zoë Right"), ("slips", "李 O’Slip"), ("idle", "Idle"))
    ]
    own_table(course)
    bank = Bank.objects.create(owner=teacher, title="The instructor’s own")
    every = add_version(bank, PROBLEM.read_text())
    winch = add_version(bank, FIXED_WINCH)
    save_draft(
        every.problem,
        teacher,
        every.source + "# To be continued.\n",
        revision=draft_of(every.problem).revision,
    )

    work = _homework(course, teacher, students, every)
    online = exam(course, winch, title="Online")
    on_paper = exam(course, winch, title="On paper", kind=Kind.PAPER_EXAM)
    papers = {paper.printed_for: paper for paper in ensure_papers(on_paper, 1)}
    start_printing(on_paper, "a4", 0, only_new=False)
    _finish_jobs()
    for student, answers in zip(students, (WINCH_ANSWERS, WINCH_SLIP), strict=False):
        sitting_of(online, student, answers, submitted_at=timezone.now())
        written = {f"1.{name}": text for name, text in answers.items()}
        enter_papers(on_paper, [PaperAnswers(papers[student].code, written)], teacher)
    grade_finished(online)
    for assignment in (work, online, on_paper):
        change(assignment, opens_at=timezone.now() - 3 * DAY, due_at=timezone.now() - DAY)
    for sat in (online, on_paper):
        release(sat, "marks", by=teacher, confirm=True)
    start_search(online)
    _finish_jobs()
    _on_a_platform(work, students[1])
    start_search(work)  # Left for whoever opens the site to finish.
    _drop_unset_bundled_problems()
    return {
        "password": PASSWORD,
        "token": issue_token(teacher),
        "cookie": _lasting_session(students[1]),
        "visits": _visits(course, students[1]),
    }


def _homework(course, teacher, students, every):
    work = homework(course, every, bundled("spur-gears/choose-a-module"), try_penalty_percent=10)
    attempts = [attempt_of(work, student) for student in students[:2]]
    for attempt, order in zip(attempts, ((1, 0), (1,)), strict=True):
        scripts = scripts_for(attempt.variant.problem, attempt.variant.givens)
        for number in order:
            check(attempt, scripts[number])
    gears = attempts[0].problem_set.attempts.get(item__position=2)
    check(gears, worked_answers(gears.variant.problem, gears.variant.givens))
    essay = attempts[0].variant.problem.asked["hollow"]
    mark_written(attempts[0], essay, teacher, answer=ESSAY, criteria_met=[1])
    set_points(attempts[1], teacher, "T", 0.25)
    apply(attempts[0].item, Change(void_steps=["greatest"]), teacher, "It was not taught.")
    _finish_jobs()
    set_points(attempts[0], teacher, "", 17.5)
    return work


def _on_a_platform(work, student):
    """It is turned off, so that nothing calls it."""
    link = linked(work.course, registered(is_on=False))
    identity = student.identities.create(issuer=link.platform.issuer, subject="learner-2")
    link.assignment_links.create(assignment=work, resource_link_id="link-1")
    link.listings.create(user=student, seen_at=timezone.now())
    score = work.problem_sets.get(student=student)
    Column.objects.get_or_create(link=link, assignment=work)[0].deliveries.create(
        student=student,
        identity=identity,
        points=score.points,
        out_of=sum(one.out_of for one in score.attempts.all()),
        activity_progress="Completed",
        grading_progress="FullyGraded",
        status="sent",
        timestamp=timezone.now(),
        sent_at=timezone.now(),
    )


def _finish_jobs():
    while job := Job.objects.filter(status=Job.Status.QUEUED).first():
        run_job(job.pk)
    assert not Job.objects.exclude(status=Job.Status.DONE).exists()


def _drop_unset_bundled_problems():
    """They would be most of the file, and opening the site stores them again."""
    unset = Problem.objects.filter(bank__key=Bank.BUNDLED).exclude(
        versions__in=Attempt.objects.values("version")
    )
    unset.update(current=None)
    ProblemVersion.objects.filter(problem__in=unset).delete()
    unset.delete()


def _lasting_session(user):
    client = Client()
    client.force_login(user)
    Session.objects.update(expire_date=timezone.now() + timedelta(days=36500))
    return {settings.SESSION_COOKIE_NAME: client.cookies[settings.SESSION_COOKIE_NAME].value}


def _visits(course, student):
    """By the way in: the instructor's token, a student's session, and the instructor's password."""
    staff = [f"/courses/{course.pk}/gradebook/", f"/courses/{course.pk}/audit-trail/"]
    own = []
    for one in course.assignments.order_by("pk"):
        staff += [f"/assignments/{one.pk}/students/{student.pk}/"]
        own += [f"/assignments/{one.pk}/"]
    for attempt in Attempt.objects.exclude(marking=None).order_by("pk"):
        staff += [f"/attempts/{attempt.pk}/"]
        own += [f"/attempts/{attempt.pk}/"] if attempt.student == student else []
    sent = f"/assignments/{Column.objects.get().assignment_id}/platform-scores/"
    return {
        "token": [f"/api/v1{path}" for path in (*staff, sent)],
        "cookie": own,
        "password": staff,
    }
