import time
from functools import partial

import pytest
from django.db import IntegrityError, connection

from accounts.models import User
from courses.models import Membership
from database import together
from database.together import committed
from tests.factories import person
from tests.together import at_once

pytestmark = pytest.mark.django_db(transaction=True)


def outcomes_of(*works):
    """On SQLite, the first to run waits for the rest, so that all share its commit."""
    begun = []

    def with_company(work):
        while (
            connection.vendor == "sqlite" and not begun and len(together._waiting) < len(works) - 1
        ):
            time.sleep(0.001)
        begun.append(work)
        return work()

    def outcome(work):
        try:
            return committed(partial(with_company, work))
        except Exception as error:
            return type(error)

    return at_once(*(partial(outcome, work) for work in works))


def adding(name):
    return lambda: person(name).username


def stored():
    return set(User.objects.values_list("username", flat=True))


def test_each_gets_its_own_result():
    assert outcomes_of(*map(adding, "abcd")) == list("abcd")
    assert stored() == set("abcd")


def test_one_that_fails_is_undone_alone():
    def fails():
        person("b")
        raise KeyError

    assert outcomes_of(adding("a"), fails, adding("c")) == ["a", KeyError, "c"]
    assert stored() == {"a", "c"}


def test_nobody_is_told_of_a_write_whose_commit_failed():
    def breaks_the_commit():  # Foreign keys are checked only then.
        Membership.objects.create(course_id=999, user_id=999)

    first, broken, last = outcomes_of(adding("a"), breaks_the_commit, adding("c"))
    assert broken is IntegrityError
    assert stored() == {first, last} - {IntegrityError}
    assert committed(adding("d")) == "d"
