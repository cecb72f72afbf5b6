import pytest

from grading.marking import score
from tests.problems.importing.quizzes import problem_in
from tests.problems.importing.randomised import formulas, part, variants


@pytest.mark.parametrize(
    ("criterion", "grading", "credits"),
    [
        ("_relerr < 0.001", "", {1234: 1, 1235.2: 1, 1235.3: 0, 1230: 0}),
        ("_err == 0", "", {1234: 1, 1234.01: 0, 1230: 0}),
        ("_err < 1", "", {1234.9: 1, 1235: 0, 1233: 0}),
        ("_err <= 2 * tol", "", {1235: 1, 1235.1: 0}),
        ("abs(_0 - x) / abs(x) < 0.1", "", {1350: 1, 1360: 0}),
        ("_0 == x", "", {1234: 1, 1230: 0}),
        ("max(near, 0.5 * far)", "near = _err < 2; far = _err < 9;", {1235: 1, 1240: 0.5, 1250: 0}),
        ("_relerr < 0.01 ? 1 : _relerr < 0.1 ? 0.25 : 0", "", {1240: 1, 1300: 0.25, 1400: 0}),
        ("_0 == x || _r[0] == 49", "", {1234: 1, 49: 1, 50: 0, 1230: 0}),
        ("(_0 >= x) * (_0 < 2 * _a[0])", "", {1234: 1, 2400: 1, 1200: 0, 2500: 0}),
        ("_relerr < 0.01 || _err < 20", "", {1253: 1, 1260: 0}),
    ],
)
def test_a_criterion_gives_the_credit_that_it_does_in_moodle(criterion, grading, credits):
    (it,) = variants(formulas("", "x = 1234; tol = 0.5;", part("x", criterion, vars2=grading)), 1)
    assert {typed: it.credit(typed) for typed in credits} == credits


def test_a_limit_may_be_drawn():
    for it in variants(formulas("a = {100:200}; b = {2:9}", "", part("a*b", "_err < b")), 5):
        assert [it.credit(it["b"] * (it["a"] + off)) for off in (0.9, -0.9, 1.2)] == [1, 1, 0]


@pytest.mark.parametrize(
    ("answer", "criterion", "reason"),
    [
        ("5", "1 - _relerr", "part credit"),
        ("5", "((_0 > 1) + (_0 < 9)) / 2", "part credit"),
        ("5", "1 < 2", "does not read the student's answer"),
        ("[1, 2]", "_0 < _1", "relates one box to another"),
        ("[1, 2]", "_0 == 1", "does not mark every box"),
        ("[1, 2]", "(_err < 1) / 2 + (_err < 2) / 2", "joins several boxes"),
        ("[1, 2]", "(_0 == 1) + (_1 == 2)", "one share"),
    ],
)
def test_a_criterion_that_cannot_be_kept_leaves_the_question_out(answer, criterion, reason):
    assert reason in formulas("", "", part(answer, criterion)).reason


@pytest.mark.parametrize(
    ("criterion", "points", "is_noted"),
    [
        ("_err == 0", [4, 2, 2], True),
        ("_0 == 3 && _d[1] < 0.1", [4, 2, 2], True),
        ("(3 * (_0 == 3) + (_d[1] < 0.1)) / 4", [4, 3, 1], False),
    ],
)
def test_each_box_is_a_step(criterion, points, is_noted):
    entry = formulas("", "", part("[3, 8]", criterion, answermark=4, subqtext="({_0}, {_1}) is?"))
    (it,) = variants(entry, 1)
    scripts = [
        dict(zip(it.problem.asked, it.marks(*typed), strict=True))
        for typed in ((3, 8), (3, 9), (4, 8))
    ]
    assert [4 * score(it.problem, marks) for marks in scripts] == points
    assert any("all or nothing" in note for note in entry.notes) == is_noted
    asks = [step.ask for step in it.problem.asked.values()]
    assert asks == ["(\\[box 1\\], \\[box 2\\]) is?\\\nBox 1", "Box 2"]


def test_parts_take_the_order_of_their_placeholders():
    parts = [
        part("1", placeholder="#a", subqtext="<p>x = {_0}{_u}</p>"),
        part("2", subqtext="y = {_0} mm"),
        part("3", placeholder="#b"),
    ]
    problem = problem_in(formulas("", "", *parts, asks="First {#b}, then {#a}"))
    assert problem.statement == r"First \[step 1\], then \[step 2\]"
    assert [step.ask for step in problem.asked.values()] == ["Answer", "x =", "y = … mm"]
    assert problem_in(formulas("", "", *parts, asks="<p>Go.</p><p>{#a}</p>{#b}")).statement == "Go."


def test_what_a_prompt_cannot_show_goes_in_the_statement():
    parts = [part("1", subqtext="<p>A.</p><p>B.</p>"), part("2", subqtext="<ul><li>C</li></ul>")]
    problem = problem_in(formulas("", "", *parts, asks="Go."))
    assert problem.statement == "Go.\n\n**For step 2**\n\n- C"
    assert [step.ask for step in problem.asked.values()] == ["A.\\\nB.", "Answer"]


def test_a_unit_is_converted_and_its_penalty_is_noted():
    entry = formulas("", "", part("5", postunit="kg m/s^2 = N", unitpenalty=0.2))
    (it,) = variants(entry, 1)
    assert [it.credit(typed) for typed in ("5", "0.005 kN", "5 kN")] == [1, 1, 0]
    assert "20 % off" in entry.notes[0]


def test_an_algebraic_answer_is_a_symbolic_step():
    keys = {"answertype": 1000, "vars1": "x = {1:100}; y = {-5:5}; k = 3;"}
    (it,) = variants(formulas("", "", part('"k x^2 sin(2y)"', "_err < 1e-9", **keys)), 1)
    credits = [it.credit(typed) for typed in ("3x^2 sin(2y)", "6 x x sin(y) cos(y)", "3x sin(2y)")]
    assert credits == [1, 1, 0]


@pytest.mark.parametrize(
    ("answer", "criterion", "reason"),
    [
        ('"a x"', "_err < 1e-9", "depends on random variables"),
        ('"sin(pi x)"', "_err < 1e-9", "only in radians"),
        ('"2 x"', "_err < 5", "equals the key"),
    ],
)
def test_an_algebraic_answer_that_cannot_be_kept(answer, criterion, reason):
    one = part(answer, criterion, answertype=1000)
    assert reason in formulas("a = {1:50}", "x = {1:9}", one).reason


def test_a_multiple_choice_box_with_one_right_option_is_a_choice():
    one = part("1", "_err == 0", subqtext="{_0:ways:MCE}", vars1='ways = ["<b>up</b>", 2*a, "no"]')
    (it,) = variants(formulas("a = {1:50}", "", one), 1)
    step = it.problem.questions["answer"]
    assert [*map(it.filled, step.options)] == ["**up**", f"{2 * it['a']:g}", "no"]
    assert step.right == {step.options[1]}


def test_a_multiple_choice_box_follows_the_students_own_figures():
    entry = formulas(
        "F = {10:90}; A = {2:6};",
        's = F/A; verdicts = ["safe", "not safe"]; k = s > 15 ? 1 : 0;',
        part("s"),
        part("k", subqtext="Is it safe? {_0:verdicts}"),
    )
    for it in variants(entry, 6):
        stress = it["F"] / it["A"]
        right, slipped, other = (
            ("not safe", 11, "safe") if stress > 15 else ("safe", 19, "not safe")
        )
        assert it.verdicts(stress, right) == ["correct", "correct"]
        assert it.verdicts(stress, other) == ["correct", "wrong"]
        assert it.verdicts(slipped, other) == ["wrong", "carried"]


def test_feedback_on_the_students_own_answer_is_dropped_with_a_note():
    entry = formulas("", "", part("5", incorrectfeedback="Not {_0}.", correctfeedback=r"\(x_{0}\)"))
    assert "Not" not in entry.text
    assert "when_right: $x_{0}$" in entry.text
    assert "prints the student's answer" in entry.notes[0]
