"""`pitchline grade` on spreadsheets. What it prints for JSON Lines is the yardstick."""

import csv
import datetime
import io
import json
import subprocess
import sys

import pytest
from openpyxl import Workbook

from pitchline.cli import run
from tests.samples import QUIZ, WINCH, WINCH_ANSWERS, WINCH_GIVENS, problem_text

STEPS = "m_min,m,D,v,W,R"
HEAD = f"seed,{STEPS}"
ROW = "7,6.79,8,160,3.351,5970,2170"
SCRIPT = {"seed": 7, "answers": WINCH_ANSWERS | {"v": "3.351"}}


def workbook(*rows, formats=None, others=()):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    for title, lines in others:
        sheet = book.create_sheet(title)
        for line in lines:
            sheet.append(line)
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.fixture
def grade(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def graded(content, *flags, problem=WINCH):
        (tmp_path / "problem.yaml").write_text(problem)
        (tmp_path / "in").write_bytes(content.encode() if isinstance(content, str) else content)
        return run(["grade", "problem.yaml", "in", *flags]), *capsys.readouterr()

    return graded


@pytest.fixture
def values(grade):
    def read(content, *flags, **problem):
        status, printed, error = grade(content, *flags, **problem)
        assert status == 0, error
        steps = json.loads(printed.splitlines()[0])["steps"]
        return {name: step["value"] for name, step in steps.items() if step["verdict"] != "blank"}

    return read


@pytest.fixture
def refusal(grade):
    def told(content, *flags, **problem):
        status, printed, error = grade(content, *flags, **problem)
        assert (status, printed) == (1, "")
        return error

    return told


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD}\n{ROW}\n",
        f"\ufeff{HEAD}\r\n\r\n,,,\r\n{ROW}",
        f"{HEAD}\n{ROW}\n".replace(",", "\t").encode("utf-16"),
        f"sep=;\n{HEAD}\n{ROW}\n".replace(",", ";"),
        f"{HEAD}\n{ROW}\n".replace(",", ";").replace(".", ","),
        f"Winch quiz, week 3\n\n{HEAD}\n{ROW}\n{HEAD}\n",
        f"Name,Student ID,{HEAD},Notes\nRené,0042,{ROW},late\n".encode("cp1252"),
        f"Name,{HEAD}\nAna,{ROW}\nTotal,{ROW}\n",
        f",{HEAD}\n0,7.0{ROW[1:]}\n",
        f"Seed,M_min,M,d,V,w,r\n{ROW}\n",
        "seed,m_min（mm）,m [mm],D / mm,v in m/s,W (kN),R (kN)\n7,6.79,8,160,3.351,5.97,2170 N\n",
        'R,W,v,D,m,m_min,seed\n2170,\'5970,="3.351",160,8,6.79,7\n',
        workbook(HEAD.split(","), ROW.split(",")),
        workbook(HEAD.split(","), [7.0, 6.79, 8, 160, 3.3509999999999995, 5970, 2170]),
        workbook(
            HEAD.split(","),
            [7, 6.79, 8, 160, 3.351, 5.97, 2170],
            formats={"B2": "0", "E2": "0.0", "F2": '0.0 "kN"', "G2": "#,##0"},
            others=[("Notes", [["Marked on Monday"]])],
        ),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_a_sheet_as_people_save_it_prints_what_json_lines_do(grade, content):
    assert grade(content)[:2] == grade(json.dumps(SCRIPT))[:2]


def test_each_row_is_a_line_and_a_short_row_has_blanks(grade):
    scripts = [(7, {"m_min": "3 kg"}), (8, {}), (7, {"m_min": "3/4", "m": "TRUE"})]
    lines = "\n".join(json.dumps({"seed": seed, "answers": it}) for seed, it in scripts)
    assert grade(f"{HEAD}\n7,3 kg\n\n8\n7,3/4,TRUE\n") == grade(lines)


def test_every_row_may_end_with_a_separator(grade):
    assert grade(f"{HEAD}\n{ROW},\n{ROW},\n") == grade(f"{json.dumps(SCRIPT)}\n" * 2)


def test_givens_may_have_columns(grade, refusal):
    expected = grade(json.dumps({"given": WINCH_GIVENS, "answers": SCRIPT["answers"]}))
    assert json.loads(expected[1])["score"] == 1
    assert grade(f"P (W),N,T,{STEPS}\n20000,400 rpm,20{ROW[1:]}\n") == expected
    assert "needs a “seed”, or a value for each of T" in refusal(f"P,N,{STEPS}\n20,400{ROW[1:]}")
    assert "Did you mean “N”?" in refusal(f"n,{HEAD}\n400,{ROW}")
    assert "line 2, column A (P)" in refusal(f"P,{HEAD}\nlots,{ROW}")


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("seed,mmin\n7,6.79", "line 1, column B: “mmin” is not a step. Did you mean “m_min”?"),
        ("seed,m,velocity\n7,8,3.35", "column C: “velocity” is not a step."),
        ("seed,,m\n7,6.79,8", "column B: The column has no heading."),
        ("seed,v,V\n7,1,2", "column C: “v” also heads column B."),
        ("seed,v,seed\n7,1,2", "“seed” also heads column A."),
        ("seed,v (kg)\n7,1", "“kg” is no unit of “v”, which is in m/s."),
        ("name,v\nAna,1", "nor a sheet with a “seed” column"),
        ("seed,v\n7,1\n,2", "line 3, column A: The row needs a “seed”"),
        ("seed,v\n7.5,1", "line 2, column A (seed): The seed must be a whole number"),
        ("seed,v\n1.23457E+11,1", "has lost digits"),
        ("seed,v\n1234567890123450000,1", "has lost digits"),
        (workbook(["seed", "v"], [1234567890123456789, 1]), "has lost digits"),
        ("seed,v,W\n7,4,52,5970", "line 2: It has 4 cells, and the headings have 3."),
        ("seed,v,W\n7,4,52,\n8,4.1,5970", "line 2: It has 4 cells"),
        ("seed,v,W\n7,4,02", "“4,02” is cut into two cells"),
        (f"{HEAD},\n7,6,79,8,160,3.35,5970,2170", "line 2: It has 8 cells"),
        ("seed,v\n7,(1500)", "Write 1500 or -1500."),
        ("seed;m;D;v;W\n7;2,5;62,5;3.35;5,970", "in a file with both decimal marks"),
        ("seed;v\n7;3,351", "“3,351” could mean two things"),
        ("seed;v;W\n7;3,35;5.970", "“5.970” could mean two things"),
        ("seed,v\n7,#NAME?", "line 2, column B (v): “#NAME?” is a spreadsheet’s error"),
        (workbook(["seed", "v"], [7, "#DIV/0!"]), "a spreadsheet’s error"),
        (workbook(["seed", "v"], [7, "=2*2"]), "a formula with no result"),
        (
            workbook(["seed", "v"], [7, datetime.date(2026, 2, 4)]),
            "column B (v): “2026-02-04” is a d",
        ),
        (workbook(["seed", "v"], [7, datetime.time(3, 1)]), "is a date or a time"),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_what_could_give_a_wrong_mark_is_refused(refusal, content, told):
    assert told in refusal(content)


DATES = """04-Feb|Feb-04|4.2.2026|02/04/2026|2026-02-04|04. Feb|4-Mar|3/4/26|03/04|04.02.26|Feb 04
4-2-2026|2026/2/4|2026-02-04 00:00:00|2026-02-04T00:00:00Z|2/4/2026 0:00|04-févr|04. Mrz|4-Feb-26
February 4, 2026|Wednesday, February 4, 2026|2月4日|4. 2. 2026|2026. 02. 04.|04.фев|Jan-50|04.02.
3:01|03:01:00|3:01:00 AM|25:01:00|03:01.0|12/30/1899|12/05|4 de febrero de 2026"""


@pytest.mark.parametrize("date", DATES.replace("\n", "|").split("|"))
def test_a_date_in_a_csv_file_is_caught(refusal, date):
    assert f"line 2, column B (v): “{date}” is a date" in refusal(f'seed,v\n7,"{date}"\n')


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("3/4", 0.75),
        ("1 1/2", 1.5),
        ("10/12", 10 / 12),
        ("4.02", 4.02),
        ("12.10", 12.1),
        ("3:1", 3),
        ("1/2000", 0.0005),
        ("120/4/20", 1.5),
        ("4-2", 2),
        ("2026", 2026),
    ],
)
def test_an_honest_answer_is_not_taken_for_a_date(values, typed, value):
    assert values(f"seed,x\n1,{typed}", problem=problem_text({"x": "2"})) == {
        "x": pytest.approx(value)
    }


def test_every_fault_is_listed_up_to_a_limit(refusal):
    told = refusal("seed,v\n" + "7,04-Feb\n" * 25).splitlines()
    assert (len(told), told[-1]) == (21, "There are 5 more faults.")


@pytest.mark.parametrize("flags", [(), ("--decimal-comma",)])
def test_a_number_cell_means_the_same_in_any_course(values, flags):
    assert values(workbook(["seed", "v", "W"], [7, 1.234, 1234]), *flags) == {"v": 1.234, "W": 1234}


def test_percentages_are_read_as_they_are_shown(values):
    problem = problem_text({"a": {"formula": "97", "unit": "%"}, "b": "0.97", "c": "0.97"})
    formats = {"B2": "0%", "C2": "0.0%_)", "D2": "0.0\\%"}
    content = workbook(["seed", *"abc"], [1, 0.97125, 0.97, 97.5], formats=formats)
    assert values(content, "--decimal-comma", problem=problem) == {
        "a": 97.125,
        "b": 0.97,
        "c": 0.975,
    }


def test_the_other_numbers_tell_what_a_comma_is(grade, values):
    assert values('seed,m_min,v,W\n7,"6,79",3.35,"5,970"')["W"] == 5970
    assert (
        "“5,970” is 5970 in line 2, column D" in grade('seed,m_min,v,W\n7,"6,79",3.35,"5,970"')[2]
    )
    assert values('seed,m_min,m,D,v\n7,"6,79","2,5","62,5","3,351"')["v"] == 3.351
    assert values("seed;v\n7;3,351", "--decimal-comma") == {"v": 3.351}
    assert values("seed;m_min;m;D\n7;6,79\n8;6,7;8\n9;1,5\n3;2,5;3;4") == {"m_min": 6.79}


def test_names_that_differ_only_by_case_are_never_mixed_up(values, refusal):
    problem = problem_text({"d": "2", "D": "3", "Ab": "4", "aB": "5", "n": "N"}, {"N": 6})
    assert values("seed,D,d\n1,3,2", problem=problem) == {"D": 3, "d": 2}
    assert "“AB” is not a step" in refusal("seed,AB\n1,4", problem=problem)
    assert "“N” is a given" in refusal("seed,N\n1,6", problem=problem)


def test_a_long_seed_that_is_whole_is_read(grade):
    for written, seed in (
        ("1234567890123456789", 1234567890123456789),
        ("'" + "1" + "0" * 17, 10**17),
    ):
        expected = grade(json.dumps(SCRIPT | {"seed": seed}))
        assert grade(f"{HEAD}\n{written}{ROW[1:]}") == expected


def test_what_was_not_read_is_said(grade):
    assert (
        grade("seed,v\n7,3")[2]
        == "in: These steps have no column, and are blank: m_min, m, D, W, R.\n"
    )
    assert "Column H (“Desk”) is not a step" in grade(f"{HEAD},Desk\n{ROW},4")[2]
    assert "Line 3 has no seed and no answers" in grade(f"name,{HEAD}\nAna,{ROW}\nBen")[2]


def test_a_heading_does_not_supply_a_unit_that_is_required(values):
    content = "seed,W (kN),R (N)\n7,5.97,2.17 kN"
    assert values(content, "--require-unit") == {"W": None, "R": 2170}


def test_units_survive_a_windows_code_page(values):
    steps = {"s": {"formula": "2", "unit": "MPa"}, "h": {"formula": "2", "unit": "mm"}}
    content = "seed,s,h\n1,2×10³ N/mm²,20 µm".encode("cp1252")
    assert values(content, problem=problem_text(steps)) == {"s": 2000, "h": 0.02}


def test_each_kind_of_step(values):
    rows = [
        ["seed", "curve", "thrust", "v", "why"],
        [0, "involute", "Helical; bevel", "d*N", "4 May"],
    ]
    csv.writer(file := io.StringIO()).writerows(rows)
    assert values(file.getvalue(), problem=QUIZ) == {
        "curve": "Involute",
        "thrust": ["Bevel", "Helical"],
        "v": "d * N",
        "why": "4 May",
    }


def test_of_two_sheets_one_must_be_named(values, refusal):
    content = workbook(["seed", "v"], [7, 1], others=[("B", [["seed", "v"], [7, 2]])])
    assert "several sheets: “Sheet”, “B”" in refusal(content)
    assert values(content, "--sheet", "b") == {"v": 2}


def test_standard_input_takes_a_sheet_without_django_or_openpyxl():
    command = [sys.executable, "-X", "importtime", "-m", "pitchline", "grade"]
    done = subprocess.run(
        [*command, "spur-gears/tooth-forces", "-"],
        input="seed\n7\n",
        capture_output=True,
        text=True,
        check=True,
    )
    assert json.loads(done.stdout)["score"] == 0
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert not loaded & {"django", "sympy", "openpyxl"}
