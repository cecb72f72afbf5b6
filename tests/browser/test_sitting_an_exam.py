"""An online exam, on a bad line, a bad clock and two screens."""

import os
import re
import time
import zoneinfo
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.sitting import Sat, box, look_again, seconds_shown, set_exams, zone_file
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.sites import Site, wait_until

# The device's clock is three hours fast. A sleep stops its count of elapsed time.
BAD_CLOCK = """
window.device = { fast: 3 * 3600_000, slept: 0 };
const [wall, elapsed] = [Date.now, performance.now.bind(performance)];
Date.now = () => wall() + device.fast;
performance.now = () => (device.asleepAt ?? elapsed()) - device.slept;
device.sleep = () => (device.asleepAt = elapsed());
device.wake = () => {
  device.slept += elapsed() - device.asleepAt;
  device.asleepAt = null;
};
"""


@pytest.fixture(scope="module")
def zones(tmp_path_factory):
    return tmp_path_factory.mktemp("zones")


@pytest.fixture(scope="module")
def site(browser, demo_copy, zones):
    places = os.pathsep.join([str(zones), *zoneinfo.TZPATH])
    with Site(demo_copy(), PYTHONTZPATH=places) as running:
        set_exams(running, "Timed", "Offline", "Late", "Closed", "Twice", "Autumn")
        yield running
    assert "Traceback" not in running.output


def saved(page):
    expect(page.locator("#saving")).to_have_text("Saved")


def submit(page):
    page.get_by_role("button", name="Submit…").click()
    page.get_by_role("button", name="Submit now").click()
    expect(page.get_by_text("You have submitted this exam")).to_be_visible()


def test_the_timer_keeps_the_servers_time_to_the_end(page_of, site):
    page = page_of("student1", **SCREENS["desktop-light"])
    page.add_init_script(BAD_CLOCK)
    exam = Sat(site, page, "Timed")
    assert_usable(page)
    exam.start()
    assert 3500 < seconds_shown(page) <= 3600
    assert_usable(page)

    page.context.set_offline(True)
    page.evaluate("device.fast = 9 * 3600_000")
    expect(page.locator("#time-notice")).to_contain_text("its clock changed")
    assert 3400 < seconds_shown(page) <= 3600
    page.evaluate("device.slept = 1200_000")
    page.context.set_offline(False)
    expect(page.locator("#time-notice")).to_be_empty()
    assert 3400 < seconds_shown(page) <= 3600

    exam.leave_seconds(290)
    page.reload()
    expect(
        page.get_by_role("alert").filter(has_text=re.compile("[45] minutes left"))
    ).to_be_visible()
    exam.as_instructor("time", minutes=10)
    expect(page.locator("#time-notice")).to_contain_text("has been extended", timeout=45_000)
    assert 780 < seconds_shown(page) <= 890

    box(page, "m_min").fill("6.79")
    saved(page)
    page.route("**/answers/", lambda route: route.abort())
    box(page, "m").fill("8")
    expect(page.locator("#saving")).to_have_text("Not saved")
    exam.leave_seconds(2)
    look_again(page)
    expect(box(page, "m")).not_to_be_editable()
    expect(page.get_by_role("radio", name="Involute")).to_be_disabled()
    expect(page.locator("#time-notice")).to_contain_text("Not yet sent: Problem 1, step 2")
    page.unroute_all()
    expect(page.locator("#time-notice")).to_contain_text("All your answers are saved")
    exam.leave_seconds(-31)
    expect(page.get_by_role("heading", name="Your time is up")).to_be_visible()
    expect(page.get_by_text("2 of 11")).to_be_visible()
    assert wait_until(exam.graded) == {"m_min": ("6.79", "correct"), "m": ("8", "correct")}


def test_nothing_is_lost_offline_or_signed_out(page_of, site):
    page = page_of("student2", **SCREENS["phone-dark"])
    exam, context, saves = Sat(site, page, "Offline").start(), page.context, []
    context.set_offline(True)
    box(page, "m_min").fill("0.679 cm")
    box(page, "W").fill("5970 m")
    page.get_by_role("link", name="Problem 2").click()
    page.get_by_role("radio", name="Involute").check()
    page.get_by_role("checkbox", name="Bevel").check()
    page.get_by_role("checkbox", name="Helical").check()
    box(page, "v", 2).fill("pi d N / 60000")
    box(page, "why", 2).fill("No undercutting.")
    expect(page.locator("#unsaved")).to_contain_text("There is no connection")
    page.get_by_role("button", name="Submit…").click()
    page.get_by_role("button", name="Submit now").click()
    expect(page.locator("#not-submitted")).to_contain_text("Not submitted")
    page.close()

    context.set_offline(False)
    page = context.new_page()
    page.on("request", lambda request: request.method == "POST" and saves.append(request))
    page.goto(exam.url)
    expect(page.get_by_text("Read as 6.79 mm")).to_be_visible()
    assert len(saves) == 1
    expect(page.get_by_text("Cannot be read.")).to_be_visible()
    expect(page.locator(".pager a").first).to_have_text("Problem 1 1/6 answered, some unreadable")
    assert_usable(page)

    context.clear_cookies()
    look_again(page)
    expect(page.get_by_role("link", name="Sign in again")).to_be_visible()
    box(page, "m").fill("8")
    with context.expect_page() as opened:
        page.get_by_role("link", name="Sign in again").click()
    opened.value.get_by_label("Username or email").fill("student2")
    opened.value.get_by_label("Password").fill(site.password)
    opened.value.get_by_role("button", name="Sign in").click()
    saved(page)
    expect(page.locator("#sign-in")).to_be_hidden()

    # As when a regrade has dropped a step that this page still shows.
    dropped = {"error": {"code": "no_such_step", "message": "It is not in your exam."}}
    page.route("**/answers/", lambda route: route.fulfill(status=409, json=dropped), times=1)
    with page.expect_event("load"):
        box(page, "m").fill("8.0")
    expect(box(page, "m")).to_have_value("8.0")
    saved(page)

    page.get_by_role("button", name="Submit…").click()
    expect(page.locator("#gaps li")).to_have_count(5)
    expect(page.locator("#gaps")).to_contain_text("Problem 1, step 5 cannot be read")
    expect(page.locator("#gaps")).to_contain_text("Problem 2, step 2 is blank")
    assert_usable(page)
    page.get_by_role("link", name="Problem 1, step 5").click()
    expect(box(page, "W")).to_be_focused()
    box(page, "W").fill("5970 N")
    submit(page)
    verdicts = {step: verdict for step, (_, verdict) in wait_until(exam.graded).items()}
    right = dict.fromkeys(["m_min", "m", "W", "curve", "thrust", "v"], "correct")
    assert verdicts == right | {"why": "pending"}


def test_text_that_misses_the_end_counts_only_after_a_reopening(page_of, site):
    page = page_of("student3", **SCREENS["phone-dark"])
    exam, context = Sat(site, page, "Late").start(), page.context
    box(page, "m_min").fill("1")
    saved(page)
    context.set_offline(True)
    box(page, "m_min").fill("6.79")
    expect(page.locator("#saving")).to_have_text("Not saved")
    page.close()
    exam.leave_seconds(-31)

    context.set_offline(False)
    page = context.new_page()
    page.goto(exam.url)
    expect(page.get_by_text("1 answer did not arrive in time")).to_be_visible()
    expect(page.get_by_text("Problem 1, step 1: 6.79")).to_be_visible()
    assert_usable(page)
    assert wait_until(exam.graded) == {"m_min": ("1", "wrong")}
    exam.as_instructor("reopen", minutes=5)
    look_again(page)
    expect(box(page, "m_min")).to_have_value("6.79")
    submit(page)
    assert wait_until(exam.graded) == {"m_min": ("6.79", "correct")}


def test_a_closed_tab_is_graded_at_expiry(page_of, site):
    page = page_of("student4")
    exam = Sat(site, page, "Closed").start()
    box(page, "m_min").fill("6.79")
    saved(page)
    box(page, "why", 2).fill("Typed at the last moment.")
    page.close(run_before_unload=True)
    wait_until(
        lambda: exam.rows("SELECT ? FROM grading_draft WHERE text LIKE 'Typed at the last%'")
    )
    page.context.close()
    exam.leave_seconds(-28)
    assert wait_until(exam.graded) == {
        "m_min": ("6.79", "correct"),
        "why": ("Typed at the last moment.", "pending"),
    }


def test_a_stale_screen_never_undoes_a_newer_answer(page_of, site):
    first, second, held = page_of("student5"), page_of("student5"), []
    first.add_init_script(BAD_CLOCK)
    exam, tab = Sat(site, first, "Twice").start(), first.context.new_page()
    second.goto(exam.url)
    first.route("**/answers/", lambda route: held.append(route))
    box(first, "m_min").fill("1")
    box(first, "why", 2).fill("From the first.")
    while not held:
        first.wait_for_timeout(20)
    box(second, "m_min").fill("6.79")
    box(second, "why", 2).fill("From the second.")
    saved(second)
    first.unroute_all(behavior="default")
    expect(box(first, "m_min")).to_have_value("6.79")
    first.get_by_text("An earlier text from another tab").click()
    first.get_by_role("button", name="Put it back in the box").click()
    expect(first.locator(".earlier .as-typed")).to_have_text("From the second.")

    # What is typed on waking is the newer, though the sleeper's count says otherwise.
    first.context.set_offline(True)
    first.evaluate("device.sleep()")
    first.wait_for_timeout(4000)
    box(second, "D").fill("1")
    saved(second)
    first.evaluate("device.wake()")
    box(first, "D").fill("160")
    first.context.set_offline(False)
    saved(first)

    tab.goto(exam.url)
    tab.context.route("**/answers/", lambda route: route.abort())
    box(tab, "m").fill("8")
    expect(tab.locator("#saving")).to_have_text("Not saved")
    tab.close()
    first.context.unroute_all()
    box(second, "R").fill("2170")
    saved(second)
    submit(first)
    look_again(second)
    expect(second.get_by_text("You have submitted this exam")).to_be_visible()
    typed = {step: text for step, (text, _) in wait_until(exam.graded).items()}
    assert typed == {"m_min": "6.79", "m": "8", "D": "160", "R": "2170", "why": "From the first."}


def test_the_clocks_go_back_during_an_exam(page_of, site, zones):
    page = page_of("student6", timezone_id="Asia/Tokyo")
    exam, change = Sat(site, page, "Autumn"), int(time.time()) + 20
    (zones / "Autumn").write_bytes(zone_file(change))
    site.alter("UPDATE courses_course SET time_zone = 'Autumn'")
    exam.start()
    box(page, "m_min").fill("1")
    saved(page)
    assert time.time() < change
    [(started,)] = exam.rows("SELECT started_at FROM courses_sitting WHERE assignment_id = ?")
    started = datetime.fromisoformat(started).replace(tzinfo=UTC)
    # An hour's exam ends at the same time by the hall's clock as it began.
    on_the_wall = f"{started + timedelta(hours=1):%H:%M}"
    expect(page.locator("#ends-at")).to_contain_text(f"{on_the_wall} WIN")

    wait_until(lambda: time.time() > change + 1)
    for _ in ("as it was", "loaded afresh"):
        assert 3500 < seconds_shown(page) < 3600
        box(page, "m_min").fill("6.79")
        saved(page)
        page.reload()
    submit(page)
    expect(page.locator("#receipt dd").first).to_contain_text(f"{on_the_wall} SUM")
    expect(page.locator("#receipt dd").nth(1)).to_contain_text("WIN")
    assert_usable(page)
    assert wait_until(exam.graded) == {"m_min": ("6.79", "correct")}
