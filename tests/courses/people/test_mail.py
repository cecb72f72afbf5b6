import re
from datetime import timedelta

import pytest
from django.utils import timezone

from accounts.models import SignInLink
from jobs.models import Job
from jobs.running import run_job
from tests.factories import change, person, refusal
from tests.mail_server import mail_server
from tests.people import PASSWORD, api_of, listed, register_with, signs_in, use_code

SITE = "https://homework.example.edu"


@pytest.fixture
def server(settings, db):
    with mail_server() as running:
        settings.SENDS_MAIL, settings.SITE_URL = True, SITE
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = running.server_address
        yield running


def work():
    """Runs every job that is not over, as the sweeper would have it."""
    Job.objects.filter(status="running").update(status="queued")
    for job in Job.objects.order_by("pk"):
        run_job(job.pk)


def code_in(letter):
    return re.search(rf"^{SITE}/[a-z-]+/(\S+)/", letter.get_content(), re.MULTILINE)[1]


def recipients(server):
    return [letter["To"] for letter in server.letters]


def ask_for_reset(address):
    return api_of()("post", "password-resets/", email=address)


def test_a_reset_link_goes_to_the_sites_own_address(server, client, settings):
    settings.ALLOWED_HOSTS = ["*"]
    user = person("asha", password="the old one", email="asha@example.edu", chose_email=True)
    forged = {"Host": "forged.invalid", "X-Forwarded-Host": "forged.invalid"}
    client.post("/password/forgotten/", {"email": "ASHA@example.edu"}, headers=forged)
    work()
    (letter,) = server.letters
    assert letter["To"] == "asha@example.edu"
    assert "forged" not in letter.as_string()
    assert code_in(letter) not in str(Job.objects.values())
    assert SignInLink.objects.get().expires_at < timezone.now() + timedelta(hours=1)
    assert use_code(code_in(letter)).status_code == 201
    assert signs_in("asha")
    user.refresh_from_db()
    assert not user.chose_email


def test_the_reply_tells_nothing_of_who_has_an_account(server, client, django_assert_num_queries):
    person("known", email="known@example.edu")
    person("off", email="off@example.edu", is_active=False)
    replies = set()
    for address in ("known@example.edu", "off@example.edu", "nobody@example.edu"):
        # One stores the job, and the others count the request against its limit.
        with django_assert_num_queries(5) as asked:
            page = client.post("/password/forgotten/", {"email": address})
        assert not any("accounts_user" in query["sql"] for query in asked.captured_queries)
        replies.add((page.status_code, page.text.replace(address, "")))
    assert len(replies) == 1
    work()
    assert recipients(server) == ["known@example.edu"]


def test_asking_again_and_again_sends_one_letter_in_five_minutes(server):
    person("asha", email="asha@example.edu")
    for minutes_later, letters in ((0, 1), (4, 1), (6, 2)):
        SignInLink.objects.update(mailed_at=timezone.now() - timedelta(minutes=minutes_later))
        assert ask_for_reset("asha@example.edu").status_code == 202
        work()
        assert len(server.letters) == letters


def test_a_busy_server_loses_no_letter_and_repeats_none(server, api, course, other_course):
    for name in "abc":
        listed(course, name, email=f"{name}@example.edu")
    listed(course, "no-address")
    listed(course, "has-one", password=PASSWORD, email="has-one@example.edu")
    change(course.memberships.get(user__username="c").user.origin, course=other_course)
    server.replies["<b@"] = "451 try later"
    assert api("post", "mailings/").json()["total"] == 3
    work()
    assert recipients(server) == ["a@example.edu"]
    server.replies.clear()
    work()
    assert recipients(server) == ["a@example.edu", "b@example.edu", "c@example.edu"]
    (mailing,) = api("get", "mailings/").json()["results"]
    assert (mailing["status"], mailing["done"]) == ("done", 3)
    assert [use_code(code_in(one)).json()["username"] for one in server.letters] == list("abc")


def test_a_refused_address_is_named_and_holds_up_no_other(server, pages, course):
    for name in "ab":
        listed(course, name, email=f"{name}@example.edu")
    server.replies["<a@"] = "550 no such user"
    pages("ways-in/mail/", {})
    work()
    assert recipients(server) == ["b@example.edu"]
    assert "The mail server refused a@example.edu." in pages("ways-in/").text


def test_a_refused_sender_is_told_to_the_instructor(server, api, pages):
    server.replies["FROM"] = "530 sign in first"
    api("post", "invitations/", role="student", emails=["a@example.edu"], by_mail=True)
    work()
    assert "check the mail settings" in pages("invitations/").text


def test_an_invitation_is_mailed_as_text_unless_it_is_cancelled(server, api, course):
    change(course, title="Gears & <shafts>\r\nBcc: other@example.edu")
    emails = ["a@example.edu", "b@example.edu"]
    made = api("post", "invitations/", role="instructor", emails=emails, by_mail=True).json()
    assert [one["link"] for one in made["invitations"]] == ["", ""]
    api("delete", f"invitations/{made['invitations'][1]['id']}/")
    work()
    (letter,) = server.letters
    assert (letter["To"], letter["Bcc"]) == ("a@example.edu", None)
    assert "Gears & <shafts>" in letter.get_content()
    assert register_with(code_in(letter)).status_code == 201


def test_with_no_mail_server_people_are_told_what_to_do(api, client, course):
    assert "Ask your instructor for a sign-in code" in client.get("/password/forgotten/").text
    invitation = {"role": "student", "emails": ["a@example.edu"], "by_mail": True}
    replies = [
        ask_for_reset("a@example.edu"),
        api("post", "mailings/"),
        api("post", "invitations/", **invitation),
    ]
    assert set(map(refusal, replies)) == {(409, "no_mail")}
    assert not course.invitations.exists()
