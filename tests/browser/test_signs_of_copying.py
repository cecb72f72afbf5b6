"""An instructor checks homework in which one student has typed another's answers."""

import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from problems.bundled import bundled_files
from solver.loading import load_file
from solver.reference import solve
from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.sites import wait_until

site = site_fixture("module")
KEYS = ("spur-gears/power-rating", "flat-belts/open-belt", "helical-gears/tooth-forces")


def stored(site, query, *values):
    with closing(sqlite3.connect(site.database)) as db:
        return db.execute(query, values).fetchone()[0]


def copied_homework(site):
    staff, now = site.api_as("instructor"), datetime.now(UTC)
    version = (
        "SELECT max(v.id) FROM problems_problemversion v "
        "JOIN problems_problem p ON p.id = v.problem_id WHERE p.key = ?"
    )
    sent = {
        "title": "Drives",
        "opens_at": (now - timedelta(days=1)).isoformat(),
        "due_at": (now + timedelta(days=1)).isoformat(),
        "problems": [{"versions": [stored(site, version, key)]} for key in KEYS],
    }
    path = f"assignments/{staff('courses/1/assignments/', sent)['id']}/"
    staff(f"{path}publish/", {"now": True})
    wait_until(lambda: staff(f"{path}drawing/")["status"] == "done")
    students = [site.api_as(name) for name in ("student1", "student2")]
    sets = [api(f"{path}problem-set/")["problems"] for api in students]
    for number, key in enumerate(KEYS):
        problem, source = load_file(bundled_files()[key]), sets[0][number]["attempt"]
        givens = json.loads(stored(site, "SELECT givens FROM grading_attempt WHERE id = ?", source))
        values = solve(problem, givens)
        answers = {
            name: values[name] if step.options else f"{values[name]:.4g}"
            for name, step in problem.asked.items()
        }
        for api, own in zip(students, sets, strict=True):
            api(f"attempts/{own[number]['attempt']}/submissions/", {"answers": answers})
    return f"/{path}"


def test_an_instructor_goes_from_the_check_to_the_script(site, page_of):
    path = copied_homework(site)
    for screen, button in zip(SCREENS, ("Check the scripts", "Check again"), strict=True):
        page = page_of("instructor", **SCREENS[screen])
        page.goto(path)
        page.get_by_role("link", name="Signs of copying").click()
        assert_usable(page)
        page.get_by_role("button", name=button).click()
        expect(page.locator("#outcome")).to_contain_text("1 of 2 scripts fits another variant")
        expect(page.locator(".case h2")).to_contain_text("student2")
        expect(page.locator(".case .unexplained").first).to_be_visible()
        assert_usable(page)
        page.locator(".case > p a").click()
        expect(page.locator(".crumb").last).to_contain_text("student1")
