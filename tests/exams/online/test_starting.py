from datetime import datetime

import pytest
from django.utils import timezone

from courses.errors import Refused
from courses.models import Kind, Sitting
from exams.online import starting
from exams.running.timing import add_time
from grading.models import ProblemSet
from tests import factories
from tests.factories import MINUTE, change, refusal
from tests.together import at_once


@pytest.fixture
def client(student, client_of):
    return client_of(student)


def start(client, exam, **sent):
    return client.post(f"/api/v1/exams/{exam.pk}/start/", sent, "application/json")


def length(reply):
    ends_at, started_at = (
        datetime.fromisoformat(reply.json()[at]) for at in ("ends_at", "started_at")
    )
    return ends_at - started_at


def test_the_page_before_gives_their_own_time_and_nothing_of_a_problem(client, exam, student):
    student.memberships.update(time_factor=1.5)
    change(exam, access_code="Tiger 42")
    page = client.get(exam.get_absolute_url()).text
    assert "90 minutes, with your extra time" in page
    assert "Access code" in page
    assert not [word for word in ("winch", "quiz", "tiger", "closes soon") if word in page.lower()]
    told = client.get(f"/api/v1/exams/{exam.pk}/sitting/").json()
    assert (told["id"], told["duration_seconds"], told["needs_access_code"]) == (None, 5400, True)
    assert not Sitting.objects.exists()


def test_a_late_start_is_warned_of_and_ends_with_the_window(client, exam):
    change(exam, due_at=timezone.now() + 20.9 * MINUTE)
    assert "<b>20 minutes</b>, not the full 60" in client.get(exam.get_absolute_url()).text
    assert datetime.fromisoformat(start(client, exam).json()["ends_at"]) == exam.due_at


@pytest.mark.parametrize("typed", ["Tiger 42", " tiGER42\n", "t i g e r\u00a042", "Ｔiger ４２"])
def test_the_code_is_read_tolerantly_and_needed_once(client, exam, typed):
    change(exam, access_code="Tiger 42")
    first = start(client, exam, access_code=typed)
    assert length(first) == 60 * MINUTE
    assert start(client, exam).json()["started_at"] == first.json()["started_at"]
    assert "A winch takes" in client.get(exam.get_absolute_url()).text


@pytest.mark.parametrize("typed", ["", "Tiger", "Tiger 421", "Tïger 42"])
def test_a_wrong_code_starts_nothing(client, exam, typed):
    change(exam, access_code="Tiger 42")
    assert refusal(start(client, exam, access_code=typed)) == (409, "wrong_access_code")
    page = client.post(f"/exams/{exam.pk}/start/", {"access_code": typed}, follow=True).text
    assert "Your time has not started" in page
    assert not Sitting.objects.exclude(started_at=None).exists()


def test_the_code_cannot_be_found_by_trying(client, exam, course, instructor, client_of):
    change(exam, access_code="0011")
    codes = [refusal(start(client, exam, access_code=f"{n:04}"))[1] for n in range(12)]
    assert codes == ["wrong_access_code"] * 10 + ["too_many_codes"] * 2
    classmate = client_of(factories.person("other", course))
    assert start(classmate, exam, access_code="0011").status_code == 200
    assert "10 wrong codes" in client_of(instructor).get(exam.get_absolute_url()).text

    def after_a_minute(*codes):
        exam.sittings.update(wrong_code_at=timezone.now() - MINUTE)
        return [start(client, exam, access_code=code) for code in codes]

    assert refusal(after_a_minute("0012", "0011")[1]) == (429, "too_many_codes")
    assert length(after_a_minute("0011")[0]) == 60 * MINUTE


@pytest.mark.django_db(transaction=True)
def test_nor_by_trying_many_at_once(exam, student, client_of):
    change(exam, access_code="0011")
    exam.sittings.create(student=student, wrong_codes=9, wrong_code_at=timezone.now())
    clients = [client_of(student) for _ in range(3)]
    replies = at_once(*[lambda one=one: start(one, exam, access_code="1") for one in clients])
    assert [refusal(one)[1] for one in replies].count("wrong_access_code") == 1


@pytest.mark.parametrize(
    ("opens", "closes", "kind", "code", "told"),
    [
        (5, 90, Kind.ONLINE_EXAM, "not_open", "has not opened yet"),
        (-90, -5, Kind.ONLINE_EXAM, "closed", "you did not start it"),
        (-5, 90, Kind.PAPER_EXAM, "on_paper", "on paper"),
    ],
)
def test_when_there_is_no_start(client, exam, opens, closes, kind, code, told):
    now = timezone.now()
    change(exam, opens_at=now + opens * MINUTE, due_at=now + closes * MINUTE, kind=kind)
    assert refusal(start(client, exam)) == (409, code)
    page = client.get(exam.get_absolute_url()).text
    assert told in page
    assert "Start the exam" not in page


def test_the_clock_does_not_start_if_the_set_cannot_be_drawn(client, course):
    impossible = factories.stored_problem({"y": "x"}, {"x": {"one_of": [1, 2]}}, require=["x > 5"])
    assert refusal(start(client, factories.exam(course, impossible))) == (409, "not_drawn")
    assert not Sitting.objects.exists()


def test_minutes_given_before_the_start_count(client, exam, student):
    exam.sittings.create(student=student, added_minutes=7)
    assert length(start(client, exam)) == 67 * MINUTE


def test_the_start_goes_by_the_timing_as_it_is_stored(exam, student):
    member = student.memberships.get()
    student.memberships.update(time_factor=2)
    type(exam).objects.update(added_minutes=5)
    sitting = starting.start(member, exam).sitting
    assert sitting.ends_at - sitting.started_at == 125 * MINUTE


def test_a_window_that_has_just_been_shut_starts_nothing(exam, student):
    type(exam).objects.update(due_at=timezone.now() - MINUTE)
    with pytest.raises(Refused, match="has closed"):
        starting.start(student.memberships.get(), exam)
    assert not Sitting.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_starting_twice_at_once_is_starting_once(exam, student, client_of):
    clients = [client_of(student) for _ in range(3)]
    replies = at_once(*[lambda one=one: start(one, exam).json() for one in clients])
    assert len({(one["id"], one["ends_at"]) for one in replies}) == 1
    assert ProblemSet.objects.count() == Sitting.objects.count() == 1


@pytest.mark.django_db(transaction=True)
def test_time_added_at_the_moment_of_starting_is_not_lost(exam, course, instructor):
    members = [factories.person(f"s{number}", course).memberships.get() for number in range(5)]
    for member in members:
        factories.attempt_of(exam, member.user)
    starts = [lambda one=one: starting.start(one, exam) for one in members]
    at_once(*starts[:2], lambda: add_time(exam, None, 10, by=instructor, key="k"), *starts[2:])
    assert [one.ends_at - one.started_at for one in exam.sittings.all()] == [70 * MINUTE] * 5
