"""`pitchline grade`"""

import json
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from grading.marking import Policy, mark_script, score
from pitchline.commands.lookup import problem_path
from solver.decoding import decode, read_text
from solver.errors import SolverError
from solver.formula import Values
from solver.formula.kinds import did_you_mean
from solver.loading import load_file
from solver.notation import Notation
from solver.problem import Problem
from solver.reference import solve
from solver.variants import draw

MOST_BYTES = 100_000_000


def run(options: Namespace) -> int:
    problem = load_file(problem_path(options.problem))
    if options.file == "-":
        text = decode(sys.stdin.buffer.read(MOST_BYTES + 1), "The input", most_bytes=MOST_BYTES)
    else:
        text = read_text(Path(options.file), most_bytes=MOST_BYTES)
    policy = Policy(decimal_comma=options.decimal_comma)
    # Nothing is printed until every line is marked, so results never slip against their scripts.
    results = []
    for number, line in enumerate(text.split("\n"), start=1):
        if line.strip():
            try:
                results.append(json.dumps(_marked(problem, _script(line), policy)) + "\n")
            except SolverError as error:
                raise SolverError(f"{options.file}, line {number}: {error}") from None
    sys.stdout.writelines(results)
    return 0


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise SolverError(f"“{key}” is given twice.")
        found[key] = value
    return found


def _script(line: str) -> dict[str, Any]:
    try:
        script = json.loads(line.lstrip("\ufeff"), object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        raise SolverError("This is not JSON. Each line holds one whole script.") from None
    if not isinstance(script, dict) or not isinstance(script.get("answers"), dict):
        raise SolverError('A script looks like {"seed": 7, "answers": {"v": "4.02 m/s"}}.')
    return script


def _givens(problem: Problem, script: dict[str, Any]) -> Values:
    seed, fixed = script.get("seed"), script.get("given")
    if isinstance(seed, float) and seed.is_integer() and abs(seed) < 2**53:
        seed = int(seed)  # As a data frame writes it.
    if seed is None and fixed is None:
        raise SolverError("The script needs a “seed” or a “given”.")
    if isinstance(seed, bool) or not isinstance(seed, int | None):
        raise SolverError("“seed” must be a whole number.")
    if not isinstance(fixed, dict | None):
        raise SolverError("“given” must map names to values.")
    givens = draw(problem, seed or 0, fixed)
    if fixed:
        solve(problem, givens)  # Raises if these givens leave a step without a value.
    return givens


def _typed(problem: Problem, name: str, answer: object, policy: Policy) -> str:
    if name not in problem.steps:
        raise SolverError(f"“{name}” is not a step.{did_you_mean(name, problem.asked)}")
    if answer is None or isinstance(answer, str):
        return answer or ""
    text = json.dumps(answer)
    return text.replace(".", ",") if policy.decimal_comma else text


def _marked(problem: Problem, script: dict[str, Any], policy: Policy) -> dict[str, Any]:
    givens, notation = _givens(problem, script), Notation(policy.decimal_comma)
    typed = {name: _typed(problem, name, raw, policy) for name, raw in script["answers"].items()}
    marks = mark_script(problem, givens, typed, policy)
    steps = {
        name: {
            "verdict": mark.verdict,
            "value": mark.value,
            "feedback": notation.filled(mark.feedback, problem, givens),
        }
        for name, mark in marks.items()
    }
    return {"score": score(problem, marks), "steps": steps}
