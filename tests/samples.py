"""Small problems, with numbers that can be checked by hand."""

import json

from solver.loading import load_problem

WINCH = """\
format: 1
id: samples/winch
title: A winch pinion
statement: A winch takes {{ P }} at {{ N }} on {{ T }} teeth.
given:
  P: {label: Power, unit: kW, range: [5, 25], by: 0.5}
  N: {label: Speed, unit: rpm, range: [200, 900], by: 20}
  T: {label: Teeth, range: [18, 30], by: 1}
steps:
  m_min:
    ask: Least module
    unit: mm
    formula: 100 * (P / (N * T))^(1/3) / 2
  m:
    ask: Your module
    unit: mm
    formula: next_up(m_min, [2, 2.5, 3, 4, 5, 6, 8, 10])
    accept: m in [2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10] and m_min <= m <= 1.4 * m_min
    tolerance: exact
  D:
    ask: Pitch diameter
    unit: mm
    formula: m * T
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D * N / 60000
  W:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  R:
    ask: Radial load
    unit: N
    formula: W * tan(20)
    mistakes:
      - formula: W * sin(20)
        says: Take the tangent.
"""
WINCH_GIVENS = {"P": 20.0, "N": 400.0, "T": 20.0}
# By calculator: 50 × ∛0.0025 = 6.786; 8 × 20; π × 160 × 400 / 60000; 20000 / 3.351; × 0.36397.
WINCH_ANSWERS = {"m_min": "6.79", "m": "8", "D": "160", "v": "3.35", "W": "5970", "R": "2170"}
FIXED_WINCH = (
    WINCH.replace("range: [5, 25], by: 0.5", "value: 20")
    .replace("range: [200, 900], by: 20", "value: 400")
    .replace("range: [18, 30], by: 1", "value: 20")
)
# The diameter taken for a radius, then carried on: 20000 / 6.70; × 0.36397.
WINCH_SLIP = WINCH_ANSWERS | {"v": "6.70", "W": "2985", "R": "1086"}

# One step of each kind. All that a student must not see before the solution holds “secret”.
QUIZ = """\
format: 1
id: samples/quiz
title: A quiz on gears
statement: A pinion has {{ T }} teeth of module 5 mm.
given:
  T: {label: Teeth, value: 20}
steps:
  curve:
    ask: The usual tooth curve
    options: {secret_a: Involute, secret_b: Parabola, secret_c: 'A circle, $r = c$'}
    answer: secret_a
    feedback: {secret_a: A secret cheer., secret_b: Think of a string.}
    explanation: A secret reason.
  D:
    ask: Pitch diameter
    unit: mm
    formula: 5 * T
  thrust:
    ask: Which gears push along their shafts?
    options: [Helical, Bevel, Spur, Herringbone]
    answer: [Helical, Bevel]
    feedback: {Spur: Its secret is straight teeth.}
  v:
    ask: Pitch line velocity
    expression: pi * d * N / 60000
    variables: {d: diameter in mm, N: speed in rpm}
    mistakes:
      - formula: pi * d * N / 1000
        says: The speed is per minute.
  why:
    ask: Why are {{ T }} teeth enough?
    rubric:
      - {text: Names the secret of interference, points: 3}
      - Gives the secret least number
    answer: A secret model.
"""
QUIZ_ANSWERS = {
    "curve": "Involute",
    "D": "100",
    "thrust": ["Helical", "Bevel"],
    "v": "πdN/60000",
    "why": "No undercutting.\nEighteen would do.",
}


def problem_text(steps, given=None, **keys):
    """Each step is a formula, which is asked, or a dict of its keys."""
    return json.dumps(
        {
            "format": 1,
            "id": "samples/made",
            "title": "Made for a test",
            "statement": "Work it out.",
            "given": {
                name: spec if isinstance(spec, dict) else {"value": spec}
                for name, spec in (given or {}).items()
            },
            "steps": {
                name: {"ask": name, **({"formula": spec} if isinstance(spec, str) else spec)}
                for name, spec in steps.items()
            },
            **keys,
        },
        indent=1,
    )


def problem_of(steps, given=None, **keys):
    return load_problem(problem_text(steps, given, **keys))
