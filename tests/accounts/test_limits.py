from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client, RequestFactory
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from accounts import guessing
from accounts.limits import Limit, TooOften, guess, network_of, spend
from accounts.links import issue_links
from accounts.models import Tally
from courses.people.join_codes import add_join_code
from jobs.models import Job
from jobs.running import sweep
from pitchline import tasks  # noqa: F401  A worker loads it, and it names the sweep's chores.
from tests.factories import Api, attempt_of, exam, person, refusal, sitting_of
from tests.together import at_once

PASSWORD, JSON = "involute pinion", "application/json"
THREE = Limit("three", 3, 60, "Slow down.")


@pytest.fixture(autouse=True)
def wait(monkeypatch, settings):
    """The clock moves only when this is called."""
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    now = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: now[0])
    return lambda seconds: now.append(now.pop() + timedelta(seconds=seconds))


@pytest.fixture
def reader(course):
    return person("reader", course, password=PASSWORD, email="reader@example.edu")


def sign_in(name="reader", password=PASSWORD, browser=None, address="127.0.0.1", **more):
    sent = {"username": name, "password": password, **more}
    return (browser or Client()).post("/sign-in/", sent, REMOTE_ADDR=address)


def guess_at(name, times, **how):
    return [sign_in(name, "wrong", **how).status_code for _ in range(times)]


def is_allowed(action):
    try:
        action()
    except TooOften:
        return False
    return True


def test_a_burst_then_one_at_each_interval_and_the_sweep_forgets(db, wait):
    def turns(times):
        return sum(is_allowed(lambda: spend(THREE.on("a"))) for _ in range(times))

    assert turns(5) == 3
    wait(59)
    with pytest.raises(TooOften, match=r"Slow down. Try again in 1 second\."):
        spend(THREE.on("b"), THREE.on("a"))
    wait(1)
    assert turns(5) == 1
    wait(179)
    sweep()
    assert Tally.objects.count() == 1
    wait(1)
    sweep()
    assert not Tally.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_requests_at_once_get_no_more_turns():
    assert sum(at_once(*[lambda: is_allowed(lambda: guess([THREE.on("a")], bool))] * 8)) == 3


def test_a_right_guess_among_too_many_at_once_is_not_told(db):
    def right_but_overtaken():
        spend(*[THREE.on("a")] * 3)
        return True

    assert not is_allowed(lambda: guess([THREE.on("a")], right_but_overtaken))


@pytest.mark.parametrize("name", ["reader", "nobody"])
def test_guessing_is_slowed_whether_or_not_the_name_is_known(reader, client, wait, name):
    assert guess_at(name, 5) + guess_at(f" {name.upper()}", 6) == [200] * 10 + [429]
    page = sign_in(name)
    token = client.post("/api/v1/tokens/", {"username": name, "password": PASSWORD}, JSON)
    assert refusal(token) == (429, "too_often")
    for reply in (page, token):
        assert (reply.status_code, reply["Retry-After"]) == (429, "60")
        assert "Try again in 60 seconds." in reply.text
    wait(60)
    assert sign_in(name).status_code == (302 if name == "reader" else 200)


def test_a_right_password_writes_no_tally(reader):
    with CaptureQueriesContext(connection) as queries:
        assert sign_in().status_code == 302
    assert {it["sql"].split()[0] for it in queries if "tally" in it["sql"]} == {"SELECT"}


def test_a_hall_at_one_address_may_all_mistype_twice(db):
    request = RequestFactory().post("/")
    for number in [*range(1000)] * 2:
        assert guessing.owner_of("wrong", f"student{number}", [], request) is None
    assert guess_at("student7", 9) == [200] * 8 + [429]


def test_an_address_that_tries_every_name_gets_few_tries_at_each(reader):
    spend(*[guessing.ADDRESS.on("127.0.0.1")] * 3000)
    assert guess_at("nobody", 4) == [200] * 3 + [429]
    assert [*guess_at("reader", 2), sign_in().status_code] == [200, 200, 302]


def test_guesses_from_elsewhere_keep_nobody_out_unless_from_many_places(reader):
    guess_at("reader", 60, address="192.0.2.1")
    assert sign_in().status_code == 302
    for host in range(2, 6):
        guess_at("reader", 10, address=f"192.0.2.{host}")
    assert guess_at("reader", 1, address="192.0.2.6") == [429]


def test_a_known_browser_has_tries_of_its_own(reader, client):
    sign_in(browser=client)
    client.post("/sign-out/")
    guess_at("reader", 10)
    assert sign_in(browser=client).status_code == 302
    assert guess_at("reader", 11, browser=client) == [200] * 10 + [429]


def test_a_browser_is_known_only_for_its_own_accounts(reader, client):
    person("rival", password="a rival's own", email=reader.email)
    assert sign_in(reader.email, "a rival's own", client).status_code == 302
    guess_at(reader.email, 10)
    assert sign_in(reader.email, browser=client).status_code != 302
    client.cookies["pitchline_session_browser"] = f"{reader.pk}-forged"
    assert sign_in(reader.email, browser=client).status_code == 429


def test_staff_let_someone_past_with_a_pass(reader, course, winch, instructor, client_of, wait):
    sat, staff = exam(course, winch), client_of(instructor)
    (seat,) = staff.get(f"/api/v1/exams/{sat.pk}/hall/").json()["results"]
    code = seat["sign_in_pass"]
    assert code in staff.get(f"/exams/{sat.pk}/hall/{reader.pk}/").text
    assert code in staff.get(f"/courses/{course.pk}/people/{reader.memberships.get().pk}/").text
    person("other", password=PASSWORD)
    wait(30 * 60)
    guess_at("reader", 10), guess_at("other", 10)
    assert 'name="staff_pass"' in sign_in().text
    assert sign_in("other", staff_pass=code).status_code == 429
    assert sign_in(password="wrong", staff_pass=code).status_code == 200
    assert sign_in(staff_pass=code.upper()).status_code == 302
    wait(30 * 60)
    guess_at("reader", 10)
    assert sign_in(staff_pass=code).status_code == 429


def test_a_sign_in_link_still_works_and_makes_the_browser_known(reader, client):
    guess_at("reader", 10)
    (link,) = issue_links([reader], None)
    client.post(f"/way-in/{link.code}/", {"password": "a new helix", "again": "a new helix"})
    assert sign_in(password="a new helix", browser=client).status_code == 302


def test_each_place_that_asks_for_the_current_password_counts(reader, client_of):
    client, new = client_of(reader), "a new helix"

    def everywhere(password):
        email = {"name": "R", "email": "new@example.edu", "current_password": password}
        changed = {"old_password": password, "new_password1": new, "new_password2": new}
        replies = [
            client.post("/account/", email),
            client.post("/password/", changed),
            client.patch("/api/v1/account/", email, JSON),
            client.post("/api/v1/account/password/", {**email, "password": new}, JSON),
        ]
        return [reply.status_code for reply in replies]

    assert everywhere("a") + everywhere("b") == [200, 200, 400, 400] * 2
    assert everywhere("c") + everywhere(PASSWORD) == [200, 200] + [429] * 6


def codes_tried(client, code):
    account = {"code": code, "username": "new", "name": "N", "password": PASSWORD}
    replies = [
        client.post("/join/", {"code": code}),
        client.get(f"/join/{code}/"),
        client.get(f"/way-in/{code}/"),
        client.post("/api/v1/passwords/", account, JSON),
        client.post("/api/v1/registrations/", account, JSON),
    ]
    return [reply.status_code for reply in replies]


def test_wrong_codes_stop_one_browser_and_not_its_class(course, client, wait):
    code = add_join_code(course).code
    client.get("/join/")
    for _ in range(4):
        assert codes_tried(client, "wrong") == [200, 410, 410, 409, 409]
    assert codes_tried(client, code) == [429] * 5
    assert Client().get(f"/join/{code}/").status_code == 200
    wait(30)
    assert client.get(f"/join/{code}/").status_code == 200


def test_dropping_cookies_meets_the_limit_on_the_address(course, client_of):
    code, client = add_join_code(course).code, client_of(person("newcomer"))
    spend(*[guessing.CODES_AT_ADDRESS.on("127.0.0.1")] * 2999)
    assert [Client().get("/join/wrong/").status_code for _ in range(2)] == [410, 429]
    assert client.post("/api/v1/joins/", {"code": code}, JSON).status_code == 201
    replies = [client.post("/api/v1/joins/", {"code": "wrong"}, JSON) for _ in range(21)]
    assert [reply.status_code for reply in replies] == [409] * 20 + [429]


def test_links_by_mail(db, client, settings):
    settings.SENDS_MAIL = True

    def ask(email):
        return client.post("/api/v1/password-resets/", {"email": email}, JSON).status_code

    assert [ask("a@example.edu") for _ in range(6)] == [202] * 5 + [429]
    page = client.post("/password/forgotten/", {"email": "A@example.edu"})
    assert (page.status_code, page["Retry-After"]) == (429, "300")
    assert (ask("b@example.edu"), Job.objects.count()) == (202, 6)


def test_a_check_that_comes_too_fast_keeps_its_text_and_its_try(attempt, client_of, course, wait):
    api = Api(client_of(attempt.student), attempt)
    assert {api.check({"D": "160"}).status_code for _ in range(60)} == {200}
    assert refusal(api.check({"v": "9.1"})) == (429, "too_often")
    page = api.client.post(attempt.get_absolute_url(), {"check": "W", "answer-W": "4.4"})
    assert (page.status_code, page["Retry-After"]) == (429, "1")
    assert "You are checking too fast" in page.text
    assert api.type("R", "5.5").status_code == 200
    saved = dict(attempt.drafts.values_list("step", "text"))
    assert saved == {"D": "160", "v": "9.1", "W": "4.4", "R": "5.5"}
    assert attempt.submissions.count() == 1
    classmate = person("classmate", course)
    theirs = Api(client_of(classmate), attempt_of(attempt.assignment, classmate))
    assert theirs.check({"v": "1"}).status_code == 200
    wait(1)
    assert api.check({"v": "9.1"}).status_code == 200


def test_nothing_in_an_exam_is_counted(course, student, winch, client_of):
    sat, client = exam(course, winch), client_of(student)
    sitting, attempt = sitting_of(sat, student), attempt_of(sat, student)
    sent = {"answers": [{"attempt": attempt.pk, "step": "v", "text": "3"}]}
    for route in ("answers", "submit"):
        assert client.post(f"/api/v1/sittings/{sitting.pk}/{route}/", sent, JSON).status_code == 200
    assert not Tally.objects.exists()


@pytest.mark.parametrize(
    ("address", "network"),
    [("2001:db8::7", "2001:db8::/64"), ("::ffff:192.0.2.1", "192.0.2.1"), ("", "")],
)
def test_one_machine_has_one_address(address, network):
    assert network_of(RequestFactory().get("/", REMOTE_ADDR=address)) == network


def test_a_forwarded_address_counts_only_behind_the_proxy(settings):
    request = RequestFactory().get("/", headers={"X-Forwarded-For": "192.0.2.1, 192.0.2.2"})
    assert network_of(request) == "127.0.0.1"
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    assert network_of(request) == "192.0.2.2"
