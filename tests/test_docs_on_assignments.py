"""The examples in the chapter on assignments run."""

import json
import re

import pytest

from courses.assignments.saving import Part
from grading import answering
from problems.catalogue import offered_versions
from tests.factories import attempt_of, homework, person, stored_problem
from tests.grading.test_penalties import turn_late
from tests.test_docs import page

TEXT = page("assignments.md")


def test_the_sample_penalties_give_the_points_stated(course):
    rows = re.findall(r"^\|([a-z, ]+)\|([a-z, ]+)\| (\d+) \|", TEXT, re.MULTILINE)
    assert len(rows) == 6
    part = Part([stored_problem({"y": "2 * x"}, {"x": 50})], points=10)
    for number, (on_time, late, points) in enumerate(rows):
        assignment = homework(course, part, try_penalty_percent=20)
        attempt, wrong = attempt_of(assignment, person(f"s{number}", course)), iter("1234")
        for word in re.findall(r"\w+", f"{on_time} due {late}"):
            if word == "due":
                turn_late(assignment, 50)
            else:
                answering.check(attempt, {"y": "100" if word == "right" else next(wrong)})
        assert assignment.problem_sets.get().points == pytest.approx(int(points))


def test_the_sample_draft_is_worth_what_is_stated(course, instructor, client_of):
    sent = json.loads(re.search(r"```json\n(.*?)```", TEXT, re.DOTALL)[1])
    ids = offered_versions().values_list("pk", flat=True)[:5]
    for part in sent["problems"]:
        part["versions"] = [ids[number] for number in part["versions"]]
    url = f"/api/v1/courses/{course.pk}/assignments/"
    saved = client_of(instructor).post(url, sent, "application/json").json()
    assert f"This draft is worth {saved['out_of']:g} points" in TEXT
    assert (saved["state"], saved["due_at"]) == ("draft", "2040-01-17T18:29:00Z")
