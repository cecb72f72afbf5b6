import math

import pytest

from tests.problems.importing.quizzes import problem_in, text
from tests.problems.importing.randomised import formulas, part, variants

SHAFT = "P = {5:30}; N = {300:1500:20}; d = {30:60:5};"
ASKS = "{P} kW at {N} rpm, in a shaft of {d} mm."


@pytest.mark.parametrize(
    ("variables", "parts"),
    [
        (
            "w = 2*pi*N/60; T = 1000*P/w; Z = pi*d**3/16; tau = 1000*T/Z;",
            [part("w", postunit="rad/s"), part("T", postunit="N m"), part("tau", postunit="MPa")],
        ),
        (
            "",
            [
                part("2*pi*N/60"),
                part("1000*P/(2*pi*N/60)"),
                part("1000*P/(2*pi*N/60)*16000/(pi*d**3)"),
            ],
        ),
        (
            "",
            [
                part("2*pi*N/60"),
                part("P*60*1000/(N*2*pi)"),
                part("16000/d**3/pi*60*P*1000/(2*N*pi)"),
            ],
        ),
        (
            "",
            [
                part("w", vars1="w = 2*pi*N/60;"),
                part("1000*P/w", vars1="w = N*2*pi/60;"),
                part("16000*T/(pi*d**3)", vars1="speed = 2*pi*N/60; T = 1000*P/speed;"),
            ],
        ),
        ("w = 2*pi*N/60; r = [w, 1000*P/w];", [part("r"), part("16000*r[1]/(pi*d**3)")]),
    ],
    ids=["variables", "repeated", "reordered", "local", "list"],
)
def test_one_slip_costs_one_step(variables, parts):
    for it in variants(formulas(SHAFT, variables, *parts, asks=ASKS), 4):

        def stress(torque, d=it["d"]):
            return 16000 * torque / (math.pi * d**3)

        speed = it["N"] * math.pi / 30
        torque = 1000 * it["P"] / speed
        assert it.verdicts(speed, torque, stress(torque)) == ["correct"] * 3
        slipped = torque / 1.3
        assert it.verdicts(speed * 1.3, slipped, stress(slipped)) == ["wrong", "carried", "carried"]
        assert it.verdicts(speed, slipped, stress(slipped)) == ["correct", "wrong", "carried"]
        assert it.verdicts(speed * 1.3, None, stress(slipped)) == ["wrong", "blank", "carried"]
        assert it.verdicts(speed * 1.3, slipped, stress(torque) * 2) == [
            "wrong",
            "carried",
            "wrong",
        ]


def test_a_sum_recurs_with_either_sign():
    entry = formulas(SHAFT, "", part("N - d"), part("P * (d + 7 - N)"))
    (it,) = variants(entry, 1)
    assert it.verdicts(it["N"], it["P"] * (7 - it["N"])) == ["wrong", "carried"]


def test_a_question_built_backwards_from_its_answer_follows_through():
    entry = formulas(
        "v = {20:100:10}; t = {2:9}; m = {2:9};",
        "s = v*t; E = m*v**2/2;",
        part("v"),
        part("E"),
        asks="{m} kg goes {s} m in {t} s.",
    )
    (it,) = variants(entry, 1)
    slipped = it["s"] / it["t"] * 1.5
    assert it.verdicts(slipped, it["m"] * slipped**2 / 2) == ["wrong", "carried"]
    assert all(given.hidden for given in it.problem.givens.values())


def test_what_the_question_prints_is_not_carried_into():
    entry = formulas(SHAFT, "T = 9550*P/N;", part("T"), part("2*T/d", subqtext="Take T = {T}."))
    (it,) = variants(entry, 1)
    torque = 9550 * it["P"] / it["N"]
    assert it.verdicts(torque, 2 * torque / it["d"]) == ["correct", "correct"]
    assert it.verdicts(torque * 1.5, 3 * torque / it["d"]) == ["wrong", "wrong"]


@pytest.mark.parametrize("answers", [("R", "R"), ("P*N/2", "N*P/2"), ("R", "P*N/2"), ("P", "P")])
def test_one_wrong_number_typed_twice_earns_nothing(answers):
    entry = formulas(SHAFT, "R = P*N/2;", *map(part, answers))
    problem = problem_in(entry)
    first, second = problem.asked
    assert first not in problem.ancestors[second]


def test_a_part_may_come_before_what_it_rests_on():
    entry = formulas(SHAFT, "x = P*N; y = x/d; z = x + d;", part("y"), part("x"), part("z"))
    (it,) = variants(entry, 1)
    x, d = it["P"] * it["N"], it["d"]
    assert it.verdicts(x / d, x * 1.4, x * 1.4 + d) == ["correct", "wrong", "carried"]


def test_feedback_may_print_an_answer_and_it_still_follows_through():
    entry = formulas(
        SHAFT,
        "x = P*N; y = x*d;",
        part("x", feedback="It is {x}.", correctfeedback="Good.", incorrectfeedback="Try {P}."),
        part("y"),
        text("generalfeedback", "{=y/x}"),
    )
    (it,) = variants(entry, 1)
    x, step = it["P"] * it["N"], it.problem.steps["x"]
    assert it.verdicts(x * 1.4, x * 1.4 * it["d"]) == ["wrong", "carried"]
    assert "".join(filter(str.isdigit, it.filled(step.explanation))) == f"{x:.0f}"
    assert it.filled(it.problem.explanation) == f"{it['d']:g}"


def test_angles_pass_between_parts_in_their_own_units():
    entry = formulas(
        SHAFT,
        "phi = atan(P/d); deg = rad2deg(phi); F = N*cos(deg*pi/180);",
        part("phi", postunit="rad"),
        part("deg", postunit="°"),
        part("F", postunit="N"),
    )
    (it,) = variants(entry, 1)
    phi = math.atan(it["P"] / it["d"])
    for angle, verdicts in ((phi, ["correct"] * 3), (phi + 0.4, ["wrong", "carried", "carried"])):
        assert it.verdicts(angle, math.degrees(angle), it["N"] * math.cos(angle)) == verdicts


@pytest.mark.parametrize("criterion", ["_err == 0", "_err < 0.005", "_relerr < 0.01"])
def test_a_rounded_answer_after_an_inexact_one_is_converted(criterion):
    entry = formulas(SHAFT, "T = 9550*P/N;", part("T"), part("round(T*d/7, 2)", criterion))
    for it in variants(entry, 5):
        torque = 9550 * it["P"] / it["N"]
        assert it.verdicts(torque, round(torque * it["d"] / 7, 2)) == ["correct", "correct"]


def test_what_follows_a_free_choice_rests_on_the_model_answer():
    entry = formulas(SHAFT, "x = P*N;", part("x", "_0 >= x && _0 <= 3*x"), part("x/d"))
    for it in variants(entry, 3):
        x = it["P"] * it["N"]
        assert it.verdicts(2 * x, x / it["d"]) == ["correct", "correct"]
        assert it.verdicts(2 * x, 2 * x / it["d"]) == ["correct", "wrong"]
        assert it.verdicts(4 * x, None) == ["wrong", "blank"]


def test_a_standard_size_follows_from_a_slip():
    entry = formulas(SHAFT, "x = (P*N)**(1/3);", part("x"), part("5*ceil(x/5)", "_err == 0"))
    (it,) = variants(entry, 1)
    assert it.verdicts(42.5, 45) == ["wrong", "carried"]
