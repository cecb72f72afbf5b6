import os
from itertools import groupby

import pytest
from django.test import Client

from courses.models import Course, Role
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import attempt_of, homework, person
from tests.samples import FIXED_WINCH


def pytest_collection_modifyitems(items):
    """One worker takes a file's tests, in order. The browser's share sites, and take longest."""

    def group_of(item):
        return "browser" if item.nodeid.startswith("tests/browser/") else item.path

    items.sort(key=lambda item: group_of(item) != "browser")
    for number, (_, together) in enumerate(groupby(items, group_of)):
        for item in together:
            item.add_marker(pytest.mark.xdist_group(str(number)))
            if item.get_closest_marker("django_db") or "django_db_setup" in item.fixturenames:
                item.add_marker("database")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _without_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _without_skips_in_ci((yield))


def _without_skips_in_ci(report):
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
