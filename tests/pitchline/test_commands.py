"""The commands that need no database."""

import json
import subprocess
import sys

import pytest

from pitchline.cli import run
from tests.samples import QUIZ, WINCH, WINCH_ANSWERS, WINCH_GIVENS, WINCH_SLIP

SCRIPT = json.dumps({"given": WINCH_GIVENS, "answers": WINCH_ANSWERS})


@pytest.fixture
def pitchline(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "winch.yaml").write_text(WINCH)
    return lambda *words: (run(words), *capsys.readouterr())


@pytest.fixture
def grade(pitchline, tmp_path):
    def graded(text, encoding="utf-8"):
        (tmp_path / "scripts.jsonl").write_bytes(text.encode(encoding))
        return pitchline("grade", "winch.yaml", "scripts.jsonl")

    return graded


def test_bank(pitchline):
    listed = json.loads(pitchline("bank", "--json")[1])
    title = "Power that an existing spur pair can carry"
    assert {"id": "spur-gears/power-rating", "title": title, "kind": "calculation"} in listed
    assert title in pitchline("bank")[1]


def test_solve_with_givens_outside_their_ranges(pitchline):
    settings = ["--set", "P=20000 W", "--set", "N=100", "--set", "T=200"]
    solved = json.loads(pitchline("solve", "winch.yaml", *settings, "--json")[1])
    assert solved["given"] == {"P": 20, "N": 100, "T": 200}
    assert solved["steps"]["m"] == {"value": 5, "unit": "mm", "low": 5, "high": 5, "asked": True}
    assert [solved["steps"]["D"][key] for key in ("low", "value", "high")] == [990, 1000, 1010]


def test_solve_prints_the_working(pitchline):
    printed = pitchline("solve", "winch.yaml", "--set", "P=20", "--set", "N=400", "--set", "T=20")
    assert "D = m * T\n  D = 8 * 20\n  D = 160\xa0mm" in printed[1]


def test_grade(grade):
    answers = WINCH_SLIP | {"m_min": None, "m": 8, "D": "3 kg"}
    result = json.loads(grade(json.dumps({"given": WINCH_GIVENS, "answers": answers}))[1])
    assert result["score"] == 0.5
    assert [(step["verdict"], step["value"]) for step in result["steps"].values()] == [
        *(("blank", None), ("correct", 8), ("unreadable", None)),
        *(("wrong", 6.7), ("carried", 2985), ("carried", 1086)),
    ]


def test_a_seed_means_the_same_to_solve_and_grade(pitchline, grade):
    steps = json.loads(pitchline("solve", "winch.yaml", "--seed", "7", "--json")[1])["steps"]
    answers = {name: step["value"] for name, step in steps.items()}
    scripts = "\n".join(json.dumps({"seed": seed, "answers": answers}) for seed in (7.0, 8))
    own, other = (json.loads(line)["score"] for line in grade(scripts)[1].splitlines())
    assert other < own == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_grade_reads_files_as_windows_saves_them(grade, encoding):
    lines = grade(f"{SCRIPT}\r\n\r\n{SCRIPT}\r\n", encoding)[1].splitlines()
    assert [json.loads(line)["score"] for line in lines] == [1, 1]


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("{", "not JSON"),
        ('{"answers": {}}', "needs a “seed”"),
        ('{"seed": 1.5, "answers": {}}', "whole number"),
        ('{"seed": 1, "answers": {"V": "1"}}', "“V” is not a step"),
        ('{"seed": 1, "answers": {"v": "1", "v": "2"}}', "given twice"),
        ('{"given": {"N": 0}, "answers": {}}', "divides by zero"),
    ],
)
def test_a_bad_script_is_named_and_nothing_is_printed(grade, line, told):
    status, printed, error = grade(f"{SCRIPT}\n{line}\n")
    assert (status, printed) == (1, "")
    assert error.startswith("scripts.jsonl, line 2: ")
    assert told in error


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["solve", "spur-gears/power-ratin"], "spur-gears/power-rating"),
        (["solve", "winch.yaml", "--set", "Q=1"], "“Q” is not a given"),
        (["solve", "winch.yaml", "--set", "P=3 m"], "needs a power"),
        (["grade", "winch.yaml", "missing.jsonl"], "cannot be read"),
    ],
)
def test_an_error_is_a_sentence_on_standard_error(pitchline, words, told):
    status, printed, error = pitchline(*words)
    assert (status, printed) == (1, "")
    assert told in error


def test_verify_names_the_file_line_and_step(pitchline, tmp_path):
    assert pitchline("verify", "spur-gears/tooth-forces", "--variants", "1")[0] == 0
    (tmp_path / "faulty.yaml").write_text(WINCH.replace("m * T", "m * Z"))
    status, _, error = pitchline("verify", "faulty.yaml")
    assert status == 1
    assert error.startswith("faulty.yaml, line 23, step D: ")


def test_each_kind_of_step_is_solved_in_the_form_that_grade_takes(pitchline, grade, tmp_path):
    (tmp_path / "winch.yaml").write_text(QUIZ)
    steps = json.loads(pitchline("solve", "winch.yaml", "--json")[1])["steps"]
    answers = {name: step["value"] for name, step in steps.items()}
    assert list(answers.values()) == [
        *("Involute", 100, ["Bevel", "Helical"], "pi * d * N / 60000", "A secret model.")
    ]
    result = json.loads(grade(json.dumps({"seed": 0, "answers": answers}))[1])
    assert [step["verdict"] for step in result["steps"].values()] == ["correct"] * 4 + ["pending"]
    assert result["score"] == 0.5
    printed = pitchline("solve", "winch.yaml")[1]
    for line in ("[x] Involute", "[ ] Spur", "v = pi * d", "[3] Names", "Why are 20 teeth"):
        assert line in printed


def test_bank_lists_each_kind_of_problem(pitchline):
    kinds = {one["id"]: one["kind"] for one in json.loads(pitchline("bank", "--json")[1])}
    assert kinds["spur-gears/lewis-equation"] == "concept"
    assert kinds["spur-gears/explain-pitting"] == "written"


def test_solving_loads_neither_django_nor_sympy():
    command = [sys.executable, "-X", "importtime", "-m", "pitchline", "solve"]
    done = subprocess.run(
        [*command, "spur-gears/tooth-forces"], capture_output=True, text=True, check=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "lark" in loaded
    assert not loaded & {"django", "sympy"}
