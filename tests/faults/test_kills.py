"""Real processes, killed under load. The tests share two sites, and each leaves its site whole."""

import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import requests

from tests.faults.scene import ask
from tests.faults.seed import ABSENT, STUDENTS
from tests.servers import Server
from tests.sites import PATIENCE, wait_until
from tests.together import at_once

GRADING_WAITS = "jobs_job WHERE status = 'queued' AND kind = 'grade-sittings'"


def own_attempt(scene, token):
    path = f"assignments/{scene.homework}/problem-set/"
    return ask(scene.webs[0], token, path).json()["problems"][0]["attempt"]


def sets_and_attempts(scene, assignment):
    sets = f"grading_problemset WHERE assignment_id = {assignment}"
    attempts = f"grading_attempt WHERE problem_set_id IN (SELECT id FROM {sets})"
    return scene.count(sets), scene.count(attempts)


def test_web_processes_and_workers_are_killed(on_either):
    load, scene = on_either, on_either.scene
    worker, *others = scene.workers
    with load.running():
        (process,) = scene.webs[0].children()
        os.kill(process, signal.SIGKILL)
        wait_until(lambda: set(scene.webs[0].children()) - {process})
        with scene.without(scene.webs[1]):
            load.wait_for(load.setbacks, 2)
            load.wait_for(load.saved, 2)
        with scene.without(*others):
            exam = scene.run_out_of_time()
            job = scene.freeze_in_mid_job(worker, exam)
            with scene.without(worker):
                load.wait_for(load.submitted, 1)
                assert scene.job(job) == ("running", 1)
                scene.pass_the_silence()
    assert load.faults() == []
    assert scene.job(job) == ("done", 2)
    assert scene.points_in(exam) == [5] * ABSENT
    assert 503 not in load.setbacks


def test_a_pooled_workers_child_is_killed_in_mid_job(on_campus):
    load, scene = on_campus, on_campus.scene
    command = [sys.executable, "-m", "celery", "-A", "pitchline", "worker", "--concurrency=1"]
    folder = scene.campus.folder
    pooled = Server(command, folder / "pooled.log", cwd=folder, env=scene.campus.environment)
    with scene.without(*scene.workers), pooled:
        with load.running():
            homework = scene.publish()
            job = scene.freeze_in_mid_job(pooled, homework)
            (child,) = pooled.children()
            os.kill(child, signal.SIGKILL)
            pooled.thaw()
            scene.pass_the_silence()
        assert load.faults() == []
    assert scene.job(job) == ("done", 2)
    assert sets_and_attempts(scene, homework) == (STUDENTS, STUDENTS)


def test_a_stalled_worker_and_its_successor_grade_together_and_then_the_database_stops(on_campus):
    load, scene = on_campus, on_campus.scene
    stalled, successor = scene.workers
    with scene.without(successor):
        exam = scene.run_out_of_time()
        job = scene.freeze_in_mid_job(stalled, exam)
    try:
        scene.pass_the_silence()
        wait_until(lambda: scene.job(job)[1] == 2)
    finally:
        stalled.thaw()
    scene.wait_for_jobs()
    assert scene.points_in(exam) == [5] * ABSENT

    with load.running():
        # The regrade has written its results, uncommitted, when it meets this lock.
        sets = f"SELECT 1 FROM grading_problemset WHERE assignment_id = {exam} FOR NO KEY UPDATE"
        with scene.holding(sets) as until_held_up:
            scene.void_last_step(exam)
            until_held_up()
            with scene.without(scene.database):
                load.wait_for(load.setbacks, 3)
                reply = ask(scene.webs[0], scene.instructor, "courses/")
                with requests.Session() as browser:
                    browser.trust_env = False
                    cookies = {"pitchline_session": "a" * 32}
                    page = browser.get(scene.webs[0].url, cookies=cookies, timeout=PATIENCE)
        # Every thread of each web process has, or had, a connection to the old server.
        for web in scene.webs:
            again = at_once(*[partial(ask, web, scene.instructor, "courses/")] * 8)
            assert [one.status_code for one in again] == [200] * 8
    assert load.faults() == []
    assert "automatic recovery in progress" in scene.database.output
    assert set(load.setbacks) == {503}
    assert (reply.status_code, reply.json()["error"]["code"]) == (503, "unavailable")
    assert (page.status_code, "database is not answering" in page.text) == (503, True)
    assert scene.rows("SELECT status, runs FROM jobs_job WHERE kind = 'regrade'") == [("done", 1)]
    assert scene.points_in(exam) == [6] * ABSENT


def test_students_and_instructors_carry_on_with_the_broker_frozen_and_then_killed(on_campus):
    load, scene = on_campus, on_campus.scene
    scene.broker.freeze()
    try:
        with load.running():
            published = [scene.publish()]
            load.wait_for(load.submitted, 1)
    finally:
        scene.broker.kill()
    setbacks = list(load.setbacks)
    with scene.without(scene.broker):
        with load.running():
            published.append(scene.publish())
            load.wait_for(load.submitted, 1)
        assert [sets_and_attempts(scene, one) for one in published] == [(0, 0)] * 2
    assert setbacks + load.setbacks == []
    wait_until(lambda: scene.count(GRADING_WAITS))
    scene.pass_the_silence()
    assert load.faults() == []
    assert [sets_and_attempts(scene, one) for one in published] == [(STUDENTS, STUDENTS)] * 2


def test_two_checks_at_once_on_two_web_processes_cannot_share_the_last_try(on_either):
    scene = on_either.scene
    for _ in range(10):
        token = scene.students.pop()
        attempt = own_attempt(scene, token)
        path = f"attempts/{attempt}/submissions/"
        replies = at_once(
            *(
                partial(ask, web, token, path, {"answers": {"m_min": wrong}})
                for web, wrong in zip(scene.webs, ("1.11", "2.22"), strict=True)
            )
        )
        taken, refused = sorted(replies, key=lambda reply: reply.status_code)
        assert (taken.status_code, refused.status_code) == (200, 409)
        assert refused.json()["error"]["code"] == "no_tries_left"
        assert scene.count(f"grading_submission WHERE attempt_id = {attempt}") == 1


def test_a_check_that_loses_a_deadlock_is_run_again(on_campus):
    scene = on_campus.scene
    token = scene.students.pop()
    attempt = own_attempt(scene, token)
    row = f"FROM grading_attempt WHERE id = {attempt}"
    sent = {"answers": {"m_min": "6.79"}}
    with ThreadPoolExecutor(2) as threads, scene.connect() as rival:
        rival.execute("SET deadlock_timeout = '10min'")  # So the check is the one that is undone.
        rival.execute(
            f"SELECT 1 FROM grading_problemset WHERE id = (SELECT problem_set_id {row}) FOR UPDATE"
        )
        with scene.holding("LOCK TABLE grading_submission IN SHARE MODE") as until_held_up:
            check = threads.submit(
                ask, scene.webs[0], token, f"attempts/{attempt}/submissions/", sent
            )
            until_held_up()
            crossing = threads.submit(rival.execute, f"SELECT 1 {row} FOR UPDATE")
            wait_until(
                lambda: scene.count(
                    f"pg_locks WHERE pid = {rival.info.backend_pid} AND NOT granted"
                )
            )
        crossing.result(PATIENCE)
    assert "deadlock detected" in scene.database.output
    assert check.result().status_code == 200
    assert scene.count(f"grading_submission WHERE attempt_id = {attempt}") == 1


def test_the_comparison_finds_each_kind_of_damage(embedded):
    load, scene = embedded, embedded.scene
    with load.running():
        pass
    assert load.faults() == []
    sitting, script, homework = load.submitted[-1]
    damages = {
        "save lost": f"DELETE FROM grading_draft WHERE attempt_id = {script} AND step = 'D'",
        "check lost or repeated": f"DELETE FROM grading_submission WHERE attempt_id = {homework}",
        "submit lost": f"UPDATE courses_sitting SET submitted_at = NULL WHERE id = {sitting}",
        "not handed in once": (
            "INSERT INTO grading_submission (attempt_id, number, answers, created_at) "
            "SELECT attempt_id, 2, answers, created_at FROM grading_submission "
            f"WHERE attempt_id = {script}"
        ),
        "wrong points": f"UPDATE grading_attempt SET points = 12 WHERE id = {script}",
        "marked twice": "UPDATE grading_marking SET submission_id = 1",
        "job not done": "UPDATE jobs_job SET status = 'failed' WHERE id = 1",
    }
    for fault, statement in damages.items():
        with scene.connect() as db:  # Never committed.
            db.execute(statement)
            assert {kind for kind, _ in load.faults_in(db)} == {fault}


def test_an_exam_is_graded_while_the_only_worker_has_a_long_printing_in_hand(on_campus):
    scene = on_campus.scene
    printing = "jobs_job WHERE kind LIKE 'print%' AND status IN ('queued', 'running')"
    with scene.without(scene.workers[1]):
        scene.instruct(f"exams/{scene.paper}/printings/", spares=1000)
        with scene.holding("LOCK TABLE exams_printedfile IN SHARE MODE") as until_held_up:
            until_held_up()
            exam = scene.run_out_of_time()
            wait_until(lambda: scene.count(GRADING_WAITS))
        wait_until(lambda: scene.points_in(exam) == [5] * ABSENT)
        assert scene.count(printing)
        scene.alter("UPDATE exams_printing SET turn = 1000")  # The rest is not needed.
