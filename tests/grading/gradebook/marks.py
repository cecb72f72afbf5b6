"""The addresses of one mark, and what can be done to it."""

from grading.models import ProblemSet


class Mark:
    def __init__(self, override_page, query_page):
        self.override_page, self.query_page = override_page, query_page

    def read(self, client):
        return client.get(f"/api/v1{self.override_page}").json()

    def set(self, client, points, reason="Method shown on paper.", **extra):
        sent = {"points": points, "reason": reason, **extra}
        if "replaces" not in sent:
            sent["replaces"] = self.read(client)["version"]
        return client.post(f"/api/v1{self.override_page}", sent, "application/json")

    def thread(self, client):
        return client.get(f"/api/v1{self.query_page}")

    def say(self, client, text, **extra):
        sent = {"text": text, **extra}
        return client.post(f"/api/v1{self.query_page}", sent, "application/json")


def step_of(attempt, name):
    return Mark(*(f"/attempts/{attempt.pk}/{what}/{name}/" for what in ("overrides", "queries")))


def record_page(assignment, student):
    return f"/assignments/{assignment.pk}/students/{student.pk}/"


def score_of(assignment, student):
    return Mark(*(record_page(assignment, student) + what for what in ("override/", "query/")))


def stored_score(assignment, student):
    return ProblemSet.objects.get(assignment=assignment, student=student).points


def listed(client, course, what, **narrowed):
    return client.get(f"/api/v1/courses/{course.pk}/{what}/", narrowed).json()["results"]
