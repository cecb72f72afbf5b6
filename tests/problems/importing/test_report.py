import gzip

import pytest

from authoring.review import review
from problems.importing import files
from problems.importing.moodle import quiz as quiz_reading
from problems.importing.moodle.readers import READERS
from problems.importing.records import BadFile
from problems.importing.report import convert
from tests.problems.importing.quizzes import (
    answer,
    category,
    entries_of,
    entry_of,
    problem_in,
    question,
    quiz,
    text,
)

SOUND = question("essay", name="Clé", asks="Why “keys”?")
QUIZ = quiz(SOUND)


def test_a_category_is_the_chapter_and_tags():
    tags = "<tags><tag><text>exam</text></tag></tags>"
    first, second = entries_of(
        SOUND,
        category("$course$/top/Default for ME301/Gears/Spur//helical"),
        question("essay", tags, name="Why 20°?"),
    )
    assert first.id == "imported/cle"
    assert second.id == "gears-spur-helical/why-20deg"
    assert problem_in(second).tags == ("Gears", "Spur/helical", "exam")
    assert problem_in(second).title == "Why 20°?"


def test_ids_are_valid_and_unique_in_any_script():
    names = ["Q", "q", "Q 2", "Q", "轴", "軸", "Вал", "???", "../..", "x" * 300, "x" * 301, "", "1"]
    groups = ["A b", "A/b", "齿轮", "Ремни", "?", "c" * 99]
    entries = entries_of(
        *(question("essay", name=name) for name in names),
        *(category(group) + SOUND for group in groups),
    )
    assert len({problem_in(entry).id for entry in entries}) == len(names) + len(groups)
    assert len({entry.id.split("/")[0] for entry in entries}) == 1 + len(groups)


def test_other_scripts_are_spelled_in_latin_letters():
    (entry,) = entries_of(category("Ремни"), question("essay", name="Größe"))
    assert entry.id == "remni/grosse"


def test_an_id_does_not_turn_on_other_questions():
    shaft, axle = question("essay", name="轴"), question("essay", name="軸")
    assert entries_of(shaft, axle)[1].id == entries_of(axle)[0].id
    assert entries_of(question("ddwtos"), question("essay"))[1].id == "imported/shaft-2"


@pytest.mark.parametrize(
    ("broken", "reason"),
    [
        (question("shortanswer"), "typed words"),
        (question("stack"), "no question type like “stack”"),
        (question("essay", asks="<p> </p>"), "no question text"),
        (question("essay", "<penalty>&nbsp;</penalty>"), "broken on line 4: undefined entity"),
        (question("essay").replace("</question>", ""), "XML is broken"),
        (question("essay", "<graderinfo><text><p>a</p></text></graderinfo>"), "not escaped"),
        (question("essay", asks="<blockquote>" * 3000), "nested too deeply"),
        (question("essay", asks=r"\(\def\a{b}\)"), "does not pass verify: Maths cannot define"),
        (question("combined", f"<subquestions>{SOUND}</subquestions>"), "“combined”"),
    ],
    ids=range(9),
)
def test_a_broken_question_stops_no_other(broken, reason):
    before, left_out, after = entries_of(SOUND, broken, SOUND)
    assert (before.reason, after.reason) == ("", "")
    assert (left_out.name, left_out.line, left_out.text) == ("Shaft", 4, "")
    assert reason in left_out.reason


def test_a_fault_of_ours_stops_no_other(monkeypatch):
    monkeypatch.setitem(READERS, "numerical", lambda *_: 1 / 0)
    failed, after = entries_of(question("numerical"), SOUND)
    assert ("fault of its own" in failed.reason, after.reason) == (True, "")


def test_hints_and_the_penalty_are_noted():
    entry = entry_of("numerical", answer(1), text("hint", "Think."), penalty=0.3333333)
    assert [note.split(" are ")[0].split(" is ")[0] for note in entry.notes] == [
        "Its hints",
        "The penalty for another try",
    ]


@pytest.mark.parametrize(
    "data",
    [
        QUIZ.encode("utf-8-sig"),
        QUIZ.encode("utf-16"),
        QUIZ.replace("UTF-8", "ISO-8859-1").encode("cp1252"),
        QUIZ.replace("\n", "\r\n").encode(),
        f"\n\n{QUIZ}".replace("Why ", "Why\v").encode(),
        QUIZ.replace(
            "<quiz>", '<!DOCTYPE quiz SYSTEM "quiz.dtd"><quiz><!-- <question> -->'
        ).encode(),
    ],
    ids=range(6),
)
def test_a_file_as_people_save_it_gives_the_same_problem(data):
    (entry,) = convert(data, "quiz.txt", review).entries
    assert entry.text == entries_of(SOUND)[0].text


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (b"", "is empty"),
        (quiz(category("A")).encode(), "holds no questions"),
        (QUIZ[:-30].encode(), "cut short"),
        (QUIZ.replace("</quiz>", "").encode(), "cut short"),
        (QUIZ.encode("cp1252"), "line 3: This is not UTF-8"),
        (QUIZ.replace("<quiz>", '<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>').encode(), "entities"),
        (gzip.compress(b"backup", mtime=0), "Moodle backup"),
        (b"<?xml version='1.0'?><question_categories/>", "part of a Moodle backup"),
        (b"<!DOCTYPE html><html>Sign in</html>", "web page"),
        (b"<questestinterop/>", "not Moodle XML"),
        (b"abc\0def", "not a text file"),
    ],
    ids=range(11),
)
def test_a_wrong_file_is_refused_in_a_sentence(data, told):
    with pytest.raises(BadFile, match=told):
        convert(data, "quiz.xml", review)


def test_a_file_past_a_limit_is_refused_before_any_question_is_verified():
    with pytest.raises(BadFile, match="50 MB"):
        convert(bytes(files.MOST_BYTES + 1), "quiz.xml", pytest.fail)
    with pytest.raises(BadFile, match="over 5,000 questions"):
        convert(quiz(SOUND * (quiz_reading.MOST_QUESTIONS + 1)).encode(), "quiz.xml", pytest.fail)
