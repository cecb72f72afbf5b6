import csv
import io
import re

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from courses.assignments.extensions import grant
from courses.models import Membership
from grading.exports.layouts import LAYOUTS
from grading.problem_sets import problem_set_for
from tests.factories import DAY, change, homework, pass_due_date, person, refusal
from tests.rosters import (
    BLACKBOARD,
    BRIGHTSPACE,
    CANVAS,
    CLASSROOM,
    MOODLE,
    PLAIN,
    expected,
    load,
    roster_of,
)


@pytest.fixture
def get(course, instructor, client_of):
    client = client_of(instructor)

    def reply(layout, path="file/", **query):
        return client.get(f"/api/v1/courses/{course.pk}/export/{path}", {"layout": layout, **query})

    return reply


@pytest.fixture
def scored(course, assignment):
    """Ana has 8.5 of 10, José has 0, and Siân has not attempted it."""

    def fill(roster):
        assignment.items.update(points=10)
        for entry, points in zip(load(course, roster).entries, (8.499999, 0, None), strict=True):
            change(problem_set_for(assignment, entry.member.user), points=points)
        pass_due_date(assignment)

    return fill


def warnings(get, layout, **query):
    return {one["code"]: one["subjects"] for one in get(layout, "", **query).json()["warnings"]}


FILES = {
    "csv": (
        PLAIN,
        "\ufeffName,Student ID,Username,Email,Section,Homework (of 10),Total (of 10)",
        "Ana Müller,00123,amuller,ana@example.edu,A,8.5,8.5",
        "José de la Peña,04567,jpena,jpena@example.edu,B,0,0",
        "Siân O’Neil,10089,soneil,sian@example.edu,A,,",
    ),
    "canvas": (
        CANVAS,
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework",
        "    Points Possible,,,,,10",
        '"Müller, Ana",1021,00123,amuller,A,8.5',
        '"de la Peña, José",1022,04567,jpena,B,0',
        '"O’Neil, Siân",1023,10089,soneil,A,',
    ),
    "moodle": (
        MOODLE,
        "First name,Last name,ID number,Username,Email address,Homework",
        "Ana,Müller,00123,,ana@example.edu,8.5",
        "José,de la Peña,04567,,jpena@example.edu,0",
        "Siân,O’Neil,10089,,sian@example.edu,",
    ),
    "blackboard": (
        BLACKBOARD,
        '"Last Name","First Name","Username","Student ID","Homework"',
        '"Müller","Ana","amuller","00123","8.5"',
        '"de la Peña","José","jpena","04567","0"',
        '"O’Neil","Siân","soneil","10089",""',
    ),
    "brightspace": (
        BRIGHTSPACE,
        "OrgDefinedId,Username,Homework Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator",
        "#00123,#amuller,8.5,#",
        "#04567,#jpena,0,#",
        "#10089,#soneil,,#",
    ),
    "classroom": (
        CLASSROOM,
        "Last Name,First Name,Email Address,Homework",
        "Date,,,",
        "Points,,,10",
        "Müller,Ana,ana@example.edu,8.5",
        "de la Peña,José,jpena@example.edu,0",
        "O’Neil,Siân,sian@example.edu,",
    ),
}


@pytest.mark.parametrize("layout", FILES)
def test_each_layout(get, scored, layout):
    roster, *lines = FILES[layout]
    scored(roster)
    assert get(layout).text.splitlines() == lines
    assert list(warnings(get, layout)) == ["no_column_id"] * (layout == "blackboard")


def test_the_workbook_keeps_zeros_and_reads_back_as_a_roster(get, scored):
    scored(PLAIN)
    data = get("xlsx").content
    rows = list(load_workbook(io.BytesIO(data)).active.values)[1:]
    assert [(row[1], row[5]) for row in rows] == [("00123", 8.5), ("04567", 0), ("10089", None)]
    assert [one.summary for one in roster_of(data).people] == expected()


def test_only_the_plain_csv_follows_the_courses_decimal_comma(get, scored, course):
    scored(CANVAS)
    change(course, decimal_comma=True)
    assert "Ana Müller;00123;amuller;;A;8,5;8,5" in get("csv").text
    assert ",8.5" in get("canvas").text


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_text_becomes_a_formula(get, scored, course, assignment, layout):
    scored(PLAIN)
    change(assignment, title='=HYPERLINK("x")')
    change(course, title='"; x=y\r\n../é')
    course.sections.filter(name="A").update(name="@SUM(1)")
    for member, name in zip(
        course.memberships.exclude(student_id=""), ("=1+1 -2", "\t+1\x00", "a;=1,@b"), strict=True
    ):
        change(member.user, name=name.replace("\0", "\x01"))
        change(member, listed_as={"spreadsheet": {"username": "ok"}})
    reply = get(layout)
    assert re.fullmatch(r'attachment; filename="[a-z0-9-]+\.\w+"', reply["Content-Disposition"])
    if layout == "xlsx":
        sheet = load_workbook(io.BytesIO(reply.content)).active
        assert "=1+1 -2" in [cell.value for cell in sheet["A"]]
        assert "f" not in {cell.data_type for row in sheet for cell in row}
    else:
        assert "'=HYPERLINK" in reply.text
        for separator in ",;\t":
            rows = csv.reader(io.StringIO(reply.text), delimiter=separator)
            assert not [it for row in rows for it in row if it.strip().startswith(tuple("=+-@"))]


def test_a_student_cannot_take_a_classmates_row_by_choosing_their_email(get, scored, course):
    scored(MOODLE)
    person("eve", course, email="ana@example.edu", chose_email=True, chose_username=True)
    assert warnings(get, "moodle") == {"unmatched": ["eve"]}
    assert get("moodle").text.count("ana@example.edu") == 1
    assert len(warnings(get, "blackboard")["unmatched"]) == 4
    assert len(warnings(get, "canvas")["not_from_platform"]) == 3
    assert '"Müller, Ana",,00123,,,8.5' in get("canvas").text


def test_pending_marks_and_open_work_are_flagged_before_download(
    get, scored, course, assignment, winch
):
    scored(PLAIN)
    later = homework(course, winch, title="Later")
    homework(course, winch, title="Draft", published=False)
    assignment.problem_sets.filter(points=0).update(points_pending=2)
    assert warnings(get, "xlsx") == {
        "marking_pending": ["José de la Peña (jpena): Homework"],
        "still_open": ["Later"],
    }
    assert list(warnings(get, "xlsx", assignment=later.pk)) == ["still_open"]
    assert refusal(get("xlsx", assignment=later.pk + 1)) == (400, "invalid")


def test_work_under_an_extension_is_flagged_as_open(get, assignment, student):
    pass_due_date(assignment)
    assert warnings(get, "csv") == {}
    grant(assignment, student, timezone.now() + DAY, holds_release=False)
    assert warnings(get, "csv") == {"still_open": ["Homework"]}


def test_headings(get, scored, course, assignment, winch):
    scored(CANVAS)
    own = {f"heading_{assignment.pk}": "HW [Total Pts: 10 Score] |66"}
    assert '"HW [Total Pts: 10 Score] |66"' in get("blackboard", **own).text
    assert "no_column_id" not in warnings(get, "blackboard", **own)
    for title in ("Homework", "Final Score (2)"):
        homework(course, winch, title=title)
    assert get("canvas").text.splitlines()[0].endswith(",Homework,Homework #2,Final-Score [2]")


def test_queries_do_not_grow_with_the_class(get, course, assignment, django_assert_max_num_queries):
    load(course, "Name,ID,Section\n" + "".join(f"S {n},{n},A{n}\n" for n in range(50)))
    with django_assert_max_num_queries(10):
        assert len(get("canvas").text.splitlines()) == 2 + Membership.objects.count() - 1


@pytest.mark.parametrize(
    ("layout", "roster", "line"),
    [
        ("moodle", "First name,Surname,Email address\nBo,Li,bli@x.edu", "Bo,Li,,,bli@x.edu,"),
        ("brightspace", "OrgDefinedId,Username,Last Name,First Name\n#,#bli,Li,Bo", ",#bli,,#"),
    ],
)
def test_a_roll_number_is_not_sent_for_someone_whom_the_platform_listed(
    get, course, assignment, layout, roster, line
):
    load(course, roster)
    load(course, "Name,Roll No.,Email\nBo Li,1,bli@x.edu\nCy Rao,2,\nDi Rao,3,\n")
    assert line in get(layout).text.splitlines()
    assert ("Email address" in get(layout, "").json()["advice"]) == (layout == "moodle")
