"""`pitchline grade`"""

import gc
import json
import re
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any

from grading.marking import Policy, Verdict, mark_script, score
from pitchline.commands.lookup import problem_path
from solver.decoding import decode, read_bytes
from solver.errors import SolverError
from solver.formula import Values
from solver.formula.kinds import did_you_mean
from solver.loading import load_file
from solver.notation import Notation
from solver.problem import Problem
from solver.reference import solve
from solver.variants import draw, worked_draw

MOST_BYTES = 100_000_000
_JSON_START = re.compile(rb"\s*(?:\{|\[\s*[]{]|\Z)")


def run(options: Namespace) -> int:
    problem = load_file(problem_path(options.problem))
    if options.file == "-":
        name, data = "The input", sys.stdin.buffer.read(MOST_BYTES + 1)
    else:
        name, data = options.file, read_bytes(Path(options.file), most_bytes=MOST_BYTES)
    policy = Policy(decimal_comma=options.decimal_comma, require_unit=options.require_unit)
    scripts: Iterable[tuple[int, str | dict[str, Any]]]
    if _is_json(data):
        scripts = enumerate(decode(data, name, most_bytes=MOST_BYTES).split("\n"), start=1)
    else:
        from grading.marking.sheets.scripts import read_scripts  # JSON Lines start sooner without.

        rows, notices = read_scripts(problem, data, name, policy, options.encoding, options.sheet)
        sys.stderr.writelines(f"{name}: {notice}\n" for notice in notices)
        scripts = rows.items()
    # Nothing is printed until every line is marked, so results never slip against their scripts.
    results = []
    gc.freeze()  # What is loaded stays, so the collector need not look through it again.
    for number, line in scripts:
        if isinstance(line, dict) or line.strip():
            try:
                script = line if isinstance(line, dict) else _script(line)
                results.append(marked_as_json(problem, script, policy))
            except SolverError as error:
                raise SolverError(f"{options.file}, line {number}: {error}") from None
    sys.stdout.writelines(results)
    return 0


def _is_json(data: bytes) -> bool:
    """By how it starts, in any form of Unicode. An empty file is JSON Lines with no scripts."""
    return bool(_JSON_START.match(data[:4096].translate(None, b"\0\xef\xbb\xbf\xfe\xff")))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key, _ = Counter(key for key, _ in pairs).most_common(1)[0]
        raise SolverError(f"“{key}” is given twice.")
    return found


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats)
_encode = json.JSONEncoder().encode


def _script(line: str) -> dict[str, Any]:
    try:
        script = _DECODER.decode(line.lstrip("\ufeff"))
    except (ValueError, RecursionError):
        raise SolverError("This is not JSON. Each line holds one whole script.") from None
    if not isinstance(script, dict) or not isinstance(script.get("answers"), dict):
        raise SolverError('A script looks like {"seed": 7, "answers": {"v": "4.02 m/s"}}.')
    return script


def _worked(problem: Problem, script: dict[str, Any]) -> Values:
    seed, fixed = script.get("seed"), script.get("given")
    if isinstance(seed, float) and seed.is_integer() and abs(seed) < 2**53:
        seed = int(seed)  # As a data frame writes it.
    if seed is None and fixed is None:
        raise SolverError("The script needs a “seed” or a “given”.")
    if isinstance(seed, bool) or not isinstance(seed, int | None):
        raise SolverError("“seed” must be a whole number.")
    if not isinstance(fixed, dict | None):
        raise SolverError("“given” must map names to values.")
    if fixed:
        return solve(problem, draw(problem, seed or 0, fixed))
    return worked_draw(problem, seed or 0)


def _typed(problem: Problem, answers: dict[str, Any], policy: Policy) -> dict[str, str]:
    if not answers.keys() <= problem.every_step.keys():
        name = next(name for name in answers if name not in problem.every_step)
        raise SolverError(f"“{name}” is not a step.{did_you_mean(name, problem.asked)}")
    return {
        name: answer if isinstance(answer, str) else _as_text(answer, policy)
        for name, answer in answers.items()
    }


def _as_text(answer: object, policy: Policy) -> str:
    text = "" if answer is None else json.dumps(answer)
    return text.replace(".", ",") if policy.decimal_comma and isinstance(answer, float) else text


def marked_as_json(problem: Problem, script: dict[str, Any], policy: Policy) -> str:
    values = _worked(problem, script)
    marks = mark_script(problem, values, _typed(problem, script["answers"], policy), policy)
    steps = []
    for name, (verdict, credit, value, feedback, diagnosis) in marks.items():
        if "{{" in feedback and verdict is not Verdict.UNREADABLE:
            feedback = Notation(policy.decimal_comma).filled(feedback, problem, values)
        before, after = _around_value(name, verdict, credit, feedback, diagnosis)
        written = value if type(value) is float else "null" if value is None else _encode(value)
        steps.append(f"{before}{written}{after}")
    return f'{{"score": {score(problem, marks)}, "steps": {{{", ".join(steps)}}}}}\n'


@lru_cache(maxsize=4096)
def _around_value(
    name: str, verdict: str, credit: float, feedback: str, diagnosis: str
) -> tuple[str, str]:
    """A step's JSON. Only its value differs much from script to script."""
    told: dict[str, object] = {"feedback": feedback} | (
        {"diagnosis": diagnosis} if diagnosis else {}
    )
    rest = json.dumps(told | ({"credit": credit} if verdict == Verdict.PARTIAL else {}))
    return f'{json.dumps(name)}: {{"verdict": "{verdict}", "value": ', f", {rest[1:]}"
