"""The guide's examples run, and the benchmark can fail."""

import re

import pytest

from benchmarks.classes import marked_class
from benchmarks.gradebook import measure, misses
from grading import answering
from grading.gradebook import queries
from grading.gradebook.overriding import MOST_TEXT
from tests.grading.gradebook.marks import step_of, stored_score
from tests.test_docs import page

GUIDE = page("gradebook.md")
ROWS = re.findall(r"^\| ([01]) \| ([\d.]+) \| (yes|no) \| ([01]) \| ([\d.]+) \|$", GUIDE, re.M)
# Two different answers for each mark. The right value is 3.351.
EARNS = {"0": ("9", "8"), "1": ("3.35", "3.351")}


@pytest.mark.parametrize("row", range(4))
def test_an_overridden_step_is_answered_again(row, attempt, student, staff):
    before, points, final, after, counts = ROWS[row]
    answering.check(attempt, {"v": EARNS[before][0]})
    step_of(attempt, "v").set(staff, float(points), is_final=final == "yes")
    answering.check(attempt, {"v": EARNS[after][1]})
    assert stored_score(attempt.assignment, student) == float(counts)


def test_the_limits_are_as_stated():
    assert f"a message | {MOST_TEXT:,} |" in GUIDE
    assert f"one assignment | {queries.MOST_QUERIES} |" in GUIDE
    assert f"{queries.MOST_MESSAGES} by the student, and {queries.MOST_REPLIES} by staff" in GUIDE


def test_the_benchmark_counts_the_scores_on_its_page(db):
    course, instructor, scores = marked_class(8, 1)
    assert course.attempts.filter(marking__steps__step="D").count() == 2 * scores > 6
    with pytest.raises(SystemExit, match=f"shows {scores} scores"):
        measure(course, instructor, scores + 1)


def test_the_benchmark_misses_on_time_or_on_queries():
    assert list(misses([0.2, 0.9], [9, 9], [9, 9])) == []
    assert len(list(misses([0.2, 1.1], [9, 9], [9, 9]))) == 1
    assert len(list(misses([0.2, 0.9], [10, 10], [9, 9]))) == 1
