import math

import pytest

from tests.problems.importing.randomised import formulas, part, variants

RANDOM = "a = {1:30}; b = {2:9:0.5};"


@pytest.mark.parametrize(
    ("random", "values"),
    [
        ("{1:5}", {1, 2, 3, 4}),
        ("{0.4:1:0.2}", {0.4, 0.6, 0.8}),
        ("{10:1:-4}", {10, 6, 2}),
        ("{-2:1, 7, 10:21:5}", {-2, -1, 0, 7, 10, 15, 20}),
        ("{1/4, 2**3}", {0.25, 8}),
    ],
)
def test_a_range_stops_short_of_its_end(random, values):
    entry = formulas(f"x = {random}; a = {{1:50}}", "", part("a + x"))
    assert {it["x"] for it in variants(entry, 80)} == values


@pytest.mark.parametrize(
    ("variables", "working"),
    [
        (
            "y = 2a(b + 1)**2 / 3 pi # a comment; y = 0",
            lambda a, b: 2 * a * (b + 1) ** 2 / 3 * math.pi,
        ),
        ("y = a; y = y + b; y = y * y;", lambda a, b: (a + b) ** 2),
        (
            "y = a sin(b) + acos(1/b) + pi()",
            lambda a, b: a * math.sin(b) + math.acos(1 / b) + math.pi,
        ),
        (
            "y = fmod(-a, b) + ln(a) + lg(a) + lb(b)",
            lambda a, b: -a % b + math.log(a) + math.log10(a) + math.log2(b),
        ),
        (
            "y = a < 10 ? b : a < 20 ? 2b : hypot(a, b)",
            lambda a, b: b if a < 10 else 2 * b if a < 20 else math.hypot(a, b),
        ),
        ("y = a * pick(b - 3, 10, 20, 30)", lambda a, b: a * {1: 20, 2: 30}.get(int(b - 3), 10)),
        ("y = pick(a > 9, [a, -b]) + b / 2", lambda a, b: (-b if a > 9 else a) + b / 2),
        (
            "L = [a, b, 3]; L[2] = a*b; y = L[-1] + L[a % 2] + len(L)",
            lambda a, b: a * b + (b if a % 2 else a) + 3,
        ),
        ("y = sum(map('*', [1:4], concat([a], fill(2, b))))", lambda a, b: a + 5 * b),
        (
            "y = sigfig(a * b * pi, 2) + max([a, b])",
            lambda a, b: float(f"{a * b * math.pi:.2g}") + max(a, b),
        ),
    ],
)
def test_values_are_those_of_a_separate_working(variables, working):
    for it in variants(formulas(RANDOM, variables, part("y")), 60):
        (asked,) = it.problem.asked
        assert it[asked] == pytest.approx(working(it["a"], it["b"]))


def test_a_tuple_is_drawn_whole():
    entry = formulas(
        'm = {["steel", 207], ["l\'alu·2", 69], ["brass", 105]}; e = {1:40};',
        'unit = "<b>GPa</b>";',
        part("m[1] * e", subqtext="{m[0]}|{=e * 2}|{unit}|{m}|{other}"),
    )
    seen = set()
    for it in variants(entry, 30):
        material, doubled, *rest = it.filled(it.problem.steps["answer"].ask).split("|")
        seen.add(material)
        assert rest == ["**GPa**", "{m}", "{other}"]
        assert (
            it["answer"] == {"steel": 207, "l'alu·2": 69, "brass": 105}[material] * int(doubled) / 2
        )
    assert len(seen) == 3


def test_significant_figures_keep_their_zeros():
    (it,) = variants(formulas("", "x = sigfig(2.5, 4)", part("2x"), asks="{x}"), 1)
    assert it.filled(it.problem.statement) == "2.500"


@pytest.mark.parametrize(
    ("random", "variables", "reason"),
    [
        (RANDOM, "y = 0; for (i:[1:4]) { y = y + i; }", "“for” loop"),
        ("y = shuffle([1:5]);", "", "y is a shuffled list"),
        (RANDOM, "y = gcd(a, 12);", "gcd()"),
        (RANDOM, "y = a^2;", "exclusive or"),
        (RANDOM, "y = a + z;", "reads z"),
        (RANDOM, "L = [1:a]; y = 1;", "same numbers in every draw"),
        (RANDOM, "y = join('', 'x', a);", "builds a text"),
        (RANDOM, "y = [1, 2][5];", "has no item 5"),
        (RANDOM, "y = fill(1e9, fill(400, 1));", "over 5,000"),
        (RANDOM, "y = " + "(" * 3000 + "a" + ")" * 3000, "too deeply"),
        (RANDOM, "L = fill(4000, a);" + "L = map('-', L);" * 300, "over 1,000 variables"),
        (RANDOM, "L = fill(4000, a);" + "M = L;" * 300, "too much work"),
        (RANDOM, "y = a" + " + b" * 60, "nested more than 50 deep"),
        ("y = {3:3};", "", "no values"),
        (RANDOM, "x = 1;\ny = a +* 2;", "“y = a +* 2;” cannot be read at “*”"),
    ],
)
def test_what_cannot_be_said_is_left_out(random, variables, reason):
    assert reason in formulas(random, variables, part("y")).reason
