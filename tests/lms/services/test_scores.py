"""What is sent, and when."""

import re
from datetime import datetime
from unittest import mock

import pytest
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Kind, Role
from exams.entry.entering import PaperAnswers, enter_papers
from exams.grading import grade_finished
from exams.papers import ensure_papers
from exams.running.releasing import release, withdraw
from exams.running.timing import reopen
from grading.answering import check
from grading.models import ProblemSet
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from lms.models import Delivery
from lms.services import sending
from lms.services.comparing import compare
from lms.services.starting import start_reading, start_sending
from tests.factories import (
    DAY,
    MINUTE,
    Api,
    attempt_of,
    change,
    exam,
    homework,
    person,
    sitting_of,
    stored,
)
from tests.grading.regrades.shaft import BY_THE_FAULTY_KEY, RIGHT, fresh, set_points, shaft
from tests.samples import QUIZ


def latest(campus):
    score = campus.scores[-1]
    return score.get("scoreGiven"), score["activityProgress"], score["gradingProgress"]


def test_a_score_follows_the_work_and_nothing_goes_for_one_who_has_not_started(
    campus, worker, assignment, placed, learner
):
    placed(assignment)
    ada, idle = learner("ada", assignment), learner("idle", assignment)
    idle.drafts.create(step="v", text="16", typed_at=timezone.now())
    worker.settle()
    assert campus.lms.requests == []
    check(ada, {"v": "16"})
    worker.settle()
    assert latest(campus) == (1, "InProgress", "FullyGraded")
    check(fresh(ada), RIGHT)
    worker.settle()
    assert latest(campus) == (3, "Completed", "FullyGraded")
    worker.settle(days=10)
    assert [(one["userId"], one["scoreMaximum"]) for one in campus.scores] == [("ada", 3)] * 2


def test_timestamps_rise_even_if_the_clock_goes_back(
    campus, worker, assignment, placed, learner, instructor
):
    placed(assignment)
    ada = learner("ada", assignment)
    worker.ahead = 2 * MINUTE
    for points, minutes in ((1, 0), (2, 0), (0, -1)):
        set_points(ada, instructor, "", points)
        worker.ahead += minutes * MINUTE
        worker.settle()
    stamps = [one["timestamp"] for one in campus.scores]
    assert [one["scoreGiven"] for one in campus.scores] == [1, 2, 0]
    assert stamps == sorted(set(stamps))
    assert all(re.fullmatch(r"[\d-]{10}T[\d:]{8}\.\d{3}\+00:00", one) for one in stamps)


def test_held_marks_go_by_the_clock_once_the_last_extension_ends(
    campus, worker, course, placed, learner
):
    due_at = timezone.now() + 5 * MINUTE
    held = homework(course, shaft(), feedback_release="after_due", due_at=due_at)
    placed(held)
    check(learner("ada", held), {"v": "16"})
    held.extensions.create(student=learner("ben", held).student, due_at=due_at + 4 * MINUTE)
    worker.settle()
    worker.settle(minutes=6)
    assert campus.lms.requests == []
    worker.settle(minutes=4)
    assert latest(campus) == (1, "Completed", "FullyGraded")
    assert datetime.fromisoformat(campus.scores[0]["submission"]["submittedAt"]) < due_at


def test_an_exam_waits_for_its_release_and_goes_back_with_it(
    campus, worker, course, placed, learner, instructor
):
    test = exam(course, shaft())
    placed(test)
    sitting_of(test, learner("ada", test).student, RIGHT, submitted_at=timezone.now())
    writing = sitting_of(test, learner("ben", test).student, {"v": "16"})
    learner("absent", test)
    grade_finished(test)
    worker.settle()
    assert campus.lms.requests == []
    release(test, "marks", by=instructor, confirm=True)
    worker.settle()
    assert campus.grades() == {"ada": 3}
    change(writing, submitted_at=timezone.now())
    grade_finished(test)
    worker.settle()
    assert campus.grades() == {"ada": 3, "ben": 1}
    withdraw(test, "marks", by=instructor)
    worker.settle()
    assert campus.grades() == {"ada": None, "ben": None}
    assert latest(campus) == (None, "Initialized", "NotReady")
    assert "scoreMaximum" not in campus.scores[-1]
    release(test, "marks", by=instructor, confirm=True)
    worker.settle()
    assert campus.grades() == {"ada": 3, "ben": 1}


def test_a_queued_score_is_not_sent_if_its_release_has_gone_unnoticed(
    campus, worker, course, placed, learner, instructor
):
    test = exam(course, shaft())
    placed(test)
    for name in ("ada", "ben"):
        sitting_of(test, learner(name, test).student, RIGHT, submitted_at=timezone.now())
    release(test, "marks", by=instructor)
    campus.trouble = lambda request: (503, {}, "")
    worker.settle()
    assert Delivery.objects.filter(points=3, status="waiting").count() == 2
    change(test, marks_released_at=None)
    campus.trouble = lambda request: None
    worker.settle(minutes=1)
    assert campus.scores == []
    assert not Delivery.objects.exists()


def test_a_paper_is_not_late_because_it_was_entered_late(
    campus, worker, course, placed, learner, instructor
):
    test = exam(course, shaft(), kind=Kind.PAPER_EXAM)
    placed(test)
    learner("ada", test)
    (paper,) = ensure_papers(test)
    worker.settle(days=2)
    enter_papers(test, [PaperAnswers(paper.code, {"1.v": "16"})], instructor)
    release(test, "marks", by=instructor)
    worker.settle()
    assert campus.grades() == {"ada": 1}
    assert datetime.fromisoformat(campus.scores[0]["submission"]["submittedAt"]) <= test.due_at


def test_an_override_goes_and_its_withdrawal_clears_the_score(
    campus, worker, assignment, placed, learner, instructor
):
    placed(assignment)
    ada = learner("ada", assignment)
    for points in (0, 2.5, None):
        set_points(ada, instructor, "", points)
        worker.settle()
        assert campus.grades() == {"ada": points}


def test_a_regrade_goes(campus, worker, course, placed, learner, instructor):
    faulty = homework(course, shaft(v="x + 2"))
    placed(faulty)
    check(learner("ada", faulty), BY_THE_FAULTY_KEY)
    worker.settle()
    assert campus.grades() == {"ada": 3}
    apply(faulty.items.get(), Change(version=shaft()), instructor, reason="The key was wrong.")
    worker.settle()
    assert campus.grades() == {"ada": 2}


def test_an_extension_that_lifts_a_penalty_goes(campus, worker, course, placed, learner):
    now = timezone.now()
    late = homework(course, shaft(), late_until=now + 4 * DAY, late_penalty_percent=50)
    change(late, due_at=now - DAY)
    placed(late)
    check(ada := learner("ada", late), RIGHT)
    worker.settle()
    assert campus.grades() == {"ada": 1.5}
    late.extensions.create(student=ada.student, due_at=now + DAY)
    worker.settle()
    assert campus.grades() == {"ada": 3}


def test_writing_is_pending_until_it_is_marked(
    campus, worker, course, placed, learner, instructor, client_of
):
    quiz = homework(course, stored(QUIZ))
    placed(quiz)
    check(ada := learner("ada", quiz), {"why": "No undercutting."})
    worker.settle()
    assert latest(campus) == (0, "Submitted", "PendingManual")
    Api(client_of(instructor), ada).mark("why", "No undercutting.", [1, 2])
    worker.settle()
    assert latest(campus) == (4, "InProgress", "FullyGraded")


def test_a_change_that_nothing_announced_goes_within_a_quarter_of_an_hour(
    campus, worker, assignment, placed, learner
):
    placed(assignment)
    check(learner("ada", assignment), RIGHT)
    worker.settle()
    ProblemSet.objects.update(points=2)
    worker.settle(minutes=15)
    assert campus.grades() == {"ada": 2}


def test_a_score_that_changes_on_its_way_is_not_called_sent(
    campus, worker, assignment, placed, learner, monkeypatch
):
    placed(assignment)
    check(ada := learner("ada", assignment), {"v": "16"})
    real = sending.call

    def overtaken(*request):
        monkeypatch.setattr(sending, "call", real)
        check(fresh(ada), RIGHT)
        compare(Delivery.objects.get().column)
        return real(*request)

    monkeypatch.setattr(sending, "call", overtaken)
    worker.settle()
    assert [one["scoreGiven"] for one in campus.scores] == [1, 3]


def test_only_the_platforms_own_students_are_sent(
    campus, worker, link, assignment, placed, learner
):
    placed(assignment)
    guest = person("guest", link.course)
    guest.identities.create(issuer="https://elsewhere.example", subject="ada")
    check(attempt_of(assignment, guest), RIGHT)
    check(promoted := learner("promoted", assignment), RIGHT)
    promoted.student.memberships.update(role=Role.ASSISTANT)
    worker.settle()
    assert campus.scores == []
    assert Delivery.objects.get().status == "unlinked"
    guest.identities.create(issuer=link.platform.issuer, subject="g-1")
    worker.settle()
    assert campus.grades() == {"g-1": 3}


def test_a_score_waits_for_a_student_who_has_left(campus, worker, assignment, placed, learner):
    placed(assignment)
    check(ada := learner("ada", assignment), RIGHT)
    campus.trouble = lambda request: (503, {}, "")
    worker.settle()
    ada.student.memberships.all().delete()
    campus.trouble = lambda request: None
    worker.settle(hours=1)
    assert campus.scores == []
    ada.student.memberships.create(course=assignment.course, role=Role.STUDENT)
    worker.settle()
    assert campus.grades() == {"ada": 3}


@pytest.mark.parametrize("make", [homework, exam])
def test_a_comparison_takes_no_more_queries_for_a_larger_class(
    make, worker, course, placed, learner, django_assert_max_num_queries
):
    assignment = make(course, shaft())
    placed(assignment)
    for number in range(15):
        learner(f"student{number}", assignment)
    worker.settle()
    with django_assert_max_num_queries(12):
        compare(assignment.platform_column)


def test_an_idle_sweep_reads_no_scores(
    worker, assignment, placed, learner, django_assert_num_queries
):
    placed(assignment)
    check(learner("ada", assignment), RIGHT)
    worker.settle()
    with django_assert_num_queries(5) as asked:
        start_sending()
        start_reading()
    assert not [one for one in asked.captured_queries if "grading_" in one["sql"]]


@pytest.mark.parametrize("loses_reply", [False, True])
def test_a_limit_on_attempts_there_stops_no_later_score(
    campus, worker, assignment, placed, learner, instructor, loses_reply
):
    placed(assignment)
    campus.most_attempts, ada = 1, learner("ada", assignment)
    if loses_reply:
        campus.trouble = lambda request: (
            request.path.endswith("/scores") and campus.take_score(request) and (504, {}, "")
        )
    set_points(ada, instructor, "", 1)
    worker.settle()
    campus.trouble = lambda request: None
    for points in (2, None, 3):
        set_points(ada, instructor, "", points)
        worker.settle()
        worker.settle(minutes=2)
        assert campus.grades() == {"ada": points}
    assert campus.attempts.total() == 1


def test_a_reopened_sitting_has_no_score_until_it_is_graded_again(
    campus, worker, course, placed, learner, instructor
):
    placed(test := exam(course, shaft()))
    ada = learner("ada", test).student
    sitting = sitting_of(test, ada, RIGHT, submitted_at=timezone.now())
    release(test, "marks", by=instructor, confirm=True)
    worker.settle()
    assert campus.grades() == {"ada": 3}
    reopen(test, ada, 10, by=instructor, key="again", confirm=True)
    worker.settle()
    assert campus.grades() == {"ada": None}
    change(sitting, submitted_at=timezone.now())
    worker.settle(minutes=1)
    assert campus.grades() == {"ada": None}
    grade_finished(test)
    worker.settle(minutes=1)
    assert campus.grades() == {"ada": 3}


def test_a_worker_that_dies_before_recording_sends_it_again(
    campus, worker, link, assignment, placed, learner
):
    placed(assignment)
    check(learner("ada", assignment), RIGHT)
    start_sending()
    turn = sending.send_for_a_turn(link.platform_id)
    while not Delivery.objects.exclude(timestamp=None):
        next(turn)
    with mock.patch.object(QuerySet, "update", side_effect=SystemExit), pytest.raises(SystemExit):
        next(turn)
    assert (campus.grades(), Delivery.objects.get().status) == ({"ada": 3}, "waiting")
    worker.settle(minutes=1)
    assert (len(campus.scores), Delivery.objects.get().status) == (2, "sent")
