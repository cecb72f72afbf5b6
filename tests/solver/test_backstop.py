import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from solver.backstop import backstop
from solver.errors import TooCostly


@backstop("Spinning", 0.05)
def spin():
    while True:
        with suppress(Exception):
            sum(range(100))


@backstop("Resting", 0.05)
def rest():
    time.sleep(0.7)
    return "rested"


def test_endless_work_is_stopped_each_time_though_it_catches_errors():
    for _ in range(2):
        with pytest.raises(TooCostly, match=r"^Spinning takes over the limit of 0\.05 s"):
            spin()


def test_waiting_is_not_work():
    assert rest() == "rested"


def test_only_the_costly_thread_is_stopped():
    patient = backstop("Waiting", 100)(lambda other: other.exception())
    with ThreadPoolExecutor(1) as threads:
        assert isinstance(patient(threads.submit(spin)), TooCostly)


def test_work_within_work_cannot_take_the_stop_for_its_own():
    @backstop("Trying again", 0.05)
    def again():
        while True:
            with suppress(TooCostly):
                spin()

    with pytest.raises(TooCostly, match=r"^Trying again"):
        again()
