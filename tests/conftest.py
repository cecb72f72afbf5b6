import os

import pytest
from django.test import Client

from courses.models import Course, Role
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import attempt_of, homework, person
from tests.samples import FIXED_WINCH


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure in CI: {report.longrepr}"
    return report


@pytest.fixture
def course(db):
    return Course.objects.create(
        title="Machine Design", time_zone="Asia/Kolkata", practice_chapters=["spur-gears"]
    )


@pytest.fixture
def instructor(course):
    return person("instructor", course, Role.INSTRUCTOR)


@pytest.fixture
def student(course):
    return person("student", course)


@pytest.fixture
def winch(db):
    """One variant only, whose answers are `WINCH_ANSWERS`."""
    return add_version(Bank.objects.get(key=Bank.BUNDLED), FIXED_WINCH)


@pytest.fixture
def assignment(course, winch):
    return homework(course, winch)


@pytest.fixture
def attempt(assignment, student):
    return attempt_of(assignment, student)


@pytest.fixture
def client_of():
    def signed_in(user):
        client = Client()
        client.force_login(user)
        return client

    return signed_in
