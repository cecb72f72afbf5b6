import csv
import io

from openpyxl import load_workbook

from accounts.models import User
from courses.assignments.saving import Part
from courses.models import Kind
from exams.entry.cells import slots_on
from tests.factories import change, exam, person, refusal, stored_problem

HEADINGS = [
    *("Code", "Name", "Student ID", "Written by", "Q1.1 m_min (mm)", "Q1.2 m (mm)"),
    *("Q1.3 D (mm)", "Q1.4 v (m/s)", "Q1.5 W (N)", "Q1.6 R (N)"),
]


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_the_workbook_is_all_text_and_comes_back_filled_in(desk):
    book = load_workbook(io.BytesIO(desk.template("xlsx")))
    sheet = book.active
    assert [cell.value for cell in sheet[1]] == HEADINGS
    assert [row[:3] for row in list(sheet.values)[1:]] == [
        (desk.codes["ana"], "Ana Müller", "0041"),
        (desk.codes["ben"], "Ben Okafor", "0042"),
        (desk.codes["spare"], None, None),
    ]
    assert {cell.number_format for row in sheet for cell in row} == {"@"}
    sheet["G2"], sheet["H2"] = "16 cm", 3.35
    assert desk.enter(saved(book)) == {"new": 1, "corrected": 0, "unchanged": 0, "left_out": 0}
    assert desk.points() == {"ana": 2}


def test_a_name_is_never_a_formula_and_still_matches(desk):
    User.objects.filter(username="ana").update(name="=SUM(1;2) Ana")
    assert load_workbook(io.BytesIO(desk.template("xlsx"))).active["B2"].data_type == "s"
    head, ana, *_ = desk.template("csv").decode("utf-8-sig").splitlines()
    assert next(csv.reader([ana]))[1] == "'=SUM(1;2) Ana"
    assert desk.enter(f"{head}\n{ana}2170")["new"] == 1


def test_a_course_with_decimal_commas(desk_for, course, winch):
    change(course, decimal_comma=True)
    desk = desk_for(winch)
    head, ana, *_ = desk.template("csv").decode("utf-8-sig").splitlines()
    assert head.split(";") == HEADINGS
    desk.enter(f"{head}\n{ana[:-2]}3,351;;")
    book = load_workbook(io.BytesIO(desk.template("xlsx")))
    book.active["H3"] = 3.351
    desk.enter(saved(book))
    assert desk.points() == {"ana": 1, "ben": 1}


def test_a_required_unit_is_not_supplied_by_a_heading(desk_for, winch):
    desk = desk_for(winch, require_unit=True)
    assert b"Q1.4 v," in desk.template("csv")
    assert desk.faults("Code,Q1.3 D (cm)\n{ana},16") == [(2, "B", "unreadable")]


def test_with_a_pool_each_row_is_read_by_its_own_paper(desk_for, course):
    for number in range(24):
        person(f"s{number}", course)
    long = stored_problem({"a": "2", "b": {"formula": "3", "unit": "mm"}}, id="samples/long")
    short = stored_problem({"c": {"formula": "5", "points": 2}}, id="samples/short")
    desk = desk_for(Part([long, short], 1))
    book = load_workbook(io.BytesIO(desk.template("xlsx")))
    assert [cell.value for cell in book.active[1]][4:] == ["Q1.1", "Q1.2 b (mm)"]
    shorts = []
    for code, *_, first, second in list(book.active.rows)[1:-1]:
        is_short = second.fill.fill_type == "solid"
        first.value, second.value = ("5", "-") if is_short else ("2", "3")
        shorts += [code.value] * is_short
    desk.enter(saved(book))
    assert list(desk.points().values()) == [2] * 26
    assert desk.faults(f"Code,Q1.2\n{shorts[0]},3") == [(2, "B", "unknown_step")]


def test_there_is_no_template_before_there_are_papers(course, winch, instructor, client_of):
    url = f"/exams/{exam(course, winch, kind=Kind.PAPER_EXAM).pk}/sheets/"
    client = client_of(instructor)
    assert refusal(client.get(f"/api/v1{url}template/csv/")) == (409, "no_papers")
    assert "no papers yet" in client.get(f"{url}template/csv/", follow=True).text
    assert client.get(f"{url}template/pdf/").status_code == 404
    assert client.get(f"/exams/{exam(course, winch).pk}/sheets/").status_code == 404


def test_with_final_answers_only_the_columns_are_the_papers_boxes(desk_for, winch):
    desk = desk_for(winch, final_answers_only=True)
    [slot] = [one for one in slots_on(desk.exam.papers.first()) if one.step.name == "R"]
    headings = desk.template("csv").decode("utf-8-sig").splitlines()[0].split(",")[4:]
    assert f"Q{slot.label} R (N)" in headings
    assert len(headings) == len(slots_on(desk.exam.papers.first()))
    desk.enter(f"Code,Q{slot.label} R (kN)\n{{ana}},2.17")
    assert desk.points()["ana"] == slot.out_of
