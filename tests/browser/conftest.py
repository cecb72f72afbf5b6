import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.sites import Site, wait_until

expect.set_options(timeout=30_000)


def chromium():
    names = (os.environ.get("PITCHLINE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, filter(None, names))), None)
    if path is None:
        pytest.skip("Browser tests need Chromium. Install it, or set PITCHLINE_CHROMIUM.")
    return path


@pytest.fixture(scope="package")
def browser():
    path = chromium()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def demo_copy(tmp_path_factory):
    """Makes a folder with a demo whose class has done its work. That work is done only once."""
    original = tmp_path_factory.mktemp("demo")
    with Site(original) as site, closing(sqlite3.connect(site.database, timeout=30)) as db:

        def unfinished():
            return db.execute("SELECT id, done FROM jobs_job WHERE status != 'done'").fetchall()

        while before := unfinished():
            wait_until(lambda: unfinished() != before)
    assert "Traceback" not in site.output

    def copy():
        folder = tmp_path_factory.mktemp("site")
        shutil.copytree(original / "data", folder / "data")
        return folder

    return copy


def site_fixture(scope):
    """A module that changes what other tests see takes a site of its own."""

    @pytest.fixture(scope=scope)
    def site(browser, demo_copy):
        with Site(demo_copy()) as running:
            yield running
        assert "Traceback" not in running.output

    return site


site = site_fixture("package")


@pytest.fixture
def page_of(browser, site):
    """A signed-in page. A script error or a breach of the content policy fails the test."""
    contexts, faults = [], []

    def signed_in(username, **options):
        contexts.append(browser.new_context(base_url=site.url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security" in line.text and faults.append(line))
        page.goto("/")
        page.get_by_label("Username or email").fill(username)
        page.get_by_label("Password").fill(site.password)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("link", name="Machine Design").click()
        return page

    yield signed_in
    for context in contexts:
        context.close()
    assert faults == []
