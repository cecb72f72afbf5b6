import math

import pytest

from authoring.review import review
from tests.problems.importing.quizzes import problem_in, text
from tests.problems.importing.randomised import calculated, dataset, formula, variants

A = [round(2.1 + 0.3 * row, 1) for row in range(20)]
B = [round(9.7 - 0.4 * (row * 7 % 20), 1) for row in range(20)]
ROWS = [dataset("a", A), dataset("b", B)]
FIXED = [dataset("a", [40]), dataset("b", [5])]


def test_rows_stay_together_and_no_student_sees_them_all():
    entry = calculated(ROWS, formula("{a} * sin({b})"), asks="<p>From {a} and {b}, not {c}.</p>")
    drawn = variants(entry, 200)
    assert {(it["a"], it["b"]) for it in drawn} == set(zip(A, B, strict=True))
    assert all(it["answer"] == pytest.approx(it["a"] * math.sin(it["b"])) for it in drawn)
    problem = drawn[0].problem
    assert problem.statement == "From {{ a }} and {{ b }}, not {c}."
    assert not problem.tables
    assert all(given.hidden for given in problem.givens.values())
    assert entry.notes == ()


def test_a_hundred_rows_fit():
    a, b = [-row - 0.5 for row in range(100)], [row / 8 + 1 for row in range(100)]
    entry = calculated([dataset("a", a), dataset("b", b)], formula("pow({a}, 2) * {b}"))
    assert {(it["a"], it["b"]) for it in variants(entry, 900)} == set(zip(a, b, strict=True))


def test_a_row_needs_a_value_of_every_wildcard():
    entry = calculated([dataset("a", [*A, 500]), ROWS[1]], formula("{a} + {b}"))
    assert {it["a"] for it in variants(entry, 200)} == set(A)


def test_a_few_rows_are_kept_as_they_are():
    sets = [dataset("d", [2.3, 4.1, 6.6]), dataset("D", [5.2, 9.9, 70]), dataset("g", [3] * 3)]
    entry = calculated(sets, formula("{g} * sqrt({D} - {d})"), kind="calculatedsimple")
    drawn = variants(entry, 40)
    assert {(it["d"], it["D"]) for it in drawn} == {(2.3, 5.2), (4.1, 9.9), (6.6, 70)}
    assert all(it["answer"] == pytest.approx(3 * math.sqrt(it["D"] - it["d"])) for it in drawn)
    assert entry.notes == ()


def test_with_no_rows_an_even_range_stands_in():
    entry = calculated([dataset("a", [], low=1.15, high=1.4)], formula("2*{a}"))
    assert {it["a"] for it in variants(entry, 40)} == {1.2, 1.3, 1.4}
    assert "drawn from its range" in entry.notes[0]
    uneven = dataset("a", [], distribution="loguniform")
    assert "no even range" in calculated([uneven], formula("2*{a}")).reason


@pytest.mark.parametrize(
    ("kind", "tolerance", "right", "wrong"),
    [
        (1, 0.001, [199.81, 200.19], [199.79, 200.21]),
        (2, 3, [197, 203], [196.9, 203.1]),
        (3, 0.25, [160.1, 200, 249.9], [159.9, 250.1]),
    ],
)
def test_tolerances(kind, tolerance, right, wrong):
    (it,) = variants(calculated(FIXED, formula("{a}*{b}", tolerance=tolerance, kind=kind)), 1)
    assert [it.credit(typed) for typed in right + wrong] == [1] * len(right) + [0] * len(wrong)


def test_several_answers_have_their_shares_and_feedback():
    entry = calculated(
        ROWS,
        formula("{a}*{b}*10"),
        formula("{a}*{b}*10", 50, 0.1),
        formula("{a}*{b}", 25, feedback="Not {={a}*{b}}, from {a}.", display=2, length=2),
        formula("*", 0, feedback="No."),
        text("generalfeedback", "It is {={a}*{b}*10}."),
    )
    for it in variants(entry, 5):
        area = it["a"] * it["b"]
        assert [it.credit(area * times) for times in (10, 10.5, 1, 3)] == [1, 0.5, 0.25, 0]
        says = it.filled(it.problem.steps["answer"].mistakes[1].says)
        assert says == f"Not {area:.2g}, from {it['a']:g}."
        assert it.filled(it.problem.explanation) == f"It is {area * 10:g}."


def test_a_lesser_answer_before_the_right_one_is_noted():
    entry = calculated(ROWS, formula("{a}+{b}+99", 50), formula("{a}*{b}"))
    assert "tried first" in entry.notes[0]


def test_an_answer_that_is_rounded_is_marked_to_its_last_decimal():
    entry = calculated(ROWS, formula("round({a}*{b}*7.77, 2)", tolerance=0))
    drawn = variants(entry, 150)
    assert len({it["a"] for it in drawn}) == 20
    for it in drawn[:10]:
        right = math.floor(it["a"] * it["b"] * 777 + 0.5) / 100
        assert [it.credit(f"{right + off:.2f}") for off in (0, 0.01, -0.01)] == [1, 0, 0]


def test_units_are_converted():
    units = "".join(
        f"<unit><multiplier>{times}</multiplier><unit_name>{name}</unit_name></unit>"
        for name, times in (("kN", 1), ("N", 1000))
    )
    (it,) = variants(calculated(FIXED, formula("{a}*{b}"), f"<units>{units}</units>"), 1)
    assert [it.credit(typed) for typed in ("200", "200000 N", "200 N")] == [1, 1, 0]


def test_any_wildcard_gets_a_name_of_its_own():
    names = ["pi", "in", "shaft dia", "shaft-dia", "σ", "größe", "answer", "row"]
    sets = [dataset(name, [at + 1]) for at, name in enumerate(names)]
    written = " + ".join(f"{{{name}}} * {10**at}" for at, name in enumerate(names))
    asks = r"\(\frac{{σ}}{2}\) {shaft dia} {shaft-dia}"
    (it,) = variants(calculated(sets, formula(written, tolerance=0), asks=asks), 1)
    assert it.credit(87654321) == 1
    assert it.filled(it.problem.statement) == r"$\frac{5}{2}$ 3 4"


def test_shared_wildcards_are_drawn_apart_with_a_note():
    entry = calculated([dataset("a", A, status="shared")], formula("2*{a}"), synchronize=1)
    assert "each problem draws its own" in entry.notes[0]
    assert {it["a"] for it in variants(entry, 200)} == set(A)


def test_a_choice_prints_its_options_in_their_formats():
    entry = calculated(
        [dataset("a", [3, 7]), dataset("b", [8, 9])],
        formula("{={a}/{b}} m", length=3),
        formula("{={b}/{a}} m", 50, display=2, length=2),
        formula("{a} m", 0),
        kind="calculatedmulti",
    )
    step = problem_in(entry).questions["answer"]
    assert {frozenset(map(it.filled, step.options)) for it in variants(entry)} == {
        frozenset({"0.375 m", "2.7 m", "3 m"}),
        frozenset({"0.778 m", "1.3 m", "7 m"}),
    }
    assert [*map(variants(entry, 1)[0].filled, step.right)] in (["0.375 m"], ["0.778 m"])


@pytest.mark.parametrize(
    ("values", "written", "told"),
    [([2, 3, 4, 5], "2*{a}", "istinct variants: 4"), (A, "9000 + {a}", "hardly varies")],
)
def test_little_variety_is_a_fault_unless_the_file_allows_it(values, written, told):
    allowed = calculated([dataset("a", values)], formula(written)).text
    for source, is_fault in ((allowed, False), (allowed.replace("allow_few", "#"), True)):
        assert [it.is_fault for it in review(source) if told in it.message] == [is_fault]
