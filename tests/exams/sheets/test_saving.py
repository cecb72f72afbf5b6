from datetime import timedelta

import pytest

from exams.entry.entering import PaperAnswers, enter_papers
from exams.models import AnswerSheet, Entry
from exams.sheets import saving
from exams.sheets.saving import saving_of
from grading.models import StepMark
from jobs.models import Job
from tests.exams.sheets.conftest import HEAD, RIGHT
from tests.factories import refusal

BOTH = f"{HEAD}\n{{ana}},{RIGHT}\n{{ben}},6.79,8,160,6.70,2985,1086"


def type_in(desk, instructor, who="ben"):
    enter_papers(desk.exam, [PaperAnswers(desk.codes[who], {"1.3": "160"})], instructor)


def test_answers_are_marked_with_follow_through(desk):
    assert desk.enter(BOTH)["new"] == 2
    assert desk.points() == {"ana": 6, "ben": 5}
    assert StepMark.objects.filter(verdict="carried").count() == 2
    assert bytes(AnswerSheet.objects.get().data) == b""


def test_confirming_or_uploading_twice_is_once(desk):
    sheet = desk.upload(BOTH)
    assert [desk.confirm(sheet).status_code for _ in range(2)] == [202, 202]
    assert desk.choose(sheet, leave_out=[2])["error"]["code"] == "confirmed"
    desk.work()
    job = Job.objects.get(kind="save-answer-sheet")
    assert list(saving_of(**job.arguments)) == []
    assert desk.confirm(sheet).json()["status"] == "done"
    assert desk.enter(BOTH)["unchanged"] == 2
    assert Entry.objects.count() == 2


def test_rows_are_left_out_only_by_choice(desk):
    sheet = desk.upload(f"{BOTH}\nZZZZZZ,{RIGHT}\n{{ana}},1")
    assert not desk.choose(sheet, leave_out=[4])["preview"]["is_sound"]
    saved = desk.save(desk.choose(sheet, leave_out=[4, 5]))
    assert (saved["new"], saved["left_out"], desk.points()["ana"]) == (2, 2, 6)


def test_unreadable_answers_can_be_accepted_but_dates_cannot(desk):
    sheet = desk.choose(desk.upload("Code,Q1.3\n{ana},4-Feb"), accepts_unreadable=True)
    assert not sheet["preview"]["is_sound"]
    desk.save(desk.choose(desk.upload("Code,Q1.3,Q1.4\n{ana},3 kg,3.35"), accepts_unreadable=True))
    assert desk.points() == {"ana": 1}


def test_a_stale_preview_is_refused(desk, instructor):
    sheet = desk.upload(BOTH)
    type_in(desk, instructor)
    assert refusal(desk.confirm(sheet)) == (409, "out_of_date")
    assert desk.save(desk.read(sheet))["corrected"] == 1


def test_an_entry_made_while_the_job_waits_stops_all_of_it(desk, instructor, one_at_a_time):
    sheet = desk.upload(BOTH)
    desk.confirm(sheet)
    type_in(desk, instructor)
    desk.work()
    now = desk.read(sheet)
    assert (now["state"], desk.points()) == ("preview", {"ben": 1})
    assert "changed since the preview" in now["job"]["error"]
    assert desk.save(now)["new"] == 1


@pytest.fixture
def one_at_a_time(monkeypatch):
    monkeypatch.setattr(saving, "AT_A_TIME", 1)


def started(desk, content):
    """The job's work, which has saved its first batch and no more."""
    sheet = desk.upload(content)
    desk.confirm(sheet)
    work = saving_of(**Job.objects.filter(kind="save-answer-sheet").last().arguments)
    assert [next(work), next(work)] == [(0, 2), (1, 2)]
    return sheet, work


def test_a_killed_job_goes_on_from_where_it_was(desk, instructor, one_at_a_time):
    sheet, given_up = started(desk, BOTH)
    assert (desk.points(), desk.read(sheet)["state"]) == ({"ana": 6}, "saving")
    corrected = PaperAnswers(desk.codes["ana"], {"1.6": "-"}, replaces=1)
    enter_papers(desk.exam, [corrected], instructor)
    desk.work()
    list(given_up)
    now = desk.read(sheet)
    assert (now["entered"], now["saved"]["new"], desk.points()) == (2, 2, {"ana": 5, "ben": 5})
    assert Entry.objects.count() == 3


def test_an_entry_made_midway_is_kept_and_the_page_tells_what_was_saved(
    desk, instructor, one_at_a_time
):
    sheet, _ = started(desk, BOTH)
    type_in(desk, instructor)
    desk.work()
    assert desk.points() == {"ana": 6, "ben": 1}
    page = desk.client.get(f"{desk.url.removeprefix('/api/v1')}{sheet['id']}/").text
    for told in ("stopped after 1 of 2 papers", "has already entered", "1 paper was saved"):
        assert told in page
    assert "Nothing is saved" not in page
    assert "Nothing was saved" not in page
    saved = desk.save(desk.read(sheet))
    assert (saved["unchanged"], saved["corrected"], desk.points()["ben"]) == (1, 1, 5)


def test_papers_that_change_hands_are_not_parted_by_a_batch(desk, one_at_a_time):
    desk.enter(BOTH)
    assert desk.enter("Code,Written by,Q1.3\n{ana},ben,160\n{ben},ana,160")["corrected"] == 2
    assert desk.points() == {"ana": 5, "ben": 6}


def test_a_paper_is_given_up_before_its_student_gets_another(desk, one_at_a_time):
    desk.enter(f"{HEAD}\n{{ana}},{RIGHT}")
    desk.enter("Code,Written by,Q1.3\n{spare},ana,-\n{ana},ben,160")
    assert desk.points() == {"ana": 0, "ben": 6}


def test_an_empty_template_enters_nobody(desk):
    assert refusal(desk.confirm(desk.upload(desk.template("csv")))) == (409, "no_answers")


def test_an_old_upload_is_dropped(desk):
    desk.upload(BOTH)
    old = AnswerSheet.objects.get()
    AnswerSheet.objects.update(created_at=old.created_at - timedelta(days=8))
    assert [desk.upload(BOTH)["id"]] == [one.pk for one in AnswerSheet.objects.all()]


def test_the_page_does_not_confirm_choices_that_were_not_previewed(desk):
    page = desk.client.post(
        desk.url.removeprefix("/api/v1"), {"file": desk.file(BOTH)}, follow=True
    )
    url, digest = page.request["PATH_INFO"], page.context["preview"].digest
    page = desk.client.post(url, {"confirm": digest, "leave_out": "3"}, follow=True)
    assert "changed since the preview" in page.text
    sent = {"confirm": page.context["preview"].digest, "leave_out": "3"}
    for _ in range(2):
        assert "Entering the answers" in desk.client.post(url, sent, follow=True).text
    desk.work()
    assert "1 new, 0 corrected, 0 unchanged and 1 left out" in desk.client.get(url).text
