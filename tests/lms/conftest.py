import pytest

from tests.lms.browsing import Browser
from tests.lms.factories import linked, registered
from tests.lms.mock import MockPlatform


@pytest.fixture
def lms():
    with MockPlatform() as running:
        yield running


@pytest.fixture
def registration(db, lms):
    return registered(lms.url)


@pytest.fixture
def link(course, registration):
    return linked(course, registration)


@pytest.fixture
def visitor(lms):
    return Browser(lms)
