"""The requests that a browser makes for a student or an instructor."""

import json
import re
import time
from datetime import UTC, datetime
from html import unescape
from http.client import HTTPException
from urllib.parse import urlencode, urljoin

from geventhttpclient import URL
from locust import FastHttpUser

from benchmarks.hall.records import ACCESS_CODE, PASSWORD

_FILES_IN = {
    "page": re.compile(r'="(/static/[^"]+)"'),
    "js": re.compile(r'^import [^;]*?"(\.[^"]+)";', re.MULTILINE),
    "css": re.compile(r'url\("(\.[^"]+)"\)'),
}
_NEEDED_BY = {}


def _files_in(source, kind, text):
    return [urljoin(source, link) for link in _FILES_IN[kind].findall(text)]


class Failed(Exception):
    """Locust has counted it already."""


class Browser(FastHttpUser):
    abstract = True
    network_timeout = connection_timeout = 20  # When the exam's page gives up.

    def __init__(self, environment, username):
        self.host = environment.host
        super().__init__(environment)
        self.username, self.cached = username, set()

    def ask(self, name, path, data=None, *, status=200, saying="", **headers):
        """Any other `status`, or a reply not `saying` that, is an error."""
        method = "GET" if data is None else "POST"
        options = {"name": name, "data": data, "headers": headers, "allow_redirects": False}
        with self.client.request(method, path, catch_response=True, **options) as reply:
            if reply.status_code != status:
                fault = f"Status {reply.status_code}. {getattr(reply, 'error', '')!r:.80}"
            else:
                fault = saying and saying not in reply.text and f"It does not say {saying}."
            if fault:
                reply.failure(fault)
        if fault:
            raise Failed
        return reply

    def open(self, name, path, saying=""):
        page = self.ask(name, path, saying=saying).text
        self._fetch_files(_files_in(path, "page", page))
        return page

    def _fetch_files(self, paths):
        """Past Locust's cookies and redirects, which cost more than the site spends on a file."""
        client = self.client.client.clientpool.get_client(URL(self.host))
        for path in paths:
            if path in self.cached:
                continue
            self.cached.add(path)
            started, fault = time.perf_counter(), None
            try:
                with client.get(path) as reply:
                    body = reply.read()
                    fault = None if reply.status_code == 200 else f"Status {reply.status_code}."
            except (OSError, HTTPException) as error:
                fault = repr(error)
            milliseconds = 1000 * (time.perf_counter() - started)
            self.environment.events.request.fire(
                name="Static file", response_time=milliseconds, exception=fault
            )
            if fault:
                raise Failed
            if path not in _NEEDED_BY and (kind := path.rpartition(".")[2]) in _FILES_IN:
                _NEEDED_BY[path] = _files_in(path, kind, body.decode())
            self._fetch_files(_NEEDED_BY.get(path, ()))

    @property
    def token(self):
        return next(one.value for one in self.client.cookiejar if one.name.endswith("csrftoken"))

    def send_form(self, name, path, **fields):
        """Returns where it leads."""
        form = urlencode({"csrfmiddlewaretoken": self.token, **fields})
        kind = {"Content-Type": "application/x-www-form-urlencoded"}
        return self.ask(name, path, form, status=302, **kind).headers["Location"]

    def send_json(self, name, path, sent):
        headers = {"Content-Type": "application/json", "X-CSRFToken": self.token}
        return json.loads(self.ask(name, path, json.dumps(sent), **headers).text)

    def sign_in(self):
        self.open("Sign-in page", "/sign-in/")
        home = self.send_form("Sign in", "/sign-in/", username=self.username, password=PASSWORD)
        self.open("Home", home)


class Sitter(Browser):
    abstract = True

    def __init__(self, environment, username, script):
        super().__init__(environment, username)
        self.script, self.acknowledged, self.versions = script, {}, {}

    def start_exam(self, exam):
        self.sign_in()
        self.open("Course", exam.course.get_absolute_url(), saying=exam.get_absolute_url())
        self.open("Before the exam", exam.get_absolute_url(), saying="Start the exam")
        path = self.send_form("Start", f"/exams/{exam.pk}/start/", access_code=ACCESS_CODE)
        form = re.search('<form id="answers"[^>]*', self.open("Exam page", path, "Problem 5."))[0]
        self.data = {k: unescape(v) for k, v in re.findall(r'data-([\w-]+)="([^"]*)"', form)}
        self.since = self.data["saved-at"]

    def save(self, answers, name="Save"):
        typed_at = datetime.now(UTC).isoformat(timespec="milliseconds")
        sent = [
            {"attempt": attempt, "step": step, "text": text, "typed_at": typed_at}
            | {"edited_from": self.versions.get((attempt, step), "")}
            for attempt, step, text in answers
        ]
        told = self.send_json(name, self.data["url"], {"answers": sent, "since": self.since})
        self.acknowledged |= {(attempt, step): text for attempt, step, text in answers}
        self.versions |= {(it["attempt"], it["step"]): it["box"]["version"] for it in told["boxes"]}
        self.since = told["saved_at"]

    def poll(self):
        self.ask("Clock", f"{self.data['url']}?{urlencode({'since': self.since})}")

    def submit(self):
        self.poll()  # For the list of blank steps, which they then confirm.
        self.send_json("Submit", self.data["submit-url"], {})
        self.open("Receipt", self.data["page"], saying='id="receipt"')
