import json
import re

import pytest
from django.core.exceptions import ImproperlyConfigured

from pitchline.site.addresses import mail_settings, site_url
from tests.mail_server import mail_server
from tests.people import PASSWORD
from tests.sites import PATIENCE, Site, wait_until
from tests.test_docs import page

EXAMPLE = dict(re.findall(r"^(PITCHLINE_\w+)='(.*)'$", page("commands.md"), re.MULTILINE))
URL, SENDER, SITE = EXAMPLE.values()


def test_the_guides_settings_are_read_as_stated():
    read = mail_settings(URL, SENDER, site_url(f"{SITE}/"))
    server = [read[f"EMAIL_{name}"] for name in ("HOST", "PORT", "HOST_USER", "USE_TLS", "USE_SSL")]
    assert server == ["mail.example.edu", 587, "homework", True, False]
    read = mail_settings("smtp+ssl://a@example.edu:b%2Fc@mail.example.edu", SENDER, SITE)
    assert (read["EMAIL_HOST_USER"], read["EMAIL_HOST_PASSWORD"]) == ("a@example.edu", "b/c")


@pytest.mark.parametrize(
    ("url", "sender", "site", "named"),
    [
        ("mail.example.edu", SENDER, SITE, "MAIL_URL"),
        ("smtp://a:hidden/word@mail.example.edu", SENDER, SITE, "MAIL_URL"),
        ("smtp://mail.example.edu:port", SENDER, SITE, "MAIL_URL"),
        (URL, "", SITE, "MAIL_FROM"),
        (URL, SENDER, "", "SITE_URL"),
        (URL, SENDER, "homework.example.edu", "SITE_URL"),
        (URL, SENDER, f"{SITE}/pitchline", "SITE_URL"),
    ],
)
def test_a_faulty_setting_is_named(url, sender, site, named):
    with pytest.raises(ImproperlyConfigured, match=f"PITCHLINE_{named}") as fault:
        mail_settings(url, sender, site_url(site))
    assert "hidden" not in str(fault.value)


def test_a_site_with_a_faulty_setting_does_not_start(tmp_path):
    site = Site(tmp_path, "serve", PITCHLINE_MAIL_URL="smtp://127.0.0.1")
    assert site.process.wait(PATIENCE) == 1
    assert site.output == "To send mail, set PITCHLINE_MAIL_FROM to the sender's address.\n"


def test_a_real_site_mails_a_reset_link(tmp_path):
    with mail_server() as server:
        url = f"smtp://127.0.0.1:{server.server_address[1]}"
        with Site(tmp_path, "serve", **EXAMPLE | {"PITCHLINE_MAIL_URL": url}) as site:
            code = re.search(rf"{SITE}/first-run/\?code=(\S+)", site.output)[1]
            person = {"username": "a", "name": "A", "email": "a@example.edu", "password": PASSWORD}
            site.fetch("/api/v1/first-run/", person | {"code": code})
            site.fetch("/api/v1/password-resets/", {"email": "a@example.edu"})
            (letter,) = wait_until(lambda: server.letters)
            code = re.search(rf"{SITE}/way-in/(\S+)/", letter.get_content())[1]
            reply = site.fetch("/api/v1/passwords/", {"code": code, "password": "a newer one"})
    assert (letter["From"], json.loads(reply)["username"]) == (SENDER, "a")
