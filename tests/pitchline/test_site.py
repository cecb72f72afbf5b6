"""`pitchline demo` and `serve`, as processes."""

import os
import re
import signal
import socket
import subprocess
import sys
import sysconfig
import venv
import zipfile
from contextlib import suppress
from pathlib import Path
from urllib.error import HTTPError

import psutil
import pytest

from problems.bundled import bundled_files
from tests.sites import PATIENCE, Site, wait_until


def is_drawn(api):
    return api("assignments/1/drawing/")["status"] == "done"


def family(site):
    site.fetch("/sign-in/")
    return psutil.Process(site.process.pid).children(recursive=True)


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def refusal_of(site):
    assert site.process.wait(PATIENCE) == 1
    assert "Traceback" not in site.output
    return site.output


def test_ctrl_c_leaves_nothing_running_and_the_next_run_has_the_data(tmp_path):
    with Site(tmp_path) as site:
        assert site.url.startswith("http://127.0.0.1:")
        api = site.api_as("student1")
        attempt = api("assignments/1/problem-set/")["problems"][0]["attempt"]
        step = api(f"attempts/{attempt}/")["steps"][0]["name"]
        api(f"attempts/{attempt}/submissions/", {"answers": {step: "123"}})
        started = family(site)
        assert len(started) >= 3
        site.press_ctrl_c()
        assert site.process.wait(PATIENCE) == 0
        assert all(map(is_gone, started))
        assert site.output.endswith("Ctrl-C stops it.\n")
    with Site(tmp_path) as again:
        assert again.api_as("admin", site.password)("accounts/")["count"] == 62
        assert again.api_as("student1", site.password)(f"attempts/{attempt}/")["last_submission"]
        assert wait_until(lambda: is_drawn(again.api_as("instructor")))
        assert "already running" in refusal_of(Site(tmp_path))
    assert (tmp_path / "data/demo").stat().st_mode & 0o077 == 0


def test_a_killed_worker_comes_back_and_a_killed_site_leaves_nothing(tmp_path):
    with Site(tmp_path) as site:
        api = site.api_as("instructor")
        wait_until(lambda: is_drawn(api))
        (worker,) = [process for process in family(site) if "worker" in process.cmdline()]
        os.kill(worker.pid, signal.SIGKILL)
        # As if it had died half-way, a while ago, and its message with it.
        site.alter("UPDATE jobs_job SET status = 'running', heard_at = '2020-01-01 00:00:00'")
        wait_until(lambda: is_drawn(api))
        started = family(site)
        site.process.kill()
        assert wait_until(lambda: all(map(is_gone, started)))


def test_demo_accounts_never_reach_a_real_site(tmp_path):
    real_database = tmp_path / "real.sqlite3"
    with Site(tmp_path, DATABASE_URL=f"sqlite:///{real_database}") as demo:
        assert not real_database.exists()
    with Site(tmp_path, "serve") as site:
        assert "/first-run/?code=" in site.output
        with pytest.raises(HTTPError, match="401"):
            site.api_as("instructor", demo.password)
    misdirected = Site(tmp_path, "serve", PITCHLINE_DATA_DIR=str(tmp_path / "data/demo"))
    assert "holds a demo" in refusal_of(misdirected)


def test_a_port_in_use_or_a_bad_folder_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "already in use" in refusal_of(Site(tmp_path, port=taken.getsockname()[1]))
    (tmp_path / "data").write_text("a file")
    assert "cannot be the data folder" in refusal_of(Site(tmp_path))


def test_a_wheel_carries_the_pages_styles_and_bank(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=Path(__file__).parents[2], check=True, capture_output=True)
    venv.create(tmp_path / "env")
    (packages,) = tmp_path.glob("env/lib/*/site-packages")
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(packages)
    # This lends it our dependencies, but not the link to the checkout that stands among them.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    with Site(tmp_path, python=tmp_path / "env/bin/python") as site:
        page = site.fetch("/").decode()
        assert b"--accent" in site.fetch(re.search(r'href="([^"]+\.css)"', page)[1])
        assert site.fetch("/static/fonts/STIXTwoMath-Regular.ttf")
        assert site.api_as("student1")("courses/1/practice/")["count"] == len(bundled_files())
