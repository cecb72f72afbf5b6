"""Markup, a template, a formula, a mail header and Typst, in all that people type but problems.

Problems' own text is in tests/problems/test_text_stays_text.py.
"""

import csv
import re
from html.parser import HTMLParser
from io import BytesIO, StringIO
from itertools import product
from urllib.parse import urljoin

from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from openpyxl import load_workbook

from accounts.models import User
from accounts.tokens import issue_token
from authoring.banks.zips.staging import start_import
from courses import tasks  # noqa: F401
from courses.models import Kind, Role
from courses.people import mailing
from courses.people.invitations import invite
from courses.people.join_codes import add_join_code
from courses.people.members import account_made_for
from exams.running.timing import add_time
from exams.sheets.saving import hold
from grading.answering import check
from grading.exports.layouts import LAYOUTS
from tests.authoring.banks.authors import zipped
from tests.exams.printing.printed import paper_exam, plain, print_exam, run_jobs, text_of
from tests.exams.secrecy.hall import Hall
from tests.exams.secrecy.walking import STUDENTS_ROUTES, undone
from tests.factories import attempt_of, change, homework, own_table, person
from tests.pitchline.test_routes import AREA_OF, ROUTES
from tests.problems.test_text_stays_text import TAG, Planted

STORED = [
    *("accounts.User.name", "courses.Course.title", "courses.Section.name"),
    *("courses.Membership.student_id", "courses.Assignment.title", "courses.Extension.reason"),
    *("courses.Assignment.access_code", "problems.Bank.title", "problems.ProblemVersion.note"),
    *("problems.ProblemVersion.published_by", "authoring.BankImport.name", "grading.Draft.text"),
    *("exams.AnswerSheet.name", "exams.LateText.text"),
    *("grading.Override.reason", "grading.QueryMessage.text", "grading.Regrade.reason"),
    "accounts.ApiToken.name",
]
PLACES = [*STORED, "answer", "essay", "cell", "table", "form", "zipped", "litter"]


def planted(place):
    """It fits the shortest field, and its number tells where it was put."""
    return f"={PLACES.index(place)}+{TAG}{{{{7}}}}#x]\r\nBcc:x"


def upload():
    text = '"{}"'.format(planted("form").replace('"', '""'))
    content = f"Name,Email,Code,Q1.1,{text}\n{text},a@example.edu,{text},{text},{text}\n"
    return SimpleUploadedFile(f"{TAG}.csv", content.encode())


def busy_course(course):
    """A graded exam, marked homework and a paper exam, and something of every other kind."""
    hall = Hall(course, Kind.ONLINE_EXAM)
    staff, student, now = hall.instructor, hall.student, timezone.now()
    add_time(hall.exam, student, 5, by=staff, key="a")
    hall.exam.sittings.all().delete()
    hall.make_wrong()
    for event in ("sit", "submit", "close", "grade", "release", "solutions"):
        getattr(hall, event)()
    hall.attempt.late_texts.create(step="z", typed_at=now, arrived_at=now)
    work = attempt_of(homework(course, hall.version), student)
    check(work, {"y": planted("answer"), "why": planted("essay")})
    waiting = account_made_for(course, "@waiting", None, email="=1+1@example.edu")
    course.memberships.create(user=waiting, role=Role.STUDENT)
    course.memberships.update(section=course.sections.create(name="A"))
    cell = planted("cell").split("\r")[0].replace('"', '""')[1:]
    own_table(course, f'Size,Pitch\n"{cell}",1\n', title=planted("table"), notes=planted("table"))
    add_join_code(course)
    files = {f"{planted('zipped')}.yaml": "id: [", f"{planted('litter')}.txt": ""}
    start_import(staff, SimpleUploadedFile("a.zip", zipped(files)), None)
    run_jobs()
    issue_token(staff)
    hall.paper = paper_exam(course, hall.version)
    User.objects.filter(pk=staff.pk).update(is_superuser=True)
    for place in STORED:
        model, field = place.rsplit(".", 1)
        rows = apps.get_model(model).objects.all()
        if field == "student_id":
            rows = rows.filter(user=student)
        rows.update(**{field: planted(place)})
    hall.paper.refresh_from_db()
    hall.printing = print_exam(hall.paper)
    sheet = hold(hall.paper, staff, upload())
    hall.paper.answer_sheets.filter(pk=sheet.pk).update(name=planted("exams.AnswerSheet.name"))
    return hall


def addresses(hall, names):
    def ids(model, **narrowed):
        return list(apps.get_model(model).objects.filter(**narrowed).values_list("pk", flat=True))

    known = {
        "course_id": [hall.course.pk],
        "assignment_id": ids("courses.Assignment"),
        "attempt_id": ids("grading.Attempt", student=hall.student),
        "membership_id": ids("courses.Membership", user=hall.student),
        **dict.fromkeys(("student_id", "user_id"), (hall.student.pk,)),
        "section_id": ids("courses.Section"),
        "table_id": ids("courses.CourseTable"),
        "version_id": [hall.version.pk],
        "problem_id": [hall.version.problem_id],
        "bank_id": [hall.version.problem.bank_id],
        "import_id": ids("authoring.BankImport"),
        "regrade_id": ids("grading.Regrade"),
        "sheet_id": ids("exams.AnswerSheet"),
        "step": ["z", "why"],
        "what": ["marks"],
        "file_type": ["csv", "xlsx"],
        "code": [hall.course.join_codes.get().code, hall.paper.papers.all()[0].code],
    }
    for name in names:
        if not name.startswith("api-") and "GET" in AREA_OF[name].WHO_MAY[name]:
            for values in product(*(known.get(argument, [1]) for argument in ROUTES[name])):
                yield reverse(name, args=values)
    yield f"{reverse('data-book', args=[hall.course.pk])}?table={hall.course.tables.get().key}"
    yield from (f"/courses/{hall.course.pk}/export/?layout={it}&download=1" for it in LAYOUTS)
    yield from (f"/api/v1/courses/{hall.course.pk}/export/file/?layout={it}" for it in LAYOUTS)


class Forms(HTMLParser):
    """Each form of a page, with every box that takes text filled in."""

    def __init__(self, html):
        super().__init__()
        self.forms, self.values = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        held = dict(attrs)
        self.values += held.get("value") or ""
        if tag == "form":
            self.forms.append((held.get("method", "get"), held.get("action") or "", {}))
        elif tag in ("input", "textarea") and "name" in held and self.forms:
            kind, sent = held.get("type", "text"), self.forms[-1][2]
            if kind in ("text", "search", "email", "file"):
                sent[held["name"]] = upload() if kind == "file" else planted("form")
            elif kind != "checkbox":
                sent.setdefault(held["name"], held.get("value") or "")


def replies_to(client, urls):
    """Each page, and the reply to each of its forms."""
    tried = set()
    for url in urls:
        yield url, (page := client.get(url, follow=True))
        for method, action, sent in Forms(page.text).forms if is_page(page) else ():
            target = urljoin(page.request["PATH_INFO"], action).partition("#")[0]
            kind = (re.sub(r"\d+", "", target), *sent)
            is_filled = any(
                it == planted("form") or not isinstance(it, str) for it in sent.values()
            )
            if is_filled and kind not in tried:
                tried.add(kind)
                with undone():
                    reply = getattr(client, method)(target, sent, follow=True)
                yield f"{method} {target}", reply


def is_page(reply):
    return reply["Content-Type"].startswith("text/html")


def cells_in(reply):
    """As a spreadsheet program would take them: whether each is a formula, and its text."""
    if "csv" in reply["Content-Type"]:
        for delimiter in ",;":
            for row in csv.reader(StringIO(reply.content.decode("utf-8-sig")), delimiter=delimiter):
                yield from ((cell.strip().startswith(tuple("=+-@")), cell) for cell in row)
    elif "spreadsheet" in reply["Content-Type"]:
        for row in load_workbook(BytesIO(reply.content)).active.iter_rows():
            yield from ((cell.data_type == "f", str(cell.value)) for cell in row)


def is_whole_in(text, place):
    return planted(place).split("\r")[0][1:] in text


def test_it_stays_text_in_pages_sheets_and_papers(course, client_of):
    hall = busy_course(course)
    urls, staff, shown, sheets = list(addresses(hall, ROUTES)), client_of(hall.instructor), "", []
    codes = f"/courses/{course.pk}/ways-in/sheet/"
    replies = [
        *replies_to(staff, urls),
        *replies_to(client_of(hall.student), addresses(hall, STUDENTS_ROUTES)),
        *replies_to(Client(), [url for url in urls if re.match("/(join|sign-in|password)/", url)]),
        *((codes, staff.post(codes, sent)) for sent in ({}, {"csv": 1})),
    ]
    faults = []
    for url, reply in replies:
        faults += [(url, it) for it in re.findall(r"[<\r\n]", reply.get("Content-Disposition", ""))]
        if is_page(reply):
            page = Planted(reply.text)
            faults += [(url, it) for it in page.found]
            shown += page.text + Forms(reply.text).values
        elif cells := list(cells_in(reply)):
            faults += [(url, text) for is_formula, text in cells if is_formula]
            sheets.append(" ".join(text for _, text in cells))
    faults += [("never shown", place) for place in PLACES if not is_whole_in(shown, place)]
    faults += [("not planted", sheet) for sheet in sheets if "kbd onclick=x" not in sheet]
    for holds in ("papers", "key"):
        printed = text_of(hall.printing, holds)
        faults += [
            ("not printed", holds, it)
            for it in STORED[:5]
            if plain(planted(it).split("\r")[0]) not in printed
        ]
    assert faults == [], "\n".join(map(str, faults))
    assert len(sheets) >= len(LAYOUTS) + 3  # With two answer templates, and the sign-in codes.


def test_and_in_mail(course, instructor, settings, mailoutbox):
    settings.SENDS_MAIL, settings.SITE_URL = True, "https://pitchline.example"
    change(course, title=planted("courses.Course.title"))
    change(instructor, name=planted("accounts.User.name"))
    course.memberships.create(user=person("@new", email="=1+1@example.edu"), role=Role.STUDENT)
    invite(instructor.memberships.get(), Role.STUDENT, ["new@example.edu"], by_mail=True)
    mailing.mail_ways_in(course)
    run_jobs()
    assert [letter.recipients() for letter in mailoutbox] == [
        ["new@example.edu"],
        ["=1+1@example.edu"],
    ]
    for letter in (one.message() for one in mailoutbox):
        assert (letter["Bcc"], letter.get_content_type()) == (None, "text/plain")
        assert is_whole_in(str(letter["Subject"]), "courses.Course.title")


def test_and_in_the_mail_that_resets_a_password(db, settings, mailoutbox):
    settings.SENDS_MAIL, settings.SITE_URL = True, "https://pitchline.example"
    change(person("asha", email="=1+1@example.edu"), username=planted("form"), name=planted("form"))
    mailing.mail_reset("=1+1@example.edu", "127.0.0.1")
    run_jobs()
    [sent] = mailoutbox
    assert sent.recipients() == ["=1+1@example.edu"]
    assert (sent.message()["Bcc"], sent.message().get_content_type()) == (None, "text/plain")
    assert is_whole_in(sent.body, "form")
