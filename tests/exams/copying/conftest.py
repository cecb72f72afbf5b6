from types import SimpleNamespace

import pytest
from django.utils import timezone

from courses.models import Kind
from grading.problem_sets import problem_set_for
from grading.scripts import hand_in
from jobs.models import Job
from jobs.running import run_job
from tests.exams.copying.shafts import OTHERS, OWN, SHAFT, worked
from tests.factories import exam, homework, person, sitting_of, stored


def seat(assignment, student, givens, answers=None):
    """With the same givens and answers in each problem."""
    attempts = problem_set_for(assignment, student).attempts.all()
    attempts.update(givens=givens)
    if answers is not None:
        if assignment.is_exam:
            now = timezone.now()
            sitting_of(assignment, student, submitted_at=now, graded_at=now)
        hand_in({attempt.pk: answers for attempt in attempts})
    return attempts[0]


@pytest.fixture
def problems():
    return 1


@pytest.fixture
def kind():
    return Kind.ONLINE_EXAM


@pytest.fixture
def hall(course, instructor, client_of, kind, problems):
    """Cleo has copied Sam's answers."""
    versions = [stored(SHAFT.replace("/shaft", f"/shaft-{count}")) for count in range(problems)]
    sat = (homework if kind == Kind.HOMEWORK else exam)(course, *versions, kind=kind)
    cleo, sam = person("cleo", course, name="Cleo <i>"), person("sam", course, name="Sam Source")
    seat(sat, sam, OTHERS, worked(OTHERS) | {"T": "1.433 kN m"})
    client, api = client_of(instructor), f"/api/v1/assignments/{sat.pk}/copying/"

    def search():
        assert client.post(api).status_code == 202
        run_job(Job.objects.latest("pk").pk)
        return client.get(f"{api}cases/").json()["results"]

    return SimpleNamespace(
        exam=sat,
        cleo=cleo,
        sam=sam,
        copy=seat(sat, cleo, OWN, worked(OTHERS)),
        client=client,
        api=api,
        url=f"/assignments/{sat.pk}/copying/",
        search=search,
    )
