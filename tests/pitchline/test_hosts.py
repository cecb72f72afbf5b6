"""`pitchline web` and `worker` as separate hosts, in the set-up of docs/production.md."""

import json
import re
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode

from tests.people import PASSWORD
from tests.servers import CHECKOUT, PostgreSQL, Redis, Server, Web
from tests.sites import PATIENCE, environment, wait_until

PITCHLINE = [sys.executable, "-P", "-m", "pitchline"]
DOCUMENTED = dict(
    re.findall(r"^(\w+)='(.*)'$", (CHECKOUT / "deploy/pitchline.env").read_text(), re.MULTILINE)
)
PROXIED = {"Host": "homework.example.edu", "X-Forwarded-Proto": "https"}


class Host(Web):
    def is_ready(self):
        return "is running at" in self.output and self.ask("/health/alive").status == 200

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE))

    def ask(self, path, form=None, headers=()):
        with self.connect() as line:
            kind = {"Content-Type": "application/x-www-form-urlencoded"}
            body = form and urlencode(form)
            line.request("POST" if form else "GET", path, body, kind | dict(headers))
            reply = line.getresponse()
            reply.text = reply.read().decode()
        return reply

    def health(self, check):
        reply = self.ask(f"/health/{check}")
        return reply.status, json.loads(reply.text)


class Browser:
    """Its requests arrive as the proxy passes them on."""

    def __init__(self):
        self.cookies = SimpleCookie()

    def open(self, host, path, **form):
        cookies = "; ".join(f"{name}={it.coded_value}" for name, it in self.cookies.items())
        form = form and form | {"csrfmiddlewaretoken": self.cookies["csrftoken"].value}
        origin = DOCUMENTED["PITCHLINE_SITE_URL"]
        reply = host.ask(path, form, PROXIED | {"Cookie": cookies, "Origin": origin})
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return reply


def test_hosts_that_share_only_a_database_and_a_broker_are_one_site(tmp_path):
    with ExitStack() as held:
        database, broker = held.enter_context(PostgreSQL()), held.enter_context(Redis())
        shared = DOCUMENTED | {
            "DATABASE_URL": database.url,
            "CELERY_BROKER_URL": broker.url,
            "PITCHLINE_MAIL_URL": "smtp://127.0.0.1",  # Nothing is sent.
            "PYTHONPATH": str(CHECKOUT),
            "DJANGO_SUPERUSER_PASSWORD": PASSWORD,
        }
        (tmp_path / "file").touch()

        def on(folder):
            return {"cwd": tmp_path, "env": environment(tmp_path / folder, **shared)}

        def run(command):
            ran = subprocess.run(
                [*PITCHLINE, *command.split()], capture_output=True, text=True, **on("office")
            )
            return ran.returncode, ran.stdout + ran.stderr

        assert run("worker") == (
            1,
            "The database is not up to date. Run `pitchline migrate` first.\n",
        )
        assert run("migrate --skip-checks")[0] == 0
        web = [*PITCHLINE, "web", "--processes", 1]
        one = Host(web, tmp_path / "one.log", **on("one"))
        two = Host(web, tmp_path / "two.log", **on("file/cannot-be-a-folder"))
        worker = Server([*PITCHLINE, "worker"], tmp_path / "worker.log", **on("three"))
        for process in (one, two, worker):
            held.callback(process.kill)
            process.launch()
        assert run("createsuperuser --noinput --username ada --email ada@example.edu")[0] == 0
        assert run("check --deploy") == (0, "System check identified no issues (1 silenced).\n")
        one.start()
        two.start()

        plain = one.ask("/sign-in/")
        assert plain.headers["Location"] == "https://homework.example.edu/sign-in/"
        ada = Browser()
        assert "max-age=31536000" in ada.open(one, "/sign-in/").headers["Strict-Transport-Security"]
        assert ada.open(one, "/sign-in/", username="ada", password=PASSWORD).status == 302
        assert all(ada.cookies[name]["secure"] for name in ("csrftoken", "pitchline_session"))
        made = ada.open(two, "/courses/new/", title="Gears", time_zone="UTC")
        assert "Gears" in ada.open(one, made.headers["Location"]).text
        assert not [path for path in tmp_path.iterdir() if path.is_dir()]

        wait_until(lambda: one.health("jobs")[0] == 200)
        worker.process.terminate()
        assert worker.process.wait(PATIENCE) == 0
        assert_finishes_its_request(two)

        broker.kill()
        wait_until(lambda: one.health("jobs")[1]["broker"] is False)
        assert one.health("ready") == (200, {"ok": True, "database": True})
        database.kill()
        assert one.health("ready") == (503, {"ok": False, "database": False})
        assert one.health("alive") == (200, {"ok": True})
        status, told = run("web --port 0")
        assert status == 1
        assert re.fullmatch(r"The database cannot be opened: .*refused\.\n", told)


def assert_finishes_its_request(host):
    body = json.dumps({"username": "ada", "password": PASSWORD}).encode()
    headers = PROXIED | {"Content-Type": "application/json", "Content-Length": len(body)}
    with host.connect() as line:
        line.request("POST", "/api/v1/tokens/", body[:5], headers)
        host.ask("/health/alive")  # So the first request has been accepted.
        host.process.terminate()
        time.sleep(1)
        line.send(body[5:])
        assert line.getresponse().status == 201
    assert host.process.wait(PATIENCE) == 0
