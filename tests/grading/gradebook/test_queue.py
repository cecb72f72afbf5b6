import pytest
from django.utils import timezone

from courses.assignments.extensions import grant
from grading import answering
from tests.factories import DAY, Api, attempt_of, homework, pass_due_date, person, stored
from tests.grading.gradebook.marks import listed, score_of, step_of, stored_score
from tests.samples import QUIZ


@pytest.fixture
def essays(course):
    """Of Ann, Bob and Cy. Only Bob is in a section."""
    assignment, attempts = homework(course, stored(QUIZ)), []
    for name in ("ann", "bob", "cy"):
        attempts.append(attempt_of(assignment, person(name, course)))
        answering.check(attempts[-1], {"why": f"By {name}."})
    section = course.sections.create(name="B")
    course.memberships.filter(user__username="bob").update(section=section)
    return attempts


def page_for(attempt):
    return f"/attempts/{attempt.pk}/marking/why/"


def save(client, attempt, met, query="", **extra):
    sent = {"answer": f"By {attempt.student}.", "criteria_met": met, **extra}
    return client.post(page_for(attempt) + query, sent)


def test_answers_come_in_turn_and_a_skipped_one_comes_round_again(essays, course, staff):
    ann, bob, cy = essays
    queue = f"/courses/{course.pk}/marking-queue/"
    assert "3 to mark" in staff.get(queue).text
    assert staff.get(page_for(ann)).context["next_url"] == page_for(bob)
    assert save(staff, bob, [1]).url == page_for(cy)
    assert "1 of 3 marked" in staff.get(page_for(cy)).text
    assert save(staff, cy, []).url == page_for(ann)
    assert save(staff, ann, [1, 2]).url == queue
    assert [stored_score(one.assignment, one.student) for one in essays] == [4, 3, 0]
    assert listed(staff, course, "marking-queue") == []


def test_the_filter_holds_while_marking(essays, course, winch, staff):
    section, bob = course.sections.get().pk, essays[1]
    found = listed(staff, course, "marking-queue", section=section)
    assert [one["attempt"] for one in found] == [bob.pk]
    assert listed(staff, course, "marking-queue", assignment=homework(course, winch).pk) == []
    after = save(staff, bob, [1], f"?section={section}").url
    assert after == f"/courses/{course.pk}/marking-queue/?section={section}"


def test_a_colleagues_mark_is_shown_and_ones_own_is_kept(essays, staff, colleague):
    ann = essays[0]
    save(colleague, ann, [1], comment="Their words.")
    page = save(staff, ann, [2], comment="My words.")
    assert page.status_code == 409
    assert all(words in page.text for words in ("Their words.", "My words."))
    save(staff, ann, [2], replaces=page.context["step"].mark_version)
    assert stored_score(ann.assignment, ann.student) == 1


def test_an_overridden_answer_returns_only_with_a_new_text(essays, course, staff):
    ann = essays[0]
    step_of(ann, "why").set(staff, 2)
    assert len(listed(staff, course, "marking-queue")) == 2
    answering.check(ann, {"why": "Better."})
    assert len(listed(staff, course, "marking-queue")) == 3
    Api(staff, ann).mark("why", "Better.", [1, 2])
    assert stored_score(ann.assignment, ann.student) == 4


def test_a_removed_students_answer_does_not_wait(essays, course, staff):
    course.memberships.filter(user=essays[0].student).delete()
    assert len(listed(staff, course, "marking-queue")) == 2


def test_written_marks_are_in_the_trail(essays, course, staff, colleague):
    ann = essays[0]
    save(staff, ann, [1], comment="Good.")
    answering.check(ann, {"D": "100"})
    seen = Api(colleague, ann).steps()["why"]["mark_version"]
    save(colleague, ann, [2], comment="Less so.", replaces=seen)
    told = ("by", "points_before", "points_after", "criteria_met", "reason")
    assert [tuple(one[key] for key in told) for one in listed(staff, course, "audit-trail")] == [
        ("assistant", 3, 1, [2], "Less so."),
        ("instructor", None, 3, [1], "Good."),
    ]


def test_work_on_another_step_does_not_unsettle_an_override(essays, course, staff):
    ann = essays[0]
    step_of(ann, "why").set(staff, 1, "Copied.")
    answering.check(ann, {"D": "100", "why": "By ann."})
    assert ann.pk not in [one["attempt"] for one in listed(staff, course, "marking-queue")]
    Api(staff, ann).mark("why", "By ann.", [1, 2])
    answering.check(ann, {"curve": "Involute"})
    assert stored_score(ann.assignment, ann.student) == 3


def test_what_a_new_text_may_add_to_an_override_is_to_mark(essays, course, staff):
    ann, bob, _ = essays
    step_of(ann, "why").set(staff, 1)
    step_of(bob, "why").set(staff, 1, is_final=True)
    for attempt in (ann, bob):
        answering.check(attempt, {"why": "Better."})
    rows = listed(staff, course, "gradebook")
    assert [(row["total"], row["points_pending"]) for row in rows] == [(1, 3), (1, 0), (0, 4)]


@pytest.mark.parametrize("is_whole", [True, False])
def test_text_taken_in_by_staff_does_not_undo_an_override(essays, staff, is_whole):
    ann = essays[0]
    answering.save_drafts(ann, {"why": "Only saved."})
    pass_due_date(ann.assignment)
    (score_of(ann.assignment, ann.student) if is_whole else step_of(ann, "why")).set(staff, 0)
    assert Api(staff, ann).mark("why", "Only saved.", [1, 2]).status_code == 200
    assert stored_score(ann.assignment, ann.student) == 0


def test_markers_are_warned_while_an_extension_runs(essays, course, staff):
    ann, queue = essays[0], f"/courses/{course.pk}/marking-queue/"
    pass_due_date(ann.assignment)
    assert "answers may change" not in staff.get(queue).text
    grant(ann.assignment, ann.student, timezone.now() + DAY, holds_release=False)
    assert "answers may change" in staff.get(queue).text
