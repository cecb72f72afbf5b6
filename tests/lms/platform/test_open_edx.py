"""A real site and worker, against Open edX's LTI code. docs/lti-tested.md says what is whose."""

import re

import pytest
from playwright.sync_api import expect

from tests.lms.platform.open_edx import Block, Course, OpenEdx, details_in, person
from tests.lms.platform.teaching import Taught, answer, sit
from tests.lms.platform.visitors import Visitor
from tests.people import PASSWORD
from tests.samples import problem_text
from tests.sites import Site, wait_until

# Two steps of 5 points. 306 is 2 % out: wrong at first, and right once 3 % is allowed.
STEPS, GIVEN = {"x": "2 * a", "y": "3 * a"}, {"a": 100}
RIGHT, HALF_RIGHT, WRONG = {"x": "200", "y": "300"}, {"x": "200", "y": "306"}, {"x": "7"}


@pytest.fixture(scope="module")
def platform(tmp_path_factory):
    with OpenEdx(tmp_path_factory.mktemp("platform")) as running:
        yield running
    assert "Traceback" not in running.output, running.output


@pytest.fixture(scope="module")
def site(platform, tmp_path_factory):
    """Each is registered with the other, from what their own pages say."""
    with Site(tmp_path_factory.mktemp("site"), "serve") as running:
        code = re.search(r"code=(\S+)", running.output)[1]
        head = {"username": "head", "name": "Head", "password": PASSWORD}
        running.fetch("/api/v1/first-run/", head | {"code": code})
        platform.tool = running.api_as("head", PASSWORD)("lti/")
        author = person("Avery Author", "staff")
        block = Block(Course(platform, author))
        told = details_in(Visitor(running, author).open(block.studio).page.text)
        administrator = Visitor(running).open(f"{running.url}/platforms/new/")
        administrator.submit(username="head", password=PASSWORD).submit(
            name="Open edX",
            issuer=platform.issuer,
            client_id=told["Client ID"],
            deployment_ids=told["Deployment ID"],
            login_url=told["Login URL"],
            token_url=told["Access Token URL"],
            key_set_url=told["Keyset URL"],
            is_on="on",
        )
        assert administrator.path == "/platforms/", administrator.page.text
        yield running
    assert "Traceback" not in running.output, running.output


@pytest.fixture(scope="module")
def teacher(platform, site):
    """She has no account until her first launch."""
    visitor = Visitor(site, person("Ines Ortega", "instructor"))
    visitor.launch(Block(Course(platform, visitor.person))).follow("Continue with a new account")
    return visitor.submit(time_zone="UTC")


@pytest.fixture(scope="module")
def version(teacher):
    problem = teacher.api("POST", "problems/", title="Doubling", chapter="samples")
    path, source = f"problems/{problem['id']}/", problem_text(STEPS, GIVEN, id=problem["key"])
    draft = teacher.api("PUT", f"{path}draft/", source=source, revision=problem["revision"])
    return teacher.api("POST", f"{path}versions/", revision=draft["revision"])["id"]


def wait_for_grades(block, grades):
    wanted = {student.person.username: grade for student, grade in grades.items()}
    try:
        wait_until(lambda: block.grades == wanted)
    except AssertionError:
        pytest.fail(f"It has {block.grades}, not {wanted}.\n{block.platform.output}")


def score_in(block, student):
    row = block.scores[student.person.username]
    return row["score_given"], row["score_maximum"], row["grading_progress"]


def test_launches_give_each_person_their_course_and_role(platform, site, teacher, version):
    people = [person("Jan Müller"), person("Sam Staff", "staff"), person("Tao Ta", "Community TA")]
    taught = Taught(platform, teacher, *people)
    homework = taught.publish("Gears", version)
    block = taught.link_to(homework)
    student, staff, helper = (Visitor(site, one).launch(block) for one in people)
    staff.follow("Continue with a new account")
    assert {one.path for one in (student, staff, helper)} == {f"/assignments/{homework}/"}
    account = student.api("GET", "account/")
    assert (account["name"], account["email"]) == ("Jan Müller", "jan@example.edu")
    assert taught.api("GET", taught.path)["title"] == "ME301 - Works"
    assert taught.roles() == {
        "Ines Ortega": "instructor",
        "Sam Staff": "instructor",
        "Tao Ta": "student",
        "Jan Müller": "student",
    }
    assert Visitor(site, people[0]).launch(block).api("GET", "account/")["id"] == account["id"]


def test_a_launch_cannot_be_replayed_or_altered(platform, site, teacher):
    asha = person("Asha Rao")
    taught = Taught(platform, teacher, asha)
    block, student = Block(taught.course), Visitor(site, asha)
    url, fields = student.begin_launch(block).form()
    _, others = teacher.begin_launch(block).form()
    forged = ".".join([*others["id_token"].split(".")[:2], fields["id_token"].split(".")[2]])
    assert "bad_signature" in student.post(url, others | {"id_token": forged}).page.text
    assert student.post(url, fields).path == f"/{taught.path}"
    for again in (student, Visitor(site)):
        assert again.post(url, fields).page.status_code == 400
        assert "replayed" in again.page.text
    assert "sessionid" not in again.session.cookies


def test_a_roster_is_read_page_by_page(platform, teacher):
    students = [person(f"Student {letter}") for letter in "ABCDEF"]
    taught = Taught(platform, teacher, *students)
    taught.read_roster()
    listed = {"Ines Ortega": "instructor"} | {one.name: "student" for one in students}
    assert taught.roles() == listed
    assert "memberships?limit=3&page=3 " in platform.output  # Seven people.

    promoted = students[1]._replace(role="staff")
    taught.course.enrol(teacher.person, promoted, *students[2:], person("Student G"))
    taught.read_roster()
    del listed["Student A"]
    assert taught.roles() == listed | {"Student B": "instructor", "Student G": "student"}


def test_a_course_that_shares_no_names_still_works(platform, site, teacher):
    """That is how Open edX starts."""
    asha, jan = person("Asha Rao"), person("Jan Novak")
    taught = Taught(platform, teacher, asha, jan, shares_names=False)
    taught.read_roster()
    account = Visitor(site, asha).launch(Block(taught.course)).api("GET", "account/")
    people = taught.api("GET", f"{taught.path}people/")["results"]
    assert sorted(one["role"] for one in people) == ["instructor", "student", "student"]
    assert account["id"] in [one["user"] for one in people]
    assert account["email"] == ""


def test_scores_reach_the_platforms_gradebook(platform, site, teacher, version):
    """The work is worth 10 here and 20 there. One story, since each sending waits for a sweep."""
    people = [person("Asha Rao"), person("Jan Novak"), person("Ida Idle")]
    taught = Taught(platform, teacher, *people)
    homework = taught.publish("Gears", version)
    exam = taught.publish("Midterm", version, kind="online_exam", duration_minutes=60)
    homework_block, exam_block = taught.link_to(homework), taught.link_to(exam)
    asha, jan, _ = (Visitor(site, one).launch(homework_block) for one in people)

    answer(homework, asha, HALF_RIGHT)
    answer(homework, jan, WRONG)
    sit(exam, asha.launch(exam_block), HALF_RIGHT)
    wait_for_grades(homework_block, {asha: 10, jan: 0})
    assert score_in(homework_block, asha) == (5, 10, "FullyGraded")

    def exam_is_graded():
        return any(one["graded_at"] for one in taught.api("GET", f"exams/{exam}/hall/")["results"])

    wait_until(exam_is_graded)
    taught.override(homework, jan, 2.5)
    wait_for_grades(homework_block, {asha: 10, jan: 5})
    assert exam_block.scores == {}  # Though scores have been sent since it was graded.

    taught.api("PUT", f"exams/{exam}/release/marks/", confirm=True)
    taught.widen(homework, y="3%")
    wait_for_grades(exam_block, {asha: 10})
    wait_for_grades(homework_block, {asha: 20, jan: 5})
    assert len(homework_block.scores) == 2  # Ida opened it, and answered nothing.

    taught.api("DELETE", f"exams/{exam}/release/marks/")
    wait_until(lambda: score_in(exam_block, asha) == (None, None, "NotReady"))
    assert exam_block.grades == {asha.person.username: 10}  # Open edX takes no grade back.
    column = taught.api("GET", f"assignments/{homework}/platform-column/")
    assert (column["sent"], column["waiting"], column["failed"]) == (2, 0, 0)


def test_deep_link_to_grade_in_chromium(browser, platform, site, teacher, version):
    student = Visitor(site, person("Asha Rao"))
    taught = Taught(platform, teacher, student.person)
    taught.publish("Gears", version)
    block, faults = Block(taught.course), []

    def page_of(visitor, url):
        context = browser.new_context()
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda it: "Content Security" in it.text and faults.append(it.text))
        cookie = {"name": "username", "value": visitor.person.username, "domain": "localhost"}
        context.add_cookies([cookie | {"path": "/", "sameSite": "None", "secure": True}])
        page = context.new_page()
        page.goto(url)
        return page

    def opened_by(link):
        with link.page.context.expect_page() as opened:
            link.click()
        return opened.value

    page = opened_by(page_of(teacher, block.studio).get_by_role("link"))
    page.get_by_label("Gears").check()
    page.get_by_role("button", name="Add to Open edX").click()
    expect(page.get_by_text("successfully saved")).to_be_visible()
    page.context.close()

    frame = page_of(student, block.unit).frame_locator("iframe")
    page = opened_by(frame.get_by_role("link", name="Open in a new window"))
    expect(page.get_by_role("heading", name="Gears")).to_be_visible()
    page.get_by_role("link", name="Made for a test").click()
    for step, text in RIGHT.items():
        page.locator(f"#box-{step}").fill(text)
    page.get_by_role("button", name="Check").last.click()
    wait_for_grades(block, {student: 20})
    page.context.close()
    assert faults == []
