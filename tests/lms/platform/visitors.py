"""Someone who uses both sites over HTTP, without the cost of a browser."""

import re
from html import unescape
from urllib.parse import urljoin

import requests

from tests.sites import PATIENCE


class Visitor:
    def __init__(self, site, person=None):
        self.site, self.person, self.page = site, person, None
        self.session = requests.Session()
        self.session.trust_env = False
        self.session.headers["Connection"] = "close"
        if person:
            self.session.cookies.set("username", person.username)

    @property
    def path(self):
        """Of the Pitchline page that they are on."""
        assert self.page.ok, self.page.text
        return self.page.url.removeprefix(self.site.url)

    def open(self, url):
        self.page = self.session.get(url, timeout=PATIENCE)
        return self

    def follow(self, words):
        link = re.search(rf'href="([^"]+)"[^>]*>\s*{words}', self.page.text)
        assert link, self.page.text
        return self.open(urljoin(self.page.url, unescape(link[1])))

    def form(self):
        """The address and the filled-in fields of the page's last form."""
        assert "<form" in self.page.text, self.page.text
        tag, _, inside = self.page.text.rpartition("<form")[2].partition(">")
        inputs = [_attributes(one) for one in re.findall(r"<input[^>]+>", inside)]
        filled = [one for one in inputs if "name" in one and one.get("type") != "checkbox"]
        action = urljoin(self.page.url, _attributes(tag).get("action", ""))
        return action, {one["name"]: one.get("value", "") for one in filled}

    def post(self, url, fields):
        self.page = self.session.post(url, fields, timeout=PATIENCE)
        return self

    def submit(self, **typed):
        action, fields = self.form()
        return self.post(action, fields | typed)

    def begin_launch(self, block):
        """As far as the platform's form, which holds the signed launch."""
        frame = re.search(r"<iframe[^>]+>", self.open(block.unit).page.text)
        return self.open(_attributes(frame[0])["src"])

    def launch(self, block):
        return self.begin_launch(block).submit()

    def deep_link(self, block, content):
        self.open(block.studio).follow("Deep Linking Launch").submit()
        self.submit(content=content).submit()
        assert "successfully saved" in self.page.text, self.page.text

    def api(self, method, path, **fields):
        """Pitchline's, in the session that a launch began."""
        headers = {"X-CSRFToken": self.session.cookies.get("csrftoken", "")}
        url = f"{self.site.url}/api/v1/{path}"
        reply = self.session.request(method, url, json=fields, headers=headers, timeout=PATIENCE)
        assert reply.ok, reply.text
        return reply.json() if reply.content else None


def _attributes(tag):
    return {name: unescape(text) for name, text in re.findall(r'([\w-]+)="([^"]*)"', tag)}
