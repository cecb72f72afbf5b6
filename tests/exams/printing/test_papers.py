"""What the papers and the key say."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader

from exams.papers import attempts_on
from exams.printing.setting import engine
from grading.marking import mark_script
from solver.problem import shown_options
from tests.exams.printing.printed import (
    by_code,
    content_of,
    paper_exam,
    plain,
    print_exam,
    text_of,
    warnings_of,
)
from tests.factories import attempt_of, bundled, change, person, stored, stored_problem
from tests.samples import QUIZ, WINCH, WINCH_GIVENS


def enrol(course, username, name, section=None, **fields):
    user = person(username, course, name=name)
    section = section and course.sections.get_or_create(name=section)[0]
    course.memberships.filter(user=user).update(section=section, **fields)
    return user


def test_each_page_has_its_students_name_id_and_code(course):
    students = [
        enrol(course, "e", "Emma Zhu", "Lab 2", student_id="0003"),
        enrol(course, "a", "Ada Obi", "Lab 10", student_id="0001"),
        enrol(course, "n", "Aaron Nash", student_id="0004"),
        enrol(course, "m", "Émile Roy", "Lab 2", student_id="0002"),
    ]
    exam = paper_exam(course, stored(WINCH), stored(QUIZ))
    printing = print_exam(exam, spares=1)
    papers = by_code(printing)
    owners = [exam.papers.get(code=code).printed_for for code in papers]
    assert owners == [students[3], students[0], students[1], students[2], None]
    assert list(by_code(printing, "key")) == list(papers)
    for owner, pages, number in zip(owners, papers.values(), "2314-", strict=True):
        assert len(pages) % 2 == 0
        for at, page in enumerate(pages, start=1):
            assert plain(f"{owner.name} ID 000{number}" if owner else "Name ID") in page
            assert f"Page{at}of{len(pages)}" in page
        if owner:
            givens = attempt_of(exam, owner).givens
            said = "A winch takes {P:g} kW at {N:g} rpm on {T:g} teeth.".format(**givens)
            assert plain(said) in pages[0]


def test_a_paper_of_one_page_is_made_up_to_a_sheet(course, student):
    printing = print_exam(paper_exam(course, stored_problem({"x": "1 + 1"})), spares=2)
    for first, second in by_code(printing).values():
        assert "furtherworking" in second
        assert "furtherworking" not in first


def test_the_answers_are_in_the_key_alone(course, student, winch):
    printing = print_exam(paper_exam(course, winch, stored(QUIZ)))
    papers, key = text_of(printing), text_of(printing, "key")
    # By calculator, as in `WINCH_ANSWERS`.
    for told in ("6.786", "160mm", "3.351", "5968", "2172", "60000", "tan", "Anychoiceisrightif"):
        assert told in key
        assert told not in papers
    for told in ("A secret reason", "secret of interference [3 points]", "A secret model"):
        assert plain(told) in key
    assert "secret" not in papers
    # From 6.786 to 1.4 times that.
    assert "Yourmodule8mmor7,9" in key


def test_the_marker_takes_both_ends_of_each_band_and_little_more(course, student, winch):
    key = text_of(print_exam(paper_exam(course, winch)), "key")
    for name, unit in (("v", "3.351m/s"), ("W", "5968.3N"), ("R", "2172.3N")):
        low, high = re.search(rf"{unit}([\d.]+)to([\d.]+)1point", key).groups()
        typed = (low, high, f"{float(low) * 0.999:.6f}", f"{float(high) * 1.001:.6f}")
        marks = [mark_script(winch.definition, WINCH_GIVENS, {name: one}) for one in typed]
        assert [one[name].verdict for one in marks] == ["correct"] * 2 + ["wrong"] * 2


def test_options_are_lettered_in_each_papers_own_order(course):
    exam = paper_exam(course, stored(QUIZ))
    printing = print_exam(exam, spares=4)
    papers, keys = by_code(printing), by_code(printing, "key")
    for paper in exam.papers.all():
        variant = attempts_on(paper)[0].variant
        shown = shown_options(variant.problem.asked["thrust"], variant.seed)
        lettered = [letter + option for letter, option in zip("ABCD", shown, strict=True)]
        assert "".join(lettered) in "".join(papers[paper.code])
        right = "".join(one for one in lettered if one[1:] in ("Helical", "Bevel"))
        assert f"shafts?{right}1point" in keys[paper.code][0]


@pytest.mark.parametrize("require_unit", [False, True])
def test_a_box_has_its_unit_unless_that_is_to_be_written(course, student, winch, require_unit):
    text = text_of(print_exam(paper_exam(course, winch, require_unit=require_unit)))
    assert ("v=m/s" in text) is not require_unit
    assert ("Writetheunit" in text) is require_unit


def test_points_and_time_are_the_students_own(course, winch):
    enrol(course, "slow", "Sam", time_factor=1.25)
    exam = paper_exam(course, winch)
    exam.items.update(points=15)
    text = text_of(print_exam(exam))
    assert "Timeallowed:75minutes·15points" in text
    assert text.count("[2.5points]") == 6


def test_a_table_is_printed_whole_and_once_with_the_courses_decimal_mark(course, student):
    change(course, decimal_comma=True)
    columns = {"size": {"label": "Size"}, "p": {"label": "Pitch", "unit": "mm"}}
    table = {"title": "Works chains", "columns": columns, "rows": "XK9, 12.70\nXK10, 15.875"}
    steps = {"x": "lookup(chains.p, size == 'XK9')"}
    versions = [stored_problem(steps, id=f"a/{one}", tables={"chains": table}) for one in "bc"]
    text = text_of(print_exam(paper_exam(course, *versions)))
    assert text.count("XK912,70") == text.count("XK1015,875") == 1
    assert text.count("Data:Table1,") == 2


def test_a_long_wide_table_loses_no_entry(course, student):
    columns = {f"c{at}": {"label": f"Column {at}"} for at in range(30)}
    cells = [[str(100_000 + 100 * row + at) for at in range(30)] for row in range(70)]
    table = {"title": "Wide", "columns": columns, "rows": "\n".join(map(", ".join, cells))}
    version = stored_problem({"x": "lookup(wide.c1, c0 == 100000)"}, tables={"wide": table})
    printing = print_exam(paper_exam(course, version))
    text = text_of(printing)
    assert all(cell in text for line in cells for cell in line)
    assert text.count("106900") > 1, "Each panel repeats the first column."
    for page in PdfReader(BytesIO(content_of(printing, "papers"))).pages:
        page.extract_text(visitor_text=lambda _, cm, tm, *__: on_the_page(cm[4] + tm[4]))


def on_the_page(x):
    assert 0 <= x < 560


def test_a_figure_has_the_papers_own_numbers(course, student):
    exam = paper_exam(course, bundled("spur-gears/module-for-given-centres"))
    centres = f"a={attempt_of(exam, student).givens['a']:g}mm"
    assert centres + "Nottoscale" in text_of(print_exam(exam))


@pytest.mark.parametrize(("size", "points"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_the_page_is_of_the_size_asked_for(course, student, winch, size, points):
    printing = print_exam(paper_exam(course, winch), page_size=size)
    for holds in ("papers", "key"):
        page = PdfReader(BytesIO(content_of(printing, holds))).pages[0]
        assert (round(page.mediabox.width), round(page.mediabox.height)) == points


def test_what_people_wrote_stays_text(course):
    odd = '#read("key.typ") ] #{1+1} @x <y> // z'
    change(course, title=f"Course {odd}")
    enrol(course, "odd", f"Name {odd}", f"Section {odd}", student_id=f"{odd}")
    table = {
        "title": f"Table {odd}",
        "columns": {"w": {"label": f"Column {odd}"}, "p": {"label": "P"}},
    }
    table["rows"] = "#panic() ], 1"
    step = {"ask": f"Ask {odd}", "options": [f"Option {odd}", "no"], "answer": "no"}
    said = {"title": f"Problem {odd}", "statement": rf"Statement {odd} $\text{{#panic() ]}}$"}
    version = stored_problem({"x": step}, tables={"t": table}, **said)
    text = text_of(print_exam(paper_exam(course, version, title=f"Exam {odd}")))
    places = "Course Exam Name Section ID Problem Statement Ask Option Table Column"
    assert [place for place in places.split() if plain(place + odd) not in text] == []
    assert text.count("#panic()]") == 2


def test_names_in_other_scripts_need_no_font_of_the_machine(course, winch, monkeypatch):
    own = engine._fonts(with_system=False)
    monkeypatch.setattr(engine, "_fonts", lambda **_: own)
    names = ["Nguyễn Thị Hồng", "कमल", "王小明", "김민준", "علي", "Ολγα", "Жанна", "கமல", "สมชาย"]
    for at, name in enumerate(names):
        enrol(course, f"user{at}", name)
    printing = print_exam(paper_exam(course, winch))
    assert warnings_of(printing) == []
    assert set(plain("".join(names))) <= set(text_of(printing))


def test_a_name_that_no_font_has_gives_way_to_the_username(course, winch):
    enrol(course, "kirk7", "Jim \U0010fffd", student_id="0042")
    exam = paper_exam(course, winch, title="Exam \U0010fffc")
    printing = print_exam(exam)
    name, title = warnings_of(printing)
    assert f"paper {exam.papers.get().code} says kirk7" in name
    assert "U+10FFFC" in title
    assert all("kirk7ID0042" in page for page in by_code(printing).popitem()[1])
