import json
from pathlib import Path

import pytest

from pitchline.cli import run
from tests.problems.importing.quizzes import answer, category, question, quiz

QUIZ = quiz(
    category("$course$/top/Shafts"),
    question("numerical", answer(40, 100, 0.5), name="Diameter", penalty=0.1, defaultgrade=2),
    question("shortanswer", name="Name it"),
    category("$course$/top/Keys"),
    question("essay", name="Why", asks="<p>Why a key?</p><p>Be brief.</p>"),
)
CONVERT = ("convert", "quiz.xml", "--out", "out")
DIAMETER, WHY = Path("out/shafts/diameter.yaml"), Path("out/keys/why.yaml")


@pytest.fixture
def pitchline(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("quiz.xml").write_text(QUIZ)
    return lambda *words: (run(words), *capsys.readouterr())


def test_it_writes_plain_files_that_pass_verify_and_tells_what_is_lost(pitchline):
    status, printed, _ = pitchline(*CONVERT)
    assert status == 0
    assert (
        "  Name it (shortanswer, quiz.xml line 5)\n    Pitchline does not mark typed words"
        in printed
    )
    assert "here the assignment sets it.\n    shafts/diameter\n" in printed
    assert printed.endswith("Converted 2 of 3 questions into out.\n")
    assert DIAMETER.read_text() == (
        "format: 1\nid: shafts/diameter\ntitle: Diameter\ntags: [Shafts]\nstatement: How much?\n"
        "steps:\n  answer:\n    ask: Answer\n    formula: 40\n    tolerance: 0.5\n"
        "    strict: true\n    points: 2\n"
    )
    assert "statement: |-\n  Why a key?\n\n  Be brief.\n" in WHY.read_text()
    assert pitchline("verify", "out")[0] == 0


def test_the_report_as_json(pitchline):
    report = json.loads(pitchline(*CONVERT, "--json")[1])
    assert [one["file"] for one in report["converted"]] == [str(DIAMETER), str(WHY)]
    (left_out,) = report["left_out"]
    assert "typed words" in left_out.pop("reason")
    assert left_out.pop("source") == "quiz.xml"
    assert left_out == {"name": "Name it", "category": ["Shafts"], "type": "shortanswer", "line": 5}


def test_an_edited_file_is_replaced_only_when_asked(pitchline):
    assert pitchline(*CONVERT) == pitchline(*CONVERT)
    WHY.write_text("mine")
    DIAMETER.unlink()
    status, _, error = pitchline(*CONVERT)
    assert (status, WHY.read_text(), DIAMETER.exists()) == (1, "mine", False)
    assert str(WHY) in error
    assert pitchline(*CONVERT, "--overwrite")[0] == 0
    assert "Why a key?" in WHY.read_text()


def test_questions_of_one_name_in_two_files_are_both_kept(pitchline):
    Path("more.gift").write_text("$CATEGORY: Shafts\n\n::Diameter::How thick? {#25}\n")
    pitchline(*CONVERT)
    assert "name both in one command" in pitchline("convert", "more.gift", "--out", "out")[2]
    assert pitchline("convert", "quiz.xml", "more.gift", "--out", "out")[0] == 0
    assert "formula: 40" in DIAMETER.read_text()
    assert "formula: 25" in Path("out/shafts/diameter-2.yaml").read_text()


def test_what_changes_marks_is_told_first_and_apart(pitchline):
    units = "<units><unit><multiplier>1</multiplier><unit_name>mm</unit_name></unit></units>"
    asks = "<p><u>How</u> long?</p>"
    Path("quiz.xml").write_text(
        quiz(question("numerical", answer(4), units, asks=asks, unitgradingtype=1))
    )
    grave, harmless, _ = pitchline(*CONVERT)[1].split("\n\n")
    assert grave.startswith("Marks may differ\n  Moodle takes 10 % off")
    assert harmless == "Notes\n  Underlined text is set in italics.\n    imported/shaft"


def test_a_folder_that_cannot_be_made_leaves_no_file(pitchline):
    Path("out").mkdir()
    Path("out/keys").touch()
    status, _, error = pitchline(*CONVERT)
    assert (status, "out/keys cannot be written" in error) == (1, True)
    assert list(Path("out/shafts").iterdir()) == []


def test_it_fails_if_nothing_is_converted(pitchline):
    Path("quiz.xml").write_text(quiz(question("ddwtos")))
    status, printed, error = pitchline(*CONVERT)
    assert (status, "dragging" in printed, Path("out").exists()) == (1, True, False)
    assert error == "No question in quiz.xml could be converted.\n"
    assert "cannot be read" in pitchline("convert", "lost.xml", "--out", "out")[2]
