"""Score spread, difficulty and discrimination, and whose work counts."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.assignments.saving import Part
from courses.models import Course, Role
from grading.answering import check
from grading.insights.measures import discrimination_of, spread_of
from grading.practice import start_practice
from grading.retries import start_retry
from tests.factories import change, homework, refusal, stored_problem
from tests.grading.insights.classes import (
    WINCH_KILO,
    earning,
    four_sums,
    pearson,
    sit,
    sit_sums,
)
from tests.samples import WINCH_ANSWERS
from tests.test_docs import page


def bands(spread):
    return [band["students"] for band in spread["bands"]]


def test_the_manuals_class_has_the_figures_that_it_states(course, report):
    text = page("insights.md")
    rows = re.findall(r"^\| Problem \d \|(.+)\| ([\d.]+) \| ([-\d.]+) \|$", text, re.MULTILINE)
    points = [[int(cell) for cell in row.split("|")] for row, _, _ in rows]
    assignment = homework(course, four_sums("a"), four_sums("b"), four_sums("c"))
    students = list(zip(*points, strict=True))
    for earned in students:
        sit_sums(assignment, *earned)
    problems = report(assignment)["problems"]
    for problem, own, (_, difficulty, discrimination) in zip(problems, points, rows, strict=True):
        r = pearson([(x, sum(earned) - x) for x, earned in zip(own, students, strict=True)])
        assert problem["difficulty"] == pytest.approx(sum(own) / 40)
        assert problem["discrimination"]["value"] == pytest.approx(r)
        assert (f"{sum(own) / 40:.2f}", f"{r:.2f}") == (difficulty, discrimination)


def test_a_pools_problem_is_judged_by_those_who_drew_it_and_started(course, report):
    pool = Part([four_sums("b"), four_sums("c")], draw=1, points=6)
    assignment = homework(course, Part([four_sums("a")], points=2), pool, four_sums("d"))
    drawn = {2: [], 3: []}
    while min(map(len, drawn.values())) < 10:
        n = sum(map(len, drawn.values()))
        a, pooled, d = n % 5, min(n % 5 + n % 2, 4), None if n % 4 == 0 else n % 3
        position = sit_sums(assignment, a, pooled, d)[1].item.position
        drawn[position].append((pooled * 1.5, a * 0.5 + (d or 0)))
    sit_sums(assignment, 4, None, 4)
    for position, pairs in drawn.items():
        problem = report(assignment)["problems"][position - 1]
        assert problem["started"] == len(pairs)
        assert problem["difficulty"] == pytest.approx(sum(x for x, _ in pairs) / 6 / len(pairs))
        assert problem["discrimination"]["value"] == pytest.approx(pearson(pairs))


@pytest.mark.parametrize("tried", [(2, 1), (1, 2), (2, 2), (0, 2, 0), (2, None)])
def test_of_several_attempts_the_best_counts_once(course, report, overview, tried):
    version = stored_problem({"a": "x + 1", "b": "x + 2"}, {"x": {"range": [100, 900], "by": 1}})
    assignment = homework(course, version, retries=2)
    sit(assignment, {"a": "7"})
    attempt = sit(assignment)
    for number, points in enumerate(tried):
        attempt = start_retry(attempt) if number else attempt
        if points is not None:
            x = attempt.givens["x"]
            check(attempt, {"a": str(x + 1) if points else "7", "b": str((x + 2) * (points == 2))})
    problem = report(assignment)["problems"][0]
    assert (problem["difficulty"], bands(problem["spread"])) == (0.5, [1, 0, 0, 0, 0, 1])
    assert overview()["chapters"][0]["mean"] == 0.5


def test_a_problem_that_awaits_marking_is_left_out_of_the_rest(course, report):
    steps = {"s0": "10", "why": {"rubric": ["Says why"], "answer": "Because."}}
    assignment = homework(course, four_sums("a"), four_sums("b"), stored_problem(steps))
    pairs = [(n % 5, n * n % 5 // 2 + n % 5 // 2) for n in range(10)]
    for n, pair in enumerate(pairs):
        check(sit_sums(assignment, *pair, None)[2], {"s0": "10" if n % 3 else "7", "why": "So."})
    reply = report(assignment)
    assert reply["problems"][0]["discrimination"]["value"] == pytest.approx(pearson(pairs))
    assert (reply["started"], reply["awaiting_marking"], reply["spread"]["mean"]) == (10, 10, None)


@pytest.mark.parametrize(
    ("scores", "rests", "told"),
    [
        ([], [], "at least 10"),
        ([0, 1, 1] * 3, [0, 1, 0] * 3, "at least 10"),
        ([0.3, 0.1 + 0.2] * 5, [0, 1] * 5, "same score on this"),
        ([0, 1] * 5, [0.5] * 10, "same score on the other"),
        ([0, 1] * 5, [None] * 10, "no other"),
    ],
)
def test_a_discrimination_that_cannot_be_known_says_why(scores, rests, told):
    found = discrimination_of(scores, rests)
    assert found.value is None
    assert told in found.reading


def test_a_problem_that_the_strong_get_wrong_is_flagged():
    found = discrimination_of([0, 1] * 5, [0.9, 0.2] * 5)
    assert found.value == pytest.approx(-1)
    assert "Check its wording and its key" in found.reading
    assert "only a rough guide" in found.reading
    assert "rough" not in discrimination_of([0, 1] * 15, [0.9, 0.2] * 15).reading


def test_a_score_on_a_boundary_goes_up_and_full_marks_stand_alone():
    spread = spread_of([0, 0.199, 0.2, 0.599999999, 0.99, 0.9999999, 1])
    assert [band.students for band in spread.bands] == [2, 1, 0, 1, 1, 2]


def test_only_the_homework_of_present_students_counts(course, report, overview):
    assignment = homework(course, four_sums("a"))
    kept, _, _, removed, promoted = (sit_sums(assignment, n)[0].student for n in (4, 1, None, 0, 0))
    removed.memberships.all().delete()
    change(promoted.memberships.get(), role=Role.ASSISTANT)
    before = report(assignment), overview()
    check(
        start_practice(kept.memberships.get(), four_sums("b", "spur-gears").problem.key), earning(0)
    )
    assert (report(assignment), overview()) == before
    reply = report(assignment)
    assert (reply["students"], reply["started"]) == (3, 2)
    assert reply["spread"]["mean"] == reply["problems"][0]["difficulty"] == 5 / 8
    assert bands(reply["spread"]) == [0, 1, 0, 0, 0, 1]
    assert overview()["chapters"][0]["mean"] == overview()["assignments"][0]["mean"] == 5 / 8


def test_a_section_narrows_every_figure(course, assignment, report, overview, staff):
    section = course.sections.create(name="Tuesday")
    change(sit(assignment, WINCH_KILO).student.memberships.get(), section=section)
    sit(assignment, WINCH_ANSWERS)
    assert report(assignment)["problems"][0]["difficulty"] == pytest.approx(11 / 12)
    narrowed = report(assignment, section=section.pk)
    assert (narrowed["students"], narrowed["problems"][0]["faultless"]) == (1, 0)
    assert narrowed["problems"][0]["difficulty"] == pytest.approx(5 / 6)
    assert overview(section=section.pk)["topics"][0]["step"]["answered"] == 1
    foreign = Course.objects.create(title="Other").sections.create(name="Tuesday")
    for bad in (foreign.pk, "x", "²", 10**30):
        reply = staff.get(f"/api/v1/courses/{course.pk}/insights/", {"section": bad})
        assert refusal(reply) == (404, "not_found")


def test_the_queries_do_not_grow_with_the_class(course, assignment, staff):
    def queries():
        with CaptureQueriesContext(connection) as made:
            for path in (f"courses/{course.pk}", f"assignments/{assignment.pk}"):
                for prefix in ("", "/api/v1"):
                    assert staff.get(f"{prefix}/{path}/insights/").status_code == 200
        return len(made)

    sit(assignment, WINCH_KILO)
    few = queries()
    for _ in range(11):
        sit(assignment, WINCH_KILO, WINCH_ANSWERS)
    assert queries() == few
