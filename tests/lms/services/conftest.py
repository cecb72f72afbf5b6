from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from jobs import running
from jobs.models import Job
from lms.services import calling
from lms.services.starting import start_reading, start_sending
from tests.factories import attempt_of, homework, person
from tests.grading.regrades.shaft import shaft
from tests.lms.factories import linked
from tests.lms.services.campus import MANAGE, SCORE, Campus


class Worker:
    def __init__(self):
        self.ahead = timedelta(0)

    def sweep(self):
        """Once, with the jobs that it starts. Returns how many were for a platform."""
        while connection.run_on_commit:  # A test's transaction never commits.
            connection.run_on_commit.pop(0)[1]()
        start_sending()
        start_reading()
        queued = list(Job.objects.filter(status="queued").order_by("pk"))
        for job in queued:
            running.run_job(job.pk)
        assert not Job.objects.filter(status="running")
        return sum(job.kind in ("send-scores", "read-roster") for job in queued)

    def settle(self, **later):
        self.ahead += timedelta(**later)
        # Another kind of job, such as a regrade, may leave word for the next sweep.
        assert any(not (self.sweep() or connection.run_on_commit) for _ in range(30))


@pytest.fixture
def worker(db, monkeypatch):
    one, now = Worker(), timezone.now
    monkeypatch.setattr(timezone, "now", lambda: now() + one.ahead)
    monkeypatch.setattr(running, "_send", lambda job_id: True)
    monkeypatch.setattr(calling, "_tokens", {})
    return one


@pytest.fixture
def campus(db, lms):
    return Campus(lms)


@pytest.fixture
def link(course, registration, campus):
    items = f"{campus.lms.url}/items?type_id=7"
    return linked(course, registration, line_items_url=items, scopes=[MANAGE, SCORE])


@pytest.fixture
def placed(link, campus):
    """Links an assignment, as its first launch does."""

    def place(assignment, *, with_item=True):
        item = campus.add_item() if with_item else {"id": ""}
        link.assignment_links.create(
            assignment=assignment,
            resource_link_id=f"link-{link.assignment_links.count()}",
            line_item_url=item["id"],
        )
        return item

    return place


@pytest.fixture
def assignment(course):
    """Three steps of a point each."""
    return homework(course, shaft())


@pytest.fixture
def learner(link):
    """A student from the platform, and their first problem."""

    def enrolled(name, assignment):
        user = person(name, link.course)
        user.identities.create(issuer=link.platform.issuer, subject=name)
        return attempt_of(assignment, user)

    return enrolled
