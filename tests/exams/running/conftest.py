import pytest
from django.utils import timezone

from tests import factories
from tests.factories import MINUTE, change, sitting_of
from tests.people import api_of


@pytest.fixture
def exam(course, winch):
    """An hour long, in a window that opened two hours ago and has three left."""
    return factories.exam(course, winch, opens_at=timezone.now() - 120 * MINUTE)


@pytest.fixture
def api(instructor):
    return api_of(instructor)


@pytest.fixture
def staff(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def began(exam):
    def sitting(student, minutes_ago, answers=None, **fields):
        start = timezone.now() - minutes_ago * MINUTE
        times = {"started_at": start, "ends_at": min(start + 60 * MINUTE, exam.due_at)}
        return sitting_of(exam, student, answers, **times | fields)

    return sitting


@pytest.fixture
def close_window(exam):
    return lambda minutes_ago: change(exam, due_at=timezone.now() - minutes_ago * MINUTE)


def allowed(sitting):
    """The minutes from its start to its stored end."""
    sitting.refresh_from_db()
    return round((sitting.ends_at - sitting.started_at) / MINUTE, 3)
