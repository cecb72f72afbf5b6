"""Saving and submitting, by the API."""

from types import SimpleNamespace

import pytest
from django.utils import timezone

from courses.models import Kind, Role
from exams.grading import grade_finished
from exams.models import LateText
from exams.online.late import MOST_LATE, late_counts
from grading.boxes import MOST_SAVED
from grading.models import Submission
from tests.exams.online.conftest import SECOND, Sitter, ago, boxes_in, queries_of
from tests.factories import change, person, refusal, sitting_of
from tests.samples import QUIZ_ANSWERS, WINCH_ANSWERS


def test_one_request_saves_every_kind_of_box_and_says_how_each_is_read(sitter):
    sent = sitter.answers({"m_min": "0.679 cm", "W": "6 m"}) + sitter.answers(QUIZ_ANSWERS, 2)
    reply = sitter.post("answers", answers=sent)
    boxes = boxes_in(reply.json())
    assert boxes["m_min"]["read_as"] == "6.79\xa0mm"
    assert boxes["W"]["unreadable"]
    assert sorted(boxes["thrust"]["read_as"].split("; ")) == ["Bevel", "Helical"]
    assert "<math" in boxes["v"]["mathml"]
    assert sitter.stored() == {"m_min": "0.679 cm", "W": "6 m"}
    assert sitter.stored(2) == QUIZ_ANSWERS | {"thrust": '["Helical","Bevel"]'}
    assert boxes_in(sitter.poll()) == boxes
    assert "secret" not in reply.text


def test_a_right_answer_and_a_wrong_one_get_the_same_reply(sitter):
    right, wrong = (
        boxes_in(sitter.save({"m_min": text}).json())["m_min"] for text in ("6.79", "1")
    )
    assert {key for key in right if right[key] != wrong[key]} == {
        "text",
        "typed_at",
        "version",
        "read_as",
    }


def test_boxes_are_read_on_the_exams_own_terms(course, exam, student, client_of):
    change(course, decimal_comma=True)
    change(exam, require_unit=True, final_answers_only=True)
    sitter = Sitter(client_of(student), sitting_of(exam, student))
    boxes = boxes_in(sitter.save({"R": "2,170 kN", "m": "8"}).json())
    assert (boxes["R"]["read_as"], bool(boxes["m"]["unreadable"])) == ("2170\xa0N", True)
    assert refusal(sitter.save({"W": "1 N"})) == (409, "no_such_step")


def test_a_late_request_does_not_overwrite_a_newer_answer(sitter):
    sitter.save({"W": "2"}, typed_at=ago(5))
    assert boxes_in(sitter.save({"W": "1"}, typed_at=ago(9)).json())["W"]["text"] == "2"
    assert sitter.submit({"W": "1", "R": "3"}, typed_at=ago(9)).status_code == 200
    assert sitter.graded() == {"W": "2", "R": "3"}


def test_a_clock_that_runs_fast_does_not_outlast_later_typing(sitter):
    sitter.save({"W": "1"}, typed_at=ago(-3600))
    sitter.save({"W": "2"}, typed_at=ago(0))
    assert sitter.stored() == {"W": "2"}


def test_with_no_time_an_edit_replaces_only_the_text_it_was_made_from(sitter):
    first = boxes_in(sitter.save({"W": "1"}).json())["W"]["version"]
    for _ in range(2):
        assert sitter.save({"W": "2"}, edited_from=first).status_code == 200
    assert refusal(sitter.submit({"W": "3", "R": "4"}, edited_from=first)) == (409, "out_of_date")
    assert sitter.stored() == {"W": "2", "R": "4"}
    assert not sitter.poll()["is_finished"]


def test_writing_that_loses_its_place_is_kept_even_within_one_request(sitter):
    sent = [
        *sitter.answers({"why": "Newer."}, 2, typed_at=ago(1)),
        *sitter.answers({"why": "Older."}, 2, typed_at=ago(2)),
    ]
    sitter.post("answers", answers=sent)
    box = boxes_in(sitter.poll())["why"]
    assert (box["text"], [one["text"] for one in box["earlier_texts"]]) == ("Newer.", ["Older."])


def test_a_tab_hears_of_what_was_saved_elsewhere(sitter):
    since = sitter.save({"W": "1"}).json()["saved_at"]
    assert sitter.poll(since=since)["boxes"] == []
    sitter.save({"R": "2"})
    assert set(boxes_in(sitter.poll(since=since))) == {"R"}
    reply = sitter.post("answers", answers=sitter.answers({"m": "8"}), since=since)
    assert set(boxes_in(reply.json())) == {"R", "m"}


@pytest.mark.parametrize(
    ("bad", "code"),
    [({"nothing": "1"}, "no_such_step"), ({"why": "x" * (MOST_SAVED + 1)}, "too_long")],
    ids=["step", "length"],
)
def test_one_bad_box_costs_no_other_and_stops_a_submission(sitter, bad, code):
    sent = sitter.answers(bad, 2) + sitter.answers({"W": "1"})
    assert refusal(sitter.post("submit", answers=sent)) == (409, code)
    assert (sitter.stored(), sitter.stored(2)) == ({"W": "1"}, {})
    assert not sitter.poll()["is_finished"]


@pytest.mark.parametrize(
    "bad",
    [{"text": 1.5}, {"text": None}, {"attempt": 10**30}, {"step": "\0"}, {"typed_at": "noon"}],
)
def test_a_malformed_answer_is_a_bad_request(sitter, bad):
    sent = [sitter.answers({"W": "1"})[0] | bad]
    assert refusal(sitter.post("answers", answers=sent)) == (400, "invalid")


def test_what_no_database_takes_is_saved_as_unreadable(sitter):
    assert boxes_in(sitter.save({"W": "1\0\ud800"}).json())["W"]["unreadable"]
    assert refusal(
        sitter.client.post(f"/api/v1/sittings/{10**30}/answers/", {}, "application/json")
    ) == (404, "not_found")


def test_nobody_writes_in_a_classmates_set(sitter, exam, course, client_of):
    classmate = person("classmate", course)
    other = Sitter(client_of(classmate), sitting_of(exam, classmate))
    assert refusal(sitter.post("answers", answers=other.answers({"W": "1"}))) == (
        409,
        "no_such_step",
    )
    assert other.stored() == {}


@pytest.mark.parametrize("cause", ["removed", "paper"])
def test_nothing_is_saved_by_one_who_has_left_or_for_a_paper(sitter, student, cause):
    student.memberships.all().delete() if cause == "removed" else change(
        sitter.exam, kind=Kind.PAPER_EXAM
    )
    assert refusal(sitter.submit({"W": "1"})) == (404, "not_found")
    sitter.sitting.refresh_from_db()
    assert (sitter.stored(), sitter.sitting.saved_at, sitter.sitting.submitted_at) == (
        {},
        None,
        None,
    )


def test_submitting_stamps_the_sitting_once_and_does_no_more(sitter):
    first = sitter.submit(WINCH_ANSWERS).json()
    again = sitter.submit(WINCH_ANSWERS).json()
    assert first["is_finished"]
    assert first["submitted_at"] == again["submitted_at"] is not None
    assert first["boxes"] == sitter.poll()["boxes"] == []
    assert not Submission.objects.exists()
    assert not LateText.objects.exists()
    assert sitter.graded() == WINCH_ANSWERS


def test_an_answer_within_the_grace_counts(sitter):
    sitter.end(seconds_ago=20)
    assert sitter.save({"W": "1"}).status_code == 200
    sitter.end()
    assert sitter.submit().json()["submitted_at"] is None
    assert sitter.graded() == {"W": "1"}


@pytest.mark.parametrize("ending", [Sitter.end, Sitter.submit])
def test_what_arrives_after_the_end_is_on_record_and_does_not_count(
    sitter, student, instructor, client_of, ending
):
    sitter.save({"W": "1", "m": "8"}, typed_at=ago(300))
    ending(sitter)
    assert sitter.save({"W": "0"}, typed_at=ago(400)).status_code == 200
    for _ in range(2):
        late = sitter.save({"W": "<b>2", "R": "3", "m": "8"}, typed_at=ago(200))
        assert refusal(late) == (409, "too_late")
    assert sitter.graded() == {"W": "1", "m": "8"}
    assert late_counts(sitter.exam) == {student.pk: 2}

    page = sitter.page().text
    assert "2 answers did not arrive in time" in page
    assert 'Problem 1, step 5: <span class="as-typed">&lt;b&gt;2' in page
    assert "2 of 11" in page
    assert "winch" not in page.lower()
    receipt = sitter.client.get(f"/api/v1/exams/{sitter.exam.pk}/sitting/").json()["receipt"]
    missed = [(one["problem_number"], one["step_number"], one["text"]) for one in receipt["missed"]]
    assert missed == [(1, 5, "<b>2"), (1, 6, "3")]

    staff = client_of(instructor)
    work = staff.get(sitter.attempts[0].get_absolute_url()).text
    assert "&lt;b&gt;2" in work.split('id="step-W"')[1].split('id="step-R"')[0]
    assert work.count("Came too late to count") == 2
    listed = staff.get(f"/api/v1/exams/{sitter.exam.pk}/late-texts/").json()["results"]
    assert [(one["student"], one["text"]) for one in listed] == [
        (student.pk, "<b>2"),
        (student.pk, "3"),
    ]


def test_the_record_of_a_box_is_bounded_and_keeps_its_first_and_last(sitter):
    sitter.end()
    for number in range(MOST_LATE + 2):
        sitter.save({"W": str(number)})
    texts = list(LateText.objects.values_list("text", flat=True))
    assert (len(texts), texts[0], texts[-1]) == (MOST_LATE, "0", str(MOST_LATE + 1))


@pytest.mark.parametrize("slow", [0, 60])
def test_a_sitting_that_has_been_graded_takes_nothing_whatever_this_hosts_clock_says(sitter, slow):
    change(sitter.sitting, graded_at=timezone.now() + slow * SECOND)
    assert refusal(sitter.save({"W": "1"})) == (409, "too_late")


def test_a_reopened_sitting_takes_answers_and_is_graded_again(sitter):
    sitter.submit({"W": "1"})
    grade_finished(sitter.exam)
    sitter.reopen()
    assert not sitter.poll()["is_finished"]
    sitter.submit({"W": "2"})
    assert sitter.graded() == {"W": "2"}


def test_a_save_and_a_poll_take_a_fixed_few_queries(sitter):
    sitter.poll()
    everything = sitter.answers(WINCH_ANSWERS) + sitter.answers(QUIZ_ANSWERS, 2)
    # Two of each are the session and the user.
    for request, count in (
        (lambda: sitter.save({"W": "1"}), 5),
        (lambda: sitter.post("answers", answers=everything), 5),
        (sitter.poll, 3),
        (sitter.submit, 5),
    ):
        made = queries_of(request)
        assert len(made) == count
        assert not [sql for sql in made if "source" in sql]


def test_a_save_that_came_in_time_counts_though_the_grader_got_the_lock_first(sitter, monkeypatch):
    sitter.save({"m": "7"})
    arrived_at = timezone.now() - 2 * SECOND
    sitter.end()
    change(sitter.attempts[0].drafts.get(), typed_at=arrived_at - SECOND)
    assert sitter.graded() == {"m": "7"}
    clock = iter([arrived_at, timezone.now()])
    monkeypatch.setattr("exams.online.saving.timezone", SimpleNamespace(now=clock.__next__))
    assert sitter.save({"m": "8"}).status_code == 200
    assert sitter.graded() == {"m": "8"}


def test_a_student_who_is_made_staff_and_sees_the_key_can_no_longer_answer(sitter, student):
    sitter.save({"m": "7"})
    student.memberships.update(role=Role.ASSISTANT)
    assert sitter.save({"m": "8"}).status_code == 404
    assert sitter.stored() == {"m": "7"}
