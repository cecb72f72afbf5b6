from datetime import timedelta

from django.utils import timezone

from accounts.models import User
from courses.assignments.saving import save_draft
from courses.book.uploads import described, save_table
from courses.models import Assignment, CourseTable, Kind, Role
from grading.problem_sets import problem_set_for, publish
from problems.catalogue import add_version, offered_versions
from problems.models import Bank
from solver.tables.spreadsheet import read_spreadsheet
from tests.samples import problem_text

DAY, MINUTE = timedelta(days=1), timedelta(minutes=1)


def person(username, course=None, role=Role.STUDENT, **fields):
    user = User.objects.create_user(username, **fields)
    if course:
        course.memberships.create(user=user, role=role)
    return user


def bundled(key):
    return offered_versions().get(problem__key=key)


def stored(source):
    return add_version(Bank.objects.get(key=Bank.BUNDLED), source)


def stored_problem(steps, given=None, **keys):
    return stored(problem_text(steps, given, **keys))


def homework(course, *versions, published=True, **fields):
    now = timezone.now()
    fields = {"title": "Homework", "opens_at": now - 3 * DAY, "due_at": now + 3 * DAY} | fields
    assignment = Assignment(course=course, **fields)
    save_draft(assignment, versions)
    if published:
        publish(assignment)
        assignment.refresh_from_db()
    return assignment


def exam(course, *versions, kind=Kind.ONLINE_EXAM, **fields):
    """An hour long, in a window that opened ten minutes ago and has three hours left."""
    now = timezone.now()
    window = {"opens_at": now - 10 * MINUTE, "due_at": now + 180 * MINUTE}
    fields = {"title": "Exam", "duration_minutes": 60, **window} | fields
    return homework(course, *versions, kind=kind, **fields)


def sitting_of(exam, student, answers=None, **fields):
    """Started now. `answers` are saved in the first problem."""
    attempt, now = attempt_of(exam, student), timezone.now()
    for step, text in (answers or {}).items():
        attempt.drafts.create(step=step, text=text, typed_at=now, saved_at=now)
    fields = {"started_at": now, "ends_at": now + exam.duration_minutes * MINUTE} | fields
    return exam.sittings.create(student=student, **fields)


def own_table(course, csv="Size,Pitch (mm)\nXK9,12.70\n", **said):
    spec = described(read_spreadsheet(csv.encode(), "Works chains.csv").spec, **said)
    return save_table(CourseTable(course=course), spec)


def attempt_of(assignment, student):
    return problem_set_for(assignment, student).attempts.earliest("item__position")


def change(row, **fields):
    type(row).objects.filter(pk=row.pk).update(**fields)
    row.refresh_from_db()


def pass_due_date(assignment):
    change(assignment, due_at=timezone.now() - timedelta(seconds=1))


class Api:
    """The API, as one signed-in client sees one attempt."""

    def __init__(self, client, attempt):
        self.client, self.url = client, f"/api/v1/attempts/{attempt.pk}/"

    def read(self):
        return self.client.get(self.url).json()

    def steps(self):
        return {step["name"]: step for step in self.read()["steps"]}

    def verdicts(self):
        return {name: step["verdict"] for name, step in self.steps().items()}

    def check(self, answers, **extra):
        sent = {"answers": answers, **extra}
        return self.client.post(self.url + "submissions/", sent, "application/json")

    def type(self, step, text, **extra):
        sent = {"text": text, **extra}
        return self.client.put(f"{self.url}drafts/{step}/", sent, "application/json")

    def mark(self, step, answer, criteria_met, **extra):
        sent = {"answer": answer, "criteria_met": criteria_met, **extra}
        return self.client.put(f"{self.url}marks/{step}/", sent, "application/json")

    def open_solution(self, **sent):
        return self.client.post(self.url + "solution/", sent, "application/json")


def refusal(reply):
    return reply.status_code, reply.json()["error"]["code"]
