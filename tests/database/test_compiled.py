from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection

from accounts.models import User
from courses.models import Membership
from database.compiled import compiled, prefetch
from tests.factories import person

NOON = datetime(2040, 3, 1, 12, tzinfo=UTC)
pytestmark = pytest.mark.django_db

named = compiled(lambda name: User.objects.filter(username=name))
among = compiled(lambda ids: User.objects.filter(pk__in=ids).order_by("username"))
seen_since = compiled(lambda moment: User.objects.filter(last_login__gte=moment))
memberships = compiled(lambda ids: Membership.objects.filter(user__in=ids).select_related("course"))


def test_each_call_has_its_own_arguments_and_fresh_rows():
    ada, bob = person("ada"), person("bob")
    assert (named("ada"), named("bob"), named("cy")) == ([ada], [bob], [])
    User.objects.filter(pk=ada.pk).update(name="Ada King")
    assert named.first("ada").name == "Ada King"


@pytest.mark.parametrize("name", ["a_a", "%", "ad%", "' OR '1'='1", "%s", "\\"])
def test_text_is_never_a_pattern_or_sql(name):
    person("ada")
    assert named(name) == []


def test_no_lookup_quietly_matches_nothing():
    ada = person("ada")
    in_any_case = compiled(lambda name: User.objects.filter(username__iexact=name))
    if connection.vendor == "postgresql":
        assert in_any_case("ADA") == [ada]
    else:
        with pytest.raises(TypeError, match="rewrites its value"):
            in_any_case("ADA")


def test_a_list_may_have_any_length():
    ada, bob = person("ada"), person("bob")
    assert (among([]), among([bob.pk]), among([bob.pk, ada.pk])) == ([], [bob], [ada, bob])


def test_a_number_too_large_for_the_database_matches_nothing():
    assert compiled(lambda pk: User.objects.filter(pk=pk))(10**30) == []
    assert compiled(lambda pk: Membership.objects.filter(course=pk))(10**30) == []
    assert memberships([10**30]) == []


def test_a_time_in_any_zone_is_the_same_moment():
    ada = person("ada", last_login=NOON)
    elsewhere = datetime.fromisoformat("2040-03-01T17:30+05:30")
    assert [one.last_login for one in seen_since(elsewhere)] == [NOON]
    assert (seen_since(NOON), seen_since(NOON + timedelta(microseconds=1))) == ([ada], [])


def test_prefetching_takes_one_query_and_gives_each_their_own(course, django_assert_num_queries):
    ada, bob = person("ada", course), person("bob")
    with django_assert_num_queries(1):
        prefetch([ada, bob], "memberships", memberships)
        prefetch([ada, bob], "memberships", memberships)
        assert [(one.user, one.course) for one in ada.memberships.all()] == [(ada, course)]
        assert list(bob.memberships.all()) == []


def test_a_statement_that_recurs_is_prepared_where_that_helps():
    recurring = compiled(lambda name: User.objects.filter(name=name).values("times_deactivated"))
    assert [recurring("nobody") for _ in range(4)] == [[]] * 4
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT statement FROM pg_prepared_statements")
            assert any('"accounts_user"."name" = ($1)' in text for (text,) in cursor.fetchall())
