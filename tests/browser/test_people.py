"""From an empty site to a class that is signed in, checking each page on the way."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.people import PASSWORD
from tests.sites import Site


class Visitor:
    def __init__(self, browser, site, screen, faults):
        self.page = browser.new_context(base_url=site.url, **SCREENS[screen]).new_page()
        self.page.on("pageerror", lambda error: faults.append(error))
        self.page.on("console", lambda it: "Content Security" in it.text and faults.append(it))

    def open(self, address):
        self.page.goto(address)
        self.look()

    def look(self):
        self.page.wait_for_load_state()
        assert_usable(self.page)

    def follow(self, name):
        self.page.get_by_role("link", name=name, exact=True).click()
        self.look()

    def press(self, name, typed=None):
        button = self.page.get_by_role("button", name=name, exact=True)
        form = self.page.locator("form", has=button)
        for label, text in (typed or {}).items():
            form.get_by_label(label, exact=True).fill(text)
        with self.page.expect_navigation():
            button.click()
        self.look()

    def sees(self, text):
        expect(self.page.get_by_role("main")).to_contain_text(text)

    def secret(self):
        return self.page.locator(".secret").first.inner_text()


CHOSEN = {"Password": PASSWORD, "Type it again": PASSWORD}


def account(name):
    return {"Full name": name, "Username": name.lower().replace(" ", ".")}


@pytest.mark.parametrize("screen", SCREENS)
def test_from_an_empty_site_to_a_class(browser, tmp_path, screen):
    faults = []
    with Site(tmp_path, "serve") as site:
        teacher, student = (Visitor(browser, site, screen, faults) for _ in range(2))
        try:
            set_the_site_up(teacher, student, re.search(r"\S+first-run\S+", site.output)[0])
            join_by_code(teacher, student)
            hand_out_a_slip(teacher, student)
            invite_and_copy(teacher, student)
        finally:
            for visitor in (teacher, student):
                visitor.page.context.close()
    assert faults == []
    assert "Traceback" not in site.output


def set_the_site_up(teacher, stranger, address):
    stranger.open("/")
    stranger.sees("look in the terminal")
    teacher.open(address)
    teacher.press("Make my account", account("First Teacher") | CHOSEN)
    teacher.press("Create course", {"Title": "Machine Design II"})
    stranger.open(address)
    stranger.sees("already set up")


def join_by_code(teacher, student):
    teacher.follow("People")
    teacher.follow("Sections")
    teacher.press("Add section", {"Name": "Lab A"})
    teacher.follow("Rename or remove Lab A")
    teacher.press("Rename", {"Name": "Tuesday lab"})
    teacher.follow("Join codes")
    teacher.press("Make a join code")
    student.open("/")
    student.follow("Enter a code from your instructor")
    student.press("Continue", {"Code": teacher.secret().upper()})
    student.press("Make my account and join", account("Early Student") | CHOSEN)
    student.sees("There are no assignments yet")
    student.follow("Early Student")
    student.press("Sign out")
    student.follow("Forgotten your password, or never had one?")
    teacher.follow("Everyone")
    teacher.page.get_by_label("Tick everyone on this page").check()
    teacher.page.get_by_label("Move those ticked").select_option(label="Tuesday lab")
    teacher.press("Move")
    teacher.sees("2 people are now in “Tuesday lab”")
    teacher.follow("Early Student")
    teacher.press("Save", {"Student ID": "007"})
    teacher.sees("007")


def hand_out_a_slip(teacher, student):
    teacher.follow("Pitchline")
    teacher.follow("Accounts")
    teacher.follow("New account")
    teacher.press("Make the account", account("Listed Student"))
    teacher.follow("Accounts")
    teacher.follow("Listed Student")
    teacher.open("/courses/1/people/")
    teacher.press("Add", {"Username": "listed.student"})
    teacher.follow("Give them a way in")
    teacher.press("Make a sheet to print")
    code = teacher.secret()
    student.follow("Enter a code")
    student.press("Continue", {"Code": code})
    student.press("Save and sign in", CHOSEN)
    student.sees("Machine Design II")
    student.open(f"/way-in/{code}/")
    student.sees("This link does not work")


def invite_and_copy(teacher, student):
    teacher.open("/courses/1/invitations/")
    teacher.page.get_by_label("Role").select_option(label="Teaching assistant")
    teacher.press("Make links to pass on", {"Email addresses": "assistant@example.edu"})
    student.open(teacher.secret())
    student.press("Join the course")
    expect(student.page.get_by_role("link", name="Gradebook")).to_be_visible()
    teacher.follow("Settings")
    teacher.follow("Copy to a new term")
    teacher.press("Copy the course", {"Title of the new course": "Machine Design II, spring"})
    teacher.sees("This is the copy")
