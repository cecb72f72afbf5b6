import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest
from django.db import connection
from django.template import engines

from authoring.bounded import LIMITS, MOST_REPLY_BYTES, bounded
from courses.errors import Refused
from solver.loading import load_problem


def refusal_of(work, *arguments, **limits):
    with pytest.raises(Refused) as raised:
        bounded(work, *arguments, limits=LIMITS._replace(**limits))
    return raised.value


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def rendered(name):
    template = engines["django"].from_string("{{ name }} at {% url 'sign-in' %}")
    return template.render({"name": name})


def queried():
    connection.cursor()


def refusing():
    raise Refused("out_of_date", "Too late.")


def nested():
    return os.getpid(), bounded(os.getpid)


def held(folder, name):
    """Says that it has started, and then waits to be let go."""
    Path(folder, f"{name}-{os.getpid()}-{os.getppid()}").touch()
    until(Path(folder, "go").exists)
    return name


def test_work_is_done_in_another_process_which_has_templates():
    assert bounded(os.getpid) != os.getpid()
    assert bounded(rendered, "<b>").startswith("&lt;b&gt; at /")


def test_work_within_work_stays_in_its_process():
    outer, inner = bounded(nested)
    assert outer == inner


@pytest.mark.parametrize(
    ("work", "arguments", "limits"),
    [
        (pow, (9, 9**9), {"cpu_seconds": 0.2}),
        (time.sleep, (100,), {"wall_seconds": 0.3}),
        (os.urandom, (100 << 20,), {"megabytes": 50}),
        (bytes, (MOST_REPLY_BYTES + 1,), {}),
    ],
)
def test_work_past_a_limit_is_refused_and_the_next_is_done(work, arguments, limits):
    assert refusal_of(work, *arguments, **limits).code == "too_costly"
    assert bounded(abs, -2) == 2


def test_a_refusal_and_a_fault_of_the_problem_keep_their_words():
    refusal = refusal_of(refusing)
    assert (refusal.code, str(refusal)) == ("out_of_date", "Too late.")
    refusal = refusal_of(load_problem, "format: 1")
    assert refusal.code == "unsound_problem"
    assert "“title” is missing" in str(refusal)


def test_any_other_error_is_a_refusal_and_a_log_line(caplog):
    refusal = refusal_of(divmod, 1, 0)
    assert refusal.code == "failed"
    assert "ZeroDivisionError" in caplog.text
    assert "ZeroDivisionError" not in str(refusal)


def test_the_work_has_no_database(caplog):
    assert refusal_of(queried).code == "failed"
    assert "ImproperlyConfigured" in caplog.text


def test_two_run_at_once_one_waits_and_any_more_are_turned_away(tmp_path):
    with ThreadPoolExecutor(4) as threads:
        calls = [threads.submit(bounded, held, tmp_path, name) for name in "abcd"]
        until(lambda: any(call.done() for call in calls) and len(list(tmp_path.iterdir())) == 2)
        (turned_away,) = (call for call in calls if call.done())
        (tmp_path / "go").touch()
    assert turned_away.exception().code == "busy"
    for name, call in zip("abcd", calls, strict=True):
        assert call is turned_away or call.result() == name


def test_a_warm_process_that_has_died_is_replaced():
    first = bounded(os.getppid)
    psutil.Process(first).kill()
    until(lambda: is_gone(first))
    assert bounded(os.getppid) != first


def test_no_process_outlives_a_caller_that_is_killed(tmp_path):
    script = f"import sys, {__name__} as t; t.bounded(t.held, sys.argv[1], 'a')"
    caller = subprocess.Popen([sys.executable, "-c", script, tmp_path])
    try:
        until(lambda: any(tmp_path.iterdir()))
    finally:
        caller.kill()
        caller.wait()
    for pid in next(tmp_path.iterdir()).name.split("-")[1:]:
        until(lambda pid=pid: is_gone(int(pid)))
