"""Who a launch signs in, and where it takes them."""

import pytest

from accounts.models import User
from courses.copying import copy_course
from courses.models import Course, Role, Sitting
from courses.people.trust import may_let_in
from courses.people.ways_in import link_for, waiting_in
from grading.problem_sets import publish
from lms.models import AssignmentLink, CourseLink, Identity, Launch
from lms.people import Person, admit, role_from
from pitchline.personal.erasing import erase
from pitchline.personal.exporting import export_of
from tests.factories import attempt_of, change, exam, homework, person, sitting_of
from tests.lms.browsing import LAUNCH, Browser, path_of, reason
from tests.lms.factories import linked, registered
from tests.lms.mock import ASSISTANT, GRADES, LEARNER, LTI, ROLE, ROSTER, TEACHER
from tests.people import PASSWORD, listed, use_code

VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2"
ADMINISTRATOR = [
    f"{VOCABULARY}/system/person#Administrator",
    f"{VOCABULARY}/institution/person#Administrator",
]


def known(user, registration, subject="ada"):
    change(user, last_login=user.created_at)
    Identity.objects.create(issuer=registration.issuer, subject=subject, user=user)
    return user


@pytest.mark.parametrize(
    ("roles", "ours"),
    [
        (LEARNER, "student"),
        (["Learner"], "student"),
        ([f"{ROLE}/Learner#Instructor"], "student"),
        ([*LEARNER, f"{VOCABULARY}/institution/person#Instructor", *ADMINISTRATOR], "student"),
        (ASSISTANT, "assistant"),
        ([*LEARNER, f"{ROLE}/Instructor#TeachingAssistant"], "student"),
        ([f"{ROLE}/Instructor#Grader"], "assistant"),
        (["urn:lti:role:ims/lis/TeachingAssistant/Grader"], "assistant"),
        (["urn:lti:role:ims/lis/Instructor/Lecturer"], "instructor"),
        (["urn:lti:instrole:ims/lis/Instructor"], None),
        ([*LEARNER, *TEACHER], "instructor"),
        ([f"{ROLE}/Instructor#Lecturer"], "instructor"),
        ([f"{ROLE}#Mentor"], None),
        ([f"{ROLE}#Administrator", f"{ROLE}#ContentDeveloper", *ADMINISTRATOR], None),
        (
            [f"{VOCABULARY}/institution/person#Learner", "https://example.edu/roles#Instructor"],
            None,
        ),
        ([], None),
    ],
)
def test_only_roles_in_the_course_count(roles, ours):
    assert role_from(roles) == ours


def test_a_student_lands_on_the_assignment(visitor, link, assignment, lms):
    services = {
        GRADES: {"lineitems": f"{lms.url}/items", "lineitem": f"{lms.url}/items/1", "scope": ["s"]},
        ROSTER: {"context_memberships_url": f"{lms.url}/members"},
        f"{LTI}lis": {"person_sourcedid": "00123"},
    }
    page = visitor.launch(assignment=assignment.pk, changes=services)
    assert path_of(page) == assignment.get_absolute_url()
    visitor.launch(assignment=assignment.pk)  # It says nothing of services, and they stay.
    member, recorded = link.course.memberships.get(), AssignmentLink.objects.get()
    assert (member.user, member.role, member.student_id) == (visitor.user, "student", "00123")
    assert (member.user.name, member.user.email) == ("Ada Lovelace", "ada@example.edu")
    assert (recorded.resource_link_id, recorded.line_item_url) == ("link-1", f"{lms.url}/items/1")
    assert CourseLink.objects.values_list("memberships_url", "line_items_url", "scopes").get() == (
        f"{lms.url}/members",
        f"{lms.url}/items",
        ["s"],
    )


def test_a_launch_does_not_start_an_exam(visitor, link, winch):
    paper = exam(link.course, winch)
    assert path_of(visitor.launch(assignment=paper.pk)) == paper.get_absolute_url()
    assert not Sitting.objects.exclude(started_at=None).exists()


def test_a_launch_does_not_open_homework_during_an_exam(visitor, link, assignment, winch):
    visitor.launch()
    sitting_of(exam(link.course, winch), visitor.user)
    visitor.launch(assignment=assignment.pk)
    page = visitor.get(attempt_of(assignment, visitor.user).get_absolute_url())
    assert (page.status_code, "You are sitting" in page.text) == (403, True)


def test_a_frame_is_offered_a_window_before_the_platform_is_asked(visitor, lms, link):
    page = visitor.post("/lti/login/", lms.login(LAUNCH), headers={"Sec-Fetch-Dest": "iframe"})
    assert "Open in a new window" in page.text
    assert "frame-ancestors *" in page["Content-Security-Policy"]
    assert "X-Frame-Options" not in page
    assert not page.cookies


def test_a_page_that_takes_a_password_cannot_be_framed(visitor, registration):
    page = visitor.launch("grace", TEACHER)
    assert 'type="password"' in page.text
    assert "frame-ancestors 'none'" in page["Content-Security-Policy"]


def test_nothing_but_issuer_and_subject_finds_an_account(visitor, link, lms):
    namesake = person("ada", name="Ada Lovelace", email="ada@example.edu")
    elsewhere = known(person("elsewhere"), registered())
    visitor.launch()
    first = visitor.user
    assert first not in (namesake, elsewhere)
    visitor.launch(changes={"name": "Ada King", "email": "king@example.edu"})
    assert (visitor.user, visitor.user.name) == (first, "Ada King")


def test_a_mentor_is_told_why_not(visitor, link):
    page = visitor.launch("ada", [f"{ROLE}#Mentor", *ADMINISTRATOR])
    assert reason(page) == (403, "no_role")
    assert not User.objects.exists()


@pytest.mark.parametrize("roles", [LEARNER, ASSISTANT])
def test_before_the_course_is_linked_nothing_is_made(visitor, registration, roles):
    assert "not ready yet" in visitor.launch("ada", roles).text
    assert not User.objects.exists()


def test_a_draft_is_only_for_staff(visitor, link, winch, instructor, registration):
    draft = homework(link.course, winch, published=False, title="Secret title")
    page = visitor.launch(assignment=draft.pk)
    assert "not published" in page.text
    assert "Secret title" not in page.text
    known(instructor, registration, "grace")
    assert path_of(visitor.launch("grace", TEACHER, draft.pk)) == draft.get_absolute_url()


def test_a_new_instructor_makes_a_course(visitor, registration):
    page = visitor.as_newcomer(visitor.launch("grace", [*TEACHER, *ADMINISTRATOR]))
    assert 'value="ME 301"' in page.text
    assert "required" in visitor.answer(page, title="", time_zone="UTC").text
    assert not User.objects.exists()
    page = visitor.answer(page, title="Gears", time_zone="Europe/Oslo")
    course = registration.course_links.get().course
    assert (course.title, course.time_zone) == ("Gears", "Europe/Oslo")
    assert path_of(page) == course.get_absolute_url()
    assert course.memberships.get(role="instructor").user == visitor.user
    assert not visitor.user.is_superuser


def test_an_instructor_proves_an_account_and_links_its_course(visitor, registration, course):
    owner = person("owner", course, Role.INSTRUCTOR, password=PASSWORD, name="Dr Owner")
    studied = Course.objects.create(title="Studied")
    studied.memberships.create(user=owner, role=Role.ASSISTANT)
    visitor.force_login(owner)  # A session is no proof.
    page = visitor.launch("grace", TEACHER)
    assert "is wrong" in visitor.answer(page, username="owner", password="guess").text
    assert not Identity.objects.exists()
    page = visitor.answer(page, username="owner", password=PASSWORD)
    assert "valid choice" in visitor.answer(page, link=1, course=studied.pk).text
    assert path_of(visitor.answer(page, link=1, course=course.pk)) == course.get_absolute_url()
    visitor.logout()
    visitor.launch("grace", TEACHER)
    assert (visitor.user, visitor.user.name) == (owner, "Dr Owner")


def test_someone_signed_in_is_warned_off_a_second_account(visitor, link, student):
    assert "none of your work" not in visitor.launch().text
    visitor.force_login(student)
    assert f"signed in to Pitchline as <b>{student}</b>" in visitor.launch().text


def test_an_account_is_tied_to_one_subject(visitor, link, registration):
    known(person("owner", password=PASSWORD), registration)
    page = visitor.answer(visitor.launch("grace", TEACHER), username="owner", password=PASSWORD)
    assert "tied to someone else" in page.text
    assert visitor.user is None


def test_no_instructor_can_get_into_a_platforms_account(visitor, link, instructor):
    made = admit(link, Person("bob", Role.STUDENT))
    assert not may_let_in(instructor, made.user)
    assert made not in waiting_in(link.course)
    old = listed(link.course, "old", password=PASSWORD)
    earlier = link_for(old, instructor)
    visitor.answer(visitor.launch(), username="old", password=PASSWORD)
    assert visitor.user == old.user
    assert not may_let_in(instructor, old.user)
    assert use_code(earlier.code, "another long password").status_code == 409


def test_a_rosters_placeholder_gives_way_to_a_proved_account(visitor, link, assignment):
    old = listed(link.course, "old", password=PASSWORD)
    placeholder = admit(link, Person("ada", Role.STUDENT, student_id="007"))
    change(placeholder, time_factor=1.5)
    attempt_of(assignment, placeholder.user)
    visitor.answer(visitor.launch(), username="old", password=PASSWORD)
    member = link.course.memberships.get()
    assert (member.user, member.student_id, member.time_factor) == (old.user, "007", 1.5)
    assert User.objects.get() == visitor.user == Identity.objects.get().user


def test_an_account_with_a_sitting_is_never_given_up(visitor, link, student, winch):
    made = admit(link, Person("ada", Role.STUDENT)).user
    sitting_of(exam(link.course, winch), made)
    visitor.launch()
    assert visitor.user == made


def test_an_administrator_must_give_their_password(visitor, link, registration):
    head = known(person("head", password=PASSWORD, is_superuser=True), registration)
    page = visitor.launch("ada", TEACHER)
    assert visitor.user is None
    visitor.get(page.wsgi_request.get_full_path() + "&then=new")
    assert visitor.user is None
    page = visitor.answer(page, username="head", password=PASSWORD)
    assert (visitor.user, path_of(page)) == (head, link.course.get_absolute_url())


def test_the_role_follows_the_platform(visitor, link, instructor):
    for roles, ours in ((LEARNER, "student"), (TEACHER, "instructor"), (ASSISTANT, "assistant")):
        visitor.launch("ada", roles)
        assert visitor.user.memberships.get().role == ours


def test_a_role_set_here_holds_until_the_platforms_changes(visitor, link, instructor):
    member = admit(link, Person("ada", Role.INSTRUCTOR))
    change(member, role=Role.ASSISTANT)
    assert admit(link, Person("ada", Role.INSTRUCTOR, student_id="7")).role == "assistant"
    assert admit(link, Person("ada", Role.STUDENT)).role == "student"


def test_the_last_instructor_is_not_let_in_as_a_student(visitor, link, instructor, registration):
    known(instructor, registration)
    assert reason(visitor.launch()) == (403, "last_instructor")
    assert (visitor.user, instructor.memberships.get().role) == (None, "instructor")


def test_a_deactivated_account_stays_out(visitor, link, registration):
    known(person("gone", is_active=False), registration)
    assert reason(visitor.launch()) == (403, "deactivated")
    assert not link.course.memberships.exists()


def test_someone_elses_session_ends(visitor, link, instructor, lms):
    visitor.force_login(instructor)
    theirs = Browser(lms)
    theirs.cookies.load({name: cookie.value for name, cookie in visitor.cookies.items()})
    assert "You are now Ada Lovelace" in visitor.launch().text
    assert theirs.user is None


def test_a_second_launch_leaves_other_tabs_working(visitor, link):
    visitor.launch()
    before = [visitor.cookies[name].value for name in ("csrftoken", "pitchline_session")]
    visitor.launch()
    assert [visitor.cookies[name].value for name in ("csrftoken", "pitchline_session")] == before


def test_a_copied_course_never_opens_the_old_one(visitor, link, assignment, instructor):
    def launch():
        next_term = {f"{LTI}context": {"id": "context-2"}}
        return visitor.launch(assignment=assignment.pk, changes=next_term)

    assert "not ready yet" in launch().text
    copy = copy_course(link.course, instructor, "Next term")
    linked(copy, link.platform, context_id="context-2")
    publish(twin := copy.assignments.get())
    change(twin, title="Renamed")
    assert "not in this course" in launch().text
    change(twin, title=assignment.title)
    assert path_of(launch()) == twin.get_absolute_url()
    change(twin, title="Renamed later")
    assert path_of(launch()) == twin.get_absolute_url()
    assert visitor.user.memberships.get().course == copy


def test_an_instructor_with_no_password_can_reach_last_terms_course(visitor, link, instructor):
    known(instructor, link.platform)
    page = visitor.launch("ada", TEACHER, changes={f"{LTI}context": {"id": "context-2"}})
    address = f"/courses/{link.course_id}/copy/"
    assert address in page.text
    assert visitor.get(address).status_code == 200
    visitor.answer(page, link=1, course=link.course_id)
    assert CourseLink.objects.get().context_id == "context-1"


def test_a_link_whose_content_is_chosen_again_follows_it(visitor, link, assignment, winch):
    other = homework(link.course, winch, title="Other")
    for chosen in (assignment, other):
        visitor.launch(assignment=chosen.pk)
        assert AssignmentLink.objects.get().assignment == chosen
    assert path_of(visitor.launch(assignment="course")) == link.course.get_absolute_url()
    assert not AssignmentLink.objects.exists()


@pytest.mark.parametrize("offered", ["$Person.sourcedId", "Taken", "9" * 65])
def test_an_unusable_student_id_is_left_out(link, visitor, registration, student, offered):
    change(known(student, registration, "bob").memberships.get(), student_id="taken")
    visitor.launch(changes={f"{LTI}lis": {"person_sourcedid": offered}})
    assert visitor.user.memberships.get().student_id == ""


def test_the_tie_is_exported_and_erased(visitor, link, lms):
    visitor.launch()
    user = visitor.user
    (tie,) = export_of(user, user)["account"]["identities"]
    assert (tie["issuer"], tie["subject"]) == (lms.url, "ada")
    visitor.post("/lti/launch/", visitor.signed())
    erase(user, user.username, None)
    assert not Identity.objects.exists()
    assert [launch.message for launch in Launch.objects.all()] == [{}, {}]


def test_a_test_student_cannot_be_tied_to_whoever_is_trying_it(visitor, link, student):
    owner = person("owner", link.course, Role.INSTRUCTOR, password=PASSWORD)
    roles = [*LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"]
    address = visitor.post("/lti/launch/", visitor.signed("test", roles))["Location"]
    visitor.post(address, {"username": "owner", "password": PASSWORD})
    assert not owner.identities.exists()
    assert (visitor.user.name, visitor.user.memberships.get().role) == ("Test Lovelace", "student")


def test_a_students_launch_is_not_tied_to_the_courses_staff(visitor, link, student, instructor):
    owner = person("owner", link.course, Role.INSTRUCTOR, password=PASSWORD)
    page = visitor.answer(visitor.launch(), username="owner", password=PASSWORD)
    assert "on this course’s staff" in page.text
    assert (visitor.user, owner.memberships.get().role) == (None, "instructor")
    assert not Identity.objects.exists()


def test_nobody_from_a_platform_is_said_to_lack_a_password(client, link, instructor):
    made = admit(link, Person("ada", Role.STUDENT, "Ada"))
    change(instructor, is_superuser=True)
    client.force_login(instructor)
    people = f"/courses/{link.course_id}/people/"
    for address in (people, f"{people}{made.pk}/", "/accounts/", f"/accounts/{made.user_id}/"):
        text = client.get(address).text
        assert "from a learning platform" in text.lower()
        assert "No password yet" not in text
