import datetime

import pytest

from exams.models import Entry
from exams.sheets import previewing
from tests.exams.sheets.conftest import HEAD, RIGHT
from tests.factories import refusal, stored
from tests.pitchline.test_grade_sheets import workbook
from tests.samples import QUIZ


def test_every_fault_is_listed_and_nothing_is_saved(desk):
    content = (
        "Code,Name,Q1.3,Q1.4\n{ana},Ben Okafor,160,04-Feb\n{ben},,3 kg,#NAME?\n"
        "{ben},,160,\nZZZZZZ,,160,\n{spare},,160,\n{ana},,160,3,35\n,Cy,160,"
    )
    assert desk.faults(content) == [
        *((2, "D", "date"), (2, "", "name_mismatch")),
        *((3, "D", "spoilt"), (3, "", "duplicate"), (3, "C", "unreadable"), (4, "", "duplicate")),
        *((5, "", "unknown_code"), (6, "", "student_needed"), (7, "", "shifted")),
        (8, "", "unknown_code"),
    ]
    assert refusal(desk.confirm(desk.upload(content))) == (409, "bad_sheet")
    assert not Entry.objects.exists()


def test_a_date_cell_is_caught(desk):
    content = workbook(["Code", "Q1.4"], [desk.codes["ana"], datetime.date(2026, 2, 4)])
    assert desk.faults(content) == [(2, "B", "date")]


@pytest.mark.parametrize(
    "content",
    [
        "Midterm\n\nq1.4 V,Notes,Paper code,Q1.5 W (kN)\n3.35,neat,{ana},5.97",
        'Code,Name,Student ID,Q1.4,Q1.5\n{ana},"MULLER, Ana",41,3.35,5970',
        "Code,Name,Student ID,Q1.4,Q1.5\n{ana},Ana M?ller,41.0,3.35,5970\n{ana},,,,",
        "Code;Q1.4;Q1.5;Q1.6\n{ana};3,351;5970,1;-",
    ],
)
def test_a_sheet_may_be_rearranged(desk, content):
    desk.enter(content)
    assert desk.points() == {"ana": 2}


def test_an_id_that_is_someone_elses_is_a_mismatch(desk):
    assert desk.faults("Code,Student ID,Q1.3\n{ana},0042,160") == [(2, "", "name_mismatch")]


@pytest.mark.parametrize(
    ("headings", "told"),
    [
        ("Q1.3,1.4", "Column C (“1.4”) is not a step, but may be one that has no column: Q1.1,"),
        ("Q1.3,", "Column C (no heading) is not a step"),
        ("Q1.3,Q1.3 D", "repeats column B"),
        ("Q1.3,Q2.1", "is no step of this exam"),
        ("Q1.3,Q1.4 W", "whose template has “Q1.4 v (m/s)”"),
        ("Q1.3,Q1.4 v (kg)", "a unit that does not fit"),
    ],
)
def test_a_doubtful_column_stops_the_whole_file(desk, headings, told):
    sheet = desk.upload(f"Code,{headings}\n{{ana}},160,3.35")
    assert told in sheet["preview"]["faults"][0]
    assert refusal(desk.confirm(sheet)) == (409, "bad_sheet")


def test_another_exams_template_is_named(desk, desk_for, winch):
    other = desk_for(winch, title="Resit")
    assert "another exam, “Resit”" in desk.upload(other.template("xlsx"))["preview"]["faults"][0]


@pytest.mark.parametrize(
    ("content", "told"),
    [("Name,Q1.1\nAna,2", "no line of headings"), (b"%PDF-1.7", "not a text file")],
)
def test_a_file_that_is_no_answer_sheet_is_not_held(desk, content, told):
    reply = desk.client.post(desk.url, {"file": desk.file(content)})
    assert refusal(reply) == (400, "invalid")
    assert told in reply.json()["error"]["message"]
    assert not desk.exam.answer_sheets.exists()


def test_there_is_a_limit_on_rows_with_answers(desk, monkeypatch):
    monkeypatch.setattr(previewing, "MOST_PAPERS", 1)
    assert desk.upload("Code,Q1.3\n{ana},1\n{ben},")["preview"]["is_sound"]
    assert "limit of 1 rows" in desk.upload("Code,Q1.3\n{ana},1\n{ben},1")["preview"]["faults"][0]


def test_changes_are_shown_and_what_is_empty_wipes_nothing(desk):
    desk.enter(f"{HEAD}\n{{ana}},{RIGHT}\n{{ben}},{RIGHT}")
    sheet = desk.upload(f"{HEAD}\n{{ana}},,,,,,\n{{ben}},-,,160,,,21700\n{{spare}}")
    (row,) = sheet["preview"]["rows"]
    assert (row["username"], row["outcome"], sheet["preview"]["empty"]) == ("ben", "corrected", 2)
    assert row["changes"] == [
        {"step": "1.1", "before": "6.79", "after": "-"},
        {"step": "1.6", "before": "2170", "after": "21700"},
    ]
    desk.save(sheet)
    assert desk.points() == {"ana": 6, "ben": 4}


@pytest.mark.parametrize("column", ["Written by", "Name", "Student ID"])
def test_a_spare_is_given_its_student(desk, column):
    who = "0042" if column != "Name" else "Ben Okafor"
    sheet = desk.upload(f"Code,{column},Q1.3\n{{spare}},{who},160")
    assert (sheet["preview"]["rows"][0]["notes"], sheet["preview"]["not_entered"]) == (
        ["A spare."],
        1,
    )
    desk.save(sheet)
    assert desk.points() == {"ben": 1}


def test_a_named_paper_may_be_written_by_another(desk):
    sheet = desk.upload("Code,Name,Written by,Q1.3\n{ana},Ana Müller,ben,160\n{spare},,ana,")
    assert sheet["preview"]["rows"][0]["notes"] == ["Printed for Ana Müller."]
    assert "but have no answers: 3." in sheet["preview"]["notices"][-1]
    desk.save(sheet)
    assert desk.points() == {"ben": 1}


def test_a_dash_enters_a_paper_with_nothing_on_it(desk):
    sheet = desk.upload("Code,Q1.1\n{ana},-\n{ben},")
    assert sheet["preview"]["rows"][0]["notes"] == ["No step has an answer."]
    desk.save(sheet)
    assert desk.points() == {"ana": 0}


def test_options_expressions_and_points(desk_for):
    desk = desk_for(stored(QUIZ))
    head = "Code,Q1.1,Q1.2,Q1.3,Q1.4,Q1.5\n"
    desk.enter(head + "{ana},Involute,100,Bevel; Helical,pi*d*N/60000,3/4")
    assert desk.points() == {"ana": 7}
    assert desk.faults(head + "{ben},,,,,04-Mar") == [(2, "F", "date")]
