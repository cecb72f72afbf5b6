"""What to teach next."""

import pytest
from django.utils import timezone

from tests.factories import DAY, homework
from tests.grading.insights.classes import WINCH_KILO, WINCH_SINE, four_sums, sit, sit_sums
from tests.samples import WINCH_ANSWERS, WINCH_SLIP


def topics(reply):
    return [(topic["title"], topic["step"]["name"]) for topic in reply["topics"]]


def test_the_worst_steps_come_first_and_no_problem_takes_the_whole_list(assignment, overview):
    for answers in [WINCH_KILO] * 3 + [WINCH_SINE] * 2 + [WINCH_SLIP, WINCH_ANSWERS]:
        sit(assignment, answers)
    reply = overview()
    assert topics(reply) == [("A winch pinion", "W"), ("A winch pinion", "R")]
    assert [(t["step"]["erred"], t["step"]["answered"]) for t in reply["topics"]] == [
        (3, 7),
        (2, 7),
    ]
    commonest = reply["slips"][0]
    assert (commonest["diagnosis"], commonest["times"]) == ("power-of-ten", 3)
    assert reply["simulation"] is None


def test_a_few_students_do_not_outweigh_a_class(course, overview):
    assignment = homework(course, four_sums("many"), four_sums("few"))
    for n in range(10):
        sit_sums(assignment, 3 if n < 6 else 4, 3 if n < 2 else None)
    assert topics(overview()) == [("many", "s3"), ("few", "s3")]


def test_only_the_latest_work_is_next_but_every_chapter_is_scored(course, overview):
    for week, (chapter, points) in enumerate([("old", 0), *[("new", 3)] * 3, ("early", 3)]):
        due_at = timezone.now() + (week + 1) * DAY
        assignment = homework(course, four_sums(f"week{week}", chapter), due_at=due_at)
        for _ in range(1 if chapter == "early" else 5):
            sit_sums(assignment, points)
    reply = overview()
    assert {title for title, _ in topics(reply)} == {"week1", "week2", "week3"}
    scored = [(one["chapter"], one["problems"], one["mean"]) for one in reply["chapters"]]
    assert scored == [("old", 1, 0), ("early", 1, 0.75), ("new", 3, 0.75)]


@pytest.mark.parametrize("published", [True, False])
def test_the_pages_say_when_there_is_no_work_yet(course, winch, staff, published):
    assignment = homework(course, winch, published=published)
    assert "Once students have checked" in staff.get(f"/courses/{course.pk}/insights/").text
    assert "Nobody has checked" in staff.get(f"/assignments/{assignment.pk}/insights/").text


def test_the_bars_are_as_long_as_their_numbers(assignment, staff):
    for checks in [[WINCH_KILO]] * 3 + [[WINCH_KILO, WINCH_ANSWERS], [WINCH_ANSWERS]]:
        sit(assignment, *checks)
    page = staff.get(f"/assignments/{assignment.pk}/insights/").text
    assert "The first error falls most often at step 5." in page
    assert 'class="tone-wrong" x="0.00%" width="75.00%"' in page
    assert 'class="tone-mended" x="75.00%" width="25.00%"' in page
    assert 'class="tone-right" x="0.00%" width="25.00%"' in page
    assert 'y="33.33%" width="100%" height="66.67%"' in page
    assert "per cent: 3 students" in page
