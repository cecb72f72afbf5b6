from itertools import permutations

import pytest
from django.db import IntegrityError
from django.utils import timezone

from accounts.models import User
from courses.errors import Refused
from courses.models import Course, Membership, Role
from courses.rosters.importing import members_placed
from grading.answering import check
from tests.factories import DAY, attempt_of, change, homework, person
from tests.rosters import CANVAS, CLASS, CLASSROOM, PLAIN, PLATFORMS, load
from tests.samples import WINCH_ANSWERS

pytestmark = pytest.mark.usefixtures("instructor")
ANA = "Name,Roll No.\nAna Müller,00123\n"


def students(course):
    return course.memberships.filter(role=Role.STUDENT).order_by("pk")


def outcomes(plan):
    return [entry.outcome for entry in plan.entries]


def refused(course, data, *answers):
    before = User.objects.count(), list(Membership.objects.values())
    with pytest.raises(Refused) as caught:
        load(course, data, *answers)
    assert (User.objects.count(), list(Membership.objects.values())) == before
    return caught.value.code, str(caught.value)


def test_accounts_and_sections_are_made(course):
    course.sections.create(name="a")
    load(course, PLAIN)
    told = ("user__name", "user__email", "student_id", "user__username", "section__name")
    assert [[*row[:4], row[4].upper()] for row in students(course).values_list(*told)] == CLASS
    assert course.sections.count() == 2
    assert all(it.user.is_unclaimed and it.user.origin.course == course for it in students(course))


@pytest.mark.parametrize("data", [PLAIN, ANA, "Name\nAna Müller", "Email\nana@example.edu", CANVAS])
def test_importing_twice_adds_nobody(course, data):
    count = len(load(course, data).entries)
    assert outcomes(load(course, data)) == ["unchanged"] * count
    assert User.objects.count() == count + 1


@pytest.mark.parametrize(("first", "second"), [*permutations(PLATFORMS, 2)])
def test_nor_does_the_same_class_from_another_platform(course, first, second):
    load(course, PLATFORMS[first][0])
    doubtful = ""
    if {first, second} in ({"classroom", "canvas"}, {"classroom", "blackboard"}):
        assert refused(course, PLATFORMS[second][0])[0] == "doubtful_people"  # No key is in both.
        doubtful = "same"
    assert outcomes(load(course, PLATFORMS[second][0], doubtful)) == ["changed"] * 3
    assert outcomes(load(course, PLATFORMS[first][0])) == ["unchanged"] * 3
    assert User.objects.count() == 4


def test_doubts_are_answered_line_by_line(course):
    load(course, CANVAS)
    plan = load(course, CLASSROOM, "same", {6})
    assert [one.line for one in plan.doubts] == [4, 6]
    assert outcomes(plan) == ["changed", "changed", "new"]
    assert [member.user.username for member in plan.absent] == ["soneil"]


def test_one_bad_row_stops_all(course):
    code, told = refused(course, PLAIN + "Bo Li,nonsense,7,bli,C\n")
    assert (code, "Line 5: The email" in told, course.sections.count()) == ("bad_roster", True, 0)


def test_a_clash_while_saving_undoes_all(course):
    def clash(**_):
        raise IntegrityError

    members_placed.connect(clash)
    try:
        assert refused(course, PLAIN)[0] == "out_of_date"
    finally:
        members_placed.disconnect(clash)


def test_a_later_file_moves_sections_but_changes_no_account(course):
    load(course, PLAIN)
    accounts = list(User.objects.values())
    plan = load(course, "Name,ID,Email,Section\nAna Maria Müller,123,new@example.edu,B\n")
    assert plan.entries[0].notes == ["Section: A → B."]
    assert students(course).values_list("student_id", "section__name")[0] == ("00123", "B")
    assert list(User.objects.values()) == accounts
    assert len(plan.absent) == 2


def test_ids_that_staff_have_swapped_by_hand_outrank_an_old_roster(course):
    load(course, "Name,ID\nAna Müller,1\nBo Li,2\n")
    for member, student_id in zip(students(course), "21", strict=True):
        change(member, student_id=student_id)
    assert outcomes(load(course, "Name,ID\nAna Müller,2\nBo Li,1\n")) == ["changed"] * 2


def test_a_move_into_a_section_with_an_extension_lifts_a_late_penalty(course, winch):
    ana = load(course, ANA).entries[0].member.user
    now = timezone.now()
    assignment = homework(course, winch)
    change(assignment, due_at=now - DAY, late_until=now + DAY, late_penalty_percent=50)
    assignment.extensions.create(section=course.sections.create(name="A"), due_at=now + DAY)
    check(attempt_of(assignment, ana), WINCH_ANSWERS)
    assert ana.problem_sets.get().points == assignment.out_of / 2
    load(course, PLAIN)
    assert ana.problem_sets.get().points == assignment.out_of


def test_staff_stay_as_they_are(course):
    person("amuller", course, Role.ASSISTANT, name="Ana Müller")
    assert [one.line for one in load(course, PLAIN).skipped] == [2]
    member = course.memberships.get(user__username="amuller")
    assert (member.role, member.student_id, member.section) == ("assistant", "", None)


def test_a_namesake_with_another_id_is_someone_else(course):
    load(course, ANA)
    assert outcomes(load(course, ANA.replace("00123", "00999"))) == ["new"]
    assert "any of several" in refused(course, "Name,Email\nAna Müller,a@example.edu", "same")[1]


@pytest.mark.parametrize(
    ("row", "answer", "told"),
    [
        ("Bo Li,00123,", "", "who has another name"),
        ("Bo Li,00123,", "different", "Correct the file"),
        ("Ana Müller,00999,amuller", "", "who has another ID"),
        ("Siân O’Neil,00123,", "same", "but the name is that of Siân"),
        ("Ana Müller,00123,jpena", "same", "mixes people up"),
        ("Ana Müller,00123,\nAna Müller,,amuller", "same", "and so is line 2"),
    ],
)
def test_details_that_disagree_hand_over_no_place(course, row, answer, told):
    load(course, PLAIN)
    assert told in refused(course, f"Name,ID,Username\n{row}\n", answer)[1]


@pytest.mark.parametrize("is_member", [True, False])
def test_what_someone_typed_of_themselves_is_no_evidence(course, is_member):
    claims = {"name": "Ana Müller", "email": "ana@example.edu"}
    user = person("amuller", is_member and course, chose_username=True, chose_email=True, **claims)
    if is_member:
        assert refused(course, PLAIN)[0] == "doubtful_people"
    load(course, PLAIN, "different" if is_member else "same")
    assert students(course).get(student_id="00123").user.username == "amuller-2"
    assert not user.memberships.exclude(listed_as={}).exists()


def test_an_id_is_known_only_in_the_instructors_own_courses(course, instructor):
    mine, theirs = (Course.objects.create(title=title) for title in ("Mine", "Theirs"))
    mine.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    theirs.memberships.create(user=instructor, role=Role.ASSISTANT)
    person("colleague", theirs, Role.INSTRUCTOR)
    load(theirs, ANA)
    load(mine, ANA + "Bo Li,2\n")
    plan = load(course, ANA + "Cy Wu,2\n")
    assert [entry.username for entry in plan.entries] == ["00123-2", "2-2"]
    assert students(course)[0].user == students(mine)[0].user != students(theirs)[0].user


def test_an_account_from_a_colleagues_roster_is_shared_on_the_instructors_word(course):
    theirs = Course.objects.create(title="Theirs")
    load(theirs, PLAIN)
    assert "Outside this course" in refused(course, CANVAS)[1]
    load(course, CANVAS, "same")
    assert [it.user for it in students(course)] == [it.user for it in students(theirs)]


def test_a_removed_student_gets_their_account_back(course):
    user = load(course, ANA).entries[0].member.user
    students(course).delete()
    load(course, ANA, "same")
    assert students(course).get().user == user


def test_a_thousand_take_few_queries_and_no_hashing(
    course, django_assert_max_num_queries, settings
):
    settings.PASSWORD_HASHERS = []
    for shift in (0, 1):
        rows = (f"Student {n},{n:05},S{(n + shift) % 9}\n" for n in range(1000))
        with django_assert_max_num_queries(45):  # SQLite takes 999 values at a time.
            load(course, "Name,ID,Section\n" + "".join(rows))
    assert students(course).filter(section__name="S1").count() == 112


def test_a_newcomer_with_an_absent_students_name_is_pointed_out(course):
    load(course, ANA)
    (entry,) = load(course, ANA.replace("00123", "00132")).entries
    assert "Ana Müller (00123) is in the course already" in entry.notes[0]


def test_a_roster_keeps_to_the_limit_on_sections(course):
    rows = "".join(f"Ana,{number},S{number}\n" for number in range(501))
    assert "may have 500 sections" in refused(course, f"Name,ID,Section\n{rows}")[1]
    assert not course.sections.exists()
