import pytest
from django.utils import timezone

from courses.models import Membership, Role
from grading.answering import check
from lms.models import RosterSync
from lms.people import Person, admit
from lms.services import roster
from lms.services.starting import keep_roster, update_roster
from tests.factories import attempt_of, change, exam, person, sitting_of
from tests.grading.regrades.shaft import RIGHT, points, shaft
from tests.lms.factories import NOWHERE
from tests.lms.mock import ASSISTANT, LEARNER, ROLE, TEACHER

EVERYONE = {"tess": "instructor", "ada": "student", "ben": "student", "cy": "student"}


def entry(subject, roles=LEARNER, **more):
    return {"user_id": subject, "roles": roles, "name": subject, **more}


def roles():
    return {str(one.user): one.role for one in Membership.objects.all()}


def place_of(name):
    return Membership.objects.get(user__name=name)


def sync():
    return RosterSync.objects.get()


@pytest.fixture(autouse=True)
def listed(link, campus):
    change(link, memberships_url=f"{campus.lms.url}/members")
    campus.members = [entry("tess", TEACHER), entry("ada"), entry("ben"), entry("cy")]


@pytest.fixture
def update(link, worker):
    """The roster has been read once already."""

    def now():
        update_roster(link)
        worker.settle()
        return sync()

    worker.settle()
    assert roles() == EVERYONE
    return now


def test_every_page_is_read_unasked(campus, worker):
    campus.members += [
        entry("al", ASSISTANT, status="Active"),
        entry("gone", status="Inactive"),
        entry("parent", [f"{ROLE}#Mentor"]),
        entry("ada"),
        {"user_id": 17, "roles": ["Learner"], "given_name": "Zoë", "family_name": "Ng"}
        | {"email": None, "lis_person_sourcedid": "007"},
    ]
    worker.settle()
    assert roles() == EVERYONE | {"al": "assistant", "Zoë Ng": "student"}
    assert place_of("Zoë Ng").student_id == "007"
    assert (sync().status, sync().listed, sync().added, sync().reason) == ("done", 6, 6, "")
    assert len(campus.lms.asked_for("/members")) == 5


def test_it_is_read_every_six_hours_until_the_course_is_long_over(campus, worker, link, update):
    campus.members.append(entry("dee"))
    worker.settle(hours=5)
    assert "dee" not in roles()
    worker.settle(hours=1)
    assert "dee" in roles()
    campus.members.pop()
    keep_roster(link, is_automatic=False)
    worker.settle(days=1)
    keep_roster(link, is_automatic=True)
    worker.settle(days=30)
    assert "dee" in roles()


def test_it_waits_to_be_asked_where_students_have_accounts(campus, worker, student):
    worker.settle()
    assert (campus.lms.requests, sync().is_automatic) == ([], False)


@pytest.mark.parametrize(
    "instead",
    [
        [],
        [entry("cy", status="Inactive")],
        [{"user_id": "cy", "status": "Deleted"}],
        [entry("cy", [])],
    ],
)
def test_one_who_leaves_gets_back_their_work_section_and_extra_time(
    campus, link, assignment, update, instead
):
    section = link.course.sections.create(name="B")
    change(place_of("cy"), section=section, time_factor=1.25, student_id="007")
    check(attempt := attempt_of(assignment, place_of("cy").user), RIGHT)
    campus.members[3:] = instead
    assert update().removed == 1
    assert "cy" not in roles()
    back = admit(link, Person("cy", Role.STUDENT))
    assert (back.user, back.section, back.time_factor) == (attempt.student, section, 1.25)
    assert (back.student_id, points(attempt)) == ("007", [3])


@pytest.mark.parametrize(("returns_as", "role"), [(TEACHER, "assistant"), (LEARNER, "student")])
def test_a_demotion_outlasts_an_absence(campus, update, returns_as, role):
    campus.members.append(entry("al", TEACHER))
    update()
    change(place_of("al"), role=Role.ASSISTANT)
    campus.members.pop()
    assert update().removed == 1
    campus.members.append(entry("al", returns_as))
    update()
    assert roles()["al"] == role


def test_only_those_whom_the_platform_put_here_are_removed(link, update):
    person("guest", link.course)
    person("auditor", link.course).identities.create(issuer=link.platform.issuer, subject="aud")
    admit(link, Person("brief", Role.STUDENT, "Launched and dropped"))
    assert update().removed == 1
    assert roles() == EVERYONE | {"guest": "student", "auditor": "student"}


def test_a_new_role_is_followed(campus, update):
    campus.members[1] = entry("ada", ASSISTANT)
    assert (update().changed, roles()["ada"]) == (1, "assistant")


@pytest.mark.parametrize("instead", [[], [entry("tess")]])
def test_the_last_instructor_stays(campus, update, instead):
    campus.members[:1] = instead
    assert (update().status, roles()) == ("done", EVERYONE)


def test_one_who_is_sitting_an_exam_stays_until_it_is_over(campus, link, update):
    sitting = sitting_of(exam(link.course, shaft()), place_of("cy").user)
    campus.members.pop()
    assert "sitting an exam" in update().reason
    change(sitting, submitted_at=timezone.now())
    assert update().removed == 1


@pytest.mark.parametrize(
    ("second_page", "status", "told"),
    [
        ((403, {}, {"message": "Not yours"}), "failed", "403: Not yours"),
        ((500, {}, ""), "waiting", "500"),
        ((503, {}, ""), "waiting", "503"),
        ((200, {}, b'{"members": [{"user_'), "failed", "not JSON"),
        ((200, {}, {}), "failed", "no list of members"),
        ((200, {}, {"context": {"id": "other"}, "members": []}), "failed", "another course"),
        ((200, {"Link": "</members>; rel=next"}, {"members": []}), "failed", "no last page"),
        ((200, {"Link": f"<{NOWHERE}/m>; rel=next"}, {"members": []}), "failed", "outside"),
        ((200, {}, {"members": [None]}), "done", "could not be read"),
        ((200, {}, {"members": [{"user_id": "ben"}]}), "done", "could not be read"),
        ((200, {}, {"members": [entry("b\0n")]}), "done", "could not be read"),
        ((200, {}, {"members": [entry("ben", status="Odd")]}), "done", "could not be read"),
    ],
)
def test_a_half_read_list_removes_nobody(campus, update, second_page, status, told):
    campus.trouble = lambda request: "from" in request.query and second_page
    assert (update().status, roles()) == (status, EVERYONE)
    assert told in sync().reason


def test_it_carries_on_after_an_outage(campus, worker):
    campus.trouble = lambda request: "from" in request.query and (429, {"Retry-After": 600}, "")
    worker.settle()
    campus.trouble = lambda request: None
    worker.settle(minutes=9)
    assert list(roles()) == ["tess", "ada"]
    worker.settle(minutes=2)
    assert (roles(), sync().status, sync().reason) == (EVERYONE, "done", "")


@pytest.mark.parametrize("members", [[], [entry("ada", status="Inactive")]])
def test_an_empty_list_removes_nobody(campus, update, members):
    campus.members = members
    assert "listed nobody" in update().reason
    assert roles() == EVERYONE


@pytest.mark.parametrize("is_asked_for", [False, True])
def test_most_of_a_course_is_removed_only_after_a_warning(campus, worker, update, is_asked_for):
    campus.members += [entry(f"more{number}") for number in range(3)]
    update()
    del campus.members[1:]
    if is_asked_for:
        update()
    worker.settle(hours=0 if is_asked_for else 6)
    assert len(roles()) == 7
    assert "no longer lists 6 people" in sync().reason
    assert (update().removed, list(roles())) == (6, ["tess"])


def test_one_who_slips_between_two_pages_is_not_removed(campus, update):
    def ada_leaves(request):
        if "from" in request.query and len(campus.members) == 4:
            del campus.members[1]

    campus.trouble = ada_leaves
    assert (update().removed, roles()) == (0, EVERYONE)


def test_a_long_list_takes_many_turns(worker, monkeypatch):
    monkeypatch.setattr(roster, "TURN_SECONDS", 0)
    worker.sweep()
    assert (list(roles()), sync().status) == (["tess"], "waiting")
    worker.settle()
    assert (roles(), sync().status, sync().added) == (EVERYONE, "done", 4)
