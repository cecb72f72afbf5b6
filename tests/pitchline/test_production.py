"""What a site behind a proxy relies on, within one process."""

import logging
import re
import tomllib
from datetime import timedelta

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError
from django.db.migrations.recorder import MigrationRecorder
from django.test import RequestFactory
from django.urls import reverse
from django.utils import timezone

from accounts.proxy import client_address
from jobs.running import sweep
from pitchline import cli, static_files
from pitchline.logs import WithoutSecrets
from pitchline.models import Pulse
from pitchline.site.addresses import database_settings, site_url
from pitchline.site.readiness import require_known_broker
from pitchline.site.signing_key import signing_key
from pitchline.site.supervisor import CannotRun
from tests.servers import CHECKOUT


@pytest.fixture
def behind_proxy(settings):
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    settings.SECURE_SSL_REDIRECT = True


def address_of(peer, forwarded):
    request = RequestFactory().get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded)
    return client_address(request)


@pytest.mark.parametrize(
    ("peer", "forwarded", "client"),
    [
        ("127.0.0.1", "192.0.2.7", "192.0.2.7"),
        ("10.0.0.2", "198.51.100.1, 192.0.2.7", "192.0.2.7"),
        ("::ffff:10.0.0.2", "2001:DB8::1", "2001:db8::1"),
        ("10.0.0.2", "unknown", "10.0.0.2"),
        ("10.0.0.2", "", "10.0.0.2"),
        ("11.0.0.2", "192.0.2.7", "11.0.0.2"),
    ],
)
def test_the_client_is_whom_the_proxy_names(behind_proxy, peer, forwarded, client):
    assert address_of(peer, forwarded) == client


def test_a_site_with_no_proxy_believes_no_header():
    assert address_of("127.0.0.1", "192.0.2.7") == "127.0.0.1"


@pytest.mark.parametrize(("peer", "status"), [("10.0.0.2", 200), ("11.0.0.2", 301)])
def test_only_the_proxy_may_say_that_there_was_tls(db, behind_proxy, client, peer, status):
    reply = client.get("/sign-in/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_PROTO="https")
    assert reply.status_code == status


def test_being_alive_needs_no_database_name_or_tls(behind_proxy, client):
    reply = client.get("/health/alive", HTTP_HOST="10.0.0.5:8001")
    assert (reply.status_code, reply.json(), reply.cookies) == (200, {"ok": True}, {})
    assert client.post("/health/alive").status_code == 405


def test_a_site_is_not_ready_until_it_is_migrated(db, client):
    assert client.get("/health/ready").json() == {"ok": True, "database": True}
    MigrationRecorder.Migration.objects.filter(app="jobs").delete()
    reply = client.get("/health/ready/")
    assert (reply.status_code, reply.json()) == (503, {"ok": False, "database": False})


def test_a_worker_is_missed_after_a_minute(db, client, monkeypatch):
    monkeypatch.setattr("pitchline.health._broker_answered_in", lambda _: True)
    assert client.get("/health/jobs").json() == {"ok": False, "broker": True, "worker": False}
    for _ in range(2):
        sweep()
        assert client.get("/health/jobs").status_code == 200
        Pulse.objects.update(heard_at=timezone.now() - timedelta(seconds=61))
        assert client.get("/health/jobs").status_code == 503


def test_a_site_goes_on_with_the_key_in_its_folder(db, tmp_path):
    (tmp_path / "secret-key").write_text("the old key\n")
    assert str(signing_key("", tmp_path)) == "the old key"
    assert str(signing_key("", tmp_path / "another host")) == "the old key"
    assert signing_key("k" * 50, tmp_path) == "k" * 50
    with pytest.raises(ImproperlyConfigured, match="at least 50"):
        signing_key("short", tmp_path)


@pytest.mark.parametrize("url", ["postgress://u:hunter2@db/p", "postgres://u:hunter2/x@db/p", "db"])
def test_a_bad_database_address_is_named_and_not_quoted(url):
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL must be like") as refusal:
        database_settings(url)
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize("url", ["redis.example.edu:6379", "reddis://cache/0", "redis"])
def test_a_bad_broker_address_is_named(settings, url):
    require_known_broker()
    settings.CELERY_BROKER_URL = url
    with pytest.raises(CannotRun, match="CELERY_BROKER_URL must be like"):
        require_known_broker()


def test_djangos_commands_tell_of_a_lost_database_in_a_sentence(monkeypatch, capsys):
    def fail(_):
        raise OperationalError("Connection refused")

    monkeypatch.setattr("django.core.management.execute_from_command_line", fail)
    assert cli.run(["migrate"]) == 1
    assert capsys.readouterr().err == "The database cannot be used: Connection refused\n"


def test_the_usual_port_is_left_out_of_the_site_address():
    assert site_url("https://Homework.example.edu:443/") == "https://homework.example.edu"
    assert site_url("https://homework.example.edu:8443") == "https://homework.example.edu:8443"


def test_a_server_error_is_logged_without_the_code(db, client, monkeypatch, caplog):
    def fail(*_):
        raise RuntimeError("redis://:hunter2@cache/0 for /first-run/?code=efgh-6789")

    monkeypatch.setattr("django.middleware.common.CommonMiddleware.process_request", fail)
    client.raise_request_exception = False
    for route in ("join", "way-in"):
        assert client.get(reverse(route, args=["abcd-2345"])).status_code == 500
    (console,) = [it for it in logging.getLogger().handlers if it.name == "console"]
    assert isinstance(console.formatter, WithoutSecrets)
    logged = "\n".join(map(console.format, caplog.records))
    assert "Internal Server Error: /way-in/***/" in logged
    assert "RuntimeError: redis://:***@cache/0" in logged
    assert not re.search("abcd|efgh|hunter2", logged)


def test_static_files_are_kept_until_one_of_them_changes(db, client, settings, tmp_path):
    def style_sheet():
        static_files.edition.cache_clear()
        return re.search(r'href="([^"]+site\.css)"', client.get("/sign-in/").text)[1]

    def caching(address):
        reply = client.head(address)
        return reply.status_code, reply["Cache-Control"]

    settings.STATICFILES_DIRS = [tmp_path]
    (tmp_path / "imported.js").write_text("one")
    before = style_sheet()
    assert style_sheet() == before
    assert caching(before) == (200, "public, max-age=31536000, immutable")
    assert caching(before + ".missing") == (404, "no-store")
    (tmp_path / "imported.js").write_text("two")
    assert style_sheet() != before
    assert caching(before) == (200, "no-store")
    assert "max-age=0" in caching("/static/pitchline/site.css")[1]
    static_files.edition.cache_clear()


def test_an_image_is_built_from_every_package():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())
    packages = project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
    let_in = (CHECKOUT / ".dockerignore").read_text().splitlines()
    assert [name for name in packages if f"!{name}" not in let_in] == []
