import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.models import Kind
from exams.papers import ensure_papers
from jobs.models import Job
from jobs.running import run_job
from tests.factories import exam
from tests.people import listed

HEAD = "Code,Q1.1,Q1.2,Q1.3,Q1.4,Q1.5,Q1.6"
RIGHT = "6.79,8,160,3.35,5970,2170"


class Desk:
    """The API of one exam's sheets. `{ana}` in a file's text stands for her paper's code."""

    def __init__(self, client, on_paper):
        self.client, self.exam = client, on_paper
        self.url = f"/api/v1/exams/{on_paper.pk}/sheets/"
        self.codes = {
            paper.printed_for.username if paper.printed_for else "spare": paper.code
            for paper in ensure_papers(on_paper, 1)
        }

    def file(self, content):
        data = content.format(**self.codes).encode() if isinstance(content, str) else content
        return SimpleUploadedFile("answers.csv", data)

    def template(self, file_type):
        return self.client.get(f"{self.url}template/{file_type}/").content

    def upload(self, content):
        reply = self.client.post(self.url, {"file": self.file(content)})
        assert reply.status_code == 201, reply.json()
        return reply.json()

    def read(self, sheet):
        return self.client.get(f"{self.url}{sheet['id']}/").json()

    def choose(self, sheet, **choices):
        return self.client.patch(f"{self.url}{sheet['id']}/", choices, "application/json").json()

    def confirm(self, sheet):
        sent = {"digest": sheet["preview"]["digest"]}
        return self.client.post(f"{self.url}{sheet['id']}/job/", sent, "application/json")

    def work(self):
        for job in Job.objects.filter(kind="save-answer-sheet"):
            run_job(job.pk)

    def save(self, sheet):
        reply = self.confirm(sheet)
        assert reply.status_code == 202, reply.json()
        self.work()
        return self.read(sheet)["saved"]

    def enter(self, content):
        return self.save(self.upload(content))

    def faults(self, content):
        rows = self.upload(content)["preview"]["rows"]
        return [(row["line"], it["column"], it["code"]) for row in rows for it in row["faults"]]

    def points(self):
        entered = self.exam.problem_sets.filter(student__in=self.exam.papers.values("written_by"))
        return {one.student.username: one.points for one in entered}


@pytest.fixture
def desk_for(course, instructor, client_of):
    for username, name, number in (("ana", "Ana Müller", "0041"), ("ben", "Ben Okafor", "0042")):
        listed(course, username, name=name)
        course.memberships.filter(user__username=username).update(student_id=number)

    def made(*versions, **fields):
        return Desk(client_of(instructor), exam(course, *versions, kind=Kind.PAPER_EXAM, **fields))

    return made


@pytest.fixture
def desk(desk_for, winch):
    return desk_for(winch)
