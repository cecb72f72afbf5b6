"""One class, as spreadsheets and the five platforms save it."""

import io
import zipfile

from openpyxl import Workbook

from courses.rosters.importing import import_roster
from courses.rosters.planning import Answers
from courses.rosters.reading import read_roster

CLASS = [
    ["Ana Müller", "ana@example.edu", "00123", "amuller", "A"],
    ["José de la Peña", "jpena@example.edu", "04567", "jpena", "B"],
    ["Siân O’Neil", "sian@example.edu", "10089", "soneil", "A"],
]
KEYS = ["name", "email", "student_id", "username", "section"]
ROWS = [["Name", "E-mail", "Roll No.", "Username", "Section"], *CLASS]
PLAIN = "".join(",".join(row) + "\n" for row in ROWS)

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (4711),Current Score,Final Score
,,,,,Manual Posting,,
    Points Possible,,,,,10.00,(read only),(read only)
"Müller, Ana",1021,00123,amuller,A,8.50,85.00,85.00
"de la Peña, José",1022,04567,jpena,B,EX,,
"O’Neil, Siân",1023,10089,soneil,A,N/A,,
"Student, Test",1099,,5f1c0a9e7b3d2c4a6e8f0b1d3c5a7e9f1b2d4c6e,A and B,,,
"""
MOODLE = """\
"First name",Surname,"ID number",Institution,Department,"Email address","Course total (Real)"
Ana,Müller,00123,,,ana@example.edu,8.50
José,"de la Peña",04567,,,jpena@example.edu,-
Siân,O’Neil,10089,,,sian@example.edu,-
"""
BLACKBOARD = """\
"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\t"HW [Total Pts: 10 Score] |66"
"Müller"\t"Ana"\t"amuller"\t"00123"\t"Yes"\t"8.50"
"de la Peña"\t"José"\t"jpena"\t"04567"\t"Yes"\t"Needs Grading"
"Rao_PreviewUser"\t"Meera"\t"mrao_previewuser"\t""\t"Yes"\t""
"O’Neil"\t"Siân"\t"soneil"\t"10089"\t"Yes"\t""
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Last Name,First Name,Email,Role,End-of-Line Indicator
#00123,#amuller,Müller,Ana,ana@example.edu,Learner,#
#90001,#mrao,Rao,Meera,mrao@example.edu,Instructor,#
#04567,#jpena,de la Peña,José,jpena@example.edu,Student,#
#10089,#soneil,O’Neil,Siân,sian@example.edu,Student,#
"""
CLASSROOM = """\
Nachname,Vorname,E-Mail-Adresse,HW 1
Datum,,,1. Sep
Punkte,,,10
Müller,Ana,ana@example.edu,8.5
de la Peña,José,jpena@example.edu,
O’Neil,Siân,sian@example.edu,
"""
PLATFORMS = {
    "canvas": (CANVAS.encode("utf-8-sig"), {"email"}),
    "moodle": (MOODLE.encode(), {"username", "section"}),
    "blackboard": (BLACKBOARD.replace("\n", "\r\n").encode("utf-16"), {"email", "section"}),
    "brightspace": (BRIGHTSPACE.encode(), {"section"}),
    "classroom": (CLASSROOM.encode(), {"student_id", "username", "section"}),
}
"""Each file, and what it lacks."""


def expected(lacking=()):
    return [
        {key: None if key in lacking else text for key, text in zip(KEYS, row, strict=True)}
        for row in CLASS
    ]


def workbook(rows, adjust=lambda sheet: None):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    adjust(book.active)
    book.save(file)
    return file.getvalue()


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return file.getvalue()


def edited(data, old, new, part="xl/worksheets/sheet1.xml"):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old.encode() in parts[part]
    return zipped(parts | {part: parts[part].replace(old.encode(), new.encode())})


def roster_of(data, choices=None):
    return read_roster(data.encode() if isinstance(data, str) else data, "class.csv", choices)


def load(course, data, doubtful="", exceptions=()):
    by = [member.user for member in course.memberships.filter(role="instructor")]
    return import_roster(course, roster_of(data), by, Answers(doubtful, frozenset(exceptions)))
