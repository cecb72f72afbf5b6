"""A launch, as a browser makes it."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

from django.contrib.auth import get_user
from django.test import Client

SITE = "http://localhost"
LAUNCH, CHOOSE = f"{SITE}/lti/launch/", f"{SITE}/lti/choose/"


class Browser(Client):
    def __init__(self, lms):
        super().__init__(headers={"Host": "localhost"})
        self.lms = lms

    @property
    def user(self):
        user = get_user(self)
        return user if user.is_authenticated else None

    def begin(self, target=LAUNCH):
        """What the platform is then asked."""
        onward = self.post("/lti/login/", self.lms.login(target))["Location"]
        return dict(parse_qsl(urlsplit(onward).query))

    def signed(self, *who, target=LAUNCH, sign=None, **said):
        asked = self.begin(target)
        claims = self.lms.claims(asked["nonce"], target, *who, **said)
        return {"state": asked["state"], "id_token": (sign or self.lms.sign)(claims)}

    def deliver(self, fields):
        """A POST from another site carries no cookies, and no CSRF token."""
        bare = Client(enforce_csrf_checks=True, headers={"Host": "localhost"})
        reply = bare.post("/lti/launch/", fields)
        return self.get(reply["Location"], follow=True) if reply.status_code == 303 else reply

    def launch(self, *who, **said):
        return self.deliver(self.signed(*who, **said))

    def answer(self, page, **fields):
        return self.post(page.wsgi_request.get_full_path(), fields, follow=True)

    def as_newcomer(self, page):
        query = unescape(re.search(r'href="(\?[^"]+)"', page.text)[1])
        return self.get(path_of(page) + query, follow=True)


def reason(page):
    found = re.search(r"Reason: <code>(\w+)</code>", page.text)
    return page.status_code, found and found[1]


def field(page, name):
    return unescape(re.search(rf'name="{name}" value="([^"]*)"', page.text)[1])


def path_of(page):
    return page.wsgi_request.path
