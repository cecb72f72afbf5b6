"""The exam as a plain form, with no script."""

import re
from collections import Counter
from html.parser import HTMLParser
from itertools import islice

from django.utils import timezone

from courses.models import Kind
from exams.online.late import late_counts
from grading.boxes import MOST_SAVED
from grading.scripts import hand_in
from problems.catalogue import offered_versions
from tests import factories
from tests.exams.online.conftest import Sitter, ago, queries_of
from tests.factories import attempt_of, change, sitting_of
from tests.samples import WINCH_ANSWERS


class Form(HTMLParser):
    """What a browser would send from the page."""

    def __init__(self, sitter, reply=None):
        super().__init__()
        self.sitter, self.fields, self.writing = sitter, {}, None
        self.feed((reply or sitter.page()).text)

    def handle_starttag(self, tag, attributes):
        told = dict(attributes)
        if tag == "textarea":
            self.writing = told["name"]
        elif tag == "input" and (
            told.get("type") not in ("radio", "checkbox") or "checked" in told
        ):
            self.fields.setdefault(told["name"], []).append(told.get("value", ""))

    def handle_data(self, text):
        if self.writing:
            self.fields[self.writing], self.writing = text.removeprefix("\n"), None

    def send(self, texts=None, problem=1, **more):
        attempt = self.sitter.attempts[problem - 1].pk
        typed = {
            f"{'ticked' if isinstance(text, list) else 'answer'}-{attempt}-{step}": text
            for step, text in (texts or {}).items()
        }
        url = f"/sittings/{self.sitter.sitting.pk}/answers/"
        return self.sitter.client.post(url, self.fields | typed | more, follow=True)


def test_the_page_holds_every_problem_and_no_key(sitter):
    page = sitter.page().text
    assert "A winch takes 20" in page
    assert "The usual tooth curve" in page
    assert "secret" not in page
    assert max(Counter(re.findall(r' id="([^"]+)"', page)).values()) == 1


def test_the_page_is_the_same_after_marking_as_before(sitter):
    def steps():
        return sitter.page().text.split('class="exam-problem"', 1)[1]

    sitter.save(WINCH_ANSWERS | {"R": "1"})
    before = steps()
    sitter.submit()
    sitter.graded()
    change(sitter.exam, marks_released_at=timezone.now())
    sitter.reopen()
    assert steps() == before


def test_a_whole_exam_with_no_script(sitter):
    Form(sitter).send(WINCH_ANSWERS | {"W": "5970 m", "R": ""})
    quiz = {"curve": "Involute", "thrust": ["Bevel"], "why": "One.\r\nTwo."}
    review = Form(sitter).send(quiz, 2, then="review")
    gaps = re.findall(r">(Problem \d, step \d)</a> (is blank|cannot be read)", review.text)
    assert gaps == [
        ("Problem 1, step 5", "cannot be read"),
        *[
            (f"Problem {problem}, step {step}", "is blank")
            for problem, step in ((1, 6), (2, 2), (2, 4))
        ],
    ]
    assert not sitter.poll()["is_finished"]
    form = Form(sitter, review)
    for _ in range(2):
        receipt = form.send({"W": "5970"}, then="submit").text
        assert "You have submitted this exam" in receipt
        assert "8 of 11" in receipt
        assert "in time" not in receipt
    assert sitter.graded()["W"] == "5970"
    assert sitter.graded(2) == quiz | {"thrust": '["Bevel"]', "why": "One.\nTwo."}


def test_a_stale_form_submits_without_undoing_newer_answers(sitter):
    sitter.save({"W": "1"})
    stale = Form(sitter)
    sitter.save({"W": "2", "R": "3"})
    stale.send({"m": "8"}, then="submit")
    assert sitter.graded() == {"W": "2", "R": "3", "m": "8"}


def test_a_stale_form_that_changes_the_same_box_is_shown_both_texts(sitter):
    stale = Form(sitter)
    sitter.save({"W": "222"})
    reply = stale.send({"W": "111", "m": "8"}, then="submit")
    assert (reply.status_code, sitter.stored()) == (409, {"W": "222", "m": "8"})
    assert reply.text.count("This is not saved yet") == 1
    assert '<p class="as-typed">222</p>' in reply.text
    Form(sitter, reply).send()
    assert sitter.stored() == {"W": "111", "m": "8"}


def test_a_text_that_is_too_long_stays_on_the_page(sitter):
    reply = Form(sitter).send({"why": "x" * (MOST_SAVED + 1), "D": "100"}, 2)
    assert "x" * (MOST_SAVED + 1) in reply.text
    assert sitter.stored(2) == {"D": "100"}


def test_displaced_writing_can_be_put_back(sitter):
    sitter.save({"why": "First."}, 2)
    earlier = sitter.save({"why": "Second."}, 2).json()["boxes"][0]["box"]["earlier_texts"]
    Form(sitter).send(**{f"restore-{sitter.attempts[1].pk}-why": earlier[0]["version"]})
    draft = sitter.attempts[1].drafts.get()
    assert (draft.text, draft.earlier_texts) == ("First.", ["Second."])


def test_a_form_sent_too_late_comes_back_when_the_sitting_is_reopened(sitter):
    sitter.save({"W": "1"}, typed_at=ago(100))
    form = Form(sitter)
    sitter.end()
    assert "1 answer did not arrive in time" in form.send({"W": "2"}).text
    sitter.reopen()
    assert sitter.stored() == {"W": "1"}
    assert "in time" not in Form(sitter).send(then="submit").text
    assert sitter.graded() == {"W": "2"}
    assert late_counts(sitter.exam) == {}


def test_the_score_and_the_problems_come_with_the_release(sitter):
    sitter.submit(WINCH_ANSWERS)
    sitter.graded()
    link = sitter.attempts[0].get_absolute_url()
    assert not [word for word in (link, "6 / 6", "winch") if word in sitter.page().text]
    change(sitter.exam, marks_released_at=timezone.now())
    assert not [word for word in (link, "6 / 6", "6 / 14") if word not in sitter.page().text]


def test_a_paper_exam_has_no_clock_or_receipt(course, winch, student, client_of):
    exam, now = factories.exam(course, winch, kind=Kind.PAPER_EXAM), timezone.now()
    sitting_of(exam, student, submitted_at=now, graded_at=now)
    hand_in({attempt_of(exam, student).pk: WINCH_ANSWERS})
    page = client_of(student).get(exam.get_absolute_url()).text
    assert "entered from your paper" in page
    assert not [word for word in ("6 / 6", "Answers saved") if word in page]
    change(exam, marks_released_at=now)
    assert "6 / 6" in client_of(student).get(exam.get_absolute_url()).text


def test_more_problems_take_no_more_queries(course, winch, student, client_of):
    bearings = offered_versions().filter(problem__chapter__contains="bearing").order_by("pk")
    others = islice((one for one in bearings if one.definition.tables), 3)
    counts = []
    for versions in ([winch], [winch, *others]):
        sitter = Sitter(client_of(student), sitting_of(factories.exam(course, *versions), student))
        sitter.save(WINCH_ANSWERS)
        sitter.page()  # The first reads the problems, for everyone.
        counts.append(len(queries_of(sitter.page)))
    assert counts[0] == counts[1] <= 11
    assert "Tables for problem 2" in sitter.page().text


def test_whoever_finishes_after_the_release_is_told_that_marking_is_under_way(sitter):
    change(sitter.exam, marks_released_at=timezone.now())
    sitter.submit({"m": "8"})
    page = sitter.page().text
    assert "being marked" in page
    assert "once your instructor releases" not in page
