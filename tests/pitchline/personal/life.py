"""A student who has done everything, with words that nobody else has, and a search for them."""

from base64 import b64decode
from collections import defaultdict

from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.utils import timezone

from accounts.links import issue_links
from accounts.tokens import issue_token
from courses.assignments.extensions import grant
from courses.models import Course, Role
from courses.people.mailing import mail_reset
from courses.people.members import account_made_for
from exams.copying.reports import start_search
from exams.entry.entering import PaperAnswers, enter_papers, withdraw
from exams.grading import grade_finished
from exams.models import FilePart
from exams.running.timing import add_time
from exams.sheets.saving import hold
from grading.answering import check
from grading.drawing import drawn_attempt
from grading.models import MarkQuery
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from jobs.models import Job
from tests.exams.copying.conftest import seat
from tests.exams.copying.shafts import OTHERS, OWN, SHAFT, worked
from tests.exams.printing.printed import pages_in, paper_exam, print_exam, run_jobs
from tests.factories import DAY, attempt_of, change, exam, homework, person, sitting_of, stored
from tests.grading.regrades.shaft import RIGHT, set_points, shaft

USERNAME, NAME, EMAIL, ID = "zquill", "Zenobia Quillfeather", "zq@wombat.example", "0077341"
IDENTITY = [USERNAME, "Zenobia", "Quillfeather", EMAIL, ID, "lms-55102"]
TYPED = {
    "first try": "111.101",
    "second try": "111.202",
    "draft": "111.303",
    "earlier text": "a lost narwhal",
    "practice": "111.404",
    "query": "why the okapi",
    "exam": "111.505",
    "late": "111.606",
    "paper": "111.707",
    "withdrawn paper": "111.808",
}
FOR_STAFF = "bitten by a gecko"
IN_A_SHEET = "111.909"


class Life:
    def __init__(self, course, instructor, client_of):
        self.course, self.instructor, self.version = course, instructor, shaft()
        self.user = account_made_for(course, USERNAME, "a long password", name=NAME, email=EMAIL)
        listed = {"student_id": ID, "listed_as": {"id": "lms-55102"}, "time_factor": 1.25}
        course.memberships.create(user=self.user, role=Role.STUDENT, **listed)
        self.classmate = person("cleo", course, name="Cleo Classmate")
        self.staff, self.client = client_of(instructor), client_of(self.user)
        self.token, (self.link,) = issue_token(self.user), issue_links([self.user], instructor)
        self._homework()
        self._online()
        self._on_paper()
        self._copying()
        self._elsewhere()

    def _homework(self):
        self.homework, now = homework(self.course, self.version), timezone.now()
        attempt = attempt_of(self.homework, self.user)
        check(attempt, RIGHT | {"v": TYPED["first try"], "n": "1"})
        check(attempt, {"v": TYPED["second try"]})
        draft = {"text": TYPED["draft"], "typed_at": now, "earlier_texts": [TYPED["earlier text"]]}
        attempt.drafts.update_or_create(step="F", defaults=draft)
        check(attempt_of(self.homework, self.classmate), RIGHT)
        set_points(attempt, self.instructor, "v", 0.5)
        query = MarkQuery.objects.create(problem_set=attempt.problem_set, attempt=attempt, step="v")
        query.messages.create(author=self.user, is_reply=False, text=TYPED["query"])
        query.messages.create(author=self.instructor, is_reply=True, text="See me, Zenobia.")
        grant(self.homework, self.user, now + 9 * DAY, reason=FOR_STAFF, by=self.instructor)
        apply(self.homework.items.get(), Change(void_steps=["n"]), self.instructor, "Unfair", "")
        run_jobs()
        practice = drawn_attempt(self.course, self.user.pk, self.version)
        practice.save()
        check(practice, {"v": TYPED["practice"]})

    def _online(self):
        self.online, now = exam(self.course, self.version, title="Online"), timezone.now()
        for who, text in ((self.user, TYPED["exam"]), (self.classmate, "16")):
            sitting_of(self.online, who, {"v": text})
        add_time(self.online, self.user, 5, by=self.instructor, key="once")
        self.online.sittings.update(submitted_at=now)
        late = {"step": "v", "text": TYPED["late"], "typed_at": now, "arrived_at": now}
        attempt_of(self.online, self.user).late_texts.create(**late)
        grade_finished(self.online)
        change(self.online, marks_released_at=now)

    def _on_paper(self):
        """She and a classmate wrote each other's papers, and hers was first entered wrongly."""
        self.on_paper = sat = paper_exam(self.course, self.version, title="Paper")
        print_exam(sat, spares=1)
        hers, theirs, spare = (
            sat.papers.get(printed_for=who) for who in (self.user, self.classmate, None)
        )
        mistaken = PaperAnswers(spare.code, {"1.v": TYPED["withdrawn paper"]}, USERNAME)
        enter_papers(sat, [mistaken], self.instructor)
        withdraw(spare, self.instructor, 1)
        sent = [
            PaperAnswers(theirs.code, {"1.v": TYPED["paper"]}, USERNAME),
            PaperAnswers(hers.code, {"1.v": "16"}, "cleo"),
        ]
        enter_papers(sat, sent, self.instructor)
        rows = f"Code,Q1.1\n{theirs.code},{IN_A_SHEET}\n".encode()
        hold(sat, self.instructor, SimpleUploadedFile("answers.csv", rows))
        saved = {"uploaded_by": self.instructor, "name": f"{USERNAME}_resit.csv", "saved": {}}
        sat.answer_sheets.create(**saved)
        now = timezone.now()
        change(sat, opens_at=now - 2 * DAY, due_at=now - DAY, marks_released_at=now)

    def _copying(self):
        version, self.copied = stored(SHAFT), []
        for source, copier in ((self.user, self.classmate), (self.classmate, self.user)):
            self.copied.append(sat := homework(self.course, version, title="Copied"))
            seat(sat, source, OTHERS, worked(OTHERS))
            seat(sat, copier, OWN, worked(OTHERS))
            start_search(sat)
        run_jobs()

    def _elsewhere(self):
        other = Course.objects.create(title="Next year")
        other.memberships.create(user=self.instructor, role=Role.INSTRUCTOR)
        other.invitations.create(role=Role.STUDENT, email=EMAIL.upper(), expires_at=timezone.now())
        rows = f"Name,Email,Student ID\n{NAME},{EMAIL},{ID}\n".encode()
        sent = {"file": SimpleUploadedFile("class.csv", rows)}
        assert self.staff.post(f"/courses/{other.pk}/roster/", sent).status_code == 302
        mail_reset(EMAIL.title(), "127.0.0.1")
        Job.objects.create(status="failed", error=f"The mail server refused {EMAIL}, a@b.example.")


def places_of(words):
    """The columns that hold each word, with sessions decoded and PDFs read."""
    texts = defaultdict(str)
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"SELECT * FROM {connection.ops.quote_name(table)}")
            columns = [f"{table}.{column[0]}" for column in cursor.description]
            for row in cursor.fetchall():
                for column, value in zip(columns, row, strict=True):
                    texts[column] += f" {bytes(value) if type(value) is memoryview else value}"
    for held in (session.get_decoded() for session in Session.objects.all()):
        texts["sessions"] += f" {held} {b64decode(held.get('roster', {}).get('data', ''))}"
    files = defaultdict(bytes)
    for part in FilePart.objects.all():
        files[part.file_id] += bytes(part.content)
    texts["PDFs"] = " ".join(page for content in files.values() for page in pages_in(content))
    found = {word: {it for it in texts if word.lower() in texts[it].lower()} for word in words}
    return {word: places for word, places in found.items() if places}
