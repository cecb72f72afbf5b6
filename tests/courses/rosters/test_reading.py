from datetime import date

import pytest

from courses.rosters.reading.roster import Choices, Field
from tests.rosters import CANVAS, CLASS, PLAIN, PLATFORMS, ROWS, expected, roster_of, workbook

ENCODINGS = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "cp1252",
    "mac-roman",
]


def people(data, choices=None):
    roster = roster_of(data, choices)
    assert roster.faults == []
    return [person.summary for person in roster.people]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_encoding_separator_and_line_end(encoding, separator, end):
    data = PLAIN.replace(",", separator).replace("\n", end).encode(encoding)
    assert people(data) == expected()
    assert bool(roster_of(data).notices) == (not encoding.startswith("utf"))


@pytest.mark.parametrize("platform", PLATFORMS)
def test_each_platforms_file(platform):
    data, lacking = PLATFORMS[platform]
    assert people(data) == expected(lacking)
    assert (roster_of(data).platform, roster_of(data).notices) == (platform, [])


def test_canvas_with_split_names_and_no_sis_ids():
    text = "LastName;FirstName;ID;SIS Login ID;Section\nMüller;Ana;1021;amuller;A\n"
    assert people(text) == expected({"email", "student_id"})[:1]


UNTIDY = [
    ["ME 301, class list"],
    ["Instructor:", "mrao@example.edu"],
    [],
    ["", "S.No.", "NAME OF THE STUDENT", "Email ID", "Reg. No", "Login", "Sec."],
    ["", 1, " Müller,  Ana ", "mailto:ana@example.edu", "'00123", "amuller", "A"],
    [],
    ["", "Section B"],
    ["", "S.No.", "NAME OF THE STUDENT", "Email ID", "Reg. No", "Login", "Sec."],
    ["", 2, *CLASS[1]],
    ["", 3, *CLASS[2]],
    ["", 4, *CLASS[1]],
    ["", "", "Total", "", 3],
    ["", "", "Printed on 1 Sep 2026"],
]


@pytest.mark.parametrize(
    "data", [workbook(UNTIDY), "\n".join(";".join(map(str, row)) for row in UNTIDY)], ids="XC"
)
def test_every_line_that_is_skipped_is_accounted_for(data):
    assert people(data) == expected()
    assert [(one.line, one.cause) for one in roster_of(data).skipped] == [
        (1, "It is above the headings."),
        (2, "It is above the headings."),
        (7, "It names no student."),
        (8, "It repeats the headings."),
        (11, "It repeats line 9."),
        (12, "It holds totals or points."),
        (13, "It names no student."),
    ]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ('Name,ID\n"King, Jr., Martin",1', "Martin King, Jr."),
        ('Name,ID\n"Martin King, Jr.",1', "Martin King, Jr."),
        ("Name,Vorname,Matrikelnummer\nMüller,Ana,1", "Ana Müller"),
        ("Name,Surname,ID\nAna,Müller,1", "Ana Müller"),
        ("First,Middle Name,Last,ID\nAna,Maria,Müller,1", "Ana Maria Müller"),
        ("First name,Last name,ID\nRavi,.,1", "Ravi"),
        ("Father's Name,Student Name,ID\nRaj,Ravi,1", "Ravi"),
        ("Last name,First name,ID\nNull,Na,1", "Na Null"),
        ("Last name,First name,ID\nTotal,Max,1", "Max Total"),
        ("Name,ID\nMax,1", "Max"),
        ("Name,ID\nTest Student,1", "Test Student"),
        ("Name\nAna Müller", "Ana Müller"),
        ("Email\nana@example.edu", None),
        ("Name\nMüller, Ana", "Ana Müller"),
        ("Name (Last),Name (First)\nMüller,Ana", "Ana Müller"),
        ("Name,Email (@example.edu)\nAna,ana@example.edu", "Ana"),
        ("First,Middle,Last\nAna,N/A,Müller", "Ana Müller"),
        ("Primer apellido,Segundo apellido,Nombre\nMuñoz,Peña,José", "José Muñoz Peña"),
        ("Achternaam,Tussenvoegsel,Roepnaam\nBerg,van den,Jan", "Jan van den Berg"),
        ("Name\nJohn Smith 3rd", "John Smith 3rd"),
        ("Name\nP V Naga Sai Siva Rama Rao", "P V Naga Sai Siva Rama Rao"),
        ("Name\nJÖRG MEIßNER".encode("cp1252"), "JÖRG MEIßNER"),
        ("Name\nJoséMaria McÉwan".encode("cp1252"), "JoséMaria McÉwan"),
    ],
)
def test_names(text, name):
    assert [person["name"] for person in people(text)] == [name]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Bo Li,bo(at)example.edu,7,bli,A", "is not one email address"),
        ("Bo Li,,1.23E+11,bli,A", "has lost digits"),
        ("Bo Li,,7,bli,1.0E+00", "has lost digits"),
        ("Bo Li,,12-Mar,bli,A", "turned into a date"),
        ("Bo Li,,#N/A,bli,A", "a spreadsheet’s error"),
        (",bo@example.edu,7,bli,A", "The name is missing"),
        ("7,,Bo Li,bli,A", "is not a name"),
        ("Li, Bo,bo@example.edu,7,bli,A", "It has 6 cells, and the headings have 5"),
        ("Li, Bo,,7,bli,", "It has 6 cells"),
        ("Bo Li,,00123,bli,A", "“00123” is also on line 2 (Ana Müller)"),
        ("Bo Li,ANA@example.edu,7,bli,A", "also on line 2"),
        (f"Bo Li,,{'7' * 65},bli,A", "longer than 64"),
        ("Roll No.,Name,Username,E-mail,Section", "Other headings start here"),
        ("First,,,,,Last", "Other headings start here"),
    ],
)
def test_a_bad_row_is_named_by_line_and_cause_and_can_be_left_out(row, cause):
    (fault,) = roster_of(f"{PLAIN}\n{row}\n").faults
    assert fault.line == 6
    assert cause in fault.cause
    assert people(f"{PLAIN}\n{row}\n", Choices(leave_out=frozenset({6}))) == expected()


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (date(2026, 3, 12), "turned into a date"),
        (1234567890123456789, "has lost digits"),
        (12.5, "not a whole number"),
        ("=C2+1", "a formula with no result"),
    ],
)
def test_an_id_that_a_workbook_has_spoilt(value, cause):
    (fault,) = roster_of(workbook([*ROWS, ["Bo Li", None, value]])).faults
    assert (fault.line, cause in fault.cause) == (5, True)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (PLAIN.replace("00123", "123").replace("04567", "14567"), "lost leading zeros: line 2."),
        (PLAIN.replace("10089", "123457000000"), "may have been rounded: line 4."),
        (PLAIN.replace("10089", '"10,089"'), "like a number: line 4."),
        ("First name,Surname,ID\n,Müller,1\n", "first and last names is given: line 2."),
        (PLAIN + "Dr. Rao,,Mentor,,\n", "may be no student: line 5."),
        (CANVAS.replace("jpena,B", "jpena,A and B"), "one of its own: line 5."),
        (PLAIN.replace("ü", "Ã¼"), "garbled: line 2."),
        (PLAIN + "Bo Li,,,,A\n", "no ID, username or email: line 5."),
        (PLAIN + "Bo Li,,10090,A\n", "wrong columns: line 5."),
        (PLAIN.replace("Roll No.", "Kennung"), "Not read: column C (“Kennung”)."),
        (PLAIN.replace("E-mail", "Contact"), "Column B holds emails, so it was read as those."),
        (PLAIN.replace("E-mail", "Parent email"), "Not read: column B (“Parent email”)."),
    ],
)
def test_what_may_be_a_misreading_gets_a_notice(text, told):
    assert [notice.endswith(told) for notice in roster_of(text).notices] == [True]


@pytest.mark.parametrize("typed", ["12.0", "１２", '"=""12"""', "'12"])
def test_other_spellings_of_a_number(typed):
    (person,) = people(f"Name,ID,Section\nAna,{typed},{typed}\n")
    assert (person["student_id"], person["section"]) == ("12", "12")


def test_roles_and_statuses():
    roster = roster_of(
        "Name,ID,Role,Status\nAna,1,,\nBo,2,Student,Dropped\nCy,3,Non-editing teacher,\n"
        'Di,4,"Student, TA",\nEd,5,StudentEnrollment,Active\nFay,6,Rigger,\n'
    )
    lines = [
        [one.line for one in found] for found in (roster.people, roster.skipped, roster.faults)
    ]
    assert lines == [[2, 6], [3, 4, 5], [7]]


def test_a_file_with_no_headings_is_read_once_its_columns_are_named():
    text = PLAIN.partition("\n")[2]
    assert "No column is headed" in roster_of(text).faults[0].cause
    fields = [Field.NAME, Field.EMAIL, Field.STUDENT_ID, Field.USERNAME, Field.SECTION]
    assert people(text, Choices(columns=dict(enumerate(fields)))) == expected()


def test_a_correction_moves_a_field_from_the_column_that_had_it():
    assert (
        people(CANVAS, Choices(columns={1: Field.STUDENT_ID}, leave_out={7}))[0]["student_id"]
        == "1021"
    )


@pytest.mark.parametrize("state", ["hidden", "visible"])
def test_of_several_sheets_the_one_visible_list_is_read(state):
    def add(sheet):
        sheet.parent.create_sheet("Notes", 0).append(["Ask the office"])
        old = sheet.parent.create_sheet("Last year", 1)
        old.append(["Name"])
        old.append(["Bo Li"])
        old.sheet_state = state

    data = workbook(ROWS, add)
    if state == "hidden":
        assert people(data) == expected()
    else:
        assert "“Last year”, “Sheet”. Choose a sheet" in roster_of(data).faults[0].cause
    assert [one["name"] for one in people(data, Choices(sheet="Last year"))] == ["Bo Li"]


@pytest.mark.parametrize(
    "foot",
    [
        "Total,2 students",
        "Totale,2",
        "Effectif,2",
        "Boys,1,Girls 1",
        "Prepared by,Dr. Rao",
        ",Class Teacher",
        ",Faculty In-charge,HOD",
        "Signature of Faculty,,Signature of HOD",
        "Date:,21/12/2026,Signature",
        ",Students who are absent must bring a letter",
    ],
)
def test_the_foot_of_a_printed_list_is_nobody(foot):
    text = f"Roll No.,Name,E-mail\n007,Ravi K,\n008,Hod,\n{foot}\n"
    assert [one["name"] for one in people(text)] == ["Ravi K", "Hod"]
    assert [one.line for one in roster_of(text).skipped] == [4]


@pytest.mark.parametrize(
    "heading", ["Univ. Roll No.", "Scholar No.", "Entry Number", "Matr.-Nr.", "Nr albumu", "NIA"]
)
def test_other_headings_of_an_id(heading):
    assert people(f"S.No,{heading},Name\n1,007,Ravi K\n")[0]["student_id"] == "007"


@pytest.mark.parametrize(
    ("rolls", "second", "ids"),
    [
        ("11", "Bo", ["71", "72"]),
        (["", ""], "Bo", ["71", "72"]),
        ("12", "Bo", ["1", "2"]),
        ("11", "Ana", ["1"]),
    ],
)
def test_of_two_ids_the_one_that_tells_students_apart_is_read(rolls, second, ids):
    text = f"PRN,Roll No,Name\n71,{rolls[0]},Ana\n72,{rolls[1]},{second}\n"
    assert [one["student_id"] for one in people(text)] == ids
    assert ("read from column A" in roster_of(text).notices[0]) == ("71" in ids)


def test_a_list_that_goes_on_beside_itself_is_not_half_read():
    text = "Roll No.,Name,Roll No.,Name\n1,Ana,3,Cy\n2,Bo,,\n"
    assert "Column D seems to hold a second list" in roster_of(text).faults[0].cause
    ignoring = Choices(columns={3: Field.IGNORE})
    assert len(people(text, ignoring)) == 2
    assert "second list" in roster_of(text, ignoring).notices[0]
    assert len(people("Name,ID,Name\nAna,1,Ana\n")) == 1


def test_classroom_in_a_language_that_is_not_known():
    text = "Soyadı,Adı,E-posta Adresi,HW\nTarih,,,9/1\nPuan,,,10\nMüller,Ana,ana@example.edu,8\n"
    assert people(text) == expected({"student_id", "username", "section"})[:1]


def test_canvas_with_no_sis_columns_gives_no_student_id():
    text = 'Student,ID,Section,Current Score\n"Müller, Ana",1021,A,\n"Student, Test",1099,A,\n'
    assert people(text) == expected({"student_id", "username", "email"})[:1]


def test_a_spare_separator_after_an_email_shifts_nothing():
    assert len(people("Name,Email\nAna,a@example.edu,\nBo,b@example.edu\nCy,\n")) == 3
