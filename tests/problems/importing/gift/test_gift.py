"""The shares are worked out by hand, from Moodle's rules."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from authoring.review import review
from problems.importing.records import BadFile
from problems.importing.report import convert, unverified
from tests.manual import page
from tests.problems.importing.quizzes import mark_of, problem_in, score_of, shares

SAMPLE = re.search(r"```gift\n(.*?)```", page("importing-gift.md"), re.DOTALL)[1]


def entries(text):
    return convert(text.encode(), "quiz.gift", review).entries


def entry(text):
    (only,) = entries(text)
    return only


def options(entry):
    return problem_in(entry).questions["answer"].options


def test_the_guides_sample():
    diameter, form = entries(SAMPLE)
    assert [(it.id, it.line) for it in (diameter, form)] == [
        ("gears-spur/pitch-diameter", 4),
        ("gears-spur/tooth-form", 11),
    ]
    assert problem_in(diameter).tags == ("Gears", "Spur", "geometry", "G-14")
    assert problem_in(diameter).explanation == "The pitch diameter is $m z$."
    expected = {"80.5": 1, "80.6": 0, "87.5": 0.5, "5": 0}
    assert shares(diameter, expected) == expected
    assert mark_of(diameter, "88").feedback == "That is its outside diameter."
    assert "Multiply the module" in mark_of(diameter, "5").feedback
    assert problem_in(form).statement.replace("\\", "") == "Most gear teeth are _____ in form."
    assert shares(form, options(form)) == {"involute": 1, "cycloidal": 0.25, "straight": 0}
    assert mark_of(form, "cycloidal").feedback == "Only in clocks."


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ("#1822", {"1822": 1, "1820": 0, "1822.4": 0}),
        ("#0", {"0": 1, "0.01": 0}),
        ("#-3.1416:0.0001", {"-3.1415": 1, "-3.1417": 1, "-3.14": 0, "3.1416": 0}),
        ("#2.1e5 : 1e3", {"209000": 1, "208999": 0}),
        ("#0.1..0.7", {"0.1": 1, "0.7": 1, "0.099": 0, "0.701": 0}),
        ("#-5..5", {"-5": 1, "0": 1, "5.01": 0}),
        ("#1000.1..1000.3", {"1000.1": 1, "1000.3": 1, "1000": 0}),
        ("#=10 =%75%10:1 =%25%10:5 =20", {"10": 1, "11": 0.75, "14": 0.25, "16": 0, "20": 1}),
        ("#=%100%9:0 =%0%5:0 =%10%*", {"9": 1, "5": 0, "6": 0.1}),
        ("=oil =grease ~water ~%50%graphite", {"oil": 1, "grease": 1, "water": 0, "graphite": 0.5}),
        ("oil ~%100%water =%100%grease", {"oil": 0, "water": 1, "grease": 1}),
        ("T", {"True": 1, "False": 0}),
        (" FALSE ", {"True": 0, "False": 1}),
    ],
)
def test_an_answer_earns_its_share(answers, expected):
    assert shares(entry(f"Which? {{{answers}}}"), expected) == expected


def test_with_no_equals_sign_the_weights_of_those_ticked_add_up():
    asked = entry("Which? {~%33.33333%p ~%33.33333%q ~%33.33333%r ~%-50%x ~y}")
    expected = {"pqr": 1, "pqry": 1, "pq": 2 / 3, "pqx": 1 / 6, "px": 0}
    earned = {ticks: mark_of(asked, json.dumps(list(ticks))).credit for ticks in expected}
    assert earned == pytest.approx(expected)


@pytest.mark.parametrize(
    ("truth", "right", "wrong"), [("T", "True", "False"), ("F", "False", "True")]
)
def test_the_first_feedback_of_true_or_false_is_for_a_wrong_answer(truth, right, wrong):
    asked = entry(f"Steel rusts.{{{truth}#Think again.#Just so.####It is mostly iron.}}")
    assert mark_of(asked, wrong).feedback == "Think again."
    assert mark_of(asked, right).feedback == "Just so."
    assert problem_in(asked).explanation == "It is mostly iron."


def test_options_keep_their_order_only_if_one_refers_to_others():
    assert problem_in(entry("Which? {~Oil =Grease}")).questions["answer"].shuffle
    assert options(entry("Which? {~Oil =None of the above}")) == ("Oil", "None of the above")
    assert options(entry("Which? {~Oil ~Fat =A and B}")) == ("(a) Oil", "(b) Fat", "(c) A and B")


def test_each_item_to_match_earns_an_equal_share():
    asked = entry("Match. {=key -> torque =pin -> shear =spline -> torque =nut->preload = -> heat}")
    assert problem_in(asked).questions["match1"].options == ("heat", "preload", "shear", "torque")
    typed = {"match1": "torque", "match2": "heat", "match3": "torque", "match4": "preload"}
    assert score_of(asked, typed) == pytest.approx(0.75)


def test_empty_braces_ask_for_writing():
    problem = problem_in(entry("Why use a fillet? {####It eases the stress.}"))
    assert (problem.kind, problem.explanation) == ("written", "It eases the stress.")


def test_escaped_signs_are_text():
    asked = entry(r"::a\:\:b:: \(\\frac\{1\}\{2\}\)? {=F \= ma ~1\:2 ~\#3 ~\~4 ~x\\#No}")
    assert (asked.name, problem_in(asked).statement) == ("a::b", r"$\frac{1}{2}$?")
    shown = {re.sub(r"\\(.)", r"\1", option) for option in options(asked)}
    assert shown == {"F = ma", "1:2", "#3", "~4", "x\\"}
    assert asked.notes == ()


def test_answers_take_the_questions_format_unless_they_name_one():
    asked = entry("[markdown]*Which*? {=**a** ~[plain]<b>b</b> ~[html]<i>c</i> ~[d]}")
    assert problem_in(asked).statement == "*Which*?"
    shown = {re.sub(r"\\(.)", r"\1", option) for option in options(asked)}
    assert shown == {"**a**", "<b>b</b>", "*c*", "[d]"}


def test_comments_categories_and_names():
    found = entries(
        "$CATEGORY: $course$/top/Nuts//bolts\n"
        "// [tag:a\\]b] {=not a question}\n"
        "[html]<p>Is a <b>nut</b></p><p>threaded &amp; hard?</p>\n"
        "  // It is.\n"
        "{T}\n \t\n"
        "// Only a comment\n\n"
        "$CATEGORY: Keys\n\n"
        f"{'Long words ' * 20}{{F}}"
    )
    assert [(it.category, it.line) for it in found] == [(("Nuts/bolts",), 3), (("Keys",), 11)]
    assert found[0].name == "Is a nut threaded & hard?"
    assert problem_in(found[0]).tags == ("Nuts/bolts", "a]b")
    assert found[1].name == "Long words " * 6 + "Long words…"


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("Which? {\n=Hooke\n~F = ma\n}", "starts another option"),
        (r"Give \(\nu\). {#0.3}", r"write \\nu"),
        ("How many? {#=4 ~5#One too many.}", "for any wrong number"),
    ],
)
def test_a_likely_slip_is_read_as_moodle_reads_it_and_noted(text, note):
    (told,) = entry(text).notes
    assert note in told


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Name it. {=key =feather}", "short answer"),
        ("Is it? {true}", "in capitals"),
        ("Read this first.", "description"),
        ("Which? {=a ~b", "do not pair up"),
        ("Which} {=a ~b}", "do not pair up"),
        (r"Is \frac{1}{2} small? {T}", r"as \{ or \}"),
        ("Which? {=10^{3} ~b}", r"as \{ or \}"),
        ("First? {T}\nSecond? {=a ~b}", "second set of answers"),
        ("How many? {#1,500}", "comma"),
        ("How long? {#15 mm}", "“15 mm”, is not a number"),
        ("How long? {#15:1%}", "“1%”, is not a number"),
        ("How long? {#}", "No particular number"),
        ("How long? {#=15 ~%50%16}", "Start each answer with ="),
        ("Which? {=a =%50%b ~c}", "both = and a weight"),
        ("Which? {~%33,3%a ~%66,7%b}", "“%33,3%” is not a percentage"),
        ("Which? {~a ~b}", "add up to 0%"),
        ("Match. {=a -> 1 =b}", "has no ->"),
        ("::Title alone:: {T}", "no question text"),
        ("Which? {=a" + " ~b" * 100 + "}", "over 100 answers"),
    ],
)
def test_one_is_left_out_with_its_line_and_the_rest_come_in(text, reason):
    before, left_out, after = entries(f"Before. {{T}}\n\n{text}\n\nAfter. {{F}}")
    assert (left_out.line, left_out.text) == (3, "")
    assert reason in left_out.reason
    assert before.reason == after.reason == ""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n"])
def test_a_file_as_editors_save_it(encoding, line_end):
    text = SAMPLE.replace("clocks", "Uhren für Türme")
    saved = text.replace("\n", line_end).encode(encoding)
    assert list(unverified(saved, "quiz.txt")) == list(unverified(text.encode(), "quiz.gift"))


@pytest.mark.parametrize(
    ("data", "told"),
    [
        ("Is it? {T}\n\nIs 5 µm small? {T}".encode("cp1252"), "line 3: This is not UTF-8"),
        (b"Which?\nA. Oil\nB. Water\nANSWER: A", "nor GIFT"),
        (b"Is it? {T}\n\n" * 5001, "over 5,000 questions"),
    ],
    ids=["code page", "Aiken", "too many"],
)
def test_a_file_that_cannot_be_read_names_the_cause(data, told):
    with pytest.raises(BadFile, match=told):
        list(unverified(data, "quiz.txt"))


SIGNS = st.sampled_from([*"{}=~#:%\\\n1a ", "::", "..", "->", "####", "%50%", "[html]", "T", "*"])


@given(st.lists(SIGNS, max_size=6), st.lists(SIGNS, max_size=14))
def test_any_mixture_of_signs_is_converted_or_explained(wording, answers):
    text = f"Q{''.join(wording)}{{{''.join(answers)}}}"
    for one in unverified(text.encode(), "quiz.gift"):
        assert bool(one.text) != bool(one.reason)
        assert "fault of its own" not in one.reason
        assert not re.search("[\ud800-\udfff]", one.name + one.reason + one.text)
