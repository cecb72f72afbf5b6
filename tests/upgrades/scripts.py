"""The problem that uses every feature of the format, and what students answer to it."""

from pathlib import Path

from grading.marking import Policy, mark_script, score
from solver.posing import posed_steps
from solver.reference import solve
from solver.variants import draw

PROBLEM = Path(__file__).with_name("every-feature.yaml")
SEEDS = (0, 1, 2, 7, 1234, 2**31, 2**53 + 1, 2**63 - 1)
ESSAY = "Le cœur travaille peu: τ ∝ r.\nSo a tube 🔩 will do."


def worked_answers(problem, givens):
    values = solve(problem, givens)
    return {
        name: values[name] if isinstance(values[name], str) else f"{values[name]:.5g}"
        for name in problem.asked
        if name in values
    }


def scripts_for(problem, givens):
    """One that is right, and one with slips, a blank and an answer that cannot be read."""
    values = solve(problem, givens)
    right = worked_answers(problem, givens) | {
        "greatest": "At the surface",
        "stiffer": '["A larger diameter", "A shorter shaft"]',
        "doubled": min(posed_steps(problem, givens, decimal_comma=False)["doubled"].right),
        "stress": "M / (pi * a^3 / 16)",
        "hollow": ESSAY,
    }
    v = 2 * values["v"]
    slips = {
        "T": f"{1000 * values['P_d'] / values['N']:.4g}",
        "v": f"{v * 1000:.5g} mm/s",
        "C_v": f"3 / (3 + {v:.4g})",
        "cost": "",
        "T_c": "3 kg",
        "greatest": "On the axis",
        "doubled": "More than before",
        "stress": "32 M / (pi a^3)",
    }
    return [right, right | slips]


def marked(problem, seed, script):
    marks = mark_script(problem, solve(problem, draw(problem, seed)), script, Policy())
    steps = {name: [mark.verdict.value, mark.credit] for name, mark in marks.items()}
    return {"score": score(problem, marks), "steps": steps}
