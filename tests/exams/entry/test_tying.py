import pytest
from django.urls import reverse

from courses.assignments.saving import Part
from courses.errors import Refused
from courses.models import Kind
from exams.entry.entering import NotEntered, PaperAnswers, enter_papers, withdraw
from exams.papers import ensure_papers
from grading.gradebook.overriding import override
from grading.gradebook.standing import standing_of
from grading.gradebook.targets import Target
from grading.models import MarkQuery
from grading.regrades.applying import apply
from grading.regrades.fitting import variants_of
from grading.regrades.keys import Change
from grading.rubrics import mark_written
from tests.factories import change, exam, person, stored, stored_problem
from tests.grading.regrades.shaft import finish
from tests.samples import QUIZ


@pytest.fixture
def other(course):
    return person("other", course, name="Omar Other")


@pytest.fixture
def papers(course, student, other):
    """Other's, the student's, and spares. Each asks for 2x or 3x, and then has the quiz."""
    given = {"x": {"range": [100, 90000], "by": 1}}
    pool = [
        stored_problem({f"y{n}": {"ask": "y", "formula": f"{n} * x"}}, given, id=f"a/times-{n}")
        for n in (2, 3)
    ]
    paper_exam = exam(course, Part(pool, draw=1), stored(QUIZ), kind=Kind.PAPER_EXAM)
    found = ensure_papers(paper_exam, 30)
    return [*sorted(found[:2], key=lambda paper: paper.printed_for.username), *found[2:]]


def right(paper):
    problem = paper.problems[0]
    times = 1 + paper.assignment.items.get(pk=problem["item"]).position
    return {"1.1": str(times * problem["givens"]["x"])}


def seeds(student):
    return list(student.attempts.order_by("item__position").values_list("seed", flat=True))


def printed(paper):
    return [problem["seed"] for problem in paper.problems]


def points(student):
    return student.problem_sets.get().points


def quiz_target(student, step):
    attempt = student.attempts.get(item__position=3)
    return Target(attempt.assignment, student, attempt.problem_set, attempt, step)


def mark_why(student, paper, marker):
    attempt, text = quiz_target(student, "why").attempt, f"Written on paper {paper.code}."
    why = attempt.variant.problem.asked["why"]
    mark_written(attempt, why, marker, answer=text, criteria_met=[1], comment="Fair.")


def has_sat(student):
    return student.sittings.exclude(started_at=None).exists()


def test_a_spare_is_marked_on_its_own_problems(papers, student, enter):
    spare = next(
        one for one in papers[2:] if one.problems[0]["item"] != papers[1].problems[0]["item"]
    )
    assert enter(spare, right(spare), student="STUDENT").points == 1
    assert seeds(student) == printed(spare)


def test_one_who_joined_after_the_printing_can_write_a_spare(course, papers, enter):
    late = person("late", course)
    change(late.memberships.get(), student_id="007")
    assert enter(papers[2], right(papers[2]), student="007").points == 1
    assert ensure_papers(papers[2].assignment, 30) == sorted(papers, key=lambda one: one.pk)


def test_a_name_that_two_share_is_not_guessed(course, papers, enter):
    person("twin", course, name="Omar Other")
    with pytest.raises(NotEntered, match=r"Omar Other \(other\) or Omar Other \(twin\)"):
        enter(papers[2], {}, student="omar other")
    assert enter(papers[2], {}, student="Omar Other (twin)").student.username == "twin"


def test_two_who_wrote_each_others_papers(papers, student, other, enter):
    assert enter(papers[0], right(papers[0]), student="student").points == 1
    with pytest.raises(NotEntered, match=f"{papers[0].code} is also entered"):
        enter(papers[1], right(papers[1]))
    assert enter(papers[1], right(papers[1]), student="other").points == 1
    assert (seeds(student), seeds(other)) == (printed(papers[0]), printed(papers[1]))


def test_a_wrong_tie_is_corrected_with_its_marks(papers, student, other, instructor, enter):
    spare = papers[2]
    enter(spare, right(spare), student="student")
    mark_why(student, spare, instructor)
    target = quiz_target(student, "D")
    override(target, instructor, points=0.5, reason="Method.")
    MarkQuery.objects.create(**target.key).messages.create(is_reply=False, text="Not mine!")
    assert enter(spare, {}, student="other", replaces=1).points == 4.5
    assert (points(student), seeds(student), has_sat(student)) == (None, printed(papers[1]), False)
    assert (seeds(other), has_sat(other)) == (printed(spare), True)
    assert other.problem_sets.get().overrides.count() == 1
    assert student.problem_sets.get().queries.get().messages.get().text == "Not mine!"
    assert enter(papers[1], right(papers[1])).points == 1


def test_two_entered_papers_change_hands_together(papers, student, other, instructor, enter):
    enter(papers[0], right(papers[0]) | {"2.why": "2"})
    enter(papers[1], {})
    sent = [
        PaperAnswers(papers[0].code, {}, "student", replaces=1),
        PaperAnswers(papers[1].code, {}, "other", replaces=1),
    ]
    enter_papers(papers[0].assignment, sent, instructor)
    assert (points(student), seeds(student)) == (3, printed(papers[0]))
    assert (points(other), seeds(other), has_sat(other)) == (0, printed(papers[1]), True)


def test_a_withdrawal_keeps_the_answers_and_marks_on_record(papers, student, instructor, enter):
    spare = papers[2]
    enter(spare, right(spare), student="student")
    mark_why(student, spare, instructor)
    with pytest.raises(Refused, match="has changed this entry"):
        withdraw(spare, instructor, replaces=0)
    withdraw(spare, instructor, replaces=1)
    assert (points(student), seeds(student), has_sat(student)) == (None, printed(papers[1]), False)
    first, second = spare.entries.all()
    assert list(first.answers.values()) == list(right(spare).values())
    [said] = second.set_aside
    assert said.startswith("Step 5 of “A quiz on gears”: 3 points from instructor")
    with pytest.raises(NotEntered, match="has withdrawn"):
        enter(spare, {}, student="student", replaces=1)
    assert enter(spare, {}, student="other").points == 0


def test_a_withdrawal_takes_nothing_out_of_the_audit_trail(
    course, papers, student, instructor, client_of, enter
):
    spare, client = papers[2], client_of(instructor)
    enter(spare, {}, student="student")
    mark_why(student, spare, instructor)
    enter(spare, {"2.why": "2"}, replaces=1)
    finish(
        apply(spare.assignment.items.get(position=3), Change(void_steps=["D"]), instructor, "Bad.")
    )

    def trail():
        rows = client.get(f"/api/v1/courses/{course.pk}/audit-trail/").json()["results"]
        mine = [row for row in rows if row["about"]["student"] == student.pk]
        return [row.pop("about")["title"] for row in mine], mine

    titles, before = trail()
    assert [row["action"] for row in before] == ["regrade", "override", "rubric"]
    for version in (2, 4):
        withdraw(spare, instructor, replaces=version)
        assert trail() == ([f"{title}, since set aside" for title in titles], before)
        enter(spare, {}, student="other")
    assert (
        "Fair."
        in client.get(reverse("student-record", args=[spare.assignment_id, student.pk])).text
    )


def test_an_override_is_never_dropped_unasked(papers, student, instructor, enter):
    target = quiz_target(student, "D")
    override(target, instructor, points=1, reason="Seen in the hall.")
    with pytest.raises(NotEntered, match="Withdraw those overrides"):
        enter(papers[2], {}, student="student")
    assert enter(papers[1], {}).points == 1
    with pytest.raises(Refused, match="overridden steps"):
        withdraw(papers[1], instructor, replaces=1)
    version = standing_of(quiz_target(student, "D")).version
    override(target, instructor, points=None, reason="Another's.", replaces=version)
    withdraw(papers[1], instructor, replaces=1)
    assert "Seen in the hall." in papers[1].entries.last().set_aside[0]


def test_a_regrade_reaches_a_paper_entered_before_it_or_after(papers, student, instructor, enter):
    enter(papers[2], {}, student="student")
    quiz = papers[2].assignment.items.get(position=3)
    finish(apply(quiz, Change(void_steps=["D"]), instructor, "Misprinted."))
    assert points(student) == enter(papers[3], {}, student="other").points == 1
    withdraw(papers[2], instructor, replaces=1)
    assert points(student) is None
    assert "Misprinted." in papers[2].entries.last().set_aside[0]


def test_a_regrade_is_tried_on_a_paper_whose_student_wrote_another(papers, enter):
    enter(papers[2], {}, student="student")
    own = papers[1].problems[0]
    tried = [givens for _, givens in variants_of(papers[1].assignment.items.get(pk=own["item"]))]
    assert own["givens"] in tried
