"""Nothing reaches a student before its time."""

import re
from hashlib import sha256

import pytest
from django.utils import timezone

from tests.factories import DAY, change, pass_due_date, refusal
from tests.samples import WINCH_ANSWERS

# The leading digits of the winch's m_min, v, W and R, however they are rounded.
KEY = re.compile(r"\b(6\.7[89]|3\.35|59[67]\d\b|217\d\b)")
WRONG = {"m_min": "1", "v": "9", "W": "44", "R": "55"}


def all_that_is_sent(api, attempt):
    course, assignment = attempt.course_id, attempt.assignment.pk
    urls = [
        f"/courses/{course}/",
        f"/courses/{course}/practice/",
        f"/assignments/{assignment}/",
        f"/attempts/{attempt.pk}/",
        f"/api/v1/courses/{course}/assignments/",
        f"/api/v1/assignments/{assignment}/problem-set/",
        api.url,
    ]
    text = "\n".join(api.client.get(url).text for url in urls)
    random_parts = r'"[\w-]{64}"|\d\d:\d\d:[\d.]+|drafts/\d+/[\d.]+'
    return re.sub(random_parts, "", text)


@pytest.mark.parametrize(
    ("release", "is_due", "opens"),
    [
        ("after_due", False, False),
        ("after_due", True, True),
        ("after_finish", False, True),
        ("never", False, False),
        ("never", True, False),
    ],
)
def test_the_key_is_sent_only_once_the_solution_is_opened(api, attempt, release, is_due, opens):
    change(attempt.assignment, solution_release=release)
    api.check(WRONG)
    if is_due:
        pass_due_date(attempt.assignment)
    sent = all_that_is_sent(api, attempt)
    assert not KEY.search(sent)
    assert "60000" not in sent
    assert str(attempt.seed) not in sent
    assert api.open_solution().status_code == (200 if opens else 409)
    api.client.post(f"/attempts/{attempt.pk}/solution/")
    assert bool(KEY.search(all_that_is_sent(api, attempt))) == opens


def test_opening_the_solution_is_final_even_if_the_due_date_moves(api, assignment):
    pass_due_date(assignment)
    api.open_solution()
    change(assignment, due_at=timezone.now() + DAY)
    assert refusal(api.check(WINCH_ANSWERS)) == (409, "closed")


def test_finishing_asks_about_answers_that_were_never_checked(api, assignment):
    change(assignment, solution_release="after_finish")
    api.type("v", "3.35")
    reply = api.open_solution()
    assert refusal(reply) == (409, "unchecked_answers")
    assert "step 4" in reply.json()["error"]["message"]
    assert api.open_solution(leave_unchecked=True).json()["solution"]


def test_the_solution_follows_the_students_own_design(api, assignment):
    api.check({"m": "9"})
    pass_due_date(assignment)
    solution = {step["name"]: step for step in api.open_solution().json()["solution"]}
    assert (solution["m"]["value"], solution["D"]["text"]) == (9, "180\xa0mm")


def test_while_marks_are_held_a_right_and_a_wrong_answer_look_alike(api, attempt):
    change(attempt.assignment, feedback_release="after_due")
    seen = []
    for typed in ("2171", "2041"):  # The second is the author's listed mistake.
        attempt.submissions.all().delete()
        api.check({"R": typed})
        digest = sha256(typed.encode()).hexdigest()[:16]  # The box's version is of the text alone.
        seen.append(all_that_is_sent(api, attempt).replace(digest, "V").replace(typed, "X"))
    assert seen[0] == seen[1]
    assert api.read()["points"] is None
    pass_due_date(attempt.assignment)
    assert api.steps()["R"]["feedback"] == "Take the tangent."


def test_an_unreadable_answer_is_flagged_even_while_marks_are_held(api, assignment):
    change(assignment, feedback_release="after_due")
    api.check({"v": "3 kg"})
    assert api.verdicts()["v"] == "unreadable"


def test_a_problem_is_not_seen_before_it_opens(api, attempt):
    change(attempt.assignment, opens_at=timezone.now() + DAY)
    sent = all_that_is_sent(api, attempt)
    assert [
        told for told in ("samples/winch", "A winch pinion", "A winch takes") if told in sent
    ] == []
    assert refusal(api.check(WINCH_ANSWERS)) == (404, "not_found")


def test_staff_see_the_marks_and_the_solution_at_once(api, attempt, instructor, client_of):
    change(attempt.assignment, feedback_release="after_due", solution_release="never")
    api.check({"D": "160"})
    seen = client_of(instructor).get(api.url).json()
    assert (seen["points"], seen["solution"][3]["text"]) == (1, "3.351\xa0m/s")
