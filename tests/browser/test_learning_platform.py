"""A platform on localhost and Pitchline on 127.0.0.1, which are two sites to a browser."""

import json

import jwt
import pytest
from playwright.sync_api import expect

from tests.browser.conftest import chromium, site_fixture
from tests.lms.factories import details_of
from tests.lms.mock import DEEP, LEARNER, TEACHER, MockPlatform, form_to

site = site_fixture("module")


class Campus(MockPlatform):
    """Its course page launches into a frame, and it answers each login once, as Moodle does."""

    def __init__(self, tool):
        super().__init__("localhost")
        self.tool, self.waiting = tool, []
        frame = '<iframe src="/start" width="700" height="600"></iframe>'
        self.routes |= {
            "/course": lambda _: (200, {}, frame),
            "/start": lambda _: (200, {}, form_to(f"{tool}/lti/login/", self.login(self.target))),
            "/auth": self.authorise,
            "/return": lambda _: (303, {"Location": "/added"}, ""),
            "/added": lambda _: (200, {}, "Link added"),
        }

    def open(self, page, route, *who, **said):
        self.target, self.waiting = f"{self.tool}/lti/{route}/", [(who, said)]
        page.goto(f"{self.url}/course")
        return page.frame_locator("iframe")

    def authorise(self, request):
        asked, (who, said) = request.query, self.waiting.pop()
        token = self.sign(self.claims(asked["nonce"], self.target, *who, **said))
        return 200, {}, form_to(asked["redirect_uri"], {"state": asked["state"], "id_token": token})

    def open_window(self, page, *who, **said):
        frame = self.open(page, "launch", *who, **said)
        with page.context.expect_page() as opened:
            # By keyboard: Chromium can lose a click on a frame that has only just changed site.
            frame.get_by_role("link", name="Open in a new window").press("Enter")
        return opened.value


@pytest.fixture
def campus(site):
    site.alter("UPDATE accounts_user SET is_superuser = 1 WHERE username = 'student1'")
    with Campus(site.url) as running:
        site.api_as("student1")("platforms/", details_of(running.url))
        yield running


@pytest.fixture
def new_page(browser, tmp_path):
    """Each has a profile of its own, set to block third-party cookies."""
    contexts, faults = [], []

    def opened():
        profile = tmp_path / str(len(contexts))
        (profile / "Default").mkdir(parents=True)
        blocking = {"profile": {"cookie_controls_mode": 1, "block_third_party_cookies": True}}
        (profile / "Default/Preferences").write_text(json.dumps(blocking))
        launch = browser.browser_type.launch_persistent_context
        contexts.append(context := launch(profile, executable_path=chromium()))
        context.on("console", lambda line: "Content Security" in line.text and faults.append(line))
        return context.pages[0]

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def test_from_a_first_launch_to_a_students_exam(campus, new_page, site):
    page = new_page()
    window = campus.open_window(page, "grace", TEACHER)
    window.get_by_label("Username or email").fill("instructor")
    window.get_by_label("Password").fill(site.password)
    window.get_by_role("button", name="Sign in and continue").click()
    window.get_by_label("Machine Design").check()
    window.get_by_role("button", name="Link this course").click()
    expect(window.get_by_text("is linked")).to_be_visible()

    frame = campus.open(page, "choose", "grace", TEACHER, changes=campus.deep_linking())
    choice = frame.get_by_label("Mock test")
    choice.press("Space")
    probe = "() => { document.cookie = 'a=1; SameSite=None; Secure'; return document.cookie }"
    assert choice.evaluate(probe) == "", "The frame's cookies are not blocked."
    frame.get_by_role("button", name="Add to Campus").press("Enter")
    expect(frame.get_by_text("Link added")).to_be_visible()
    reply = jwt.decode(
        campus.asked_for("/return")[0].form["JWT"], options={"verify_signature": False}
    )
    (item,) = reply[f"{DEEP}content_items"]

    exam = item["custom"]["pitchline_assignment"]
    window = campus.open_window(new_page(), "ada", LEARNER, exam)
    window.get_by_role("link", name="Continue with a new account").click()
    expect(window.get_by_role("heading", name=item["title"])).to_be_visible()
    expect(window.get_by_role("button", name="Start")).to_be_visible()
